using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>A task of the bank: a table of variants, or a seeded generator of them. Declaring one registers it.</summary>
public abstract class BankTask
{
    public static IReadOnlyList<BankTask> All { get; } =
    [
        .. typeof(BankTask).Assembly.GetTypes()
            .Where(type => !type.IsAbstract && type.IsSubclassOf(typeof(BankTask)))
            .Select(type => (BankTask)Activator.CreateInstance(type)!)
            .OrderBy(task => task.Kind.Rank)
            .ThenBy(task => task.Id, StringComparer.Ordinal),
    ];

    /// <summary>Lower-case words with hyphens, the same in every release: assignments are filed under it.</summary>
    public abstract string Id { get; }

    public abstract Message Title { get; }

    /// <summary>How many variants its table has; null for a generator, which takes any number from 1 as its seed.</summary>
    public virtual int? Count => null;

    /// <summary>Whether a variant's right answer may be that a requirement cannot be met.</summary>
    public virtual bool MayBeViolated => false;

    public abstract Kind Kind { get; }

    /// <summary>The roles of the steps that an assignment asks unless the teacher chooses otherwise; null for all.</summary>
    public virtual IReadOnlyList<string>? UsualRoles => null;

    public static BankTask? Named(string? id) => All.FirstOrDefault(task => task.Id == id);

    /// <param name="number">From 1; above a table's count it wraps.</param>
    public Variant Variant(int number) => Build(number, problem => problem);

    /// <summary>The variant as one student gets it, to be stored: with any secret of its own, such as the seed of their batch of parts.</summary>
    public Variant Issue(int number) => Build(number, WithSecret);

    /// <summary>Drawn from the stored problem alone, so that a later change of the generator alters no student's variant.</summary>
    public virtual IEnumerable<Figure> Figures(Problem problem, Language language) => Kind.TaskFigures(problem, language);

    public virtual IEnumerable<Table> Tables(Problem problem) => Kind.TaskTables(problem);

    /// <summary>The data of a variant that leaves some of them to the handbook.</summary>
    internal virtual IEnumerable<Table> Tables(Problem problem, HandbookUse handbook) => Tables(problem);

    /// <summary>Whether a stored document is of the kind that this task draws and marks.</summary>
    internal virtual bool Takes(Problem problem) => Kind.ProblemType == problem.GetType();

    protected static Kind KindOf<TKind>()
        where TKind : Kind => Kind.Declared.OfType<TKind>().Single();

    protected abstract (Problem Problem, Message Statement) Make(int number);

    protected virtual Problem WithSecret(Problem problem) => problem;

    protected virtual HandbookUse? HandbookOf(int number) => null;

    private Variant Build(int number, Func<Problem, Problem> finish)
    {
        number = VariantNumber.Wrap(number, Count);
        var (problem, statement) = Make(number);
        var variant = Tasks.Variant.Of(Id, number, Bilingual.Of(Title), Bilingual.Of(statement), finish(problem));
        return variant with { Handbook = HandbookOf(number) };
    }
}
