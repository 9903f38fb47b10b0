using WebDim.Documents.Figures;
using WebDim.Documents.Figures.Pictures;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Processes.Drawing;

/// <summary>
/// The part in a scheme: its picture, its shape, or a stepped body inferred from the stock; and the stock on its faces.
/// </summary>
internal sealed class SchemePart
{
    /// <summary>The height in which lines run from a part above the scheme to their places in it.</summary>
    private const double Fan = 44;

    private const double Tallest = 250;

    private readonly ProcessProblem problem;
    private readonly SchemeLayout layout;
    private readonly Dictionary<SchemeSurface, Face> faceOf;
    private readonly Dictionary<SchemeSurface, List<Band>> spansOf = [];
    private readonly Scene body = new();

    /// <summary>By surface, its lines on the part.</summary>
    private readonly Dictionary<string, List<Edge>> edges = [];

    /// <summary>By surface, its line from a part that stands above the scheme down to the fan.</summary>
    private readonly Dictionary<string, Point[]> leaders = [];

    /// <param name="earlier">The part before an edit, in the same language. Its body is kept if the edit has not moved it.</param>
    public SchemePart(ProcessProblem problem, SchemeLayout layout, Language language, SchemePart? earlier = null)
    {
        this.problem = problem;
        this.layout = layout;
        faceOf = layout.Faces.SelectMany(face => face.States.Select(state => (state, face))).ToDictionary();
        if (earlier is not null && LooksLike(earlier))
        {
            IsAsEarlier = true;
            body = earlier.body;
            edges = earlier.edges;
            leaders = earlier.leaders;
            return;
        }

        if (layout.Picture is { } raster)
            PlacePicture(raster);
        else if (layout.Shape is { IsStretched: false } shape)
            PlaceAbove(shape.Shown, language);
        else if ((layout.Shape?.Shown ?? InferredShape.Of(problem, layout)) is { } shown)
            Stretch(shown);
    }

    /// <summary>Whether the part, its faces and the scheme's lines are all where they were before the edit.</summary>
    public bool IsAsEarlier { get; }

    /// <summary>The highest and lowest points of a surface on the part.</summary>
    public Band Reach(SchemeSurface surface) =>
        Spans(surface) is [_, ..] spans ? new Band(spans.Min(span => span.Top), spans.Max(span => span.Bottom)) : layout.Part;

    public void DrawBody(Scene scene)
    {
        foreach (var shape in body.Shapes)
            scene.Add(shape);
    }

    /// <summary>Goes over a surface's lines on the part, and leads them to its line in the scheme.</summary>
    public void DrawSurface(Scene group, SchemeSurface surface, Ink ink)
    {
        var x = layout.X(surface);
        var face = faceOf[surface];
        foreach (var edge in edges.GetValueOrDefault(surface.Name) ?? [])
            group.Line(edge.From, edge.To, Pens.Thick with { Ink = ink });
        if (leaders.TryGetValue(surface.Name, out var leader))
        {
            group.Polyline([.. leader, (x, -6), (x, layout.Part.Top)], new Pen(ink == Ink.Main ? Ink.Muted : ink, 0.8));
            if (layout.Picture is not null)
                PictureFigure.DrawDot(group, leader[0]);
        }

        if (!face.IsAxis && surface == face.Finished && Spans(surface).Count == 0)
            group.Line((x, layout.Part.Top), (x, layout.Part.Bottom), new Pen(ink, layout.IsPartAbove ? 1.8 : 0.9));
    }

    public void DrawStock(Scene scene, SchemeLink allowance, Ink ink)
    {
        if (faceOf[allowance.From].IsAxis)
            return;
        foreach (var span in Spans(allowance.From).DefaultIfEmpty(layout.Part))
        {
            var layer = new Box(layout.X(allowance.Left), span.Top, layout.X(allowance.Right), span.Bottom);
            scene.Rectangle(layer, new Pen(ink, 0.9), new Fill(ink, 0.07));
            scene.Hatch(Drafting.Corners(layer), new Pen(ink, 0.7), 5, mirrored: allowance.Left.Index % 2 == 1);
        }
    }

    /// <summary>Whether all that the body is drawn from is the same in both.</summary>
    private bool LooksLike(SchemePart other)
    {
        static object Frame(SchemePart part) => (part.layout.Part, part.layout.Left, part.layout.Start);
        static IEnumerable<(int, bool, int)> Faces(SchemePart part) => part.layout.Scheme.Surfaces
            .Select(surface => part.faceOf[surface]).Select(face => (face.Finished.Index, face.IsAxis, face.Inward));

        return layout.HasPartOf(other.layout) && Frame(this).Equals(Frame(other))
            && layout.Lines.SequenceEqual(other.layout.Lines)
            && Faces(this).SequenceEqual(Faces(other));
    }

