using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>Submits the drafts of students whose time in a lab is over, many in one commit.</summary>
/// <remarks>
/// Marking is the slow part, so it is done ahead, with no lock held. A draft that changes after that is marked again under the lock.
/// </remarks>
internal sealed class SeatCollector(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>Few enough that the lock is held for some tens of milliseconds.</summary>
    public const int SeatsAtOnce = 100;

    /// <summary>By work.</summary>
    private readonly ConcurrentDictionary<Guid, MarkedDraft> marked = new();

    /// <summary>The seats whose drafts are in <see cref="marked"/>.</summary>
    private readonly ConcurrentDictionary<Guid, bool> seatsMarked = new();

    public static bool IsDue(Seat seat, DateTime due) => !seat.Collected && seat.PhaseAt(due) == LabPhase.Over;

    /// <summary>Marks the drafts of these seats as they now stand, on all cores. It stores nothing.</summary>
    public async Task MarkAheadAsync(Lab lab, IEnumerable<Seat> seats)
    {
        if (lab.AssignmentId is not { } assignmentId)
            return;
        var unmarked = seats.Where(seat => seatsMarked.TryAdd(seat.Id, true)).Select(seat => seat.EnrolmentId).ToList();
        await Parallel.ForEachAsync(unmarked.Chunk(SeatsAtOnce), async (students, cancel) =>
        {
            await using var db = await databases.CreateDbContextAsync(cancel);
            var assignment = await db.AssignmentAsync(assignmentId);
            var works = await db.Works.AsNoTracking().Include(work => work.Submissions)
                .Where(work => work.AssignmentId == assignment.Id && students.Contains(work.EnrolmentId))
                .ToListAsync(cancel);
            works.ForEach(work => TryMark(assignment, work));
        });
    }

    /// <summary>Drops what was marked ahead. Call it when no lab is ending.</summary>
    public void Forget()
    {
        marked.Clear();
        seatsMarked.Clear();
    }

    /// <summary>Collects those of the seats that are still due under the lock: all of them, or none if it throws.</summary>
    public async Task CollectAsync(Lab lab, IReadOnlyList<Seat> found, DateTime due)
    {
        var seatIds = found.Select(seat => seat.Id).ToList();
        var studentIds = found.Select(seat => seat.EnrolmentId).ToList();
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.LockStudentsAsync(studentIds);
        var assignment = lab.AssignmentId is { } assignmentId ? await db.AssignmentAsync(assignmentId) : null;
        var seats = await db.Seats.Include(seat => seat.Enrolment).Where(seat => seatIds.Contains(seat.Id)).ToListAsync();
        var standings = await db.Standings.WithWorks()
            .Where(standing => standing.AssignmentId == lab.AssignmentId && studentIds.Contains(standing.EnrolmentId))
            .ToDictionaryAsync(standing => standing.EnrolmentId);
        var visits = (await db.Visits.AsNoTracking().Where(visit => seatIds.Contains(visit.SeatId)).ToListAsync())
            .ToLookup(visit => visit.SeatId);

        seats.RemoveAll(seat => !IsDue(seat, due));
        foreach (var seat in seats)
        {
            var standing = standings.GetValueOrDefault(seat.EnrolmentId);
            if (assignment is not null && !seat.Enrolment.Removed && standing is not null && standing.Seat == seat)
                Submit(assignment, standing, seat);
            seat.PresentSeconds = (int)Presence.Attended(visits[seat.Id], seat.EndsUtc).TotalSeconds;
            seat.CollectedUtc = clock.UtcNow();
            seat.HandUtc = null;
            seat.Question = "";
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        foreach (var seat in seats)
        {
            events.SeatChanged(seat.LabId, seat.Id);
            events.StudentChanged(seat.Enrolment, lab.AssignmentId);
        }
    }

    private void Submit(Assignment assignment, Standing standing, Seat seat)
    {
        // Dated at the last moment of the student's time, however late a server gets to it.
        var lastMoment = seat.EndsUtc.AddMicroseconds(-1);
        var terms = new Terms(assignment, standing);
        foreach (var work in standing.Works.FindAll(work => terms.AttemptsLeft(work) != 0))
        {
            marked.TryRemove(work.Id, out var ahead);
            SubmissionService.CollectDraft(assignment, standing, work, lastMoment, ahead);
        }
    }

    private void TryMark(Assignment assignment, Work work)
    {
        try
        {
            marked[work.Id] = new MarkedDraft(assignment, work);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The same fault is met, and reported, when this student's drafts are collected.
        }
    }
}
