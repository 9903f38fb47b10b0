using WebDim.Coursework.People;

namespace WebDim.Coursework.Works;

public enum ScoreCause
{
    Submission,
    Override,
    OverrideLifted,
    Regrade,
    Extension,
    Rework,
    Variant,
    Defence,
    DraftAccepted,
    Points,
    Schedule,
    Group,
}

/// <summary>A line of the score log, which is only ever added to. Scores are hundredths of a point; null is no score.</summary>
public sealed class ScoreChange
{
    public long Id { get; init; }

    public Guid AssignmentId { get; init; }

    public Guid EnrolmentId { get; init; }

    public DateTime AtUtc { get; init; }

    public Guid AuthorId { get; init; }

    public string Author { get; init; } = "";

    public ScoreCause Cause { get; init; }

    public int? Before { get; init; }

    public int? After { get; init; }

    /// <summary>The teacher's reason, or the submission's receipt.</summary>
    public string Note { get; init; } = "";
}

/// <summary>Why a score may change, by whom and when.</summary>
internal sealed record Cause(ScoreCause Kind, CurrentUser Author, DateTime AtUtc, string Note = "");

/// <summary>A line of the log as it is shown, in points.</summary>
public sealed record LogLine(Guid EnrolmentId, string Student, DateTime AtUtc, string Author, ScoreCause Cause, decimal? Before, decimal? After, string Note);
