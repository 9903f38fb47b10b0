using WebDim.Domain;

namespace WebDim.Documents.Figures;

/// <param name="Id">Names it in a file name: lower-case words with hyphens.</param>
public sealed record Figure(string Id, Message Title, Scene Scene);

/// <summary>In CSS pixels; y grows downward.</summary>
public readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt((X * X) + (Y * Y));

    /// <summary>The same direction at length 1.</summary>
    public Point Unit => Length > 0 ? this * (1 / Length) : new Point(1, 0);

    /// <summary>A quarter turn: to the left of one who walks along this on the screen.</summary>
    public Point Normal => new(Y, -X);

    public static implicit operator Point((double X, double Y) pair) => new(pair.X, pair.Y);

    public static Point operator +(Point left, Point right) => new(left.X + right.X, left.Y + right.Y);

    public static Point operator -(Point left, Point right) => new(left.X - right.X, left.Y - right.Y);

    public static Point operator *(Point point, double factor) => new(point.X * factor, point.Y * factor);
}

public readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public static Box Around(Point centre, double reach) => new(centre.X - reach, centre.Y - reach, centre.X + reach, centre.Y + reach);

    public Box Union(Box other) => new(Math.Min(Left, other.Left), Math.Min(Top, other.Top), Math.Max(Right, other.Right), Math.Max(Bottom, other.Bottom));

    public Box Grown(double margin) => new(Left - margin, Top - margin, Right + margin, Bottom + margin);
}

/// <summary>What a colour means. A page maps it to its light or dark theme; <see cref="Palette"/> maps it for files.</summary>
public enum Ink
{
    Main,
    Muted,
    Faint,
    Paper,
    Blue,
    Orange,
    Violet,
    Good,
    Bad,
}

public enum Dash
{
    Solid,
    Dashed,
    Dotted,

    /// <summary>Dash and dot, for an axis.</summary>
    Axis,
}

public sealed record Pen(Ink Ink = Ink.Main, double Width = 1, Dash Dash = Dash.Solid)
{
    /// <summary>The lengths of dashes and gaps, in pixels.</summary>
    public IReadOnlyList<double> Pattern => Dash switch { Dash.Dashed => [6, 4], Dash.Dotted => [1.5, 3], Dash.Axis => [14, 3, 2, 3], _ => [] };
}

/// <param name="Opacity">0 paints nothing, and still takes the pointer on a page.</param>
public sealed record Fill(Ink Ink, double Opacity = 1);

public enum Anchor
{
    Start,
    Middle,
    End,
}

/// <param name="Halo">Clears the lines behind the letters.</param>
/// <param name="Angle">Degrees clockwise about the anchor.</param>
public sealed record Lettering(double Size = 14, Ink Ink = Ink.Main, Anchor Anchor = Anchor.Middle, bool Bold = false, bool Italic = false, bool Halo = false, double Angle = 0);

/// <summary>The few things that a renderer must draw; <see cref="Drafting"/> makes all else of them.</summary>
public abstract record Shape
{
    /// <summary>The dimension that it is a piece of, if any.</summary>
    internal DimensionMark? Dimension { get; init; }
}

public sealed record Outline(IReadOnlyList<Point> Points, Pen? Pen, Fill? Fill = null, bool Closed = false) : Shape
{
    internal bool IsHatching { get; init; }
}

public sealed record Circle(Point Centre, double Radius, Pen? Pen, Fill? Fill = null) : Shape;

/// <param name="At">On the baseline.</param>
public sealed record Label(Point At, string Text, Lettering Lettering) : Shape;

/// <summary>The shapes of one link or surface. On a page it can be clicked, and lights up with the selection.</summary>
public sealed record Group(string Subject, IReadOnlyList<Shape> Shapes) : Shape;
