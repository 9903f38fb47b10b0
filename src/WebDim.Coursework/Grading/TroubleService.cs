using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Grading;

/// <param name="Students">How many have submitted the task.</param>
/// <param name="Steps">The worst first.</param>
public sealed record TaskTrouble(AssignmentTask Task, int Students, IReadOnlyList<StepTrouble> Steps, IReadOnlyList<MistakeTally> Mistakes);

/// <summary>How many students lost marks on a sort of step, at their first attempt and at their latest. Follow-through is no loss.</summary>
/// <param name="Role">A text key.</param>
public sealed record StepTrouble(string Role, int AtFirst, int Still);

/// <param name="Mistake">A text key.</param>
/// <param name="Students">Who made it, in any attempt.</param>
public sealed record MistakeTally(string Mistake, IReadOnlyList<string> Students);

/// <summary>The steps and mistakes that a class trips on.</summary>
public sealed class TroubleService(IDbContextFactory<WebDimDb> databases)
{
    public async Task<IReadOnlyList<TaskTrouble>> OfAsync(CurrentUser user, Guid assignmentId, Guid? groupId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var assignment = await db.ReviewedAssignmentAsync(user, assignmentId);
        var sheets = await (
            from work in db.Works
            join student in db.StudentsOf(assignment.Course) on work.EnrolmentId equals student.Id
            from submission in work.Submissions
            where work.AssignmentId == assignmentId && submission.Round == work.Round && !student.Removed && (groupId == null || student.GroupId == groupId)
            orderby submission.Number
            select new { work.TaskId, student.Id, student.Name, submission.MarksJson }).ToListAsync();
        return
        [
            .. assignment.Tasks.Select(task => Tally(task, sheets.Where(sheet => sheet.TaskId == task.Id)
                .GroupBy(sheet => (sheet.Id, sheet.Name), sheet => MarkSheet.FromJson(sheet.MarksJson))
                .Select(student => (student.Key.Name, student.ToList()))
                .ToList())),
        ];
    }

    private static TaskTrouble Tally(AssignmentTask task, List<(string Name, List<MarkSheet> Attempts)> students)
    {
        int Losing(string role, Index attempt) => students.Count(student => student.Attempts[attempt].Marks.Any(mark => mark.Role == role && !mark.Earned));

        var steps = task.ReadAsked().Select(asked => new StepTrouble(asked.Role, Losing(asked.Role, 0), Losing(asked.Role, ^1)));
        var mistakes = students
            .SelectMany(student => student.Attempts.SelectMany(sheet => sheet.Marks).Select(mark => mark.Mistake).OfType<string>().Distinct().Select(mistake => (mistake, student.Name)))
            .GroupBy(made => made.mistake, made => made.Name)
            .Select(mistake => new MistakeTally(mistake.Key, [.. mistake.Order(Typed.Alphabet)]));
        return new TaskTrouble(task, students.Count, [.. steps.OrderByDescending(step => step.AtFirst)], [.. mistakes.OrderByDescending(mistake => mistake.Students.Count)]);
    }
}
