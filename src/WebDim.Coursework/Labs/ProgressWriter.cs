using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Labs;

/// <summary>Stores where students are: the reports of a whole class go together, in one query and one commit.</summary>
internal sealed class ProgressWriter(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
    : Batcher<ProgressWriter.Report, bool>(TimeSpan.FromMilliseconds(200))
{
    public async Task ReportAsync(CurrentUser user, Guid labId, Progress progress)
    {
        var isSeated = await JoinAsync(new Report(user, labId, Stored.Write(progress)));
        if (!isSeated)
            throw new DeniedException();
    }

    protected override async Task ServeAsync(List<Pending<Report, bool>> batch)
    {
        await using var db = await databases.CreateDbContextAsync();
        var labs = batch.Select(pending => pending.Request.LabId).Distinct().ToList();
        var users = batch.ConvertAll(pending => pending.Request.User.Id);
        var seats = await db.Seats.AsNoTracking()
            .Where(seat => labs.Contains(seat.LabId) && EF.Parameter(users).Contains(seat.Enrolment.UserId))
            .Where(seat => !seat.Enrolment.Removed && !seat.Enrolment.User.Blocked)
            .Select(seat => new { Seat = seat, seat.Enrolment.UserId, seat.Enrolment.User.SecurityStamp })
            .ToDictionaryAsync(row => (row.Seat.LabId, row.UserId, row.SecurityStamp), row => row.Seat);

        var reports = batch.Select(pending => pending.Request).Where(report => seats.ContainsKey(report.Key));
        var latest = reports.Reverse().DistinctBy(report => report.Key)
            .Select(report => (report.Json, Seat: seats[report.Key])).ToList();
        var moved = latest.FindAll(move => move.Seat.ProgressJson != move.Json && !move.Seat.Collected);
        if (moved.Count > 0)
        {
            var now = clock.UtcNow();
            await using var transaction = await db.Database.BeginTransactionAsync();
            foreach (var (json, seat) in moved.OrderBy(move => move.Seat.Id))
            {
                await db.Database.ExecuteSqlAsync(
                    $"""UPDATE "Seats" SET "ProgressJson" = {json}, "ProgressUtc" = {now} WHERE "Id" = {seat.Id}""");
            }

            await transaction.CommitAsync();
        }

        var topics = latest.Select(move => LabTopics.Draft(move.Seat.Id))
            .Concat(moved.Select(move => LabTopics.Board(move.Seat.LabId)).Distinct());
        foreach (var topic in topics)
            events.Tell(topic);
        batch.ForEach(pending => pending.Done.TrySetResult(seats.ContainsKey(pending.Request.Key)));
    }

    internal sealed record Report(CurrentUser User, Guid LabId, string Json)
    {
        public (Guid LabId, Guid UserId, string? Stamp) Key => (LabId, User.Id, User.Stamp);
    }
}
