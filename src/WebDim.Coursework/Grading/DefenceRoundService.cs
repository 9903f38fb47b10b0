using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>A student who has submitted work, and their last go at its defence.</summary>
public sealed record DefenceLine(Guid EnrolmentId, string Student, Guid? GroupId, bool Defended, Defence? Defence);

/// <summary>
/// A teacher's side of the defences of an assignment. A round and its code serve every group at once, so only a teacher opens
/// and closes it. An assistant gives the code out, and follows and accepts the defences of their own groups.
/// </summary>
public sealed class DefenceRoundService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public const int UsualMinutes = 10;
    public const int MostMinutes = 90;

    private const int CodeLength = 6;

    /// <summary>Starts a round with a new code. Each student gets the minutes from their own start, once a round.</summary>
    public Task OpenAsync(CurrentUser user, Guid assignmentId, int minutes) => SetAsync(user, assignmentId, (assignment, _) =>
    {
        assignment.DefenceMinutes = minutes is >= 1 and <= MostMinutes ? minutes
            : throw new RefusedException("defence.bad-minutes", MostMinutes);
        assignment.DefenceCode = Secrets.Code(CodeLength).ToUpperInvariant();
    });

    /// <summary>Nobody else may start. Those who have started keep their time.</summary>
    public Task CloseAsync(CurrentUser user, Guid assignmentId) =>
        SetAsync(user, assignmentId, (assignment, _) => assignment.DefenceCode = null);

    /// <summary>While it is required, work that is not defended has no score. A teacher's override still stands.</summary>
    public Task RequireAsync(CurrentUser user, Guid assignmentId, bool required) =>
        SetAsync(user, assignmentId, (assignment, standings) =>
    {
        assignment.DefenceRequired = required;
        foreach (var standing in standings)
            Scoring.Update(assignment, standing, new Cause(ScoreCause.Defence, user, clock.UtcNow()), () => { });
    });

    /// <summary>The teacher's own word, as after an oral defence.</summary>
    public async Task SetDefendedAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, bool defended)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (assignment, student) = await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        await using var transaction = await db.LockStudentAsync(student.Id);
        var standing = await db.FindStandingAsync(assignment, student) ?? throw new RefusedException("defence.no-work");
        Scoring.Update(assignment, standing, new Cause(ScoreCause.Defence, user, clock.UtcNow()), () => standing.Defended =
            defended);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student, assignmentId);
    }

    /// <summary>A go whose time is up is marked first, so a student who left the page loses nothing that they saved.</summary>
    public async Task<IReadOnlyList<DefenceLine>> ListAsync(CurrentUser user, Guid assignmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var students = db.StudentsOf((await db.ReviewedAssignmentAsync(user, assignmentId)).Course)
            .Where(student => !student.Removed);
        var submitted = db.Standings.AsNoTracking()
            .Where(standing => standing.AssignmentId == assignmentId && standing.TasksSubmitted > 0)
            .Where(standing => students.Any(student => student.Id == standing.EnrolmentId));
        var standings = await submitted.ToListAsync();
        var now = clock.UtcNow();
        if (standings.Exists(standing => DefenceService.IsOverdue(standing, now)))
        {
            await ChangeAsync(user, assignmentId, (assignment, all) =>
                all.FindAll(standing => DefenceService.IsOverdue(standing, now))
                    .ForEach(late => DefenceService.Finish(assignment, late, user, now)));
            standings = await submitted.ToListAsync();
        }

        return
        [
            .. standings.OrderBy(standing => standing.Enrolment.Name, Typed.Alphabet).Select(standing =>
                new DefenceLine(standing.EnrolmentId, standing.Enrolment.Name, standing.Enrolment.GroupId, standing.Defended,
                    standing.Defence)),
        ];
    }

    /// <summary>A change for the whole course, which an assistant may not make.</summary>
    private Task SetAsync(CurrentUser user, Guid assignmentId, Action<Assignment, List<Standing>> change) =>
        ChangeAsync(user, assignmentId, (assignment, standings) =>
    {
        if (assignment.Course.Reach.IsAssistant)
            throw new DeniedException("course.not-for-assistants");
        change(assignment, standings);
    });

    private async Task ChangeAsync(CurrentUser user, Guid assignmentId, Action<Assignment, List<Standing>> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        var courseId = (await db.ReviewedAssignmentAsync(user, assignmentId)).CourseId;
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockCourseAsync(courseId);
        var assignment = await db.ReviewedAssignmentAsync(user, assignmentId);
        change(assignment, await db.Standings.Where(standing => standing.AssignmentId == assignmentId).WithWorks().ToListAsync());
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId, assignmentId);
    }
}
