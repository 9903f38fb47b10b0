using WebDim.Domain.Sketches;
using static WebDim.Documents.Cad.StatedSizes;

namespace WebDim.Documents.Cad.Turning;

/// <param name="Cone">The chamfer's own piece of the outline.</param>
/// <param name="Face">Where the face is that it lies at.</param>
internal sealed record FoundChamfer(OutlinePiece Cone, decimal Face);

internal sealed record FoundCentreHole(decimal Face, decimal Pilot, CentreHoleForm Form);

/// <summary>Takes the chamfers, centre holes and drill points out of an outline, and leaves its steps.</summary>
internal sealed class EdgeFeatures
{
    /// <summary>A longer cone, in millimetres, is a surface of its own.</summary>
    private const decimal LongestChamfer = 6;

    private readonly decimal first;
    private readonly decimal last;

    public EdgeFeatures(TurnedOutline outline)
    {
        first = outline.Outside[0].Left;
        last = outline.Outside[^1].Right;
        var bores = Runs(outline.Bores).Where(run => !TakeCentreHole(run)).SelectMany(WithoutPoints);
        Steps = [.. WithoutChamfers([.. outline.Outside]), .. WithoutChamfers([.. bores])];
    }

    /// <summary>The outside from left to right, and then the bores.</summary>
    public IReadOnlyList<OutlinePiece> Steps { get; }

    public List<FoundChamfer> Chamfers { get; } = [];

    public List<FoundCentreHole> CentreHoles { get; } = [];

    /// <summary>How many blind holes end in a drill's point.</summary>
    public int DrillPoints { get; private set; }

    /// <summary>The holes that do not touch each other.</summary>
    private static List<List<OutlinePiece>> Runs(IEnumerable<OutlinePiece> bores)
    {
        List<List<OutlinePiece>> runs = [];
        foreach (var piece in bores)
        {
            if (runs.Count == 0 || runs[^1][^1].Right != piece.Left)
                runs.Add([]);
            runs[^1].Add(piece);
        }

        return runs;
    }

    private static bool IsPoint(OutlinePiece piece) => !piece.IsCylinder && Math.Min(piece.LeftRadius, piece.RightRadius) <= Near;

    private static bool HasAngle(OutlinePiece piece, decimal angle) => Math.Abs(piece.Angle - angle) <= 1;

    /// <summary>A centre hole is a 60° cone and a short pilot, perhaps behind a 120° chamfer.</summary>
    private bool TakeCentreHole(List<OutlinePiece> run)
    {
        var isAtLeft = run[0].Left == first;
        if (isAtLeft == (run[^1].Right == last))
            return false;
        var inward = (isAtLeft ? run : Enumerable.Reverse(run)).Where(piece => !IsPoint(piece)).ToList();
        if (inward is not ([_, _] or [_, _, _]))
            return false;
        var pilot = inward[^1];
        var isProtected = inward.Count == 3;
        var isCentre = pilot.IsCylinder && pilot.Length <= 4 * pilot.LeftRadius && HasAngle(inward[^2], 30)
            && inward[^2].Length >= pilot.LeftRadius;
        if (!isCentre || (isProtected && !HasAngle(inward[0], 60)))
            return false;
        CentreHoles.Add(
            new FoundCentreHole(isAtLeft ? first : last, 2 * pilot.LeftRadius, isProtected ? CentreHoleForm.B : CentreHoleForm.A));
        return true;
    }

    private List<OutlinePiece> WithoutPoints(List<OutlinePiece> run)
    {
        DrillPoints += run.RemoveAll(IsPoint);
        return run;
    }

    private List<OutlinePiece> WithoutChamfers(List<OutlinePiece> side)
    {
        for (var index = 0; index < side.Count; index++)
        {
            var cone = side[index];

            // A chamfer takes metal off its cylinder: on a shaft it meets the cylinder at its wide end, and in a hole at its narrow
            // end.
            var cylinderIsLeft = (cone.LeftRadius > cone.RightRadius) != cone.IsHole;
            var toCylinder = cylinderIsLeft ? -1 : 1;
            var cylinder = side.ElementAtOrDefault(index + toCylinder);
            if (cylinder is null || !IsChamfer(cone, cylinder, side.ElementAtOrDefault(index - toCylinder), cylinderIsLeft))
                continue;
            side[index + toCylinder] = cylinderIsLeft ? cylinder with { Right = cone.Right } : cylinder with { Left = cone.Left };
            Chamfers.Add(new FoundChamfer(cone, cylinderIsLeft ? cone.Right : cone.Left));
            side.RemoveAt(index--);
        }

        return side;
    }

    /// <param name="beyond">The piece on the cone's other side, if there is one.</param>
    private bool IsChamfer(OutlinePiece cone, OutlinePiece cylinder, OutlinePiece? beyond, bool cylinderIsLeft)
    {
        var joint = cylinderIsLeft ? (Place: cone.Left, Radius: cone.LeftRadius) : (Place: cone.Right, Radius: cone.RightRadius);
        var edge = cylinderIsLeft ? (Place: cone.Right, Radius: cone.RightRadius) : (Place: cone.Left, Radius: cone.LeftRadius);
        var isSmall = !cone.IsCylinder && cone.Angle is >= 10 and <= 80 && cone.Length <= Math.Min(LongestChamfer, joint.Radius);
        var joins = cylinder.IsCylinder && Math.Abs(cylinder.LeftRadius - joint.Radius) <= Near
            && (cylinderIsLeft ? cylinder.Right : cylinder.Left) == joint.Place;
        var goesOn = beyond is not null && (cylinderIsLeft ? beyond.Left : beyond.Right) == edge.Place;
        var rise = goesOn ? beyond!.RadiusAt(edge.Place) - edge.Radius : 0;
        var isAtEdge = goesOn ? (cone.IsHole ? rise >= -Near : rise <= Near) : edge.Place == first || edge.Place == last;
        return isSmall && joins && isAtEdge;
    }
}
