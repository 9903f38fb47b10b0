using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>A teacher's assignments. Scores always agree with an assignment's present terms: an edit regrades what it affects.</summary>
public sealed class AssignmentService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public async Task<Guid> CreateAsync(CurrentUser user, Guid courseId, AssignmentPlan plan)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        var last = await db.Assignments.Where(other => other.CourseId == courseId).MaxAsync(other => (int?)other.Position);
        var assignment = new Assignment { CourseId = courseId, Course = course, Position = (last ?? -1) + 1 };
        await PlanWriter.ApplyAsync(db, user, assignment, plan);
        db.Assignments.Add(assignment);
        await db.SaveChangesAsync();
        events.CourseChanged(courseId, assignment.Id);
        return assignment.Id;
    }

    public async Task<Assignment> GetAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db.TaughtAssignmentAsync(user, id);
    }

    /// <summary>For an assistant too.</summary>
    public async Task<Assignment> GetReviewedAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await db.ReviewedAssignmentAsync(user, id);
    }

    /// <summary>A plan for a new assignment like this one, without its dates.</summary>
    public async Task<AssignmentPlan> CopyAsync(CurrentUser user, Guid id)
    {
        var plan = AssignmentPlan.Of(await GetAsync(user, id));
        var tasks = plan.Tasks.ConvertAll(task => task with { Id = null });
        return plan with { Opens = null, Due = null, CountsHidden = false, Version = 0, Tasks = tasks };
    }

    /// <summary>Whose score <see cref="RegradeAsync"/> would change. Nothing is stored.</summary>
    public async Task<IReadOnlyList<ScoreShift>> PreviewRegradeAsync(CurrentUser user, Guid id, AssignmentPlan? plan = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await new Regrading(user, plan, clock.UtcNow()).RunAsync(db, await db.TaughtAssignmentAsync(user, id));
    }

    /// <summary>Stores the plan, or without one marks all submissions again, and logs each change of score. Overrides stay.</summary>
    public async Task<IReadOnlyList<ScoreShift>> RegradeAsync(CurrentUser user, Guid id, AssignmentPlan? plan = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var regrading = new Regrading(user, plan, clock.UtcNow());
        var rehearsed = await db.TaughtAssignmentAsync(user, id);
        await regrading.RunAsync(db, rehearsed);

        // The rehearsal did the slow marking, so students wait for the lock only while the scores are written.
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(rehearsed.CourseId);
        var shifts = await regrading.RunAsync(db, await db.TaughtAssignmentAsync(user, id));
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(rehearsed.CourseId, id);
        return shifts;
    }

    public Task SetReleasedAsync(CurrentUser user, Guid id, bool released) => ChangeAsync(user, id, (_, assignment) =>
    {
        assignment.AnswersReleased = released;
        return Task.CompletedTask;
    });

    /// <summary>Shows the assignment to the students, or hides it and takes it out of their totals.</summary>
    public Task SetPublishedAsync(CurrentUser user, Guid id, bool published) => ChangeTermsAsync(user, id, assignment =>
    {
        assignment.CountsHidden &= !published;
        assignment.Published = published;
    });

    /// <summary>Puts a hidden assignment into the totals without showing it.</summary>
    public Task CountHiddenAsync(CurrentUser user, Guid id) =>
        ChangeTermsAsync(user, id, assignment => assignment.CountsHidden = !assignment.Published);

    public Task SetMarksRuleAsync(CurrentUser user, Guid id, MarksRule rule) =>
        ChangeTermsAsync(user, id, assignment => assignment.Marks = rule);

    /// <summary>Swaps the assignment with the one before or after it.</summary>
    public Task MoveAsync(CurrentUser user, Guid id, bool earlier) => ChangeAsync(user, id, async (db, assignment) =>
    {
        var all = await db.Assignments.Where(other => other.CourseId == assignment.CourseId).OrderBy(other => other.Position).ToListAsync();
        var place = Math.Clamp(all.IndexOf(assignment) + (earlier ? -1 : 1), 0, all.Count - 1);
        all.Remove(assignment);
        all.Insert(place, assignment);
        foreach (var (position, other) in all.Index())
            other.Position = position;
    });

    /// <summary>Only while nobody has a score for it; after that it can be hidden.</summary>
    public Task DeleteAsync(CurrentUser user, Guid id) => ChangeAsync(user, id, async (db, assignment) =>
    {
        if (await db.AnyScoredAsync(standing => standing.AssignmentId == id))
            throw new RefusedException("assignment.has-work");
        db.Remove(assignment);
    });

    /// <summary>
    /// For a change that moves no score. It may start or stop the collection of drafts, which the standings hold.
    /// </summary>
    private async Task ChangeTermsAsync(CurrentUser user, Guid id, Action<Assignment> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        var courseId = (await db.TaughtAssignmentAsync(user, id)).CourseId;
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(courseId);
        var assignment = await db.AssignmentAsync(id);
        change(assignment);
        assignment.Version++;
        foreach (var standing in await db.Standings.Where(standing => standing.AssignmentId == id).ToListAsync())
            new Terms(assignment, standing).PlanCollection(clock.UtcNow());
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId, id);
    }

    private async Task ChangeAsync(CurrentUser user, Guid id, Func<WebDimDb, Assignment, Task> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        var assignment = await db.TaughtAssignmentAsync(user, id);
        await change(db, assignment);
        await db.SaveChangesAsync();
        events.CourseChanged(assignment.CourseId, id);
    }
}
