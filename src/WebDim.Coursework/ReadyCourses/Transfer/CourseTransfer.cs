using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.ReadyCourses.Transfer;

/// <summary>Takes a course's content to another year, or to another server. Students, staff and work stay behind.</summary>
public sealed class CourseTransfer(IDbContextFactory<WebDimDb> databases, TimeProvider clock, AuditTrail audit)
{
    public async Task<CourseOutline> OutlineAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        return (await ReadAsync(db, user, courseId)).Content.Outline();
    }

    /// <summary>The teacher owns the new course, and gets copies of any co-teacher's tasks in it.</summary>
    /// <returns>The new course's id.</returns>
    public async Task<Guid> CopyAsync(CurrentUser user, Guid courseId, CopyOptions options)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (content, tasks) = await ReadAsync(db, user, courseId);
        var builder = new CourseBuilder(db, user, options, clock.UtcNow());
        foreach (var task in tasks)
            await builder.TakeAsync(task);
        return await SaveAsync(db, user, await builder.BuildAsync(content), "copy");
    }

    /// <summary>A <see cref="CourseFile"/>. It holds the own tasks' documents, and so their answers.</summary>
    public async Task<byte[]> ExportAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (content, tasks) = await ReadAsync(db, user, courseId);
        foreach (var task in tasks)
        {
            var draft = await db.DraftAsync(task);
            var images = draft.Content.PictureKeys().Select(key => draft.Pictures.Images[key]);
            content =
                content with { Tasks = content.Tasks.Add(new PackedTask(TaskSource.KeyOf(task.Id), draft.Content, [.. images])) };
        }

        var file = CourseFile.Write(content);
        await audit.WriteAsync(user, AuditAction.Exported, courseId: courseId, detail: "content");
        return file;
    }

    /// <summary>Every variant of every own task is solved again, since the file may come from anywhere.</summary>
    /// <returns>The new course's id.</returns>
    public async Task<Guid> ImportAsync(CurrentUser user, CourseContent content, CopyOptions options)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Teacher);
        var builder = new CourseBuilder(db, user, options, clock.UtcNow());
        foreach (var task in content.Tasks)
            await builder.UnpackAsync(task);
        return await SaveAsync(db, user, await builder.BuildAsync(content), "import");
    }

    private static async Task<(CourseContent Content, List<OwnTask> Tasks)> ReadAsync(
        WebDimDb db, CurrentUser user, Guid courseId)
    {
        var course = await db.TaughtCourseAsync(user, courseId);
        var assignments = await db.Assignments.Where(assignment => assignment.CourseId == courseId)
            .Include(assignment => assignment.Tasks.OrderBy(task => task.Position))
            .OrderBy(assignment => assignment.Position).ToListAsync();
        var ids = assignments.SelectMany(assignment => assignment.Tasks).Select(task => TaskSource.OwnIdOf(task.TaskKey))
            .OfType<Guid>().ToList();
        var tasks = await db.OwnTasks.AsNoTracking().Where(task => ids.Contains(task.Id)).OrderBy(task => task.CreatedUtc)
            .ToListAsync();
        return (CourseContent.Of(course, assignments), tasks);
    }

    private async Task<Guid> SaveAsync(WebDimDb db, CurrentUser user, Course course, string how)
    {
        audit.Add(db, user, AuditAction.CourseCopied, courseId: course.Id, detail: how);
        await db.SaveChangesAsync();
        return course.Id;
    }
}
