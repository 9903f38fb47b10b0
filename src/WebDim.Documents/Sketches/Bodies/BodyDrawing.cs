using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Sketches;

internal sealed record BodyOptions : DrawingOptions
{
    public Hatching Hatching { get; init; } = new();

    /// <summary>The layouts of an earlier drawing's views, which then stay where they were.</summary>
    public IReadOnlyList<PartLayout>? Views { get; init; }

    /// <summary>The subject of a face's or a hole's group, or null for none; by default its name.</summary>
    public Func<string, string?>? SubjectOf { get; init; }

    /// <summary>Whether to draw the holes' diameters.</summary>
    public bool HoleSizes { get; init; } = true;
}

/// <summary>The engineering drawing of a body, to scale, its views in first-angle projection. Any draft can be drawn.</summary>
/// <remarks>Each face, hole and size is a group under its name.</remarks>
internal sealed class BodyDrawing
{
    /// <summary>Between two views, in pixels. The sizes stand on their outer sides.</summary>
    private const double Gap = 40;

    private readonly Body body;
    private readonly BodyOptions options;
    private readonly Language language;
    private readonly Dictionary<string, decimal> places;
    private readonly Scene scene = new();
    private readonly FreeSpace space = new();
    private readonly List<PlacedSize> placed = [];

    private BodyDrawing(Body body, BodyOptions options, Language language)
    {
        this.body = body;
        this.options = options;
        this.language = language;
        places = BodyPlaces.Of(body)
            .ToDictionary(face => face.Key, face => options.Places?.GetValueOrDefault(face.Key, face.Value) ?? face.Value);
    }

    public static PartDrawing Draw(Body body, Language language, BodyOptions? options = null) =>
        new BodyDrawing(BodyCheck.IsWithinLimits(body) ? body : new Body(), options ?? new BodyOptions(), language).Draw();

    /// <summary>Paints one view of a body into a scene, without sizes: a part of an assembly, say.</summary>
    /// <param name="map">From millimetres across and up the view to the scene.</param>
    /// <param name="prefix">Stands before a face's name in the subject of its group.</param>
    public static void Section(
        Scene scene, Body body, BodyView view, IReadOnlyDictionary<string, decimal> places, Func<double, double, Point> map,
        Hatching hatching, string prefix = "") =>
        new ViewPainter(body, view, places, map) { Hatching = hatching, SubjectOf = name => prefix + name }.Paint(scene);

    private PartDrawing Draw()
    {
        var layouts = Lay();
        if (layouts.Count == 0)
            return new PartDrawing(scene, options.Layout ?? new PartLayout(options.ScaleFor(150, 75)));
        foreach (var (view, layout) in body.Views.Zip(layouts))
        {
            PainterOf(view, layout).Paint(scene);
            Cover(PainterOf(view, layout), layout);
        }

        DrawSizes(layouts);
        var annotator = new Annotator(scene, space, language, subject => options.InkOf(subject));
        if (options.HoleSizes)
            DrawHoleSizes(annotator, layouts);
        foreach (var face in options.Marks ? body.Faces : [])
        {
            var edges = layouts.SelectMany(layout => layout.Edges[face.Name]).Where(edge => edge.BoundsMetal).ToList();
            if (!string.IsNullOrWhiteSpace(face.Marks.Datum))
                annotator.Datum(face.Name, edges, Drafting.Shortened(face.Marks.Datum.Trim(), 3));
            annotator.Roughness(face.Name, edges, face.Marks, face.Raw && !face.Axis);
            annotator.Note(face.Name, edges, Annotator.Treatment(face.Marks, language));
        }

        var labels = placed.DistinctBy(size => size.Subject).ToDictionary(size => size.Subject, size => size.Caption);
        scene.PartScale = layouts[0].Scale;
        return new PartDrawing(scene, layouts[0]) { Views = layouts, Labels = labels, Space = space };
    }

    private ViewPainter PainterOf(BodyView view, PartLayout layout) => new(body, view, places, layout.ToScene)
    {
        Hatching = options.Hatching,
        SubjectOf = SubjectOf,
        PenOf = name => options.PenOf(name is null ? null : SubjectOf(name)),
    };

