using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Sketching;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Parts;

/// <summary>Each analysis is drawn and tabulated by its own kind, under its name.</summary>
public sealed class PartKind : Kind<PartProblem>, IMeasurable
{
    public override string Name => "part";

    public override int Rank => 24;

    public override IReadOnlyList<string> ExampleNames => ["housing", "shaft-diameters"];

    /// <summary>What a new radial analysis starts from.</summary>
    public static ProcessProblem NewDiameters(Language language) => NewProjection(language) with { Axis = ProcessAxis.Radial, Surfaces = ["0", "1"] };

    public static ProcessProblem NewProjection(Language language) => (ProcessProblem)Of(new ProcessProblem()).NewProblem(language);

    /// <summary>The solution of one analysis; for a part that was not solved at all, an empty one.</summary>
    public static Solution SolutionOf(Solution part, int row) => (part as PartSolution)?.Analyses.ElementAtOrDefault(row) ?? Solution.Of(part.Findings);

    /// <summary>The sizes that each solved process comes to.</summary>
    public static IEnumerable<Table> Summaries(PartProblem problem, Solution solution) => Each<Table>(
        problem,
        (_, content, row) => (content, SolutionOf(solution, row)) is (ProcessProblem process, ProcessSolution { Status: not Status.Invalid } solved) ? [ProcessTables.Sizes(process, solved)] : [],
        Named);

    public override Problem NewProblem(Language language) =>
        new PartProblem().Add("X", NewProjection(language)).Add("Y", NewProjection(language)).Add(language["part.name.diameters"], NewDiameters(language));

    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language) =>
        Each((PartProblem)problem, (kind, content, _) => kind.TaskFigures(content, language), Named);

    public override IEnumerable<Table> TaskTables(Problem problem) =>
        Each((PartProblem)problem, (kind, content, _) => kind.TaskTables(content), Named).Concat(Feeds((PartProblem)problem, null));

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        Each((PartProblem)problem,
            (kind, content, row) => ((IMeasurable)kind).SizesToMeasure(content, SolutionOf(solution, row)), Named);

    protected override Solution Run(PartProblem problem, SolveOptions options) => PartSolver.Solve(problem);

    protected override IEnumerable<Figure> Draw(PartProblem problem, Solution solution, Language language) =>
        Each(problem, (kind, content, row) => kind.Figures(content, SolutionOf(solution, row), language).Where(IsOwn(problem, row)), Named)
            .Concat(DrawingSheet.Figures(problem.Shape, problem.Sketch, problem.Title, language));

    protected override IEnumerable<Table> TabulateGiven(PartProblem problem) => Each(problem, (kind, content, _) => kind.GivenTables(content), Named).Concat(Feeds(problem, null));

    protected override IEnumerable<Table> TabulateResults(PartProblem problem, Solution solution) =>
        Each(problem, (kind, content, row) => kind.ResultTables(content, SolutionOf(solution, row)), Named).Concat(solution is PartSolution solved ? Feeds(problem, solved) : []);

    protected override IEnumerable<Message> Conclude(PartProblem problem, Solution solution) =>
        Each(problem, (kind, content, row) => kind.Conclusions(content, SolutionOf(solution, row)), (message, name, _) => Within(name, message));

    private static IEnumerable<T> Each<T>(PartProblem problem, Func<Kind, Problem, int, IEnumerable<T>> items, Func<T, string, int, T> named) =>
        from analysis in problem.Analyses.Take(PartSolver.MostAnalyses).Index()
        let content = problem.Shown(analysis.Item)
        where content is not null
        from item in items(Of(content), content, analysis.Index)
        select named(item, analysis.Item.Name, analysis.Index + 1);

    /// <summary>The sheet of the part's shape is given once, and not with each analysis that borrows the shape.</summary>
    private static Func<Figure, bool> IsOwn(PartProblem problem, int row) =>
        figure => figure.Id != DrawingSheet.Id || ReferenceEquals(problem.Shown(problem.Analyses[row]), problem.Analyses[row].Content());

    private static Figure Named(Figure figure, string name, int number) => figure with { Id = $"{figure.Id}-{number}", Title = Within(name, figure.Title) };

    private static Table Named(Table table, string name, int number) => table with { Id = $"{table.Id}-{number}", Title = Within(name, table.Title) };

    private static MeasurableSize Named(MeasurableSize size, string name, int number) =>
        size with { Name = $"{name}: {size.Name}", FigureSuffix = $"-{number}" };

    private static Message Within(string name, Message message) => new("input.within", name, message);

    /// <summary>Where each allowance takes its eccentricity from; with a solution, what that comes to.</summary>
    private static IEnumerable<Table> Feeds(PartProblem problem, PartSolution? solution)
    {
        static Message Shown(LinkReference reference) => new("part.reference", reference.Analysis, reference.Link);
        TableRow Row(Feed feed)
        {
            List<object?> cells = [Shown(feed.To), new Message("part.sources", feed.From.ConvertAll(Shown))];
            if (solution is not null)
                cells.Add(solution.Eccentricities.TryGetValue(feed.To, out var found) ? found : null);
            return new TableRow(cells) { Subject = feed.To.Link };
        }

        List<Message> columns = [new("part.column.allowance"), new("part.column.sources"), new("part.column.eccentricity")];
        if (problem.Feeds.Count > 0)
            yield return new Table(solution is null ? "feeds" : "eccentricities", new Message("part.table.feeds"), solution is null ? columns[..2] : columns, problem.Feeds.ConvertAll(Row));
    }
}
