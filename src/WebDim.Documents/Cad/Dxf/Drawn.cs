using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>What a line of a drawing stands for, by its type, its weight and its layer.</summary>
internal enum LineRole
{
    Contour,
    Thin,
    Axis,
    Hidden,
}

/// <summary>A straight line, or a curve as a line through points on it. In the drawing's own units, with y upward.</summary>
internal sealed record DrawnLine(IReadOnlyList<Point> Points, LineRole Role, bool IsCurve);

/// <param name="Angle">In degrees, anticlockwise.</param>
internal sealed record DrawnText(Point At, string Text, double Height, double Angle);

/// <summary>A dimension with its places on the drawing.</summary>
/// <param name="From">One of the two points that it measures between.</param>
/// <param name="Direction">Along which it measures, of length 1.</param>
/// <param name="LineAt">A point of its dimension line.</param>
/// <param name="Scale">The millimetres of the part in one of the drawing's units, by this dimension's style.</param>
internal sealed record DrawnDimension(
    CadDimension Stated, Point From, Point To, Point Direction, Point LineAt, Point TextAt, double Scale)
{
    /// <summary>Out along one extension line, along the dimension line, and back along the other.</summary>
    public IReadOnlyList<Point> Bracket => [From, OnLine(From), OnLine(To), To];

    private Point OnLine(Point end) => LineAt + (Direction * Placement.Dot(end - LineAt, Direction));
}

/// <summary>Where a block's own coordinates go: the images of its two axes and of its origin.</summary>
internal readonly record struct Placement(Point Right, Point Up, Point Origin)
{
    public static Placement None => new((1, 0), (0, 1), (0, 0));

    /// <summary>What an entity that is drawn on the back of the sheet needs.</summary>
    public static Placement Mirrored => new((-1, 0), (0, 1), (0, 0));

    public static Point Heading(double degrees) => (double.CosPi(degrees / 180), double.SinPi(degrees / 180));

    public static double Dot(Point one, Point other) => (one.X * other.X) + (one.Y * other.Y);

    public Point Of(Point point) => Origin + Turned(point);

    public Point Turned(Point direction) => (Right * direction.X) + (Up * direction.Y);

    /// <summary>The placement of something that is placed inside this.</summary>
    public Placement Around(Placement inner) => new(Turned(inner.Right), Turned(inner.Up), Of(inner.Origin));
}
