using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Enrols a whole list, making accounts and groups as needed.</summary>
public sealed class RosterService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public const int MostRows = 2000;

    public async Task<IReadOnlyList<RosterLine>> PreviewAsync(CurrentUser user, Guid courseId, IReadOnlyList<RosterRow> rows)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtCourseAsync(user, courseId);
        return [.. (await MatchAsync(db, user, courseId, rows)).Select(match => match.Line)];
    }

    /// <summary>All of the list or, if any row is faulty, none of it.</summary>
    /// <returns>The passwords of the new accounts, which cannot be seen again.</returns>
    public async Task<IReadOnlyList<PasswordSlip>> ImportAsync(CurrentUser user, Guid courseId, IReadOnlyList<RosterRow> rows)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtCourseAsync(user, courseId);
        var accounts = (await MatchAsync(db, user, courseId, rows)).Where(match => match.Line.Outcome == RosterOutcome.New)
            .ToDictionary(match => match.Line.Row, _ => NewAccount());

        // The passwords are hashed by now, so the lock is held only briefly. The list is matched again under it.
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(courseId);
        var course = await db.TaughtCourseAsync(user, courseId);
        var matches = await MatchAsync(db, user, courseId, rows);
        if (matches.Find(match => match.Line.Outcome == RosterOutcome.Faulty) is { Line: var faulty })
            throw new RefusedException("people.line-fault", faulty.Row.Line, faulty.Note!);

        var names = await UserNames.LoadAsync(db);
        var slips = new List<PasswordSlip>();
        foreach (var ((row, outcome, _), matched) in matches.Where(match => match.Line.Outcome != RosterOutcome.Unchanged))
        {
            var userId = matched?.UserId ?? Guid.Empty;
            if (outcome == RosterOutcome.New)
            {
                var (account, password) = accounts.TryGetValue(row, out var prepared) ? prepared : NewAccount();
                (account.FullName, account.Email, userId) = (row.Name, AccountRules.Email(row.Email), account.Id);
                names.Give(account, row.RecordBook);
                db.Users.Add(account);
                slips.Add(new PasswordSlip(row.Name, row.Group, account.UserName!, password));
            }

            Apply(course, row, outcome == RosterOutcome.Updated ? matched! : db.Add(new Enrolment { CourseId = courseId, UserId = userId }).Entity);
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
        return slips;
    }

    private static async Task<List<RosterMatch>> MatchAsync(WebDimDb db, CurrentUser user, Guid courseId, IReadOnlyList<RosterRow> rows)
    {
        if (rows.Count > MostRows)
            throw new RefusedException("people.too-many-rows", MostRows);
        var enrolled = await db.Enrolments.Where(student => student.CourseId == courseId).ToListAsync();

        // Only the teacher's own students: enrolling a stranger's account would hand over the right to reset its password.
        var elsewhere = await db.Enrolments.AsNoTracking()
            .Where(student => student.CourseId != courseId && !student.Removed && !student.User.Blocked)
            .Where(student => db.Set<CourseTeacher>().Any(teacher => teacher.CourseId == student.CourseId && teacher.UserId == user.Id))
            .ToListAsync();
        return [.. rows.Select(new RosterMatcher(enrolled, elsewhere).Match)];
    }

    private static void Apply(Course course, RosterRow row, Enrolment student)
    {
        if (row.Group.Length > 0 && GroupService.Named(course, row.Group) is null)
            course.Groups.Add(new StudentGroup { CourseId = course.Id, Name = row.Group });
        student.Name = row.Name;
        student.Group = row.Group.Length > 0 ? GroupService.Named(course, row.Group) : student.Group;
        student.RecordBook = row.RecordBook.Length > 0 ? row.RecordBook : student.RecordBook;
        student.Email = row.Email.Length > 0 ? row.Email : student.Email;
        student.RecordBookSource = row.RecordBook.Length > 0 ? DetailSource.Staff : student.RecordBookSource;
        student.EmailSource = row.Email.Length > 0 ? DetailSource.Staff : student.EmailSource;
        student.Removed = false;
    }

    private (User Account, string Password) NewAccount()
    {
        var account = new User { Id = Guid.NewGuid(), LockoutEnabled = true, CreatedUtc = clock.UtcNow() };
        return (account, Secrets.IssuePassword(account));
    }
}
