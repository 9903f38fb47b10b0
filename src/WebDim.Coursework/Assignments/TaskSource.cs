using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments;

/// <summary>A task that can be set: one of the bank, or a teacher's own.</summary>
public sealed class TaskSource
{
    private const string OwnPrefix = "own-";

    /// <summary>Enough variants of a generator to meet every sort of step that it makes.</summary>
    private const int Sample = 12;

    private static readonly ConcurrentDictionary<BankTask, TaskSource> OfBank = new();

    private readonly Func<int, Variant> make;
    private readonly BankTask? bank;
    private readonly Lazy<List<List<string>>> rolesByVariant;

    private TaskSource(string key, Bilingual title, Kind kind, int? count, Func<int, Variant> make, BankTask? bank = null)
    {
        Key = key;
        Title = title;
        Kind = kind;
        Count = count;
        this.make = make;
        this.bank = bank;
        rolesByVariant = new(() => [.. Enumerable.Range(1, count ?? Sample)
            .Select(number => Asked.AllOf([make(number)]).Select(asked => asked.Role).ToList())]);
    }

    public string Key { get; }

    public Bilingual Title { get; }

    public Kind Kind { get; }

    /// <summary>Null for a generator.</summary>
    public int? Count { get; }

    public Guid? OwnId => OwnIdOf(Key);

    /// <summary>The teacher who wrote it; null for the bank's.</summary>
    public Guid? OwnerId { get; private init; }

    /// <summary>That teacher's name, in a list of tasks where it is a colleague's.</summary>
    public string? SharedBy { get; private init; }

    /// <summary>For a teacher's own part: the bank task whose level it is set at.</summary>
    public BankTask? Level { get; private init; }

    /// <summary>The sorts of step that can be asked, in the order of working.</summary>
    public IReadOnlyList<string> Roles =>
        field ??= [.. rolesByVariant.Value.OrderByDescending(roles => roles.Count).SelectMany(roles => roles).Distinct()];

    public IReadOnlyList<Asked> Usual => [.. ((bank ?? Level)?.UsualRoles ?? Roles).Select(role => new Asked(role))];

    /// <param name="number">From 1; above a table's count it wraps.</param>
    public Variant Variant(int number) => make(VariantNumber.Wrap(number, Count));

    /// <summary>The variant as one student gets it, with any secret of its own.</summary>
    public Variant Issue(int number) => bank?.Issue(number) ?? Variant(number);

    /// <summary>Whether its title, kind and author have every word of a search.</summary>
    public bool Matches(string search, Language language) =>
        Typed.Matches($"{Title.In(language)} {language[Kind.Title]} {SharedBy}", search);

    internal static string KeyOf(Guid ownId) => $"{OwnPrefix}{ownId:N}";

    internal static TaskSource Of(BankTask task) =>
        OfBank.GetOrAdd(task, static task => new(task.Id, Bilingual.Of(task.Title), task.Kind, task.Count, task.Variant, task));

    internal static TaskSource Of(OwnTask task, string? sharedBy = null)
    {
        var key = KeyOf(task.Id);
        var content = task.ReadContent();
        var documents = Stored.Read<List<string>>(task.DocumentsJson);
        var values = task.ValuesJson.Length == 0 ? [] : Stored.Read<List<Dictionary<string, string>>>(task.ValuesJson);
        Variant Make(int number) => new(content.Level ?? key, number, content.Title, content.Statement, documents[number - 1])
        {
            Layout = content.IsPlainText ? null : content.Layout(number, values[number - 1])! with { TaskId = task.Id },
        };

        return new(key, content.Title, Kind.Named(task.Kind)!, documents.Count, Make)
        {
            OwnerId = task.OwnerId,
            SharedBy = sharedBy,
            Level = BankTask.Named(content.Level),
        };
    }

    /// <summary>A task that an assignment already holds, whoever wrote it.</summary>
    internal static Task<TaskSource> FindAsync(WebDimDb db, string key) => FindAsync(db.OwnTasks, key);

    /// <summary>A task of the bank, this teacher's own, or one that is shared with them.</summary>
    internal static Task<TaskSource> OfTeacherAsync(WebDimDb db, CurrentUser user, string key) =>
        FindAsync(db.TasksOpenTo(user), key);

    /// <summary>
    /// The task to put into an assignment. It may be a co-teacher's own that the course already uses. For a colleague's shared
    /// task
    /// it is the teacher's copy, added to <paramref name="db"/> if there is none, so that no outsider's edit reaches the course.
    /// </summary>
    internal static async Task<TaskSource> OfCourseAsync(WebDimDb db, CurrentUser user, Guid courseId, string key)
    {
        if (OwnIdOf(key) is not { } id)
            return await FindAsync(db, key);
        if (db.OwnTasks.Local.FirstOrDefault(task => task.Id == id && task.OwnerId == user.Id) is { } justMade)
            return Of(justMade);
        if (await db.AssignmentsWith(key).AnyAsync(assignment => assignment.CourseId == courseId))
            return await FindAsync(db, key);
        var open = await db.TasksOpenTo(user).AsNoTracking().SingleOrDefaultAsync(task => task.Id == id);
        return Of(await db.OwnCopyAsync(user, open ?? throw new DeniedException("assignment.no-such-task")));
    }

    internal bool AsksOfEveryVariant(IReadOnlyList<Asked> asked) =>
        rolesByVariant.Value.TrueForAll(roles => asked.Any(role => roles.Contains(role.Role)));

    internal bool CanSet(Paper paper) =>
        paper.Questions.Count > 0 && paper.Solution.Status <= (bank is { MayBeViolated: false } ? Status.Ok : Status.Violated);

    internal static Guid? OwnIdOf(string key) =>
        key.StartsWith(OwnPrefix, StringComparison.Ordinal) && Guid.TryParse(key[OwnPrefix.Length..], out var id) ? id : null;

    private static async Task<TaskSource> FindAsync(IQueryable<OwnTask> own, string key)
    {
        if (BankTask.Named(key) is { } banked)
            return Of(banked);
        var id = OwnIdOf(key);
        return Of(await own.AsNoTracking().SingleOrDefaultAsync(task => task.Id == id)
            ?? throw new DeniedException("assignment.no-such-task"));
    }
}
