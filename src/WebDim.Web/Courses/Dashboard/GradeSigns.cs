using WebDim.Coursework.Works;
using WebDim.Documents.Texts;

namespace WebDim.Web.Courses.Dashboard;

/// <summary>How a cell of the gradebook is written. Each status has a sign, so that colour is never the only difference.</summary>
internal static class GradeSigns
{
    public const string Late = "◷";
    public const string Overridden = "✎";
    public const string AwaitsPoints = "+?";

    public static string Of(WorkStatus status) => status switch
    {
        WorkStatus.Started => "…",
        WorkStatus.Submitted => "✓",
        WorkStatus.Returned => "↩",
        WorkStatus.Overdue => "!",
        _ => "–",
    };

    /// <summary>Only full marks are green, so that the eye finds the work that needs a look.</summary>
    public static string? Tone(GradeCell cell, int points) => cell.Status is WorkStatus.Submitted or WorkStatus.NotStarted && cell.Score < points ? "partial" : StatusBadge.Tone(cell.Status);

    public static string Short(this Language language, GradeCell cell) => Join(
        " ",
        cell.Score is null ? null : language.Score(cell.Score),
        cell is { Status: WorkStatus.Submitted or WorkStatus.NotStarted, Score: not null } ? null : Of(cell.Status),
        cell.AwaitsPoints ? AwaitsPoints : null,
        cell.Late ? Late : null,
        cell.Overridden ? Overridden : null);

    public static string Describe(this Language language, GradeCell cell) => Join(
        ", ",
        cell.Score is null ? null : language.Score(cell.Score),
        language[$"work.status.{cell.Status}"],
        cell.AwaitsPoints ? language["review.reason.Points"] : null,
        cell.Late ? language["work.late"] : null,
        cell.Overridden ? language["work.overridden"] : null);

    private static string Join(string between, params string?[] parts) => string.Join(between, parts.OfType<string>());
}
