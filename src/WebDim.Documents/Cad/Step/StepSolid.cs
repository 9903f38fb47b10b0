using WebDim.Domain;

namespace WebDim.Documents.Cad.Step;

/// <summary>Reads the faces of a file's solid. Of several solids it takes the one with the most faces.</summary>
internal sealed class StepSolid
{
    /// <summary>A circle is followed in steps of 15°.</summary>
    private const int StepsOfCircle = 24;

    private readonly StepUnits units;
    private readonly Dictionary<long, List<Vector>> edges = [];

    public StepSolid(StepFile file)
    {
        var solids = file.All(type => type is "MANIFOLD_SOLID_BREP" or "BREP_WITH_VOIDS" or "SHELL_BASED_SURFACE_MODEL")
            .Where(solid => solid.Entity(1).Is("CLOSED_SHELL"))
            .ToList();
        var solid = solids.MaxBy(solid => solid.Entity(1).Entities(1).Count()) ?? throw new CadException(new Message("step.no-solid"));
        var representation = file.All(type => type.EndsWith("SHAPE_REPRESENTATION", StringComparison.Ordinal))
            .FirstOrDefault(representation => representation.Entities(1).Contains(solid));
        units = StepUnits.Of(representation?.Entity(2));
        OtherSolids = solids.Count - 1;
        HasVoids = solid.Is("BREP_WITH_VOIDS");
        Faces = [.. solid.Entity(1).Entities(1).Distinct().Select(Face).Where(face => face.Edges.Count > 0)];
        if (Faces.Count == 0)
            throw new CadException(new Message("step.no-solid"));
    }

    public IReadOnlyList<StepFace> Faces { get; }

    /// <summary>Each edge once.</summary>
    public IEnumerable<IReadOnlyList<Vector>> Edges => edges.Values;

    /// <summary>Each edge as a face with no surface, since a dimension may point at an edge.</summary>
    public IEnumerable<StepFace> EdgesAsFaces =>
        edges.Select(edge => new StepFace(edge.Key, SurfaceForm.Free, default, LooksOut: true, [edge.Value]));

    public int OtherSolids { get; }

    /// <summary>Whether it has closed hollows, which are not among its faces.</summary>
    public bool HasVoids { get; }

    private static Vector Direction(StepEntity entity) =>
        entity.Reals(1).ToList() is [var x, var y, var z] && new Vector(x, y, z) is { Length: > 1e-9 and < 1e9 } vector
            ? (1 / vector.Length) * vector
            : throw entity.Damaged();

    private StepFace Face(StepEntity entity)
    {
        var surface = entity.Entity(2);
        var form = surface.Type switch
        {
            "PLANE" => SurfaceForm.Plane,
            "CYLINDRICAL_SURFACE" => SurfaceForm.Cylinder,
            "CONICAL_SURFACE" => SurfaceForm.Cone,
            "SPHERICAL_SURFACE" => SurfaceForm.Sphere,
            "TOROIDAL_SURFACE" or "DEGENERATE_TOROIDAL_SURFACE" or "SURFACE_OF_REVOLUTION" => SurfaceForm.Turned,
            _ => SurfaceForm.Free,
        };
        var axis = form == SurfaceForm.Free ? default : Placement(surface.Entity(surface.Is("SURFACE_OF_REVOLUTION") ? 2 : 1));
        List<List<Vector>> lines = [.. entity.Entities(1).SelectMany(bound => Loop(bound.Entity(1)))];
        return new StepFace(entity.Number, form, axis, entity.Text(3) == "T", lines)
        {
            Radius = form is SurfaceForm.Cylinder or SurfaceForm.Cone or SurfaceForm.Sphere ? Length(surface, surface.Real(2)) : 0,
            Slope = form == SurfaceForm.Cone ? Math.Tan(surface.Real(3) * units.Radians) : 0,
        };
    }

    private IEnumerable<List<Vector>> Loop(StepEntity loop) => loop.Type switch
    {
        "VERTEX_LOOP" => [[Point(loop.Entity(1).Entity(1))]],
        "EDGE_LOOP" => loop.Entities(1).Select(oriented => Edge(oriented.Entity(3))),
        _ => [],
    };

    /// <summary>An arc is followed; any other curve is known by its ends.</summary>
    private List<Vector> Edge(StepEntity edge)
    {
        if (edges.TryGetValue(edge.Number, out var known))
            return known;
        var start = Point(edge.Entity(1).Entity(1));
        var end = Point(edge.Entity(2).Entity(1));
        var curve = edge.Entity(3);
        if (curve.Type is "SURFACE_CURVE" or "SEAM_CURVE" or "INTERSECTION_CURVE")
            curve = curve.Entity(1);
        return edges[edge.Number] = curve.Is("CIRCLE")
            ? Arc(Placement(curve.Entity(1)), start, end, edge.Text(4) == "T")
            : [start, end];
    }

    private static List<Vector> Arc(Axis circle, Vector start, Vector end, bool isForward)
    {
        var first = start - circle.Origin;
        var quarter = (isForward ? 1 : -1) * circle.Direction.Cross(first);
        var sweep = Math.Atan2((end - circle.Origin).Dot(quarter), (end - circle.Origin).Dot(first));
        sweep += sweep < 1e-7 ? Math.Tau : 0;
        var count = (int)Math.Ceiling(sweep / Math.Tau * StepsOfCircle);
        Vector At(double angle) => circle.Origin + (Math.Cos(angle) * first) + (Math.Sin(angle) * quarter);

        return [.. Enumerable.Range(0, count).Select(step => At(sweep * step / count)), end];
    }

    private Axis Placement(StepEntity placement) => new(
        Point(placement.Entity(1)),
        placement.Entities(2).FirstOrDefault() is { } direction ? Direction(direction) : new Vector(0, 0, 1));

    private Vector Point(StepEntity point) => point.Reals(1).ToList() is [var x, var y, var z]
        ? new Vector(Length(point, x), Length(point, y), Length(point, z))
        : throw point.Damaged();

    private double Length(StepEntity owner, double written) =>
        Math.Abs(written * units.Millimetres) <= CadLimits.Reach ? written * units.Millimetres : throw owner.Damaged();
}
