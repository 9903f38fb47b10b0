using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <param name="Computed">What the submissions earn, whether or not it is overridden.</param>
public sealed record Review(WorkView Work, decimal? Computed, Extension Extension)
{
    /// <summary>The teacher's own score stays, whatever is submitted later.</summary>
    public bool OverrideFinal { get; init; }

    /// <summary>A required defence is not passed, so the work has no score.</summary>
    public bool AwaitsDefence { get; init; }
}

/// <summary>What a teacher gives for one task by hand, in points.</summary>
/// <param name="Answers">In place of what the marking gives; null leaves it to the marking.</param>
/// <param name="Working">Of the points set aside for the working and the conclusions; null while none are given.</param>
public sealed record TaskPoints(decimal? Answers, decimal? Working);

/// <param name="Due">On the course's wall clock; null for the group's deadline.</param>
public sealed record Extension(DateTime? Due, int ExtraAttempts = 0);

/// <summary>What a teacher, or an assistant of the group, does with one student's assignment.</summary>
public sealed class ReviewService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public const int LastVariant = 999_999;

    /// <summary>Deals the student's variants if they have none yet.</summary>
    public async Task<Review> GetAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (assignment, student) = await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        var standing = await db.ReadyStandingAsync(assignment, student, start: false);
        var work = WorkView.Of(
            assignment, student, standing, await WorkService.CommentsAsync(db, standing), clock.UtcNow(), forTeacher: true);
        var extension = new Extension(assignment.Course.Clock.Wall(standing.ExtendedUtc), standing.ExtraAttempts);
        return new Review(work, Scoring.Points(standing.Computed), extension)
        {
            OverrideFinal = standing is { Override: not null, OverrideYields: false },
            AwaitsDefence = assignment.DefenceRequired && !standing.Defended,
        };
    }

    public Task CommentAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, string text) =>
        ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Override, "", (_, standing) =>
        {
            if (!AddComment(user, standing, text))
                throw new RefusedException("review.comment-needed");
        });

    /// <param name="points">Null goes back to the computed score.</param>
    /// <param name="final">It stays even if the student later submits better work.</param>
    public Task OverrideAsync(
        CurrentUser user, Guid assignmentId, Guid enrolmentId, decimal? points, string reason, bool final = false) =>
        ChangeAsync(user, assignmentId, enrolmentId, points is null ? ScoreCause.OverrideLifted : ScoreCause.Override, reason, (assignment, standing) =>
        {
            if (points < 0 || points > assignment.Points)
                throw new RefusedException("review.bad-score", assignment.Points);
            standing.Override = points is { } given ? Scoring.Hundredths(given) : null;
            standing.OverrideYields = !final;
            standing.ReviewedUtc = clock.UtcNow();
        });

    /// <summary>Late credit does not lower points that are given by hand.</summary>
    public Task AwardAsync(
        CurrentUser user, Guid assignmentId, Guid enrolmentId, Guid taskId, TaskPoints points, string reason) =>
        ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Points, reason, (assignment, standing) =>
        {
            var task = assignment.Tasks.Find(task => task.Id == taskId) ?? throw new DeniedException();
            if (points.Answers < 0 || points.Answers > task.MarkedPoints)
                throw new RefusedException("review.bad-answer-points", task.MarkedPoints);
            if (points.Working < 0 || points.Working > task.HandPoints)
                throw new RefusedException("review.bad-working-points", task.HandPoints);
            var work = standing.Works.Single(work => work.TaskId == taskId);
            work.Override = points.Answers is { } answers ? Scoring.Hundredths(answers) : null;
            work.Awarded = points.Working is { } working ? Scoring.Hundredths(working) : null;
            work.AwardedAfter = work.Submissions.Count;

            // With several tasks, the others may still need a look.
            if (assignment.Tasks.Count == 1 || assignment.Tasks.TrueForAll(each => IsAwarded(each, standing)))
                standing.ReviewedUtc = clock.UtcNow();
        });

    /// <summary>
    /// Submits drafts for the student, whatever the deadline and the attempts. Each is dated when it was last changed, so one
    /// that was ready in time is not late.
    /// </summary>
    /// <param name="taskId">Null for every task.</param>
    /// <returns>How many there were: an empty draft, or one that repeats a submission, is not taken.</returns>
    public async Task<int> AcceptDraftsAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, Guid? taskId = null)
    {
        var accepted = 0;
        await UnderLockAsync(user, assignmentId, enrolmentId, (assignment, standing) =>
        {
            if (assignment.Course.Archived)
                throw new RefusedException("work.closed.archived");
            var cause = new Cause(ScoreCause.DraftAccepted, user, clock.UtcNow());
            foreach (var work in standing.Works.FindAll(work => taskId is null || work.TaskId == taskId))
            {
                var dated = new Terms(assignment, standing).DraftDate(work, cause.AtUtc);
                if (SubmissionService.RecordDraft(assignment, standing, work, cause, SubmittedBy.Teacher, dated) is not null)
                    accepted++;
            }
        });
        return accepted;
    }

    /// <summary>Takes the work out of the teacher's queue, unless it still waits for points.</summary>
    public Task MarkReviewedAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId) =>
        UnderLockAsync(user, assignmentId, enrolmentId, (_, standing) => standing.ReviewedUtc = clock.UtcNow());

    /// <summary>Opens one more submission of each task that lacks full marks (of every task, if none does), and lifts an override so that the rework counts.</summary>
    public Task ReturnAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, string comment) =>
        ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Rework, comment, (_, standing) =>
        {
            var flawed = standing.Works.FindAll(work => !work.Current().Exists(submission => submission.Share == Submission.Whole));
            (flawed.Count > 0 ? flawed : standing.Works).ForEach(work => work.ReworkOpen = true);
            standing.Override = null;
            standing.ReviewedUtc = clock.UtcNow();
            AddComment(user, standing, comment);
        });

    public Task EndReworkAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId) =>
        ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Rework, "", (_, standing) => standing.Works.ForEach(work => work.ReworkOpen = false));

    /// <summary>Work that was late and is now in time gets its full credit.</summary>
    public Task ExtendAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, Extension extension) =>
        ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Extension, "", (assignment, standing) =>
        {
            var due = assignment.Course.Clock.Utc(extension.Due);
            if (due != standing.ExtendedUtc && due is not null && !(due > assignment.DatesOf(standing.Enrolment.GroupId).DueUtc))
                throw new RefusedException("review.extension-too-early");
            if (extension.ExtraAttempts is < 0 or > AssignmentPlan.MostAttempts)
                throw new RefusedException("review.bad-extra-attempts", AssignmentPlan.MostAttempts);
            standing.ExtendedUtc = due;
            standing.ExtraAttempts = extension.ExtraAttempts;
        });

    /// <summary>The student starts the task afresh. Earlier submissions are kept, and no longer count.</summary>
    public async Task ChangeVariantAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, Guid taskId, int number)
    {
        await using var db = await databases.CreateDbContextAsync();
        var task = (await db.TaughtWorkAsync(user, assignmentId, enrolmentId)).Assignment.Tasks.Find(task => task.Id == taskId)
            ?? throw new DeniedException();
        var source = await TaskSource.FindAsync(db, task.TaskKey);
        if (number < 1 || number > (source.Count ?? LastVariant))
            throw new RefusedException("review.bad-variant", source.Count ?? LastVariant);
        var variant = source.Issue(number);
        if (!source.CanSet(new Paper(variant, task.ReadAsked())))
            throw new RefusedException("work.no-variant");

        var json = Stored.Write(variant);
        await ChangeAsync(user, assignmentId, enrolmentId, ScoreCause.Variant, "", (_, standing) =>
        {
            // A task with a secret is never issued twice alike, so its number tells whether it has changed.
            if (standing.Works.Find(work => work.TaskId == taskId && (source.Kind.IsTaskOnly ? work.VariantNumber != number : work.VariantJson != json)) is not { } work)
                return;
            work.VariantNumber = number;
            work.VariantJson = json;
            work.DraftJson = "";
            work.Override = null;
            work.Awarded = null;
            work.Round++;
            work.DraftVersion++;
        });
    }

    private static bool IsAwarded(AssignmentTask task, Standing standing) => standing.Works.Exists(work =>
        work.TaskId == task.Id && work.Current().Count > 0 && !Scoring.AwaitsPoints(task, work));

    private bool AddComment(CurrentUser user, Standing standing, string typed)
    {
        var text = Typed.Text(typed, Comment.Length);
        if (text.Length > 0)
            standing.Comments.Add(new Comment { Author = user.Name, Text = text, AtUtc = clock.UtcNow() });
        return text.Length > 0;
    }

    private Task ChangeAsync(
        CurrentUser user, Guid assignmentId, Guid enrolmentId, ScoreCause kind, string note,
        Action<Assignment, Standing> change) =>
        UnderLockAsync(user, assignmentId, enrolmentId, (assignment, standing) =>
        {
            var cause = new Cause(kind, user, clock.UtcNow(), Typed.Text(note, Comment.Length));
            Scoring.Update(assignment, standing, cause, () => change(assignment, standing));
        });

    private async Task UnderLockAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, Action<Assignment, Standing> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtWorkAsync(user, assignmentId, enrolmentId);

        // Read again under the lock: a regrade may have changed the assignment in between.
        db.ChangeTracker.Clear();
        await using var transaction = await db.LockStudentAsync(enrolmentId);
        var (assignment, student) = await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        change(assignment, await db.DealtStandingAsync(assignment, student));
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student, assignmentId);
    }
}
