using WebDim.Domain;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>Someone whom a row may be.</summary>
/// <param name="Question">Why only the teacher can tell; null if it is sure.</param>
internal sealed record Candidate(Enrolment Student, Message? Question = null);

/// <summary>
/// Finds who a row of a list is. A name alone, or a number alone, is never enough to overwrite or to share an account.
/// </summary>
/// <param name="enrolled">The course's students, with their groups.</param>
/// <param name="elsewhere">The students of other courses, with their groups, the likeliest account first.</param>
/// <param name="ownCourses">The courses that the teacher teaches.</param>
internal sealed class RosterIdentifier(
    IReadOnlyList<Enrolment> enrolled, IReadOnlyList<Enrolment> elsewhere, IReadOnlySet<Guid> ownCourses)
{
    private readonly StudentIndex classmates = new(enrolled);
    private readonly StudentIndex others =
        new(elsewhere.Where(other => !enrolled.Any(student => student.UserId == other.UserId)));

    public static bool IsSameNumber(string one, string other) =>
        one.Length > 0 && other.Length > 0 && Typed.Folded(one).TrimStart('0') == Typed.Folded(other).TrimStart('0');

    /// <summary>Whoever on the course's list has the row's record book.</summary>
    public Enrolment? Holder(RosterRow row) => classmates.Holding(row.RecordBook).FirstOrDefault(student => !student.Removed);

    /// <param name="groups">All that the row's cell names.</param>
    /// <param name="taken">Whether a student is plainly another row of the same list.</param>
    public Candidate? InCourse(RosterRow row, IReadOnlyList<string> groups, Func<Enrolment, bool> taken)
    {
        var named = classmates.Named(row.Name);
        if (Proven(row, named) is { } proven)
            return new(proven);

        var possible = named.FindAll(student => !taken(student) && !HasOtherNumber(row, student));
        var inGroup = possible.FindAll(student => groups.Count == 0 || student.Group is null || IsIn(student, groups));
        var exact = inGroup.FindAll(student => Typed.Folded(student.Name) == Typed.Folded(row.Name));
        if ((exact.Count > 0 ? exact : inGroup) is [var first, ..] fitting)
        {
            var isSure = fitting.Count(student => student.Removed == first.Removed) == 1
                && (exact.Count > 0 || !HasOtherEmail(row, first));
            return new(first, isSure ? null : Resembles(first));
        }

        if (classmates.Holding(row.RecordBook).FirstOrDefault(student => !taken(student)) is { } holder)
            return new(holder, new Message("roster.book-is-anothers", row.RecordBook, holder.Name));
        return possible.Find(student => !HasOtherEmail(row, student)) is { } namesake ? new(namesake, Resembles(namesake)) : null;
    }

    /// <summary>The classmate who has both the row's name and its record book or e-mail.</summary>
    public Enrolment? Proven(RosterRow row) => Proven(row, classmates.Named(row.Name));

    /// <summary>Says nothing of another teacher's course but that the person is in one.</summary>
    public Candidate? Elsewhere(RosterRow row, IReadOnlyList<string> groups)
    {
        var named = others.Named(row.Name).FindAll(student => !HasOtherNumber(row, student));
        bool IsVouched(Enrolment student, DetailSource source) =>
            source != DetailSource.Student || ownCourses.Contains(student.CourseId);

        var sure = named.Find(student => (HasNumber(row, student) && IsVouched(student, student.RecordBookSource))
            || (HasEmail(row, student) && IsVouched(student, student.EmailSource)));
        if (sure is not null)
            return new(sure);
        if (named.Find(student => HasNumber(row, student) || HasEmail(row, student)) is { } selfEntered)
            return new(selfEntered, new Message("roster.typed-elsewhere"));
        return named.Find(student => IsIn(student, groups)) is { } namesake
            ? new(namesake, new Message("roster.named-elsewhere"))
            : null;
    }

    private static Enrolment? Proven(RosterRow row, List<Enrolment> named) =>
        named.Find(student => HasNumber(row, student)) ?? named.Find(student => HasEmail(row, student));

    private static bool HasNumber(RosterRow row, Enrolment student) => IsSameNumber(row.RecordBook, student.RecordBook);

    /// <summary>A number that the student typed does not count: it may be a slip, or a friend's.</summary>
    private static bool HasOtherNumber(RosterRow row, Enrolment student) =>
        row.RecordBook.Length > 0 && student.RecordBook.Length > 0
        && student.RecordBookSource != DetailSource.Student && !HasNumber(row, student);

    private static bool HasEmail(RosterRow row, Enrolment student) =>
        row.Email.Length > 0 && string.Equals(row.Email, student.Email, StringComparison.OrdinalIgnoreCase);

    private static bool HasOtherEmail(RosterRow row, Enrolment student) =>
        row.Email.Length > 0 && student is { Email: not null, EmailSource: not DetailSource.Student } && !HasEmail(row, student);

    private static bool IsIn(Enrolment student, IReadOnlyList<string> groups) =>
        student.Group is { } own && groups.Any(name => GroupCell.Key(name) == GroupCell.Key(own.Name));

    private static Message Resembles(Enrolment student)
    {
        string?[] facts = [student.Name, student.Group?.Name, student.RecordBook];
        return new Message("roster.resembles", string.Join(", ", facts.Where(fact => !string.IsNullOrEmpty(fact))));
    }
}
