using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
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

    private readonly SeatCollector seats = new(databases, clock, events);

    /// <returns>When the next student whose time has already ended is due; null if there is none.</returns>
    /// <exception cref="AggregateException">
    /// Some drafts could not be submitted. All the others were, and the next run tries these again.
    /// </exception>
    public async Task<DateTime?> RunAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var now = clock.UtcNow();
        var due = now - Grace;
        List<Exception> failures = [];
        List<Seat> ended = [];
        foreach (var id in await db.Labs.Where(lab => lab.ClosedUtc == null && lab.EndsUtc <= now).Select(lab => lab.Id).ToListAsync())
        {
            var lab = await db.LabWithSeatsAsync(id);
            ended.AddRange(lab.Seats.Where(seat => SeatCollector.IsDue(seat, now)));

            // What fails to be marked ahead is marked when it is collected, and a fault that lasts is reported then.
            _ = await FailuresOfAsync(() => seats.MarkAheadAsync(lab, ended.Where(seat => seat.LabId == id)));
            foreach (var some in lab.Seats.Where(seat => SeatCollector.IsDue(seat, due)).Chunk(SeatCollector.SeatsAtOnce))
                failures.AddRange(await CollectAsync(lab, some, due));
            if (lab.EndsUtc <= due && lab.Seats.TrueForAll(seat => seat.PhaseAt(due) == LabPhase.Over))
                await CloseAsync(id, due);
        }

        if (ended.Count == 0)
            seats.Forget();

        // A change of group moves deadlines, so it comes first.
        failures.AddRange(await FailuresOfAsync(regrouping.RunAsync));
        var overdue = await db.Standings.Where(standing => standing.CollectUtc <= due)
            .Select(standing => new { standing.AssignmentId, standing.EnrolmentId }).ToListAsync();
        foreach (var standing in overdue)
            failures.AddRange(await FailuresOfAsync(() => CollectAtDeadlineAsync(standing.AssignmentId, standing.EnrolmentId, due)));

        if (failures.Count > 0)
            throw new AggregateException(failures);
        return ended.Where(seat => !SeatCollector.IsDue(seat, due)).Min(seat => (DateTime?)seat.EndsUtc) + Grace;
    }

    private static async Task<List<Exception>> FailuresOfAsync(Func<Task> step)
    {
        try
        {
            await step();
            return [];
        }
        catch (Exception failure)
        {
            return [failure];
        }
    }

    /// <summary>Where the seats fail together they are taken one by one, so that one bad draft holds back no other.</summary>
    private async Task<List<Exception>> CollectAsync(Lab lab, Seat[] some, DateTime due)
    {
        var together = await FailuresOfAsync(() => seats.CollectAsync(lab, some, due));
        if (together.Count == 0 || some.Length == 1)
            return together;
        List<Exception> failures = [];
        foreach (var seat in some)
            failures.AddRange(await CollectAsync(lab, [seat], due));
        return failures;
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
            bool IsTaken(Work work) =>
                !work.ReworkOpen && !(work.DraftSavedUtc > deadline + LongestDelay) && terms.Closed(work, lastMoment) is null;
            foreach (var work in standing.Works.FindAll(IsTaken))
                SubmissionService.CollectDraft(assignment, standing, work, lastMoment);
        }

        standing.CollectUtc = terms.CollectionUtc > deadline ? terms.CollectionUtc : null;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(standing.Enrolment, assignmentId);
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
