using System.Text;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Domain;

namespace WebDim.Coursework.Library;

/// <summary>"My documents". A user reaches only their own, less those that a teacher's reset of their password has sealed.</summary>
public sealed class DocumentStore(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    public const int MostPerUser = 2000;

    public async Task<StoredDocument> CreateAsync(CurrentUser user, string kind, string title, string json)
    {
        CheckSize(json);
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        if (await db.Documents.CountAsync(document => document.OwnerId == user.Id) >= MostPerUser)
            throw new RefusedException("library.too-many", MostPerUser);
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
        CheckSize(json);
        await using var db = await databases.CreateDbContextAsync();
        var stored = (await OwnAsync(db, user)).Where(document => document.Id == id);
        var now = clock.UtcNow();
        var line = Typed.Line(title, StoredDocument.TitleLength);
        var saved = await stored.Where(document => document.Version == version).ExecuteUpdateAsync(set => set
            .SetProperty(document => document.Title, line)
            .SetProperty(document => document.Json, json)
            .SetProperty(document => document.Version, version + 1)
            .SetProperty(document => document.UpdatedUtc, now));
        if (saved == 1)
            return new(true, version + 1);
        return new(false, await stored.Select(document => (int?)document.Version).SingleOrDefaultAsync() ?? throw new DeniedException("library.gone"));
    }

    /// <summary>The newest first.</summary>
    public async Task<IReadOnlyList<DocumentSummary>> ListAsync(CurrentUser user, string search = "")
    {
        await using var db = await databases.CreateDbContextAsync();
        var all = await (await OwnAsync(db, user))
            .OrderByDescending(document => document.UpdatedUtc)
            .Select(document => new DocumentSummary(document.Id, document.Kind, document.Title, document.UpdatedUtc))
            .ToListAsync();
        return [.. all.Where(document => Typed.Matches(document.Title, search))];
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

    private static async Task<IQueryable<StoredDocument>> OwnAsync(WebDimDb db, CurrentUser user)
    {
        var sealedUtc = (await user.RequireAsync(db)).SealedUtc;
        var own = db.Documents.Where(document => document.OwnerId == user.Id);
        return sealedUtc is null ? own : own.Where(document => document.UpdatedUtc > sealedUtc);
    }

    private static void CheckSize(string json)
    {
        if (Encoding.UTF8.GetByteCount(json) > Limits.DocumentBytes)
            throw new RefusedException("library.too-large", Limits.DocumentBytes >> 20);
    }
}