    private string? SubjectOf(string name) => options.SubjectOf is null ? name : options.SubjectOf(name);

    /// <summary>The first view is at the origin; a top view goes under it, and any other to its right.</summary>
    private List<PartLayout> Lay()
    {
        var extents = body.Views.ConvertAll(view => PainterOf(view, new PartLayout(1)).Extent());
        if (extents.Count == 0)
            return [];
        bool IsUnder(int i) =>
            i > 0 && body.Views[i].Projection == Projection.Top && body.Views[0].Projection == Projection.Front;
        var width = Math.Max(extents.Where((_, i) => !IsUnder(i)).Sum(box => box.Width), extents.Max(box => box.Width));
        var height =
            Math.Max(extents.Where((_, i) => i == 0 || IsUnder(i)).Sum(box => box.Height), extents.Max(box => box.Height));
        var scale = options.Views?.ElementAtOrDefault(0)?.Scale
            ?? options.ScaleFor(width > 0 ? width : 150, height > 0 ? height : 1);

        List<PartLayout> layouts = [];
        foreach (var (i, view) in body.Views.Index())
        {
            var all = layouts.Select(layout => layout.Body).DefaultIfEmpty().Aggregate((one, next) => one.Union(next));
            Point origin = i == 0 ? options.Layout?.Origin ?? default
                : IsUnder(i) ? (layouts[0].Origin.X, all.Bottom + Gap - (extents[i].Top * scale))
                : (all.Right + Gap - (extents[i].Left * scale), layouts[0].Origin.Y);
            var layout = new PartLayout(scale, options.Views?.ElementAtOrDefault(i)?.Origin ?? origin);
            var painter = PainterOf(view, layout);
            layouts.Add(layout with { Edges = painter.Edges(), Body = painter.Bounds() ?? Box.Around(layout.Origin, 0) });
        }

        return layouts;
    }

    /// <summary>Takes the metal as upright strips, so that a sign can still stand in a step or a pocket.</summary>
    private void Cover(ViewPainter painter, PartLayout layout)
    {
        foreach (var polygon in painter.Polygons())
        {
            var stops = polygon.Select(point => Math.Round(point.X, 1)).Distinct().Order().ToList();
            foreach (var (left, right) in stops.Zip(stops.Skip(1)))
            {
                var x = (left + right) / 2;
                var crossings = polygon.Select((from, i) => (From: from, To: polygon[(i + 1) % polygon.Count]))
                    .Where(side => (side.From.X <= x) != (side.To.X <= x))
                    .Select(side => side.From.Y + ((side.To.Y - side.From.Y) * (x - side.From.X) / (side.To.X - side.From.X)))
                    .Order();
                foreach (var pair in crossings.Chunk(2))
                    space.TakeMetal(new Box(left, pair[0], right, pair[^1]));
            }
        }

        foreach (var edge in layout.Edges.SelectMany(edges => edges))
            space.TakeLine(edge.From, edge.To);
    }

    private void DrawSizes(List<PartLayout> layouts)
    {
        var sizes = options.Sizes?.Where(size => size.To is not null)
            .Select(size => (size.Name, size.From, size.To!, CaptionOf(size), false))
            ?? body.Sizes.Select(size => (size.Name, size.From, size.To, CaptionOf(size), size.Diameter));
        Dictionary<(int View, Side Side), Tiers> tiers = [];
        foreach (var (name, from, to, caption, isDiameter) in sizes)
        {
            if (body.Faces.Find(face => face.Name == from) is not { } one
                || body.Faces.Find(face => face.Name == to)?.Along != one.Along)
            {
                continue;
            }

            var showing = Enumerable.Range(0, layouts.Count).Where(i => Shows(body.Views[i], one.Along)).ToList();
            if (showing.Count == 0)
                continue;
            var index = showing.MaxBy(i => (layouts[i].Edges.Contains(from) ? 1 : 0) + (layouts[i].Edges.Contains(to) ? 1 : 0));
            var layout = layouts[index];
            var isLevel = BodyCheck.AxesOf(body.Views[index].Projection).Across == one.Along;
            var side = isLevel ? (layouts.Exists(other => other.Body.Top > layout.Body.Bottom) ? Side.Above : Side.Below)
                : layouts.Exists(other => other.Body.Right < layout.Body.Left) ? Side.Right : Side.Left;
            var start = FootOf(from, layout, side);
            var end = FootOf(to, layout, side);
            if (isDiameter)
                (start, end) = Across(one.Axis ? start : end, one.Axis ? end : start, isLevel);
            tiers.TryAdd((index, side), new Tiers(side));
            tiers[(index, side)].Add(name, start, end, caption, options.InkOf(name, Ink.Blue));
        }

        foreach (var ((index, _), tier) in tiers)
            placed.AddRange(tier.Draw(scene, layouts[index].Body, space));
    }

