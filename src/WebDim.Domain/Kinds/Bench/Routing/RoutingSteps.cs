using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Routing;

/// <summary>
/// Find the lengths and diameters of any route, and run a batch through them: as they are, and with two deliberate faults.
/// </summary>
internal sealed class RoutingSteps
{
    /// <summary>
    /// The blank is off by this share of its stock's spread, and by the eccentricity, which spoils about a third of a batch.
    /// </summary>
    private const decimal ShiftShare = 0.4m;

    private const decimal RoundAmount = 0.1m;

    private readonly Working working = new();
    private readonly ProcessSolution lengths;
    private readonly ProcessSolution diameters;
    private readonly RouteShop shop;
    private readonly OrderedDictionary<SchemeLink, Step> sizes = [];

    private RoutingSteps(PlanSolution route, ProcessSolution lengths, ProcessSolution diameters, Batch batch)
    {
        this.lengths = lengths;
        this.diameters = diameters;
        shop = new RouteShop(route, [lengths, diameters], batch);
        foreach (var process in new[] { lengths, diameters })
        {
            foreach (var dimension in process.Scheme.Dimensions)
                sizes[dimension] = MachiningSteps.SizeOf(process, dimension);
        }
    }

    /// <summary>Null unless the route cuts both faces and diameters, and can be solved. It need not hold the drawing.</summary>
    public static RoutingSolution? Write(PlanSolution route, Batch batch)
    {
        if (route.Status == Status.Invalid || route.Layers.Count > 0)
            return null;
        var schemes = SchemesOf(route);
        var solved = PartSolver.Solve(schemes);
        if (solved.Status == Status.Invalid || solved.Analyses is not [ProcessSolution lengths, ProcessSolution diameters])
            return null;

        var steps = new RoutingSteps(route, lengths, diameters, batch);
        steps.Include(solved);
        List<BenchRun> runs = [steps.WriteOwn(), steps.WriteWidened(), .. steps.WriteShifted()];
        return new RoutingSolution(steps.working)
        {
            Schemes = schemes,
            Shop = steps.shop,
            Sizes = [.. steps.sizes.Values],
            Runs = runs,
        };
    }

    /// <summary>The route's eccentricities are given, so they are written into the stock that they feed.</summary>
    private static PartProblem SchemesOf(PlanSolution route)
    {
        Allowance Fed(string analysis, Allowance stock) =>
            route.Solved!.Eccentricities.TryGetValue(new LinkReference(analysis, stock.Name), out var found)
                ? stock with { Eccentricity = found }
                : stock;

        var schemes =
            from analysis in route.Schemes!.Analyses
            let process = analysis.Process
            where process is not null
            let fed = process.Allowances.ConvertAll(stock => Fed(analysis.Name, stock))
            select analysis with { Process = process with { Allowances = fed } };
        return new PartProblem { Analyses = [.. schemes] };
    }

    /// <summary>The schemes are drawn for the student, so their trees are not asked.</summary>
    private void Include(PartSolution solved)
    {
        foreach (var section in solved.Sections)
        {
            working.Begin(section.Title, section.Subjects);
            foreach (var step in section.Steps.Where(step => step.Role != ProcessRoles.Tree))
                working.Add(step);
        }
    }

    private BenchRun WriteOwn()
    {
        working.Begin(BenchRun.TitleOf(Setup.Own));
        var sheet = Sheet(Setup.Own, sizes);
        return new BenchRun(Setup.Own, new Message("bench.run.own"), sheet, [WriteScrap(Setup.Own, sheet)]);
    }

    /// <summary>
    /// The last cut of the longest chain of a length gets twice the tolerance that the drawing gives that length.
    /// </summary>
    private BenchRun WriteWidened()
    {
        static decimal Allowed(ProcessChain chain) => SizeParser.Parse(((DesignSize)chain.Closing.Source).Size).Value.Tolerance;

        var chain = lengths.Scheme.Chains.Where(chain => chain.Closing.Kind == LinkKind.Design)
            .OrderByDescending(chain => chain.Terms.Count).ThenBy(Allowed).First();
        var cut = chain.Terms.MaxBy(term => term.Dimension.Index).Dimension;
        var tolerance = (2 * Math.Max(Allowed(chain), sizes[cut].Value.AsSize.Tolerance)).CeilingTo(RoundAmount);
        Formula half = tolerance / 2;

        working.Begin(BenchRun.TitleOf(Setup.Widened));
        var spoiled = Spoil(Setup.Widened, cut, Formula.SizeOf(sizes[cut].Mean, half, -half));
        var name = chain.Closing.Name;
        var title = new Message("bench.step.limits", name, 2);
        var limits =
            working.Add(new Step("limits:2", $"[{name}]", title, SumOf(chain, spoiled)) { Role = BenchRoles.Prediction });
        var sheet = Sheet(Setup.Widened, spoiled);
        var description = new Message("bench.run.widened", cut.Name, tolerance);
        return new BenchRun(Setup.Widened, description, sheet, [limits, WriteScrap(Setup.Widened, sheet)]);
    }

