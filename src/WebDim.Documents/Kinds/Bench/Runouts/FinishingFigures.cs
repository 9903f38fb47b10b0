using WebDim.Documents.Eccentricities;
using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Runouts;

/// <summary>The lab of runout in pictures.</summary>
internal static class FinishingFigures
{
    private const double Width = 360;
    private const double BarHeight = 26;
    private const int Bins = 60;

    private static readonly Pen Cut = new(Ink.Blue, 3);
    private static readonly Lettering Caption = new(13, Anchor: Anchor.Start, Bold: true, Halo: true);

    /// <summary>How the shaft is held in each way, two to a row. What the way cuts is bold.</summary>
    public static Figure Settings(RunoutLab lab, Language language)
    {
        var scene = new Scene();
        foreach (var (index, way) in lab.Ways.Index())
        {
            var origin = new Point(195 * (index % 2), 134 * (index / 2));
            scene.Text(origin + (60, -62), language["bench.way-number", index + 1], new Lettering(13, Bold: true));
            scene.Text(origin + (60, -46), language[$"bench.finishing.{way.Holding}"], new Lettering(13));
            DrawSetting(scene, origin, way.Holding);
        }

        return new Figure("settings", new Message("bench.figure.settings"), scene);
    }

    /// <summary>For a report: the chart, and the graphs that the predictions were worked on.</summary>
    public static IEnumerable<Figure> Summary(RunoutSolution lab, Func<Step, Value?> known, Language language) =>
        Chart(lab, known, language) is { } chart ? [chart, .. lab.Lots.Select(Graph)] : [];

    /// <summary>A way's eccentricities, stock and runout. No axis of it is the blank's, so none is drawn as raw.</summary>
    public static Figure Graph(FinishedLot lot)
    {
        var graph = EccentricityGraphs.Combined(lot.Axes, Solution.Of());
        var drawn = new Graph(graph.Vertices.Select(vertex => vertex with { Raw = false }), graph.Edges).Draw();
        return new Figure($"graph-{lot.Number}", new Message("bench.figure.way-graph", lot.Number), drawn);
    }

    /// <summary>
    /// A row for each way on one scale: the student's shafts as beads, their prediction, and the whole batch once it is open.
    /// Null until a shaft is measured.
    /// </summary>
    public static Figure? Chart(RunoutSolution lab, Func<Step, Value?> known, Language language)
    {
        List<decimal> own = [.. lab.Shafts.Select(shaft => known(shaft.Reading)?.AsNumber).OfType<decimal>()];
        if (own.Count == 0)
            return null;
        List<decimal> ends =
        [
            0, lab.Allowed, .. own, .. lab.Lots.Select(lot => known(lot.Predicted)?.AsNumber).OfType<decimal>(),
            .. lab.Lots.Where(lot => lot.IsOpen(known)).SelectMany(lot => lot.Batch),
        ];
        var across = new Ruler(ends.Min(), 1.04m * ends.Max(), 0, Width);
        var rows = new Scene();
        var top = 0.0;
        foreach (var lot in lab.Lots.Reverse())
            top = DrawRow(rows, lot, known, across, top, language);

        var scene = new Scene();
        var limit = across[lab.Allowed];
        scene.Line((limit, top - 4), (limit, 0), new Pen(Ink.Bad, 1.2, Dash.Dashed));
        scene.Text((limit, top - 9), language["bench.drawing-allows"], new Lettering(13, Ink.Bad));
        foreach (var shape in rows.Shapes)
            scene.Add(shape);
        scene.Axis(across, 0, language["bench.runout-axis"], language);
        return new Figure("runouts", new Message("bench.figure.runouts"), scene);
    }

    /// <returns>The row's top.</returns>
    private static double DrawRow(
        Scene scene, FinishedLot lot, Func<Step, Value?> known, Ruler across, double foot, Language language)
    {
        // A bin holds a whole number of divisions, and its edges lie between two of them.
        var division = Instrument.Indicator.Division();
        var bin = ((across.Most - across.Least) / Bins).CeilingTo(division);
        var bars = (lot.IsOpen(known) ? lot.Batch : []).CountBy(runout => runout.CeilingTo(bin) + (division / 2)).ToList();
        foreach (var (end, count) in bars)
        {
            var height = Math.Max(1.5, BarHeight * count / bars.Max(bar => bar.Value));
            scene.Rectangle(
                new Box(across[end - bin] + 0.3, foot - height, across[end] - 0.3, foot), null, new Fill(Ink.Muted, 0.55));
        }

        var beads =
            from shaft in lot.Shafts
            let reading = known(shaft.Reading)
            where reading is not null
            select new Bead(across[reading.AsNumber], shaft.Number, Ink.Blue);
        var top = scene.Beads(beads, foot - BarHeight, language);
        if (known(lot.Predicted) is { } predicted)
        {
            var at = across[predicted.AsNumber];
            var isAtRight = at > Width - 80;
            var lettering = new Lettering(13, Ink.Violet, isAtRight ? Anchor.End : Anchor.Start, Halo: true);
            scene.Line((at, foot - BarHeight - 2), (at, foot), new Pen(Ink.Violet, 2));
            scene.Text((at + (isAtRight ? -5 : 5), foot - 12), language["bench.predicted"], lettering);
        }

        scene.Line((0, foot), (Width, foot), new Pen(Ink.Faint));
        scene.Text((0, top - 6), language[lot.Title], Caption);
        return top - 26;
    }

    /// <param name="origin">Where the shaft's axis meets its left end.</param>
    private static void DrawSetting(Scene scene, Point origin, Finishing holding)
    {
        Point At(double x, double y) => origin + (x, y);
        void Solid(Fill? fill, params (double X, double Y)[] corners) =>
            scene.Solid([.. corners.Select(corner => At(corner.X, corner.Y))], fill);
        void Step(double left, double right, double radius) =>
            Solid(new Fill(Ink.Paper), (left, -radius), (right, -radius), (right, radius), (left, radius));

        Step(0, 48, 17);
        Step(48, 70, 26);
        Step(70, 120, 17);
        foreach (var side in new[] { -1, 1 })
        {
            scene.Line(At(70, 17 * side), At(120, 17 * side), Cut);
            if (holding == Finishing.Collet)
                Solid(null, (-18, 17 * side), (36, 17 * side), (36, 29 * side), (12, 22 * side), (-18, 22 * side));
            else if (holding != Finishing.Centres)
                Solid(null, (-8, 17 * side), (32, 17 * side), (32, 25 * side), (14, 25 * side), (14, 34 * side), (-8, 34 * side));
        }

        if (holding is Finishing.Chuck or Finishing.OneSetting)
            Solid(null, (-22, -36), (-8, -36), (-8, 36), (-22, 36));
        if (holding == Finishing.Centres)
        {
            Solid(null, (4, 0), (-12, -9), (-24, -9), (-24, 9), (-12, 9));
            Solid(null, (116, 0), (132, -9), (144, -9), (144, 9), (132, 9));
        }

        scene.Line(At(-28, 0), At(148, 0), new Pen(Ink.Muted, 0.7, Dash.Axis));
        if (holding == Finishing.OneSetting)
            scene.Polyline([At(120, -7), At(109, 0), At(120, 7)], Cut);
        scene.Text(At(26, -3), FinishingAxes.Neck, new Lettering(13, Italic: true));
        scene.Text(At(92, -3), FinishingAxes.Journal, new Lettering(13, Italic: true));
    }
}
