using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Machining;

/// <summary>A machined batch in pictures.</summary>
public static class RunFigures
{
    private const double Width = 380;
    private const double Height = 84;
    private const int InRow = 20;
    private const double Pitch = 22;

    /// <summary>A phone shows these pictures at three quarters of their size, and they do not enlarge.</summary>
    private static readonly Lettering Legible = new(15, Ink.Muted);

    /// <summary>For a report: each run's parts, the link that spoiled most of them, and the two tools.</summary>
    public static IEnumerable<Figure> Summary(MachiningSolution lab, Func<Step, Value?> known, Language language)
    {
        if (lab.Run(Setup.Own, known) is not { } own)
            yield break;
        foreach (var setup in new[] { Setup.Own, Setup.Widened, Setup.Shifted })
        {
            var run = lab.Run(setup, known)!;
            yield return Tray(run, setup, language);
            if (run.Inspections.MaxBy(inspection => inspection.Rejected) is { Rejected: > 0 } worst)
                yield return Chart(worst, setup, language);
        }

        yield return Tools(lab, own, lab.Run(Setup.Together, known)!, language);
    }

    /// <summary>Every part in the order of making, marked with the first fault that it showed.</summary>
    public static Figure Tray(BatchRun run, Setup setup, Language language)
    {
        var scene = new Scene();
        List<bool?> faults = [.. Enumerable.Range(0, Batch.Parts).Select(part => run.FaultOf(part)?.Point.IsStock)];
        foreach (var (part, fault) in faults.Index())
            Part(scene, (Pitch * (part % InRow), Pitch * (part / InRow)), fault);

        var at = new Point(0, (Pitch * Batch.Parts / InRow) + 6);
        foreach (var (fault, key) in new (bool?, string)[] { (null, "bench.tray.good"), (true, "bench.tray.patch"), (false, "bench.tray.missed") })
        {
            var text = language[key, faults.Count(other => other == fault)];
            var lettering = Legible with { Ink = Ink.Main, Anchor = Anchor.Start };
            Part(scene, at, fault);
            scene.Text(at + (13, 5), text, lettering);
            at += (Scene.Measure(text, lettering) + 36, 0);
        }

        return new Figure($"parts-{(int)setup + 1}", new Message("bench.figure.tray", (int)setup + 1), scene);
    }

    /// <summary>A closing link from the first part to the last, against its limits.</summary>
    public static Figure Chart(Inspection inspection, Setup setup, Language language)
    {
        var (point, lengths, scene) = (inspection.Point, inspection.Lengths, new Scene());
        var up = new Ruler(Math.Min(point.Least, lengths.Min), Math.Max(point.Most ?? point.Least, lengths.Max), -6, 6 - Height);
        Frame(scene, new Box(0, -Height, Width, 0), language);
        foreach (var tick in up.Ticks(20))
        {
            scene.Line((-4, up[tick]), (0, up[tick]), Strokes.Thin);
            scene.Text((-7, up[tick] + 4), language.Number(tick), Legible with { Anchor = Anchor.End });
        }

        foreach (var limit in new[] { point.Least, point.Most }.OfType<decimal>())
            scene.Line((0, up[limit]), (Width, up[limit]), new Pen(Ink.Good, 1.4, Dash.Dashed));
        for (var part = 0; part < Batch.Parts; part++)
            scene.Dot((Along(part, 0, Width), up[lengths[part]]), inspection.Rejects(part) ? Ink.Bad : Ink.Blue, inspection.Rejects(part) ? 3 : 2);
        scene.Reserve(new Box(-56, -Height, Width, 0));
        var title = new Message(point.IsStock ? "bench.figure.stock" : "bench.figure.size", (int)setup + 1, point.Name);
        return new Figure($"chart-{(int)setup + 1}-{point.Chain.Closing.Index + 1}", title, scene);
    }

    /// <summary>The two sizes and the distance between their faces, on one scale: with the tools set apart, and in one holder.</summary>
    public static Figure Tools(MachiningSolution lab, BatchRun apart, BatchRun together, Language language)
    {
        const double Panel = 210;
        var scene = new Scene();
        var reach = apart.Pair.Concat(together.Pair).Max(series => series.Spread) / 2;
        Ink[] inks = [Ink.Blue, Ink.Orange, Ink.Violet];
        foreach (var (row, (run, key)) in new[] { (apart, "bench.tools.apart"), (together, "bench.tools.together") }.Index())
        {
            var foot = row * (Height + 50);
            var up = new Ruler(-reach, reach, foot - 4, foot + 4 - Height);
            scene.Text((0, foot - Height - 7), language[key], new Lettering(13, Anchor: Anchor.Start, Bold: true));
            foreach (var (index, series) in run.Pair.Index())
            {
                var (left, middle) = (index < lab.Pair.Count ? 0 : Panel + 20, (series.Min + series.Max) / 2);
                if (index > 0)
                    Frame(scene, new Box(left, foot - Height, left + Panel, foot), language);
                for (var part = 0; part < Batch.Parts; part++)
                    scene.Dot((Along(part, left, Panel), up[series[part] - middle]), inks[index], 1.7);
            }
        }

        var (legend, bold) = (-Height - 30, new Lettering(14, Bold: true));
        foreach (var (index, tool) in lab.Pair.Index())
            scene.Text(((Panel / 2) - 18 + (36 * index), legend), tool.Name, bold with { Ink = inks[index] });
        scene.Text(((1.5 * Panel) + 20, legend), language[RunTables.Distance(lab)], bold with { Ink = inks[^1] });
        return new Figure("two-tools", new Message("bench.figure.tools"), scene);
    }

    private static double Along(int part, double left, double width) => left + 5 + ((width - 10) * part / (Batch.Parts - 1));

    private static void Frame(Scene scene, Box box, Language language)
    {
        scene.Rectangle(box, new Pen(Ink.Faint));
        scene.Text((box.Left, box.Bottom + 17), language["bench.first-part"], Legible with { Anchor = Anchor.Start });
        scene.Text((box.Right, box.Bottom + 17), language.Number(Batch.Parts), Legible with { Anchor = Anchor.End });
    }

    /// <param name="patched">True for a black patch, false for a missed size, null for a good part.</param>
    private static void Part(Scene scene, Point at, bool? patched)
    {
        scene.Add(new Circle(at, 8, new Pen(patched is null ? Ink.Good : patched.Value ? Ink.Main : Ink.Bad), new Fill(patched is null ? Ink.Good : Ink.Bad, 0.15)));
        if (patched == true)
            scene.Dot(at, Ink.Main, 5.5);
        foreach (var slant in patched == false ? [4, -4] : Array.Empty<int>())
            scene.Line(at + (-4, slant), at + (4, -slant), new Pen(Ink.Bad, 2));
    }
}
