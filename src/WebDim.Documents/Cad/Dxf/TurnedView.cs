using WebDim.Documents.Cad.Turning;
using WebDim.Documents.Figures;
using static WebDim.Documents.Cad.StatedSizes;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>An axis on a drawing, and the scale of the view that it runs through.</summary>
/// <param name="Along">Of length 1: to the right, or upward.</param>
/// <param name="Scale">The millimetres of the part in one of the drawing's units.</param>
internal sealed record ViewAxis(Point Origin, Point Along, double Scale)
{
    /// <summary>In millimetres from the origin, along the axis.</summary>
    public decimal PlaceOf(Point point) => Rounded(Placement.Dot(point - Origin, Along));

    /// <summary>In millimetres from the axis: positive on one side, and negative on the other.</summary>
    public decimal HeightOf(Point point) => Rounded(2 * Placement.Dot(point - Origin, Along.Normal)) / 2;

    public bool IsAlong(Point direction) => Math.Abs(Placement.Dot(direction, Along.Normal)) < 1e-4;

    public bool IsAcross(Point direction) => Math.Abs(Placement.Dot(direction, Along)) < 1e-4;

    private decimal Rounded(double units) =>
        CadLimits.Rounded(Math.Clamp(units * Scale, -1e3 * CadLimits.Reach, 1e3 * CadLimits.Reach));
}

/// <summary>The view of a turned part on a drawing: contour lines that mirror each other about a centre line.</summary>
internal sealed class TurnedView
{
    /// <summary>
    /// The root line of a thread lies closer to the outside than this share of the radius, so such a line needs a dimension to be a
    /// bore.
    /// </summary>
    private const decimal WidestPlainBore = 0.75m;

    private readonly DxfDrawing drawing;
    private readonly IReadOnlyList<DrawnDimension> dimensions;

    private TurnedView(
        DxfDrawing drawing, IReadOnlyList<DrawnDimension> dimensions, ViewAxis axis, TurnedOutline outside, List<Side> sides)
    {
        this.drawing = drawing;
        this.dimensions = dimensions;
        Axis = axis;
        Outline = outside;
        var inner = sides.Where(side => !side.IsCurve && IsInside(side.Piece)).ToLookup(side => side.IsUpper, side => side);

        // A keyway adds lines to one side of a bore, and a half section shows the bore on one side only.
        var plainer = inner.OrderBy(group => group.Count()).FirstOrDefault()?.ToList() ?? [];
        var bores =
            new[] { Bore(plainer, fromLeft: true), Bore(plainer, fromLeft: false) }.SelectMany(bore => bore).Distinct().ToList();
        Outline = TurnedOutline.Of([.. outside.Outside, .. bores.Select(side => side.Piece with { IsHole = true })], []);
        InnerLines = plainer.Count - bores.Count;
    }

    public ViewAxis Axis { get; }

    public TurnedOutline Outline { get; }

    /// <summary>How many lines inside the contour were not taken for a bore.</summary>
    public int InnerLines { get; }

    /// <summary>How many curves the contour has made straight.</summary>
    public int Curves { get; private init; }

    /// <summary>How many of the drawing's diameters it has, which tells the main view from others.</summary>
    public int DiametersFound => dimensions.Count(dimension => DiameterOf(dimension) is { } radius && StepsOf(radius).Any());

    /// <summary>
    /// Whether a dimension with a diameter's sign or a thread lies across its outside. A flat part can be symmetric too.
    /// </summary>
    public bool IsSurelyRound => dimensions.Any(dimension =>
        dimension.Stated.Sort == CadSort.Diameter && DiameterOf(dimension) is { } radius && StepsOf(radius).Any(step => !step.IsHole));

    /// <summary>The lengths that start on the part and run past one of its ends, as they would if its contour were cut short.</summary>
    public IEnumerable<CadDimension> Overhanging =>
        from dimension in dimensions.Select(Placed)
        where dimension is { Sort: CadSort.Length, Ends: not null }
        let ends = new[] { dimension.Ends!.Value.From, dimension.Ends!.Value.To }
        where ends.Count(place => Left - Near <= place && place <= Right + Near) == 1
        select dimension;

