using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>Whose password it was, and who knew it.</summary>
/// <param name="Page">Set, in place of an account, where a directory knows someone who has none yet.</param>
public sealed record Identified(Guid UserId, SignInMethod Method, string? Page = null);

/// <summary>Checks a user name and a password, and slows whoever guesses at them.</summary>
public sealed class SignInService(
    IDbContextFactory<WebDimDb> databases,
    IPasswordHasher<User> hasher,
    IEnumerable<IPasswordDirectory> directories,
    AuditTrail audit,
    TimeProvider clock)
{
    /// <summary>Checked where there is no account, so that the time taken does not tell.</summary>
    private readonly Lazy<string> decoy = new(() => hasher.HashPassword(new User(), Secrets.Token()));

    /// <summary>Uses up a one-time password. It starts no session.</summary>
    /// <remarks>
    /// All the browsers that have never signed in under the name share one count of wrong guesses, and each that has keeps its
    /// own.
    /// A name that no account has is counted alike.
    /// </remarks>
    /// <exception cref="RefusedException">The password is wrong or spent, or there have been too many wrong ones.</exception>
    public async Task<Identified> CheckPasswordAsync(string userName, string password, SigningBrowser browser)
    {
        await using var db = await databases.CreateDbContextAsync();
        var name = AccountRules.Normalized(userName);
        var user = await db.Users.AsNoTracking().Include(user => user.PasswordIssue!.Issuer)
            .SingleOrDefaultAsync(user => user.NormalizedUserName == name);
        var guesses = await AdmitAsync(db, userName, user, browser);
        var identified = await CheckOwnAsync(db, user, password, browser) ?? await AskDirectoriesAsync(userName.Trim(), password);
        if (identified is null)
            throw await FailAsync(user, browser, "wrong-password", await PasswordQueue.RunAsync(() => WhyWrong(user, password)));

        // A directory's right password for a name clears nothing for another person's account of that name.
        if (user is null || identified.UserId == user.Id)
            await GuessCount.ClearAsync(db, guesses);
        if (user is null && identified.Page is null)
            await KnownBrowser.RememberAsync(db, browser.KeyFor(userName), identified.UserId, clock.UtcNow());
        return identified;
    }

    /// <summary>
    /// Runs the caller's own check of a password for a name, such as a directory's, under the same limit of guesses.
    /// </summary>
    /// <param name="check">Gives null for a wrong password.</param>
    /// <exception cref="RefusedException">The password is wrong, or there have been too many wrong ones.</exception>
    public async Task<T> LimitAsync<T>(string userName, SigningBrowser browser, Func<Task<T?>> check)
        where T : class
    {
        await using var db = await databases.CreateDbContextAsync();
        var guesses = await AdmitAsync(db, userName, null, browser);
        var found = await check()
            ?? throw await FailAsync(null, browser, "wrong-password", new RefusedException("account.wrong-password"));
        await GuessCount.ClearAsync(db, guesses);
        return found;
    }

    /// <returns>The key of the count that this try was added to.</returns>
    private async Task<string> AdmitAsync(WebDimDb db, string userName, User? user, SigningBrowser browser)
    {
        var browserKey = browser.KeyFor(userName);
        var isKnown = await db.Set<KnownBrowser>().AnyAsync(known => known.Id == browserKey);

        // The stamp is a part of the key, so a reset of the password lifts a lock.
        var guesses = $"password\n{(isKnown ? browserKey : AccountRules.Normalized(userName))}\n{user?.SecurityStamp}";
        if (await GuessCount.AdmitAsync(db, guesses, AccountRules.LockoutMinutes, clock.UtcNow()))
            return guesses;
        audit.LogOnly(AuditAction.SignInFailed, user?.Id, browser.Address, "locked");
        throw new RefusedException("account.locked-out", AccountRules.LockoutMinutes);
    }

    private async Task<Identified?> CheckOwnAsync(WebDimDb db, User? user, string password, SigningBrowser browser)
    {
        var result = await PasswordQueue.RunAsync(() =>
            hasher.VerifyHashedPassword(user ?? new User(), user?.PasswordHash ?? decoy.Value, password));
        if (result == PasswordVerificationResult.Failed || user is not { Blocked: false })
            return null;

        var unchanged = db.Users.Where(stored => stored.Id == user.Id && stored.PasswordHash == user.PasswordHash);
        if (user.MustChangePassword)
        {
            if (user.PasswordIssue is { } issue && await IssuedPasswords.OpensTooMuchAsync(db, issue))
                throw await FailAsync(user, browser, "spent-password", new RefusedException("account.one-time-withdrawn"));

            // The end goes into the past, so that a server whose clock is behind finds the password spent too.
            var now = clock.UtcNow();
            var spent = await unchanged.Where(stored => stored.OneTimeEndsUtc == null || stored.OneTimeEndsUtc > now)
                .ExecuteUpdateAsync(set => set.SetProperty(stored => stored.OneTimeEndsUtc, DateTime.UnixEpoch));
            if (spent == 0)
                throw await FailAsync(user, browser, "spent-password", new RefusedException("account.one-time-spent"));
        }
        else if (result == PasswordVerificationResult.SuccessRehashNeeded)
        {
            var stronger = await PasswordQueue.RunAsync(() => hasher.HashPassword(user, password));
            await unchanged.ExecuteUpdateAsync(set => set.SetProperty(stored => stored.PasswordHash, stronger));
        }

        return new Identified(user.Id, SignInMethod.Password);
    }

    private async Task<Identified?> AskDirectoriesAsync(string userName, string password)
    {
        foreach (var directory in directories)
        {
            if (await directory.SignInAsync(userName, password) is { } answer)
                return new Identified(answer.UserId ?? Guid.Empty, SignInMethod.Ldap, answer.UserId is null ? answer.Page : null);
        }

        return null;
    }

    private RefusedException WhyWrong(User? user, string password)
    {
        if (user?.PasswordIssue is { FormerHash: { } former } issue
            && hasher.VerifyHashedPassword(user, former, password) != PasswordVerificationResult.Failed)
        {
            return new PasswordWasResetException(IssueNotice.Of(issue));
        }

        return new RefusedException("account.wrong-password");
    }

    /// <summary>What was typed as the name is not recorded: it is often a password.</summary>
    private async Task<RefusedException> FailAsync(User? user, SigningBrowser browser, string detail, RefusedException refusal)
    {
        if (user is null)
        {
            audit.LogOnly(AuditAction.SignInFailed, null, browser.Address, detail);
        }
        else
        {
            await audit.WriteAsync(
                CurrentUser.Anonymous with { Address = browser.Address }, AuditAction.SignInFailed, user.Id, detail: detail);
        }

        return refusal;
    }
}
