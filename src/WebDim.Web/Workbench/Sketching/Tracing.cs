using WebDim.Documents.Cad;
using WebDim.Documents.Cad.Dxf;
using WebDim.Documents.Figures;
using WebDim.Domain.Sketching;

namespace WebDim.Web.Workbench.Sketching;

/// <summary>A CAD drawing that lies under the sketcher for as long as its page is open. It is not saved with the document.</summary>
public sealed class Tracing
{
    /// <summary>A face is on a dimension's end within this, in millimetres: a rounded text moves its face a little.</summary>
    private const decimal Reach = 0.06m;

    internal Tracing(Underlay underlay) => Underlay = underlay;

    internal Underlay Underlay { get; }

    /// <summary>As a pad gives it: of the body alone, for the window leaves room for dimensions, which this drawing includes.</summary>
    internal Point Extent => (Math.Max(1, 0.85 * Underlay.Bounds.Width), Math.Max(1, 0.55 * Underlay.Bounds.Height));

    /// <summary>The sheet with the drawing's lines as guides of its first view.</summary>
    internal SketchSheet Guiding(SketchSheet sheet) =>
        sheet with { Views = [sheet.Views[0] with { GuidesX = Underlay.GuidesX, GuidesY = Underlay.GuidesY }, .. sheet.Views.Skip(1)] };

    /// <summary>Where the drawing lies in a view's scene, with room for the lettering of its dimensions.</summary>
    internal Box BoxIn(SketchView view) => Box.Around(At(view, (Underlay.Bounds.Left, Underlay.Bounds.Top)), 30)
        .Union(Box.Around(At(view, (Underlay.Bounds.Right, Underlay.Bounds.Bottom)), 30));

    internal static Point At(SketchView view, Point point) => view.Origin + (new Point(point.X, -point.Y) * view.Scale);

    /// <summary>
    /// The gesture that gives a dimension's size to the sketch: to the two faces or the diameter that it measures,
    /// or else to the selected item. Null if there is none of these.
    /// </summary>
    internal static SketchGesture? GestureOf(DrawnDimension dimension, SketchSheet sheet, SketchItem? selected)
    {
        var size = dimension.Stated.Size;
        var isUpright = Math.Abs(dimension.Direction.Y) > 0.9999;
        var isLevel = Math.Abs(dimension.Direction.X) > 0.9999;
        SketchItem? FaceAt(Point end) => sheet.Items.FirstOrDefault(item =>
            item.Axis == (isUpright ? "Y" : "X") && Math.Abs(item.At - CadLimits.Rounded(isUpright ? end.Y : end.X)) <= Reach);

        if ((isLevel || isUpright) && FaceAt(dimension.From) is { } from && FaceAt(dimension.To) is { } to && from != to)
            return new SketchGesture("size", [], from.Subject, to.Subject, size);
        var target = (isLevel && dimension.Stated.Sort == CadSort.Length ? null : DiameterAt(dimension, sheet)) ?? selected;
        return target is { Text: not null } ? new SketchGesture("type", [], target.Subject, Text: size) : null;
    }

    /// <summary>Of the round surfaces that are as wide as the dimension measures, the nearest to it.</summary>
    private static SketchItem? DiameterAt(DrawnDimension dimension, SketchSheet sheet)
    {
        var start = At(sheet.Views[0], dimension.From);
        double Distance(SketchGrip grip) =>
            Math.Max(grip.Points.Min(point => point.X) - start.X, start.X - grip.Points.Max(point => point.X));

        return sheet.Items
            .Where(item => item.Sort is "step" or "bore" or "hole" && item.Grips.Count > 0)
            .Where(item => SizeTexts.Nominal(item.Text) - dimension.Stated.Measured is >= -Reach and <= Reach)
            .MinBy(item => item.Grips.Min(Distance));
    }
}
