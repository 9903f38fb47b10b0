using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Coursework.Grading;

/// <summary>Why a work needs the teacher. All but the first and the last end when it is marked as reviewed.</summary>
public enum ReviewReason
{
    /// <summary>A submission waits for the points set aside for the working.</summary>
    Points,

    /// <summary>Work that was returned has been handed in again.</summary>
    Rework,

    /// <summary>A submission came after the teacher set the score, and is not in it.</summary>
    UnderOverride,

    /// <summary>The deadline has passed, and a task has a draft but no submission.</summary>
    Draft,

    /// <summary>The student has attached a file that no teacher has opened.</summary>
    Files,

    /// <summary>Whoever asks has typed a comment and not sent it.</summary>
    UnsentComment,
}

/// <param name="SinceUtc">When the latest of its reasons arose.</param>
public sealed record QueueItem(
    Guid AssignmentId, string Assignment, Guid EnrolmentId, string Student, string Group, IReadOnlyList<ReviewReason> Reasons,
    DateTime SinceUtc);

/// <param name="Items">By assignment, group and name, which is the order of "Next".</param>
public sealed record WorkToReview(Course Course, IReadOnlyList<QueueItem> Items);

/// <summary>
/// The students before and after one in an assignment's list who have something to review; null where there is none.
/// </summary>
public sealed record Neighbours(Guid? Previous, Guid? Next);

