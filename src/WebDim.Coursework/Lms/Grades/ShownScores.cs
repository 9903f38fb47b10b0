using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Grades;

internal static class ShownScores
{
    /// <summary>By enrolment, in hundredths of a point: the scores that the students themselves may see now.</summary>
    public static async Task<Dictionary<Guid, int>> LoadAsync(WebDimDb db, Assignment assignment, DateTime now)
    {
        _ = now;
        return await db.Standings.Where(standing => standing.AssignmentId == assignment.Id && (assignment.Published || standing.Seat != null))
            .Select(standing => new { standing.EnrolmentId, Score = standing.Override ?? standing.Computed })
            .Where(row => row.Score != null)
            .ToDictionaryAsync(row => row.EnrolmentId, row => row.Score!.Value);
    }
}
