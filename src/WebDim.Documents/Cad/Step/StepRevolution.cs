using WebDim.Documents.Cad.Turning;

namespace WebDim.Documents.Cad.Step;

/// <summary>A solid that can be turned: its round faces about one axis run its whole length, and nothing sticks out of them.</summary>
/// <param name="Unturned">The faces that turning does not make: keyways, flats, cross holes, teeth.</param>
/// <param name="Curves">How many fillets and other curved faces the outline has made straight.</param>
internal sealed record StepRevolution(Axis Axis, TurnedOutline Outline, int Unturned, int Curves)
{
    /// <summary>The axes of so many of the largest round faces are tried.</summary>
    private const int MostAxes = 6;

    /// <summary>Null for a solid of any other shape.</summary>
    public static StepRevolution? Of(StepSolid solid)
    {
        List<Axis> axes = [];
        var largestFirst = solid.Faces
            .Where(face => face is { Form: SurfaceForm.Cylinder or SurfaceForm.Cone, LooksOut: true })
            .OrderByDescending(face => face.Points.Max(face.Axis.DistanceTo));
        foreach (var face in largestFirst.TakeWhile(_ => axes.Count < MostAxes))
        {
            if (!axes.Exists(axis => axis.Holds(face.Axis)))
                axes.Add(Forward(face.Axis));
        }

        return axes.Select(axis => About(axis, solid)).FirstOrDefault(turned => turned is not null);
    }

    /// <summary>The axis pointing the way that its main coordinate grows, so that a part lies as it was modelled.</summary>
    private static Axis Forward(Axis axis)
    {
        var (x, y, z) = axis.Direction;
        return new[] { x, y, z }.MaxBy(Math.Abs) > 0 ? axis : axis with { Direction = -1 * axis.Direction };
    }

    private static StepRevolution? About(Axis axis, StepSolid solid)
    {
        var turned = solid.Faces.Where(face => face.IsTurnedAbout(axis)).ToList();
        var curves = turned.FindAll(face => face.Form is SurfaceForm.Sphere or SurfaceForm.Turned);
        var straight = turned.FindAll(face => face.Form is SurfaceForm.Cylinder or SurfaceForm.Cone);
        var outline = TurnedOutline.Of(straight.Select(face => Piece(face, axis)), curves.Select(face => Piece(face, axis)));
        var isInside = outline.IsUnbroken && Encloses(outline, axis, solid.Edges.SelectMany(edge => edge), curves);
        return isInside ? new StepRevolution(axis, outline, solid.Faces.Count - turned.Count, curves.Count) : null;
    }

    private static OutlinePiece Piece(StepFace face, Axis axis)
    {
        var left = face.Points.MinBy(axis.PlaceOf);
        var right = face.Points.MaxBy(axis.PlaceOf);

        // A face that closes on the axis may be bounded by its rim alone.
        if (axis.PlaceOf(right - left) <= (double)StatedSizes.Near && TipOf(face, left) is { } tip)
        {
            left = axis.PlaceOf(tip) < axis.PlaceOf(left) ? tip : left;
            right = axis.PlaceOf(tip) > axis.PlaceOf(right) ? tip : right;
        }

        decimal Radius(Vector point) =>
            CadLimits.Rounded(face.Form == SurfaceForm.Cylinder ? 2 * face.Radius : 2 * axis.DistanceTo(point)) / 2;
        return new OutlinePiece(
            CadLimits.Rounded(axis.PlaceOf(left)), Radius(left), CadLimits.Rounded(axis.PlaceOf(right)), Radius(
                right), IsHole: !face.LooksOut);
    }

    /// <summary>A cone's apex, or the pole of a sphere that is nearer to its rim.</summary>
    private static Vector? TipOf(StepFace face, Vector rim)
    {
        if (face.Form == SurfaceForm.Cone && Math.Abs(face.Radius) < Math.Abs(face.Slope) * CadLimits.Reach)
            return face.Axis.Origin - (face.Radius / face.Slope * face.Axis.Direction);
        var toRim = face.Axis.Direction.Dot(rim - face.Axis.Origin);
        return face.Form == SurfaceForm.Sphere ? face.Axis.Origin + (Math.Sign(toRim) * face.Radius * face.Axis.Direction) : null;
    }

    /// <summary>
    /// Whether every point lies within the outside. Along a curve, which the outline has made straight, only the length is checked.
    /// </summary>
    private static bool Encloses(TurnedOutline outline, Axis axis, IEnumerable<Vector> points, List<StepFace> curves)
    {
        const decimal Slack = 10 * StatedSizes.Near;
        var onCurves = curves.SelectMany(face => face.Points).ToHashSet();
        var rights = outline.Outside.Select(piece => piece.Right + Slack).ToList();
        return points.All(point =>
        {
            var place = CadLimits.Rounded(axis.PlaceOf(point));
            var radius = CadLimits.Rounded(axis.DistanceTo(point));
            var found = rights.BinarySearch(place);
            var beside = outline.Outside.Skip(found < 0 ? ~found : found).TakeWhile(piece => piece.Left - Slack <= place);
            return beside.Any(
                piece => onCurves.Contains(point) || radius <= piece.RadiusAt(Math.Clamp(place, piece.Left, piece.Right)) + Slack);
        });
    }
}
