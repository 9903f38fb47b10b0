using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Exports.Personal;

/// <summary>The administrator's erasure of a person or a course, which cannot be undone. Each is all or nothing.</summary>
public sealed class ErasureService(IDbContextFactory<WebDimDb> databases, AuditTrail audit, TimeProvider clock, LiveEvents events)
{
    /// <summary>A course that is not archived counts as old when nothing has been submitted in it for this long.</summary>
    public const int QuietDays = 180;

    /// <summary>Stands where an erased teacher's name was.</summary>
    internal const string Nobody = "—";

    /// <summary>
    /// Takes the account with its documents, work and marks. What a teacher wrote to students stays, without the name.
    /// </summary>
    /// <exception cref="RefusedException">The person is the only teacher of a course.</exception>
    public async Task ErasePersonAsync(CurrentUser user, Guid accountId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        if (accountId == user.Id)
            throw new RefusedException("admin.not-yourself");

        await using var transaction = await db.Database.BeginTransactionAsync();
        var account = await db.Users.AsNoTracking().SingleOrDefaultAsync(other => other.Id == accountId)
            ?? throw new DeniedException();
        var courses = await db.Courses
            .Where(course => course.Teachers.Any(teacher => teacher.UserId == accountId)
                || db.Enrolments.Any(student => student.CourseId == course.Id && student.UserId == accountId))
            .Select(course => course.Id)
            .ToListAsync();
        await PassOnCoursesAsync(db, account);
        await PassOnTasksAsync(db, accountId);
        await RemoveSignaturesAsync(db, account);
        await db.Set<AuditEntry>()
            .Where(entry => entry.ActorId == accountId || (entry.ActorId == null && entry.SubjectId == accountId))
            .ExecuteUpdateAsync(set => set.SetProperty(entry => entry.Address, ""));
        await db.DeleteWithDependantsAsync<User>(accountId);
        audit.Add(db, user, AuditAction.PersonErased, detail: account.Role.ToString());
        await db.SaveChangesAsync();
        await transaction.CommitAsync();

        events.SignInsEnded(accountId);
        courses.ForEach(courseId => events.CourseChanged(courseId));
    }

    /// <summary>Takes the course with its roster, assignments, work, marks and labs. The people's accounts stay.</summary>
    /// <exception cref="RefusedException">The course is still in use.</exception>
    public async Task EraseCourseAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        await using var transaction = await db.LockCourseAsync(courseId);
        var course = await db.Courses.AsNoTracking().SingleOrDefaultAsync(course => course.Id == courseId)
            ?? throw new DeniedException();
        var lately = clock.UtcNow().AddDays(-QuietDays);
        var usedLately = course.CreatedUtc > lately
            || await db.Standings.AnyAsync(standing => standing.Enrolment.CourseId == courseId
            && standing.Works.Any(work => work.Submissions.Any(submission => submission.SubmittedUtc > lately)));
        if (usedLately && !course.Archived)
            throw new RefusedException("admin.course-in-use", course.Title, QuietDays);

        await db.DeleteWithDependantsAsync<Course>(courseId);
        audit.Add(db, user, AuditAction.CourseErased, detail: course.Title);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
        events.Publish(Topics.Solver, new Change());
    }

    private static async Task PassOnCoursesAsync(WebDimDb db, User account)
    {
        foreach (var course in await db.Courses.AsNoTracking().Where(course => course.OwnerId == account.Id).ToListAsync())
        {
            var heir = await db.Set<CourseTeacher>()
                .Where(teacher => teacher.CourseId == course.Id && teacher.UserId != account.Id)
                .Where(teacher => !teacher.Assistant && teacher.User.Role != Role.Student)
                .OrderBy(teacher => teacher.User.Blocked).ThenBy(teacher => teacher.User.Role)
                .ThenBy(teacher => teacher.User.CreatedUtc)
                .Select(teacher => (Guid?)teacher.UserId)
                .FirstOrDefaultAsync() ?? throw new RefusedException("admin.only-teacher", account.FullName, course.Title);
            await db.Courses.Where(owned => owned.Id == course.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(owned => owned.OwnerId, heir));
        }
    }

    /// <summary>An own task that an assignment uses goes to the owner of that course.</summary>
    private static async Task PassOnTasksAsync(WebDimDb db, Guid accountId)
    {
        foreach (var id in await db.OwnTasks.Where(task => task.OwnerId == accountId).Select(task => task.Id).ToListAsync())
        {
            var key = $"own-{id:N}";
            var heir = await db.Assignments.Where(assignment => assignment.Tasks.Any(task => task.TaskKey == key))
                .OrderByDescending(assignment => assignment.Course.CreatedUtc)
                .Select(assignment => (Guid?)assignment.Course.OwnerId)
                .FirstOrDefaultAsync();
            if (heir is { } ownerId)
            {
                await db.OwnTasks.Where(task => task.Id == id)
                    .ExecuteUpdateAsync(set => set.SetProperty(task => task.OwnerId, ownerId));
            }
        }
    }

    /// <summary>
    /// Comments and messages hold their author's name and no key, so they are found by each name that is known to be the
    /// person's.
    /// </summary>
    private static async Task RemoveSignaturesAsync(WebDimDb db, User account)
    {
        var scored = db.ScoreChanges.Where(change => change.AuthorId == account.Id);
        List<string> names = [account.FullName, .. await scored.Select(change => change.Author).Distinct().ToListAsync()];
        await scored.ExecuteUpdateAsync(
            set => set.SetProperty(change => change.AuthorId, Guid.Empty).SetProperty(change => change.Author, Nobody));

        // A student chooses their own name, and must not wipe out a teacher's by taking it.
        if (account.Role == Role.Student && !await db.Set<CourseTeacher>().AnyAsync(teacher => teacher.UserId == account.Id))
            return;
        var withNamesake = db.Set<CourseTeacher>()
            .Where(teacher => teacher.UserId != account.Id && names.Contains(teacher.User.FullName))
            .Select(teacher => teacher.CourseId);
        var assignments = db.Assignments.Where(assignment => !withNamesake.Contains(assignment.CourseId))
            .Select(assignment => assignment.Id);
        var labs = db.Labs.Where(lab => !withNamesake.Contains(lab.CourseId)).Select(lab => lab.Id);
        await db.Comments.Where(comment => names.Contains(comment.Author) && assignments.Contains(comment.AssignmentId))
            .ExecuteUpdateAsync(set => set.SetProperty(comment => comment.Author, Nobody));
        await db.LabMessages.Where(message => names.Contains(message.Author) && labs.Contains(message.LabId))
            .ExecuteUpdateAsync(set => set.SetProperty(message => message.Author, Nobody));
        await db.Visits.Where(visit => names.Contains(visit.Watcher!) && labs.Contains(visit.Seat.LabId))
            .ExecuteUpdateAsync(set => set.SetProperty(visit => visit.Watcher, Nobody));
        await db.Invitations.Where(invitation => names.Contains(invitation.Note)).ExecuteDeleteAsync();
    }
}
