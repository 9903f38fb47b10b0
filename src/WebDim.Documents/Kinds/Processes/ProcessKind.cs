using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Processes;

public sealed class ProcessKind : Kind<ProcessProblem>, IMeasurable
{
    public override string Name => "process";

    public override int Rank => 20;

    public override IReadOnlyList<string> ExampleNames => ["pinion-shaft", "pinion-shaft-as-printed", "coupled-chains", "bushing", "fork", "bracket", "housing-as-printed"];

    public override Problem NewProblem(Language language) => new ProcessProblem
    {
        Surfaces = ["1", "2"],
        Operations = [new Operation { Name = language["process.blank"], Blank = true }, new Operation { Name = "005" }],
    };

    public override Problem InLanguage(Problem example, Language language) => ExampleWording.Of((ProcessProblem)example, language);

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        solution is ProcessSolution solved ? MeasurableSizes.Of((ProcessProblem)problem, solved) : [];

    protected override Solution Run(ProcessProblem problem, SolveOptions options) => ProcessSolver.Solve(problem);

    protected override IEnumerable<Figure> Draw(ProcessProblem problem, Solution solution, Language language) =>
        ProcessFigures.Of(problem, solution, language).Concat(ChainDiagrams.Of(solution, language));

    protected override IEnumerable<Table> TabulateGiven(ProcessProblem problem) => ProcessTables.Given(problem);

    protected override IEnumerable<Table> TabulateResults(ProcessProblem problem, Solution solution) =>
        solution is ProcessSolution solved ? ProcessTables.Results(problem, solved) : [];

    protected override IEnumerable<Message> Conclude(ProcessProblem problem, Solution solution)
    {
        if (solution is not ProcessSolution { Status: not Status.Invalid } solved)
            yield break;
        var found = solved.Order.Sum(stage => stage.Decides.Count);
        yield return found == 0
            ? new Message("process.conclusion.checked", solved.Scheme.Chains.Count)
            : new Message("process.conclusion.solved", solved.Scheme.Chains.Count, found);
        var failing = solution.Findings.Where(finding => finding.Status == Status.Violated).SelectMany(finding => finding.Subjects).Distinct().ToList();
        yield return failing.Count > 0 ? new Message("process.conclusion.fails", failing)
            : solution.HasRequirement ? new Message("process.conclusion.holds")
            : new Message("process.conclusion.nothing-asked");
    }
}
