using WebDim.Coursework.Assignments;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>
/// The one computation of an assignment's score: the best attempt of each task after late credit, and the points that the teacher
/// gave by hand, unless the teacher overrides it.
/// </summary>
internal static class Scoring
{
    /// <summary>Scores are stored as hundredths of a point.</summary>
    public const int Scale = 100;

    public static decimal Points(int hundredths) => (decimal)hundredths / Scale;

    public static decimal? Points(int? hundredths) => (decimal?)hundredths / Scale;

    public static int Hundredths(decimal points) => (int)Math.Round(points * Scale, MidpointRounding.AwayFromZero);

    public static int Earned(AssignmentTask task, Work work, Submission submission, Terms terms) =>
        Hundredths(
            (decimal)task.MarkedPoints * submission.Share / Submission.Whole * terms.Credit(work, submission) / Terms.FullCredit);

    /// <summary>Of equals, the latest that was in time: it has the student's last word on the conclusions.</summary>
    public static Submission? Best(AssignmentTask task, Work work, Terms terms) =>
        work.Current()
            .MaxBy(submission => (Earned(task, work, submission, terms), !terms.IsLate(work, submission), submission.Number));

    /// <summary>Null for a task with no submission and no points by hand.</summary>
    public static int? OfTask(AssignmentTask task, Work work, Terms terms)
    {
        var marked = work.Override ?? (Best(task, work, terms) is { } best ? Earned(task, work, best, terms) : null);
        var awarded = task.HandPoints > 0 ? work.Awarded : null;
        if (marked is null && awarded is null)
            return null;

        // An edit of the assignment may have lowered the points since they were given.
        return Math.Min(marked ?? 0, task.MarkedPoints * Scale) + Math.Min(awarded ?? 0, task.HandPoints * Scale);
    }

    /// <summary>In the order of the tasks. All are null while a required defence is not passed.</summary>
    public static List<int?> OfTasks(Assignment assignment, Standing standing)
    {
        var terms = new Terms(assignment, standing);
        var awaitsDefence = assignment.DefenceRequired && !standing.Defended;
        return assignment.Tasks.ConvertAll(task =>
            !awaitsDefence && standing.Works.Find(work => work.TaskId == task.Id) is { } work ? OfTask(task, work, terms) : null);
    }

    public static bool AwaitsPoints(AssignmentTask task, Work work) =>
        task.HandPoints > 0 && work.Current().Exists(submission => work.Awarded is null || submission.Number > work.AwardedAfter);

    /// <summary>Makes a change, computes the standing anew, and logs the score if it moved. Every change of a standing goes through here.</summary>
    public static void Update(Assignment assignment, Standing standing, Cause cause, Action change)
    {
        var computedBefore = standing.Computed;
        var overrideBefore = standing.Override;
        var before = overrideBefore ?? computedBefore;
        change();
        Compute(assignment, standing, cause.AtUtc);

        var handedIn = cause.Kind is ScoreCause.Submission or ScoreCause.DraftAccepted;
        var improved = standing.Computed > standing.Override && standing.Computed > (computedBefore ?? 0);
        if (standing.OverrideYields && handedIn && improved)
            standing.Override = null;
        if (standing.Override > assignment.Points * Scale)
            standing.Override = assignment.Points * Scale;

        var after = standing.Override ?? standing.Computed;
        if (after == before && standing.Override == overrideBefore)
            return;
        standing.Log.Add(new ScoreChange
        {
            AtUtc = cause.AtUtc,
            AuthorId = cause.Author.Id,
            Author = cause.Author.Name,
            Cause = cause.Kind,
            Before = before,
            After = after,
            Note = cause.Note,
        });
    }

    private static void Compute(Assignment assignment, Standing standing, DateTime now)
    {
        var terms = new Terms(assignment, standing);
        var works = assignment.Tasks
            .Join(standing.Works, task => task.Id, work => work.TaskId, (task, work) =>
                (Task: task, Work: work, Best: Best(task, work, terms)))
            .ToList();
        var submitted = works.FindAll(line => line.Best is not null);
        var scores = OfTasks(assignment, standing);
        standing.Computed = scores.Exists(score => score is not null) ? scores.Sum() : null;
        standing.TaskScoresJson = Stored.Write(scores);
        standing.AwaitsPoints = works.Exists(line => AwaitsPoints(line.Task, line.Work));
        standing.TasksSubmitted = submitted.Count;
        standing.Late = submitted.Exists(line => terms.IsLate(line.Work, line.Best!));
        standing.Returned = works.Exists(line => line.Work.ReworkOpen);
        terms.PlanCollection(now);
    }
}