    public decimal Left => Outline.Outside[0].Left;

    public decimal Right => Outline.Outside[^1].Right;

    /// <summary>The views about an axis, between two places on it.</summary>
    public static IEnumerable<TurnedView> About(
        ViewAxis axis, decimal from, decimal to, DxfDrawing drawing, IReadOnlyList<DrawnDimension> dimensions)
    {
        var sides = drawing.Lines
            .Where(line => line.Role is LineRole.Contour or LineRole.Hidden)
            .Select(line => Side.Of(line, axis))
            .OfType<Side>()
            .Where(side => side.Piece.Right > from && side.Piece.Left < to)
            .Distinct()
            .Take(CadLimits.OutlinePieces + 1)
            .ToList();
        if (sides.Count > CadLimits.OutlinePieces)
            return [];
        var visible = sides.FindAll(side => !side.IsHidden);
        var mirrored = visible.FindAll(side => visible.Exists(side.Mirrors));
        return
            from run in Runs(mirrored)
            let straight = run.Where(side => !side.IsCurve).Select(side => side.Piece)
            let curves = run.Where(side => side.IsCurve).Select(side => side.Piece).Distinct().ToList()
            let outside = TurnedOutline.Of(straight, curves)
            where outside.IsUnbroken && outside.Outside.Any(piece => piece.IsCylinder)
            select new TurnedView(drawing, dimensions, axis, outside, sides) { Curves = curves.Count };
    }

    /// <summary>The dimension with its place on the part, if it is a length along the axis or a diameter about it.</summary>
    public CadDimension Placed(DrawnDimension dimension)
    {
        var stated = dimension.Stated;
        if (stated.Sort == CadSort.Length && Axis.IsAlong(dimension.Direction))
            return stated with { Ends = (Axis.PlaceOf(dimension.From), Axis.PlaceOf(dimension.To)) };
        if (DiameterOf(dimension) is not { } radius || StepsOf(radius).ToList() is not [_, ..] steps)
            return stated;

        // Of several steps of one diameter, it is the one that the extension lines start from.
        var start = Axis.PlaceOf(dimension.From);
        var touched = steps.FindAll(step => step.Left - Near <= start && start <= step.Right + Near);
        var own = touched.Count > 0 ? touched[0] : steps.Count == 1 ? steps[0] : null;
        var middle = (own?.Left + own?.Right) / 2;
        return middle is null
            ? stated
            : stated with { Sort = CadSort.Diameter, Measured = 2 * radius, Ends = (middle.Value, middle.Value) };
    }

    /// <summary>The groups of lines with no gap between them along the axis.</summary>
    private static List<List<Side>> Runs(List<Side> sides)
    {
        List<List<Side>> runs = [];
        var reached = decimal.MinValue;
        foreach (var side in sides.OrderBy(side => side.Piece.Left))
        {
            if (side.Piece.Left - Near > reached)
                runs.Add([]);
            runs[^1].Add(side);
            reached = Math.Max(reached, side.Piece.Right);
        }

        return runs;
    }

    /// <summary>
    /// The radius that a dimension states about the axis: across it from side to side, or on a circle in another view.
    /// </summary>
    private decimal? DiameterOf(DrawnDimension dimension)
    {
        var one = Axis.HeightOf(dimension.From);
        var isAbout = Axis.IsAcross(dimension.Direction) && Math.Abs(one + Axis.HeightOf(dimension.To)) <= 2 * Near;
        if (dimension.Stated.Sort is CadSort.Length or CadSort.Diameter && isAbout)
            return Math.Abs(one);
        var isOnAxis = Math.Abs(Axis.HeightOf((dimension.From + dimension.To) * 0.5)) <= Near;
        return dimension.Stated.Sort == CadSort.Diameter && isOnAxis ? dimension.Stated.Measured / 2 : null;
    }

    private IEnumerable<OutlinePiece> StepsOf(decimal radius) => Outline.Outside.Concat(Outline.Bores)
        .Where(step => Math.Abs(Math.Max(step.LeftRadius, step.RightRadius) - radius) <= Near)
        .GroupBy(step => step.IsCylinder)
        .OrderByDescending(group => group.Key)
        .FirstOrDefault() ?? Enumerable.Empty<OutlinePiece>();

