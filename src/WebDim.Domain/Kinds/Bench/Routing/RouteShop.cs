using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Routing;

/// <summary>A batch on a route, as far as some operation.</summary>
/// <param name="Schemes">The same parts, measured along their length and across.</param>
/// <param name="Whole">The inspections of both, in the order of the operations. It holds no sizes.</param>
internal sealed record RouteBatch(IReadOnlyList<BatchRun> Schemes, BatchRun Whole);

/// <summary>Cuts a batch along a route, lengths and diameters together, to whatever sizes it is given.</summary>
internal sealed class RouteShop
{
    private readonly List<(ProcessScheme Scheme, MachineShop Shop)> shops;
    private readonly Dictionary<string, int> operations;

    /// <param name="route">Not an invalid one.</param>
    /// <param name="schemes">Its lengths and its diameters.</param>
    public RouteShop(PlanSolution route, IEnumerable<ProcessSolution> schemes, Batch batch)
    {
        Route = route;
        shops = [.. schemes.Select(solved => (solved.Scheme, new MachineShop(solved.Scheme, [], batch, solved.IsRadial)))];
        Dimensions = [.. shops.SelectMany(shop => shop.Scheme.Dimensions)];
        operations = route.Part!.Surfaces.SelectMany(surface => surface.States)
            .Where(state => state.Dimension.Length > 0)
            .ToDictionary(state => state.Dimension, state => state.Operation);
    }

    /// <summary>It holds the right sizes, so a page draws <see cref="CutTo"/> instead.</summary>
    public PlanSolution Route { get; }

    /// <summary>The lengths, and then the diameters. Every list of sizes is in this order.</summary>
    public IReadOnlyList<SchemeLink> Dimensions { get; }

    /// <summary>The place in the route of the operation after which a link can be inspected; −1 for the blank.</summary>
    public int OperationOf(Inspection inspection) => operations[inspection.Point.Cut.Name];

    /// <param name="upTo">The place of the last operation that is done.</param>
    public RouteBatch Run(IReadOnlyList<Size> sizes, int upTo = int.MaxValue)
    {
        var byDimension = Dimensions.Zip(sizes).ToDictionary();
        List<BatchRun> runs =
        [
            .. from line in shops
               let run = line.Shop.Run([.. line.Scheme.Dimensions.Select(dimension => byDimension[dimension])], Setup.Own)
               select run with { Inspections = [.. run.Inspections.Where(inspection => OperationOf(inspection) <= upTo)] },
        ];
        return new RouteBatch(runs, new BatchRun([], [.. runs.SelectMany(run => run.Inspections).OrderBy(OperationOf)], []));
    }

    /// <summary>What is worth a look after an operation: the links that it settles, and those that have spoiled parts.</summary>
    public BatchRun ToShow(RouteBatch batch, int operation) => batch.Whole with
    {
        Inspections = [.. batch.Whole.Inspections.Where(link => link.Rejected > 0 || OperationOf(link) == operation)],
    };

    /// <summary>
    /// The names of the sizes that no sketch of this part could show: not above zero, or over twice its greatest size.
    /// </summary>
    public IReadOnlyList<string> Undrawable(IReadOnlyList<Size> sizes)
    {
        var most = 2 * Route.Part!.Diameters.Select(diameter => diameter.Size.Max).Append(Route.Part.Length).Max();
        var wild = Dimensions.Zip(sizes).Where(line => line.Second.Min <= 0 || line.Second.Max > most);
        return [.. wild.Select(line => line.First.Name)];
    }

    /// <summary>The route with these sizes in place of the right ones, for its operation sketches.</summary>
    public PlanSolution CutTo(IReadOnlyList<Size> sizes)
    {
        var own = new Working();
        foreach (var (dimension, size) in Dimensions.Zip(sizes))
            own.Result(dimension.Name, size);
        Solution Resized(Solution analysis) =>
            analysis is ProcessSolution process ? new ProcessSolution(own, process.Scheme) : analysis;

        return new PlanSolution(new Working())
        {
            Part = Route.Part,
            Operations = Route.Operations,
            Schemes = Route.Schemes,
            Solved = new PartSolution(new Working(), [.. Route.Solved!.Analyses.Select(Resized)], Route.Solved.Eccentricities),
        };
    }
}
