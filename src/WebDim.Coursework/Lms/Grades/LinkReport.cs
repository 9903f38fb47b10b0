using WebDim.Domain;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>How a course stands with one of the platform's courses that lead to it.</summary>
public sealed record LinkReport(
    Guid Id,
    string Platform,
    string Title,
    int Members,
    IReadOnlyList<ColumnReport> Assignments,
    IReadOnlyList<WaitingGrade> Waiting);

public enum Sending
{
    /// <summary>The platform has no column for it, or the teacher has stopped its grades.</summary>
    Off,

    /// <summary>Its column is expected, and not found yet.</summary>
    Expected,

    /// <summary>Its column is being made.</summary>
    Making,
    On,
}

/// <summary>An assignment's grades. A student's counts as arrived once every column of the assignment has it.</summary>
public sealed record ColumnReport(Guid AssignmentId, string Title, Sending State, int Arrived, int Waiting, Message? Fault);

/// <param name="Score">Null where a grade is to be taken away.</param>
/// <param name="Fault">Null until a try has failed.</param>
public sealed record WaitingGrade(
    string Student, string Assignment, decimal? Score, DateTime DueUtc, int Failures, Message? Fault);
