using WebDim.Documents.Bench;
using WebDim.Documents.Chains;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Chains.Statistics;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>
/// A pool's bars between its limits, with the predicted field above them and a flag on each bar that holds an outlier.
/// </summary>
internal sealed class PoolHistogram
{
    private const double Width = 300;
    private const int MostBars = 16;

    /// <summary>
    /// The height of the predicted field's arrow: above the highest bar, its count, its flag and the limits' captions.
    /// </summary>
    private const double FieldLevel = -ScatterPlot.Height - 54;

    private readonly Pool pool;
    private readonly Language language;
    private readonly decimal barWidth;
    private readonly Ruler across;
    private readonly int[] counts;
    private readonly Histogram histogram;
    private readonly ScatterPlot plot;

    private PoolHistogram(Pool pool, Language language)
    {
        this.pool = pool;
        this.language = language;
        var (least, most) = Stretch(pool);

        // A bar holds a whole number of divisions, and its edges lie between two of them.
        var division = pool.All.Count == 0 ? Ruler.RoundStep((most - least) / MostBars) : pool.Division;
        barWidth = Math.Max(division, ((most - least) / MostBars).CeilingTo(division));
        var from = least.FloorTo(division) - (division / 2) - barWidth;
        counts = new int[(int)((most - from) / barWidth) + 2];
        across = new Ruler(from, from + (counts.Length * barWidth), 0, Width);
        foreach (var (value, count) in pool.Readings.Counts.Where(entry => IsOnScale(entry.Value)))
            counts[BarOf(value)] += count;
        histogram = new Histogram((double)across.Least, (double)across.Most, [.. counts.Select(count => (double)count)]);
        plot = new ScatterPlot(histogram.From, histogram.To, counts.Sum() > 0 ? [histogram] : []) { Width = Width };
    }

    private Scene Scene => plot.Scene;

    public static Figure Draw(Pool pool, Language language)
    {
        var drawing = new PoolHistogram(pool, language);
        drawing.DrawFields();
        drawing.DrawBars();
        drawing.DrawAxis();
        return new Figure("readings", new Message("real-parts.histogram", pool.Size.Name), drawing.Scene);
    }

    /// <summary>
    /// The limits, the predicted field and the readings. An outlier farther off than the rest are wide would squeeze them into
    /// one bar, so it is counted at the end of the axis instead.
    /// </summary>
    private static (decimal Least, decimal Most) Stretch(Pool pool)
    {
        var values = pool.Readings.Counts.Select(entry => entry.Value).ToList();
        decimal?[] limits = [pool.Size.Limits.Min, pool.Size.Limits.Max, pool.Size.Predicted.Min, pool.Size.Predicted.Max];
        List<decimal> ends = [.. limits.OfType<decimal>(), .. values.Where(value => !pool.IsOutlier(value))];
        var width = ends.Max() - ends.Min();
        var near = new Field(ends.Min() - width, ends.Max() + width);
        ends.AddRange(values.Where(near.Contains));
        return width > 0 ? (ends.Min(), ends.Max()) : (ends[0] - (4 * pool.Division), ends[0] + (4 * pool.Division));
    }

    private bool IsOnScale(decimal value) => across.Least <= value && value < across.Most;

    private int BarOf(decimal value) => (int)((value - across.Least) / barWidth);

    private void DrawFields()
    {
        var (limits, predicted) = (pool.Size.Limits, pool.Size.Predicted);
        var left = across[predicted.Min ?? across.Least];
        var right = across[predicted.Max ?? across.Most];
        Scene.Rectangle(new Box(left, FieldLevel, right, 0), null, new Fill(Ink.Violet, 0.08));
        Scene.Arrow((left, FieldLevel), (right, FieldLevel), new Pen(Ink.Violet), bothEnds: true);
        Scene.Text(
            ((left + right) / 2, FieldLevel - 7), language["real-parts.predicted"], new Lettering(13, Ink.Violet, Halo: true));
        if (limits.Min is { } min)
            plot.Limit((double)min, language.Number(min), isLower: true, rise: 46);
        if (limits.Max is { } max)
            plot.Limit((double)max, language.Number(max), isLower: false, rise: 46);
    }

    private void DrawBars()
    {
        HashSet<int> BarsWith(Func<decimal, bool> condition) =>
            [.. pool.Readings.Counts.Select(entry => entry.Value).Where(IsOnScale).Where(condition).Select(BarOf)];
        var withGood = BarsWith(pool.Size.Limits.Contains);
        var withOutliers = BarsWith(pool.IsOutlier);
        var lettering = new Lettering(12, Ink.Muted, Halo: true);
        var countsFit = Scene.Measure(language.Number(counts.Max()), lettering) <= (Width / counts.Length) + 2;
        Ink InkAt(double middle) => withGood.Contains(BarOf((decimal)middle)) ? Ink.Blue : Ink.Bad;
        foreach (var (index, bar) in plot.Bars(histogram, InkAt))
        {
            var middle = (bar.Left + bar.Right) / 2;
            if (countsFit || counts[index] == counts.Max() || withOutliers.Contains(index))
                Scene.Text((middle, bar.Top - 4), language.Number(counts[index]), lettering);
            if (withOutliers.Contains(index))
                Flag((middle, bar.Top - 17));
        }
    }

    private void DrawAxis()
    {
        Scene.Line((0, 0), (Width, 0), new Pen(Ink.Muted));
        foreach (var tick in across.Ticks(Scene.Measure(language.Number(across.Most), Strokes.Small) + 8))
        {
            Scene.Line((across[tick], 0), (across[tick], 5), new Pen(Ink.Muted));
            Scene.Text((across[tick], 19), language.Number(tick), Strokes.Small);
        }

        Scene.Text((Width / 2, 37), language[pool.Size.UnitName], Strokes.Small);
        if (pool.All.Mean is { } mean && IsOnScale(mean))
            Scene.Line((across[mean], 0), (across[mean], -ScatterPlot.Height), new Pen(Ink.Main, 1, Dash.Axis));

        var lettering = new Lettering(12, Ink.Orange, Anchor.Start);
        var below = pool.Readings.CountOf(value => value < across.Least);
        var above = pool.Readings.CountOf(value => value >= across.Most);
        if (below > 0)
            Scene.Text((0, 37), $"← {language["real-parts.off-scale", below]}", lettering);
        if (above > 0)
            Scene.Text((Width, 37), $"{language["real-parts.off-scale", above]} →", lettering with { Anchor = Anchor.End });

        // The figure keeps its size from one reading to the next.
        Scene.Reserve(new Box(-24, FieldLevel - 20, Width + 24, 42));
    }

    private void Flag(Point tip) => Scene.Polygon([tip, tip + (-5, -9), tip + (5, -9)], null, new Fill(Ink.Orange));
}
