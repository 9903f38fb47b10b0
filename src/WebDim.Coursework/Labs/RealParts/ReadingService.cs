using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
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
public sealed class ReadingService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, DrawingCache drawings)
{
    /// <summary>From one student in one lab, with those taken back.</summary>
    public const int MostReadings = 500;

    private readonly ReadingWriter writer = new(databases, clock, events);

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
        var seat = await db.OwnSeatAsync(user, labId);
        return await db.Set<PartReading>()
            .Where(reading => reading.SeatId == seat.Id && !reading.Withdrawn)
            .OrderByDescending(reading => reading.Id)
            .Select(reading => new OwnReading(reading.Id, reading.SizeId, PartReading.ValueOf(reading.Millionths)))
            .ToListAsync();
    }

    /// <summary>
    /// Stores the readings in their order. Each is either stored or comes back refused, whatever becomes of the others.
    /// </summary>
    public async Task<ReadingReceipt> AddAsync(CurrentUser user, Guid labId, IReadOnlyList<TypedReading> readings) =>
        await writer.AddAsync(user, labId, readings) ?? throw new DeniedException();

    /// <summary>Takes one of the student's own readings out of the pool, as a slip. The teacher still sees it.</summary>
    public async Task WithdrawAsync(CurrentUser user, Guid labId, long readingId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.OwnSeatAsync(user, labId);
        if (ReadingWriter.ClosedReason(seat, clock.UtcNow()) is { } closed)
            throw new RefusedException(closed);
        var own = db.Set<PartReading>().Where(reading => reading.Id == readingId && reading.SeatId == seat.Id);
        var sizeId = await own.Select(reading => (Guid?)reading.SizeId).SingleOrDefaultAsync()
            ?? throw new RefusedException("real-parts.not-yours");
        await own.ExecuteUpdateAsync(set => set.SetProperty(reading => reading.Withdrawn, true));
        events.Tell(LabTopics.Readings(sizeId));
        events.Tell(LabTopics.Draft(seat.Id));
    }
}