    private static bool Shows(BodyView view, CoordinateAxis axis) =>
        BodyCheck.AxesOf(view.Projection).Across == axis || BodyCheck.AxesOf(view.Projection).Up == axis;

    /// <summary>The two sides of a cylinder, from a point of its axis and one of its surface.</summary>
    private static (Point, Point) Across(Point axis, Point surface, bool isLevel) =>
        (isLevel ? surface with { X = (2 * axis.X) - surface.X } : surface with { Y = (2 * axis.Y) - surface.Y }, surface);

    /// <summary>The point of a face nearest to one side of its view.</summary>
    private Point FootOf(string face, PartLayout layout, Side side)
    {
        var at = layout.ToScene(places[face], places[face]);
        var isLevel = side is Side.Above or Side.Below;
        Point edge = isLevel ? (at.X, side == Side.Above ? layout.Body.Top : layout.Body.Bottom)
            : (side == Side.Left ? layout.Body.Left : layout.Body.Right, at.Y);
        return layout.Edges[face].SelectMany(piece => new[] { piece.From, piece.To })
            .Where(point => Math.Abs(isLevel ? point.X - at.X : point.Y - at.Y) < 0.01).DefaultIfEmpty(edge)
            .MinBy(point => (point - edge).Length);
    }

    private Caption CaptionOf(DrawnSize size) =>
        size.Size is { } known ? Caption.Of(known, language, options.Before(size.Name)) : new Caption(size.Name);

    private Caption CaptionOf(BodySize size) => string.IsNullOrWhiteSpace(size.Size)
        ? new Caption(Drafting.Shortened(size.Name, 12))
        : Caption.Of(size.Size, language, options.Before(size.Name) + (size.Diameter ? "Ø" : ""));

    /// <summary>Holes of one size are dimensioned once, with their number.</summary>
    private void DrawHoleSizes(Annotator annotator, List<PartLayout> layouts)
    {
        var holes = from pair in body.Views.Zip(layouts)
                    from hole in pair.First.Holes
                    where Placing.SizeOf(hole.Size) is { Nominal: > 0 }
                    orderby hole.To is not null
                    select (Hole: hole, Painter: PainterOf(pair.First, pair.Second));
        foreach (var alike in holes.DistinctBy(entry => entry.Hole.Name).GroupBy(entry => entry.Hole.Size))
        {
            var (hole, painter) = alike.First();
            var centre = painter.PointOf(hole.At);
            Point[] ways = hole.To is null
                ? [(0.8, -0.6), (-0.8, -0.6), (0.8, 0.6), (-0.8, 0.6)]
                : [(0, -1), (0, 1), (1, 0), (-1, 0)];
            var radius = hole.To is null ? painter.RadiusOf(hole) : 0;
            var size = Placing.SizeOf(hole.Size)!.Value;
            var text = "Ø" + (size.Class is null ? language.Size(size) : language.Number(size.Nominal) + size.Class);
            var edges = ways.Select(way => new Edge(centre + (way * radius), centre + (way * radius), way)).ToList();
            annotator.Note(hole.Name, edges, [alike.Count() > 1 ? language["sketch.holes", alike.Count(), text] : text]);
        }
    }
}
