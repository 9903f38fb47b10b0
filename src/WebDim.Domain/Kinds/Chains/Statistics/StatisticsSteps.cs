using WebDim.Domain.Chains.Expressions;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Chains.Statistics;

/// <summary>The working of a chain's scatter: σ, Cp and Cpk, rejects, and a simulation. Each link scatters over the tolerance that counts.</summary>
internal static class StatisticsSteps
{
    private const decimal Million = 1_000_000;

    public static ChainStatistics Write(ChainSum sum, CancellationToken cancellation)
    {
        var (name, working) = (sum.Chain.Name, sum.Working);
        working.Begin(new Message("chain.section.statistics", name), name);
        var (law, centre) = LawOf(sum);
        Formula MeanOf(Link link) => link.Scatter.Mean == 0 ? sum.SizeOf(link)!.Mean : sum.SizeOf(link)!.Mean + ChainSum.OffsetOf(link, sum.Counted(link));
        var mean = sum.Write("statistics.mean", "μ", new Message("chain.step.mean", name), sum.Closed(MeanOf), name);
        var sigma = sum.Write("statistics.sigma", "σ", new Message("chain.step.sigma", name), sum.Root(sum.Counted) / 2, name, "sigma");
        List<(string, Value)> figures = [("mean", mean.Value), ("sigma", sigma.Value)];
        var (required, scatters) = (sum.Chain.Required, sigma.Value.AsNumber > 0);

        Step? Index(string id, string symbol, Func<Step, Formula> formula)
        {
            if (required is null || !scatters)
                return null;
            var step = new Step($"statistics.{id}", symbol, new Message($"chain.step.{id}"), formula(required)) { Unit = Unit.None, Role = "chain.role.capability", Within = 0.011m };
            figures.Add((id, step.Value));
            return working.Add(step);
        }

        var open = sum.Chain.Open;
        var cp = open == OpenSide.None ? Index("cp", "Cp", limits => CapabilityIndices.Cp(limits.Tolerance, sigma)) : null;
        var cpk = Index("cpk", "Cpk", limits => CapabilityIndices.Cpk(limits.Min, limits.Max, open, mean, sigma));
        working.Result(ChainValues.Statistics, MapValue.Of(figures));
        decimal? below = null, above = null;
        if (required is not null)
        {
            var (min, max) = LimitsOf(sum.Chain, centre);
            var outside = law.Outside(min, max, cancellation);
            below = open == OpenSide.Below ? 0 : WriteRejects(working, "below", outside.Below, required.Min);
            above = open == OpenSide.Above ? 0 : WriteRejects(working, "above", outside.Above, required.Max);
            working.Result(ChainValues.Rejects, MapValue.Of(("below", below.Value), ("above", above.Value)));
        }

        return new ChainStatistics(law, centre)
        {
            Mean = mean.Value.AsNumber,
            Sigma = sigma.Value.AsNumber,
            Cp = cp?.Value.AsNumber,
            Cpk = cpk?.Value.AsNumber,
            Below = below,
            Above = above,
        };
    }

    public static SimulationResult Simulate(ChainSum sum, SimulationPlan plan, SolveOptions options)
    {
        var (linear, middle) = LawOf(sum);
        ISampledLaw law = sum.Chain.Expression is { } expression ? LawOf(sum, expression, plan) : linear;
        var centre = law is FormulaLaw ? 0 : middle;
        var (min, max) = LimitsOf(sum.Chain, centre);
        var result = new Simulation(law, plan, min, max).Run((double)centre, options);
        if (law is FormulaLaw { Undefined: > 0 and var undefined })
            sum.Working.Report(Finding.Note("outside-domain", new Message("formula.undefined-samples", sum.Chain.Name, undefined, plan.Samples), sum.Chain.Name));

        static Value Number(double value) => Decimals.FromDouble(value);
        (string Name, Estimate Estimate)[] estimates = [("mean", result.Mean), ("sigma", result.Sigma), ("below", result.Below), ("above", result.Above)];
        var counts = new ListValue([.. result.Histogram.Shares.Select(share => Number(Math.Round(share * result.Samples)))]);
        sum.Working.Result(ChainValues.Simulation, MapValue.Of(
        [
            ("samples", (decimal)result.Samples),
            .. estimates.Select(entry => (entry.Name, Number(entry.Estimate.Value))),
            ("intervals", MapValue.Of(estimates.Select(entry => (entry.Name, (Value)new ListValue([Number(entry.Estimate.Low), Number(entry.Estimate.High)]))))),
            ("histogram", MapValue.Of(("from", Number(result.Histogram.From)), ("to", Number(result.Histogram.To)), ("counts", counts))),
        ]));
        return result;
    }

    /// <summary>The required limits, counted from <paramref name="centre"/>; infinite where there is none.</summary>
    private static (double Min, double Max) LimitsOf(Chain chain, decimal centre)
    {
        var limits = chain.Required?.Value.AsSize;
        return (
            limits is null || chain.Open == OpenSide.Below ? double.NegativeInfinity : (double)(limits.Value.Min - centre),
            limits is null || chain.Open == OpenSide.Above ? double.PositiveInfinity : (double)(limits.Value.Max - centre));
    }

    private static (Convolution Law, decimal Centre) LawOf(ChainSum sum) => (
        new Convolution(sum.Chain.Links.SelectMany(link => PartsOf(sum, link, link.Ratio / link.Count))),
        ChainSum.Evaluate(sum.Closed(link => sum.SizeOf(link)!.Mean)));

    private static FormulaLaw LawOf(ChainSum sum, Expression expression, SimulationPlan plan)
    {
        var variables = sum.Variables().Select(links => new ScatteredVariable(
            (double)links.Sum(link => link.Count * sum.SizeOf(link)!.Value.AsSize.Mean),
            new Convolution(links.SelectMany(link => PartsOf(sum, link, 1)))));
        return new FormulaLaw(expression, [.. variables], plan.Seed);
    }

    /// <param name="ratio">Of each of the link's parts.</param>
    private static IEnumerable<Contribution> PartsOf(ChainSum sum, Link link, decimal ratio) =>
        Enumerable.Repeat(new Contribution(link.Scatter, (double)(ratio * ChainSum.Evaluate(sum.Counted(link)))), link.Count);

    /// <summary>Returns the share, from 0 to 1.</summary>
    private static decimal WriteRejects(Working working, string side, double share, Formula limit)
    {
        var rounded = Decimals.FromDouble(share);
        var formula = Formula.Lookup(new Message($"chain.lookup.{side}"), _ => (rounded * Million).Rounded(1), limit);
        working.Add(new Step($"statistics.{side}", Symbol.None, new Message($"chain.step.{side}"), formula) { Unit = Unit.PartsPerMillion });
        return rounded;
    }
}
