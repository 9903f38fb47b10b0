using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <param name="RecoveryCodes">They cannot be seen again.</param>
public sealed record SecondFactorOn(User User, IReadOnlyList<string> RecoveryCodes);

/// <summary>A code from an authenticator app after the password, for teachers and administrators who choose it.</summary>
public sealed class SecondFactorService(
    IDbContextFactory<WebDimDb> databases, OwnerCheck owner, AuditTrail audit, TimeProvider clock)
{
    public const int RecoveryCodeCount = 8;

    /// <summary>
    /// Longer than for passwords: a code has only six digits, and only someone who has the password can cause this.
    /// </summary>
    public const int LockoutMinutes = 60;

    /// <summary>The key to enter in the app. It stays the same within one session, until it is confirmed.</summary>
    public async Task<string> OfferKeyAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await RequireOffAsync(db, user);
        var factor = await db.Set<SecondFactor>().FindAsync(user.Id) ?? db.Add(new SecondFactor { UserId = user.Id }).Entity;
        if (factor.Key.Length == 0 || factor.ShownTo != user.SessionId)
        {
            factor.Key = Totp.NewKey();
            factor.ShownTo = user.SessionId;
            await db.SaveChangesAsync();
        }

        return factor.Key;
    }

    /// <summary>Turns it on once the app gives a right code, and ends the account's other sessions.</summary>
    public async Task<SecondFactorOn> TurnOnAsync(CurrentUser user, string? password, string? code)
    {
        await using var db = await databases.CreateDbContextAsync();
        await RequireOffAsync(db, user);
        var account = await user.OwnAsync(db);
        await owner.RequireAsync(db, user, account, password);
        var factor = await db.Set<SecondFactor>().FindAsync(user.Id);
        if (factor is null || Totp.StepOf(factor.Key, Typed.Code(code ?? ""), clock.UtcNow()) is not { } step)
            throw new RefusedException("account.wrong-code");

        var codes = Enumerable.Range(0, RecoveryCodeCount).Select(_ => NewRecoveryCode()).ToList();
        db.AddRange(codes.Select(recovery => new RecoveryCode { UserId = user.Id, Hash = Secrets.Hash(Typed.Code(recovery)) }));
        factor.LastStep = step;
        account.TwoFactorEnabled = true;
        Secrets.EndSignIns(account);
        audit.Add(db, user, AuditAction.SecondFactorOn, user.Id);
        await db.SaveChangesAsync();
        return new SecondFactorOn(account, codes);
    }

    /// <summary>It takes both factors, so that a browser left signed in is not enough.</summary>
    public async Task TurnOffAsync(CurrentUser user, string? password, string? code)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.OwnAsync(db);
        await owner.RequireAsync(db, user, account, password);

        // A fresh sign-in, which is all that an account with no password shows, has just taken a code.
        if (account.PasswordHash is not null)
            await UseCodeAsync(db, user, user.Id, code);
        await SecondFactor.RemoveAsync(db, account);
        audit.Add(db, user, AuditAction.SecondFactorOff, user.Id);
        await db.SaveChangesAsync();
    }

    public async Task<int> RecoveryCodesLeftAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        return await db.Set<RecoveryCode>().CountAsync(code => code.UserId == user.Id);
    }

    /// <summary>The second step of signing in. It uses the code up, and starts no session.</summary>
    /// <param name="stamp">The account's security stamp at the first step, so that a reset meanwhile undoes that step.</param>
    /// <param name="code">From the app, or a recovery code.</param>
    public async Task CheckCodeAsync(Guid userId, string stamp, string? code, SigningBrowser browser)
    {
        await using var db = await databases.CreateDbContextAsync();
        if (!await db.Users.AnyAsync(user => user.Id == userId && user.SecurityStamp == stamp && user.TwoFactorEnabled))
            throw new RefusedException("account.code-too-late");
        await UseCodeAsync(db, CurrentUser.Anonymous with { Address = browser.Address }, userId, code);
    }

    private static string NewRecoveryCode() => string.Join('-', Enumerable.Range(0, 6).Select(_ => Secrets.Code(4)));

    private static async Task RequireOffAsync(WebDimDb db, CurrentUser user)
    {
        if ((await user.RequireAsync(db, Role.Teacher)).TwoFactorEnabled)
            throw new RefusedException("account.second-factor-is-on");
    }

    private async Task UseCodeAsync(WebDimDb db, CurrentUser asker, Guid userId, string? typed)
    {
        var factors = db.Set<SecondFactor>().Where(factor => factor.UserId == userId);
        var key = await factors.Select(factor => factor.Key).SingleOrDefaultAsync()
            ?? throw new RefusedException("account.wrong-code");
        var guesses = $"code\n{key}";
        if (!await GuessCount.AdmitAsync(db, guesses, LockoutMinutes, clock.UtcNow()))
            throw new RefusedException("account.too-many-tries", LockoutMinutes);

        var code = Typed.Code(typed ?? "");
        var hash = Secrets.Hash(code);
        var isFromApp = Totp.StepOf(key, code, clock.UtcNow()) is { } step
            && await factors.Where(factor => factor.LastStep < step)
                .ExecuteUpdateAsync(set => set.SetProperty(factor => factor.LastStep, step)) == 1;
        if (!isFromApp)
        {
            var matching = db.Set<RecoveryCode>().Where(recovery => recovery.UserId == userId && recovery.Hash == hash);
            if (await matching.ExecuteDeleteAsync() == 0)
            {
                await audit.WriteAsync(asker, AuditAction.SignInFailed, userId, detail: "wrong-code");
                throw new RefusedException("account.wrong-code");
            }

            await audit.WriteAsync(asker, AuditAction.RecoveryCodeUsed, userId);
        }

        await GuessCount.ClearAsync(db, guesses);
    }
}
