using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

public enum SeatState
{
    /// <summary>Expected, and has not entered.</summary>
    Absent,

    /// <summary>Entered, and has the page open no longer.</summary>
    Away,
    Working,

    /// <summary>On one step for <see cref="Board.Patience"/>, or wrong on the same step twice running.</summary>
    Stuck,

    /// <summary>Every task has a submission.</summary>
    Submitted,

    /// <summary>Their time is up.</summary>
    Finished,
}

/// <summary>The teacher's view of a whole lab.</summary>
/// <param name="Assignment">Null in a lab that only measures real parts.</param>
/// <param name="Rows">Those who are expected or have come, by group and name.</param>
/// <param name="Messages">To everybody, the newest first.</param>
/// <param name="ChangesUtc">When it next changes by the clock alone.</param>
public sealed record Board(
    Lab Lab, Course Course, Assignment? Assignment, IReadOnlyList<BoardRow> Rows, IReadOnlyList<LabMessage> Messages,
    bool Presenting, DateTime NowUtc, DateTime? ChangesUtc)
{
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(5);

    public string Title => Assignment?.Title ?? Lab.Title;

    /// <summary>The first raised first.</summary>
    public IReadOnlyList<BoardRow> Hands { get; } = [.. Rows.Where(row => row.HandUtc is not null).OrderBy(row => row.HandUtc)];

    /// <summary>Who needs the teacher most comes first: raised hands in their order, then the stuck; the absent come last.</summary>
    public IEnumerable<BoardRow> ByNeed => Rows
        .OrderBy(row => row.HandUtc ?? DateTime.MaxValue)
        .ThenBy(row => row.State switch { SeatState.Stuck => 0, SeatState.Absent => 2, _ => 1 });

    public int Present => Rows.Count(row => row.Present);

    public int Entered => Rows.Count(row => row.EnteredUtc is not null);

    public int Count(SeatState state) => Rows.Count(row => row.State == state);
}

/// <param name="Score">In points; null for none yet.</param>
public sealed record BoardRow(Guid EnrolmentId, string Name, string Group, SeatState State, decimal? Score)
{
    public bool Present { get; init; }

    public DateTime? EnteredUtc { get; init; }

    /// <summary>Known once the student's time is up.</summary>
    public int? PresentMinutes { get; init; }

    public int ExtraMinutes { get; init; }

    public Progress? Progress { get; init; }

    /// <summary>From 1; 0 in an assignment of one task, or with no progress.</summary>
    public int TaskNumber { get; init; }

    public DateTime? HandUtc { get; init; }

    public string Question { get; init; } = "";
}
