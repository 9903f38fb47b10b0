using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>What passes between a teacher and the students of a lab: watching, pointing, messages and hands.</summary>
public sealed class CoachingService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>From one student in one lab.</summary>
    private const int MostReplies = 100;

    /// <summary>The seat comes with its enrolment.</summary>
    public async Task<SeatView> SeatAsync(CurrentUser user, Guid labId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.TaughtSeatAsync(user, labId, enrolmentId);
        await db.Entry(seat).Reference(own => own.Enrolment).LoadAsync();
        return await SeatView.LoadAsync(db, seat, clock.UtcNow());
    }

    public async Task AnnounceAsync(CurrentUser user, Guid labId, string text)
    {
        await using var db = await databases.CreateDbContextAsync();
        await AddAsync(db, user, await db.TaughtLabAsync(user, labId), null, text, null);
        events.Tell(LabTopics.Lab(labId));
    }

    /// <param name="spot">Makes it a note on that place in the student's work.</param>
    public async Task WriteAsync(CurrentUser user, Guid labId, Guid enrolmentId, string text, Spot? spot = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.TaughtSeatAsync(user, labId, enrolmentId);
        await AddAsync(db, user, seat.Lab, seat, text, spot);
        events.Tell(LabTopics.Seat(seat.Id));
    }

    /// <param name="spot">Null stops pointing.</param>
    public async Task PointAsync(CurrentUser user, Guid labId, Guid enrolmentId, Spot? spot)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.TaughtSeatAsync(user, labId, enrolmentId);
        seat.PointerJson = spot is null ? "" : Stored.Write(spot);
        await db.SaveChangesAsync();
        events.Tell(LabTopics.Seat(seat.Id));
    }

    public async Task LowerHandAsync(CurrentUser user, Guid labId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await SeatService.LowerAsync(db, events, await db.TaughtSeatAsync(user, labId, enrolmentId));
    }

    /// <summary>For the student. A reply that no teacher is there to see also raises their hand.</summary>
    public async Task ReplyAsync(CurrentUser user, Guid labId, string text)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.OwnSeatAsync(user, labId);
        seat.Lab.RequireOpen();
        var reply = Typed.Text(text, SeatService.QuestionLength);
        if (reply.Length == 0)
            throw new RefusedException("lab.message-needed");
        if (await db.LabMessages.CountAsync(message => message.SeatId == seat.Id && message.FromStudent) >= MostReplies)
            throw new RefusedException("lab.too-many-replies");
        if (!await db.Visits.AnyAsync(visit => visit.SeatId == seat.Id && !visit.Ended && visit.Watcher != null))
        {
            seat.HandUtc ??= clock.UtcNow();
            seat.Question = reply;
        }

        db.LabMessages.Add(new LabMessage
        {
            LabId = labId,
            SeatId = seat.Id,
            Author = user.Name,
            FromStudent = true,
            Text = reply,
            AtUtc = clock.UtcNow(),
        });
        await db.SaveChangesAsync();
        events.SeatChanged(labId, seat.Id);
    }

    /// <summary>The student's end of the line that carries their instrument.</summary>
    /// <param name="pointed">Runs on the teacher's thread.</param>
    public async Task<InstrumentLine<InstrumentNews>> ShowInstrumentAsync(CurrentUser user, Guid labId, Action<ScalePointer> pointed)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.OwnSeatAsync(user, labId);
        return new(events, InstrumentTopic(seat), events.Subscribe(PointerTopic(seat), pointed));
    }

    /// <summary>The teacher's end of that line.</summary>
    /// <param name="moved">Runs on the student's thread.</param>
    public async Task<InstrumentLine<ScalePointer>> WatchInstrumentAsync(
        CurrentUser user, Guid labId, Guid enrolmentId, Action<InstrumentNews> moved)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.TaughtSeatAsync(user, labId, enrolmentId);
        return new(events, PointerTopic(seat), events.Subscribe(InstrumentTopic(seat), moved));
    }

    private static string InstrumentTopic(Seat seat) => $"{LabTopics.Seat(seat.Id)}/instrument";

    private static string PointerTopic(Seat seat) => $"{LabTopics.Seat(seat.Id)}/scale";

    private async Task AddAsync(WebDimDb db, CurrentUser user, Lab lab, Seat? seat, string typed, Spot? spot)
    {
        lab.RequireOpen();
        var text = Typed.Text(typed, LabMessage.Length);
        if (text.Length == 0)
            throw new RefusedException("lab.message-needed");
        db.LabMessages.Add(new LabMessage
        {
            LabId = lab.Id,
            SeatId = seat?.Id,
            Author = user.Name,
            Text = text,
            AtUtc = clock.UtcNow(),
            SpotJson = spot is null ? "" : Stored.Write(spot),
        });
        await db.SaveChangesAsync();
    }
}
