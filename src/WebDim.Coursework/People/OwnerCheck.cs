using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>Checks that whoever sits at a signed-in browser owns the account, before a change to how it signs in.</summary>
public sealed class OwnerCheck(IPasswordHasher<User> hasher, TimeProvider clock)
{
    /// <summary>An account with no password proves itself by a sign-in that is no older than this.</summary>
    public const int FreshMinutes = 15;

    internal async Task RequireAsync(WebDimDb db, CurrentUser asker, User account, string? password)
    {
        if (account.PasswordHash is not null)
        {
            if (!await KnowsAsync(db, asker, account.PasswordHash, password))
                throw new RefusedException("account.wrong-current-password");
            return;
        }

        var fresh = clock.UtcNow().AddMinutes(-FreshMinutes);
        if (!await db.Set<Session>().AnyAsync(session => session.Id == asker.SessionId && session.StartedUtc >= fresh))
            throw new RefusedException("account.sign-in-again", FreshMinutes);
    }

    /// <summary>Guesses are limited as they are at the sign-in page.</summary>
    internal async Task<bool> KnowsAsync(WebDimDb db, CurrentUser asker, string? hash, string? password)
    {
        // Each hash has its own count, or a right guess at a known password would clear the wrong guesses at another.
        var key = $"owner\n{asker.Id}\n{hash}";
        if (!await GuessCount.AdmitAsync(db, key, AccountRules.LockoutMinutes, clock.UtcNow()))
            throw new RefusedException("account.too-many-tries", AccountRules.LockoutMinutes);
        if (hash is null || hasher.VerifyHashedPassword(new User(), hash, password ?? "") == PasswordVerificationResult.Failed)
            return false;
        await GuessCount.ClearAsync(db, key);
        return true;
    }
}
