using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>Stores drafts, each for its own student only, and each over the version that it names.</summary>
/// <remarks>
/// SQLite has one writer and waits for the disk at every commit, so there the drafts of a whole class share one.
/// PostgreSQL takes them side by side, and a draft whose row is locked then holds up no other.
/// </remarks>
internal sealed class DraftWriter(IDbContextFactory<WebDimDb> databases, TimeProvider clock, bool shareCommits)
    : Batcher<DraftWriter.Draft, SaveResult?>(TimeSpan.FromMilliseconds(100))
{
    /// <returns>Null if the work is not the user's, or their sign-in no longer holds.</returns>
    public Task<SaveResult?> SaveAsync(CurrentUser user, Guid workId, int version, string json)
    {
        var draft = new Draft(user, workId, version, json, clock.UtcNow());
        return shareCommits ? JoinAsync(draft) : GoAloneAsync(draft);
    }

    protected override async Task ServeAsync(List<Pending<Draft, SaveResult?>> batch)
    {
        await using var db = await databases.CreateDbContextAsync();
        var drafts = batch.ConvertAll(pending => pending.Request);
        var admitted = await CurrentUser.AdmittedAsync(db, drafts.ConvertAll(draft => draft.User));
        var workIds = drafts.ConvertAll(draft => draft.WorkId);
        var owners = await (
            from work in db.Works
            join student in db.Enrolments on work.EnrolmentId equals student.Id
            where EF.Parameter(workIds).Contains(work.Id) && !student.Removed
            select new { work.Id, student.UserId }).ToDictionaryAsync(work => work.Id, work => work.UserId);

        List<SaveResult?> results = [];
        await using var transaction = await db.Database.BeginTransactionAsync();
        foreach (var draft in drafts)
        {
            var isOwn = admitted.Contains(draft.User) && owners.GetValueOrDefault(draft.WorkId) == draft.User.Id;
            results.Add(isOwn ? await UpdateAsync(db, draft) : null);
        }

        await transaction.CommitAsync();
        foreach (var (pending, result) in batch.Zip(results))
            pending.Done.SetResult(result);
    }

    private static async Task<SaveResult?> UpdateAsync(WebDimDb db, Draft draft)
    {
        // Plain SQL, because translating the same update for each keystroke of a class costs more than running it.
        var saved = await db.Database.ExecuteSqlAsync($"""
            UPDATE "Works" SET "DraftJson" = {draft.Json}, "DraftVersion" = "DraftVersion" + 1, "DraftSavedUtc" = {draft.SavedUtc}
            WHERE "Id" = {draft.WorkId} AND "DraftVersion" = {draft.Version}
            """);
        if (saved == 1)
            return new(true, draft.Version + 1);
        var stored = await db.Works.Where(work => work.Id == draft.WorkId)
            .Select(work => (int?)work.DraftVersion).SingleOrDefaultAsync();
        return stored is { } version ? new(false, version) : null;
    }

    internal sealed record Draft(CurrentUser User, Guid WorkId, int Version, string Json, DateTime SavedUtc);
}
