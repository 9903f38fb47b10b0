using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.People;

public sealed record AccountSummary(Guid Id, string FullName, string UserName, Role Role, bool Blocked)
{
    public DateTime? LastSignInUtc { get; init; }

    /// <summary>How many the person takes or teaches.</summary>
    public int Courses { get; init; }

    public bool HasPassword { get; init; }

    public bool HasSecondFactor { get; init; }

    /// <summary>A teacher's reset has hidden some of the person's documents.</summary>
    public bool IsSealed { get; init; }
}

public sealed record CourseOverview(Guid Id, string Title, IReadOnlyList<string> Teachers, int Students, bool Mine)
{
    public bool Archived { get; init; }

    public DateTime CreatedUtc { get; init; }
}

/// <summary>The administrator's powers. They stop at their own account, so that there is always one administrator left.</summary>
public sealed class AdminService(
    IDbContextFactory<WebDimDb> databases, IssuedPasswords passwords, AuditTrail audit, LiveEvents events)
{
    /// <summary>Administrators first, then teachers, then students.</summary>
    public async Task<IReadOnlyList<AccountSummary>> AccountsAsync(CurrentUser user, string search = "")
    {
        await using var db = await OpenAsync(user);
        var accounts = await db.Users
            .Select(other => new AccountSummary(other.Id, other.FullName, other.UserName!, other.Role, other.Blocked)
            {
                LastSignInUtc = other.LastSignInUtc,
                Courses = db.Enrolments.Count(student => student.UserId == other.Id)
                    + db.Courses.Count(course => course.Teachers.Any(teacher => teacher.UserId == other.Id)),
                HasPassword = other.PasswordHash != null,
                HasSecondFactor = other.TwoFactorEnabled,
                IsSealed = db.Documents.Any(document => document.OwnerId == other.Id && document.UpdatedUtc <= other.SealedUtc),
            })
            .ToListAsync();
        return
        [
            .. accounts.Where(account => Typed.Matches($"{account.FullName} {account.UserName}", search))
                .OrderByDescending(account => account.Role).ThenBy(account => account.FullName, Typed.Alphabet),
        ];
    }

    public async Task<IReadOnlyList<CourseOverview>> CoursesAsync(CurrentUser user)
    {
        await using var db = await OpenAsync(user);
        return await db.Courses.OrderBy(course => course.Archived).ThenByDescending(course => course.CreatedUtc)
            .Select(course => new CourseOverview(
                course.Id,
                course.Title,
                course.Teachers.Select(teacher => teacher.User.FullName).ToList(),
                db.Enrolments.Count(student => student.CourseId == course.Id && !student.Removed),
                course.Teachers.Any(teacher => teacher.UserId == user.Id))
            {
                Archived = course.Archived,
                CreatedUtc = course.CreatedUtc,
            })
            .ToListAsync();
    }

    public Task SetRoleAsync(CurrentUser user, Guid accountId, Role role) =>
        ChangeAsync(user, accountId, AuditAction.RoleChanged, account => account.Role = role, role.ToString());

    public Task SetBlockedAsync(CurrentUser user, Guid accountId, bool blocked) =>
        ChangeAsync(user, accountId, blocked ? AuditAction.Blocked : AuditAction.Unblocked, account => account.Blocked = blocked);

    public Task EndSessionsAsync(CurrentUser user, Guid accountId) =>
        ChangeAsync(user, accountId, AuditAction.SessionsEnded, _ => { });

    /// <summary>Shows the person the documents that a teacher's reset hid.</summary>
    public async Task UnsealAsync(CurrentUser user, Guid accountId)
    {
        await using var db = await OpenAsync(user);
        (await OtherAsync(db, user, accountId)).SealedUtc = null;
        audit.Add(db, user, AuditAction.DocumentsUnsealed, accountId);
        await db.SaveChangesAsync();
    }

    /// <summary>For someone who has lost both their phone and their recovery codes.</summary>
    public async Task RemoveSecondFactorAsync(CurrentUser user, Guid accountId)
    {
        await using var db = await OpenAsync(user);
        var account = await OtherAsync(db, user, accountId);
        await SecondFactor.RemoveAsync(db, account);
        audit.Add(db, user, AuditAction.SecondFactorOff, accountId);
        await SaveAndSignOutAsync(db, account);
    }

    /// <summary>The account's second factor stays.</summary>
    public async Task<PasswordSlip> ResetPasswordAsync(CurrentUser user, Guid accountId)
    {
        await using var db = await OpenAsync(user);
        var account = await OtherAsync(db, user, accountId);
        var slip = await IssueAsync(db, user, account);
        await SaveAndSignOutAsync(db, account);
        return slip;
    }

    public async Task<SiteSettings> SettingsAsync(CurrentUser user)
    {
        await using var db = await OpenAsync(user);
        return await SiteSettings.LoadAsync(db);
    }

    public async Task SaveSettingsAsync(CurrentUser user, SiteSettings settings)
    {
        await using var db = await OpenAsync(user);
        void Record(string change) => audit.Add(db, user, AuditAction.SettingsChanged, detail: change);

        var before = await SiteSettings.LoadAsync(db);
        if (settings.SolverClosedToVisitors != before.SolverClosedToVisitors)
            Record(settings.SolverClosedToVisitors ? "solver-closed" : "solver-open");
        if (settings.RegistrationClosed != before.RegistrationClosed)
            Record(settings.RegistrationClosed ? "registration-closed" : "registration-open");
        db.Entry(settings).State = await db.Settings.AnyAsync() ? EntityState.Modified : EntityState.Added;
        await db.SaveChangesAsync();
        events.Publish(Topics.Solver, new Change());
    }

    /// <summary>
    /// For the command line, where the right to the database's files is the permission. It removes the second factor too.
    /// </summary>
    /// <param name="userName">May be left out where there is one administrator.</param>
    public async Task<PasswordSlip> RecoverAdministratorAsync(string? userName)
    {
        await using var db = await databases.CreateDbContextAsync();
        var all = await db.Users.Where(user => user.Role == Role.Administrator).OrderBy(user => user.UserName).ToListAsync();
        if (all.Count == 0)
            throw new RefusedException("admin.none-yet");
        if (all.FindAll(user => userName is null || user.NormalizedUserName == AccountRules.Normalized(userName)) is not [var administrator])
            throw new RefusedException("admin.name-one", all.ConvertAll(user => user.UserName));
        administrator.Blocked = false;
        if (administrator.TwoFactorEnabled)
            audit.Add(db, CurrentUser.Anonymous, AuditAction.SecondFactorOff, administrator.Id);
        await SecondFactor.RemoveAsync(db, administrator);
        var slip = await IssueAsync(db, CurrentUser.Anonymous, administrator);
        await db.SaveChangesAsync();
        return slip;
    }

    private static async Task<User> OtherAsync(WebDimDb db, CurrentUser user, Guid accountId) => accountId == user.Id
        ? throw new RefusedException("admin.not-yourself")
        : await db.Users.FindAsync(accountId) ?? throw new DeniedException();

    private async Task<PasswordSlip> IssueAsync(WebDimDb db, CurrentUser user, User account) =>
        new(account.FullName, "", account.UserName!, await passwords.ResetFullyAsync(db, user, account));

    private async Task ChangeAsync(CurrentUser user, Guid accountId, AuditAction action, Action<User> change, string detail = "")
    {
        await using var db = await OpenAsync(user);
        var account = await OtherAsync(db, user, accountId);
        change(account);
        audit.Add(db, user, action, accountId, detail: detail);
        await SaveAndSignOutAsync(db, account);
    }

    private async Task SaveAndSignOutAsync(WebDimDb db, User account)
    {
        Secrets.EndSignIns(account);
        await db.SaveChangesAsync();
        events.SignInsEnded(account.Id);
    }

    private async Task<WebDimDb> OpenAsync(CurrentUser user)
    {
        await using (var check = await databases.CreateDbContextAsync())
            await user.RequireAsync(check, Role.Administrator);
        return await databases.CreateDbContextAsync();
    }
}
