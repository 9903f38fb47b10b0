using System.Collections.Concurrent;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain.Chains;
using WebDim.Domain.Chains.Statistics;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>What some readings come to. A figure is null where there are too few of them, or where they do not scatter.</summary>
/// <param name="Deviation">The sample's standard deviation, s.</param>
/// <param name="Cp">Also null for a size with one limit.</param>
public sealed record BatchFigures(
    int Count, decimal? Mean, decimal? Deviation, decimal? Cp, decimal? Cpk, int OutsideLimits, int OutsidePredicted);

/// <summary>
/// The whole class's readings of one size at one moment. It names nobody, and every page on a server shares it.
/// </summary>
public sealed class Pool
{
    /// <summary>With fewer readings, s and the indices are only a rough guide.</summary>
    public const int Enough = 30;

    /// <summary>Among fewer readings none can be said to stand out.</summary>
    public const int FewestForOutliers = 5;

    /// <summary>Tukey's fences stand this many interquartile ranges outside the quartiles.</summary>
    private const decimal FenceReach = 1.5m;

    private static readonly decimal[] MetricDivisions = [0.1m, 0.05m, 0.02m, 0.01m, 0.005m, 0.002m, 0.001m, 0.0001m, 0.00001m];
    private static readonly decimal[] InchDivisions = [0.001m, 0.0005m, 0.0001m, 0.00005m, 0.00001m];

    private readonly ConcurrentDictionary<Language, Lazy<Figure>> histograms = new();

    internal Pool(PartSize size, ReadingCounts readings)
    {
        Size = size;
        Readings = readings;
        Division = DivisionOf(readings, size.Unit);
        Fences = readings.Total < FewestForOutliers ? new Field(null, null) : FencesOf(readings, Division);
        All = FiguresOf(readings, size);
        WithoutOutliers = FiguresOf(readings.Within(Fences), size);
    }

    public PartSize Size { get; }

    /// <summary>A reading outside them is an outlier.</summary>
    public Field Fences { get; }

    /// <summary>With the outliers.</summary>
    public BatchFigures All { get; }

    public BatchFigures WithoutOutliers { get; }

    public int Outliers => All.Count - WithoutOutliers.Count;

    /// <summary>The decimal places worth showing in the mean and in s: two more than the instrument gives.</summary>
    public int Places => Math.Min(Division.Scale + 2, Language.Places + 1);

    internal ReadingCounts Readings { get; }

    /// <summary>The instrument's, as far as the readings tell.</summary>
    internal decimal Division { get; }

    public bool IsOutlier(decimal reading) => !Fences.Contains(reading);

    /// <summary>Drawn once for each language.</summary>
    public Figure Histogram(Language language) =>
        histograms.GetOrAdd(language, _ => new Lazy<Figure>(() => PoolHistogram.Draw(this, language))).Value;

    /// <summary>
    /// The coarsest that nine readings in ten are whole multiples of, so that one finer instrument does not decide it.
    /// </summary>
    private static decimal DivisionOf(ReadingCounts readings, SizeUnit unit)
    {
        var divisions = unit == SizeUnit.Inch ? InchDivisions : MetricDivisions;
        return divisions.FirstOrDefault(
            division => 10L * readings.CountOf(value => value % division == 0) >= 9L * readings.Total, divisions[^1]);
    }

    /// <summary>
    /// Where most readings are alike the quartiles meet, and the next line of the scale must not count as an outlier.
    /// </summary>
    private static Field FencesOf(ReadingCounts readings, decimal division)
    {
        var lower = readings.Quartile(1);
        var upper = readings.Quartile(3);
        var reach = FenceReach * Math.Max(upper - lower, division);
        return new Field(lower - reach, upper + reach);
    }

    private static BatchFigures FiguresOf(ReadingCounts readings, PartSize size)
    {
        var figures = new BatchFigures(
            readings.Total,
            readings.Mean,
            readings.Deviation,
            Cp: null,
            Cpk: null,
            readings.CountOf(value => !size.Limits.Contains(value)),
            readings.CountOf(value => !size.Predicted.Contains(value)));
        if (figures is not { Mean: { } mean, Deviation: > 0 and { } deviation })
            return figures;

        var (min, max) = size.Limits;
        var open = min is null ? OpenSide.Below : max is null ? OpenSide.Above : OpenSide.None;
        return figures with
        {
            Cp = max - min is { } tolerance ? ChainSum.Evaluate(CapabilityIndices.Cp(tolerance, deviation)) : null,
            Cpk = ChainSum.Evaluate(CapabilityIndices.Cpk(min ?? 0, max ?? 0, open, mean, deviation)),
        };
    }
}
