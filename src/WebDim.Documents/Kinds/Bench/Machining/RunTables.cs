using WebDim.Domain;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Machining;

/// <summary>A machined batch in figures.</summary>
public static class RunTables
{
    /// <summary>For a report: the four runs, the first in full, what spoiled parts in each run, and the two tools.</summary>
    public static IEnumerable<Table> Summary(MachiningSolution lab, Func<Step, Value?> known)
    {
        if (lab.Run(Setup.Own, known) is not { } own)
            return [];
        var batches = lab.Runs.Select(run => (Run: run, Batch: lab.Run(run.Setup, known)!)).ToList();
        return
        [
            Runs(batches.Select(line => (line.Run, line.Batch.Scrap))),
            Inspected(own, Setup.Own),
            Causes(batches.Select(line => (line.Run.Setup, line.Batch))),
            Tools(lab, own, lab.Run(Setup.Together, known)!),
        ];
    }

    public static Table Inspected(BatchRun run, Setup setup) => new(
        $"inspection-{(int)setup + 1}",
        new Message("bench.table.inspection", (int)setup + 1),
        [new Message("bench.column.link"), new Message("process.column.required"), new Message("bench.column.measured"), new Message("bench.column.rejected")],
        [
            .. run.Inspections.Select(inspection =>
                new TableRow([inspection.Point.Name, Required(inspection.Point), Limits(inspection.Lengths), inspection.Rejected]) { Faulty = inspection.Rejected > 0 }),
        ]);

    public static Table Tools(MachiningSolution lab, BatchRun apart, BatchRun together) => new(
        "two-tools",
        new Message("bench.table.tools"),
        [new Message("process.column.dimension"), new Message("bench.tools.apart"), new Message("bench.tools.together")],
        [
            .. lab.Pair.Select(tool => Message.Verbatim(tool.Name)).Append(Distance(lab))
                .Select((name, index) => new TableRow([name, Limits(apart.Pair[index]), Limits(together.Pair[index])])),
        ]);

    /// <summary>A closing link as the sum of the dimensions that decide it.</summary>
    public static Equation Blame(ProcessChain chain) => new(
        Named($"[{chain.Closing.Name}]"),
        Formula.Sum(chain.Terms.OrderByDescending(term => term.Sign).Select(term => Formula.Scaled(term.Sign, Named(term.Dimension.Name)))));

    /// <summary>What went wrong on the rejected parts, and how far the chain can stray with these sizes.</summary>
    public static Message Fault(BatchRun run, Inspection inspection)
    {
        var (point, limits) = (inspection.Point, run.Limits(inspection.Point.Chain));
        return point.Most is not { } most ? new Message("bench.blame.patch", inspection.Rejected, point.Name, point.Least)
            : limits.Tolerance > most - point.Least ? new Message("bench.blame.wide", inspection.Rejected, point.Name, limits.Tolerance, most - point.Least)
            : new Message("bench.blame.off", inspection.Rejected, point.Name);
    }

    /// <summary>A closing link as the sum of its dimensions, where the stock of a diameter counts twice.</summary>
    internal static Equation Blame(Checkpoint point) =>
        point.IsPerSide ? Blame(point.Chain) with { Left = 2 * Named($"[{point.Name}]") } : Blame(point.Chain);

    internal static Table Runs(IEnumerable<(BenchRun Run, int Scrap)> runs) => new(
        "runs",
        new Message("bench.table.runs"),
        [new Message("bench.column.run"), new Message("bench.column.conditions"), new Message("bench.column.rejected")],
        [.. runs.Select(line => new TableRow([(int)line.Run.Setup + 1, line.Run.Description, line.Scrap]))]);

    /// <summary>Each link that spoiled parts, with its chain.</summary>
    internal static Table Causes(IEnumerable<(Setup Setup, BatchRun Batch)> runs)
    {
        var rows =
            from run in runs
            from inspection in run.Batch.Inspections
            where inspection.Rejected > 0
            let point = inspection.Point
            select new TableRow(
                [(int)run.Setup + 1, Blame(point), Required(point), Limits(run.Batch.Limits(point)), inspection.Rejected]);
        string[] columns =
            ["bench.column.run", "bench.column.blame", "process.column.required", "bench.column.worst", "bench.column.rejected"];
        return new Table(
            "blame", new Message("bench.table.blame"), [.. columns.Select(column => new Message(column))], [.. rows]);
    }

    internal static Message Distance(MachiningSolution lab) => new("bench.distance", lab.Pair[0].To.Name, lab.Pair[1].To.Name);

    private static Step Named(string name) => new(name, name, Message.Verbatim(name), 0);

    private static object Required(Checkpoint point) => point.Most is { } most ? Limits(Size.FromLimits(point.Least, most)) : new Message("bench.at-least", point.Least);

    private static SizeValue Limits(Series lengths) => Limits(Size.FromLimits(lengths.Min, lengths.Max));

    private static SizeValue Limits(Size size) => new(size, SizeForm.Limits);
}
