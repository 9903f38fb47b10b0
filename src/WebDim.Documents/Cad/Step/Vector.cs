namespace WebDim.Documents.Cad.Step;

/// <summary>A point or a direction in a model, in millimetres.</summary>
internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    public static Vector operator +(Vector one, Vector other) => new(one.X + other.X, one.Y + other.Y, one.Z + other.Z);

    public static Vector operator -(Vector one, Vector other) => one + (-1 * other);

    public static Vector operator *(double factor, Vector vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>Whether two directions are the same or opposite, within a micrometre over 100 mm.</summary>
    public bool IsParallel(Vector other) => Cross(other).Length < 1e-5;

    public bool IsSquareTo(Vector other) => Math.Abs(Dot(other)) < 1e-5;
}

/// <param name="Direction">Of length 1.</param>
internal readonly record struct Axis(Vector Origin, Vector Direction)
{
    /// <summary>The coordinate of a point along the direction. It does not depend on the origin.</summary>
    public double PlaceOf(Vector point) => point.Dot(Direction);

    public double DistanceTo(Vector point) => (point - Origin).Cross(Direction).Length;

    public bool Holds(Vector point) => DistanceTo(point) < (double)StatedSizes.Near;

    public bool Holds(Axis other) => Direction.IsParallel(other.Direction) && Holds(other.Origin);
}
