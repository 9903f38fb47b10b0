using WebDim.Coursework.Tasks;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Routes;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Routes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Routes;

/// <summary>Throws requirements for one sort of surface until they leave a real choice between routes of several steps.</summary>
internal abstract class RouteTask(SurfaceForm surface) : BankTask
{
    public override string Id => $"route-{surface}".ToLowerInvariant();

    public override Message Title => new($"route.task.{surface}");

    public override Kind Kind => KindOf<RouteKind>();

    public override IEnumerable<Figure> Figures(Problem problem, Language language) =>
        RouteDrawings.Of((RouteProblem)problem, language) is { } drawing ? [drawing] : base.Figures(problem, language);

    protected sealed override (Problem Problem, Message Statement) Make(int number)
    {
        var (dice, table) = (new Dice((3L * number) + (int)surface), RouteTable.Of(surface));
        RouteProblem problem;
        do
        {
            var row = dice.Pick(table.Rows);
            var blank = new RouteProblem
            {
                Surface = surface,
                Blank = row.Blank,
                Material = row.Material,
                ExcessStock = row.Marks.Any(mark => mark.Starred) && dice.Chance(),
            };
            problem = Throw(blank, dice);
        }
        while (!IsWorthSetting(problem));
        return (problem, new Message("route.task.statement", RouteReference.Factors(table), new Message("route.rules")));
    }

    /// <summary>Gives the surface its sizes and requirements.</summary>
    protected abstract RouteProblem Throw(RouteProblem blank, Dice dice);

    private static bool IsWorthSetting(RouteProblem problem) =>
        RouteSolver.Solve(problem) is RouteSolution { Chosen.Passes.Count: >= 3, Trials: [.., var trial] }
        && trial.Candidates.DistinctBy(route => route.Labour).Count() > 1;
}

internal sealed class PlaneRouteTask() : RouteTask(SurfaceForm.Plane)
{
    protected override RouteProblem Throw(RouteProblem blank, Dice dice) => blank with
    {
        Extent = dice.Between(40m, 240m, 10m),
        Distance = dice.Between(20m, 200m, 5m),
        Revolution = dice.Chance(0.3),
        Require = new Requirements
        {
            Ra = dice.Pick(2.5m, 1.25m, 0.63m, 0.32m, 0.08m),
            Tolerance = dice.Pick(0.02m, 0.05m, 0.08m, 0.16m),
            Orientation = dice.Pick(0.02m, 0.03m, 0.05m, 0.1m),
            Flatness = dice.Pick(0.01m, 0.016m, 0.025m, 0.04m),
        },
    };
}

internal sealed class ShaftRouteTask() : RouteTask(SurfaceForm.Shaft)
{
    protected override RouteProblem Throw(RouteProblem blank, Dice dice) => blank with
    {
        Extent = dice.Between(50m, 400m, 10m),
        Diameter = dice.Between(20m, 100m, 5m),
        Require = new Requirements
        {
            Ra = dice.Pick(1.25m, 0.63m, 0.32m, 0.16m, 0.04m),
            Grade = dice.Between(5, 8),
            Cylindricity = dice.Pick(0.008m, 0.012m, 0.02m, 0.03m),
        },
    };
}

internal sealed class HoleRouteTask() : RouteTask(SurfaceForm.Hole)
{
    protected override RouteProblem Throw(RouteProblem blank, Dice dice) => blank with
    {
        Extent = dice.Between(30m, 160m, 5m),
        Diameter = dice.Pick(20m, 25m, 32m, 40m, 45m, 50m, 63m, 80m),
        Require = new Requirements
        {
            Ra = dice.Pick(1.25m, 0.63m, 0.32m),
            Grade = dice.Between(6, 8),
            Position = dice.Pick(0.1m, 0.16m, 0.25m, 0.4m),
            Orientation = dice.Pick(0.05m, 0.08m, 0.12m, 0.2m),
        },
    };
}
