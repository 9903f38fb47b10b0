namespace WebDim.Coursework.Works;

/// <summary>One student's variant of one task, with their draft and submissions.</summary>
public sealed class Work
{
    /// <summary>A draft whose answers were all taken back is "{}".</summary>
    internal const int EmptyDraftLength = 2;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid AssignmentId { get; init; }

    public Guid EnrolmentId { get; init; }

    public Guid TaskId { get; init; }

    public int VariantNumber { get; internal set; }

    /// <summary>The variant whole, so that no change to the bank alters it.</summary>
    public string VariantJson { get; internal set; } = "";

    /// <summary>Grows when the teacher changes the variant. Only the present round's submissions count.</summary>
    public int Round { get; internal set; }

    public string DraftJson { get; internal set; } = "";

    public int DraftVersion { get; internal set; }

    /// <summary>Null for a draft that an earlier release saved.</summary>
    public DateTime? DraftSavedUtc { get; internal set; }

    /// <summary>The teacher's own points for the answers, in hundredths. A later, better attempt lifts them.</summary>
    public int? Override { get; internal set; }

    /// <summary>What the teacher gave of the points set aside for the working, in hundredths.</summary>
    public int? Awarded { get; internal set; }

    /// <summary>How many submissions there were when those were given. A later one is to be looked at again.</summary>
    public int AwardedAfter { get; internal set; }

    /// <summary>Returned for rework: one more submission is taken, whatever the deadline and the attempts.</summary>
    public bool ReworkOpen { get; internal set; }

    public List<Submission> Submissions { get; } = [];

    /// <summary>Something is typed that is not, to the letter, a submission.</summary>
    internal bool HasNewDraft() =>
        DraftJson.Length > EmptyDraftLength && !Current().Exists(earlier => earlier.AnswersJson == DraftJson);

    internal List<Submission> Current() => [.. Submissions.Where(submission => submission.Round == Round).OrderBy(submission => submission.Number)];
}

/// <summary>Who turned a draft into a submission.</summary>
public enum SubmittedBy
{
    Student,
    Deadline,
    Teacher,
}

/// <summary>Answers as they were handed in. Nothing changes them; a regrade changes only their marks.</summary>
public sealed class Submission
{
    /// <summary>Shares are stored as millionths.</summary>
    internal const int Whole = 1_000_000;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid WorkId { get; init; }

    /// <summary>From 1, through all rounds.</summary>
    public int Number { get; init; }

    public int Round { get; init; }

    public string Receipt { get; init; } = "";

    public DateTime SubmittedUtc { get; init; }

    public SubmittedBy By { get; init; }

    /// <summary>The student's group at the time. What was in time there stays so in any other group.</summary>
    public Guid? GroupId { get; init; }

    public bool IsRework { get; init; }

    /// <summary>Made within a lab's time, so it is never late.</summary>
    public bool InLab { get; init; }

    public string VariantJson { get; init; } = "";

    public string AnswersJson { get; init; } = "";

    public string MarksJson { get; private set; } = "";

    /// <summary>Of the task's weight, before any late penalty.</summary>
    public int Share { get; private set; }

    internal void Mark(Marking.MarkSheet sheet) => (MarksJson, Share) = (sheet.ToJson(), (int)Math.Round(sheet.Score * Whole));
}
