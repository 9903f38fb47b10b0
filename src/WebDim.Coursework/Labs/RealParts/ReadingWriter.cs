using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;
using WebDim.Domain;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>Stores readings. What a whole class sends within a moment shares its queries and one commit.</summary>
internal sealed class ReadingWriter(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
    : Batcher<ReadingWriter.Sending, ReadingReceipt?>(TimeSpan.FromMilliseconds(100))
{
    /// <summary>Why the student can change no reading at this moment; null if they can.</summary>
    public static Message? ClosedReason(Seat seat, DateTime now) => seat.PhaseAt(now) switch
    {
        LabPhase.Paused => new Message("real-parts.paused"),
        LabPhase.Over => new Message("real-parts.over"),
        _ => null,
    };

    /// <returns>Null if the user has no seat in the lab, or their sign-in no longer holds.</returns>
    public Task<ReadingReceipt?> AddAsync(CurrentUser user, Guid labId, IReadOnlyList<TypedReading> readings) =>
        JoinAsync(new Sending(user, labId, readings, clock.UtcNow()));

    protected override async Task ServeAsync(List<Pending<Sending, ReadingReceipt?>> batch)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seats = await SeatsAsync(db, batch.ConvertAll(pending => pending.Request));
        List<Seat> seated = [.. seats.Values.Distinct()];
        await using var transaction = await db.LockStudentsAsync(seated.ConvertAll(seat => seat.EnrolmentId));
        var intake = await Intake.LoadAsync(db, seated);
        var refused = batch.ConvertAll(pending =>
            seats.TryGetValue(pending.Request, out var seat) ? intake.Take(pending.Request, seat) : null);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();

        foreach (var topic in intake.Topics)
            events.Tell(topic);
        foreach (var (pending, own) in batch.Zip(refused))
            pending.Done.SetResult(own is null ? null : new ReadingReceipt(intake.OwnOf(seats[pending.Request]), own));
    }

    private static async Task<Dictionary<Sending, Seat>> SeatsAsync(WebDimDb db, List<Sending> sendings)
    {
        var admitted = await CurrentUser.AdmittedAsync(db, sendings.ConvertAll(sending => sending.User));
        var labs = sendings.Select(sending => sending.LabId).Distinct().ToList();
        var users = sendings.ConvertAll(sending => sending.User.Id);
        var seats = await db.Seats
            .Where(seat => labs.Contains(seat.LabId) && users.Contains(seat.Enrolment.UserId) && !seat.Enrolment.Removed)
            .Select(seat => new { Seat = seat, seat.Enrolment.UserId })
            .ToDictionaryAsync(row => (row.Seat.LabId, row.UserId), row => row.Seat);
        return sendings.Distinct()
            .Where(sending => admitted.Contains(sending.User) && seats.ContainsKey((sending.LabId, sending.User.Id)))
            .ToDictionary(sending => sending, sending => seats[(sending.LabId, sending.User.Id)]);
    }

    internal sealed record Sending(CurrentUser User, Guid LabId, IReadOnlyList<TypedReading> Readings, DateTime AtUtc);

    /// <summary>One batch's work: the sizes, and each seat's readings with those that the batch adds.</summary>
    private sealed class Intake(WebDimDb db, List<LabSize> sizes, Dictionary<Guid, List<PartReading>> bySeat)
    {
        /// <summary>What to publish after the commit.</summary>
        public HashSet<string> Topics { get; } = [];

        public static async Task<Intake> LoadAsync(WebDimDb db, List<Seat> seats)
        {
            var labIds = seats.Select(seat => seat.LabId).Distinct().ToList();
            var seatIds = seats.ConvertAll(seat => seat.Id);
            var sizes = await db.Set<LabSize>().AsNoTracking().Where(size => labIds.Contains(size.LabId)).ToListAsync();
            var stored = await db.Set<PartReading>().AsNoTracking().Where(reading => seatIds.Contains(reading.SeatId))
                .ToListAsync();
            var bySeat = stored.ToLookup(reading => reading.SeatId);
            return new Intake(db, sizes, seatIds.ToDictionary(id => id, id => bySeat[id].ToList()));
        }

        /// <summary>Adds the readings that can be taken, and returns the others.</summary>
        public List<RefusedReading> Take(Sending sending, Seat seat)
        {
            List<RefusedReading> refused = [];
            var own = bySeat[seat.Id];
            foreach (var typed in sending.Readings.Where(typed => !own.Exists(reading => reading.Key == typed.Key)))
            {
                var value = Read(typed, seat, sending.AtUtc);
                if (value.Success)
                    Add(typed, value.Value, seat, sending.AtUtc);
                else
                    refused.Add(new RefusedReading(typed, value.Error));
            }

            return refused;
        }

        /// <summary>Call it after saving, when the new readings have their ids.</summary>
        public List<OwnReading> OwnOf(Seat seat) =>
        [
            .. from reading in bySeat[seat.Id]
               where !reading.Withdrawn
               orderby reading.Id descending
               select new OwnReading(reading.Id, reading.SizeId, reading.Value),
        ];

        private Parsed<decimal> Read(TypedReading typed, Seat seat, DateTime sent)
        {
            if (ClosedReason(seat, sent) is { } closed)
                return closed;
            if (bySeat[seat.Id].Count >= ReadingService.MostReadings)
                return new Message("real-parts.too-many-readings", ReadingService.MostReadings);
            return sizes.Find(size => size.Id == typed.SizeId && size.LabId == seat.LabId) is { } found
                ? ReadingParser.Parse(typed.Text, found.Read().Unit)
                : new Message("real-parts.size-gone");
        }

        private void Add(TypedReading typed, decimal value, Seat seat, DateTime sent)
        {
            var reading = new PartReading
            {
                SizeId = typed.SizeId,
                SeatId = seat.Id,
                Key = typed.Key,
                Millionths = PartReading.MillionthsOf(value),
                AtUtc = sent,
            };
            bySeat[seat.Id].Add(db.Add(reading).Entity);
            Topics.Add(LabTopics.Readings(typed.SizeId));
            Topics.Add(LabTopics.Draft(seat.Id));

            // One who measures is not stuck. The board hears of it only if it may show them so.
            if (sent - seat.ProgressUtc >= Board.Patience)
                Topics.Add(LabTopics.Board(seat.LabId));
            seat.ProgressUtc = sent;
        }
    }
}
