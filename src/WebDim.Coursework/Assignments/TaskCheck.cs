using System.Collections.Concurrent;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments;

/// <summary>A variant as its teacher previews it.</summary>
/// <param name="Variant">Null where its cells cannot be put into the document.</param>
/// <param name="Faults">Why it cannot be set.</param>
public sealed record CheckedVariant(int Number, Variant? Variant, IReadOnlyList<CellFault> Faults)
{
    /// <summary>What its solution comes to.</summary>
    public Message? Result { get; init; }

    /// <summary>The requirement that it fails, if any. It can still be set: the right answer is then that it fails.</summary>
    public Message? Violation { get; init; }

    /// <summary>The statement that its level usually has; null where it has no level.</summary>
    public Bilingual? UsualStatement { get; init; }

    /// <summary>The number of an earlier variant with the same data.</summary>
    public int? Repeats { get; init; }
}

/// <summary>
/// Finds all that stops a teacher's task from being set. It remembers each solved document, so a second look is quick.
/// </summary>
public sealed class TaskCheck
{
    private const int MostRemembered = 1000;

    private readonly ConcurrentDictionary<(string Document, string? Level), Outcome> known = new();

    /// <summary>Columns that fill nothing and that nothing mentions, and columns that fill what another one does.</summary>
    public static IReadOnlyList<CellFault> Columns(TaskContent content)
    {
        if (content.Table is not { } table)
            return [];
        var maker = new VariantMaker(content);
        List<CellFault> faults = [];
        foreach (var (column, use) in maker.Uses.Index())
        {
            var heading = table.Headings[column];
            var first = maker.Uses.ToList().FindIndex(other => other?.Slot == use?.Slot && other?.Part == use?.Part);
            if (use is not null && first < column)
                faults.Add(new(column, new Message("variant-table.column-twice", heading, table.Headings[first])));
            else if (use is null && !table.Remarks.Contains(heading) && !maker.Wanted.Any(name => Placeholders.AreSame(heading, name)))
                faults.Add(new(column, new Message("variant-table.unknown-column", heading)));
        }

        return faults;
    }

    /// <summary>A fault with its variant, its row of the spreadsheet and its column.</summary>
    public static Message Placed(TaskContent content, int number, CellFault fault)
    {
        var place = content.Table?.Rows[number - 1].Line is { } line
            ? new Message("variant-table.variant-in-row", number, line)
            : new Message("marking.variant", number);
        return fault.Column is { } column
            ? new Message("variant-table.at-cell", place, content.Table!.Headings[column], fault.Cause)
            : new Message("variant-table.at-row", place, fault.Cause);
    }

    /// <summary>Values, pictures and formulas that the statement has but cannot show, in either language.</summary>
    public static IReadOnlyList<Message> StatementFaults(Variant variant) => variant.Layout is null
        ? []
        : [.. Language.All.SelectMany(language => MarkdownReader.Read(variant, language).Faults)
            .DistinctBy(fault => fault.ToString())];

    /// <summary>Solves the variants one by one, as they are asked for.</summary>
    public IEnumerable<CheckedVariant> Variants(TaskContent content)
    {
        if (known.Count > MostRemembered)
            known.Clear();
        var maker = new VariantMaker(content);
        Dictionary<string, int> first = [];
        foreach (var number in Enumerable.Range(1, content.CountVariants()))
        {
            var (variant, faults) = maker.Make(number);
            if (variant is null)
            {
                yield return new(number, null, faults);
                continue;
            }

            var outcome = known.GetOrAdd((variant.Document, content.Level), _ => SolveOrFail(variant, content.Level));
            var set = variant with { Task = outcome.Set.Task, Document = outcome.Set.Document };
            yield return new(number, set, [.. outcome.Faults.Select(fault => DocumentForm.FaultOf(fault, maker.Uses))])
            {
                Result = outcome.Result,
                UsualStatement = outcome.Set.Task.Length > 0 ? outcome.Set.Statement : null,
                Violation = outcome.Violation,
                Repeats = first.TryAdd(variant.Document, number) ? null : first[variant.Document],
            };
        }
    }

    /// <summary>
    /// A row that breaks a solver or a drawing is that row's fault, and must not cost the teacher the rest of the page.
    /// </summary>
    private static Outcome SolveOrFail(Variant variant, string? level)
    {
        try
        {
            return Solve(variant, level);
        }
        catch (Exception error)
            when (error is ArithmeticException or ArgumentException or InvalidOperationException or KeyNotFoundException)
        {
            return new(variant, [Finding.Invalid("unfit", new Message("variant-table.unworkable"))]);
        }
    }

    private static Outcome Solve(Variant variant, string? level)
    {
        var paper = new Paper(variant);
        var findings = paper.Solution.Findings;
        if (paper.Solution.Status == Status.Invalid)
            return new(variant, [.. findings.Where(finding => finding.Status == Status.Invalid)]);

        var set = level is null ? variant : OwnPart.Set(level, paper.Problem, variant.Number);
        if ((level is null ? BankCheck.Fault(variant) : set.Error) is { } fault)
            return new(variant, [Finding.Invalid("unfit", fault)]);
        return new(
            set.Value,
            [],
            Kind.Of(paper.Problem).Conclusions(paper.Problem, paper.Solution).FirstOrDefault(),
            findings.FirstOrDefault(finding => finding.Status == Status.Violated)?.Message);
    }

    /// <param name="Set">The variant at its level, where its document may be of another kind.</param>
    private sealed record Outcome(Variant Set, IReadOnlyList<Finding> Faults, Message? Result = null, Message? Violation = null);
}
