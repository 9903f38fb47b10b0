using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Runouts;

/// <summary>The lab of runout in figures.</summary>
internal static class FinishingTables
{
    public static IEnumerable<Table> Given(RunoutLab lab)
    {
        var ways =
            lab.Ways.Select((way, index) => new TableRow([index + 1, new Message($"bench.holding.{way.Holding}"), way.Setup]));
        yield return new Table("ways", new Message("bench.table.ways"), Columns("way", "holding", "setup"), [.. ways]);
        yield return new Table("shaft", new Message("bench.table.rough-shaft"), Columns("part", "value"), [
            new TableRow([new Message("bench.given.neck"), lab.Neck]),
            new TableRow([new Message("bench.given.journal"), lab.Journal]),
            new TableRow([new Message("bench.given.refinement"), lab.Refinement]),
            new TableRow([new Message("bench.given.allowed"), lab.Allowed]),
        ]);
    }

    /// <summary>For a report: the student's readings, and the batches that they have opened.</summary>
    public static IEnumerable<Table> Summary(RunoutSolution lab, Func<Step, Value?> known)
    {
        Message[] columns =
            [.. Columns("way"), .. lab.Lots[0].Shafts.Select(shaft => new Message("bench.shaft-number", shaft.Number))];
        var rows = lab.Lots.Select(lot => new TableRow([lot.Title, .. lot.Shafts.Select(shaft => known(shaft.Reading))]));
        yield return new Table("journal", new Message("bench.table.journal"), columns, [.. rows]);
        if (Comparison(lab, known) is { } comparison)
            yield return comparison;
    }

    /// <summary>Each open batch against the student's prediction and the drawing; null until one is open.</summary>
    public static Table? Comparison(RunoutSolution lab, Func<Step, Value?> known)
    {
        List<TableRow> rows =
        [
            .. from lot in lab.Lots
               where lot.IsOpen(known)
               let scrap = lot.Batch.Count(runout => runout > lab.Allowed)
               let predicted = known(lot.Predicted)!.AsNumber.Rounded(3)
               select new TableRow([lot.Number, predicted, lot.Batch.Average().Rounded(3), lot.Batch.Max(), scrap]),
        ];
        var columns = Columns("way", "predicted", "mean", "most", "rejected");
        return rows.Count == 0 ? null : new Table("comparison", new Message("bench.table.runouts", Batch.Parts), columns, rows);
    }

    private static Message[] Columns(params string[] names) => [.. names.Select(name => new Message($"bench.column.{name}"))];
}
