using WebDim.Documents.Figures;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Plans.Routing;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Plans;

/// <summary>
/// The sketch of each operation of a solved plan: the workpiece as the operation leaves it, the cut surfaces in bold, the stock
/// that came off,
/// the signs of its holding and the sizes that it holds. All are to one scale, so that they can be stepped through.
/// </summary>
internal sealed class OperationSketches
{
    private const double Width = 500;
    private const double Height = 260;

    /// <summary>Stock is drawn at least this thick, in pixels, or a finishing cut's would hide under its bold line.</summary>
    private const double ThinnestStock = 5.5;

    /// <summary>Ends the name of a centre hole that the drawing does not have.</summary>
    private const char Added = '⌖';

    private static readonly Fill Stock = new(Ink.Orange, 0.38);

    private readonly PlanProblem problem;
    private readonly PlanSolution solution;
    private readonly Workpiece part;
    private readonly Language language;
    private readonly WorkpieceHistory history;

    /// <summary>The blank is the largest workpiece, so its scale serves them all.</summary>
    private readonly PartLayout blank;

    /// <param name="solution">Not an invalid one.</param>
    public OperationSketches(PlanProblem problem, PlanSolution solution, Language language)
    {
        this.problem = WithCentreHoles(problem, solution);
        this.solution = solution;
        this.language = language;
        part = solution.Part!;
        history = new WorkpieceHistory(this.problem, solution);
        var raw = history.After(WorkpieceHistory.Blank);
        var fitted = new TurnedOptions
        {
            Width = Width,
            Height = Height,
            Places = raw.Places,
            Diameters = raw.Diameters,
            Sizes = [],
            Marks = false,
        };
        blank = TurnedDrawing.Draw(problem, language, fitted with { Without = raw.Without }).Layout;
    }

    public IEnumerable<Figure> All() => solution.Operations.Select(operation => Of(operation.Index));

    /// <param name="index">An operation's place in the route, or <see cref="WorkpieceHistory.Blank"/>.</param>
    public Figure Of(int index)
    {
        if (index == WorkpieceHistory.Blank)
            return new Figure("blank", new Message("plan.figure.blank"), DrawBlank());
        var operation = solution.Operations[index];
        var title = new Message("routing.sketch", operation.Source.Name, OperationWords.Title(problem, operation.Source));
        return new Figure($"operation-{index + 1}", title, Draw(operation));
    }

    /// <summary>
    /// The same figure with a margin that is the same for every operation, so that the workpiece stands still on a page.
    /// </summary>
    public Figure Framed(int index)
    {
        var figure = Of(index);
        var body = blank.Body;
        var aside = body.Width < Width / 2 ? 125 : 70;
        figure.Scene.Rectangle(new Box(body.Left - aside, body.Top - 55, body.Right + aside, body.Bottom + 110), null);
        return figure;
    }

    /// <summary>A route that drills centres has them in its sketches, whether or not the drawing shows them.</summary>
    private static PlanProblem WithCentreHoles(PlanProblem problem, PlanSolution solution)
    {
        if (problem.CentreHoles.Count > 0 || !solution.Operations.Any(operation => operation.Source.Centring))
            return problem;
        var part = solution.Part!;
        var pilot = part.Diameters.Min(diameter => diameter.Size.Nominal) switch { < 12 => 1.6m, < 24 => 2.5m, _ => 4m };
        PartSurface[] ends = [part.Faces[0], part.Faces[^1]];
        var holes = ends.Select(end => new CentreHole { Name = end.Name + Added, Face = end.Name, Diameter = pilot });
        return problem with { CentreHoles = [.. holes] };
    }

    private Scene DrawBlank()
    {
        var raw = PlanTables.BlankSizes(problem, solution)
            .DistinctBy(state => state.Surface.IsFace ? state.Dimension : $"{state.Surface.Sort}{solution.SizeOf(state)}");
        return Workpiece(WorkpieceHistory.Blank, Unmarked((_, _) => new SurfaceMarks()), raw, []).Scene;
    }

    private Scene Draw(PlannedOperation operation)
    {
        var index = operation.Index;
        var cuts = operation.Cuts.Where(cut => WorkpieceHistory.StateOf(cut.Surface, index) == cut).ToList();
        bool HasDatum(SurfaceState cut) => cut.Datum is not { } datum || WorkpieceHistory.StateOf(datum.Surface, index) == datum;
        var drawnCentres = problem.CentreHoles.Where(hole => hole.Name.EndsWith(Added)).Select(hole => hole.Name);

        // A drill also opens the wider steps that are bored later.
        var opened =
            part.Diameters.Where(hole => history.DiameterOf(hole, index) > history.DiameterOf(hole, index - 1) && hole.IsSolid);
        var worked = cuts.Select(cut => cut.Surface).Union(opened).ToList();
        var bold = worked.Select(surface => surface.Name).Concat(history.DetailsOf(index).Except(drawnCentres));
        var marked = Unmarked((surface, marks) => MarksOf(operation, surface, marks)) with
        {
            Chamfers = problem.Chamfers.ConvertAll(chamfer =>
                chamfer with { Size = Prescribed(index, chamfer.Name)?.ToString() ?? chamfer.Size }),
        };
        var drawing = Workpiece(index, marked, cuts.Where(HasDatum), bold);

        var scene = new Scene { PartScale = drawing.Scene.PartScale };
        foreach (var surface in worked)
            DrawStock(scene, drawing.Layout, surface, index);
        foreach (var shape in drawing.Scene.Shapes)
            scene.Add(shape);
        foreach (var cut in cuts.Where(cut => !HasDatum(cut)))
            DrawFromRemovedDatum(scene, drawing, cut);
        new HoldingSigns(scene, drawing, part, language).Draw(operation.Source);
        return scene;
    }

