using WebDim.Documents.Cad.Turning;
using WebDim.Domain;
using WebDim.Domain.Drawings;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;
using WebDim.Domain.Standards;

namespace WebDim.Documents.Cad.Step;

/// <summary>The faces and the hole axes of any solid along one direction, in their order.</summary>
internal sealed class StepLevels
{
    private readonly StepSolid solid;
    private readonly CoordinateAxis along;
    private readonly List<Level> levels = [];

    public StepLevels(StepSolid solid, CoordinateAxis along)
    {
        this.solid = solid;
        this.along = along;
        var placed =
            from face in solid.Faces
            let place = LevelOf(face, Direction)
            where place is not null && (face.Form == SurfaceForm.Plane || IsDrilled(face))
            orderby place
            select (Face: face, Place: place.Value);
        foreach (var (face, place) in placed)
        {
            if (levels.Count == 0 || place - levels[^1].Place > StatedSizes.Near)
                levels.Add(new Level(place, []));
            levels[^1].Faces.Add(face);
        }

        if (levels.Count > CadLimits.OutlinePieces)
            throw new CadException(new Message("cad.too-many-surfaces", CadLimits.OutlinePieces), "too-large");
    }

    public Vector Direction => DirectionOf(along);

    public int FaceCount => levels.Count(level => !level.IsAxis);

    /// <summary>The direction, square to this one, along which the most holes run.</summary>
    private Vector Sight => Enum.GetValues<CoordinateAxis>().Where(axis => axis != along).Select(DirectionOf)
        .MaxBy(direction => solid.Faces.Count(face => face.IsHole && face.Axis.Direction.IsParallel(direction)));

    /// <summary>
    /// Where a plane across the direction, or the axis of a cylinder across it, lies; or a lone edge that is level. Otherwise null.
    /// </summary>
    public static decimal? LevelOf(StepFace face, Vector direction)
    {
        if (face is { Form: SurfaceForm.Free, Edges: [var edge] })
        {
            return edge.Max(direction.Dot) - edge.Min(direction.Dot) < (double)StatedSizes.Near
                ? CadLimits.Rounded(direction.Dot(edge[0]))
                : null;
        }

        var isAcross = face.Form == SurfaceForm.Plane
            ? face.Axis.Direction.IsParallel(direction)
            : face.Form == SurfaceForm.Cylinder && face.Axis.Direction.IsSquareTo(direction);
        return isAcross ? CadLimits.Rounded(face.Axis.Origin.Dot(direction)) : null;
    }

    /// <summary>The faces as a flat part to be milled, for which a plan has no axes. Null if there are fewer than two.</summary>
    public PlanProblem? Plan(IEnumerable<CadDimension> dimensions, List<Finding> findings)
    {
        var planes = levels.FindAll(level => !level.IsAxis);
        if (planes.Count < 2)
            return null;
        var part = new PlanProblem
        {
            GeneralTolerance = GeneralTolerance.Medium,
            Faces = [.. planes.Select((level, row) => Face(level, $"F{row + 1}"))],
            Blank = new PlanBlank { Kind = BlankKind.Casting },
        };
        var axes = levels.Where(level => level.IsAxis).Select(level => level.Place - planes[0].Place).ToList();
        findings.Add(Finding.Note("assumed", new Message("step.flat", $"{along}")));
        if (axes.Count > 0)
            findings.Add(Finding.Note("left-out", new Message("step.axes-left-out", axes, $"{along}".ToLowerInvariant())));
        return TurnedImport.WithLengths(part, Lengths(planes, dimensions, findings));
    }

    /// <summary>The faces and the axes as the surfaces of a process with no operations yet, marked on a picture of the model.</summary>
    public ProcessProblem? Process(IEnumerable<CadDimension> dimensions, List<Finding> findings)
    {
        if (levels.Count < 2)
            return null;

        // By the textbook's habit, an axis's number starts with 0.
        var names = levels.Select((level, row) => $"{(level.IsAxis ? "0" : "")}{row + 1}").ToList();
        var lengths = Lengths(levels, dimensions, findings).Where(length => !length.IsSpare).OrderBy(length => length.To);
        findings.Add(Finding.Note("assumed", new Message("step.levels", $"{along}")));
        return new ProcessProblem
        {
            GeneralTolerance = GeneralTolerance.Medium,
            Surfaces = [.. names],
            Design = [.. lengths.Select((length, row) => new DesignSize { Name = $"A{row + 1}", From = names[length.From], To = names[length.To], Size = length.Size })],
            Part = new PartSketch { Axes = [.. names.Where((_, row) => levels[row].IsAxis)] },
            Picture = StepPicture.Of(solid, Direction, Sight, names.Zip(levels, (name, level) => (name, level.Place, level.Faces[0]))),
        };
    }

    private static Vector DirectionOf(CoordinateAxis axis) => axis switch
    {
        CoordinateAxis.X => new Vector(1, 0, 0),
        CoordinateAxis.Y => new Vector(0, 1, 0),
        _ => new Vector(0, 0, 1),
    };

    /// <summary>A hole's wall goes at least half way round; a fillet in a corner does not.</summary>
    private static bool IsDrilled(StepFace face)
    {
        Vector Across(Vector point) => (point - face.Axis.Origin).Cross(face.Axis.Direction);
        var first = Across(face.Points.First());
        return face.IsHole && face.Points.Any(point => (Across(point) - first).Length > 1.9 * face.Radius);
    }

    private static List<FaceLength> Lengths(List<Level> levels, IEnumerable<CadDimension> dimensions, List<Finding> findings)
    {
        var stated = new StatedSizes(dimensions);
        var lengths = stated.TakeLengths(levels.ConvertAll(level => level.Place), _ => 0);
        findings.AddRange(stated.LeftOut());
        return lengths;
    }

    private PlanFace Face(Level level, string name)
    {
        var planes = level.Faces.FindAll(face => face.Form == SurfaceForm.Plane);
        var spans = Enum.GetValues<CoordinateAxis>().Where(axis => axis != along).Select(DirectionOf)
            .Select(direction => planes.SelectMany(face => face.Points).Select(direction.Dot).ToList())
            .Select(places => Math.Max(1, Math.Round(CadLimits.Rounded(places.Max() - places.Min()))))
            .ToList();
        var looksRight = (planes[0].Axis.Direction.Dot(Direction) > 0) == planes[0].LooksOut;
        return new PlanFace { Name = name, Side = looksRight ? StockSide.Right : StockSide.Left, Length = spans.Max(), Width = spans.Min() };
    }

    private sealed record Level(decimal Place, List<StepFace> Faces)
    {
        public bool IsAxis => Faces.TrueForAll(face => face.Form != SurfaceForm.Plane);
    }
}
