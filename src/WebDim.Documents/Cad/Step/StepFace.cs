namespace WebDim.Documents.Cad.Step;

internal enum SurfaceForm
{
    Plane,
    Cylinder,
    Cone,
    Sphere,

    /// <summary>A torus, or any other curve turned about an axis.</summary>
    Turned,
    Free,
}

/// <summary>A face of a solid, as far as its place and its size go.</summary>
/// <param name="Number">Its entity's number, by which dimensions point at it.</param>
/// <param name="Axis">A plane's normal, or the axis of a round surface. A free surface has none.</param>
/// <param name="LooksOut">
/// Whether the open air is on the side that a plane's normal points to, or away from a round surface's axis.
/// </param>
/// <param name="Edges">Each as a line through points that lie on it.</param>
internal sealed record StepFace(long Number, SurfaceForm Form, Axis Axis, bool LooksOut, IReadOnlyList<IReadOnlyList<Vector>> Edges)
{
    /// <summary>Of a cylinder or a sphere; of a cone, at the origin of its axis.</summary>
    public double Radius { get; init; }

    /// <summary>How much a cone's radius grows for each millimetre along its axis.</summary>
    public double Slope { get; init; }

    public IEnumerable<Vector> Points => Edges.SelectMany(edge => edge);

    public bool IsRound => Form is not (SurfaceForm.Plane or SurfaceForm.Free);

    public bool IsHole => Form == SurfaceForm.Cylinder && !LooksOut;

    /// <summary>Whether turning about this axis could make it.</summary>
    public bool IsTurnedAbout(Axis axis) => Form switch
    {
        SurfaceForm.Plane => Axis.Direction.IsParallel(axis.Direction),
        SurfaceForm.Sphere => axis.Holds(Axis.Origin),
        SurfaceForm.Free => false,
        _ => axis.Holds(Axis),
    };
}
