using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Eccentricities;

public sealed class EccentricityKind : Kind<EccentricityProblem>, IMeasurable
{
    /// <summary>Beyond this, the operations' trees are seen in the combined graph alone.</summary>
    private const int MostTrees = 20;

    public override string Name => "eccentricity";

    public override int Rank => 22;

    public override IReadOnlyList<string> ExampleNames => ["shaft-eccentricities", "runout-in-two-settings"];

    public override Problem NewProblem(Language language) => new EccentricityProblem
    {
        Axes = [new SurfaceAxis { Name = "0.1" }, new SurfaceAxis { Name = "0.2" }, new SurfaceAxis { Name = "1.2" }],
        Operations = [new Setting { Name = "005", Setup = 0.1m }],
        Links = [new Eccentricity { Name = "e0.2", From = "0.1", To = "0.2", Value = 0.2m }],
    }.AddLink("0.1", "1.2", "005").AddAllowance("0.2", "1.2");

    /// <summary>Every graph shows the tree, which a task may ask for.</summary>
    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language) => Sketch((EccentricityProblem)problem, language);

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        MeasurableSizes.Of((EccentricityProblem)problem, solution);

    protected override Solution Run(EccentricityProblem problem, SolveOptions options) => EccentricitySolver.Solve(problem);

    protected override IEnumerable<Figure> Draw(EccentricityProblem problem, Solution solution, Language language)
    {
        if (problem.Axes.Count == 0 || problem.Axes.Count > Limits.Surfaces)
            yield break;
        var faulty = EccentricityGraphs.Faulty(solution);
        yield return new Figure("combined-graph", new Message("eccentricity.figure.combined"), EccentricityGraphs.Combined(problem, solution).Draw(faulty: faulty));
        foreach (var sketch in Sketch(problem, language).Concat(DrawingSheet.Figures(problem.Shape, null, problem.Title, language)))
            yield return sketch;
        foreach (var (index, operation) in EccentricityGraphs.MachiningOperations(problem).Take(MostTrees).Prepend(null).Index())
        {
            if (EccentricityGraphs.Of(problem, operation) is not { Edges.Count: > 0 } tree)
                continue;
            var title = operation is null ? new Message("eccentricity.figure.blank") : new Message("eccentricity.figure.operation", operation);
            yield return new Figure(operation is null ? "blank-tree" : $"operation-tree-{index}", title, tree.Draw(faulty: faulty));
        }
    }

    protected override IEnumerable<Table> TabulateGiven(EccentricityProblem problem) => EccentricityTables.Given(problem);

    protected override IEnumerable<Table> TabulateResults(EccentricityProblem problem, Solution solution) =>
        solution is EccentricitySolution { Status: not Status.Invalid } solved ? EccentricityTables.Results(problem, solved) : [];

    protected override IEnumerable<Message> Conclude(EccentricityProblem problem, Solution solution)
    {
        if (solution is not EccentricitySolution { Status: not Status.Invalid } solved)
            yield break;
        if (problem.Allowances.MaxBy(stock => solved.ValueOf(stock.Name)) is { } largest)
            yield return new Message("eccentricity.conclusion.stock", largest.Name, solved.ValueOf(largest.Name).GetValueOrDefault().Rounded(3));
        if (solution.Status == Status.Violated)
            yield return new Message("eccentricity.conclusion.fails", EccentricityGraphs.Faulty(solution).ToList());
        else if (problem.Runouts.Exists(runout => runout.Max is { IsBlank: false }))
            yield return new Message("eccentricity.conclusion.holds");
    }

    internal static IEnumerable<Figure> Sketch(EccentricityProblem problem, Language language) =>
        StateSketch.Draw(problem, language) is { } scene ? [new Figure("blank-sketch", new Message("eccentricity.figure.sketch"), scene)] : [];
}
