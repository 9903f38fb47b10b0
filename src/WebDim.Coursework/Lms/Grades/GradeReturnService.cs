using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;
using WebDim.Domain;

namespace WebDim.Coursework.Lms.Grades;

/// <param name="AnyPlatform">The administrator has registered one.</param>
/// <param name="Unmatched">
/// The names of the students whose grades go nowhere, since no platform's course is known to have them.
/// </param>
public sealed record CourseLinks(bool AnyPlatform, IReadOnlyList<LinkReport> Links, IReadOnlyList<string> Unmatched);

/// <summary>A teacher's view of the grades that go to platforms, and their say in it.</summary>
public sealed class GradeReturnService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, AuditTrail audit)
{
    public async Task<CourseLinks> ReportAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtCourseAsync(user, courseId);
        var links = await db.Set<CourseLink>().AsNoTracking().Include(link => link.Platform)
            .Where(link => link.CourseId == courseId)
            .OrderBy(link => link.Title).ToListAsync();
        var assignments = await db.Assignments.AsNoTracking().Include(assignment => assignment.Tasks)
            .Where(assignment => assignment.CourseId == courseId).OrderBy(assignment => assignment.Position).ToListAsync();
        var unmatched = await db.Enrolments.Where(student => student.CourseId == courseId && !student.Removed)
            .Where(student => !db.Set<MemberLink>().Any(member => member.EnrolmentId == student.Id))
            .Select(student => student.Name).ToListAsync();
        unmatched.Sort(Typed.Alphabet);

        List<LinkReport> reports = [];
        foreach (var link in links)
            reports.Add(await ReportAsync(db, link, assignments));
        return new(await db.Set<Platform>().AnyAsync(), reports, unmatched);
    }

    /// <summary>How many grades have been tried and have not arrived.</summary>
    public async Task<int> CountStuckAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtCourseAsync(user, courseId);
        return await db.ActiveGrades().Where(
            grade => grade.DueUtc != null && grade.Failures > 0 && grade.Member.Enrolment.CourseId == courseId)
            .Select(grade => new { grade.Column.AssignmentId, grade.MemberId }).Distinct().CountAsync();
    }

    /// <summary>Starts or stops an assignment's grades. Starting makes a column at the platform if it has none.</summary>
    public async Task SetSendingAsync(CurrentUser user, Guid courseId, Guid linkId, Guid assignmentId, bool sends)
    {
        await using var db = await databases.CreateDbContextAsync();
        var link = await db.TaughtLinkAsync(user, courseId, linkId);
        var assignment = await db.AssignmentAsync(assignmentId);
        if (assignment.CourseId != courseId)
            throw new DeniedException();
        if (sends && assignment.Points == 0)
            throw new RefusedException("lms.no-points");

        await using var transaction = await db.LockCourseAsync(courseId);
        var columns = await db.ColumnsOf(linkId).Where(column => column.AssignmentId == assignmentId).ToListAsync();
        if (sends && columns.Count == 0)
            columns.Add(db.Add(new GradeColumn { CourseLinkId = linkId, AssignmentId = assignmentId }).Entity);
        var hasColumn = columns.Exists(column => column.Url is not null);
        foreach (var column in columns)
        {
            column.Stopped = !sends;
            column.MayBeMade = sends && !hasColumn;
            column.FaultKey = null;
        }

        var action = sends ? AuditAction.GradesSent : AuditAction.SettingsChanged;
        audit.Add(db, user, action, courseId: courseId, detail: link.Platform.Name);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        await RetryAsync(user, courseId, linkId);
    }

    /// <summary>Tries the waiting grades now.</summary>
    /// <param name="all">Sends those that have arrived too, over whatever the platform has for them.</param>
    public async Task RetryAsync(CurrentUser user, Guid courseId, Guid linkId, bool all = false)
    {
        await using var db = await databases.CreateDbContextAsync();
        var link = await db.TaughtLinkAsync(user, courseId, linkId);
        var now = clock.UtcNow();
        var columns = db.ColumnsOf(linkId).Select(column => column.Id);
        await db.Set<QueuedGrade>().Where(
            grade => columns.Contains(grade.ColumnId) && (grade.DueUtc != null || (all && grade.Score != null)))
            .ExecuteUpdateAsync(set => set.SetProperty(grade => grade.DueUtc, now));
        if (all)
            await audit.WriteAsync(user, AuditAction.GradesSent, courseId: courseId, detail: link.Platform.Name);
        events.GradesWanted(courseId);
    }

    /// <summary>
    /// The platform's course no longer leads here, and its next instructor to launch chooses again. Students and work stay.
    /// </summary>
    public async Task UnlinkAsync(CurrentUser user, Guid courseId, Guid linkId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var link = await db.TaughtLinkAsync(user, courseId, linkId);
        db.Remove(link);
        audit.Add(db, user, AuditAction.SettingsChanged, courseId: courseId, detail: $"LTI − {link.Platform.Name}");
        await db.SaveChangesAsync();
        events.CourseChanged(courseId);
    }

    private static Message? Fault(string? key, string detail) => key is null ? null : new Message(key, detail);

    private static Sending StateOf(List<GradeColumn> active) =>
        active.Count == 0 ? Sending.Off
        : active.Exists(column => column.Url is not null) ? Sending.On
        : active.Exists(column => column.MayBeMade) ? Sending.Making
        : Sending.Expected;

    private static async Task<LinkReport> ReportAsync(WebDimDb db, CourseLink link, List<Assignment> assignments)
    {
        var columns = await db.ColumnsOf(link.Id).AsNoTracking().Where(column => !column.Stopped).ToListAsync();
        var rows = await db.ActiveGrades().AsNoTracking().Where(grade => grade.Column.CourseLinkId == link.Id)
            .Select(grade => new { Grade = grade, grade.Column.AssignmentId, grade.Member.Enrolment.Name }).ToListAsync();
        var byAssignment = rows.ToLookup(row => row.AssignmentId);

        List<ColumnReport> reports = [];
        List<WaitingGrade> waiting = [];
        foreach (var assignment in assignments)
        {
            // Of a student's rows for several columns, the one that has fared worst speaks for all.
            var students = byAssignment[assignment.Id].GroupBy(row => row.Grade.MemberId)
                .Select(own => own.MaxBy(row => (row.Grade.DueUtc is not null, row.Grade.Failures))!)
                .OrderBy(row => row.Name, Typed.Alphabet).ToList();
            var late = students.FindAll(row => row.Grade.DueUtc is not null);
            waiting.AddRange(late.Select(row => new WaitingGrade(
                row.Name,
                assignment.Title,
                Scoring.Points(row.Grade.Score),
                row.Grade.DueUtc!.Value,
                row.Grade.Failures,
                Fault(row.Grade.FaultKey, row.Grade.FaultDetail))));

            var own = columns.FindAll(column => column.AssignmentId == assignment.Id);
            var fault = own.Where(column => column.Url is null).Select(column => Fault(column.FaultKey, column.FaultDetail))
                .FirstOrDefault();
            if (own.Count > 0 && GradeQueue.IsWithheld(assignment))
                fault ??= new Message(assignment.Points == 0 ? "lms.no-points" : "lms.columns.withheld");
            var arrived = students.Count(row => row.Grade is { DueUtc: null, Score: not null });
            reports.Add(new(assignment.Id, assignment.Title, StateOf(own), arrived, late.Count, fault));
        }

        var members = await db.Set<MemberLink>().CountAsync(
            member => member.CourseLinkId == link.Id && !member.Enrolment.Removed);
        return new(link.Id, link.Platform.Name, link.Title, members, reports, waiting);
    }
}
