using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>
/// Submits the drafts of students whose lab or deadline is over, and closes labs. What is due is stored, and each step checks
/// again under its lock, so it survives a restart and several servers may do it at once.
/// </summary>
internal sealed class Collector(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, Regrouping regrouping)
{
    /// <summary>Lets the last keystrokes, which are saved after a short pause, reach the database.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <summary>A draft changed this long after its deadline, because the collection was held up, is not in time.</summary>
    private static readonly TimeSpan LongestDelay = TimeSpan.FromMinutes(1);

    /// <exception cref="AggregateException">Some drafts could not be submitted. All the others were, and the next run tries these again.</exception>
    public async Task RunAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var due = clock.UtcNow() - Grace;
        List<Exception> failures = [];

        async Task TryAsync(Func<Task> step)
        {
            try
            {
                await step();
            }
            catch (Exception failure)
            {
                failures.Add(failure);
            }
        }

        foreach (var id in await db.Labs.Where(lab => lab.ClosedUtc == null && lab.EndsUtc <= due).Select(lab => lab.Id).ToListAsync())
        {
            var lab = await db.LabWithSeatsAsync(id);
            foreach (var seat in lab.Seats.Where(seat => IsDue(seat, due)))
                await TryAsync(() => CollectAsync(seat.Id, seat.EnrolmentId, due));

            if (lab.Seats.TrueForAll(seat => seat.PhaseAt(due) == LabPhase.Over))
                await CloseAsync(id, due);
        }

        // A change of group moves deadlines, so it comes first.
        await TryAsync(regrouping.RunAsync);
        var overdue = await db.Standings.Where(standing => standing.CollectUtc <= due)
            .Select(standing => new { standing.AssignmentId, standing.EnrolmentId }).ToListAsync();
        foreach (var standing in overdue)
            await TryAsync(() => CollectAtDeadlineAsync(standing.AssignmentId, standing.EnrolmentId, due));

        if (failures.Count > 0)
            throw new AggregateException(failures);
    }

    private static bool IsDue(Seat seat, DateTime due) => !seat.Collected && seat.PhaseAt(due) == LabPhase.Over;

    /// <summary>An empty draft, or one that repeats a submission, costs no attempt.</summary>
    private static void Submit(Assignment assignment, Standing standing, DateTime time, Predicate<Work> taken)
    {
        var student = new CurrentUser(standing.Enrolment.UserId, standing.Enrolment.Name, Role.Student, "");
        var cause = new Cause(ScoreCause.Submission, student, time);
        foreach (var work in standing.Works.FindAll(taken))
            SubmissionService.RecordDraft(assignment, standing, work, cause, SubmittedBy.Deadline, time);
    }

    /// <summary>It takes what the student could have submitted at the deadline. A lab and a rework have their own ends.</summary>
    private async Task CollectAtDeadlineAsync(Guid assignmentId, Guid enrolmentId, DateTime due)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.LockStudentAsync(enrolmentId);
        var standing = await db.Standings.WithWorks().SingleOrDefaultAsync(own =>
            own.AssignmentId == assignmentId && own.EnrolmentId == enrolmentId && own.CollectUtc <= due);
        if (standing is not { CollectUtc: { } deadline })
            return;

        var assignment = await db.AssignmentAsync(assignmentId);
        var terms = new Terms(assignment, standing);
        var lastMoment = deadline.AddMicroseconds(-1);
        if (terms.CollectionUtc == deadline && !standing.Enrolment.Removed && !terms.InLab(lastMoment))
        {
            Submit(assignment, standing, lastMoment, work =>
                !work.ReworkOpen && !(work.DraftSavedUtc > deadline + LongestDelay) && terms.Closed(work, lastMoment) is null);
        }

        standing.CollectUtc = terms.CollectionUtc > deadline ? terms.CollectionUtc : null;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(standing.Enrolment, assignmentId);
    }

    private async Task CollectAsync(Guid seatId, Guid enrolmentId, DateTime due)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.LockStudentAsync(enrolmentId);
        var seat = await db.Seats.Include(seat => seat.Enrolment).SingleAsync(seat => seat.Id == seatId);
        if (!IsDue(seat, due))
            return;

        var (assignment, student) = (await db.AssignmentAsync(seat.Lab.AssignmentId), seat.Enrolment);
        if (!student.Removed && await db.FindStandingAsync(assignment, student) is { } standing && standing.Seat == seat)
        {
            // Dated at the last moment of the student's time, however late a server gets to it.
            var terms = new Terms(assignment, standing);
            Submit(assignment, standing, seat.EndsUtc.AddMicroseconds(-1), work => terms.AttemptsLeft(work) != 0);
        }

        seat.PresentSeconds = (int)Presence.Attended(await db.Visits.AsNoTracking().Where(visit => visit.SeatId == seatId).ToListAsync(), seat.EndsUtc).TotalSeconds;
        (seat.CollectedUtc, seat.HandUtc, seat.Question) = (clock.UtcNow(), null, "");
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student, assignment.Id);
        events.SeatChanged(seat.LabId, seatId);
    }

    private async Task CloseAsync(Guid labId, DateTime due)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.LockLabAsync(labId);
        var lab = await db.LabWithSeatsAsync(labId);
        if (lab.ClosedUtc is not null || lab.PhaseAt(due) != LabPhase.Over || !lab.Seats.TrueForAll(seat => seat.Collected))
            return;
        lab.ClosedUtc = clock.UtcNow();
        await db.SaveChangesAsync();
        await db.Visits.Where(visit => visit.Seat.LabId == labId).ExecuteDeleteAsync();
        await db.Presentations.Where(presentation => presentation.LabId == labId).ExecuteDeleteAsync();
        await transaction.CommitAsync();
        events.ClockChanged(lab);
        events.Tell(LabTopics.Stage(labId));
    }
}