/// <summary>What needs a teacher, or an assistant in their groups. It reads no answers.</summary>
public sealed class QueueService(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    public async Task<WorkToReview> ListAsync(CurrentUser user, Guid courseId, Guid? groupId = null, Guid? assignmentId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        var assignments = await db.Assignments
            .Where(assignment => assignment.CourseId == courseId && (assignmentId == null || assignment.Id == assignmentId))
            .Include(assignment => assignment.Tasks).OrderBy(assignment => assignment.Position).ToListAsync();
        var students = (await ListedAsync(db, course, groupId)).Index().ToDictionary(line => line.Item.Id);
        List<QueueItem> items = [];
        foreach (var assignment in assignments)
        {
            var needs = await NeedsAsync(db, user, assignment);
            items.AddRange(
                from need in needs
                where students.ContainsKey(need.EnrolmentId)
                group need by students[need.EnrolmentId] into own
                orderby own.Key.Index
                let student = own.Key.Item
                select new QueueItem(
                    assignment.Id, assignment.Title, student.Id, student.Name, student.Group,
                    [.. own.Select(need => need.Reason).Distinct().Order()], own.Max(need => need.SinceUtc)));
        }

        return new(course, items);
    }

    /// <summary>It skips those who have no submission and nothing in the queue.</summary>
    public async Task<Neighbours> NeighboursAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, Guid? groupId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var (assignment, _) = await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        var reviewable = await db.Standings
            .Where(standing => standing.AssignmentId == assignmentId && standing.TasksSubmitted > 0)
            .Select(standing => standing.EnrolmentId).ToHashSetAsync();
        reviewable.UnionWith((await NeedsAsync(db, user, assignment)).Select(need => need.EnrolmentId));
        List<Guid?> order =
        [
            .. (await ListedAsync(db, assignment.Course, groupId)).Select(student => student.Id)
                .Where(id => id == enrolmentId || reviewable.Contains(id)),
        ];
        var place = order.IndexOf(enrolmentId);
        return new(order.ElementAtOrDefault(place - 1), order.ElementAtOrDefault(place + 1));
    }

    private static async Task<IEnumerable<Listed>> ListedAsync(WebDimDb db, Course course, Guid? groupId)
    {
        var students = await db.StudentsOf(course)
            .Where(student => !student.Removed && (groupId == null || student.GroupId == groupId))
            .Select(student => new Listed(student.Id, student.Name, student.Group == null ? "" : student.Group.Name))
            .ToListAsync();
        return students.OrderBy(student => student.Group, Typed.Alphabet).ThenBy(student => student.Name, Typed.Alphabet);
    }

    private static async Task<IEnumerable<Need>> SubmittedNeedsAsync(WebDimDb db, Assignment assignment)
    {
        // With several tasks, a later one adds to the work even while the sum stays under the teacher's score.
        var severalTasks = assignment.Tasks.Count > 1;
        var submissions = await (
            from standing in db.Standings
            from work in standing.Works
            from submission in work.Submissions
            where standing.AssignmentId == assignment.Id && submission.Round == work.Round
            where standing.AwaitsPoints || standing.Override != null || submission.IsRework
            select new
            {
                standing.EnrolmentId,
                standing.AwaitsPoints,
                submission.IsRework,
                submission.SubmittedUtc,
                Unseen = standing.ReviewedUtc == null || submission.SubmittedUtc > standing.ReviewedUtc,
                MayBeHidden = standing.Override != null && (severalTasks || standing.Computed > standing.Override),
                AfterOverride =
                    !standing.Log.Any(change => change.Cause == ScoreCause.Override && change.AtUtc >= submission.SubmittedUtc),
            }).ToListAsync();
        return submissions.SelectMany(submission => new[]
        {
            (Holds: submission.AwaitsPoints, Reason: ReviewReason.Points),
            (Holds: submission is { IsRework: true, Unseen: true }, Reason: ReviewReason.Rework),
            (Holds: submission is { MayBeHidden: true, AfterOverride: true, Unseen: true }, Reason: ReviewReason.UnderOverride),
        }.Where(rule => rule.Holds).Select(rule => new Need(submission.EnrolmentId, rule.Reason, submission.SubmittedUtc)));
    }

    private async Task<List<Need>> NeedsAsync(WebDimDb db, CurrentUser user, Assignment assignment)
    {
        var files = db.UnseenAttachments().Where(file => file.AssignmentId == assignment.Id && !db.Standings.Any(standing =>
            standing.AssignmentId == assignment.Id && standing.EnrolmentId == file.EnrolmentId
                && standing.ReviewedUtc >= file.AddedUtc));
        var comments = db.Set<UnsentComment>()
            .Where(unsent => unsent.AssignmentId == assignment.Id && unsent.AuthorId == user.Id);
        return
        [
            .. await SubmittedNeedsAsync(db, assignment),
            .. await LeftDraftsAsync(db, assignment),
            .. await files.Select(file => new Need(file.EnrolmentId, ReviewReason.Files, file.AddedUtc)).ToListAsync(),
            .. await comments.Select(unsent => new Need(unsent.EnrolmentId, ReviewReason.UnsentComment, unsent.SavedUtc))
                .ToListAsync(),
        ];
    }

    private async Task<IEnumerable<Need>> LeftDraftsAsync(WebDimDb db, Assignment assignment)
    {
        var now = clock.UtcNow();
        if (assignment.Mode == AssignmentMode.Practice || !assignment.AllTimes().Any(time => time < now))
            return [];
        var taskCount = assignment.Tasks.Count;
        var drafts = await (
            from standing in db.Standings
            from work in standing.Works
            where standing.AssignmentId == assignment.Id && standing.TasksSubmitted < taskCount
            where standing.Override == null && standing.CollectUtc == null && work.Override == null && !work.ReworkOpen
            where work.DraftJson.Length > Work.EmptyDraftLength
                && !work.Submissions.Any(submission => submission.Round == work.Round)
            select new { standing.EnrolmentId, standing.Enrolment.GroupId, standing.ExtendedUtc, standing.ReviewedUtc })
                .ToListAsync();
        return
            from draft in drafts
            let due = assignment.DatesOf(draft.GroupId).ExtendedTo(draft.ExtendedUtc).EndsUtc()
            where due < now && !(draft.ReviewedUtc >= due)
            select new Need(draft.EnrolmentId, ReviewReason.Draft, due.GetValueOrDefault());
    }

    private sealed record Listed(Guid Id, string Name, string Group);

    private sealed record Need(Guid EnrolmentId, ReviewReason Reason, DateTime SinceUtc);
}