    /// <summary>
    /// The blank's diameter that has least stock to spare is made with too little. There is no run if none is cut.
    /// </summary>
    private IEnumerable<BenchRun> WriteShifted()
    {
        decimal Spare(ProcessChain chain) =>
            diameters.SizeOf(chain.Closing.Name)!.Value.Min - ((Allowance)chain.Closing.Source).Min!.Parse().Value;

        var first = diameters.Scheme.Chains
            .Where(chain => chain.Closing.Kind == LinkKind.Allowance && chain.Terms.Any(term => term.Dimension.To.IsRaw))
            .MinBy(chain => Spare(chain).Rounded(3));
        if (first is null)
            return [];

        var (blank, sign) = first.Terms.First(term => term.Dimension.To.IsRaw);
        var name = first.Closing.Name;
        var stated = ((Allowance)first.Closing.Source).Eccentricity?.Parse().Value ?? 0;
        var spread = first.Terms.Sum(term => sizes[term.Dimension].Value.AsSize.Tolerance);
        var amount = ((ShiftShare * spread) + stated).CeilingTo(RoundAmount);

        working.Begin(BenchRun.TitleOf(Setup.Shifted));
        var size = sizes[blank];
        var spoiled =
            Spoil(Setup.Shifted, blank, Formula.SizeOf(size.Nominal + Formula.Scaled(-sign, amount), size.Upper, size.Lower));
        var eccentricity = new Step($"eccentricity:{name}", $"e({name})", new Message("process.step.eccentricity", name), stated);
        var bothSides = Formula.Sum(first.Terms.OrderByDescending(term => term.Sign)
            .Select(term => term.Sign > 0 ? spoiled[term.Dimension].Min : -spoiled[term.Dimension].Max));
        var title = new Message("bench.step.least-per-side", name, 3);
        var least = working.Add(new Step("limits:3", Symbol.Of(SizePart.Min, name), title, (bothSides / 2) - eccentricity)
        {
            Role = BenchRoles.Prediction,
            Within = 0.001m,
            Slips = () =>
            [
                new Slip("process.mistake.no-eccentricity", bothSides / 2),
                new Slip(Mistakes.RadiusForDiameter, bothSides - eccentricity),
            ],
        });
        var sheet = Sheet(Setup.Shifted, spoiled);
        var description = new Message(sign > 0 ? "bench.run.thinner" : "bench.run.wider", blank.Name, amount);
        return [new BenchRun(Setup.Shifted, description, sheet, [least, WriteScrap(Setup.Shifted, sheet)])];
    }

    private static Formula SumOf(ProcessChain chain, OrderedDictionary<SchemeLink, Step> cutTo) =>
        Formula.Sum(
            chain.Terms.OrderByDescending(term => term.Sign).Select(term => Formula.Scaled(term.Sign, cutTo[term.Dimension])));

    private static Step Sheet(Setup setup, OrderedDictionary<SchemeLink, Step> cutTo) =>
        Ledger.Of($"sheet:{setup}", new Message("bench.sheet", (int)setup + 1), [.. cutTo.Values]);

    /// <summary>The sizes with one of them replaced.</summary>
    private OrderedDictionary<SchemeLink, Step> Spoil(Setup setup, SchemeLink dimension, Formula size)
    {
        var number = (int)setup + 1;
        var step =
            new Step($"spoiled:{number}", dimension.Name + "′", new Message("bench.step.spoiled", dimension.Name, number), size);
        return new(sizes) { [dimension] = working.Add(step) };
    }

    private Step WriteScrap(Setup setup, Step sheet)
    {
        Value Scrap(IReadOnlyList<Value> values) =>
            (decimal)shop.Run(Ledger.Entries(values[0]).ConvertAll(size => size.AsSize)).Whole.Scrap;

        var number = (int)setup + 1;
        var formula = Formula.Lookup(new Message("bench.function.inspection"), Scrap, sheet);
        return working.Add(new Step($"scrap:{number}", "n", new Message("bench.step.scrap", number), formula)
        {
            Role = BenchRoles.Observation,
            Unit = Unit.None,
            Within = 0,
        });
    }
}
