using WebDim.Documents.Figures;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Plans.Routing;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Plans;

public sealed class PlanKind : Kind<PlanProblem>, IMeasurable
{
    public override string Name => "plan";

    public override int Rank => 19;

    public override IReadOnlyList<string> ExampleNames => ["gear-shaft", "forged-shaft", "forged-hub", "cast-bushing", "milled-slide"];

    /// <summary>The drawing, with its sizes; null while it has a fault.</summary>
    public static Figure? Drawing(Workpiece? part, Language language) =>
        part is null ? null : new Figure("part", new Message("plan.figure.part"), TurnedDrawing.Draw(part.Problem, language).Scene);

    /// <summary>The blank, and the chief figure of each analysis: a scheme, or the combined graph.</summary>
    public static IEnumerable<Figure> Schemes(PlanSolution solution, Language language)
    {
        if (solution is not { Status: not Status.Invalid, Part: { } part, Schemes: { } schemes, Solved: { } solved })
            yield break;
        yield return new OperationSketches(part.Problem, solution, language).Of(WorkpieceHistory.Blank);
        foreach (var (analysis, own) in schemes.Analyses.Zip(solved.Analyses))
        {
            var id = analysis.Name switch { PlanSolution.Lengths => "linear-scheme", PlanSolution.Axes => "eccentricities", _ => "radial-scheme" };
            var content = analysis.Content() is ProcessProblem scheme ? TurnedBody.Into(scheme, part.Problem, part) : analysis.Content()!;
            foreach (var figure in Of(content).Figures(content, own, language).Take(1))
                yield return figure with { Id = id, Title = new Message($"plan.figure.{id}") };
        }
    }

    /// <summary>The diagrams of the chains of the lengths, and of the diameters.</summary>
    internal static IEnumerable<Figure> Chains(PlanSolution solution, Language language) =>
        from analysis in (solution.Schemes?.Analyses ?? []).Zip(solution.Solved?.Analyses ?? [])
        let name = analysis.First.Name
        let id = name == PlanSolution.Lengths ? "length-chains" : "diameter-chains"
        from figure in ChainDiagrams.Of(analysis.Second, language, id, new Message($"routing.chains.{name}"))
        select figure;

    /// <summary>A pin turned from bar: the least that shows a datum, a shoulder and a ground diameter.</summary>
    public override Problem NewProblem(Language language) => InLanguage(DocumentReader.Read(Embedded.Bytes("Examples/new-plan.json")).Problem!, language);

    /// <summary>An example's operations are titled by the keys of their texts.</summary>
    public override Problem InLanguage(Problem example, Language language)
    {
        var plan = (PlanProblem)example;
        string? TitleOf(PlanOperation operation) => operation.Title is null ? null : language[$"plan.operation.{operation.Title}"];
        return plan with { Operations = plan.Operations.ConvertAll(operation => operation with { Title = TitleOf(operation) }) };
    }

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        solution is PlanSolution solved ? MeasurableSizes.Of(solved) : [];

    protected override Solution Run(PlanProblem problem, SolveOptions options) =>
        problem.ProposeRoute ? RouteProposer.Solve(problem) : PlanSolver.Solve(problem);

    protected override IEnumerable<Figure> Draw(PlanProblem problem, Solution solution, Language language)
    {
        if (problem.Faces.Count < 2)
            yield break;
        yield return new Figure("part", new Message("plan.figure.part"), DrawingSheet.Of(problem, language));
        if (solution is not PlanSolution { Status: not Status.Invalid } solved)
            yield break;
        var sketches = new OperationSketches(problem, solved, language);
        yield return sketches.Of(WorkpieceHistory.Blank);
        foreach (var figure in sketches.All().Concat(Schemes(solved, language).Skip(1)).Concat(Chains(solved, language)))
            yield return figure;
    }

    protected override IEnumerable<Table> TabulateGiven(PlanProblem problem) => PlanGivenTables.Of(problem);

    protected override IEnumerable<Table> TabulateResults(PlanProblem problem, Solution solution) =>
        solution is PlanSolution { Status: not Status.Invalid } solved ? PlanTables.Of(problem, solved) : [];

    protected override IEnumerable<Message> Conclude(PlanProblem problem, Solution solution)
    {
        if (solution is not PlanSolution { Status: not Status.Invalid } solved)
            yield break;
        var failing = PlanTables.Faulty(solved).ToList();
        var (cuts, raw) = (solved.Operations.Sum(operation => operation.Cuts.Count), PlanTables.BlankSizes(problem, solved).Count());
        yield return raw == 0 ? new Message("plan.conclusion.cuts", cuts) : new Message("plan.conclusion.found", cuts, raw);
        yield return failing.Count == 0 ? new Message("process.conclusion.holds") : new Message("process.conclusion.fails", failing);
    }
}