    /// <summary>From the top, the heights over which a surface's face is bare on a stretched part.</summary>
    private List<Band> Spans(SchemeSurface surface) =>
        spansOf.TryGetValue(surface, out var known) ? known : spansOf[surface] = FindSpans(surface);

    private List<Band> FindSpans(SchemeSurface surface)
    {
        var own = faceOf[surface].States.SelectMany(state => layout.IsPartAbove ? [] : edges.GetValueOrDefault(state.Name) ?? [])
            .Where(edge => edge.BoundsMetal);
        List<Band> spans = [];
        foreach (var box in own.Select(edge => FreeSpace.Between(edge.From, edge.To)).OrderBy(box => box.Top))
        {
            if (spans.Count > 0 && box.Top <= spans[^1].Bottom + 0.01)
                spans[^1] = spans[^1] with { Bottom = Math.Max(spans[^1].Bottom, box.Bottom) };
            else
                spans.Add(new Band(box.Top, box.Bottom));
        }

        return spans;
    }

    private Box RoomAbove() => new(layout.Start + 20, -Fan - 8 - Tallest, layout.Right - 20, -Fan - 8);

    private void PlacePicture(Raster raster)
    {
        var image = Image.Within(RoomAbove(), raster);
        var down = -Fan - 8 - image.Box.Bottom;
        image = image with { Box = image.Box with { Top = image.Box.Top + down, Bottom = image.Box.Bottom + down } };
        body.Add(image);
        foreach (var (surface, at) in PictureFigure.Placed(problem.Picture!, image))
            leaders[surface] = [at, (at.X, -Fan)];
    }

    private void PlaceAbove(ShownShape shown, Language language)
    {
        var room = RoomAbove();
        var isLying = shown.Faces.Values.Any(face => face.Along != CoordinateAxis.X);
        var options = new BodyOptions
        {
            Width = isLying ? 330 : Math.Clamp(room.Width, 300, 500),
            Height = isLying ? 180 : Tallest,
            Marks = false,
            HoleSizes = false,
            SubjectOf = _ => null,
        };
        // The lines of a round part's diameters leave it on its right, so it stands left of the middle.
        var middle = ((room.Left + room.Right) / 2) - (isLying ? options.Width / 2 : 0);
        var above = ShapeAbove.Of(shown, (Math.Max(middle, layout.Left + (options.Width / 2)), -Fan), language, options);
        foreach (var shape in above.Drawing.Scene.Shapes)
            body.Add(shape);
        foreach (var (surface, leader) in above.Leaders)
        {
            leaders[surface] = leader;
            edges[surface] = shown.Faces[surface].Axis
                ? []
                : shown.EdgesOf(surface, above.Drawing).FindAll(edge => edge.From != edge.To);
        }
    }

    private void Stretch(ShownShape shown)
    {
        var places = BodyPlaces.Of(shown.Body);
        var onLines = layout.Scheme.Surfaces.Where(surface => shown.Faces.ContainsKey(surface.Name)).ToList();
        var view = shown.Body.Views[0];
        if (new ViewPainter(shown.Body, view, places, (x, y) => (x, -y)).Extent() is not { Height: > 0 } extent)
            return;
        var knots = onLines.Select(surface => new Point((double)places[shown.Faces[surface.Name].Name], layout.X(surface)))
            .ToList();
        var scale = (layout.Part.Bottom - layout.Part.Top) / extent.Height;
        double Across(double x)
        {
            var next = knots.FindIndex(knot => knot.X >= x);
            return next < 0 ? knots[^1].Y + Beyond(x - knots[^1].X, extent.Right - knots[^1].X)
                : next == 0 ? knots[0].Y - Beyond(knots[0].X - x, knots[0].X - extent.Left)
                : knots[next - 1].Y
                    + ((knots[next].Y - knots[next - 1].Y) * (x - knots[next - 1].X) / (knots[next].X - knots[next - 1].X));
        }

        // What lies outside the first and the last surface is squeezed into the margin.
        double Beyond(double distance, double most) =>
            layout.Shape is null ? distance : distance * Math.Min(scale, 40 / Math.Max(most, 0.01));

        var painter =
            new ViewPainter(shown.Body, view, places, (x, y) => (Across(x), layout.Part.Top + ((-y - extent.Top) * scale)))
            {
                Rigid = (dx, dy) => (Math.Clamp(dx * Math.Min(scale, 2.5), -200, 200), -dy * scale),
                SubjectOf = _ => null,
            };
        painter.Paint(body);
        var all = painter.Edges();
        foreach (var (surface, face) in shown.Faces.Where(entry => !entry.Value.Axis))
            edges[surface] = [.. all[face.Name]];
    }
}
