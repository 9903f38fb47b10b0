using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

public sealed record NewAccount(string? FullName, string? UserName, string? Email, string? Password);

/// <summary>A person's own account. It shares one request's context with Identity, so it is for static pages, not circuits.</summary>
public sealed class AccountService(
    UserManager<User> users, WebDimDb db, InvitationService invitations, OwnerCheck owner, AuditTrail audit, TimeProvider clock)
{
    public async Task<bool> IsRegistrationOpenAsync() => !(await SiteSettings.LoadAsync(db)).RegistrationClosed;

    /// <param name="invitation">A token that grants a role; without one the account is a student's.</param>
    public async Task<User> RegisterAsync(NewAccount account, string? invitation = null)
    {
        if (invitation is null && !await IsRegistrationOpenAsync())
            throw new RefusedException("account.registration-closed");
        var user = new User
        {
            Id = Guid.NewGuid(),
            FullName = AccountRules.FullName(account.FullName),
            UserName = AccountRules.UserName(account.UserName),
            Email = AccountRules.Email(account.Email),
            CreatedUtc = clock.UtcNow(),
        };

        // Hashing is slow, so it comes before the transaction takes the database's write lock.
        user.PasswordHash = users.PasswordHasher.HashPassword(user, AccountRules.Password(account.Password, user.UserName));
        await using var transaction = await db.Database.BeginTransactionAsync();
        if (invitation is not null)
            user.Role = await invitations.RedeemAsync(db, invitation);
        if (!(await users.CreateAsync(user)).Succeeded)
            throw new RefusedException("account.user-name-taken", user.UserName);
        audit.Add(db, CurrentUser.Of(user), AuditAction.AccountCreated, user.Id, detail: user.Role.ToString());
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return user;
    }

    /// <summary>Raises an existing account to the invitation's role.</summary>
    public async Task<User> AcceptAsync(CurrentUser asker, string invitation)
    {
        var user = await OwnAsync(asker);
        await using var transaction = await db.Database.BeginTransactionAsync();
        var role = await invitations.RedeemAsync(db, invitation);
        if (role <= user.Role)
            throw new RefusedException("account.role-held");
        user.Role = role;
        audit.Add(db, asker, AuditAction.RoleChanged, user.Id, detail: role.ToString());
        Check(await users.UpdateSecurityStampAsync(user));
        await transaction.CommitAsync();
        return user;
    }

    public Task<User> OwnAsync(CurrentUser asker) => asker.OwnAsync(db);

    /// <summary>Refuses unless the asker knows the account's password or, where it has none, has only just signed in.</summary>
    public async Task ConfirmOwnerAsync(CurrentUser asker, string? password) =>
        await owner.RequireAsync(db, asker, await OwnAsync(asker), password);

    /// <summary>Who last gave the account a password; null if nobody has.</summary>
    public async Task<IssueNotice?> IssueAsync(CurrentUser asker)
    {
        await OwnAsync(asker);
        var issue = await db.Set<PasswordIssue>().AsNoTracking().Include(issue => issue.Issuer)
            .SingleOrDefaultAsync(issue => issue.UserId == asker.Id);
        return issue is null ? null : IssueNotice.Of(issue);
    }

    /// <summary>Only the owner knows the password from before the reset.</summary>
    public async Task UnsealAsync(CurrentUser asker, string? formerPassword)
    {
        var user = await OwnAsync(asker);
        var issue = await db.Set<PasswordIssue>().FindAsync(user.Id);
        if (!await owner.KnowsAsync(db, asker, issue?.FormerHash, formerPassword))
            throw new RefusedException("account.wrong-former-password");
        user.SealedUtc = null;
        issue!.FormerHash = null;
        audit.Add(db, asker, AuditAction.DocumentsUnsealed, user.Id);
        await db.SaveChangesAsync();
    }

    public async Task<User> UpdateProfileAsync(CurrentUser asker, string? fullName, string? email)
    {
        var user = await OwnAsync(asker);
        var name = AccountRules.FullName(fullName);
        user.Email = AccountRules.Email(email);
        user.FullName = name;
        audit.Add(db, asker, AuditAction.ProfileChanged, user.Id);
        Check(await users.UpdateAsync(user));
        return user;
    }

    /// <summary>
    /// Ends the account's other sessions. A one-time password is not asked for again: it was typed a moment ago.
    /// </summary>
    public async Task<User> ChangePasswordAsync(CurrentUser asker, string? current, string? chosen)
    {
        var user = await OwnAsync(asker);
        if (user.PasswordHash is null)
            throw new RefusedException("account.no-password");
        var password = AccountRules.Password(chosen, user.UserName!);
        if (!user.MustChangePassword)
            await owner.RequireAsync(db, asker, user, current);
        if (users.PasswordHasher.VerifyHashedPassword(user, user.PasswordHash, password) != PasswordVerificationResult.Failed)
            throw new RefusedException("account.same-password");
        user.PasswordHash = users.PasswordHasher.HashPassword(user, password);
        user.MustChangePassword = false;
        user.OneTimeEndsUtc = null;
        audit.Add(db, asker, AuditAction.PasswordChanged, user.Id);
        Check(await users.UpdateSecurityStampAsync(user));
        return user;
    }

    private static void Check(IdentityResult result)
    {
        if (!result.Succeeded)
            throw new RefusedException("account.changed-meanwhile");
    }
}
