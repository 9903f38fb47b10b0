using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

public sealed class InvitationService(IDbContextFactory<WebDimDb> databases, AuditTrail audit, TimeProvider clock)
{
    public const int DaysValid = 14;

    /// <summary>While there is no administrator, a token that creates one; it replaces any earlier such token.</summary>
    public async Task<string?> InviteFirstAdministratorAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.Invitations.Where(invitation => invitation.Role == Role.Administrator).ExecuteDeleteAsync();
        return await db.Users.AnyAsync(user => user.Role == Role.Administrator) ? null : await AddAsync(db, Role.Administrator, "");
    }

    /// <returns>The token, which cannot be seen again.</returns>
    public async Task<string> InviteTeacherAsync(CurrentUser user, string note)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        audit.Add(db, user, AuditAction.Invited, detail: nameof(Role.Teacher));
        return await AddAsync(db, Role.Teacher, note);
    }

    public async Task<IReadOnlyList<Invitation>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var now = clock.UtcNow();
        return await db.Invitations.AsNoTracking().Where(invitation => invitation.ExpiresUtc > now).OrderBy(invitation => invitation.ExpiresUtc).ToListAsync();
    }

    public async Task RevokeAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        if (await db.Invitations.Where(invitation => invitation.Id == id).ExecuteDeleteAsync() > 0)
            await audit.WriteAsync(user, AuditAction.InvitationRevoked);
    }

    /// <summary>The role that the token grants; null if it is unknown, used or expired.</summary>
    public async Task<Role?> PeekAsync(string token)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await Valid(db, token).Select(invitation => (Role?)invitation.Role).SingleOrDefaultAsync();
    }

    /// <summary>Uses the token up, within the caller's transaction. Of two who race for it, one is refused.</summary>
    internal async Task<Role> RedeemAsync(WebDimDb db, string token)
    {
        var role = await Valid(db, token).Select(invitation => invitation.Role).SingleOrDefaultAsync();
        return await Valid(db, token).ExecuteDeleteAsync() == 1 ? role : throw new RefusedException("account.invitation-spent");
    }

    private IQueryable<Invitation> Valid(WebDimDb db, string token)
    {
        var (hash, now) = (Secrets.Hash(token), clock.UtcNow());
        return db.Invitations.Where(invitation => invitation.TokenHash == hash && invitation.ExpiresUtc > now);
    }

    private async Task<string> AddAsync(WebDimDb db, Role role, string note)
    {
        var token = Secrets.Token();
        db.Invitations.Add(new Invitation
        {
            Id = Guid.NewGuid(),
            TokenHash = Secrets.Hash(token),
            Role = role,
            Note = Typed.Line(note, User.NameLength),
            ExpiresUtc = clock.UtcNow().AddDays(DaysValid),
        });
        await db.SaveChangesAsync();
        return token;
    }
}
