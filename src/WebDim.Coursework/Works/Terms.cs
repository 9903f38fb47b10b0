using WebDim.Coursework.Assignments;
using WebDim.Domain;

namespace WebDim.Coursework.Works;

/// <summary>An assignment's rules as they apply to one student.</summary>
internal sealed class Terms(Assignment assignment, Standing standing)
{
    public const int FullCredit = 100;

    /// <summary>A standing that is read always has its student; one that the demonstration makes up does not.</summary>
    public Guid? GroupId => standing.Enrolment?.GroupId;

    /// <summary>Those of the student's present group, with their own extension.</summary>
    public Dates Dates => DatesIn(GroupId);

    public DateTime? DueUtc => Dates.EndsUtc();

    /// <summary>When drafts are submitted for the student; null if never.</summary>
    public DateTime? CollectionUtc => assignment is { SubmitsDrafts: true, Published: true } ? DueUtc : null;

    /// <summary>
    /// Released answers wait for a student who still has an extension, rework or a lab; and, where groups have dates of their
    /// own, for each student's deadline.
    /// </summary>
    public bool SolutionShown(DateTime now) => assignment.AnswersReleased && !standing.Returned && !IsExtended(now) && !InLab(now)
        && !(assignment.HasGroupDates && DueUtc > now);

    /// <summary>Whether the student must not yet see their marks or score. Practice and released answers hide nothing.</summary>
    public bool MarksHidden(DateTime now)
    {
        if (assignment.Mode == AssignmentMode.Practice || SolutionShown(now))
            return false;
        var timeIsOver = !InLab(now) && (now >= DueUtc || EndedWithLab(now));
        return assignment.Marks == MarksRule.Withheld || (assignment.Marks == MarksRule.WhenOver && !timeIsOver);
    }

    /// <summary>While a student's lab lasts, its clock stands in for the assignment's dates.</summary>
    public bool InLab(DateTime now) => standing.Seat?.PhaseAt(now) is LabPhase.Running or LabPhase.Paused;

    /// <summary>Null for any number.</summary>
    public int? AttemptsLeft(Work work) => assignment.AttemptLimit is { } limit
        ? Math.Max(0, limit + standing.ExtraAttempts - work.Current().Count(UsesAttempt)) + (work.ReworkOpen ? 1 : 0)
        : null;

    /// <summary>Why nothing can be submitted now; null if it can.</summary>
    public Message? Closed(Work work, DateTime now)
    {
        var key = assignment.Course.Archived ? "work.closed.archived"
            : standing.Seat?.PhaseAt(now) == LabPhase.Paused ? "lab.closed-paused"
            : work.ReworkOpen ? null
            : EndedWithLab(now) ? "lab.closed-over"
            : assignment.Mode == AssignmentMode.Assessed && SolutionShown(now) ? "work.closed.released"
            : CreditNow(work, now) == 0 ? "work.closed.overdue"
            : AttemptsLeft(work) == 0 ? "work.closed.no-attempts"
            : null;
        return key is null ? null : new Message(key);
    }

    /// <summary>Rework is as late as the first submission was, and on time if there was none.</summary>
    public bool IsLate(Work work, Submission submission) => !submission.InLab && (submission.IsRework
        ? FirstWasLate(work)
        : submission.SubmittedUtc > DueUtc && submission.SubmittedUtc > DatesIn(submission.GroupId).EndsUtc());

    /// <summary>The percentage of its marks that a submission earns.</summary>
    public int Credit(Work work, Submission submission) => IsLate(work, submission) ? assignment.LatePercent : FullCredit;

    public int CreditNow(Work work, DateTime now) =>
        !InLab(now) && (work.ReworkOpen ? FirstWasLate(work) : now > DueUtc) ? assignment.LatePercent : FullCredit;

    /// <summary>When the draft was last changed. One that an earlier release saved is taken to have been in time.</summary>
    public DateTime DraftDate(Work work, DateTime now) => work.DraftSavedUtc ?? (DueUtc is { } due && due < now ? due : now);

    /// <summary>
    /// Writes into the standing when its drafts are due. A deadline that is set in the past collects nothing; one that has just
    /// passed is still to be collected.
    /// </summary>
    public void PlanCollection(DateTime now)
    {
        if (CollectionUtc != standing.CollectUtc)
            standing.CollectUtc = CollectionUtc > now ? CollectionUtc : null;
    }

    private Dates DatesIn(Guid? groupId) => assignment.DatesOf(groupId).ExtendedTo(standing.ExtendedUtc);

    private bool IsExtended(DateTime now) => Dates.ExtendedUtc > now;

    private bool FirstWasLate(Work work) => work.Current() is [{ IsRework: false } first, ..] && IsLate(work, first);

    /// <summary>A draft that was taken at a deadline gives its attempt back when that deadline is moved on.</summary>
    private bool UsesAttempt(Submission submission)
    {
        var collectedEarly = submission is { By: SubmittedBy.Deadline, InLab: false }
            && !(submission.SubmittedUtc.AddSeconds(1) > DueUtc);
        return !submission.IsRework && !collectedEarly;
    }

    private bool EndedWithLab(DateTime now) => standing.Seat is { } seat && !InLab(now) && !IsExtended(now)
        && (seat.Lab.Final || !assignment.Published || Dates.OpensUtc > now);
}
