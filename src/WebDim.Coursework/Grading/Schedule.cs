using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;

namespace WebDim.Coursework.Grading;

/// <summary>The dates set for one assignment and one group, on the course's wall clock.</summary>
/// <param name="GroupId">Null for everyone's dates, which a group follows wherever its own are null.</param>
/// <param name="Extended">A group's extension.</param>
public sealed record ScheduleEntry(Guid AssignmentId, Guid? GroupId, DateTime? Opens, DateTime? Due, DateTime? Extended = null);

/// <summary>The dates of a whole course.</summary>
public sealed record CourseSchedule(Course Course, IReadOnlyList<Assignment> Assignments)
{
    public ScheduleEntry EntryOf(Assignment assignment, Guid? groupId)
    {
        var own = groupId is { } id ? assignment.OwnDatesOf(id) : assignment.DatesOf(null);
        var clock = Course.Clock;
        return new(assignment.Id, groupId, clock.Wall(own.OpensUtc), clock.Wall(own.DueUtc), clock.Wall(own.ExtendedUtc));
    }
}

/// <summary>"Every two weeks from…". It counts on the wall clock, so a change to summer time moves no class.</summary>
/// <param name="FirstOpens">Null leaves the openings as they are.</param>
/// <param name="FirstDue">Null leaves the deadlines as they are.</param>
/// <param name="Days">From one assignment to the next; 0 gives them all the same dates.</param>
public sealed record DateSeries(DateTime? FirstOpens, DateTime? FirstDue, int Days = DateSeries.TwoWeeks)
{
    public const int TwoWeeks = 14;
    public const int LongestStep = 366;

    /// <param name="entries">Of one group, in the order of the assignments.</param>
    public IReadOnlyList<ScheduleEntry> Fill(IEnumerable<ScheduleEntry> entries)
    {
        if (FirstOpens is null && FirstDue is null)
            throw new RefusedException("schedule.series-needs-date");
        if (Days is < 0 or > LongestStep)
            throw new RefusedException("schedule.bad-step", LongestStep);
        if (FirstDue <= FirstOpens)
            throw new RefusedException("assignment.due-before-open");

        // A slip in the year is refused before days are added to it.
        var clock = new CourseClock("UTC");
        var opens = clock.Wall(clock.Utc(FirstOpens));
        var due = clock.Wall(clock.Utc(FirstDue));
        return
        [
            .. entries.Select((entry, place) => entry with
            {
                Opens = opens?.AddDays(place * Days) ?? entry.Opens,
                Due = due?.AddDays(place * Days) ?? entry.Due,
                Extended = due is null || entry.Extended > due.Value.AddDays(place * Days) ? entry.Extended : null,
            }),
        ];
    }
}

/// <summary>How a change of dates moves the score that a student's submissions earn.</summary>
public sealed record ScheduleShift(string Assignment, string Student, decimal? Before, decimal? After);
