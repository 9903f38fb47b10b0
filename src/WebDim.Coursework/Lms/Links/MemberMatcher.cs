using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Domain;

namespace WebDim.Coursework.Lms.Links;

public enum MemberOutcome
{
    /// <summary>Is taken for a student who is already on the list, and will get that student's grades.</summary>
    Matched,

    /// <summary>Gets an account and a place on the list.</summary>
    New,

    /// <summary>Has an account from an earlier launch, and gets a place on the list.</summary>
    Known,

    /// <summary>Came from the platform's course, and is no longer in it.</summary>
    Left,

    /// <summary>Is left as they are; the note says why.</summary>
    Skipped,
    Unchanged,
}

public sealed record MemberLine(string Name, string RecordBook, string? Email, MemberOutcome Outcome, Message? Note = null);

/// <param name="Person">Null for one who has left.</param>
internal sealed record MemberMatch(MemberLine Line, PlatformPerson? Person, Enrolment? Student = null, User? Account = null);

/// <summary>
/// Decides who each of a platform's learners is in the course: by their subject, or else by record book, or else by name and
/// e-mail together. A match decides only where grades go. It never lets a launch into the student's account.
/// </summary>
internal sealed class MemberMatcher
{
    private List<Enrolment> enrolled = [];
    private Dictionary<string, User> accounts = [];
    private HashSet<Guid> teachers = [];
    private HashSet<Guid> inOtherLinks = [];

    public List<MemberLink> Members { get; private init; } = [];

    public static async Task<MemberMatcher> LoadAsync(WebDimDb db, CourseLink link) => new()
    {
        enrolled = await db.Enrolments.Where(student => student.CourseId == link.CourseId).ToListAsync(),
        accounts = await db.Set<AccountLink>().Where(account => account.PlatformId == link.PlatformId).AsNoTracking()
            .Select(account => new { account.Subject, account.User }).ToDictionaryAsync(row => row.Subject, row => row.User),
        teachers = await db.Set<CourseTeacher>().Where(teacher => teacher.CourseId == link.CourseId)
            .Select(teacher => teacher.UserId).ToHashSetAsync(),
        inOtherLinks = await db.Set<MemberLink>().Where(
            member => member.CourseLinkId != link.Id && member.Enrolment.CourseId == link.CourseId)
            .Select(member => member.EnrolmentId).ToHashSetAsync(),
        Members = await db.Set<MemberLink>().Where(member => member.CourseLinkId == link.Id).ToListAsync(),
    };

    public List<MemberMatch> Match(IReadOnlyList<PlatformPerson> learners)
    {
        var linkedUsers = accounts.Values.Select(account => account.Id).ToHashSet();
        var matched = Members.Select(member => member.EnrolmentId).ToHashSet();
        var free = enrolled.FindAll(student => !matched.Contains(student.Id) && !linkedUsers.Contains(student.UserId));
        var recordBooks = enrolled.Where(student => !student.Removed).Select(student => Typed.Folded(student.RecordBook))
            .ToHashSet();
        var matches = learners.Select(person => Match(person, free, recordBooks)).ToList();

        // One who is still in another of the platform's courses that lead here has not left.
        var present = matches.Select(match => match.Student?.Id).ToHashSet();
        matches.AddRange(
            from student in enrolled
            where matched.Contains(student.Id) && !student.Removed
            where !present.Contains(student.Id) && !inOtherLinks.Contains(student.Id)
            select new MemberMatch(new(student.Name, student.RecordBook, student.Email, MemberOutcome.Left), null, student));
        return matches;
    }

    private static bool SameRecordBook(PlatformPerson person, Enrolment student) =>
        person.RecordBook.Length > 0 && Typed.Folded(person.RecordBook) == Typed.Folded(student.RecordBook);

    /// <summary>A register's name may have a patronymic that the platform's lacks, and another order.</summary>
    private static bool SameNameAndEmail(PlatformPerson person, Enrolment student) =>
        person.Email is not null && string.Equals(person.Email, student.Email, StringComparison.OrdinalIgnoreCase)
        && person.Name.Length > 0 && Typed.Matches(student.Name, person.Name);

    private MemberMatch Match(PlatformPerson person, List<Enrolment> free, HashSet<string> recordBooks)
    {
        MemberLine Line(MemberOutcome outcome, Message? note = null) =>
            new(person.ShownName(), person.RecordBook, person.Email, outcome, note);

        var account = accounts.GetValueOrDefault(person.Subject);
        var member = Members.Find(member => member.Subject == person.Subject);
        var student = enrolled.Find(student => student.Id == member?.EnrolmentId)
            ?? enrolled.Find(student => student.UserId == account?.Id);
        if (student is null && account is not null && teachers.Contains(account.Id))
            return new(Line(MemberOutcome.Skipped, new Message("lms.member.teaches")), person);

        student ??= free.Where(other => SameRecordBook(person, other)).MinBy(other => other.Removed)
            ?? free.Find(other => SameNameAndEmail(person, other));
        if (student is not null)
        {
            free.Remove(student);
            var line = student.Removed ? Line(MemberOutcome.Skipped, new Message("lms.member.removed"))
                : member is null ? Line(MemberOutcome.Matched, new Message("lms.member.is", student.Name))
                : Line(MemberOutcome.Unchanged);
            return new(line, person, student);
        }

        var outcome = account is null ? MemberOutcome.New : MemberOutcome.Known;
        if (person.RecordBook.Length > 0 && !recordBooks.Add(Typed.Folded(person.RecordBook)))
        {
            var line = Line(outcome, new Message("lms.member.record-book", person.RecordBook)) with { RecordBook = "" };
            return new(line, person, null, account);
        }

        var namesake = free.Find(other => !other.Removed && person.Name.Length > 0 && Typed.Matches(other.Name, person.Name));
        var warning = namesake is null ? null : new Message("lms.member.namesake", namesake.Name);
        return new(Line(outcome, warning), person, null, account);
    }
}
