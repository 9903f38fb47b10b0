using WebDim.Documents.Figures;
using WebDim.Domain.Drawings;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Sketches;

/// <summary>Paints one view of a body, wherever a map from millimetres puts it.</summary>
/// <param name="places">The coordinate of each face.</param>
/// <param name="map">From millimetres across and up the view to the scene.</param>
internal sealed partial class ViewPainter(
    Body body, BodyView view, IReadOnlyDictionary<string, decimal> places, Func<double, double, Point> map)
{
    private readonly Dictionary<Contour, List<Point[]>> ownPaths = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Contour, List<Point[]>> imagePaths = new(ReferenceEqualityComparer.Instance);

    /// <summary>How far a centre line runs past what it marks, in pixels.</summary>
    private const double Overrun = 8;

    private readonly (CoordinateAxis Across, CoordinateAxis Up) axes = BodyCheck.AxesOf(view.Projection);
    private readonly Dictionary<string, BodyFace> faces = body.Faces.DistinctBy(face => face.Name)
        .ToDictionary(face => face.Name);

    public Hatching Hatching { get; init; } = new();

    /// <summary>The subject of a face's or a hole's group, from its name; null for one that is in no group.</summary>
    public Func<string, string?> SubjectOf { get; init; } = name => name;

    public Func<string?, Pen> PenOf { get; init; } = _ => Pens.Thick;

    /// <summary>
    /// For a map that is not to scale: takes millimetres right and up to pixels, so that bosses and holes stay round.
    /// </summary>
    public Func<double, double, Point>? Rigid { get; init; }

    /// <summary>Whether to draw the centre lines of the faces that are axes.</summary>
    public bool Axes { get; init; } = true;

    /// <summary>False for the view as it is given, and true for its mirror image.</summary>
    private bool[] Images => Mirror is null ? [false] : [false, true];

    private BodyFace? Mirror => Known(view.Mirror) ? faces[view.Mirror!] : null;

    /// <summary>The box round all that is painted; null for an empty view.</summary>
    public Box? Bounds()
    {
        var boxes = from image in Images
                    from box in view.Contours.SelectMany(contour => PathOf(contour, image).SelectMany(arc => arc))
                        .Select(at => Box.Around(at, 0))
                        .Concat(view.Circles.Select(circle => Box.Around(PointOf(circle.At, image), RadiusOf(circle))))
                        .Concat(view.Holes.Select(hole => BoundsOf(hole, image)))
                    select box;
        return boxes.Aggregate((Box?)null, (all, box) => all?.Union(box) ?? box);
    }

    /// <summary>The bounds, grown to take in every face of the view's two axes, whether a contour lies on it or not.</summary>
    public Box Extent()
    {
        var bounds = Bounds() ?? Box.Around(map(0, 0), 0);
        var reaches = from face in faces.Values
                      where face.Along == axes.Across || face.Along == axes.Up
                      let at = map(PlaceOf(face.Name), PlaceOf(face.Name))
                      select face.Along == axes.Across
                          ? bounds with { Left = at.X, Right = at.X }
                          : bounds with { Top = at.Y, Bottom = at.Y };
        return reaches.Aggregate(bounds, (all, next) => all.Union(next));
    }

    /// <summary>The straight pieces of each face, the longest first; for an axis, its centre line.</summary>
    public ILookup<string, Edge> Edges()
    {
        List<(string? Face, Edge Edge)> All(bool openings) =>
        [
            .. from image in Images
               from contour in view.Contours
               where (contour.Style == ContourStyle.Opening) == openings
               from side in SidesOf(contour, image)
               where side.Face is not null && !faces[side.Face].Axis
               select side,
        ];

        // Where an opening breaks out through a face, neither has any metal along their common line.
        var metal = All(openings: false);
        var open = All(openings: true);
        IEnumerable<(string? Face, Edge Edge)> Bare(
            List<(string? Face, Edge Edge)> own, List<(string? Face, Edge Edge)> others) =>
            from side in own
            let mouths = others.Where(other => other.Face == side.Face && other.Edge.BoundsMetal)
                .Select(other => side.Edge.Under(other.Edge))
            let bores = view.Holes.Where(hole => hole.To is null)
                .Select(hole => side.Edge.Within(PointOf(hole.At), RadiusOf(hole)))
            from piece in side.Edge.Without(mouths.Concat(bores))
            select (side.Face, piece);
        var sides = Bare(metal, open).Concat(Bare(open, metal))
            .OrderBy(side => !side.Edge.BoundsMetal).ThenBy(side => side.Edge.Outward.Y > 0.5)
            .ThenByDescending(side => Math.Round((side.Edge.To - side.Edge.From).Length, 3));
        return sides.Select(side => (Face: side.Face!, side.Edge)).Concat(CentreLines()).Concat(HoleSides())
            .ToLookup(side => side.Face, side => side.Edge);
    }

    /// <summary>The outlines of the metal, as polygons.</summary>
    public IEnumerable<IReadOnlyList<Point>> Polygons() => Images
        .SelectMany(image => view.Circles.Select(circle => Polygon(PointOf(circle.At, image), RadiusOf(circle))))
        .Concat(ContourPolygons());

    private static IReadOnlyList<Point> Polygon(Point centre, double radius) =>
        [.. Enumerable.Range(0, 48).Select(i => centre + (new Point(double.CosPi(i / 24.0), double.SinPi(i / 24.0)) * radius))];

    private IEnumerable<IReadOnlyList<Point>> ContourPolygons() =>
        from contour in view.Contours
        where contour is { Style: ContourStyle.Section or ContourStyle.Outside, Corners.Count: > 2 }
        from image in Images
        select (IReadOnlyList<Point>)[.. PathOf(contour, image).SelectMany(arc => arc)];

    public void Paint(Scene scene)
    {
        foreach (var contour in view.Contours.Where(contour => contour.Corners.Count > 1))
            Paint(scene, contour);
        foreach (var image in Images)
        {
            foreach (var circle in view.Circles.Where(circle => RadiusOf(circle) > 0))
                Paint(scene, circle, image);
        }

        foreach (var hole in view.Holes.Where(hole => RadiusOf(hole) > 0))
            Under(scene, hole.Name, group => Array.ForEach(Images, image => Paint(group, hole, image)));
        foreach (var (face, line) in Axes ? CentreLines() : [])
        {
            var ink = PenOf(face).Ink;
            Under(scene, face, group =>
                group.Line(line.From, line.To, ink == Ink.Main ? Pens.Centre : Pens.Centre with { Ink = ink }));
        }
    }

    public Point PointOf(Corner corner, bool image = false)
    {
        var flipX = image && Mirror!.Along == axes.Across;
        var flipY = image && Mirror!.Along == axes.Up;
        double Place(string? face, bool flip) => flip ? (2 * PlaceOf(view.Mirror)) - PlaceOf(face) : PlaceOf(face);
        var x = Place(corner.X, flipX);
        var y = Place(corner.Y, flipY);
        var dx = (double)(corner.Dx.Value() ?? 0) * (flipX ? -1 : 1);
        var dy = (double)(corner.Dy.Value() ?? 0) * (flipY ? -1 : 1);
        return Rigid is null ? map(x + dx, y + dy) : map(x, y) + Rigid(dx, dy);
    }

    public double RadiusOf(BodyHole hole) => Pixels(Placing.SizeOf(hole.Size)?.Nominal) / 2;

    private static Pen? ThinPen(ContourStyle style) => style switch
    {
        ContourStyle.Hidden => Pens.Hidden,
        ContourStyle.Thin => Pens.Thin,
        ContourStyle.Centre => Pens.Centre,
        _ => null,
    };

    private bool Known(string? face) => face is not null && faces.ContainsKey(face) && places.ContainsKey(face);

    private double PlaceOf(string? face) => Known(face) ? (double)places[face!] : 0;

    private double Pixels(decimal? length) =>
        (double)Math.Max(0, length ?? 0) * (Rigid?.Invoke(0, 1) ?? map(0, 1) - map(0, 0)).Length;

    private double RadiusOf(BodyCircle circle) => Pixels(circle.Diameter.Value()) / 2;

    private List<Point[]> PathOf(Contour contour, bool image)
    {
        var paths = image ? imagePaths : ownPaths;
        return paths.TryGetValue(contour, out var path) ? path : paths[contour] = TracePath(contour, image);
    }

    private List<Point[]> TracePath(Contour contour, bool image) => Rounding.Round(
        contour.Corners.ConvertAll(corner => PointOf(corner, image)),
            contour.Corners.ConvertAll(corner => Pixels(corner.Radius.Value())));

    /// <summary>The face that two corners both lie on.</summary>
    private string? Shared(Corner one, Corner other)
    {
        static bool IsNil(Domain.Sizes.Numeral? shift) => (shift.Value() ?? 0) == 0;
        return one.X == other.X && Known(one.X) && IsNil(one.Dx) && IsNil(other.Dx) ? one.X
            : one.Y == other.Y && Known(one.Y) && IsNil(one.Dy) && IsNil(other.Dy) ? one.Y
            : null;
    }

    private IEnumerable<(string? Face, Edge Edge)> SidesOf(Contour contour, bool image)
    {
        var path = PathOf(contour, image);
        var area = path.Select(
            (arc, i) => (arc[0].X * path[(i + 1) % path.Count][0].Y) - (arc[0].Y * path[(i + 1) % path.Count][0].X)).Sum();
        var outward = (area >= 0) != (contour.Style == ContourStyle.Opening) ? 1 : -1;
        var boundsMetal = path.Count > 2 && ThinPen(contour.Style) is null;
        for (var i = 0; i < (path.Count > 2 ? path.Count : path.Count - 1); i++)
        {
            var next = (i + 1) % path.Count;
            var face = Shared(contour.Corners[i], contour.Corners[next]);
            var along = path[next][0] - path[i][^1];

            // The two halves of a solid body meet on its axis with no line between them.
            if (along.Length > 0.01 && (face is null || face != view.Mirror))
            {
                yield return (face,
                    new Edge(path[i][^1], path[next][0], along.Unit.Normal * outward) { BoundsMetal = boundsMetal });
            }
        }
    }

    private void Paint(Scene scene, Contour contour)
    {
        var thin = ThinPen(contour.Style);
        foreach (var image in thin is null && contour.Corners.Count > 2 ? Images : [])
        {
            List<Point> polygon = [.. PathOf(contour, image).SelectMany(arc => arc)];
            scene.Polygon(polygon, null, Pens.Paper);
            if (contour.Style == ContourStyle.Section)
                Hatching.Draw(scene, polygon);
        }

        foreach (var arc in Images.SelectMany(image => PathOf(contour, image)).Where(arc => arc.Length > 1))
            scene.Polyline(arc, thin ?? PenOf(null));
        foreach (var sides in Images.SelectMany(image => SidesOf(contour, image)).GroupBy(side => side.Face, side => side.Edge))
        {
            Under(scene, sides.Key, group =>
                sides.ToList().ForEach(edge => group.Line(edge.From, edge.To, thin ?? PenOf(sides.Key))));
        }
    }

    /// <summary>Draws in the group of a face or a hole, where that has one.</summary>
    private void Under(Scene scene, string? name, Action<Scene> draw)
    {
        if (name is not null && SubjectOf(name) is { } subject)
            scene.Group(subject, draw);
        else
            draw(scene);
    }

    /// <summary>A face that touches a round hole is that hole's side: a single point of the view.</summary>
    private IEnumerable<(string Face, Edge Edge)> HoleSides() =>
        from hole in view.Holes
        where hole.To is null
        from face in faces.Values
        where !face.Axis && Known(face.Name) && (face.Along == axes.Across || face.Along == axes.Up)
        let centre = PointOf(hole.At)
        let shifted = face.Along == axes.Across
            ? hole.At with { X = face.Name, Dx = null }
            : hole.At with { Y = face.Name, Dy = null }
        let point = PointOf(shifted)
        where Math.Abs((point - centre).Length - RadiusOf(hole)) < 0.01
        select (face.Name, new Edge(point, point, (centre - point).Unit));

}
