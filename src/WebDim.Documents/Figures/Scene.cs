using WebDim.Documents.Figures.Pictures;

namespace WebDim.Documents.Figures;

/// <summary>A drawing, shown as it is by pages and reports. It sizes itself to its shapes, so nothing is clipped.</summary>
public sealed class Scene
{
    private const double Margin = 8;

    private readonly List<Shape> shapes = [];

    public IReadOnlyList<Shape> Shapes => shapes;

    public Box Bounds => Framed(BoundsOf(shapes));

    /// <summary>The pixels to a millimetre of the part, where the scene draws one to scale.</summary>
    internal double? PartScale { get; set; }

    /// <summary>What was last written for it, so that a page which shows it twice holds its SVG once.</summary>
    internal IReadOnlyList<ScenePiece> Pieces { get; set; } = [];

    public void Add(Shape shape) => shapes.Add(shape);

    /// <summary>Draws the shapes of one link or surface.</summary>
    public void Group(string subject, Action<Scene> draw)
    {
        var inner = new Scene();
        draw(inner);
        shapes.Add(new Group(subject, inner.shapes));
    }

    /// <summary>Draws the line, the arrows and the lettering of one dimension.</summary>
    internal void Dimension(DimensionMark mark, Action<Scene> draw)
    {
        var inner = new Scene();
        draw(inner);
        shapes.AddRange(inner.shapes.Select(shape => shape with { Dimension = mark }));
    }

    /// <summary>The width of a text in Arial or Liberation Sans, to within a tenth.</summary>
    public static double Measure(string text, Lettering lettering)
    {
        var ems = 0.0;
        foreach (var letter in text)
            ems += EmsOf(letter);
        return lettering.Size * (lettering.Bold ? 1.07 : 1) * ems;
    }

    /// <summary>
    /// Takes an earlier scene's shapes in place of its own, wherever they are alike. Its own are then garbage at once,
    /// which costs the collector far less than shapes that live until the next edit.
    /// </summary>
    internal void TakeOver(Scene earlier)
    {
        for (var i = 0; i < Math.Min(shapes.Count, earlier.shapes.Count); i++)
        {
            if (Likeness.Holds(shapes[i], earlier.shapes[i]))
                shapes[i] = earlier.shapes[i];
        }
    }

    /// <summary>The bounds of a scene whose shapes take this box.</summary>
    internal static Box Framed(Box? drawn) => (drawn ?? default).Grown(Margin);

    internal static Box? BoundsOf(IReadOnlyList<Shape> shapes)
    {
        Box? all = null;
        for (var i = 0; i < shapes.Count; i++)
            all = BoundsOf(shapes[i]) is { } box ? all?.Union(box) ?? box : all;
        return all;
    }

    private static double EmsOf(char letter) => letter switch
    {
        ' ' or '\u00A0' or '.' or ',' or ':' or ';' or '/' or '[' or ']' or 'i' or 'j' or 'l' or 't' or 'f' or 'I' or '|' => 0.28,
        '(' or ')' or 'r' or '-' => 0.34,
        'm' or 'w' or 'M' or 'W' or 'ж' or 'ш' or 'щ' or 'ю' or 'ф' or 'Ж' or 'Ш' or 'Щ' or 'Ю' or 'М' or '%' => 0.85,
        '…' or '—' or '→' => 1,
        _ => char.IsUpper(letter) ? 0.69 : 0.565,
    };

    private static Box? BoundsOf(Shape shape) => shape switch
    {
        Outline outline => BoundsOf(outline.Points),
        Circle circle => Box.Around(circle.Centre, circle.Radius),
        Label label => BoundsOf(label),
        Image image => image.Box,
        Group group => BoundsOf(group.Shapes),
        _ => null,
    };

    private static Box? BoundsOf(Label label)
    {
        var style = label.Lettering;
        var width = Measure(label.Text, style) * 1.04;
        var left = style.Anchor switch { Anchor.Start => 0, Anchor.Middle => -width / 2, _ => -width };
        var (sin, cos) = double.SinCosPi(style.Angle / 180);
        Point[] corners = [(left, -style.Size * 0.9), (left + width, -style.Size * 0.9), (left, style.Size * 0.25), (left + width, style.Size * 0.25)];
        foreach (ref var corner in corners.AsSpan())
            corner = label.At + ((corner.X * cos) - (corner.Y * sin), (corner.X * sin) + (corner.Y * cos));
        return BoundsOf(corners);
    }

    private static Box? BoundsOf(IReadOnlyList<Point> points)
    {
        if (points.Count == 0)
            return null;
        var all = Box.Around(points[0], 0);
        for (var i = 1; i < points.Count; i++)
            all = all.Union(Box.Around(points[i], 0));
        return all;
    }
}
