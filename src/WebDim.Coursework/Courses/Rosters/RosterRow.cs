using WebDim.Domain;

namespace WebDim.Coursework.Courses.Rosters;

/// <summary>One student of a list. All but the name may be empty.</summary>
/// <param name="Line">Its place in the source, from 1, for messages.</param>
public sealed record RosterRow(int Line, string Name, string Group = "", string RecordBook = "", string Email = "")
{
    public RosterAnswer Answer { get; init; }
}

/// <summary>The teacher's word on a row that cannot be imported without it.</summary>
public enum RosterAnswer
{
    None,

    /// <summary>A <see cref="RosterOutcome.Doubtful"/> row is a student after all. The two answers below say so too.</summary>
    IsStudent,

    /// <summary>A <see cref="RosterOutcome.Contested"/> row is the person whom it resembles.</summary>
    SamePerson,

    /// <summary>It is someone else. If it has a classmate's record book, the classmate loses it.</summary>
    AnotherPerson,
}

public enum RosterOutcome
{
    /// <summary>Gets an account and a one-time password.</summary>
    New,

    /// <summary>Has an account from another course, and keeps its password.</summary>
    Known,
    Updated,
    Unchanged,
    Faulty,

    /// <summary>Seems not to be a student: a signature line, a teacher.</summary>
    Doubtful,

    /// <summary>May or may not be someone who already has an account.</summary>
    Contested,
}

/// <summary>What importing does to one row.</summary>
/// <param name="Note">The fault, the doubt, or what is about to be overwritten.</param>
public sealed record RosterLine(RosterRow Row, RosterOutcome Outcome, Message? Note = null)
{
    /// <summary>The other groups that its cell names, which are not used.</summary>
    public IReadOnlyList<string> GroupsLeftOut { get; init; } = [];

    public bool StopsImport => Outcome is RosterOutcome.Faulty or RosterOutcome.Doubtful or RosterOutcome.Contested;
}
