using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Domain;

namespace WebDim.Coursework.Works;

/// <summary>One student's assignment as the student and the teacher both see it.</summary>
/// <param name="DueUtc">With any extension.</param>
/// <param name="SolutionShown">Whether the student may see the right answers. A <see cref="Paper"/> always holds them, and stays on the server.</param>
public sealed record WorkView(
    Assignment Assignment,
    Enrolment Student,
    GradeCell Grade,
    DateTime? DueUtc,
    bool SolutionShown,
    IReadOnlyList<TaskView> Tasks,
    IReadOnlyList<Comment> Comments)
{
    /// <summary>The student's own.</summary>
    public Dates Dates { get; private init; }

    /// <summary>The student may not see their marks yet. The view that they get then holds none; a teacher's does.</summary>
    public bool MarksHidden { get; private init; }

    /// <summary>When the drafts will be submitted for the student; null if they will not.</summary>
    public DateTime? CollectionUtc { get; private init; }

    internal static WorkView Of(
        Assignment assignment, Enrolment student, Standing standing, IReadOnlyList<Comment> comments, DateTime now,
        bool forTeacher)
    {
        var terms = new Terms(assignment, standing);
        var withheld = !forTeacher && terms.MarksHidden(now);
        var tasks = assignment.Tasks.Select(task =>
            new TaskView(task, standing.Works.Single(work => work.TaskId == task.Id), terms, now, withheld));
        var grade = GradeCell.Of(assignment, terms.GroupId, StandingRow.Of(standing), now);
        var shown = withheld ? grade.Withheld() : grade;
        return new(assignment, student, shown, terms.DueUtc, terms.SolutionShown(now), [.. tasks], comments)
        {
            Dates = terms.Dates,
            MarksHidden = terms.MarksHidden(now),
            CollectionUtc = terms.CollectionUtc > now && !terms.InLab(now) ? terms.CollectionUtc : null,
        };
    }
}

public sealed class TaskView
{
    private readonly Work work;

    internal TaskView(AssignmentTask task, Work work, Terms terms, DateTime now, bool withheld = false)
    {
        this.work = work;
        Task = task;
        Withheld = withheld;
        AttemptsLeft = terms.AttemptsLeft(work);
        Closed = terms.Closed(work, now);
        CreditPercent = terms.CreditNow(work, now);
        DraftCreditPercent = terms.CreditNow(work, terms.DraftDate(work, now));
        var best = withheld ? null : Scoring.Best(task, work, terms);
        Attempts =
        [
            .. work.Submissions.OrderBy(submission => submission.Number)
                .Select(submission => new Attempt(task, work, submission, terms, submission == best) { Withheld = withheld }),
        ];
        if (withheld)
            return;
        Score = Scoring.Points(Scoring.OfTask(task, work, terms));
        Override = Scoring.Points(work.Override);
        Awarded = Scoring.Points(work.Awarded);
        AwaitsPoints = Scoring.AwaitsPoints(task, work);
    }

    /// <summary>The reader may not see marks yet: no attempt is the best, and there are no points.</summary>
    public bool Withheld { get; }

    /// <summary>The task's points, with those given by hand; null while it has none.</summary>
    public decimal? Score { get; }

    /// <summary>The teacher's own points for the answers.</summary>
    public decimal? Override { get; }

    /// <summary>What the teacher gave for the working and the conclusions.</summary>
    public decimal? Awarded { get; }

    public bool AwaitsPoints { get; }

    /// <summary>The draft is not empty, and is no submission.</summary>
    public bool HasNewDraft => work.HasNewDraft();

    public DateTime? DraftSavedUtc => work.DraftSavedUtc;

    /// <summary>The percentage of its marks that the draft would earn if the teacher accepted it.</summary>
    public int DraftCreditPercent { get; }

    public AssignmentTask Task { get; }

    public Guid WorkId => work.Id;

    /// <summary>Grows when the teacher changes the variant.</summary>
    public int Round => work.Round;

    public int VariantNumber => work.VariantNumber;

    public bool ReworkOpen => work.ReworkOpen;

    public Paper Paper => field ??= new Paper(Stored.Read<Variant>(work.VariantJson), Task.ReadAsked());

    /// <summary>Whether the other has the same data and asks the same steps.</summary>
    public bool HasPaperOf(TaskView other) =>
        work.VariantJson == other.work.VariantJson && Task.AskedJson == other.Task.AskedJson;

    public Answers Draft => field ??= Answers.FromJson(work.DraftJson);

    public int DraftVersion => work.DraftVersion;

    /// <summary>The oldest first, those of earlier variants too.</summary>
    public IReadOnlyList<Attempt> Attempts { get; }

    public Attempt? Latest => Attempts is [.., { Superseded: false } last] ? last : null;

    public Attempt? Best => Attempts.FirstOrDefault(attempt => attempt.Counts);

    /// <summary>Null for any number.</summary>
    public int? AttemptsLeft { get; }

    /// <summary>Why nothing can be submitted now.</summary>
    public Message? Closed { get; }

    /// <summary>The percentage of its marks that a submission made now would earn.</summary>
    public int CreditPercent { get; }
}

/// <summary>A submission with its marks.</summary>
public sealed class Attempt
{
    private readonly AssignmentTask task;
    private readonly Submission submission;
    private readonly decimal score;

    internal Attempt(AssignmentTask task, Work work, Submission submission, Terms terms, bool counts)
    {
        this.task = task;
        this.submission = submission;
        score = Scoring.Points(Scoring.Earned(task, work, submission, terms));
        Counts = counts;
        Superseded = submission.Round != work.Round;
        Late = terms.IsLate(work, submission);
        CreditPercent = terms.Credit(work, submission);
    }

    /// <summary>
    /// The reader may not see marks yet. <see cref="Score"/> and <see cref="Marks"/> then refuse, so nothing prints them.
    /// </summary>
    public bool Withheld { get; internal init; }

    public SubmittedBy By => submission.By;

    public int Number => submission.Number;

    public string Receipt => submission.Receipt;

    public DateTime SubmittedUtc => submission.SubmittedUtc;

    public bool Late { get; }

    public int CreditPercent { get; }

    /// <summary>In points, after any late penalty, out of the task's marked points.</summary>
    public decimal Score => Withheld ? throw new RefusedException("work.marks-hidden") : score;

    /// <summary>The best attempt of its task, which is the one in the score.</summary>
    public bool Counts { get; }

    /// <summary>Of a variant that the teacher has since replaced.</summary>
    public bool Superseded { get; }

    public Paper Paper => field ??= new Paper(Stored.Read<Variant>(submission.VariantJson), task.ReadAsked()).For(Answers);

    public Answers Answers => field ??= Answers.FromJson(submission.AnswersJson);

    public MarkSheet Marks => ShownMarks ?? throw new RefusedException("work.marks-hidden");

    /// <summary>Null while they are withheld.</summary>
    public MarkSheet? ShownMarks => Withheld ? null : StoredMarks;

    /// <summary>Never for the student's eyes.</summary>
    internal MarkSheet StoredMarks => field ??= MarkSheet.FromJson(submission.MarksJson);
}
