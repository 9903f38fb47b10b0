using WebDim.Coursework.People;

namespace WebDim.Coursework.Courses;

public sealed class Course
{
    public const int TitleLength = 200;

    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>The teacher who made it, whom a co-teacher cannot remove.</summary>
    public Guid OwnerId { get; init; }

    public string Title { get; internal set; } = "";

    /// <summary>An IANA name. Opening times and deadlines are entered and shown in it.</summary>
    public string TimeZoneId { get; internal set; } = "UTC";

    public string JoinCode { get; internal set; } = "";

    public bool JoinOpen { get; internal set; } = true;

    /// <summary>Its students may use neither the workbench nor the solve API.</summary>
    public bool SolverClosed { get; internal set; }

    /// <summary>How often the solver was asked for one of its dealt variants by someone outside it, and declined.</summary>
    public int VariantsDeclined { get; private set; }

    /// <summary>Over: it can be read, but takes no students and no work.</summary>
    public bool Archived { get; internal set; }

    public DateTime CreatedUtc { get; init; }

    public List<CourseTeacher> Teachers { get; } = [];

    public List<StudentGroup> Groups { get; } = [];

    public CourseClock Clock => new(TimeZoneId);

    /// <summary>How much of the course is open to the user for whom it was loaded. It is not stored.</summary>
    public Reach Reach { get; internal set; } = Reach.Whole;

    /// <summary>The groups within <see cref="Reach"/>.</summary>
    public IReadOnlyList<StudentGroup> GroupsByName() =>
        [.. Groups.Where(group => Reach.Covers(group.Id)).OrderBy(group => group.Name, Typed.Alphabet)];
}

public sealed class CourseTeacher
{
    public Guid CourseId { get; init; }

    public Guid UserId { get; init; }

    /// <summary>Reviews the work of <see cref="Groups"/>, and cannot change the course.</summary>
    public bool Assistant { get; internal set; }

    public User User { get; init; } = null!;

    /// <summary>An assistant's groups. With none, an assistant sees no student.</summary>
    public List<AssistedGroup> Groups { get; } = [];
}

public sealed class AssistedGroup
{
    public Guid CourseId { get; init; }

    public Guid UserId { get; init; }

    public Guid GroupId { get; init; }
}

public sealed class StudentGroup
{
    public const int NameLength = 50;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseId { get; init; }

    public string Name { get; internal set; } = "";
}

/// <summary>
/// Who vouches for a student's record book or e-mail. Only what <see cref="Staff"/> wrote proves who the student is.
/// </summary>
public enum DetailSource
{
    /// <summary>Empty, or stored by version 0.1.0.</summary>
    Unknown,

    /// <summary>Typed by the student on joining.</summary>
    Student,

    /// <summary>From a roster, or entered or confirmed by a teacher.</summary>
    Staff,
}

/// <summary>
/// A student in a course. The name is the course's own record, so a student's profile cannot change the gradebook.
/// </summary>
public sealed class Enrolment
{
    public const int RecordBookLength = 40;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseId { get; init; }

    public Guid UserId { get; init; }

    public Guid? GroupId { get; internal set; }

    public string Name { get; internal set; } = "";

    /// <summary>Text, so that leading zeros stay; empty if unknown.</summary>
    public string RecordBook { get; internal set; } = "";

    public string? Email { get; internal set; }

    public DetailSource RecordBookSource { get; internal set; }

    public DetailSource EmailSource { get; internal set; }

    /// <summary>Off the list. The work stays, and comes back with the student.</summary>
    public bool Removed { get; internal set; }

    public User User { get; init; } = null!;

    public StudentGroup? Group { get; internal set; }
}
