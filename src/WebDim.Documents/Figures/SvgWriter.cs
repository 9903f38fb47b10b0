using WebDim.Documents.Figures.Pictures;

namespace WebDim.Documents.Figures;

/// <summary>A scene as SVG. All of it goes through <see cref="Markup"/>, so a user's text stays text.</summary>
public sealed class SvgWriter
{
    private const string Namespace = "http://www.w3.org/2000/svg";

    private static readonly string[] Variables =
        [.. Enum.GetValues<Ink>().Select(ink => $"var(--ink-{ink.ToString().ToLowerInvariant()})")];

    private readonly Markup svg = new();
    private readonly bool themed;
    private readonly IReadOnlySet<string>? lit;

    private SvgWriter(bool themed, IReadOnlySet<string>? lit)
    {
        this.themed = themed;
        this.lit = lit;
    }

    /// <summary>A file of its own, on white paper.</summary>
    public static string File(Scene scene, string title) => new SvgWriter(themed: false, null).Write(scene, title);

    /// <summary>For a page: inks are the CSS variables <c>--ink-*</c>, a group has <c>data-subject</c>, and a lit one the class <c>lit</c>.</summary>
    /// <remarks>A picture is only referred to: the page must also hold its <see cref="Pictures"/>.</remarks>
    public static string Inline(Scene scene, string title, IReadOnlySet<string>? lit = null) => new SvgWriter(themed: true, lit).Write(scene, title);

    /// <summary>The shapes alone, inked as for a page, for an <c>svg</c> element that something else draws.</summary>
    public static string Fragment(Scene scene)
    {
        var writer = new SvgWriter(themed: true, null);
        foreach (var shape in scene.Shapes)
            writer.Write(shape, Namespace);
        return writer.svg.ToString();
    }

    /// <summary>A hidden element with the scene's pictures; empty if it has none. It stays the same while the other shapes change.</summary>
    public static string Pictures(Scene scene) =>
        string.Concat(Image.AllIn(scene.Shapes).Select(image => image.Raster).DistinctBy(raster => raster.Key).Select(Definition));

    /// <summary>The attributes of the <c>svg</c> element around a scene's shapes.</summary>
    internal static KeyValuePair<string, object>[] Frame(Box bounds, string title) =>
    [
        new("viewBox", string.Join(' ', new[] { bounds.Left, bounds.Top, bounds.Width, bounds.Height }.Select(Markup.Number))),
        new("width", Markup.Number(bounds.Width)),
        new("height", Markup.Number(bounds.Height)),
        new("role", "img"),
        new("aria-label", title),
        new("font-family", "Arial, 'Liberation Sans', Helvetica, sans-serif"),
        new("stroke-linejoin", "round"),
        new("xmlns", Namespace),
    ];

    /// <summary>Some of what <see cref="Inline"/> writes inside its <see cref="Frame"/>.</summary>
    internal static string Shapes(IReadOnlyList<Shape> shapes, IReadOnlySet<string> lit)
    {
        var writer = new SvgWriter(themed: true, lit);
        writer.WriteAll(shapes);
        return writer.svg.ToString();
    }

    /// <summary>A picture's pixels, for the figures of a page to refer to.</summary>
    private static string Definition(Raster raster)
    {
        var svg = new Markup().Start("svg").Attribute("hidden", "").Attribute("xmlns", Namespace);
        svg.Start("symbol").Attribute("id", IdOf(raster)).Attribute("viewBox", 0, 0, raster.Width, raster.Height);
        svg.Start("image").Attribute("width", raster.Width).Attribute("height", raster.Height).Attribute("href", raster.Address);
        svg.End("image");
        svg.End("symbol");
        svg.End("svg");
        return svg.ToString();
    }

    private static string IdOf(Raster raster) => $"picture-{raster.Key}";

    private static Pen? HatchingPen(Shape shape) =>
        shape is Outline { IsHatching: true, Points.Count: 2, Closed: false, Fill: null } stroke ? stroke.Pen : null;

