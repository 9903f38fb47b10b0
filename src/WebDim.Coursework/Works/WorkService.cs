using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Works;

/// <param name="SolutionShown">Whether this reader may see the right answers: a teacher always may.</param>
public sealed record ReceiptView(WorkView Work, TaskView Task, Attempt Attempt, bool ForTeacher, bool SolutionShown);

/// <summary>A student's own work: opening an assignment, drafts and receipts.</summary>
public sealed class WorkService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, Database database)
{
    /// <summary>In characters: far above the largest drawing.</summary>
    public const int LongestDraft = 512 * 1024;

    private readonly DraftWriter drafts = new(databases, clock, shareCommits: database is SqliteDatabase);

    /// <summary>The first opening deals the student's variants and stores them.</summary>
    public async Task<WorkView> OpenAsync(CurrentUser user, Guid assignmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var now = clock.UtcNow();
        var (assignment, student) = await db.OwnWorkAsync(user, assignmentId, now);
        var started = await db.Standings.AnyAsync(standing => standing.AssignmentId == assignmentId && standing.EnrolmentId == student.Id && standing.Started);
        var standing = await db.ReadyStandingAsync(assignment, student, start: true);
        if (!started)
            events.Publish(Topics.Class(student.CourseId), new Change(assignmentId, student.Id));
        return WorkView.Of(assignment, student, standing, await CommentsAsync(db, standing), now, forTeacher: false);
    }

    /// <summary>Saves over <paramref name="version"/> only, so that one tab never silently overwrites another's draft.</summary>
    public async Task<SaveResult> SaveDraftAsync(CurrentUser user, Guid workId, int version, Answers answers)
    {
        if (await drafts.SaveAsync(user, workId, version, Checked(answers)) is { } result)
            return result;

        // A sign-in that has ended is named as the cause.
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        throw new DeniedException();
    }

    /// <summary>For the student who made the submission, a teacher of the course, or an assistant of their group.</summary>
    public async Task<ReceiptView> ReceiptAsync(CurrentUser user, string receipt)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var (code, now) = (receipt.Trim().ToUpperInvariant(), clock.UtcNow());
        var place = await (
            from submission in db.Submissions
            join work in db.Works on submission.WorkId equals work.Id
            join owner in db.Enrolments on work.EnrolmentId equals owner.Id
            where submission.Receipt == code
            select new { work.Id, work.AssignmentId, work.EnrolmentId, owner.CourseId }).SingleOrDefaultAsync() ?? throw new DeniedException();

        var teaches = await db.ReviewsAsync(user, place.CourseId);
        var (assignment, student) = teaches ? await db.TaughtWorkAsync(user, place.AssignmentId, place.EnrolmentId) : await db.OwnWorkAsync(user, place.AssignmentId, now);
        if (student.Id != place.EnrolmentId)
            throw new DeniedException();
        var view =
            WorkView.Of(assignment, student, await db.ReadyStandingAsync(assignment, student, start: false), [], now, teaches);
        var task = view.Tasks.Single(task => task.WorkId == place.Id);
        return new ReceiptView(view, task, task.Attempts.Single(attempt => attempt.Receipt == code), teaches, teaches || view.SolutionShown);
    }

    /// <summary>How many comments the student has, by assignment.</summary>
    public async Task<IReadOnlyDictionary<Guid, int>> CommentCountsAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var student = await db.OwnEnrolmentAsync(user, courseId);
        var commented = await db.Standings.Where(standing => standing.EnrolmentId == student.Id).Select(standing => new { standing.AssignmentId, standing.Comments.Count }).ToListAsync();
        return commented.ToDictionary(line => line.AssignmentId, line => line.Count);
    }

    internal static string Checked(Answers answers) => answers.ToJson() is { Length: <= LongestDraft } json ? json : throw new RefusedException("work.too-large");

    internal static Task<List<Comment>> CommentsAsync(WebDimDb db, Standing standing) => db.Comments.AsNoTracking()
        .Where(comment => comment.AssignmentId == standing.AssignmentId && comment.EnrolmentId == standing.EnrolmentId)
        .OrderBy(comment => comment.Id)
        .ToListAsync();
}
