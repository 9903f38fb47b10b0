using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>A drawing as it lies under a sketch: in the part's millimetres, with x along the part and y upward.</summary>
internal sealed class Underlay
{
    /// <summary>A page takes no more points than this. Contours come first, so it is hatching and the like that is left out.</summary>
    private const int MostPoints = 12_000;

    private const int MostDimensions = 200;
    private const int MostGuides = 400;

    /// <param name="shown">Lines that do not reach into this box are left out; null keeps all.</param>
    private Underlay(DxfSheet sheet, ViewAxis axis, decimal start, Box? shown)
    {
        Point Placed(Point point) => ((double)(axis.PlaceOf(point) - start), (double)-axis.HeightOf(point));
        bool IsShown(Point point) =>
            shown is not { } box || (box.Left <= point.X && point.X <= box.Right && box.Top <= point.Y && point.Y <= box.Bottom);

        var points = 0;
        Lines =
        [
            .. sheet.Drawing.Lines.OrderBy(line => line.Role != LineRole.Contour)
                .Select(line => line with { Points = [.. line.Points.Select(Placed)] })
                .Where(line => line.Points.Any(IsShown))
                .TakeWhile(line => (points += line.Points.Count) <= MostPoints),
        ];
        Dimensions =
        [
            .. sheet.Dimensions.Where(dimension => dimension.Stated is { Size: not null, Sort: not CadSort.Angle })
                .Select(dimension => dimension with
                {
                    From = Placed(dimension.From),
                    To = Placed(dimension.To),
                    Direction =
                        (Placement.Dot(dimension.Direction, axis.Along), -Placement.Dot(dimension.Direction, axis.Along.Normal)),
                    LineAt = Placed(dimension.LineAt),
                    TextAt = Placed(dimension.TextAt),
                })
                .Where(dimension => IsShown(dimension.From) || IsShown(dimension.To))
                .Take(MostDimensions),
        ];
        var ends =
            Lines.Where(line => line.Role != LineRole.Thin).SelectMany(line => new[] { line.Points[0], line.Points[^1] }).ToList();
        GuidesX = Guides(ends.Select(end => end.X));
        GuidesY = Guides(ends.Select(end => end.Y));
        Bounds = Around(Lines.SelectMany(line => line.Points).Concat(Dimensions.Select(dimension => dimension.TextAt)));
    }

    public IReadOnlyList<DrawnLine> Lines { get; }

    /// <summary>Those whose text is a length or a diameter.</summary>
    public IReadOnlyList<DrawnDimension> Dimensions { get; }

    /// <summary>The places of the lines' ends, to which a pointer is drawn.</summary>
    public IReadOnlyList<decimal> GuidesX { get; }

    public IReadOnlyList<decimal> GuidesY { get; }

    /// <summary>Its top is its least y.</summary>
    public Box Bounds { get; }

    /// <summary>The view in which a part was found, with the part's first face at 0 and a margin round it.</summary>
    public static Underlay Of(DxfSheet sheet, TurnedView view)
    {
        var radius = (double)view.Outline.Outside.Max(piece => Math.Max(piece.LeftRadius, piece.RightRadius));
        var part = new Box(0, -radius, (double)(view.Right - view.Left), radius);
        return new Underlay(sheet, view.Axis, view.Left, part.Grown(0.25 * Math.Max(part.Width, part.Height)));
    }

    /// <summary>The whole drawing, from the left end of its contours.</summary>
    /// <param name="isTurned">Whether y is 0 on its longest level centre line, and not at the foot of its contours.</param>
    public static Underlay Of(DxfSheet sheet, bool isTurned)
    {
        var lines = sheet.Drawing.Lines;
        var box = Around(lines.Where(line => line.Role == LineRole.Contour).SelectMany(line => line.Points));
        var centre = lines
            .Where(line => line is { Role: LineRole.Axis, IsCurve: false } && Math.Abs(line.Points[0].Y - line.Points[^1].Y) < 1e-6)
            .MaxBy(line => Math.Abs(line.Points[^1].X - line.Points[0].X));
        var level = isTurned ? centre?.Points[0].Y ?? ((box.Top + box.Bottom) / 2) : box.Top;
        return new Underlay(sheet, new ViewAxis((box.Left, level), (1, 0), sheet.Scale), 0, shown: null);
    }

    private static Box Around(IEnumerable<Point> points) =>
        points.Select(point => Box.Around(point, 0)).DefaultIfEmpty().Aggregate((all, next) => all.Union(next));

    private static List<decimal> Guides(IEnumerable<double> places) =>
        [.. places.Select(CadLimits.Rounded).Distinct().Take(MostGuides)];
}
