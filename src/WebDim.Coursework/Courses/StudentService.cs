using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Domain;

namespace WebDim.Coursework.Courses;

/// <param name="Refusals">Why each of the other students got no password.</param>
public sealed record IssuedSlips(IReadOnlyList<PasswordSlip> Slips, IReadOnlyList<Message> Refusals);

/// <summary>A teacher's care of the students of a course. An assistant may only list those of their groups.</summary>
public sealed class StudentService(
    IDbContextFactory<WebDimDb> databases, LiveEvents events, IssuedPasswords passwords, AuditTrail audit)
{
    /// <summary>By group and name; the removed come last.</summary>
    public async Task<IReadOnlyList<ListedStudent>> ListAsync(
        CurrentUser user, Guid courseId, Guid? groupId = null, string search = "")
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        return
        [
            .. (await WholeListAsync(db, courseId))
                .Where(student => course.Reach.Covers(student.Details.GroupId))
                .Where(student => groupId is null || student.Details.GroupId == groupId)
                .Where(student => Typed.Matches(
                    $"{student.Details.Name} {student.Details.RecordBook} {student.UserName} {student.Details.Email}", search))
                .OrderBy(student => student.Removed)
                .ThenBy(student => student.Group, Typed.Alphabet)
                .ThenBy(student => student.Details.Name, Typed.Alphabet),
        ];
    }

    /// <summary>Variants that the student already has stay as they are. What the teacher changes counts as confirmed.</summary>
    public async Task UpdateAsync(CurrentUser user, Guid enrolmentId, StudentDetails details)
    {
        await using var db = await databases.CreateDbContextAsync();
        var student = await db.TaughtStudentAsync(user, enrolmentId);
        var course = (await db.Courses.FindAsync(student.CourseId))!;
        var email = AccountRules.Email(details.Email);
        var recordBook = Typed.Line(details.RecordBook, Enrolment.RecordBookLength);
        student.EmailSource = email == student.Email ? student.EmailSource : Confirmed(email);
        student.RecordBookSource = recordBook == student.RecordBook ? student.RecordBookSource : Confirmed(recordBook);
        student.Name = AccountRules.FullName(details.Name);
        student.Email = email;
        student.GroupId = details.GroupId is { } id ? GroupService.Find(course, id).Id : null;
        student.RecordBook = recordBook;
        if (await RecordBookTakenAsync(db, student))
            throw new RefusedException("course.record-book-taken", student.RecordBook);
        await db.SaveChangesAsync();
        events.StudentChanged(student);
    }

    public async Task SetRemovedAsync(CurrentUser user, Guid enrolmentId, bool removed)
    {
        await using var db = await databases.CreateDbContextAsync();
        await SetAllRemovedAsync(user, (await db.TaughtStudentAsync(user, enrolmentId)).CourseId, [enrolmentId], removed);
    }

    /// <summary>All of them or, if one who comes back has a classmate's record book, none.</summary>
    public async Task SetAllRemovedAsync(CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds, bool removed)
    {
        await using var db = await databases.CreateDbContextAsync();
        var students = (await ChosenAsync(db, user, courseId, enrolmentIds)).FindAll(student => student.Removed != removed);
        await using var transaction = await db.LockCourseAsync(courseId);
        foreach (var student in students)
        {
            student.Removed = removed;
            audit.Add(db, user, removed ? AuditAction.StudentRemoved : AuditAction.StudentRestored, student.UserId, courseId);
        }

        await db.SaveChangesAsync();
        foreach (var student in students)
        {
            if (await RecordBookTakenAsync(db, student))
                throw new RefusedException("course.record-book-taken", student.RecordBook);
        }

        await transaction.CommitAsync();
        students.ForEach(student => events.StudentChanged(student));
        events.Publish(Topics.Solver, new Change());
    }

    /// <param name="groupId">Null for no group.</param>
    public Task MoveAsync(CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds, Guid? groupId) =>
        ChangeAsync(user, courseId, enrolmentIds, (course, student) =>
            student.GroupId = groupId is { } id ? GroupService.Find(course, id).Id : null);

    /// <summary>The teacher vouches for these students' record books and e-mails as they stand.</summary>
    public Task ConfirmAsync(CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds) =>
        ChangeAsync(user, courseId, enrolmentIds, (_, student) =>
        {
            student.RecordBookSource = Confirmed(student.RecordBook);
            student.EmailSource = Confirmed(student.Email);
        });

    /// <summary>Never a teacher's or an administrator's, nor that of a student in another teacher's course.</summary>
    public async Task<PasswordSlip> ResetPasswordAsync(CurrentUser user, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var student = await db.TaughtStudentAsync(user, enrolmentId);
        if (student.Removed || student.User.Role != Role.Student)
            throw new DeniedException("course.cannot-reset");
        var issued = await IssueAsync(db, user, [student]);
        return issued.Refusals is [var refusal] ? throw new RefusedException(refusal) : issued.Slips[0];
    }

    /// <summary>Passes over the removed, and names those whose password this teacher may not reset.</summary>
    public async Task<IssuedSlips> ResetPasswordsAsync(CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds)
    {
        await using var db = await databases.CreateDbContextAsync();
        var students = await ChosenAsync(db, user, courseId, enrolmentIds);
        return await IssueAsync(db, user, students.FindAll(student => !student.Removed));
    }

    /// <summary>New one-time passwords for all who have not used theirs, since passwords are shown only once.</summary>
    public async Task<IssuedSlips> ReissueUnusedAsync(CurrentUser user, Guid courseId, Guid? groupId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtCourseAsync(user, courseId);
        var waiting = await db.Enrolments.Include(student => student.User)
            .Where(student => student.CourseId == courseId && (groupId == null || student.GroupId == groupId))
            .Where(student => !student.Removed && student.User.MustChangePassword && student.User.Role == Role.Student)
            .ToListAsync();
        return await IssueAsync(db, user, waiting);
    }

    /// <summary>Checks no right.</summary>
    internal static async Task<IEnumerable<ListedStudent>> WholeListAsync(WebDimDb db, Guid courseId) => ListedStudent.Compared(
        await db.Enrolments.Where(student => student.CourseId == courseId)
            .Select(student => new ListedStudent(
                student.Id,
                new StudentDetails(student.Name, student.GroupId, student.RecordBook, student.Email),
                student.Group == null ? "" : student.Group.Name,
                student.User.UserName!,
                student.User.MustChangePassword,
                student.Removed)
            {
                RecordBookSource = student.RecordBookSource,
                EmailSource = student.EmailSource,
            })
            .ToListAsync());

    internal static async Task<bool> RecordBookTakenAsync(WebDimDb db, Enrolment student)
    {
        if (student.RecordBook.Length == 0 || student.Removed)
            return false;
        var others = await db.Enrolments
            .Where(other => other.CourseId == student.CourseId && other.Id != student.Id && !other.Removed)
            .Select(other => other.RecordBook).ToListAsync();
        return others.Select(Typed.Folded).Contains(Typed.Folded(student.RecordBook));
    }

    private static DetailSource Confirmed(string? detail) =>
        string.IsNullOrEmpty(detail) ? DetailSource.Unknown : DetailSource.Staff;

    /// <exception cref="DeniedException">One of them is not in the course.</exception>
    private static async Task<List<Enrolment>> ChosenAsync(
        WebDimDb db, CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds)
    {
        await db.TaughtCourseAsync(user, courseId);
        var students = await db.Enrolments.Include(student => student.User)
            .Where(student => student.CourseId == courseId && enrolmentIds.Contains(student.Id)).ToListAsync();
        return students.Count == enrolmentIds.Distinct().Count() ? students : throw new DeniedException();
    }

    private async Task ChangeAsync(
        CurrentUser user, Guid courseId, IReadOnlyList<Guid> enrolmentIds, Action<Course, Enrolment> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        var students = await ChosenAsync(db, user, courseId, enrolmentIds);
        var course = (await db.Courses.FindAsync(courseId))!;
        students.ForEach(student => change(course, student));
        await db.SaveChangesAsync();
        students.ForEach(student => events.StudentChanged(student));
    }

    private async Task<IssuedSlips> IssueAsync(WebDimDb db, CurrentUser user, List<Enrolment> students)
    {
        List<PasswordSlip> slips = [];
        List<Message> refusals = [];
        List<Guid> accounts = [];
        foreach (var student in students.OrderBy(student => student.Group?.Name, Typed.Alphabet)
            .ThenBy(student => student.Name, Typed.Alphabet))
        {
            if (await IssuedPasswords.RefusalAsync(db, user, student.User) is { } refusal)
            {
                refusals.Add(refusal);
                continue;
            }

            var password = await passwords.ResetAsync(db, user, student.User, student.CourseId);
            slips.Add(new PasswordSlip(student.Name, student.Group?.Name ?? "", student.User.UserName!, password));
            accounts.Add(student.UserId);
        }

        await db.SaveChangesAsync();
        accounts.ForEach(events.SignInsEnded);
        return new IssuedSlips(slips, refusals);
    }
}
