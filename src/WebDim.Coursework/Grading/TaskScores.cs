using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>The gradebook's columns of single tasks.</summary>
internal static class TaskScores
{
    /// <summary>In points, by enrolment and then by task.</summary>
    public static async Task<Dictionary<Guid, Dictionary<Guid, decimal>>> LoadAsync(
        WebDimDb db, IEnumerable<Assignment> assignments, IQueryable<Enrolment> students)
    {
        Dictionary<Guid, Dictionary<Guid, decimal>> all = [];
        foreach (var assignment in assignments)
        {
            foreach (var (enrolmentId, scores) in await OfAsync(db, assignment, students))
            {
                if (!all.TryGetValue(enrolmentId, out var own))
                    all[enrolmentId] = own = [];
                foreach (var (task, score) in assignment.Tasks.Zip(scores))
                {
                    if (score is { } hundredths)
                        own[task.Id] = Scoring.Points(hundredths);
                }
            }
        }

        return all;
    }

    private static async Task<List<(Guid EnrolmentId, List<int?> Scores)>> OfAsync(
        WebDimDb db, Assignment assignment, IQueryable<Enrolment> students)
    {
        var scored = db.Standings.AsNoTracking()
            .Where(standing => standing.AssignmentId == assignment.Id && standing.Computed != null)
            .Where(standing => students.Any(student => student.Id == standing.EnrolmentId));
        var rows = await scored.Select(standing => new { standing.EnrolmentId, standing.Computed, standing.TaskScoresJson })
            .ToListAsync();
        if (assignment.Tasks.Count == 1)
            return rows.ConvertAll(row => (row.EnrolmentId, (List<int?>)[row.Computed]));

        // An earlier release stored only the sum, so its rows are worked out from their submissions.
        var earlier = rows.Exists(row => row.TaskScoresJson.Length == 0)
            ? await scored.Where(standing => standing.TaskScoresJson.Length == 0).WithWorks().ToListAsync()
            : [];
        return
        [
            .. rows.Where(row => row.TaskScoresJson.Length > 0)
                .Select(row => (row.EnrolmentId, Stored.Read<List<int?>>(row.TaskScoresJson))),
            .. earlier.Select(standing => (standing.EnrolmentId, Scoring.OfTasks(assignment, standing))),
        ];
    }
}
