using WebDim.Coursework.People;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>The next step of a person who has come by a verified launch.</summary>
public abstract record Arrival;

/// <summary>The platform's person has no account yet: they link one that they have, or get a new one.</summary>
/// <param name="Obstacle">Why they cannot get a new one, as a text's key; null if they can.</param>
public sealed record ChooseAccount(string Platform, string Name, string? Obstacle) : Arrival;

/// <summary>The caller signs the browser in to this account, and asks again. A launch gives this step once.</summary>
public sealed record StartSession(User Account) : Arrival;

/// <summary>A launch never opens an administrator's account: they sign in by the usual way first.</summary>
public sealed record SignInFirst(string UserName) : Arrival;

/// <summary>An instructor binds the platform's course to one of theirs, or to a new one.</summary>
public sealed record ChooseCourse(string Title, IReadOnlyList<Choice> Courses) : Arrival;

/// <summary>An instructor chooses what the platform's activity leads to.</summary>
public sealed record ChooseContent(Choice Course, IReadOnlyList<ContentChoice> Assignments, bool Multiple) : Arrival;

/// <summary>The activity leads to a lab that has not begun. Asking again leads into it once it has.</summary>
public sealed record AwaitLab(Guid CourseId) : Arrival;

/// <summary>The launch is over.</summary>
/// <param name="AssignmentId">Null for the course's own page.</param>
public sealed record Arrived(
    Guid CourseId, Guid? AssignmentId, bool Teaches, bool ToLab = false, string? LabCode = null) : Arrival;

public sealed record Choice(Guid Id, string Title);

/// <param name="Graded">It gets a column in the platform's gradebook.</param>
public sealed record ContentChoice(Guid Id, string Title, int Points, bool Graded, bool Published);
