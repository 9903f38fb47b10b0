using WebDim.Coursework.Assignments;

namespace WebDim.Coursework.Works;

public enum WorkStatus
{
    NotStarted,
    Started,

    /// <summary>Every task has a submission.</summary>
    Submitted,
    Returned,

    /// <summary>The deadline has passed with nothing submitted.</summary>
    Overdue,
}

/// <param name="Score">In points; null for no grade.</param>
/// <param name="DueUtc">With any extension.</param>
public readonly record struct GradeCell(WorkStatus Status, decimal? Score, bool Late, bool Overridden, DateTime? DueUtc)
{
    /// <summary>The student may not see the score yet, so the cell has none.</summary>
    public bool IsWithheld { get; private init; }

    /// <summary>The teacher has yet to award the points for the working.</summary>
    public bool AwaitsPoints { get; private init; }

    internal GradeCell Withheld() =>
        new(Status, null, false, false, DueUtc) { IsWithheld = Status is not (WorkStatus.NotStarted or WorkStatus.Overdue) };

    internal static GradeCell Of(Assignment assignment, Guid? groupId, StandingRow standing, DateTime now)
    {
        var due = assignment.DatesOf(groupId).ExtendedTo(standing.ExtendedUtc).EndsUtc();
        var score = Scoring.Points(standing.Override ?? standing.Computed);
        var status = standing.Returned ? WorkStatus.Returned
            : standing.TasksSubmitted >= assignment.Tasks.Count ? WorkStatus.Submitted
            : score is null && standing.TasksSubmitted == 0 && now > due ? WorkStatus.Overdue
            : standing.Started ? WorkStatus.Started
            : WorkStatus.NotStarted;
        var overridden = standing.Override is not null;
        return new GradeCell(status, score, standing.Late, overridden, due) { AwaitsPoints = standing.AwaitsPoints };
    }
}

/// <summary>The columns of a <see cref="Standing"/> that a cell needs. Its default is a student who has done nothing.</summary>
internal readonly record struct StandingRow(
    Guid EnrolmentId, bool Started, DateTime? ExtendedUtc, int? Override, int? Computed, int TasksSubmitted, bool Late,
    bool Returned, bool AwaitsPoints)
{
    public static StandingRow Of(Standing standing) => new(
        standing.EnrolmentId, standing.Started, standing.ExtendedUtc, standing.Override, standing.Computed,
        standing.TasksSubmitted, standing.Late, standing.Returned, standing.AwaitsPoints);
}
