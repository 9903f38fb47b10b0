using System.Data.Common;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.People;

/// <param name="Session">Null if the account has a second factor and its code is still to come.</param>
/// <param name="TellOfReset">Someone reset the password lately, and this browser has not signed in since.</param>
public sealed record SessionStart(User User, Session? Session, bool TellOfReset = false);

/// <summary>Starts, keeps and ends sessions, however the person proved who they are.</summary>
public sealed class SessionService(IDbContextFactory<WebDimDb> databases, AuditTrail audit, TimeProvider clock, LiveEvents events)
{
    /// <summary>Past this many, a new session ends the one that has been idle longest.</summary>
    public const int MostPerUser = 20;

    public const int ResetToldDays = 30;

    private static readonly TimeSpan SeenStep = TimeSpan.FromMinutes(5);

    /// <summary>The caller has checked who the person is.</summary>
    /// <param name="codeChecked">The caller has checked the second factor too.</param>
    public async Task<SessionStart> StartAsync(Identified person, SigningBrowser browser, bool remember, bool codeChecked = false)
    {
        await using var db = await databases.CreateDbContextAsync();
        var user = await db.Users.Include(user => user.PasswordIssue).SingleOrDefaultAsync(user => user.Id == person.UserId);
        if (user is not { Blocked: false })
        {
            var visitor = CurrentUser.Anonymous with { Address = browser.Address };
            await audit.WriteAsync(visitor, AuditAction.SignInFailed, user?.Id, detail: "blocked");
            throw new RefusedException("account.blocked");
        }

        if (user.TwoFactorEnabled && !codeChecked)
            return new SessionStart(user, null);

        // Whoever issued a one-time password knows it, and the owner has no more need of it.
        if (person.Method != SignInMethod.Password && user.MustChangePassword)
            ExternalAccounts.Claim(user);
        user.SignsInElsewhere |= person.Method != SignInMethod.Password;

        var now = clock.UtcNow();
        var browserKey = browser.KeyFor(user.UserName!);
        var tellOfReset = user is { MustChangePassword: false, PasswordIssue: { IsReset: true } issue }
            && issue.IssuedUtc > now.AddDays(-ResetToldDays)
            && !await db.Set<KnownBrowser>().AnyAsync(known => known.Id == browserKey && known.SeenUtc >= issue.IssuedUtc);
        var session = new Session
        {
            UserId = user.Id,
            Stamp = user.SecurityStamp!,
            Method = person.Method,
            Remembered = remember,
            StartedUtc = now,
            SeenUtc = now,
            EndsUtc = Session.IdleEnd(remember, now),
            Address = browser.Address,
            Browser = browser.Browser,
        };
        user.LastSignInUtc = now;
        db.Add(session);
        var actor = CurrentUser.Of(user) with { Address = browser.Address };
        audit.Add(db, actor, AuditAction.SignedIn, detail: person.Method.ToString());

        await using var transaction = await db.Database.BeginTransactionAsync();
        await db.Set<Session>().Where(other => other.UserId == user.Id).OrderByDescending(other => other.SeenUtc)
            .Skip(MostPerUser - 1).ExecuteDeleteAsync();
        await KnownBrowser.RememberAsync(db, browserKey, user.Id, now);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return new SessionStart(user, session, tellOfReset);
    }

    /// <summary>
    /// A launch from the LMS in a browser that is already signed in as the same person. Their session and open pages go on.
    /// </summary>
    /// <returns>False if the launch must start a session after all.</returns>
    public async Task<bool> ResumeFromLmsAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.OwnAsync(db);
        if (account.MustChangePassword)
            return false;
        account.SignsInElsewhere = true;
        await db.SaveChangesAsync();
        return true;
    }

    /// <summary>
    /// Whether the user's session still holds. If it does, it is no longer idle; if its time is up, it is ended.
    /// </summary>
    public async Task<bool> KeepAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        var own = db.Set<Session>().Where(session => session.Id == user.SessionId);
        var session = await own.AsNoTracking()
            .Where(_ => db.Users.Any(account => account.Id == user.Id && account.SecurityStamp == user.Stamp && !account.Blocked))
            .SingleOrDefaultAsync();
        if (session is null)
            return false;

        var now = clock.UtcNow();
        if (session.EndsUtc <= now)
        {
            await own.ExecuteDeleteAsync();
            return false;
        }

        if (now - session.SeenUtc >= SeenStep)
            await TouchAsync(own, session, now);
        return true;
    }

    /// <summary>Keeps the asker's own session after a change to the account that ends the others.</summary>
    /// <param name="changed">The account, as the service that changed it for this user returned it.</param>
    public async Task<Session> CarryOverAsync(CurrentUser user, User changed)
    {
        await using var db = await databases.CreateDbContextAsync();
        var session = await db.Set<Session>()
            .SingleOrDefaultAsync(session => session.Id == user.SessionId && session.UserId == changed.Id
                && session.Stamp == user.Stamp)
            ?? throw new DeniedException("shell.signed-out");
        session.Stamp = changed.SecurityStamp!;
        await db.SaveChangesAsync();
        events.SignInsEnded(user.Id);
        return session;
    }

    /// <summary>The user's own, the latest used first.</summary>
    public async Task<IReadOnlyList<Session>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var now = clock.UtcNow();
        return await db.Set<Session>().AsNoTracking()
            .Where(session => session.UserId == user.Id && session.Stamp == user.Stamp && session.EndsUtc > now)
            .OrderByDescending(session => session.SeenUtc)
            .ToListAsync();
    }

    /// <summary>Ends one of the user's other sessions, or all of them if <paramref name="sessionId"/> is null.</summary>
    public async Task EndOthersAsync(CurrentUser user, Guid? sessionId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var ended = await db.Set<Session>()
            .Where(session => session.UserId == user.Id && session.Id != user.SessionId
                && (sessionId == null || session.Id == sessionId))
            .ExecuteDeleteAsync();
        if (ended > 0)
            await TellAsync(user, AuditAction.SessionsEnded);
    }

    /// <summary>Ends the session that asks. For a visitor it does nothing.</summary>
    public async Task SignOutAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        if (await db.Set<Session>().Where(session => session.Id == user.SessionId).ExecuteDeleteAsync() > 0)
            await TellAsync(user, AuditAction.SignedOut);
    }

    private static async Task TouchAsync(IQueryable<Session> own, Session session, DateTime now)
    {
        var idleEnd = Session.IdleEnd(session.Remembered, now);
        var ends = idleEnd < session.LatestEndUtc ? idleEnd : session.LatestEndUtc;
        try
        {
            await own.ExecuteUpdateAsync(
                set => set.SetProperty(stored => stored.SeenUtc, now).SetProperty(stored => stored.EndsUtc, ends));
        }
        catch (DbException)
        {
            // Pages can still be read while the disk is full. The next request tries again.
        }
    }

    private async Task TellAsync(CurrentUser user, AuditAction action)
    {
        events.SignInsEnded(user.Id);
        await audit.WriteAsync(user, action);
    }
}
