using System.ComponentModel.DataAnnotations.Schema;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>Where one student stands in one assignment: a cell of the gradebook. Scores are hundredths of a point.</summary>
public sealed class Standing
{
    public Guid AssignmentId { get; init; }

    public Guid EnrolmentId { get; init; }

    /// <summary>The student has opened the assignment.</summary>
    public bool Started { get; internal set; }

    /// <summary>A personal deadline. It counts only where it is later than that of the student's group.</summary>
    public DateTime? ExtendedUtc { get; internal set; }

    public int ExtraAttempts { get; internal set; }

    /// <summary>The teacher's own score for the whole assignment.</summary>
    public int? Override { get; internal set; }

    /// <summary>A later submission that raises the computed score above the teacher's own lifts it.</summary>
    public bool OverrideYields { get; internal set; }

    /// <summary>When a teacher last finished with this work. What came before it is out of their queue.</summary>
    public DateTime? ReviewedUtc { get; internal set; }

    /// <summary>When the drafts are to be submitted for the student; null if never, or if that is done.</summary>
    public DateTime? CollectUtc { get; internal set; }

    /// <summary>
    /// From the submissions; null while there are none, or a required defence is not passed.
    /// Only <see cref="Scoring"/> writes this and the five below.
    /// </summary>
    public int? Computed { get; internal set; }

    /// <summary>Each task's part of <see cref="Computed"/>, in order. Empty in a row that an earlier release scored.</summary>
    public string TaskScoresJson { get; internal set; } = "";

    /// <summary>A submission waits for the points that the teacher awards.</summary>
    public bool AwaitsPoints { get; internal set; }

    public int TasksSubmitted { get; internal set; }

    /// <summary>An attempt that counts came after the deadline.</summary>
    public bool Late { get; internal set; }

    public bool Returned { get; internal set; }

    /// <summary>By passing a defence, or by the teacher's word.</summary>
    public bool Defended { get; internal set; }

    public string? DefenceJson { get; private set; }

    /// <summary>The student's last go at a defence.</summary>
    [NotMapped]
    internal Defence? Defence
    {
        get => DefenceJson is null ? null : Stored.Read<Defence>(DefenceJson);
        set => DefenceJson = value is null ? null : Stored.Write(value);
    }

    /// <summary>The student's place in the last lab on this assignment that they entered.</summary>
    public Seat? Seat { get; internal set; }

    public Enrolment Enrolment { get; init; } = null!;

    public List<Work> Works { get; } = [];

    public List<Comment> Comments { get; } = [];

    public List<ScoreChange> Log { get; } = [];
}

public sealed class Comment
{
    public const int Length = 4000;

    public long Id { get; init; }

    public Guid AssignmentId { get; init; }

    public Guid EnrolmentId { get; init; }

    public string Author { get; init; } = "";

    public string Text { get; init; } = "";

    public DateTime AtUtc { get; init; }
}
