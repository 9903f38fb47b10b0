using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>Fills the queue by comparing the gradebook with it, so a change of score is found whatever caused it.</summary>
internal static class GradeQueue
{
    private static readonly TimeSpan FirstPause = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestPause = TimeSpan.FromHours(1);

    /// <summary>The grades that are to be sent: not those of a stopped column or a removed student.</summary>
    public static IQueryable<QueuedGrade> ActiveGrades(this WebDimDb db) =>
        db.Set<QueuedGrade>().Where(grade => !grade.Column.Stopped && !grade.Member.Enrolment.Removed);

    /// <summary>Its students do not see it, or it has no points. What the platform has for it stays as it is.</summary>
    public static bool IsWithheld(Assignment assignment) =>
        !(assignment.Published || assignment.Counts) || assignment.Points == 0;

    /// <summary>Queues each score that differs from the last one queued. The caller holds the link's lease, and saves.</summary>
    public static async Task FillAsync(WebDimDb db, CourseLink link, DateTime now)
    {
        var members = await db.Set<MemberLink>().Where(member => member.CourseLinkId == link.Id && !member.Enrolment.Removed)
            .ToListAsync();
        var queued = await db.Set<QueuedGrade>().Where(grade => grade.Column.CourseLinkId == link.Id)
            .ToDictionaryAsync(grade => (grade.ColumnId, grade.MemberId));
        var columns = await db.ColumnsOf(link.Id).Where(column => !column.Stopped).ToListAsync();
        foreach (var column in columns)
            column.FollowAddress(queued.Values.Where(grade => grade.ColumnId == column.Id), now);
        foreach (var ofAssignment in columns.GroupBy(column => column.AssignmentId))
        {
            var assignment = await db.AssignmentAsync(ofAssignment.Key);
            if (IsWithheld(assignment))
                continue;
            var scores = await db.ShownScoresAsync(assignment, now);
            foreach (var (column, member) in ofAssignment.SelectMany(_ => members, (column, member) => (column, member)))
            {
                decimal? points = scores.TryGetValue(member.EnrolmentId, out var shown) ? shown : null;
                var score = (int?)(points * Scoring.Scale);
                var grade = queued.GetValueOrDefault((column.Id, member.Id));
                var isSame = grade?.Score == score && (score is null || grade!.Maximum == assignment.Points);
                if (isSame)
                    continue;
                grade ??= db.Add(new QueuedGrade { ColumnId = column.Id, MemberId = member.Id }).Entity;
                grade.Score = score;
                grade.Maximum = assignment.Points;
                grade.DueUtc = now;

                // There is nothing to take away where nothing was ever sent.
                if (grade is { Score: null, StampUtc: null })
                    grade.Arrive();
            }
        }
    }

    /// <summary>Queues the column's scores again if it has become another column of the platform.</summary>
    public static void FollowAddress(this GradeColumn column, IEnumerable<QueuedGrade> grades, DateTime now)
    {
        if (column.Url is null || column.Url == column.SentTo)
            return;
        column.SentTo = column.Url;
        foreach (var grade in grades.Where(grade => grade.Score is not null))
            grade.DueUtc = now;
    }

    /// <summary>The pause doubles from ten seconds to an hour. A grade is never given up.</summary>
    public static void Fail(this QueuedGrade grade, PlatformException fault, DateTime now)
    {
        var pause = FirstPause * Math.Pow(2, Math.Min(grade.Failures, 16));
        grade.Failures++;
        grade.DueUtc = now + (pause < LongestPause ? pause : LongestPause);
        grade.FaultKey = fault.Reason.Key;
        grade.FaultDetail = fault.Detail;
    }

    public static void Arrive(this QueuedGrade grade)
    {
        grade.Failures = 0;
        grade.DueUtc = null;
        grade.FaultKey = null;
        grade.FaultDetail = "";
    }

    /// <summary>Moodle counts whole seconds, and refuses a score that is not later than the last.</summary>
    public static void Stamp(this QueuedGrade grade, DateTime now)
    {
        var second = now.AddTicks(-(now.Ticks % TimeSpan.TicksPerSecond));
        grade.StampUtc = grade.StampUtc >= second ? grade.StampUtc.Value.AddSeconds(1) : second;
    }
}
