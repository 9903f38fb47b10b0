using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Grading.Fixes;

/// <summary>An assignment in which some students have an older state of a task.</summary>
public sealed record FixPreview(Guid AssignmentId, string Course, string Assignment, IReadOnlyList<FixLine> Lines);

/// <summary>Sends the fixes of a teacher's task to the variants that are already dealt.</summary>
public sealed class FixService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>For the task's owner: what a fix would do in each running course that they teach. Nothing is stored.</summary>
    public async Task<IReadOnlyList<FixPreview>> PreviewAsync(CurrentUser user, string key)
    {
        await using var db = await databases.CreateDbContextAsync();
        var source = TaskSource.Of(await db.OwnedTaskAsync(user, TaskSource.OwnIdOf(key)));
        var fix = new DataFix(source, user, clock.UtcNow());
        var ids = await db.AssignmentsWith(source.Key)
            .Where(assignment => !assignment.Course.Archived
                && assignment.Course.Teachers.Any(teacher => teacher.UserId == user.Id && !teacher.Assistant))
            .OrderByDescending(assignment => assignment.Course.CreatedUtc).ThenBy(assignment => assignment.Position)
            .Select(assignment => assignment.Id).ToListAsync();
        List<FixPreview> previews = [];
        foreach (var id in ids)
        {
            var assignment = await db.TaughtAssignmentAsync(user, id);
            if (await fix.RunAsync(db, assignment) is [_, ..] lines)
                previews.Add(new FixPreview(id, assignment.Course.Title, assignment.Title, lines));
        }

        return previews;
    }

    /// <summary>For the task's owner, in a course that they teach. A score can only rise, and each rise is logged.</summary>
    public async Task<IReadOnlyList<FixLine>> ApplyAsync(CurrentUser user, string key, Guid assignmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var fix = new DataFix(TaskSource.Of(await db.OwnedTaskAsync(user, TaskSource.OwnIdOf(key))), user, clock.UtcNow());
        var rehearsed = await db.TaughtAssignmentAsync(user, assignmentId);
        await fix.RunAsync(db, rehearsed);

        // The rehearsal did the slow marking, so students wait for the lock only while the variants are written.
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(rehearsed.CourseId);
        var assignment = await db.TaughtAssignmentAsync(user, assignmentId);
        var lines = await fix.RunAsync(db, assignment);
        assignment.Version++;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(assignment.CourseId, assignmentId);
        return lines;
    }
}
