using WebDim.Documents.Figures;
using WebDim.Documents.Figures.Pictures;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;

namespace WebDim.Documents.Processes.Drawing;

/// <summary>A horizontal strip of the scheme, in pixels.</summary>
public readonly record struct Band(double Top, double Bottom)
{
    public double Middle => (Top + Bottom) / 2;
}

/// <summary>Where a scheme's lines and rows lie. It is not to scale and reads no size, so nothing moves while figures are typed.</summary>
/// <remarks>From the top: design sizes, the part, allowances, the surfaces' numbers, and the operations from the last down to the blank.</remarks>
public sealed class SchemeLayout
{
    public const double StockWidth = 34;
    internal const double Lane = 23;
    internal const int LongestName = 14;

    /// <summary>Room for a size's label, which stands beside a dimension too short to carry it.</summary>
    private const double LabelRoom = 124;
    private const double EndRoom = 46;
    private const double LayerLane = 32;

    private readonly ProcessProblem problem;
    private readonly Dictionary<SchemeLink, double> levels = [];

    /// <param name="editing">Leaves room to draw in.</param>
    public SchemeLayout(ProcessProblem problem, ProcessScheme scheme, bool editing = false)
        : this(problem, scheme, editing, null)
    {
    }

    /// <param name="earlier">The layout before an edit, whose shape is taken over if the edit has not touched it.</param>
    internal SchemeLayout(ProcessProblem problem, ProcessScheme scheme, bool editing, SchemeLayout? earlier)
    {
        this.problem = problem;
        Scheme = scheme;
        Faces = Face.AllOf(problem, scheme);
        Lines = PlaceLines(scheme, Faces);
        Picture = SchemeShape.PictureOf(problem);
        Shape = earlier is not null && HasPartOf(earlier) ? earlier.Shape
            : Picture is null ? SchemeShape.Of(problem, scheme)
            : null;
        var slack = Math.Max(0, 640 - (Lines.Count > 0 ? Lines[^1] : 0)) / 2;
        Start = -EndRoom - (editing ? slack : 0);
        Right = (Lines.Count > 0 ? Lines[^1] : 0) - Start;
        Left = Start - problem.Operations.Select(operation => Scene.Measure(Drafting.Shortened(operation.Name, LongestName), new Lettering(13, Bold: true))).Append(40).Max();

        var design = scheme.ClosingLinks.Where(link => link.Kind == LinkKind.Design).OrderBy(Span).ToList();
        var designLanes = Pack(design, link => Span(link) < LabelRoom ? LabelRoom : 0);
        Design = new Band(0, (Math.Max(editing ? 2 : 0, Count(designLanes)) * Lane) + 12);
        foreach (var (link, lane) in design.Zip(designLanes))
            levels[link] = Design.Bottom - 12 - (lane * Lane);
        Part = new Band(Design.Bottom, Design.Bottom + (IsPartAbove ? 30 : Shape is null ? 104 : 156));

        var layers = scheme.ClosingLinks.Where(link => link.Kind != LinkKind.Design).ToList();
        var layerLanes = Pack(layers, _ => 0);
        Layers = new Band(Part.Bottom, Part.Bottom + (Count(layerLanes) * LayerLane) + 8);
        foreach (var (link, lane) in layers.Zip(layerLanes))
            levels[link] = Layers.Top + 22 + (lane * LayerLane);
        Numbers = new Band(Layers.Bottom, Layers.Bottom + 28);

        var cuts = scheme.Dimensions.ToLookup(dimension => dimension.Operation);
        var bands = new Band[problem.Operations.Count];
        Bottom = Numbers.Bottom;
        for (var i = bands.Length - 1; i >= 0; i--)
        {
            bands[i] = new Band(Bottom, Bottom + (Math.Max(1, cuts[i].Count()) * Lane) + 9);
            Bottom = bands[i].Bottom;
            foreach (var (lane, dimension) in cuts[i].Index())
                levels[dimension] = Bottom - 9 - (lane * Lane);
        }

        Operations = bands;
    }

    public ProcessScheme Scheme { get; }

    public IReadOnlyList<Face> Faces { get; }

