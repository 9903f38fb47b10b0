using System.Collections.Immutable;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;

namespace WebDim.Coursework.ReadyCourses.Transfer;

/// <summary>What a course teaches and when, without its people or their work. Times are on its wall clock.</summary>
public sealed record CourseContent
{
    public required string Title { get; init; }

    /// <summary>An IANA name.</summary>
    public required string TimeZone { get; init; }

    public bool SolverClosed { get; init; }

    public ImmutableList<string> Groups { get; init; } = [];

    public required ImmutableList<AssignmentContent> Assignments { get; init; }

    /// <summary>
    /// The teachers' own tasks that the assignments set. Only a file holds them; a copy takes them from the database.
    /// </summary>
    public ImmutableList<PackedTask> Tasks { get; init; } = [];

    public CourseOutline Outline()
    {
        var dates = Assignments.SelectMany(assignment => assignment.Dates()).OfType<DateTime>().Order().ToList();
        var own = Assignments.SelectMany(assignment => assignment.Plan.Tasks).Select(task => task.Key)
            .Where(key => TaskSource.OwnIdOf(key) is not null).Distinct();
        return new(Title, TimeZone, Assignments.Count, own.Count(), Groups.Count, dates.Count > 0 ? (dates[0], dates[^1]) : null);
    }

    internal static CourseContent Of(Course course, IEnumerable<Assignment> assignments) => new()
    {
        Title = course.Title,
        TimeZone = course.TimeZoneId,
        SolverClosed = course.SolverClosed,
        Groups = [.. course.GroupsByName().Select(group => group.Name)],
        Assignments = [.. assignments.Select(AssignmentContent.Of)],
    };
}

public sealed record AssignmentContent
{
    public required AssignmentPlan Plan { get; init; }

    public bool DefenceRequired { get; init; }

    /// <summary>For the groups that have dates of their own. Extensions belong to one year, and are left out.</summary>
    public ImmutableList<GroupSchedule> Schedule { get; init; } = [];

    internal static AssignmentContent Of(Assignment assignment)
    {
        var plan = AssignmentPlan.Of(assignment);
        var clock = assignment.Course.Clock;
        var schedule =
            from own in assignment.Course.GroupsByName()
            let dates = assignment.OwnDatesOf(own.Id)
            where (dates.OpensUtc ?? dates.DueUtc) is not null
            select new GroupSchedule(own.Name, clock.Wall(dates.OpensUtc), clock.Wall(dates.DueUtc));
        return new AssignmentContent
        {
            Plan = plan with { Version = 0, CountsHidden = false, Tasks = plan.Tasks.ConvertAll(task => task with { Id = null }) },
            DefenceRequired = assignment.DefenceRequired,
            Schedule = [.. schedule],
        };
    }

    internal IEnumerable<DateTime?> Dates() =>
        [Plan.Opens, Plan.Due, .. Schedule.SelectMany(own => new[] { own.Opens, own.Due })];
}

public sealed record GroupSchedule(string Group, DateTime? Opens, DateTime? Due);

/// <param name="Key">What the file's assignments call it.</param>
/// <param name="Images">Its pictures, as data addresses.</param>
public sealed record PackedTask(string Key, TaskContent Content, ImmutableList<string> Images);

/// <summary>What a teacher is told before a course is copied or imported.</summary>
/// <param name="Span">Its first and last dates; null if it has none.</param>
public sealed record CourseOutline(
    string Title, string TimeZone, int Assignments, int OwnTasks, int Groups, (DateTime First, DateTime Last)? Span)
{
    /// <summary>52 weeks, so that each date keeps its day of the week.</summary>
    public const int YearDays = 364;

    /// <summary>In days: whole years of weeks, at least so many, and enough for the course not to be over.</summary>
    public int UsualShift(DateTime now, int leastYears) =>
        Span is { } span ? YearDays * Math.Max(leastYears, (int)Math.Ceiling((now - span.Last).TotalDays / YearDays)) : 0;
}

/// <summary>How a new course differs from the content that it is made of.</summary>
/// <param name="ShiftDays">Added to every date; the times of day stay.</param>
/// <param name="WithGroups">False leaves out the groups, with their own dates.</param>
public sealed record CopyOptions(string Title, string TimeZone, int ShiftDays, bool WithGroups = true);
