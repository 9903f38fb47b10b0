using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Documents.Texts;

namespace WebDim.Documents.Theory;

/// <summary>The few strokes that the theory's figures are made of.</summary>
internal sealed class Chalkboard(Language language)
{
    public static Pen Thin { get; } = new(Ink.Muted);

    public static Pen Contour { get; } = new(Ink.Main, 1.8);

    public static Pen CentreLine { get; } = new(Ink.Muted, 1, Dash.Axis);

    public Scene Scene { get; } = new();

    public string Word(string name, params object[] arguments) => language[$"lesson-figure.{name}", arguments];

    public string Number(decimal number) => language.Number(number);

    public void Write(Point at, string text, Ink ink = Ink.Main, Anchor anchor = Anchor.Middle) =>
        Scene.Text(at, text, new Lettering(14, ink, anchor));

    /// <summary>A level dimension with its name above it.</summary>
    public void Across(double left, double right, double y, string name, Ink ink = Ink.Main)
    {
        Scene.Arrow((left, y), (right, y), new Pen(ink, 1.2), bothEnds: true);
        Name(((left + right) / 2, y - 6), name, ink);
    }

    /// <summary>An upright dimension with its name to the right of it.</summary>
    public void Upright(double x, double top, double bottom, string name, Ink ink = Ink.Main)
    {
        Scene.Arrow((x, top), (x, bottom), new Pen(ink, 1.2), bothEnds: true);
        Write((x + 6, ((top + bottom) / 2) + 5), name, ink, Anchor.Start);
    }

    /// <summary>An operational size: a dot on its datum, and an arrow at the surface made.</summary>
    public void Cut(double datum, double made, double y, string name)
    {
        Scene.Dot((datum, y));
        Scene.Arrow((datum, y), (made, y), new Pen(Ink.Main, 1.4));
        Name(((datum + made) / 2, y - 6), name, Ink.Main);
    }

    /// <summary>A layer of stock between two lines of a scheme.</summary>
    public void Stock(double left, double right, double y, string name)
    {
        Scene.Polyline(Drafting.Wave((left, y), (right, y)), new Pen(Ink.Orange, 1.4));
        Name(((left + right) / 2, y - 8), name, Ink.Orange);
    }

    /// <summary>The lines of a scheme, numbered from 1 beneath.</summary>
    public void Surfaces(double top, double bottom, params double[] places)
    {
        foreach (var (index, x) in places.Index())
        {
            Scene.Line((x, top), (x, bottom), Thin);
            Write((x, bottom + 16), Number(index + 1));
        }
    }

    /// <summary>A hatched section.</summary>
    public void Metal(params Point[] corners)
    {
        Scene.Hatch(corners, new Pen(Ink.Faint), 8);
        Scene.Polygon(corners, Contour);
    }

    public void Metal(Box box) => Metal([.. Drafting.Corners(box)]);

    public void Tint(Box box, Ink ink) => Scene.Rectangle(box, new Pen(ink), new Fill(ink, 0.2));

    public void Graph(IEnumerable<(Vertex Vertex, Point At)> vertices, params IEnumerable<GraphEdge> edges)
    {
        var places = vertices.ToDictionary(placed => placed.Vertex, placed => placed.At);
        var drawing =
            new GraphDrawing(new Graph(places.Keys, edges), places.ToDictionary(placed => placed.Key.Name, placed => placed.Value));

        // Without their groups, since a lesson has nothing to select.
        foreach (var shape in drawing.Scene().Shapes.SelectMany(Ungrouped))
            Scene.Add(shape);
    }

    private static IEnumerable<Shape> Ungrouped(Shape shape) => shape is Group group ? group.Shapes.SelectMany(Ungrouped) : [shape];

    private void Name(Point at, string name, Ink ink) => Scene.Text(at, name, new Lettering(14, ink, Halo: true));
}
