using WebDim.Coursework.People;
using WebDim.Domain;

namespace WebDim.Coursework.Courses.Rosters;

/// <param name="Student">The course's own enrolment, or for <see cref="RosterOutcome.Known"/> the one in another course.</param>
/// <param name="Displaced">A classmate who has the row's record book, and loses it.</param>
internal sealed record RosterMatch(RosterLine Line, Enrolment? Student = null, Enrolment? Displaced = null);

/// <summary>Decides what importing does to each row of one list. Importing a list twice makes no duplicates.</summary>
/// <param name="staff">The course's teachers, whom Moodle lists among its participants.</param>
internal sealed class RosterMatcher(Course course, RosterIdentifier identifier, IReadOnlyList<User> staff)
{
    private readonly GroupCell cells = new(course.Groups.Select(group => group.Name));
    private readonly Dictionary<string, RosterRow> seen = [];
    private readonly Dictionary<Guid, RosterRow> claimed = [];
    private HashSet<Enrolment> proven = [];
    private HashSet<int> bareTail = [];

    public List<RosterMatch> Match(IReadOnlyList<RosterRow> typed)
    {
        List<RosterRow> rows = [.. typed.Select(Tidy)];
        bareTail = Footers.BareTail(rows);
        proven = [.. rows.Select(identifier.Proven).OfType<Enrolment>()];
        return rows.ConvertAll(Match);
    }

    private static RosterRow Tidy(RosterRow typed) => typed with
    {
        Name = Typed.Line(typed.Name, User.NameLength),
        RecordBook = Typed.Line(typed.RecordBook, Enrolment.RecordBookLength),
        Email = typed.Email.Trim(),
    };

    private static Message? Fault(RosterRow row) =>
        !row.Name.Any(char.IsLetter) ? new Message("roster.nameless")
        : row.Group.Contains('@') || row.RecordBook.Contains('@') ? new Message("roster.email-misplaced")
        : row.Email.Length > 0 && !AccountRules.IsEmail(row.Email) ? new Message("account.bad-email", row.Email)
        : null;

    private static RosterMatch Repeated(RosterRow row, RosterRow earlier)
    {
        var isCopy = Typed.Folded(row.Name) == Typed.Folded(earlier.Name) && row.RecordBook == earlier.RecordBook
            && (row.Email.Length == 0 || Typed.Folded(row.Email) == Typed.Folded(earlier.Email));
        return isCopy
            ? new(new(row, RosterOutcome.Unchanged, new Message("people.same-as-line", earlier.Line)))
            : new(new(row, RosterOutcome.Faulty, new Message("people.clashes-with-line", earlier.Line, earlier.Name)));
    }

    /// <summary>The course's record stays where the list has less: no middle name, no leading zeros, several groups.</summary>
    private static RosterRow Completed(RosterRow row, Enrolment student, List<string> groups)
    {
        var listed = new PersonName(row.Name);
        var stored = new PersonName(student.Name);
        var lostZeros = row.RecordBook.Length < student.RecordBook.Length
            && RosterIdentifier.IsSameNumber(row.RecordBook, student.RecordBook);
        var staysInGroup = student.Group is { } own && groups.Exists(name => GroupCell.Key(name) == GroupCell.Key(own.Name));
        return row with
        {
            Name = listed.Length < stored.Length && listed.Fits(stored) ? student.Name : row.Name,
            RecordBook = lostZeros ? student.RecordBook : row.RecordBook,
            Group = staysInGroup ? student.Group!.Name : row.Group,
        };
    }

