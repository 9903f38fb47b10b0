using WebDim.Documents.Bench.Adjusting;
using WebDim.Documents.Bench.Inspecting;
using WebDim.Documents.Bench.Machining;
using WebDim.Documents.Bench.Measuring;
using WebDim.Documents.Bench.Routing;
using WebDim.Documents.Bench.Runouts;
using WebDim.Documents.Bench.Sorting;
using WebDim.Documents.Compensators;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Plans;
using WebDim.Documents.Processes;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Bench.Measuring;
using WebDim.Domain.Bench.Routing;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench;

/// <summary>The virtual bench. Its results are what a student's own work gives, so the worked solution is drawn as one more student's.</summary>
public sealed class BenchKind : Kind<BenchProblem>
{
    public override string Name => "bench";

    public override int Rank => 200;

    public override bool IsTaskOnly => true;

    public override Problem NewProblem(Language language) => new BenchProblem { Seed = "" };

    public override IEnumerable<Figure> AnswerFigures(Solution solution, Func<Step, Value?> answers, Language language) => solution switch
    {
        MeasuringSolution lab when GapHistogram.Draw(lab, answers, language) is { } histogram => [histogram],
        AdjustingSolution lab when lab.IsDone(answers) => [ReachChart.Draw(lab, answers, language)],
        MachiningSolution lab => RunFigures.Summary(lab, answers, language),
        SortingSolution lab => SortingFigures.Summary(lab, answers, language),
        RunoutSolution lab => FinishingFigures.Summary(lab, answers, language),
        RoutingSolution lab => RouteFigures.Summary(lab, answers, language),
        _ => [],
    };

    public override IEnumerable<Table> AnswerTables(Solution solution, Func<Step, Value?> answers) => solution switch
    {
        MeasuringSolution lab => lab.IsAssembled(answers) ? [MeasuringTables.Journal(lab, answers), MeasuringTables.Comparison(lab, answers)] : [MeasuringTables.Journal(lab, answers)],
        AdjustingSolution lab when lab.KitOf(answers) is { } kit => [FittingLog.Table(lab, kit, answers)],
        MachiningSolution lab => RunTables.Summary(lab, answers),
        SortingSolution lab => SortingTables.Summary(lab, answers),
        RunoutSolution lab => FinishingTables.Summary(lab, answers),
        RoutingSolution lab => RouteFigures.Tables(lab, answers),
        _ => [],
    };

    public override bool IsLogged(Step step) => step.Role is BenchRoles.Pack or BenchRoles.Group or BenchRoles.Pair
        || step.Id.Split(':')[0] is "reading" or "bore" or "pin" or "turned";

    protected override Solution Run(BenchProblem problem, SolveOptions options) => BenchSolver.Solve(problem);

    protected override IEnumerable<Figure> Draw(BenchProblem problem, Solution solution, Language language) =>
    [
        .. problem switch
        {
            { Machining.Process: { } process } => Of(process).TaskFigures(process, language),
            { Inspecting: { } lab } => [ShaftDrawing.Draw(lab)],
            { Sorting: not null } => [SortingFigures.Parts()],
            { Runouts: { } lab } => [FinishingFigures.Settings(lab, language)],
            { Routing: { } plan } => [RouteFigures.Drawing(plan, language)],
            _ => [UnitSketch.Draw(withShims: problem.Adjusting is not null)],
        },
        .. AnswerFigures(solution, step => step.Value, language),
    ];

    protected override IEnumerable<Table> TabulateGiven(BenchProblem problem) => problem switch
    {
        { Measuring: { } lab } => [Parts(lab.Unit, null)],
        { Adjusting: { } lab } => [Parts(lab.Unit, lab.Required), CompensatorTables.Catalogue(lab.Strip, BenchKit.Thickest)],
        { Machining: { } lab } => ProcessTables.Given(lab.Process),
        { Inspecting: { } lab } => [ShaftDrawing.Requirements(lab)],
        { Sorting: { } lab } => [SortingTables.Given(lab)],
        { Runouts: { } lab } => FinishingTables.Given(lab),
        { Routing: { } plan } => PlanGivenTables.Of(plan).Take(1),
        _ => [],
    };

    protected override IEnumerable<Table> TabulateResults(BenchProblem problem, Solution solution) => AnswerTables(solution, step => step.Value);

    protected override IEnumerable<Message> Conclude(BenchProblem problem, Solution solution) => [];

    private static Table Parts(RollerUnit unit, string? required)
    {
        static object Shown(string typed, SizeForm form) => SizeParser.Parse(typed) is { Success: true } size ? new SizeValue(size.Value, form) : typed;

        List<TableRow> rows = [.. UnitChain.PartsOf(unit).Select(part => new TableRow([part.Link, part.Name, Shown(part.Size, SizeForm.Deviations)]) { Subject = part.Link })];
        if (required is not null)
            rows.Add(new TableRow([RollerUnit.Gap, new Message("bench.step.required"), Shown(required, SizeForm.Limits)]) { Subject = RollerUnit.Gap });
        return new Table("parts", new Message("bench.table.parts"), [new Message("bench.column.link"), new Message("bench.column.part"), new Message("bench.column.size")], rows);
    }
}
