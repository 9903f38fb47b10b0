using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Assignments;

public enum AssignmentMode
{
    /// <summary>Counts towards the total.</summary>
    Assessed,

    /// <summary>Any number of attempts, with hints; not in the total.</summary>
    Practice,
}

public enum VariantRule
{
    /// <summary>By the last two digits of the record book. A student without one gets a variant of their own.</summary>
    RecordBook,
    Unique,
}

/// <summary>When a student sees the marks and the score of assessed work. Released answers always show them.</summary>
public enum MarksRule
{
    AtOnce,

    /// <summary>After the student's own deadline, or after a lab that ends the work.</summary>
    WhenOver,

    /// <summary>Not until the teacher chooses another rule.</summary>
    Withheld,
}

/// <summary>
/// When an assignment opens and ends for a group or a student. Null is "at once", "no deadline" and "no extension".
/// </summary>
/// <param name="ExtendedUtc">It counts only where it is later than the deadline.</param>
public readonly record struct Dates(DateTime? OpensUtc, DateTime? DueUtc, DateTime? ExtendedUtc = null)
{
    /// <summary>The deadline, with any extension.</summary>
    public DateTime? EndsUtc() => ExtendedUtc > DueUtc ? ExtendedUtc : DueUtc;

    /// <summary>With the later of the two extensions.</summary>
    public Dates ExtendedTo(DateTime? utc) => ExtendedUtc is null || utc > ExtendedUtc ? this with { ExtendedUtc = utc } : this;
}

public sealed class Assignment
{
    private (string Json, Dictionary<Guid, Dates> ByGroup) groupDates = ("", []);

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseId { get; init; }

    /// <summary>Its place in the course.</summary>
    public int Position { get; internal set; }

    public string Title { get; internal set; } = "";

    public string Instructions { get; internal set; } = "";

    public AssignmentMode Mode { get; internal set; }

    public VariantRule Variants { get; internal set; }

    /// <summary>For those whose group has no date of its own. Read a student's through <see cref="DatesOf"/>.</summary>
    public DateTime? OpensUtc { get; internal set; }

    /// <inheritdoc cref="OpensUtc"/>
    public DateTime? DueUtc { get; internal set; }

    /// <summary>The groups' own dates; empty for none. A deleted group's stay, for the work handed in under them.</summary>
    public string GroupDatesJson { get; private set; } = "";

    /// <summary>Each student's drafts are submitted at their deadline.</summary>
    public bool SubmitsDrafts { get; internal set; }

    public MarksRule Marks { get; internal set; }

    /// <summary>It is hidden and done in labs, and counts towards the total all the same.</summary>
    public bool CountsHidden { get; internal set; }

    /// <summary>The share of its marks that late work earns; at 0 it is not taken.</summary>
    public int LatePercent { get; internal set; }

    /// <summary>For each task; null for any number.</summary>
    public int? Attempts { get; internal set; }

    public bool Hints { get; internal set; }

    public bool Published { get; internal set; }

    public bool AnswersReleased { get; internal set; }

    /// <summary>Work has a score only once it is defended.</summary>
    public bool DefenceRequired { get; internal set; }

    /// <summary>What a student types to start a defence; null while no round is open.</summary>
    public string? DefenceCode { get; internal set; }

    /// <summary>Each student's time in the last round; 0 before the first.</summary>
    public int DefenceMinutes { get; internal set; }

    /// <summary>Grows with each edit, so that two teachers do not overwrite each other.</summary>
    public int Version { get; internal set; }

    public Course Course { get; init; } = null!;

    public List<AssignmentTask> Tasks { get; } = [];

    public int Points => Tasks.Sum(task => task.Points);

    public bool Counts => (Published || CountsHidden) && Mode == AssignmentMode.Assessed;

    public bool ShowsHints => Hints || Mode == AssignmentMode.Practice;

    public int? AttemptLimit => Mode == AssignmentMode.Practice ? null : Attempts;

    public bool HasGroupDates => GroupDatesJson.Length > 0;

    /// <summary>The dates in force for a group; null is a student in no group.</summary>
    public Dates DatesOf(Guid? groupId)
    {
        var own = groupId is { } id && HasGroupDates ? OwnDatesOf(id) : default;
        return new Dates(own.OpensUtc ?? OpensUtc, own.DueUtc ?? DueUtc, own.ExtendedUtc);
    }

    /// <summary>Only the dates that are set for the group itself.</summary>
    public Dates OwnDatesOf(Guid groupId) => GroupDates().GetValueOrDefault(groupId);

    /// <summary>A group that still exists has dates of its own. The course's groups must be loaded.</summary>
    public bool VariesByGroup() => HasGroupDates && Course.Groups.Exists(group => GroupDates().ContainsKey(group.Id));

    /// <summary>Every opening and deadline, of any group.</summary>
    public IEnumerable<DateTime?> AllTimes() =>
        [OpensUtc, DueUtc, .. GroupDates().Values.SelectMany(own => new[] { own.OpensUtc, own.DueUtc, own.ExtendedUtc })];

    internal IReadOnlyDictionary<Guid, Dates> GroupDates()
    {
        if (groupDates.Json != GroupDatesJson)
            groupDates = (GroupDatesJson, HasGroupDates ? Stored.Read<Dictionary<Guid, Dates>>(GroupDatesJson) : []);
        return groupDates.ByGroup;
    }

    internal void SetOwnDates(Guid groupId, Dates own)
    {
        var all = new Dictionary<Guid, Dates>(GroupDates()) { [groupId] = own };
        if (own == default)
            all.Remove(groupId);
        GroupDatesJson = all.Count == 0 ? "" : Stored.Write(all);
    }
}

public sealed class AssignmentTask
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid AssignmentId { get; init; }

    public int Position { get; internal set; }

    /// <summary>A <see cref="TaskSource.Key"/>.</summary>
    public string TaskKey { get; init; } = "";

    public string TitleJson { get; init; } = "";

    public int Points { get; internal set; }

    /// <summary>Those of <see cref="Points"/> that the teacher awards for the working and the written conclusions.</summary>
    public int HandPoints { get; internal set; }

    /// <summary>What right answers earn.</summary>
    public int MarkedPoints => Points - HandPoints;

    public string AskedJson { get; internal set; } = "";

    public Bilingual Title => Stored.Read<Bilingual>(TitleJson);

    public IReadOnlyList<Asked> ReadAsked() => Stored.Read<List<Asked>>(AskedJson);
}
