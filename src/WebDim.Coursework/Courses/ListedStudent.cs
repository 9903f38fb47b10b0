using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Courses;

public sealed record StudentDetails(string Name, Guid? GroupId, string RecordBook, string? Email);

/// <param name="AwaitsFirstSignIn">The student has not yet replaced their one-time password.</param>
public sealed record ListedStudent(
    Guid Id, StudentDetails Details, string Group, string UserName, bool AwaitsFirstSignIn, bool Removed)
{
    public DetailSource RecordBookSource { get; init; }

    public DetailSource EmailSource { get; init; }

    /// <summary>Another student on the course's list has the same address.</summary>
    public bool EmailRepeated { get; init; }

    /// <summary>Someone else in the group whose record book gives the same variant as the one that this student typed.</summary>
    public string? SameVariantAs { get; init; }

    public bool HasSelfEntered => RecordBookSource == DetailSource.Student || EmailSource == DetailSource.Student;

    /// <summary>Also true of what version 0.1.0 stored, which does not say who wrote it.</summary>
    public bool IsUnconfirmed =>
        (Details.RecordBook.Length > 0 && RecordBookSource != DetailSource.Staff)
            || (Details.Email is not null && EmailSource != DetailSource.Staff);

    public bool NeedsChecking => !Removed && (HasSelfEntered || EmailRepeated);

    /// <summary>Marks what is repeated among a whole course's students.</summary>
    internal static IEnumerable<ListedStudent> Compared(IReadOnlyList<ListedStudent> students)
    {
        static (Guid?, int?) VariantOf(ListedStudent student) =>
            (student.Details.GroupId, VariantNumber.OfRecordBook(student.Details.RecordBook, null));

        var present = students.Where(student => !student.Removed).ToList();
        var byEmail = present.ToLookup(student => student.Details.Email ?? "", StringComparer.OrdinalIgnoreCase);
        var byVariant = present.Where(student => student.Details.RecordBook.Any(char.IsAsciiDigit)).ToLookup(VariantOf);
        return students.Select(student => student.Removed ? student : student with
        {
            EmailRepeated = student.Details.Email is { } email && byEmail[email].Count() > 1,
            SameVariantAs = student.RecordBookSource == DetailSource.Student
                ? byVariant[VariantOf(student)].FirstOrDefault(other => other.Id != student.Id)?.Details.Name
                : null,
        });
    }
}
