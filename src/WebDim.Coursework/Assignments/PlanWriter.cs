using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Assignments;

/// <summary>Checks a plan and writes it into a tracked assignment, without saving.</summary>
internal static class PlanWriter
{
    public static async Task ApplyAsync(WebDimDb db, CurrentUser user, Assignment assignment, AssignmentPlan plan)
    {
        if (plan.Tasks.Count is 0 or > AssignmentPlan.MostTasks)
            throw new RefusedException("assignment.task-count", AssignmentPlan.MostTasks);
        ApplyTerms(assignment, plan);

        foreach (var dropped in assignment.Tasks.FindAll(task => !plan.Tasks.Exists(kept => kept.Id == task.Id)))
        {
            if (await db.Works.AnyAsync(work => work.TaskId == dropped.Id && work.Submissions.Count > 0))
                throw new RefusedException("assignment.task-has-work", dropped.Position + 1);
            assignment.Tasks.Remove(dropped);
        }

        foreach (var (position, planned) in plan.Tasks.Index())
        {
            var task = assignment.Tasks.Find(task => task.Id == planned.Id);
            var source = task is null ? await TaskSource.OfCourseAsync(db, user, assignment.CourseId, planned.Key) : await TaskSource.FindAsync(db, task.TaskKey);
            if (task is null)
                assignment.Tasks.Add(task = new AssignmentTask { AssignmentId = assignment.Id, TaskKey = source.Key, TitleJson = Stored.Write(source.Title) });
            task.Position = position;
            task.Points = planned.Points is >= 1 and <= TaskPlan.MostPoints ? planned.Points : throw new RefusedException("assignment.bad-points", position + 1, TaskPlan.MostPoints);
            task.HandPoints = planned.HandPoints >= 0 && planned.HandPoints <= planned.Points
                ? planned.HandPoints
                : throw new RefusedException("review.bad-hand-points", position + 1, planned.Points);
            task.AskedJson = Stored.Write(Checked(planned.Asked ?? source.Usual, source, position + 1));
        }

        assignment.Tasks.Sort((first, second) => first.Position.CompareTo(second.Position));
    }

    /// <summary>
    /// A group may have one date of its own and take the other from everyone's, so the two are checked together.
    /// </summary>
    public static void CheckGroupDates(Assignment assignment)
    {
        foreach (var group in assignment.Course.GroupsByName())
        {
            var dates = assignment.DatesOf(group.Id);
            if (dates.DueUtc <= dates.OpensUtc)
                throw new RefusedException("schedule.group-due-before-open", assignment.Title, group.Name);
        }
    }

    private static void ApplyTerms(Assignment assignment, AssignmentPlan plan)
    {
        assignment.Title = Typed.Line(plan.Title, AssignmentPlan.TitleLength) is { Length: > 0 } title ? title : throw new RefusedException("course.title-needed");
        assignment.Instructions = Typed.Text(plan.Instructions, AssignmentPlan.InstructionsLength);
        assignment.OpensUtc = assignment.Course.Clock.Utc(plan.Opens);
        assignment.DueUtc = assignment.Course.Clock.Utc(plan.Due);
        if (assignment.DueUtc <= assignment.OpensUtc)
            throw new RefusedException("assignment.due-before-open");
        CheckGroupDates(assignment);
        assignment.LatePercent = plan.LatePercent is >= 0 and <= 100 ? plan.LatePercent : throw new RefusedException("assignment.bad-late");
        assignment.Attempts = plan.Attempts is null or (>= 1 and <= AssignmentPlan.MostAttempts)
            ? plan.Attempts
            : throw new RefusedException("assignment.bad-attempts", AssignmentPlan.MostAttempts);
        assignment.Mode = plan.Mode;
        assignment.Variants = plan.Variants;
        assignment.Hints = plan.Hints;
        assignment.Published = plan.Published;
        assignment.CountsHidden = plan.CountsHidden && !plan.Published;
        assignment.SubmitsDrafts = plan.SubmitsDrafts;
        assignment.Marks = plan.Marks;
        assignment.Version++;
    }

    private static List<Asked> Checked(IReadOnlyList<Asked> asked, TaskSource source, int number)
    {
        if (asked.Any(role => role.Weight is <= 0 or > TaskPlan.HeaviestWeight || role.Within < 0))
            throw new RefusedException("assignment.bad-weight", number, TaskPlan.HeaviestWeight);
        List<Asked> known = [.. asked.Where(role => source.Roles.Contains(role.Role)).DistinctBy(role => role.Role)];
        return source.AsksOfEveryVariant(known) ? known : throw new RefusedException("assignment.nothing-asked", number);
    }
}
