using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Courses;

/// <summary>
/// Who may reach what. Every service starts with one of these; each returns tracked entities, or throws <see
/// cref="DeniedException"/>.
/// </summary>
internal static class Access
{
    /// <summary>For a teacher of the course. An assistant is refused.</summary>
    public static async Task<Course> TaughtCourseAsync(this WebDimDb db, CurrentUser user, Guid courseId)
    {
        var course = await db.ReviewedCourseAsync(user, courseId);
        return course.Reach.IsAssistant ? throw new DeniedException("course.not-for-assistants") : course;
    }

    /// <summary>For a teacher or an assistant. The caller must keep to the students within <see cref="Course.Reach"/>.</summary>
    public static async Task<Course> ReviewedCourseAsync(this WebDimDb db, CurrentUser user, Guid courseId)
    {
        await user.RequireAsync(db, Role.Teacher);
        var post = await db.Set<CourseTeacher>().AsNoTracking().Include(teacher => teacher.Groups)
            .SingleOrDefaultAsync(teacher => teacher.CourseId == courseId && teacher.UserId == user.Id)
            ?? throw new DeniedException();
        var course = await db.Courses.Include(course => course.Groups).SingleOrDefaultAsync(course => course.Id == courseId)
            ?? throw new DeniedException();
        course.Reach = post.Assistant ? Reach.Of(post.Groups.Select(assisted => assisted.GroupId)) : Reach.Whole;
        return course;
    }

    /// <summary>For a teacher, or an assistant of the student's group.</summary>
    public static async Task<Enrolment> ReviewedStudentAsync(this WebDimDb db, CurrentUser user, Guid enrolmentId)
    {
        var student = await db.Enrolments.SingleOrDefaultAsync(student => student.Id == enrolmentId)
            ?? throw new DeniedException();
        var course = await db.ReviewedCourseAsync(user, student.CourseId);
        return course.Reach.Covers(student.GroupId) ? student : throw new DeniedException();
    }

    /// <summary>The course's students within its <see cref="Course.Reach"/>, the removed among them.</summary>
    public static IQueryable<Enrolment> StudentsOf(this WebDimDb db, Course course)
    {
        var students = db.Enrolments.Where(student => student.CourseId == course.Id);
        return course.Reach.GroupIds is { } groups
            ? students.Where(student => groups.Contains(student.GroupId!.Value))
            : students;
    }

    public static async Task<Enrolment> TaughtStudentAsync(this WebDimDb db, CurrentUser user, Guid enrolmentId)
    {
        var student = await db.Enrolments.Include(student => student.User)
            .SingleOrDefaultAsync(student => student.Id == enrolmentId) ?? throw new DeniedException();
        await db.TaughtCourseAsync(user, student.CourseId);
        return student;
    }

    public static async Task<Enrolment> OwnEnrolmentAsync(this WebDimDb db, CurrentUser user, Guid courseId)
    {
        await user.RequireAsync(db);
        return await db.Enrolments.Include(student => student.Group)
            .SingleOrDefaultAsync(student => student.CourseId == courseId && student.UserId == user.Id && !student.Removed)
            ?? throw new DeniedException();
    }

    /// <summary>
    /// Begins a transaction in which nobody else changes this student's work. The empty update takes the row's lock.
    /// </summary>
    public static Task<IDbContextTransaction> LockStudentAsync(this WebDimDb db, Guid enrolmentId) =>
        db.LockStudentsAsync([enrolmentId]);

    /// <summary><see cref="LockStudentAsync"/> for several students at once.</summary>
    public static async Task<IDbContextTransaction> LockStudentsAsync(this WebDimDb db, List<Guid> enrolmentIds)
    {
        var transaction = await db.Database.BeginTransactionAsync();
        await db.Enrolments.Where(student => enrolmentIds.Contains(student.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(student => student.Name, student => student.Name));
        return transaction;
    }

    /// <summary>Begins a transaction in which nobody else changes the course's list of students or their work.</summary>
    public static async Task<IDbContextTransaction> LockCourseAsync(this WebDimDb db, Guid courseId)
    {
        var transaction = await db.Database.BeginTransactionAsync();
        await db.Courses.Where(course => course.Id == courseId)
            .ExecuteUpdateAsync(set => set.SetProperty(course => course.Title, course => course.Title));
        await db.Enrolments.Where(student => student.CourseId == courseId)
            .ExecuteUpdateAsync(set => set.SetProperty(student => student.Name, student => student.Name));
        return transaction;
    }

    /// <summary>False for an assistant.</summary>
    public static Task<bool> TeachesAsync(this WebDimDb db, CurrentUser user, Guid courseId) =>
        db.PostsOf(user, courseId).AnyAsync(teacher => !teacher.Assistant);

    /// <summary>Whether the user is a teacher or an assistant of the course.</summary>
    public static Task<bool> ReviewsAsync(this WebDimDb db, CurrentUser user, Guid courseId) =>
        db.PostsOf(user, courseId).AnyAsync();

    private static IQueryable<CourseTeacher> PostsOf(this WebDimDb db, CurrentUser user, Guid courseId) => db.Set<CourseTeacher>()
        .Where(teacher => teacher.CourseId == courseId && teacher.UserId == user.Id && teacher.User.Role != Role.Student);
}