    private decimal OutsideAt(decimal place) =>
        Outline.Outside.Where(piece => piece.Left <= place && place <= piece.Right).Select(piece => piece.RadiusAt(place))
            .DefaultIfEmpty().Max();

    private bool IsInside(OutlinePiece piece)
    {
        var middle = (piece.Left + piece.Right) / 2;
        return piece.Left >= Left - Near && piece.Right <= Right + Near && piece.RadiusAt(middle) < OutsideAt(middle) - (2 * Near);
    }

    /// <summary>The innermost lines that follow one another from an end of the part, if the drawing shows them to be a hole.</summary>
    private List<Side> Bore(List<Side> inner, bool fromLeft)
    {
        List<Side> bore = [];
        var reached = fromLeft ? Left : Right;
        while (inner.Where(side => Math.Abs((fromLeft ? side.Piece.Left : side.Piece.Right) - reached) <= Near)
            .MinBy(side => side.Piece.LeftRadius + side.Piece.RightRadius) is { } next && bore.Count < inner.Count)
        {
            bore.Add(next);
            reached = fromLeft ? next.Piece.Right : next.Piece.Left;
        }

        var cylinders = bore.FindAll(side => side.Piece.IsCylinder);
        var isMeasured = cylinders.Exists(side => dimensions.Any(dimension =>
            dimension.Stated.Sort == CadSort.Diameter
                && Math.Abs(dimension.Stated.Measured!.Value - (2 * side.Piece.LeftRadius)) <= 2 * Near));
        var isShown = cylinders.Exists(side => (side.IsHidden || IsHatched(side.Piece)) && HasWall(side.Piece));
        return isMeasured || isShown ? bore : [];
    }

    private bool HasWall(OutlinePiece piece) => piece.LeftRadius < WidestPlainBore * OutsideAt((piece.Left + piece.Right) / 2);

    private bool IsHatched(OutlinePiece piece) => drawing.Hatches.Exists(hatch =>
    {
        var corners = Drafting.Corners(hatch);
        var isBeside = corners.Min(Axis.PlaceOf) < piece.Right && piece.Left < corners.Max(Axis.PlaceOf);
        return isBeside && corners.Min(Axis.HeightOf) <= piece.LeftRadius + Near
            && corners.Max(Axis.HeightOf) >= -piece.LeftRadius - Near;
    });

    /// <summary>A line that lies on one side of the axis and runs along it, folded to the upper side.</summary>
    private sealed record Side(OutlinePiece Piece, bool IsUpper, bool IsCurve, bool IsHidden)
    {
        public static Side? Of(DrawnLine line, ViewAxis axis)
        {
            Point[] ends = [line.Points[0], line.Points[^1]];
            var left = ends.MinBy(axis.PlaceOf);
            var right = ends.MaxBy(axis.PlaceOf);
            var piece = new OutlinePiece(
                axis.PlaceOf(left), Math.Abs(axis.HeightOf(left)), axis.PlaceOf(right), Math.Abs(axis.HeightOf(right)), IsHole: false);
            if (piece.Length <= Near || piece.LeftRadius + piece.RightRadius <= 2 * Near)
                return null;
            var isUpper = line.Points.All(point => axis.HeightOf(point) >= -Near);
            var isLower = line.Points.All(point => axis.HeightOf(point) <= Near);
            return isUpper || isLower ? new Side(piece, isUpper, line.IsCurve, line.Role == LineRole.Hidden) : null;
        }

        /// <summary>Whether another line is its mirror image over some of its length.</summary>
        public bool Mirrors(Side other)
        {
            if (other.IsUpper == IsUpper || other.IsCurve != IsCurve)
                return false;
            var from = Math.Max(Piece.Left, other.Piece.Left);
            var to = Math.Min(Piece.Right, other.Piece.Right);
            return to - from > Near
                && Math.Abs(Piece.RadiusAt(from) - other.Piece.RadiusAt(from)) <= Near
                && Math.Abs(Piece.RadiusAt(to) - other.Piece.RadiusAt(to)) <= Near;
        }
    }
}
