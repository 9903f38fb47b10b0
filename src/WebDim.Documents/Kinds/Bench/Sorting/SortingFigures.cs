using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Sorting;

/// <summary>The lab of selective assembly in pictures.</summary>
internal static class SortingFigures
{
    private const double Width = 360;
    private const double BarHeight = 70;

    private static readonly Lettering Caption = new(13, Anchor: Anchor.Start, Bold: true, Halo: true);

    /// <summary>The sleeve in section and the pin, not to scale.</summary>
    public static Figure Parts()
    {
        const double Radius = 32;
        var scene = new Scene();
        void Diameter(string name, double x) => scene.Group(name, group =>
        {
            group.Arrow((x, -Radius), (x, Radius), new Pen(Ink.Main), bothEnds: true);
            group.Text((x - 12, -8), name, new Lettering(15, Italic: true));
        });

        foreach (var wall in new[] { new Box(0, -58, 110, -Radius), new Box(0, Radius, 110, 58) })
        {
            scene.Hatch(Drafting.Corners(wall), Strokes.Thin);
            scene.Rectangle(wall, Strokes.Contour);
        }

        scene.Rectangle(new Box(0, -Radius, 110, Radius), Strokes.Contour);
        scene.Rectangle(new Box(160, -Radius, 310, Radius), Strokes.Contour);
        scene.Line((-12, 0), (322, 0), new Pen(Ink.Muted, 0.7, Dash.Axis));
        Diameter(SortingSteps.Bore, 62);
        Diameter(SortingSteps.Pin, 242);
        return new Figure("sleeve-and-pin", new Message("bench.figure.sleeve-and-pin"), scene);
    }

    /// <summary>For a report: those that the student has got to.</summary>
    public static IEnumerable<Figure> Summary(SortingSolution lab, Func<Step, Value?> known, Language language) =>
        lab.IsSorted(known) ? [Clearances(lab, known, language), Distributions(lab, known, language)] : [];

    /// <summary>
    /// Each pair as a bead with its sleeve's number, over the required band. Call it only once all are measured.
    /// </summary>
    public static Figure Clearances(SortingSolution lab, Func<Step, Value?> known, Language language)
    {
        var unsorted = lab.AsTheyCome(known);
        List<AssembledPair> own = [.. lab.Sleeves.Parts.Select(sleeve => lab.PairOf(sleeve, known)).OfType<AssembledPair>()];
        var required = lab.Required;
        List<decimal> ends = [required.Min, required.Max, .. unsorted.Concat(own).Select(pair => pair.Clearance)];
        var margin = (ends.Max() - ends.Min()) / 10;
        var across = new Ruler(ends.Min() - margin, ends.Max() + margin, 0, Width);

        var rows = new Scene();
        var top = 0.0;
        foreach (var (key, pairs) in new[] { ("bench.your-pairs", own), ("bench.as-they-come", unsorted) })
        {
            var beads = pairs.Select(pair =>
                new Bead(across[pair.Clearance], pair.Sleeve, lab.Judge(pair.Clearance) == Gauged.Holds ? Ink.Blue : Ink.Bad));
            rows.Line((0, top), (Width, top), new Pen(Ink.Faint));
            top = rows.Beads(beads, top, language) - 24;
            rows.Text((0, top + 17), language[key], Caption);
        }

        var scene = new Scene();
        var band = new Box(across[required.Min], top - 4, across[required.Max], 0);
        scene.Rectangle(band, new Pen(Ink.Good, 1, Dash.Dashed), new Fill(Ink.Good, 0.12));
        scene.Text(
            ((band.Left + band.Right) / 2, band.Top - 6), language["bench.step.required-clearance"], new Lettering(13, Ink.Good));
        foreach (var shape in rows.Shapes)
            scene.Add(shape);
        scene.Axis(across, 0, language["bench.column.clearance"], language);
        return new Figure("clearances", new Message("bench.figure.clearances"), scene);
    }

    /// <summary>
    /// The whole batch of each part across its field, cut into the student's groups. Call it only once all are sorted.
    /// </summary>
    public static Figure Distributions(SortingSolution lab, Func<Step, Value?> known, Language language)
    {
        var division = Instrument.Indicator.Division();
        var tallest = lab.Lots.Max(lot => lot.Batch.CountBy(size => size).Max(bar => bar.Value));
        var scene = new Scene();
        foreach (var (row, lot) in lab.Lots.Index())
        {
            var foot = row * (BarHeight + 88);
            var drawing = lot.Drawing.Value.AsSize;
            var sizes = new Ruler(drawing.Min - division, drawing.Max + division, 0, Width);
            var ink = row == 0 ? Ink.Blue : Ink.Orange;
            foreach (var (size, count) in lot.Batch.CountBy(size => size))
            {
                var bar = new Box(sizes[size - (division / 2)] + 0.5, foot - (BarHeight * count / tallest),
                    sizes[size + (division / 2)] - 0.5, foot);
                scene.Rectangle(bar, null, new Fill(ink, 0.6));
            }

            // A group that a slip has put off the field is left out.
            foreach (var (index, group) in lab.TraysOf(lot, known)!.Limits.Index().Where(group => drawing.Contains(group.Item)))
            {
                scene.Text((sizes[group.Mean], foot - BarHeight - 6), language["bench.group-short", index + 1], Strokes.Small);
                foreach (var edge in new[] { group.Min, group.Max })
                    scene.Line((sizes[edge], foot - BarHeight - 16), (sizes[edge], foot), new Pen(Ink.Muted, 1, Dash.Dashed));
            }

            scene.Text((0, foot - BarHeight - 26), language[row == 0 ? "bench.column.sleeves" : "bench.column.pins"],
                Caption with { Ink = ink });
            var deviations = new Ruler(1000 * (sizes.Least - drawing.Nominal), 1000 * (sizes.Most - drawing.Nominal), 0, Width);
            scene.Axis(deviations, foot, language["bench.deviation-of", lot.Drawing.Id], language);
        }

        return new Figure("distributions", new Message("bench.figure.distributions"), scene);
    }
}
