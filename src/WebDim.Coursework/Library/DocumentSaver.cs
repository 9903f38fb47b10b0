using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Library;

/// <param name="Version">The one that it replaces.</param>
/// <param name="Bytes">Of <paramref name="Json"/>, as UTF-8.</param>
internal sealed record Revision(CurrentUser User, Guid Id, int Version, string Title, string Json, int Bytes);

/// <summary>Stores edits of documents, each for its owner only, within their quota, and over the version that it names.</summary>
/// <param name="shareCommits">For SQLite, which has one writer and waits for the disk at every commit.</param>
internal sealed class DocumentSaver(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, DocumentQuota quota, bool shareCommits)
    : Batcher<Revision, SaveResult>(TimeSpan.FromMilliseconds(100))
{
    public Task<SaveResult> SaveAsync(Revision revision) => shareCommits ? JoinAsync(revision) : GoAloneAsync(revision);

    protected override async Task ServeAsync(List<Pending<Revision, SaveResult>> batch)
    {
        await using var db = await databases.CreateDbContextAsync();
        var users = batch.ConvertAll(pending => pending.Request.User);
        var admitted = await CurrentUser.AdmittedAsync(db, users);

        List<(Pending<Revision, SaveResult> Pending, SaveResult Result)> results = [];
        await using var transaction = await db.Database.BeginTransactionAsync();
        var sizes = await DocumentSize.AllOfAsync(db, users.ConvertAll(user => user.Id));
        foreach (var pending in batch)
        {
            try
            {
                // One who was not admitted is told the reason.
                if (!admitted.Contains(pending.Request.User))
                    await pending.Request.User.RequireAsync(db);
                results.Add((pending, await UpdateAsync(db, pending.Request, sizes)));
            }
            catch (RefusedException refused)
            {
                pending.Done.SetException(refused);
            }
        }

        await transaction.CommitAsync();
        foreach (var (pending, result) in results)
            pending.Done.SetResult(result);
    }

    /// <param name="sizes">Of the batch's owners' documents. It is kept up to date for the edits that follow.</param>
    private async Task<SaveResult> UpdateAsync(WebDimDb db, Revision edit, List<DocumentSize> sizes)
    {
        var own = sizes.FindAll(size => size.OwnerId == edit.User.Id);
        var before = own.Find(size => size.Id == edit.Id) ?? throw new DeniedException("library.gone");
        if (before.Version != edit.Version)
            return new(false, before.Version);
        quota.Check(own, growth: edit.Bytes - before.Bytes);

        // Plain SQL, because translating the same update for each keystroke of a class costs more than running it.
        var saved = await db.Database.ExecuteSqlAsync($"""
            UPDATE "Documents"
            SET "Title" = {edit.Title}, "Json" = {edit.Json}, "Version" = "Version" + 1, "UpdatedUtc" = {clock.UtcNow()}
            WHERE "Id" = {edit.Id} AND "Version" = {edit.Version}
            """);
        if (saved == 0)
        {
            var versions = db.Documents.Where(document => document.Id == edit.Id).Select(document => (int?)document.Version);
            return new(false, await versions.SingleOrDefaultAsync() ?? throw new DeniedException("library.gone"));
        }

        sizes[sizes.IndexOf(before)] = before with { Version = edit.Version + 1, Bytes = edit.Bytes };
        return new(true, edit.Version + 1);
    }
}
