using WebDim.Documents.Bench.Machining;
using WebDim.Documents.Figures;
using WebDim.Documents.Plans;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Bench.Routing;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Routing;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Routing;

/// <summary>
/// A batch on the student's own route, in pictures and figures. The sketches carry the student's sizes, never the right ones.
/// </summary>
internal static class RouteFigures
{
    public static Figure Drawing(PlanProblem plan, Language language) =>
        new("part", new Message("plan.figure.part"), TurnedDrawing.Draw(plan, language).Scene);

    /// <summary>Null where a size is too wild to be drawn.</summary>
    public static OperationSketches? Sketches(RoutingSolution lab, IReadOnlyList<Size> sizes, Language language) =>
        lab.Shop.Undrawable(sizes).Count == 0 ? new OperationSketches(lab.Plan, lab.Shop.CutTo(sizes), language) : null;

    /// <summary>The link that has spoiled most parts so far, if any has.</summary>
    public static Figure? Worst(RouteBatch batch, Setup setup, Language language) =>
        batch.Whole.Inspections.MaxBy(inspection => inspection.Rejected) is { Rejected: > 0 } worst
            ? RunFigures.Chart(worst, setup, language)
            : null;

    /// <summary>
    /// For a report: the sketches of the student's process, and each run's parts with the link that spoiled most of them.
    /// </summary>
    public static IEnumerable<Figure> Summary(RoutingSolution lab, Func<Step, Value?> known, Language language)
    {
        if (lab.SizesOf(lab.Runs[0], known) is not { } own)
            yield break;
        if (Sketches(lab, own, language) is { } sketches)
        {
            foreach (var sketch in sketches.All().Prepend(sketches.Of(WorkpieceHistory.Blank)))
                yield return sketch;
        }

        foreach (var (run, batch) in Batches(lab, known))
        {
            yield return RunFigures.Tray(batch.Whole, run.Setup, language);
            if (Worst(batch, run.Setup, language) is { } chart)
                yield return chart;
        }
    }

    /// <summary>For a report: the runs, the first in full, and what spoiled parts in each.</summary>
    public static IEnumerable<Table> Tables(RoutingSolution lab, Func<Step, Value?> known)
    {
        if (lab.SizesOf(lab.Runs[0], known) is null)
            return [];
        var batches = Batches(lab, known);
        Table[] tables =
        [
            RunTables.Runs(batches.Select(line => (line.Run, line.Batch.Whole.Scrap))),
            RunTables.Inspected(batches[0].Batch.Whole, Setup.Own),
            RunTables.Causes(batches.SelectMany(line => line.Batch.Schemes.Select(scheme => (line.Run.Setup, scheme)))),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    private static List<(BenchRun Run, RouteBatch Batch)> Batches(RoutingSolution lab, Func<Step, Value?> known) =>
        [.. lab.Runs.Select(run => (run, lab.Shop.Run(lab.SizesOf(run, known)!)))];
}
