using WebDim.Documents.Assemblies;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Chains;

public sealed partial class ChainKind : Kind<ChainProblem>, IMeasurable
{
    public override string Name => "chain";

    public override int Rank => 10;

    public override IReadOnlyList<string> ExampleNames { get; } =
    [
        "gearbox-gap", "unknown-link", "compensating-errors", "probabilistic-stack", "equal-grade", "equal-tolerance", "least-cost",
        "selective-assembly", "fitted-spacer", "planar-chain", "angular-chain", "squareness-chain", "thermal-gap", "linked-gaps",
        "bolted-bracket", "motor-in-inches", "clutch", "cone-seat",
    ];

    public override Problem NewProblem(Language language) => new ChainProblem
    {
        Closing = new ClosingLink { Name = "AΔ" },
        Links = [new ChainLink { Name = "A1", Size = language == Language.Russian ? "50+0,2" : "50+0.2", Ratio = 1 }, new ChainLink { Name = "A2", Size = "49h11", Ratio = -1 }],
    };

    public override Problem InLanguage(Problem example, Language language)
    {
        var chain = (ChainProblem)example;
        static string WithCommas(string size) => string.Join("...", size.Split("...").Select(part => part.Replace('.', ',')));
        static ClosingLink Closing(ClosingLink closing) => closing with { Size = closing.Size is { } size ? WithCommas(size) : null };
        static ChainLink Link(ChainLink link) => link with
        {
            Size = WithCommas(link.Size),
            Feature = link.Feature is { } feature ? WithCommas(feature) : null,
            Float = link.Float is { } play ? play with { Hole = WithCommas(play.Hole), Pin = WithCommas(play.Pin) } : null,
        };
        return language != Language.Russian ? chain : chain.WithLinks(Link) with
        {
            Closing = Closing(chain.Closing),
            Linked = chain.Linked.ConvertAll(linked => linked with { Closing = Closing(linked.Closing) }),
        };
    }

    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language) => [ChainScheme.DrawForTask((ChainProblem)problem, language)];

    public override IEnumerable<Table> TaskTables(Problem problem) => ChainGivenTables.Of((ChainProblem)problem, directions: false);

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        solution is ChainSolution solved ? MeasurableSizes.Of(solved) : [];

    protected override Solution Run(ChainProblem problem, SolveOptions options) => ChainSolver.Solve(problem, options);

    protected override IEnumerable<Figure> Draw(ChainProblem problem, Solution solution, Language language) =>
    [
        .. MechanismDrawing.Of(problem, solution, language) is { } mechanism ? [mechanism] : Array.Empty<Figure>(),
        .. ChainSectionFigure.Of(problem.Section, problem, solution, language),
        ChainScheme.Draw(problem, solution, language),
        .. problem.Linked.Select((_, i) => ChainScheme.DrawLinked(problem, i, solution, language)),
        .. solution is ChainSolution solved ? ChainCharts.Of(problem, solved, language) : [],
    ];

    protected override IEnumerable<Table> TabulateGiven(ChainProblem problem) => ChainGivenTables.Of(problem, directions: true);

    protected override IEnumerable<Table> TabulateResults(ChainProblem problem, Solution solution) =>
        solution is ChainSolution solved ? new ChainResultTables(problem, solved).All() : [];

    protected override IEnumerable<Message> Conclude(ChainProblem problem, Solution solution) => solution is ChainSolution solved ? ChainConclusions.Of(problem, solved) : [];
}