    /// <summary>An empty cell leaves what the course has.</summary>
    private static RosterLine Compare(RosterRow row, Enrolment student)
    {
        static bool Changes(string cell, string? stored) => cell.Length > 0 && Typed.Folded(cell) != Typed.Folded(stored ?? "");

        if (student.Removed)
            return new(row, RosterOutcome.Updated, new Message("people.comes-back"));
        (string Cell, string? Stored)[] details =
            [(row.Group, student.Group?.Name), (row.RecordBook, student.RecordBook), (row.Email, student.Email)];
        List<string?> overwritten =
            [.. details.Where(detail => Changes(detail.Cell, detail.Stored)).Select(detail => detail.Stored)];
        if (row.Name != student.Name)
            overwritten.Insert(0, student.Name);
        if (overwritten.Count > 0)
        {
            var lost = string.Join(", ", overwritten.Where(text => text is [_, ..]));
            return new(row, RosterOutcome.Updated, lost.Length > 0 ? new Message("people.was-named", lost) : null);
        }

        var confirms = (row.RecordBook.Length > 0 && student.RecordBookSource != DetailSource.Staff)
            || (row.Email.Length > 0 && student.EmailSource != DetailSource.Staff);
        return confirms ? new(row, RosterOutcome.Updated, new Message("roster.confirms")) : new(row, RosterOutcome.Unchanged);
    }

    private RosterMatch Match(RosterRow row)
    {
        if (row.Answer == RosterAnswer.None && Doubt(row) is { } doubt)
            return new(new(row, RosterOutcome.Doubtful, doubt));
        if (Fault(row) is { } fault)
            return new(new(row, RosterOutcome.Faulty, fault));

        var groups = cells.Split(row.Group);
        var match = Identify(row with { Group = cells.Spelt(groups.FirstOrDefault("")) }, groups);
        var chosen = GroupCell.Key(match.Line.Row.Group);
        return match with { Line = match.Line with { GroupsLeftOut = groups.FindAll(name => GroupCell.Key(name) != chosen) } };
    }

    private Message? Doubt(RosterRow row)
    {
        var name = new PersonName(row.Name);
        var isStaff = staff.Any(teacher => row.RecordBook.Length == 0 && new PersonName(teacher.FullName).Fits(name))
            || staff.Any(teacher => string.Equals(teacher.Email, row.Email, StringComparison.OrdinalIgnoreCase));
        return Footers.IsFooter(row.Name) ? new Message("roster.footer")
            : isStaff ? new Message("roster.staff")
            : bareTail.Contains(row.Line) ? new Message("roster.bare")
            : null;
    }

    private RosterMatch Identify(RosterRow row, List<string> groups)
    {
        var identity = row.RecordBook.Length > 0
            ? Typed.Folded(row.RecordBook)
            : $"{Typed.Folded(row.Name)}\n{GroupCell.Key(row.Group)}";
        var isNamesake = row is { RecordBook: "", Email: not "" } && seen.GetValueOrDefault(identity) is { Email: not "" } earlier
            && Typed.Folded(earlier.Email) != Typed.Folded(row.Email);
        if (!seen.TryAdd(identity, row) && !isNamesake)
            return Repeated(row, seen[identity]);

        var candidate = identifier.InCourse(row, groups, proven.Contains);
        if (candidate is null || (candidate.Question is not null && row.Answer == RosterAnswer.AnotherPerson))
            candidate = identifier.Elsewhere(row, groups);
        if (candidate is { Question: { } question } && row.Answer != RosterAnswer.SamePerson)
        {
            if (row.Answer != RosterAnswer.AnotherPerson)
                return new(new(row, RosterOutcome.Contested, question));
            candidate = null;
        }

        var student = candidate?.Student;
        if (student is not null && !claimed.TryAdd(student.UserId, row))
            return Repeated(row, claimed[student.UserId]);

        var line = student is null ? new RosterLine(row, RosterOutcome.New)
            : student.CourseId != course.Id ? new RosterLine(row, RosterOutcome.Known, new Message("roster.keeps-password"))
            : Compare(Completed(row, student, groups), student);
        return identifier.Holder(line.Row) is { } holder && holder != student
            ? new(line with { Note = new Message("roster.takes-book", holder.Name, line.Row.RecordBook) }, student, holder)
            : new(line, student);
    }
}
