using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>For whatever passes scores on to where the students read them. It checks no right.</summary>
internal static class StudentScores
{
    /// <summary>In points, by enrolment. A student with no score, or whose marks are hidden, is left out.</summary>
    public static async Task<Dictionary<Guid, decimal>> ShownScoresAsync(this WebDimDb db, Assignment assignment, DateTime now)
    {
        var scored = db.Standings.AsNoTracking()
            .Where(standing => standing.AssignmentId == assignment.Id && (standing.Override ?? standing.Computed) != null);
        if (assignment.Marks != MarksRule.AtOnce)
        {
            return (await scored.ToListAsync()).Where(standing => !new Terms(assignment, standing).MarksHidden(now))
                .ToDictionary(
                    standing => standing.EnrolmentId,
                    standing => Scoring.Points(standing.Override ?? standing.Computed ?? 0));
        }

        return await scored.Select(standing => new { standing.EnrolmentId, Score = standing.Override ?? standing.Computed ?? 0 })
            .ToDictionaryAsync(row => row.EnrolmentId, row => Scoring.Points(row.Score));
    }
}
