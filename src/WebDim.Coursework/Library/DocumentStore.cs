using System.Text;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Domain;

namespace WebDim.Coursework.Library;

/// <summary>"My documents". A user reaches only their own, less those that a teacher's reset of their password has sealed.</summary>
/// <remarks>The quota refuses only growth, so someone who is over it can still open, shrink and delete their documents.</remarks>
public sealed class DocumentStore(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, Database database, DocumentQuota? quota = null)
{
    public const int MostPerUser = 2000;

    private readonly DocumentSaver saver =
        new(databases, clock, quota ?? DocumentQuota.Usual, shareCommits: database is SqliteDatabase);

    private DocumentQuota Quota { get; } = quota ?? DocumentQuota.Usual;

    public async Task<StoredDocument> CreateAsync(CurrentUser user, string kind, string title, string json)
    {
        var bytes = CheckSize(json);
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        if (await db.Documents.CountAsync(document => document.OwnerId == user.Id) >= MostPerUser)
            throw new RefusedException("library.too-many", MostPerUser);
        Quota.Check(await SizesAsync(db, account), growth: bytes);
        var created = new StoredDocument
        {
            Id = Guid.NewGuid(),
            OwnerId = user.Id,
            Kind = kind,
            Title = Typed.Line(title, StoredDocument.TitleLength),
            Json = json,
            Version = 1,
            UpdatedUtc = clock.UtcNow(),
        };
        db.Documents.Add(created);
        await db.SaveChangesAsync();
        return created;
    }

    /// <summary>Null if there is no such document, or it is another's.</summary>
    public async Task<StoredDocument?> LoadAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await (await OwnAsync(db, user)).AsNoTracking().SingleOrDefaultAsync(document => document.Id == id);
    }

    /// <summary>Saves over <paramref name="version"/> only, so that a stale tab never overwrites a newer one's work.</summary>
    public async Task<SaveResult> SaveAsync(CurrentUser user, Guid id, int version, string title, string json)
    {
        var line = Typed.Line(title, StoredDocument.TitleLength);
        return await saver.SaveAsync(new Revision(user, id, version, line, json, CheckSize(json)));
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<DocumentSummary>> ListAsync(CurrentUser user, string search = "")
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        var sizes = (await SizesAsync(db, account)).ToDictionary(size => size.Id, size => size.Bytes);
        var all = await Own(db, account)
            .OrderByDescending(document => document.UpdatedUtc)
            .Select(document => new DocumentSummary(document.Id, document.Kind, document.Title, document.UpdatedUtc))
            .ToListAsync();
        var found = all.Where(document => Typed.Matches(document.Title, search));
        return [.. found.Select(document => document with { Bytes = sizes.GetValueOrDefault(document.Id) })];
    }

    /// <summary>Sealed documents do not count, since the user cannot delete them.</summary>
    public async Task<DocumentUsage> UsageAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        return Quota.UsageOf(await SizesAsync(db, await user.RequireAsync(db)));
    }

    /// <summary>How many of the user's documents are sealed, and so in no list.</summary>
    public async Task<int> SealedCountAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await IssuedPasswords.SealedCountAsync(db, await user.RequireAsync(db));
    }

    public async Task<StoredDocument> DuplicateAsync(CurrentUser user, Guid id, string title)
    {
        var original = await LoadAsync(user, id) ?? throw new DeniedException("library.gone");
        return await CreateAsync(user, original.Kind, title, DocumentTitle.Replace(original.Json, title));
    }

    public async Task DeleteAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        await (await OwnAsync(db, user)).Where(document => document.Id == id).ExecuteDeleteAsync();
    }

    private static async Task<IQueryable<StoredDocument>> OwnAsync(WebDimDb db, CurrentUser user) =>
        Own(db, await user.RequireAsync(db));

    private static IQueryable<StoredDocument> Own(WebDimDb db, User account)
    {
        var own = db.Documents.Where(document => document.OwnerId == account.Id);
        return account.SealedUtc is { } sealedUtc ? own.Where(document => document.UpdatedUtc > sealedUtc) : own;
    }

    private static Task<List<DocumentSize>> SizesAsync(WebDimDb db, User account) => DocumentSize.AllOfAsync(db, [account.Id]);

    private static int CheckSize(string json)
    {
        var bytes = Encoding.UTF8.GetByteCount(json);
        return bytes <= Limits.DocumentBytes
            ? bytes
            : throw new RefusedException("library.too-large", Limits.DocumentBytes >> 20);
    }
}
