using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Links;

/// <param name="HasPassword">Without one, the link may be the only way into the account.</param>
public sealed record LinkedPlatform(Guid PlatformId, string Name, string Subject, bool HasPassword);

/// <summary>The platforms whose launches open a person's account.</summary>
public sealed class AccountLinkService(IDbContextFactory<WebDimDb> databases, AuditTrail audit)
{
    public async Task<IReadOnlyList<LinkedPlatform>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        return await db.Set<AccountLink>().Where(link => link.UserId == user.Id).OrderBy(link => link.Platform.Name)
            .Select(link => new LinkedPlatform(link.PlatformId, link.Platform.Name, link.Subject, link.User.PasswordHash != null))
            .ToListAsync();
    }

    /// <summary>The next launch asks again which account is theirs. Their grades go on, so this freezes none.</summary>
    public async Task UnlinkAsync(CurrentUser user, Guid platformId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        var link = await db.Set<AccountLink>().Include(link => link.Platform)
            .SingleOrDefaultAsync(link => link.UserId == account.Id && link.PlatformId == platformId);
        if (link is null)
            return;
        db.Remove(link);
        audit.Add(db, user, AuditAction.AccountUnlinked, user.Id, detail: link.Platform.Name);
        await db.SaveChangesAsync();
    }
}
