using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Works;

/// <summary>Only <see cref="Accepted"/> costs an attempt.</summary>
public enum SubmitOutcome
{
    Accepted,

    /// <summary>The same answers as an earlier submission, however they are written.</summary>
    Repeated,
    Unreadable,
    Empty,

    /// <summary>The draft was changed in another tab, or the teacher replaced the variant.</summary>
    Conflict,
}

/// <param name="DraftVersion">The version that the caller's next save goes over.</param>
/// <param name="Receipt">Of the new submission, or of the earlier one that it repeats.</param>
public sealed record SubmitResult(SubmitOutcome Outcome, int DraftVersion, string? Receipt = null);

public sealed class SubmissionService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>Marks the answers and stores them for good. A receipt is returned only after the commit.</summary>
    /// <exception cref="RefusedException">The deadline has passed, the attempts are used up, or the answers are released.</exception>
    public async Task<SubmitResult> SubmitAsync(CurrentUser user, Guid workId, int draftVersion, Answers answers)
    {
        var json = WorkService.Checked(answers);

        // Taken before any wait for the lock, so that a busy server makes nobody late.
        var now = clock.UtcNow();
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var seen = await (
            from own in db.Works
            join task in db.Set<AssignmentTask>() on own.TaskId equals task.Id
            where own.Id == workId && db.Enrolments.Any(student => student.Id == own.EnrolmentId && student.UserId == user.Id)
            select new { own.AssignmentId, own.EnrolmentId, own.VariantJson, Task = task }).AsNoTracking().SingleOrDefaultAsync() ?? throw new DeniedException();

        // Solving and marking come before the lock, for which on SQLite the whole class waits.
        var paper = new Paper(Stored.Read<Variant>(seen.VariantJson), seen.Task.ReadAsked());
        var marks = Marker.Mark(paper, answers);

        await using var transaction = await db.LockStudentAsync(seen.EnrolmentId);
        var (assignment, student) = await db.OwnWorkAsync(user, seen.AssignmentId, now);
        var standing = await db.FindStandingAsync(assignment, student);
        var work = standing?.Works.Find(work => work.Id == workId) ?? throw new DeniedException();
        if (work.VariantJson != seen.VariantJson || !assignment.Tasks.Exists(task => task.Id == work.TaskId && task.AskedJson == seen.Task.AskedJson))
            (paper, marks) = (PaperOf(assignment, work), null);

        var working = new StudentWorking(paper, answers);

        if (working.Unreadable.Count == 0 && Repeats(work, paper, working) is { } earlier)
            return new(SubmitOutcome.Repeated, draftVersion, earlier.Receipt);
        if (work.DraftVersion != draftVersion)
            return new(SubmitOutcome.Conflict, draftVersion);
        if (new Terms(assignment, standing).Closed(work, now) is { } closed)
            throw new RefusedException(closed);
        if (working.Unreadable.Count > 0 || working.AnsweredCount == 0)
            return new(working.Unreadable.Count > 0 ? SubmitOutcome.Unreadable : SubmitOutcome.Empty, draftVersion);

        if (work.DraftJson != json)
        {
            work.DraftJson = json;
            work.DraftVersion = draftVersion + 1;
            work.DraftSavedUtc = now;
        }

        var submission = Record(assignment, standing, work, paper, new Cause(ScoreCause.Submission, user, now), marks);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student, assignment.Id);
        return new(SubmitOutcome.Accepted, work.DraftVersion, submission.Receipt);
    }

    internal static Paper PaperOf(Assignment assignment, Work work) =>
        new(Stored.Read<Variant>(work.VariantJson), assignment.Tasks.Single(task => task.Id == work.TaskId).ReadAsked());

    internal static Submission? Repeats(Work work, Paper paper, StudentWorking working)
    {
        var fingerprint = working.Fingerprint;
        return work.Current().Find(earlier => new StudentWorking(paper, Answers.FromJson(earlier.AnswersJson)).Fingerprint == fingerprint);
    }

    /// <summary>Turns the work's draft into a marked submission, and updates the score. The caller holds the student's lock, has checked the terms, and saves.</summary>
    /// <param name="marks">The draft's marks, where the caller already has them.</param>
    internal static Submission Record(
        Assignment assignment, Standing standing, Work work, Paper paper, Cause cause, MarkSheet? marks = null) =>
        Record(assignment, standing, work, cause, marks ?? Marker.Mark(paper, Answers.FromJson(work.DraftJson)),
            SubmittedBy.Student, cause.AtUtc);

    /// <summary>
    /// Records the draft for the student, with the same duties for the caller. Null for a draft that has no readable answer or
    /// repeats a submission; an unreadable answer does not hold back the others.
    /// </summary>
    /// <param name="dated">The time that decides whether it is late.</param>
    /// <param name="ahead">Marks that were found before the lock. They are used only if the work is as it was then.</param>
    internal static Submission? RecordDraft(
        Assignment assignment, Standing standing, Work work, Cause cause, SubmittedBy by, DateTime dated, MarkedDraft? ahead = null)
    {
        var draft = ahead is not null && ahead.IsOf(assignment, work) ? ahead : new MarkedDraft(assignment, work);
        return draft.Marks is { } marks ? Record(assignment, standing, work, cause, marks, by, dated) : null;
    }

    /// <summary><see cref="RecordDraft"/> at the end of a lab or at a deadline, in the student's own name.</summary>
    internal static void CollectDraft(Assignment assignment, Standing standing, Work work, DateTime dated, MarkedDraft? ahead = null)
    {
        var student = new CurrentUser(standing.Enrolment.UserId, standing.Enrolment.Name, Role.Student, "");
        RecordDraft(assignment, standing, work, new Cause(ScoreCause.Submission, student, dated), SubmittedBy.Deadline, dated, ahead);
    }

    private static Submission Record(
        Assignment assignment, Standing standing, Work work, Cause cause, MarkSheet marks, SubmittedBy by, DateTime dated)
    {
        var terms = new Terms(assignment, standing);
        var task = assignment.Tasks.Single(task => task.Id == work.TaskId);
        var given = GivenData.Best(work.VariantJson, task, work.DraftJson, marks);
        var submission = new Submission
        {
            Number = work.Submissions.Count + 1,
            Round = work.Round,
            Receipt = $"{Secrets.Code(4)}-{Secrets.Code(4)}-{Secrets.Code(4)}".ToUpperInvariant(),
            SubmittedUtc = dated,
            By = by,
            GroupId = terms.GroupId,
            IsRework = work.ReworkOpen,
            InLab = terms.InLab(cause.AtUtc),
            VariantJson = given.VariantJson,
            AnswersJson = work.DraftJson,
        };
        submission.Mark(given.Marks);
        Scoring.Update(assignment, standing, cause with { Note = submission.Receipt }, () =>
        {
            var bestBefore = work.Current().Max(earlier => (int?)Scoring.Earned(task, work, earlier, terms)) ?? 0;
            work.Submissions.Add(submission);
            work.ReworkOpen = false;
            var earned = Scoring.Earned(task, work, submission, terms);
            if (earned > bestBefore && earned > work.Override)
                work.Override = null;
        });
        return submission;
    }
}
