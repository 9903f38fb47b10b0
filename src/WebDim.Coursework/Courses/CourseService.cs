using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses;

public sealed record CourseSummary(
    Guid Id, string Title, bool Teaching, bool Archived, int Students, int Assignments, bool Assisting = false);

public sealed record CourseSettings(
    string Title, string TimeZoneId, bool JoinOpen = true, bool SolverClosed = false, bool Archived = false)
{
    public static CourseSettings Of(Course course) =>
        new(course.Title, course.TimeZoneId, course.JoinOpen, course.SolverClosed, course.Archived);
}

/// <summary>Courses, their settings and their teachers.</summary>
public sealed class CourseService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, AuditTrail audit)
{
    private const int CodeLength = 8;

    /// <summary>The courses that the user teaches or takes.</summary>
    public async Task<IReadOnlyList<CourseSummary>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        var mayTeach = (await user.RequireAsync(db)).Role >= Role.Teacher;
        return await (
            from course in db.Courses
            let teaching = mayTeach && course.Teachers.Any(teacher => teacher.UserId == user.Id)
            where teaching
                || db.Enrolments.Any(student => student.CourseId == course.Id && student.UserId == user.Id && !student.Removed)
            orderby course.Archived, course.CreatedUtc descending
            select new CourseSummary(
                course.Id,
                course.Title,
                teaching,
                course.Archived,
                db.Enrolments.Count(student => student.CourseId == course.Id && !student.Removed),
                db.Assignments.Count(assignment => assignment.CourseId == course.Id && (teaching || assignment.Published)),
                teaching && course.Teachers.Any(teacher => teacher.UserId == user.Id && teacher.Assistant))).ToListAsync();
    }

    public async Task<Guid> CreateAsync(CurrentUser user, CourseSettings settings)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Teacher);
        var course = new Course { OwnerId = user.Id, CreatedUtc = clock.UtcNow(), JoinCode = NewCode(), Teachers = { new CourseTeacher { UserId = user.Id } } };
        Apply(course, settings);
        db.Courses.Add(course);
        await db.SaveChangesAsync();
        return course.Id;
    }

    /// <summary>Whether the user sees the course from the teacher's side, as its teacher or assistant.</summary>
    public async Task<bool> TeachesAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        return await db.ReviewsAsync(user, courseId);
    }

    /// <summary>For its teacher: the course with its groups and teachers.</summary>
    public async Task<Course> GetAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        await db.Entry(course).Collection(course => course.Teachers).Query()
            .Include(teacher => teacher.User).Include(teacher => teacher.Groups).LoadAsync();
        return course;
    }

    /// <summary>For its teacher or assistant: the course with its groups and the user's <see cref="Course.Reach"/>.</summary>
    public async Task<Course> GetReviewedAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db.ReviewedCourseAsync(user, courseId);
    }

    public async Task UpdateAsync(CurrentUser user, Guid courseId, CourseSettings settings)
    {
        await ChangeAsync(user, courseId, course => Apply(course, settings));
        events.Publish(Topics.Solver, new Change());
    }

    /// <summary>
    /// For its owner, and only while nobody has a score in it; after that it can be archived. The students' accounts stay.
    /// </summary>
    public async Task DeleteAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var doomed = await db.TaughtCourseAsync(user, courseId);
        if (doomed.OwnerId != user.Id)
            throw new RefusedException("course.owner-deletes");

        await using var transaction = await db.LockCourseAsync(courseId);
        if (await db.AnyScoredAsync(standing => standing.Enrolment.CourseId == courseId))
            throw new RefusedException("course.has-work");
        await db.Courses.Where(course => course.Id == courseId).ExecuteDeleteAsync();
        audit.Add(db, user, AuditAction.CourseDeleted, detail: doomed.Title);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
        events.Publish(Topics.Solver, new Change());
    }

    public async Task SetArchivedAsync(CurrentUser user, Guid courseId, bool archived)
    {
        await ChangeAsync(user, courseId, course => course.Archived = archived);
        events.Publish(Topics.Solver, new Change());
    }

    /// <summary>The old code and link stop working.</summary>
    public Task RenewCodeAsync(CurrentUser user, Guid courseId) =>
        ChangeAsync(user, courseId, course => course.JoinCode = NewCode());

    /// <summary>
    /// Makes the administrator a teacher of a course, in plain sight of the others, so that a course outlives its teacher's
    /// account.
    /// </summary>
    public async Task AdoptAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var course = await db.Courses.FindAsync(courseId) ?? throw new DeniedException();
        await AppointAsync(db, user, course, user.Id, assistedGroups: null);
    }

    /// <summary>Makes a colleague a teacher of the course, even one who has been its assistant.</summary>
    public Task AddTeacherAsync(CurrentUser user, Guid courseId, string userName) => AppointAsync(user, courseId, userName, null);

    /// <summary>Makes a colleague an assistant of exactly these groups, whatever they have been in the course.</summary>
    public Task AddAssistantAsync(CurrentUser user, Guid courseId, string userName, IReadOnlyList<Guid> groupIds) =>
        AppointAsync(user, courseId, userName, groupIds);

    public async Task RemoveTeacherAsync(CurrentUser user, Guid courseId, Guid teacherId)
    {
        await using var db = await databases.CreateDbContextAsync();
        if ((await db.TaughtCourseAsync(user, courseId)).OwnerId == teacherId)
            throw new RefusedException("course.owner-stays");
        if (await db.Set<CourseTeacher>().FindAsync(courseId, teacherId) is not { } post)
            return;
        db.Remove(post);
        audit.Add(db, user, AuditAction.TeacherRemoved, teacherId, courseId);
        await db.SaveChangesAsync();
        events.CourseChanged(courseId);
    }

    internal static string NewCode() => Secrets.Code(CodeLength).ToUpperInvariant();

    private static void Apply(Course course, CourseSettings settings)
    {
        course.Title = Typed.Line(settings.Title, Course.TitleLength) is { Length: > 0 } title
            ? title
            : throw new RefusedException("course.title-needed");
        course.TimeZoneId = CourseClock.Knows(settings.TimeZoneId)
            ? settings.TimeZoneId
            : throw new RefusedException("course.bad-zone", settings.TimeZoneId);
        (course.JoinOpen, course.SolverClosed, course.Archived) = (settings.JoinOpen, settings.SolverClosed, settings.Archived);
    }

    private async Task AppointAsync(CurrentUser user, Guid courseId, string userName, IReadOnlyList<Guid>? assistedGroups)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        var normalized = AccountRules.Normalized(userName);
        var colleague = await db.Users
            .SingleOrDefaultAsync(other => other.NormalizedUserName == normalized && other.Role != Role.Student && !other.Blocked)
            ?? throw new RefusedException("course.no-such-teacher", userName);
        if (assistedGroups is not null && (colleague.Id == course.OwnerId || colleague.Id == user.Id))
            throw new RefusedException("course.stays-teacher", colleague.FullName);
        await AppointAsync(db, user, course, colleague.Id, assistedGroups);
    }

    private async Task AppointAsync(
        WebDimDb db, CurrentUser user, Course course, Guid userId, IReadOnlyList<Guid>? assistedGroups)
    {
        var post = await db.Set<CourseTeacher>().Include(teacher => teacher.Groups)
            .SingleOrDefaultAsync(teacher => teacher.CourseId == course.Id && teacher.UserId == userId)
            ?? db.Add(new CourseTeacher { CourseId = course.Id, UserId = userId }).Entity;
        var wanted = (assistedGroups ?? []).Select(id => GroupService.Find(course, id).Id).ToHashSet();
        var action = db.Entry(post).State == EntityState.Added ? AuditAction.TeacherAdded : AuditAction.TeacherRightsChanged;
        audit.Add(db, user, action, userId, course.Id, assistedGroups is null ? "teacher" : "assistant");
        post.Assistant = assistedGroups is not null;
        post.Groups.RemoveAll(assisted => !wanted.Contains(assisted.GroupId));
        foreach (var groupId in wanted.Except(post.Groups.Select(assisted => assisted.GroupId)).ToList())
            db.Add(new AssistedGroup { CourseId = course.Id, UserId = userId, GroupId = groupId });
        await db.SaveChangesAsync();
        events.CourseChanged(course.Id);
    }

    private async Task ChangeAsync(CurrentUser user, Guid courseId, Action<Course> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        change(await db.TaughtCourseAsync(user, courseId));
        await db.SaveChangesAsync();
        events.CourseChanged(courseId);
    }
}
