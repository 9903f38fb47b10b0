using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Writing;

/// <summary>A scene hides a line by painting paper over it. A CAD file paints nothing, so there the line is cut.</summary>
internal static class Masking
{
    /// <summary>A line so near a mask's edge, in pixels, is on the edge and stays.</summary>
    private const double Edge = 0.05;

    private const int CornersOfCircle = 48;

    /// <summary>The shapes in their order, each line without what later paper covers.</summary>
    public static List<Shape> Visible(IReadOnlyList<Shape> shapes)
    {
        List<Mask> above = [];
        List<Shape> visible = [];
        foreach (var shape in shapes.Reverse())
        {
            var pieces = shape is Outline { Pen: not null, Points.Count: > 1 } line ? Cut(line, above) : [shape];
            visible.AddRange(Enumerable.Reverse(pieces));
            if (CornersOf(shape) is [_, _, _, ..] corners)
                above.Add(new Mask(corners, Around(corners)));
        }

        visible.Reverse();
        return visible;
    }

    private static List<Point>? CornersOf(Shape shape) => shape switch
    {
        Outline { Fill: { Ink: Ink.Paper, Opacity: 1 } } outline => [.. outline.Points],
        Circle { Fill: { Ink: Ink.Paper, Opacity: 1 } } circle =>
        [
            .. Enumerable.Range(0, CornersOfCircle).Select(corner => 2.0 * corner / CornersOfCircle)
                .Select(turn => circle.Centre + (new Point(double.CosPi(turn), double.SinPi(turn)) * circle.Radius)),
        ],
        _ => null,
    };

    private static Box Around(IEnumerable<Point> points) =>
        points.Select(point => Box.Around(point, 0)).Aggregate((all, next) => all.Union(next));

    private static double Cross(Point one, Point other) => (one.X * other.Y) - (one.Y * other.X);

    private static IEnumerable<(Point From, Point To)> Sides(IReadOnlyList<Point> points, bool isClosed) =>
        points.Zip(points.Skip(1).Concat(points.Take(isClosed ? 1 : 0)));

    private static List<Shape> Cut(Outline line, List<Mask> above)
    {
        var box = Around(line.Points);
        var near = above.FindAll(mask => mask.Box.Left < box.Right && box.Left < mask.Box.Right && mask.Box.Top < box.Bottom && box.Top < mask.Box.Bottom);
        var pieces = Sides(line.Points, line.Closed).SelectMany(side => Pieces(side.From, side.To, near)).ToList();
        var shown = pieces.FindAll(piece => !near.Exists(mask => mask.Covers((piece.From + piece.To) * 0.5)));
        return shown.Count == pieces.Count
            ? [line]
            : shown.ConvertAll(Shape (piece) => line with { Points = [piece.From, piece.To], Closed = false, Fill = null });
    }

    /// <summary>A straight line, broken wherever it crosses a mask's edge.</summary>
    private static IEnumerable<(Point From, Point To)> Pieces(Point start, Point end, List<Mask> masks)
    {
        var shares =
            from mask in masks
            from side in Sides(mask.Corners, isClosed: true)
            let across = Cross(end - start, side.To - side.From)
            where Math.Abs(across) > 1e-9
            let share = Cross(side.From - start, side.To - side.From) / across
            where share is > 0 and < 1 && Cross(side.From - start, end - start) / across is >= 0 and <= 1
            select share;
        List<Point> points = [start, .. shares.Order().Select(share => start + ((end - start) * share)), end];
        return Sides(points, isClosed: false).Where(piece => (piece.To - piece.From).Length > 1e-6);
    }

    private sealed record Mask(List<Point> Corners, Box Box)
    {
        public bool Covers(Point point) =>
            new Point[] { (Edge, Edge), (Edge, -Edge), (-Edge, Edge), (-Edge, -Edge) }.All(step => Holds(point + step));

        /// <summary>A ray to the right from a point inside crosses the edge an odd number of times.</summary>
        private bool Holds(Point point) => Sides(Corners, isClosed: true).Count(side =>
            (side.From.Y > point.Y) != (side.To.Y > point.Y)
            && point.X < side.From.X + ((side.To.X - side.From.X) * (point.Y - side.From.Y) / (side.To.Y - side.From.Y))) % 2 == 1;
    }
}
