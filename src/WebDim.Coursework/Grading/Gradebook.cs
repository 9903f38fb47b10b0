using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>Students by assignments. A student's own page is the same table with one row.</summary>
public sealed record Gradebook(Course Course, IReadOnlyList<Assignment> Assignments, IReadOnlyList<GradeRow> Rows, DateTime NowUtc)
{
    /// <summary>The most that a total can be.</summary>
    public int Points => Assignments.Where(assignment => assignment.Counts).Sum(assignment => assignment.Points);

    public bool HasLabs => Rows is [{ Attendance: not null }, ..];

    public bool HasTaskScores => Rows is [{ TaskScores: not null }, ..];

    public decimal? AverageTotal => Rows.Average(row => (decimal?)row.Total);

    /// <summary>Assessed assignments that have scores and are not in the total, because they are hidden.</summary>
    public IEnumerable<Assignment> LeftOut => Assignments.Where((assignment, column) =>
        assignment is { Mode: AssignmentMode.Assessed, Counts: false } && Rows.Any(row => row.Cells[column].Score is not null));

    /// <summary>How many students have submitted every task of the assignment in this column.</summary>
    public int Submitted(int column) => Rows.Count(row => row.Cells[column].Status == WorkStatus.Submitted);

    /// <summary>Over the students who have a score in this column.</summary>
    public decimal? Average(int column) => Rows.Average(row => row.Cells[column].Score);

    public decimal? Average(AssignmentTask task) => Rows.Average(row => row.ScoreOf(task));

    /// <summary>The rows whose name or record book has every word of the search.</summary>
    public IReadOnlyList<GradeRow> Find(string search) =>
        string.IsNullOrWhiteSpace(search) ? Rows : [.. Rows.Where(row => Typed.Matches($"{row.Name} {row.RecordBook}", search))];
}

/// <param name="Cells">In the order of the assignments.</param>
/// <param name="Total">Over the assignments that count.</param>
public sealed record GradeRow(Guid EnrolmentId, string Name, string Group, string RecordBook, string? Email, IReadOnlyList<GradeCell> Cells, decimal Total)
{
    /// <summary>Null in a course that has had no lab.</summary>
    public Attendance? Attendance { get; init; }

    public Guid? GroupId { get; init; }

    /// <summary>
    /// The points of each task that has any, by its id; null unless they were asked for. They add up to the assignment's score,
    /// unless the teacher has set that.
    /// </summary>
    public IReadOnlyDictionary<Guid, decimal>? TaskScores { get; init; }

    /// <summary>In a student's own row, the assignments that they can open now.</summary>
    public IReadOnlySet<Guid>? Open { get; init; }

    public decimal? ScoreOf(AssignmentTask task) =>
        TaskScores is { } scores && scores.TryGetValue(task.Id, out var score) ? score : null;
}
