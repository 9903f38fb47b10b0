using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;
using WebDim.Domain;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>What a student, or their instrument, typed before Enter.</summary>
/// <param name="Key">Tells it from the student's other readings. One that has been stored already is passed over.</param>
public sealed record TypedReading(long Key, Guid SizeId, string Text);

public sealed record RefusedReading(TypedReading Typed, Message Reason);

public sealed record OwnReading(long Id, Guid SizeId, decimal Value);

/// <param name="Own">All that the student now has in the pools, the newest first.</param>
public sealed record ReadingReceipt(IReadOnlyList<OwnReading> Own, IReadOnlyList<RefusedReading> Refused);

/// <summary>A student's side of real parts: what to measure, and their own readings.</summary>
public sealed class ReadingService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, DrawingCache drawings)
{
    /// <summary>From one student in one lab, with those taken back.</summary>
    public const int MostReadings = 500;

    public async Task<LabParts> PartsAsync(CurrentUser user, Guid labId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.OwnSeatAsync(user, labId);
        return await drawings.PartsAsync(db, labId);
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<OwnReading>> OwnAsync(CurrentUser user, Guid labId)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await ListAsync(db, await db.OwnSeatAsync(user, labId));
    }

    /// <summary>Stores the readings in their order. Each is either stored or comes back refused, whatever becomes of the others.</summary>
    public async Task<ReadingReceipt> AddAsync(CurrentUser user, Guid labId, IReadOnlyList<TypedReading> readings)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.OwnSeatAsync(user, labId);
        var now = clock.UtcNow();
        var closed = ClosedReason(seat, now);

        await using var transaction = await db.LockStudentAsync(seat.EnrolmentId);
        var sizes = await db.Set<LabSize>().AsNoTracking().Where(size => size.LabId == labId).ToDictionaryAsync(size => size.Id);
        var keys = await db.Set<PartReading>().Where(reading => reading.SeatId == seat.Id).Select(reading => reading.Key).ToHashSetAsync();
        Parsed<decimal> Read(TypedReading typed) =>
            closed is not null ? closed
            : keys.Count >= MostReadings ? new Message("real-parts.too-many-readings", MostReadings)
            : sizes.TryGetValue(typed.SizeId, out var size) ? ReadingParser.Parse(typed.Text, size.Read().Unit)
            : new Message("real-parts.size-gone");

        List<RefusedReading> refused = [];
        HashSet<string> topics = [];
        foreach (var typed in readings.Where(typed => !keys.Contains(typed.Key)))
        {
            var value = Read(typed);
            if (!value.Success)
            {
                refused.Add(new RefusedReading(typed, value.Error));
                continue;
            }

            var millionths = PartReading.MillionthsOf(value.Value);
            db.Add(new PartReading { SizeId = typed.SizeId, SeatId = seat.Id, Key = typed.Key, Millionths = millionths, AtUtc = now });
            keys.Add(typed.Key);
            topics.Add(LabTopics.Readings(typed.SizeId));
            topics.Add(LabTopics.Draft(seat.Id));

            // One who measures is not stuck. The board hears of it only if it may show them so.
            if (now - seat.ProgressUtc >= Board.Patience)
                topics.Add(LabTopics.Board(labId));
            seat.ProgressUtc = now;
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        foreach (var topic in topics)
            events.Tell(topic);
        return new(await ListAsync(db, seat), refused);
    }

    /// <summary>Takes one of the student's own readings out of the pool, as a slip. The teacher still sees it.</summary>
    public async Task WithdrawAsync(CurrentUser user, Guid labId, long readingId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.OwnSeatAsync(user, labId);
        if (ClosedReason(seat, clock.UtcNow()) is { } closed)
            throw new RefusedException(closed);
        var own = db.Set<PartReading>().Where(reading => reading.Id == readingId && reading.SeatId == seat.Id);
        var sizeId = await own.Select(reading => (Guid?)reading.SizeId).SingleOrDefaultAsync()
            ?? throw new RefusedException("real-parts.not-yours");
        await own.ExecuteUpdateAsync(set => set.SetProperty(reading => reading.Withdrawn, true));
        events.Tell(LabTopics.Readings(sizeId));
        events.Tell(LabTopics.Draft(seat.Id));
    }

    private static Message? ClosedReason(Seat seat, DateTime now) => seat.PhaseAt(now) switch
    {
        LabPhase.Paused => new Message("real-parts.paused"),
        LabPhase.Over => new Message("real-parts.over"),
        _ => null,
    };

    private static async Task<List<OwnReading>> ListAsync(WebDimDb db, Seat seat) => await db.Set<PartReading>()
        .Where(reading => reading.SeatId == seat.Id && !reading.Withdrawn)
        .OrderByDescending(reading => reading.Id)
        .Select(reading => new OwnReading(reading.Id, reading.SizeId, PartReading.ValueOf(reading.Millionths)))
        .ToListAsync();
}
