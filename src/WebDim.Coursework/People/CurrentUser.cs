using System.Security.Claims;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>Who asks, as of their sign-in. Pages may show it; services check it against the database on every call.</summary>
public sealed record CurrentUser(Guid Id, string Name, Role Role, string Stamp)
{
    public const string NameClaim = "webdim:name";
    public const string RoleClaim = "webdim:role";
    public const string StampClaim = "webdim:stamp";
    public const string SessionClaim = "webdim:session";
    public const string AddressClaim = "webdim:address";

    public static CurrentUser Anonymous { get; } = new(Guid.Empty, "", Role.Student, "");

    /// <summary>Null where the server acts for the user, with no browser.</summary>
    public Guid? SessionId { get; init; }

    /// <summary>The network address that the session was started from, for the audit trail.</summary>
    public string Address { get; init; } = "";

    public bool IsSignedIn => Id != Guid.Empty;

    public static CurrentUser Of(User user) => new(user.Id, user.FullName, user.Role, user.SecurityStamp ?? "");

    public static CurrentUser Of(ClaimsPrincipal principal) =>
        Guid.TryParse(principal.FindFirstValue(ClaimTypes.NameIdentifier), out var id) && Enum.TryParse<Role>(principal.FindFirstValue(RoleClaim), out var role)
            ? new(id, principal.FindFirstValue(NameClaim) ?? "", role, principal.FindFirstValue(StampClaim) ?? "")
            {
                SessionId = Guid.TryParse(principal.FindFirstValue(SessionClaim), out var session) ? session : null,
                Address = principal.FindFirstValue(AddressClaim) ?? "",
            }
            : Anonymous;

    /// <summary>
    /// The account as it is now; null once the session has ended, or it is blocked, or its password or role has changed.
    /// </summary>
    public async Task<User?> FindAsync(WebDimDb db) =>
        IsSignedIn ? await Account(db).AsNoTracking().SingleOrDefaultAsync() : null;

    /// <exception cref="DeniedException">The sign-in no longer holds, or the role is below <paramref name="least"/>.</exception>
    public async Task<User> RequireAsync(WebDimDb db, Role least = Role.Student)
    {
        var user = await FindAsync(db) ?? throw new DeniedException("shell.signed-out");
        return user.Role >= least && !user.MustChangePassword ? user : throw new DeniedException();
    }

    /// <summary>Those of the users whom <see cref="RequireAsync"/> would let in, found in two queries however many they are.</summary>
    internal static async Task<HashSet<CurrentUser>> AdmittedAsync(WebDimDb db, List<CurrentUser> users)
    {
        var ids = users.ConvertAll(user => user.Id);
        var stamps = await db.Users.Where(account => EF.Parameter(ids).Contains(account.Id))
            .Where(account => !account.Blocked && !account.MustChangePassword)
            .Select(account => new { account.Id, account.SecurityStamp })
            .ToDictionaryAsync(account => account.Id, account => account.SecurityStamp);
        var sessionIds = users.Select(user => user.SessionId).OfType<Guid>().ToList();
        var sessions = await db.Set<Session>().Select(session => session.Id)
            .Where(id => EF.Parameter(sessionIds).Contains(id)).ToHashSetAsync();

        bool HasSession(CurrentUser user) => user.SessionId is not { } id || sessions.Contains(id);
        return [.. users.Where(user => stamps.GetValueOrDefault(user.Id) == user.Stamp && HasSession(user))];
    }

    /// <summary>The account, tracked, even while it has only a one-time password.</summary>
    internal async Task<User> OwnAsync(WebDimDb db) =>
        await Account(db).SingleOrDefaultAsync() ?? throw new DeniedException("shell.signed-out");

    private IQueryable<User> Account(WebDimDb db)
    {
        var account = db.Users.Where(user => user.Id == Id && user.SecurityStamp == Stamp && !user.Blocked);
        return SessionId is { } sessionId
            ? account.Where(_ => db.Set<Session>().Any(session => session.Id == sessionId))
            : account;
    }
}
