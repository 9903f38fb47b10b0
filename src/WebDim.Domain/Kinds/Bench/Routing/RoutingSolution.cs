using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Routing;

/// <summary>
/// The lab of machining on the student's own route: the working of its lengths and diameters, and runs of a batch.
/// </summary>
internal sealed class RoutingSolution(Working working) : Solution(working)
{
    /// <summary>The lengths and the diameters, with each stock's eccentricity written in.</summary>
    public required PartProblem Schemes { get; init; }

    public required RouteShop Shop { get; init; }

    /// <summary>In the order of <see cref="RouteShop.Dimensions"/>.</summary>
    public required IReadOnlyList<Step> Sizes { get; init; }

    public required IReadOnlyList<BenchRun> Runs { get; init; }

    public override IReadOnlyList<Step> RestsOn(Step step) => step.Role == BenchRoles.Observation ? Sizes : [];

    /// <summary>The sizes that a run is cut to, from a student's own; null until those are all there.</summary>
    public IReadOnlyList<Size>? SizesOf(BenchRun run, Func<Step, Value?> known) =>
        Sizes.All(size => known(size) is not null) ? Ledger.Entries(known(run.Sheet)!).ConvertAll(size => size.AsSize) : null;

    /// <summary>The drawing that the route is written for.</summary>
    public PlanProblem Plan => Shop.Route.Part!.Problem;
}
