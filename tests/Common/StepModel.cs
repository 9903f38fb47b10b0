using System.Globalization;
using System.Numerics;
using System.Text;

namespace WebDim.Testing;

/// <summary>Writes small STEP files by ISO 10303-42, with nothing of the reader's code.</summary>
/// <param name="inch">Whether the file's unit is the inch. What is passed in is millimetres either way.</param>
/// <param name="tilt">The angle between a turned part's axis and x, in radians.</param>
internal sealed class StepModel(bool inch = false, double tilt = 0)
{
    private readonly List<string> entities = [];
    private readonly List<string> faces = [];

    private string LengthUnit => field ??= inch
        ? Add($"(CONVERSION_BASED_UNIT('INCH',{Add($"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),{Millimetre()})")})LENGTH_UNIT()NAMED_UNIT(*))")
        : Millimetre();

    /// <summary>
    /// Turns a half section about the axis. Its corners go clockwise: up the left end, and to the right along the outside.
    /// </summary>
    /// <returns>For each of its lines, the face that it makes; null for a line on the axis.</returns>
    public List<string?> Turn(params (double X, double Radius)[] corners) =>
        [.. corners.Select((corner, index) => Turned(corner, corners[(index + 1) % corners.Length]))];

    /// <summary>A box from the origin, with holes through it along z.</summary>
    /// <returns>Its left face, its right face, and then the holes.</returns>
    public List<string> Plate(double length, double width, double thickness, params (double X, double Y, double Diameter)[] holes)
    {
        double[] far = [length, width, thickness];
        List<string> made = [];
        foreach (var (axis, side) in Enumerable.Range(0, 6).Select(face => (face / 2, face % 2)))
        {
            double[] Corner(int one, int other) =>
                [.. far.Select((size, index) => size * (index == axis ? side : index == (axis + 1) % 3 ? one : other))];
            double[][] corners = [Corner(0, 0), Corner(0, 1), Corner(1, 1), Corner(1, 0)];
            var plane = Add($"PLANE('',{Placement(corners[0], [.. far.Select((_, index) => index == axis ? 1.0 : 0)])})");
            made.Add(Face(plane, side == 1, [.. corners.Select((corner, index) => Edge(corner, corners[(index + 1) % 4], Add("LINE('',$,$)")))]));
        }

        string Hole((double X, double Y, double Diameter) hole)
        {
            string Rim(double z) =>
                Circle([hole.X, hole.Y, z], [0, 0, 1], [hole.X + (hole.Diameter / 2), hole.Y, z], hole.Diameter / 2);
            var wall = Add($"CYLINDRICAL_SURFACE('',{Placement([hole.X, hole.Y, 0], [0, 0, 1])},{Length(hole.Diameter / 2)})");
            return Face(wall, looksOut: false, [Rim(0), Rim(thickness)]);
        }

        return [made[0], made[1], .. holes.Select(Hole)];
    }

    public void Diameter(string face, double nominal, string? range = null) =>
        State(Add($"DIMENSIONAL_SIZE({Feature(face)},'diameter')"), nominal, range);

    public void Distance(string from, string to, double nominal, string? range = null) =>
        State(Add($"DIMENSIONAL_LOCATION('linear distance','',{Feature(from)},{Feature(to)})"), nominal, range);

    public string Deviations(double lower, double upper) => Add($"TOLERANCE_VALUE({Measure(lower)},{Measure(upper)})");

    public string Fit(string letter, int grade) => Add($"LIMITS_AND_FITS('{letter}','shaft','{grade}','ISO 286')");

    public string Add(string entity)
    {
        entities.Add($"#{entities.Count + 1} = {entity};");
        return $"#{entities.Count}";
    }

    public string Text()
    {
        var solid = Add($"MANIFOLD_SOLID_BREP('it''s; a part',{Add($"CLOSED_SHELL('',({string.Join(',', faces)}))")})");
        var radian = Add("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        var context = Add($"(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNIT_ASSIGNED_CONTEXT(({LengthUnit},{radian})) REPRESENTATION_CONTEXT('',''))");
        Add($"ADVANCED_BREP_SHAPE_REPRESENTATION('',({solid}),{context})");
        return $"ISO-10303-21;\nHEADER;\n/* a comment; with 'signs */\nENDSEC;\nDATA;\n{string.Join('\n', entities)}\nENDSEC;\nEND-ISO-10303-21;\n";
    }

    public byte[] File() => Encoding.UTF8.GetBytes(Text());

    private static string Real(double number) => number.ToString("0.0##############E+0", CultureInfo.InvariantCulture);

    private string Millimetre() => Add("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");

    private string Length(double millimetres) => Real(inch ? millimetres / 25.4 : millimetres);

    private string Measure(double millimetres) => Add($"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE({Length(millimetres)}),{LengthUnit})");

    private string Feature(string face)
    {
        var aspect = Add("SHAPE_ASPECT('','',$,.T.)");
        Add($"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',{aspect},$,{face})");
        return aspect;
    }

    private void State(string dimension, double nominal, string? range)
    {
        var measure = $"MEASURE_WITH_UNIT(LENGTH_MEASURE({Length(nominal)}),{LengthUnit})";
        var value = Add($"(LENGTH_MEASURE_WITH_UNIT() MEASURE_REPRESENTATION_ITEM() {measure} REPRESENTATION_ITEM('nominal value'))");
        Add($"DIMENSIONAL_CHARACTERISTIC_REPRESENTATION({dimension},{Add($"SHAPE_DIMENSION_REPRESENTATION('',({value}),$)")})");
        if (range is not null)
            Add($"PLUS_MINUS_TOLERANCE({range},{dimension})");
    }

    private string? Turned((double X, double Radius) from, (double X, double Radius) to)
    {
        if (from.Radius + to.Radius == 0)
            return null;
        double[] axis = [Math.Cos(tilt), Math.Sin(tilt), 0];
        double[] At(double x, double radius)
        {
            var point = new Complex(x, radius) * Complex.FromPolarCoordinates(1, tilt);
            return [point.Real + 7, point.Imaginary - 3, 11];
        }

        var placement = Placement(At(from.X, 0), axis);
        var surface = from.X == to.X ? $"PLANE('',{placement})"
            : from.Radius == to.Radius ? $"CYLINDRICAL_SURFACE('',{placement},{Length(from.Radius)})"
            : $"CONICAL_SURFACE('',{placement},{Length(from.Radius)},{Real(Math.Atan((to.Radius - from.Radius) / (to.X - from.X)))})";
        var rims = new[] { from, to }.Where(end => end.Radius > 0)
            .Select(end => Circle(At(end.X, 0), axis, At(end.X, end.Radius), end.Radius));
        return Face(Add(surface), from.X == to.X ? to.Radius < from.Radius : to.X > from.X, [.. rims]);
    }

    private string Face(string surface, bool looksOut, List<string> edges)
    {
        var loop = Add($"EDGE_LOOP('',({string.Join(',', edges.Select(edge => Add($"ORIENTED_EDGE('',*,*,{edge},.T.)")))}))");
        faces.Add(Add($"ADVANCED_FACE('',({Add($"FACE_BOUND('',{loop},.T.)")}),{surface},{(looksOut ? ".T." : ".F.")})"));
        return faces[^1];
    }

    private string Circle(double[] centre, double[] axis, double[] start, double radius) =>
        Edge(start, start, Add($"CIRCLE('',{Placement(centre, axis)},{Length(radius)})"));

    private string Edge(double[] from, double[] to, string curve) =>
        Add($"EDGE_CURVE('',{Add($"VERTEX_POINT('',{Point(from)})")},{Add($"VERTEX_POINT('',{Point(to)})")},{curve},.T.)");

    private string Point(double[] point) => Add($"CARTESIAN_POINT('',({string.Join(',', point.Select(Length))}))");

    private string Placement(double[] origin, double[] axis) =>
        Add($"AXIS2_PLACEMENT_3D('',{Point(origin)},{Add($"DIRECTION('',({string.Join(',', axis.Select(Real))}))")},$)");
}
