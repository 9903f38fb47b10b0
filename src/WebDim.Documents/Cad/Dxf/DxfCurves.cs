using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>The lines and curves that an entity draws, each as its points, in the entity's own coordinates.</summary>
internal static class DxfCurves
{
    private const double DegreesInStep = 10;

    /// <summary>Null for an entity that is no line.</summary>
    public static IEnumerable<(Point[] Points, bool IsCurve)>? Of(DxfEntity entity) => entity.Type switch
    {
        "LINE" => [([entity.Point(10), entity.Point(11)], false)],
        "CIRCLE" => [(Arc(entity.Point(10), entity.Number(40), 0, 360), true)],
        "ARC" => [(Arc(entity.Point(10), entity.Number(40), entity.Number(50), Sweep(entity.Number(51) - entity.Number(50))), true)],
        "ELLIPSE" => [(Ellipse(entity), true)],
        "LWPOLYLINE" => Polyline(Corners(entity), IsClosed(entity)),
        "POLYLINE" => Polyline([.. entity.Parts.Select(vertex => (vertex.Point(10), vertex.Number(42)))], IsClosed(entity)),
        "LEADER" => [([.. entity.Points(10)], false)],

        // The points that it passes through, or else those that pull it, show a break line well enough.
        "SPLINE" => [([.. entity.Points(11) is [_, _, ..] through ? through : entity.Points(10)], true)],
        _ => null,
    };

    private static bool IsClosed(DxfEntity entity) => (entity.Whole(70) & 1) == 1;

    /// <summary>Above 0, and up to a whole turn.</summary>
    private static double Sweep(double degrees) => ((degrees % 360) + 360) % 360 is > 1e-9 and var sweep ? sweep : 360;

    private static Point[] Arc(Point centre, double radius, double start, double sweep) =>
        Oval(centre, (radius, 0), (0, radius), start % 360, sweep);

    private static Point[] Ellipse(DxfEntity entity)
    {
        var major = entity.Point(11);
        var minor = major.Normal * (entity.Number(230, 1) < 0 ? entity.Number(40) : -entity.Number(40));
        var start = double.RadiansToDegrees(entity.Number(41) % Math.Tau);
        return Oval(entity.Point(10), major, minor, start, Sweep(double.RadiansToDegrees(entity.Number(42) % Math.Tau) - start));
    }

    private static Point[] Oval(Point centre, Point major, Point minor, double start, double sweep)
    {
        var steps = Math.Max(2, (int)Math.Ceiling(Math.Abs(sweep) / DegreesInStep));
        var headings = Enumerable.Range(0, steps + 1).Select(step => Placement.Heading(start + (sweep * step / steps)));
        return [.. headings.Select(new Placement(major, minor, centre).Of)];
    }

    /// <summary>A corner's bulge is the tangent of a quarter of the arc that leaves it.</summary>
    private static List<(Point At, double Bulge)> Corners(DxfEntity entity)
    {
        List<(Point At, double Bulge)> corners = [];
        foreach (var group in entity.Groups)
        {
            if (group.Code == 10)
                corners.Add(((group.Number, 0), 0));
            else if (group.Code == 20 && corners.Count > 0)
                corners[^1] = ((corners[^1].At.X, group.Number), 0);
            else if (group.Code == 42 && corners.Count > 0)
                corners[^1] = (corners[^1].At, group.Number);
        }

        return corners;
    }

    private static IEnumerable<(Point[], bool)> Polyline(List<(Point At, double Bulge)> corners, bool isClosed)
    {
        foreach (var ((from, bulge), (to, _)) in corners.Zip(corners.Skip(1).Concat(corners.Take(isClosed ? 1 : 0))))
        {
            if (Math.Abs(bulge) < 1e-6)
            {
                yield return ([from, to], false);
                continue;
            }

            var centre = ((from + to) * 0.5) - ((to - from).Normal * (((1 / bulge) - bulge) / 4));
            var first = from - centre;
            yield return (Oval(centre, first, first.Normal * -1, 0, double.RadiansToDegrees(4 * Math.Atan(bulge))), true);
        }
    }
}
