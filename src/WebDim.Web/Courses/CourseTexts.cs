using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Documents.Texts;

namespace WebDim.Web.Courses;

/// <summary>How scores, times and terms are written on the course pages.</summary>
internal static class CourseTexts
{
    /// <summary>For a drop-down: null, and then the groups by name.</summary>
    public static IEnumerable<Guid?> GroupChoices(this Course course) =>
        course.GroupsByName().Select(group => (Guid?)group.Id).Prepend(null);

    public static string? GroupName(this Course course, Guid? id) => course.Groups.Find(group => group.Id == id)?.Name;

    /// <summary>The time of a deadline that is given as a day.</summary>
    public static TimeSpan EndOfDay { get; } = new(23, 59, 0);

    public static string Score(this Language language, decimal? points) => points is { } score ? language.Number(score, 2) : "—";

    /// <summary>No score is a dash, and never the bare number of points, which would read as full marks.</summary>
    public static string Score(this Language language, decimal? points, int most) =>
        language["work.score-of", language.Score(points), most];

    /// <summary>On the course's clock.</summary>
    public static string Time(this Language language, Course course, DateTime utc) => course.Clock.Local(utc).ToString("d MMM yyyy, HH:mm", language.Culture);

    /// <summary>With the offset, for a reader who may live in another zone.</summary>
    public static string ZonedTime(this Language language, Course course, DateTime utc) => $"{language.Time(course, utc)} ({Offset(course.Clock.Local(utc).Offset)})";

    /// <summary>To the second, since a deadline is the start of its minute.</summary>
    public static string ExactTime(this Language language, Course course, DateTime utc) =>
        $"{course.Clock.Local(utc).ToString("d MMM yyyy, HH:mm:ss", language.Culture)} ({Offset(course.Clock.Local(utc).Offset)})";

    public static string Offset(TimeSpan offset) =>
        offset == TimeSpan.Zero ? "UTC" : $"UTC{(offset < TimeSpan.Zero ? '−' : '+')}{Math.Abs(offset.Hours)}{(offset.Minutes == 0 ? "" : $":{Math.Abs(offset.Minutes)}")}";

    public static string Variants(this Language language, TaskSource task) => task.Count is { } count ? language["catalogue.variants", count] : language["catalogue.generator"];
}
