using WebDim.Documents.Figures;
using WebDim.Domain;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>A drawing that has been read: its lines, its dimensions with their sizes, and its scale.</summary>
internal sealed class DxfSheet
{
    /// <summary>The longest centre lines are tried as the part's axis, up to so many.</summary>
    private const int MostAxes = 8;

    /// <summary>The scales of GOST 2.302 and ISO 5455, as the part's size over the drawing's.</summary>
    private static readonly decimal[] StandardScales =
        [0.01m, 0.02m, 0.025m, 0.05m, 0.1m, 0.2m, 0.25m, 0.4m, 0.5m, 2, 2.5m, 4, 5, 10, 15, 20, 25];

    public DxfSheet(DxfFile file, SizeUnit unit)
    {
        Drawing = new DxfDrawing(file);
        if (Drawing.Dimensions.Count > CadLimits.Dimensions)
            throw new CadException(new Message("cad.too-many-dimensions", CadLimits.Dimensions), "too-large");
        var reader = new DxfDimensions(file, unit);
        var read = Drawing.Dimensions.ConvertAll(dimension => reader.Read(dimension.Entity, dimension.Placement));
        TypedScale = ScaleOfTexts(read.FindAll(IsLinear));
        Dimensions = TypedScale is { } typed ? read.ConvertAll(dimension => Rescaled(dimension, typed)) : read;
        var scales = Dimensions.Where(IsLinear).CountBy(dimension => Math.Clamp(dimension.Scale, 1e-6, 1e6)).ToList();
        Scale = scales.Count > 0 ? scales.MaxBy(scale => scale.Value).Key : unit == SizeUnit.Inch ? 25.4 : 1;
    }

    public DxfDrawing Drawing { get; }

    public IReadOnlyList<DrawnDimension> Dimensions { get; }

    /// <summary>The millimetres of the part in one of the drawing's units, by most of its dimensions.</summary>
    public double Scale { get; }

    /// <summary>Set where the styles have no scale, but most dimensions' texts are this multiple of what they measure.</summary>
    public decimal? TypedScale { get; }

    /// <summary>Whether a dimension's text is its measurement rounded to a hundredth, or has that within its limits.</summary>
    public static bool Agrees(CadDimension dimension)
    {
        var size = SizeParser.Parse(dimension.Size!).Value;
        var slack = dimension.Sort == CadSort.Angle ? 0.05m : 0.013m;
        return Math.Min(size.Min, Nominal(size)) - slack <= dimension.Measured
            && dimension.Measured <= Math.Max(size.Max, Nominal(size)) + slack;
    }

    /// <summary>The turned part that the drawing shows best: by its diameters, and then by its length. Null if it shows none.</summary>
    public TurnedView? FindView() => Axes()
        .SelectMany(found => TurnedView.About(found.Axis, found.From, found.To, Drawing, Dimensions))
        .Take(4 * MostAxes)
        .Where(view => Dimensions.Count == 0 || view.IsSurelyRound || view.DiametersFound >= 2)
        .MaxBy(view => (view.IsSurelyRound, view.DiametersFound, view.Right - view.Left));

    private static decimal Nominal(Size size) => size.Nominal == 0 ? size.Mean : size.Nominal;

    private static bool IsLinear(DrawnDimension dimension) =>
        dimension.Stated is { Sort: not CadSort.Angle, Size: not null, Measured: > 0 };

    private static DrawnDimension Rescaled(DrawnDimension dimension, decimal scale) => IsLinear(dimension) && !Agrees(dimension.Stated)
        ? Scaled(dimension, scale)
        : dimension;

    private static DrawnDimension Scaled(DrawnDimension dimension, decimal scale) => dimension with
    {
        Stated = dimension.Stated with { Measured = (dimension.Stated.Measured * scale)!.Value.Rounded(4) },
        Scale = dimension.Scale * (double)scale,
    };

    private static decimal? ScaleOfTexts(List<DrawnDimension> linear)
    {
        var disagreeing = linear.FindAll(dimension => !Agrees(dimension.Stated));
        int Explained(decimal scale) => disagreeing.Count(dimension => Agrees(Scaled(dimension, scale).Stated));
        var likeliest = StandardScales.MaxBy(Explained);
        return Explained(likeliest) >= 2 && 2 * Explained(likeliest) > linear.Count ? likeliest : null;
    }

    /// <summary>The centre lines, and then the lines midway across diameters, each with the stretch that it is drawn over.</summary>
    private IEnumerable<(ViewAxis Axis, decimal From, decimal To)> Axes()
    {
        ViewAxis Through(Point point, Point direction)
        {
            var isBackward = Math.Abs(direction.X) >= Math.Abs(direction.Y) ? direction.X < 0 : direction.Y < 0;
            return new ViewAxis(point, direction.Unit * (isBackward ? -1 : 1), Scale);
        }

        var drawn =
            from line in Drawing.Lines
            where line is { Role: LineRole.Axis, IsCurve: false }
            orderby (line.Points[^1] - line.Points[0]).Length descending
            let axis = Through(line.Points[0], line.Points[^1] - line.Points[0])
            select (axis, line.Points.Min(axis.PlaceOf), line.Points.Max(axis.PlaceOf));
        var implied = Dimensions
            .Where(dimension => dimension.Stated.Sort == CadSort.Diameter)
            .Select(dimension => Through((dimension.From + dimension.To) * 0.5, dimension.Direction.Normal))
            .DistinctBy(axis => (Math.Round(axis.Along.X, 3), axis.HeightOf((0, 0))))
            .Select(axis => (axis, decimal.MinValue, decimal.MaxValue));
        return drawn.Take(MostAxes).Concat(implied.Take(MostAxes / 2));
    }
}
