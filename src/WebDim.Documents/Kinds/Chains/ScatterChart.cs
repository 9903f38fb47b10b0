using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Chains.Statistics;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Chains;

/// <summary>The closing link's law as a curve and its simulation as a histogram, against the required limits.</summary>
public static class ScatterChart
{
    private const int CurvePoints = 120;

    /// <summary>Null where nothing scatters.</summary>
    public static Figure? Draw(ChainProblem problem, ChainSolution solution, Language language)
    {
        var (exact, run) = (solution.Statistics, solution.Simulation);
        var (mean, sigma) = exact is not null ? ((double)exact.Mean, (double)exact.Sigma) : (run?.Mean.Value ?? 0, run?.Sigma.Value ?? 0);
        if (sigma <= Math.Abs(mean) * 1e-12)
            return null;

        // A limit farther off would squeeze the curve into a line.
        var open = solution.Closing.Open;
        double[] required = solution.Closing.Required is not { } size ? []
            : [open == OpenSide.Below ? double.NegativeInfinity : (double)size.Min,
                open == OpenSide.Above ? double.PositiveInfinity : (double)size.Max];
        double[] limits = [.. required.Where(limit => Math.Abs(limit - mean) < 12 * sigma)];
        double[] ends = [mean - (4.5 * sigma), mean + (4.5 * sigma), .. limits];
        var (from, to) = (ends.Min() - (0.3 * sigma), ends.Max() + (0.3 * sigma));
        var curve = exact?.Shape(from, to, CurvePoints);
        var plot = new ScatterPlot(from, to, new[] { curve, run?.Histogram }.OfType<Histogram>());
        bool IsOutside(double x) => required is [var min, var max] && (x < min || x > max);
        if (run is not null)
            plot.Bars(run.Histogram, middle => IsOutside(middle) ? Ink.Bad : Ink.Blue);
        if (curve is not null)
            plot.Curve(curve, isFilled: run is null);

        var scene = plot.Scene;
        var shown = new ChainQuantities(problem, solution);
        string Print(double x) => shown.Text(Decimals.FromDouble(x), language);
        scene.Line(plot.Foot(from), plot.Foot(to), new Pen(Ink.Muted));
        foreach (var (x, caption) in new[] { (mean - (3 * sigma), "μ − 3σ"), (mean, "μ"), (mean + (3 * sigma), "μ + 3σ") })
        {
            scene.Line(plot.Foot(x), plot.Foot(x) + (0, 5), new Pen(Ink.Muted));
            scene.Text(plot.Foot(x) + (0, 18), Print(x), new Lettering(12));
            scene.Text(plot.Foot(x) + (0, 33), caption, new Lettering(12, Ink.Muted));
        }

        foreach (var limit in limits)
            plot.Limit(limit, Print(limit), isLower: limit == required[0]);

        return new Figure("scatter", new Message(
            run is null ? "chain.figure.scatter" : "chain.figure.simulated", solution.Closing.Name, shown.Unit), scene);
    }
}