    private PartDrawing Workpiece(int index, PlanProblem marked, IEnumerable<SurfaceState> sized, IEnumerable<string> bold)
    {
        var state = history.After(index);
        var sizes = sized.Where(cut => cut.Dimension.Length > 0).Select(cut => cut.Datum is { } datum
            ? new DrawnSize(cut.Dimension, datum.Surface.Name, cut.Surface.Name, Lettered(cut))
            : new DrawnSize("", cut.Surface.Name, null, Lettered(cut)));
        return TurnedDrawing.Draw(marked, language, new TurnedOptions
        {
            Scale = blank.Scale,
            Places = state.Places,
            Diameters = state.Diameters,
            Without = state.Without,
            Bold = bold.ToHashSet(),
            Faulty = PlanTables.Faulty(solution).Where(name => part.Named(name) is null).ToHashSet(),
            Sizes = [.. sizes],
        });
    }

    /// <summary>
    /// A size in figures, as a machinist reads it. Only a finished diameter keeps its class, which names its gauge.
    /// </summary>
    private Size? Lettered(SurfaceState cut) => solution.SizeOf(cut) is { } size && (cut.Surface.IsFace || !cut.IsLast)
        ? size with { Class = null }
        : solution.SizeOf(cut);

    /// <summary>
    /// The drawing without its runouts, and with only the marks that <paramref name="kept"/> leaves to a surface or, for null, to
    /// the part.
    /// </summary>
    private PlanProblem Unmarked(Func<PartSurface?, SurfaceMarks, SurfaceMarks> kept) => problem with
    {
        Runouts = [],
        Marks = kept(null, problem.Marks),
        Faces = [.. problem.Faces.Select((face, row) => face with { Marks = kept(part.Faces[row], face.Marks) })],
        Diameters =
            [.. problem.Diameters.Select((diameter, row) => diameter with { Marks = kept(part.Diameters[row], diameter.Marks) })],
    };

    /// <summary>
    /// An operation answers for the roughness of the surfaces that it finishes, and for the treatment that it gives.
    /// </summary>
    private SurfaceMarks MarksOf(PlannedOperation operation, PartSurface? surface, SurfaceMarks marks) => new()
    {
        Ra = operation.Cuts.Any(cut => cut.Surface == surface && cut.IsLast) ? marks.Ra : null,
        Hardness = operation.Source.Hardening ? marks.Hardness : null,
        Coat = operation.Source.Coating ? marks.Coat : null,
        Coating = operation.Source.Coating ? marks.Coating : null,
        CaseDepth = CaseOf(operation, surface, marks),
    };

    /// <summary>The depth to carburise to, which is the drawing's and what is ground off afterwards.</summary>
    private string? CaseOf(PlannedOperation operation, PartSurface? surface, SurfaceMarks marks)
    {
        var layers = solution.Layers.Where(layer => !layer.IsCoat && layer.Operation == operation.Index).ToList();
        var deeper = layers.Find(layer => layer.Surface == surface) is { } own
            ? Prescribed(operation.Index, own.DesignName)
            : null;
        return layers.Count == 0 ? null : deeper?.ToString() ?? marks.CaseDepth;
    }

    /// <summary>
    /// The size that an operation gives a chamfer or a layer, where later cuts make it differ from the drawing's.
    /// </summary>
    private Size? Prescribed(int operation, string name) => solution.Prescriptions
        .FirstOrDefault(given => given.Operation == operation && given.Name == name
            && given.Given.Mean != given.Drawn.Mean)?.Given;

    private void DrawStock(Scene scene, PartLayout layout, PartSurface surface, int index)
    {
        if (surface.IsFace && WorkpieceHistory.StateOf(surface, index - 1) is null)
            return;
        var depth = surface.IsFace
            ? history.PlaceOf(surface, index) - history.PlaceOf(surface, index - 1)
            : (history.DiameterOf(surface, index) - history.DiameterOf(surface, index - 1)) / 2;
        var thickness = Math.Max(ThinnestStock, (double)Math.Abs(depth) * blank.Scale);
        foreach (var edge in layout.Edges[surface.Name])
        {
            scene.Polygon(
                [edge.From, edge.To, edge.To + (edge.Outward * thickness), edge.From + (edge.Outward * thickness)],
                null,
                Stock);
        }
    }

    /// <summary>A size whose datum the same operation then cuts away runs to where that datum was.</summary>
    private void DrawFromRemovedDatum(Scene scene, PartDrawing drawing, SurfaceState cut)
    {
        if (Lettered(cut) is not { } size)
            return;
        var foot = drawing.Layout.Body.Bottom;
        var from = new Point(drawing.Layout.ToScene(history.PlaceOf(cut.Datum!), 0).X, foot);
        var to = new Point(drawing.Layout.ToScene(history.PlaceOf(cut), 0).X, foot);
        var caption = Caption.Of(size, language, $"{cut.Dimension} = ");
        var level = Math.Max(drawing.Space.Extent.Bottom, foot + 7) + 29;
        scene.Group(cut.Dimension, group => drawing.Space.Take(Dimensioning.Horizontal(group, from, to, level, caption)));
    }
}
