using WebDim.Documents.Assemblies;
using WebDim.Documents.Chains;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Compensators;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Compensators;

public sealed class CompensatorKind : Kind<CompensatorProblem>
{
    /// <summary>The regulation diagram's id among the figures.</summary>
    public const string Diagram = "regulation";

    public override string Name => "compensator";

    public override int Rank => 15;

    public override IReadOnlyList<string> ExampleNames => ["doubling-shims", "equal-shims", "best-kit", "kit-with-a-gap", "classic-shims", "shim-range"];

    public override Problem NewProblem(Language language) => new CompensatorProblem
    {
        Method = CompensatorMethod.Best,
        Closing = new ClosingLink { Name = "N", Size = language.Size(Size.FromLimits(0.1m, 0.35m), SizeForm.Limits) },
        Links = [new ChainLink { Name = "A1", Size = "80H12", Ratio = 1 }, new ChainLink { Name = "A2", Size = "79h12", Ratio = -1 }],
        Compensator = new Compensator { Name = "K", Ratio = -1 },
    };

    /// <summary>A nomogram's reading line and the regulation diagram are answers, so a task has only the scheme.</summary>
    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language) => [Scheme((CompensatorProblem)problem, language)];

    public override IEnumerable<Figure> AnswerFigures(Solution solution, Func<Step, Value?> answers, Language language) =>
        solution is CompensatorSolution solved && OwnRegulation.Of(solved, answers, language) is { } diagram ? [diagram] : [];

    protected override Solution Run(CompensatorProblem problem, SolveOptions options) => CompensatorSolver.Solve(problem, options);

    protected override IEnumerable<Figure> Draw(CompensatorProblem problem, Solution solution, Language language)
    {
        var solved = solution as CompensatorSolution;
        if (solved is { Kit: { } kit, Check: { } check })
            yield return new Figure(Diagram, new Message("compensator.figure.regulation"), RegulationDiagram.Draw(problem.Closing.Name, solved.Regulation, kit, check, language));
        foreach (var section in ChainSectionFigure.Of(problem, solution, language))
            yield return section;
        yield return Scheme(problem, language);
        if (solved?.Duty is not { } duty || problem.Method == CompensatorMethod.Best)
            yield break;

        var nomograms = new Nomograms(duty, language);
        if (problem.Method == CompensatorMethod.Doubling)
        {
            yield return nomograms.Steps();
            yield return nomograms.Thickness(solved.Values.GetValueOrDefault("steps")?.AsNumber);
        }
        else
        {
            yield return nomograms.Sizes();
        }
    }

    protected override IEnumerable<Table> TabulateGiven(CompensatorProblem problem) => [CompensatorTables.Links(problem), CompensatorTables.Method(problem)];

    protected override IEnumerable<Table> TabulateResults(CompensatorProblem problem, Solution solution)
    {
        if (solution is not CompensatorSolution { Kit: { } kit, Check: { } check } solved)
            yield break;
        if (kit.Spacer is not null || kit.Shims.Count > 0)
            yield return CompensatorTables.Kit(kit);
        yield return CompensatorTables.Fitter(problem.Closing.Name, solved.Regulation, kit, check);
    }

    protected override IEnumerable<Message> Conclude(CompensatorProblem problem, Solution solution)
    {
        if (solution is not CompensatorSolution { Regulation: var regulation } solved)
            yield break;
        var (before, name) = (regulation.Before, problem.Compensator.Name);
        yield return regulation.Lower < regulation.Upper
            ? new Message("compensator.conclusion.range", problem.Closing.Name, before.Min, before.Max, name, regulation.Lower, regulation.Upper)
            : new Message("compensator.conclusion.needless", problem.Closing.Name, before.Tolerance, regulation.Required.Tolerance);
        if (problem.Method == CompensatorMethod.Range && regulation.Lower < regulation.Upper)
            yield return new Message("compensator.conclusion.steps", solved.Values["steps"].AsNumber);
        if (solved is not { Kit: { } kit, Check: { Holds: true } check })
            yield break;
        if (kit.Spacer is { } spacer)
            yield return new Message("compensator.conclusion.spacer", spacer);
        if (kit.Shims.Count > 0)
            yield return new Message("compensator.conclusion.kit", kit.Shims.Count, CompensatorTables.Pack(kit with { Spacer = null }, Enumerable.Range(0, kit.Shims.Count)), check.Stages.Count);
    }

    private static Figure Scheme(CompensatorProblem problem, Language language)
    {
        var compensator = new ChainLink { Name = problem.Compensator.Name, Size = ChainLink.Unknown, Ratio = problem.Compensator.Ratio };
        return ChainScheme.Draw(problem.AsChain() with { Links = problem.Links.Add(compensator) }, Solution.Of(), language);
    }
}
