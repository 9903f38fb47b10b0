using WebDim.Documents.Figures;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Inspecting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Inspecting;

/// <summary>The shaft that is inspected: its sketch, and what its drawing requires.</summary>
internal static class ShaftDrawing
{
    private const double StepLength = 110;
    private const double Millimetre = 3.2;

    public static Figure Draw(InspectingLab lab)
    {
        var scene = new Scene();
        foreach (var (index, typed) in lab.Diameters.Index())
        {
            var radius = Millimetre * (SizeParser.Parse(typed) is { Success: true } size ? (double)size.Value.Nominal : 20) / 2;
            var left = index * StepLength;
            var name = InspectingSteps.NameOf(index);
            scene.Group(name, group =>
            {
                group.Solid(new Box(left, -radius, left + StepLength, radius), new Fill(Ink.Paper));
                group.Arrow((left + 66, -radius), (left + 66, radius), new Pen(Ink.Main), bothEnds: true);
                group.Text((left + 46, -7), name, new Lettering(15, Ink.Main, Italic: true));
            });
        }

        var end = lab.Diameters.Count * StepLength;
        scene.Solid([(0, 0), (-24, -14), (-44, -14), (-44, 14), (-24, 14)]);
        scene.Solid([(end, 0), (end + 24, -14), (end + 44, -14), (end + 44, 14), (end + 24, 14)]);
        scene.Line((-54, 0), (end + 54, 0), new Pen(Ink.Muted, 0.7, Dash.Axis));
        return new Figure("shaft", new Message("bench.figure.shaft"), scene);
    }

    public static Table Requirements(InspectingLab lab)
    {
        static object Shown(string typed) =>
            SizeParser.Parse(typed) is { Success: true } size ? new SizeValue(size.Value, SizeForm.Deviations) : typed;

        var diameters = from diameter in lab.Diameters.Index()
                        let name = InspectingSteps.NameOf(diameter.Index)
                        select new TableRow([new Message("bench.diameter", name), Shown(diameter.Item)]) { Subject = name };
        var runout =
            new TableRow([new Message("bench.runout-of", InspectingSteps.NameOf(0)), new Message("bench.at-most", lab.Runout)]);
        return new Table(
            "shaft",
            new Message("bench.table.shaft"),
            [new Message("bench.column.part"), new Message("bench.column.size")],
            [.. diameters, runout]);
    }
}
