using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Enrols a whole list, making accounts and groups as needed.</summary>
public sealed class RosterService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, IssuedPasswords passwords, AuditTrail audit)
{
    public const int MostRows = 2000;

    /// <returns>A line for each row, in their order.</returns>
    public async Task<IReadOnlyList<RosterLine>> PreviewAsync(CurrentUser user, Guid courseId, IReadOnlyList<RosterRow> rows)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        return [.. (await MatchAsync(db, user, course, rows)).Select(match => match.Line)];
    }

    /// <summary>All of the list or, if any row is faulty or awaits the teacher's answer, none of it.</summary>
    /// <returns>The passwords of the new accounts, which cannot be seen again.</returns>
    public async Task<IReadOnlyList<PasswordSlip>> ImportAsync(CurrentUser user, Guid courseId, IReadOnlyList<RosterRow> rows)
    {
        await using var db = await databases.CreateDbContextAsync();
        var rehearsed = await MatchAsync(db, user, await db.TaughtCourseAsync(user, courseId), rows);
        var accounts = new Stack<(User Account, string Password)>(
            rehearsed.Where(match => match.Line.Outcome == RosterOutcome.New).Select(_ => NewAccount(user)));

        // The passwords are hashed by now, so the lock is held only briefly. The list is matched again under it.
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(courseId);
        var course = await db.TaughtCourseAsync(user, courseId);
        var matches = await MatchAsync(db, user, course, rows);
        if (matches.Find(match => match.Line.StopsImport) is { Line: var faulty })
            throw new RefusedException("people.line-fault", faulty.Row.Line, faulty.Note!);

        foreach (var displaced in matches.Select(match => match.Displaced).OfType<Enrolment>())
        {
            displaced.RecordBook = "";
            displaced.RecordBookSource = DetailSource.Unknown;
        }

        var names = await UserNames.LoadAsync(db);
        var slips = new List<PasswordSlip>();
        foreach (var ((row, outcome, _), matched, _) in matches.Where(match => match.Line.Outcome != RosterOutcome.Unchanged))
        {
            var userId = matched?.UserId ?? Guid.Empty;
            if (outcome == RosterOutcome.New)
            {
                var (account, password) = accounts.TryPop(out var prepared) ? prepared : NewAccount(user);
                account.FullName = row.Name;
                account.Email = AccountRules.Email(row.Email);
                userId = account.Id;
                names.Give(account, row.RecordBook);
                db.Users.Add(account);
                slips.Add(new PasswordSlip(row.Name, row.Group, account.UserName!, password));
            }

            var student = outcome == RosterOutcome.Updated
                ? matched!
                : db.Add(new Enrolment { CourseId = courseId, UserId = userId }).Entity;
            Apply(course, row, student);
        }

        audit.Add(db, user, AuditAction.RosterImported, courseId: courseId, detail: $"{rows.Count}");
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
        return slips;
    }

    private static async Task<List<RosterMatch>> MatchAsync(
        WebDimDb db, CurrentUser user, Course course, IReadOnlyList<RosterRow> rows)
    {
        if (rows.Count > MostRows)
            throw new RefusedException("people.too-many-rows", MostRows);
        var enrolled = await db.Enrolments.Where(student => student.CourseId == course.Id).ToListAsync();
        var posts = db.Set<CourseTeacher>().AsNoTracking();
        var staff = await posts.Where(post => post.CourseId == course.Id).Select(post => post.User).ToListAsync();
        var ownCourses = await posts.Where(post => post.UserId == user.Id && !post.Assistant).Select(post => post.CourseId)
            .ToHashSetAsync();

        // Enrolling another teacher's student gives no right over the account: IssuedPasswords refuses to reset its password.
        var elsewhere = await db.Enrolments.AsNoTracking().Include(student => student.Group)
            .Where(student => student.CourseId != course.Id && !student.Removed)
            .Where(student => !student.User.Blocked && student.User.Role == Role.Student)
            .OrderBy(student => student.User.MustChangePassword).ThenBy(student => student.User.CreatedUtc)
            .ToListAsync();
        return new RosterMatcher(course, new RosterIdentifier(enrolled, elsewhere, ownCourses), staff).Match(rows);
    }

    private static void Apply(Course course, RosterRow row, Enrolment student)
    {
        student.Name = row.Name;
        student.Removed = false;
        if (row.Group.Length > 0)
        {
            if (GroupService.Named(course, row.Group) is null)
                course.Groups.Add(new StudentGroup { CourseId = course.Id, Name = row.Group });
            student.Group = GroupService.Named(course, row.Group);
        }

        if (row.RecordBook.Length > 0)
        {
            student.RecordBook = row.RecordBook;
            student.RecordBookSource = DetailSource.Staff;
        }

        if (row.Email.Length > 0)
        {
            student.Email = row.Email;
            student.EmailSource = DetailSource.Staff;
        }
    }

    private (User Account, string Password) NewAccount(CurrentUser teacher)
    {
        var account = new User { Id = Guid.NewGuid(), LockoutEnabled = true, CreatedUtc = clock.UtcNow() };
        return (account, passwords.ForNewAccount(teacher, account));
    }
}