    /// <summary>The x of each surface.</summary>
    public IReadOnlyList<double> Lines { get; }

    /// <summary>Where the operations' names start.</summary>
    public double Left { get; }

    /// <summary>Where those names end and the drawing starts.</summary>
    public double Start { get; }

    public double Right { get; }

    public double Bottom { get; }

    public Band Design { get; }

    public Band Part { get; }

    public Band Layers { get; }

    public Band Numbers { get; }

    /// <summary>In the problem's order, so the first is the lowest.</summary>
    public IReadOnlyList<Band> Operations { get; }

    internal Raster? Picture { get; }

    internal SchemeShape? Shape { get; }

    /// <summary>The part stands above the scheme, at a negative y, and <see cref="Part"/> holds only the stock.</summary>
    internal bool IsPartAbove => Picture is not null || Shape is { IsStretched: false };

    public double X(SchemeSurface surface) => Lines[surface.Index];

    public double Y(SchemeLink link) => levels[link];

    /// <summary>Whether a label too long for its link goes to the right of it.</summary>
    internal bool HasRoomRightOf(SchemeLink link) => X(link.Right) + LabelRoom <= Right;

    /// <summary>Whether all that the part's picture and shape are found from is the same in both.</summary>
    internal bool HasPartOf(SchemeLayout other)
    {
        var hasSameSource = ReferenceEquals(problem.Part, other.problem.Part)
            && ReferenceEquals(problem.Picture, other.problem.Picture);
        var hasSameSizes = problem.Part?.Shape is null || problem.Design.SequenceEqual(other.problem.Design);
        return hasSameSource && hasSameSizes && problem.Axis == other.problem.Axis
            && Scheme.Surfaces.Count == other.Scheme.Surfaces.Count && problem.Surfaces.SequenceEqual(other.problem.Surfaces);
    }

    private static int Count(List<int> lanes) => lanes.DefaultIfEmpty(-1).Max() + 1;

    private static double[] PlaceLines(ProcessScheme scheme, IReadOnlyList<Face> faces)
    {
        var faceOf = faces.SelectMany(face => face.States.Select(state => (state, face))).ToDictionary();
        var thin = scheme.Surfaces.Zip(scheme.Surfaces.Skip(1), (one, next) => ReferenceEquals(faceOf[one], faceOf[next])).ToList();
        var longestLayerName = scheme.ClosingLinks.Where(link => link.Kind != LinkKind.Design)
            .Select(link => Scene.Measure($"[{Drafting.Shortened(link.Name, LongestName)}]", SchemeLinks.LayerLettering)).DefaultIfEmpty().Max();
        var longestName = scheme.Surfaces.Select(surface => 2 * SchemeDrawing.NumberRadius(surface)).DefaultIfEmpty().Max();
        var stock = Math.Max(StockWidth, Math.Max(longestLayerName, longestName) + 4);
        var body = Math.Max(stock + 30, Math.Clamp((640 - (thin.Count(gap => gap) * stock)) / Math.Max(1, thin.Count(gap => !gap)), 76, 260));
        var lines = new double[scheme.Surfaces.Count];
        for (var i = 1; i < lines.Length; i++)
            lines[i] = lines[i - 1] + Math.Round(thin[i - 1] ? stock : body);
        return lines;
    }

    private double Span(SchemeLink link) => X(link.Right) - X(link.Left);

    /// <summary>Gives each link the first lane in which it overlaps no other.</summary>
    private List<int> Pack(List<SchemeLink> links, Func<SchemeLink, double> overhang)
    {
        List<List<(double Left, double Right)>> lanes = [];
        List<int> chosen = [];
        foreach (var link in links)
        {
            var (left, right) = (X(link.Left), X(link.Right));
            (left, right) = HasRoomRightOf(link) ? (left, right + overhang(link)) : (left - overhang(link), right);
            var lane = lanes.FindIndex(taken => taken.TrueForAll(other => other.Right <= left || other.Left >= right));
            if (lane < 0)
            {
                lane = lanes.Count;
                lanes.Add([]);
            }

            lanes[lane].Add((left, right));
            chosen.Add(lane);
        }

        return chosen;
    }
}
