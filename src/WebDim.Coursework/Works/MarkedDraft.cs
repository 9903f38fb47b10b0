using WebDim.Coursework.Assignments;
using WebDim.Coursework.Marking;

namespace WebDim.Coursework.Works;

/// <summary>What a draft would earn. It can be found before a lock is taken, and used under it if the work is unchanged.</summary>
internal sealed class MarkedDraft
{
    private readonly Basis basis;

    public MarkedDraft(Assignment assignment, Work work)
    {
        basis = Basis.Of(assignment, work);
        if (!work.HasNewDraft())
            return;
        var paper = SubmissionService.PaperOf(assignment, work);
        var answers = Answers.FromJson(work.DraftJson);
        var working = new StudentWorking(paper, answers);
        if (working.AnsweredCount > 0 && SubmissionService.Repeats(work, paper, working) is null)
            Marks = Marker.Mark(paper, answers);
    }

    /// <summary>Null for a draft that has no readable answer, or repeats a submission.</summary>
    public MarkSheet? Marks { get; }

    public bool IsOf(Assignment assignment, Work work) => basis == Basis.Of(assignment, work);

    /// <summary>All that the marks depend on.</summary>
    private sealed record Basis(string VariantJson, string AskedJson, string DraftJson, int Round, int Submissions)
    {
        public static Basis Of(Assignment assignment, Work work) => new(
            work.VariantJson,
            assignment.Tasks.Single(task => task.Id == work.TaskId).AskedJson,
            work.DraftJson,
            work.Round,
            work.Submissions.Count);
    }
}
