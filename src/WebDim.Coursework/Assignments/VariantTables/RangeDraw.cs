using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Chains.Expressions;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>How one size varies, as typed. One with nothing typed stays as the document has it.</summary>
/// <param name="Name">The heading of its column.</param>
/// <param name="Other">In place of a range: values parted by semicolons, or a formula of other nominals, as in
/// <c>=A2+A3</c>.</param>
public sealed record SizeRange(string Name, string From = "", string To = "", string Step = "", string Other = "");

/// <summary>Draws a table of variants from ranges. A draw that repeats another or cannot be set is thrown away.</summary>
public static class RangeDraw
{
    private const int TriesPerVariant = 60;
    private const int MostSteps = 1_000_000;
    private const int FormulaPlaces = 4;

    /// <summary>A cell's text, from the dice and the cells that are drawn already.</summary>
    private delegate string Drawer(Dice dice, Dictionary<string, string> drawn);

    /// <param name="mustHold">Keeps only the variants that meet the document's requirements.</param>
    /// <exception cref="RefusedException">A range cannot be read, or the ranges give too few variants.</exception>
    public static VariantTable Draw(
        TaskContent task, IReadOnlyList<SizeRange> ranges, int count, bool mustHold, long seed,
            CancellationToken cancel = default)
    {
        if (count is < 1 or > TaskCatalogue.MostVariants)
            throw new RefusedException("variant-table.row-count", count, TaskCatalogue.MostVariants);
        var form = new DocumentForm(task.Documents[0]);
        var varied = ranges.Where(range => !string.IsNullOrWhiteSpace(range.From + range.To + range.Step + range.Other)).ToList();
        if (varied.Count == 0)
            throw new RefusedException("variant-table.no-ranges");

        // A formula may use any size that is drawn, and the formulas above it.
        var order = varied.OrderBy(IsFormula).ToList();
        var drawers = order.Select((range, place) => (range.Name, Draw: DrawerOf(range, form, order.Skip(place)))).ToList();
        var table = new VariantTable([.. varied.Select(range => range.Name)], []);
        var maker = new VariantMaker(task with { Table = table });
        var dice = new Dice(seed);
        HashSet<string> seen = [];
        Message cause = new("variant-table.all-alike");
        for (var tries = 0; tries < count * TriesPerVariant && table.Rows.Count < count; tries++)
        {
            cancel.ThrowIfCancellationRequested();
            var drawn = form.Sizes.ToDictionary(size => size.Name, size => size.Text);
            foreach (var (name, draw) in drawers)
                drawn[name] = draw(dice, drawn);
            var row = new VariantRow([.. varied.Select(range => drawn[range.Name])]);
            if (!seen.Add(string.Join('\t', row.Cells)))
                continue;
            if (Unfit(maker.Make(1, row), task.Level, mustHold) is { } reason)
                cause = reason;
            else
                table = table with { Rows = table.Rows.Add(row) };
        }

        return table.Rows.Count == count
            ? table
            : throw new RefusedException("variant-table.too-few", table.Rows.Count, count, cause);
    }

    private static bool IsFormula(SizeRange range) => range.Other.TrimStart().StartsWith('=');

    private static Message? Unfit(MadeVariant made, string? level, bool mustHold)
    {
        if (made.Variant is null)
            return made.Faults[0].Cause;
        var worst = mustHold ? Status.Ok : Status.Violated;
        var paper = new Paper(made.Variant);
        return paper.Solution.Findings.FirstOrDefault(finding => finding.Status > worst)?.Message
            ?? (level is null ? null : OwnPart.Set(level, paper.Problem, 1).Error);
    }

    private static Drawer DrawerOf(SizeRange range, DocumentForm form, IEnumerable<SizeRange> notYetDrawn)
    {
        RefusedException Refused(Message cause) => new("variant-table.bad-range", range.Name, cause);
        decimal Number(string text) =>
            Numeral.Parse(text) is { Error: { } error } ? throw Refused(error) : Numeral.Parse(text).Value;

        var hasRange = !string.IsNullOrWhiteSpace(range.From + range.To + range.Step);
        if (hasRange && !string.IsNullOrWhiteSpace(range.Other))
            throw Refused(new Message("variant-table.range-or-other"));
        if (IsFormula(range))
        {
            var known = form.Sizes.Select(size => size.Name).Except(notYetDrawn.Select(later => later.Name));
            var formula = ExpressionParser.Parse(range.Other.TrimStart()[1..], known);
            if (!formula.Success)
                throw Refused(formula.Error);
            return (_, drawn) =>
            {
                double Nominal(string name) =>
                    (double)(SizeCells.Nominal(drawn[name]) ?? throw Refused(new Message("variant-table.no-nominal", name)));
                var value = formula.Value.At([.. formula.Value.Variables.Select(Nominal)]);
                return Math.Abs(value) < int.MaxValue ? ((decimal)value).Rounded(FormulaPlaces).Print() : "";
            };
        }

        if (!hasRange)
        {
            var values = range.Other.Split(';', StringSplitOptions.TrimEntries);
            return (dice, _) => dice.Pick(values);
        }

        var least = Number(range.From);
        var most = Number(range.To);
        var step = string.IsNullOrWhiteSpace(range.Step) ? LastPlace(least, most) : Number(range.Step);
        if (most < least || step <= 0 || most - least > step * MostSteps)
            throw Refused(new Message("variant-table.bad-ends"));
        return (dice, _) => dice.Between(least, most, step).Print();
    }

    /// <summary>1 for whole ends, 0.1 for tenths.</summary>
    private static decimal LastPlace(decimal least, decimal most) => new(1, 0, 0, false, Math.Max(least.Scale, most.Scale));
}
