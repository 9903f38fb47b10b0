using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.People.External;

/// <param name="Kind">"oidc" or "ldap".</param>
/// <param name="Login">What the person knows the outside account by.</param>
/// <param name="Works">False once the administrator has turned that source off, or set another.</param>
public sealed record AccountLink(string Provider, string Kind, string Login, bool Works);

/// <summary>Ties a person's outside accounts to their own here, and unties them.</summary>
public sealed class LinkService(IDbContextFactory<WebDimDb> databases, OwnerCheck owner, AuditTrail audit, LiveEvents events)
{
    public async Task<IReadOnlyList<AccountLink>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        return await LinksAsync(db, user.Id);
    }

    /// <summary>False if the account has no password, or if its owner signed in after the outside account was proved.</summary>
    public async Task<bool> AsksPasswordAsync(CurrentUser user, DateTime provedUtc)
    {
        await using var db = await databases.CreateDbContextAsync();
        return (await user.RequireAsync(db)).PasswordHash is not null && !await SignedInSinceAsync(db, user, provedUtc);
    }

    /// <param name="provedUtc">When the person proved that <paramref name="identity"/> is theirs.</param>
    /// <param name="password">The account's own, if <see cref="AsksPasswordAsync"/>.</param>
    public async Task LinkAsync(CurrentUser user, ExternalIdentity identity, DateTime provedUtc, string? password)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        if (!await SignedInSinceAsync(db, user, provedUtc))
            await owner.RequireAsync(db, user, account, password);
        await SourceOfAsync(db, identity);
        var holder = await HolderAsync(db, identity);
        if (holder == user.Id)
            return;
        if (holder is not null)
            throw new RefusedException("external.linked-elsewhere", identity.Login);
        if (await db.UserLogins.AnyAsync(login => login.UserId == user.Id && login.LoginProvider == identity.Provider))
            throw new RefusedException("external.unlink-first");
        Add(db, user.Id, identity);
        audit.Add(db, user, AuditAction.AccountLinked, detail: identity.Method.ToString());
        await db.SaveChangesAsync();
    }

    /// <summary>Also ends the person's other sessions that began through that source.</summary>
    public async Task UnlinkAsync(CurrentUser user, string provider, string? password)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        var links = await LinksAsync(db, user.Id);
        var link = links.Find(link => link.Provider == provider) ?? throw new DeniedException();
        if (account.PasswordHash is null && link.Works && links.Count(other => other.Works) == 1)
            throw new RefusedException("external.last-way-in");
        await owner.RequireAsync(db, user, account, password);

        var method = link.Kind == "ldap" ? SignInMethod.Ldap : SignInMethod.Oidc;
        db.RemoveRange(db.UserLogins.Where(login => login.UserId == user.Id && login.LoginProvider == provider));
        db.RemoveRange(
            db.Set<Session>().Where(other => other.UserId == user.Id && other.Method == method && other.Id != user.SessionId));
        audit.Add(db, user, AuditAction.AccountUnlinked, detail: method.ToString());
        await db.SaveChangesAsync();
        events.SignInsEnded(user.Id);
    }

    /// <summary>The account that the identity is linked to; null if none.</summary>
    internal static Task<Guid?> HolderAsync(WebDimDb db, ExternalIdentity identity) => db.UserLogins
        .Where(login => login.LoginProvider == identity.Provider && login.ProviderKey == identity.Subject)
        .Select(login => (Guid?)login.UserId)
        .SingleOrDefaultAsync();

    /// <exception cref="RefusedException">The source has been turned off since the identity was proved.</exception>
    internal static async Task<SourceSettings> SourceOfAsync(WebDimDb db, ExternalIdentity identity) =>
        (await SignInSources.EnabledAsync(db)).Find(source => source.Provider == identity.Provider)
        ?? throw new RefusedException("external.fault.Off");

    internal static void Add(WebDimDb db, Guid userId, ExternalIdentity identity) => db.UserLogins.Add(new IdentityUserLogin<Guid>
    {
        LoginProvider = identity.Provider,
        ProviderKey = identity.Subject,
        ProviderDisplayName = identity.Login,
        UserId = userId,
    });

    private static Task<bool> SignedInSinceAsync(WebDimDb db, CurrentUser user, DateTime time) =>
        db.Set<Session>().AnyAsync(session => session.Id == user.SessionId && session.StartedUtc > time);

    private static async Task<List<AccountLink>> LinksAsync(WebDimDb db, Guid userId)
    {
        var working = (await SignInSources.EnabledAsync(db)).Select(source => source.Provider).ToHashSet();
        var logins = await db.UserLogins.AsNoTracking().Where(login => login.UserId == userId).ToListAsync();
        return
        [
            .. from login in logins
               let kind = ExternalIdentity.KindOf(login.LoginProvider)
               where kind is "oidc" or "ldap"
               select new AccountLink(
                   login.LoginProvider, kind, login.ProviderDisplayName ?? "", working.Contains(login.LoginProvider)),
        ];
    }
}
