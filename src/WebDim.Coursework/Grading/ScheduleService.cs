using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>The openings, deadlines and extensions of a course's groups. Scores follow them at once.</summary>
public sealed class ScheduleService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>An assistant may read it.</summary>
    public async Task<CourseSchedule> GetAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        var assignments = db.Assignments.Where(assignment => assignment.CourseId == courseId)
            .OrderBy(assignment => assignment.Position);
        return new(course, await assignments.ToListAsync());
    }

    /// <summary>Whose score <see cref="SaveAsync"/> would change. Nothing is stored.</summary>
    public async Task<IReadOnlyList<ScheduleShift>> PreviewAsync(
        CurrentUser user, Guid courseId, IReadOnlyList<ScheduleEntry> entries)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await ApplyAsync(db, user, await db.TaughtCourseAsync(user, courseId), entries);
    }

    /// <summary>Stores all the entries or none. Dates that no entry names stay as they are.</summary>
    public async Task SaveAsync(CurrentUser user, Guid courseId, IReadOnlyList<ScheduleEntry> entries)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        await using var transaction = await db.LockCourseAsync(courseId);
        await ApplyAsync(db, user, course, entries);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
    }

    private static void Write(Assignment assignment, IEnumerable<ScheduleEntry> entries)
    {
        var course = assignment.Course;

        // Everyone's dates come first, since a group's extension is checked against them.
        foreach (var entry in entries.OrderBy(entry => entry.GroupId is not null))
        {
            var dates = new Dates(course.Clock.Utc(entry.Opens), course.Clock.Utc(entry.Due), course.Clock.Utc(entry.Extended));
            if (entry.GroupId is not { } groupId)
            {
                if (dates.ExtendedUtc is not null)
                    throw new RefusedException("schedule.extension-needs-group", assignment.Title);
                assignment.OpensUtc = dates.OpensUtc;
                assignment.DueUtc = dates.DueUtc;
                continue;
            }

            var group = GroupService.Find(course, groupId);
            assignment.SetOwnDates(groupId, dates);
            if (dates.ExtendedUtc is { } extended && !(extended > assignment.DatesOf(groupId).DueUtc))
                throw new RefusedException("schedule.extension-too-early", assignment.Title, group.Name);
        }

        if (assignment.DueUtc <= assignment.OpensUtc)
            throw new RefusedException("schedule.due-before-open", assignment.Title);
        PlanWriter.CheckGroupDates(assignment);
        assignment.Version++;
    }

    private async Task<List<ScheduleShift>> ApplyAsync(
        WebDimDb db, CurrentUser user, Course course, IReadOnlyList<ScheduleEntry> entries)
    {
        var cause = new Cause(ScoreCause.Schedule, user, clock.UtcNow());
        List<ScheduleShift> shifts = [];
        foreach (var own in entries.GroupBy(entry => entry.AssignmentId))
        {
            if (!await db.Assignments.AnyAsync(assignment => assignment.Id == own.Key && assignment.CourseId == course.Id))
                throw new DeniedException("schedule.assignment-gone");
            var assignment = await db.AssignmentAsync(own.Key);
            Write(assignment, own);
            var standings = await db.Standings.Where(standing => standing.AssignmentId == own.Key).WithWorks().ToListAsync();
            foreach (var standing in standings.OrderBy(standing => standing.Enrolment.Name, Typed.Alphabet))
            {
                var before = standing.Computed;
                Scoring.Update(assignment, standing, cause, () => { });
                if (before != standing.Computed && standing is { Override: null, Enrolment.Removed: false })
                {
                    shifts.Add(new(
                        assignment.Title, standing.Enrolment.Name, Scoring.Points(before), Scoring.Points(standing.Computed)));
                }
            }
        }

        return shifts;
    }
}