    private string Write(Scene scene, string title)
    {
        var box = scene.Bounds;
        svg.Start("svg");
        foreach (var (name, value) in Frame(box, title))
            svg.Attribute(name, (string)value);
        if (!themed)
            Write(new Outline(Drafting.Corners(box), null, new Fill(Ink.Paper), Closed: true));
        WriteAll(scene.Shapes);
        svg.End("svg");
        return svg.ToString();
    }

    /// <summary>On a page a run of hatching is one element, since hatching is most of a drawing's lines.</summary>
    private void WriteAll(IReadOnlyList<Shape> shapes)
    {
        for (var i = 0; i < shapes.Count; i++)
        {
            if (!themed || HatchingPen(shapes[i]) is not { } pen)
            {
                Write(shapes[i]);
                continue;
            }

            var first = i;
            while (i + 1 < shapes.Count && HatchingPen(shapes[i + 1]) == pen)
                i++;
            svg.Start("path").Strokes(Enumerable.Range(first, i - first + 1).Select(index => ((Outline)shapes[index]).Points));
            Paint(pen, null);
            svg.End("path");
        }
    }

    /// <param name="xmlns">For an element that has no parent to name its namespace.</param>
    private void Write(Shape shape, string? xmlns = null)
    {
        var element = ElementOf(shape);
        svg.Start(element).Attribute("xmlns", xmlns);
        switch (shape)
        {
            case Outline outline:
                svg.Points(outline.Points);
                Paint(outline.Pen, outline.Fill);
                break;
            case Circle circle:
                svg.Attribute("cx", circle.Centre.X).Attribute("cy", circle.Centre.Y).Attribute("r", circle.Radius);
                Paint(circle.Pen, circle.Fill);
                break;
            case Label label:
                Letter(label);
                break;
            case Image { Box: var box, Raster: var raster }:
                svg.Attribute("x", box.Left).Attribute("y", box.Top);
                svg.Attribute("width", box.Width).Attribute("height", box.Height);
                svg.Attribute("href", themed ? $"#{IdOf(raster)}" : raster.Address);
                break;
            case Group group:
                svg.Attribute("data-subject", themed ? group.Subject : null);
                svg.Attribute("class", lit?.Contains(group.Subject) == true ? "lit" : null);
                WriteAll(group.Shapes);
                break;
        }

        svg.End(element);
    }

    private string ElementOf(Shape shape) => shape switch
    {
        Outline outline => outline.Closed ? "polygon" : "polyline",
        Circle => "circle",
        Label => "text",
        Image => themed ? "use" : "image",
        Group => "g",
        _ => throw new ArgumentException($"There is no SVG for {shape.GetType().Name}.", nameof(shape)),
    };

    private void Letter(Label label)
    {
        var (at, style) = (label.At, label.Lettering);
        var turn = style.Angle == 0 ? null : $"rotate({Markup.Number(style.Angle)} {Markup.Number(at.X)} {Markup.Number(at.Y)})";
        svg.Attribute("x", at.X)
            .Attribute("y", at.Y)
            .Attribute("font-size", style.Size)
            .Attribute("text-anchor", style.Anchor switch { Anchor.Start => null, Anchor.End => "end", _ => "middle" })
            .Attribute("font-weight", style.Bold ? "bold" : null)
            .Attribute("font-style", style.Italic ? "italic" : null)
            .Attribute("transform", turn)
            .Attribute("paint-order", style.Halo ? "stroke" : null);
        Paint(style.Halo ? new Pen(Ink.Paper, 4) : null, new Fill(style.Ink));
        svg.Text(label.Text);
    }

    private void Paint(Pen? pen, Fill? fill)
    {
        svg.Attribute("fill", fill is null ? "none" : Colour(fill.Ink));
        if (fill is { Opacity: < 1 })
            svg.Attribute("fill-opacity", fill.Opacity);
        if (pen is null)
            return;
        svg.Attribute("stroke", Colour(pen.Ink));
        if (pen.Width is not 1)
            svg.Attribute("stroke-width", pen.Width);
        if (pen.Dash != Dash.Solid)
            svg.Attribute("stroke-dasharray", pen.Pattern.ToArray());
    }

    private string Colour(Ink ink) => themed ? Variables[(int)ink] : Palette.Hex(ink);
}
