using WebDim.Documents.Figures;
using WebDim.Domain.Chains.Statistics;

namespace WebDim.Documents.Chains;

/// <summary>Draws how a size scatters: bars, a curve and limits over one stretch of sizes, with the axis at y = 0.</summary>
/// <param name="shown">All that will be drawn. The densest stretch among them takes the full height.</param>
internal sealed class ScatterPlot(double from, double to, IEnumerable<Histogram> shown)
{
    public const double Height = 140;

    private readonly double peak = shown.SelectMany(Stretches).Select(stretch => stretch.Density).DefaultIfEmpty(1).Max();

    public double Width { get; init; } = 440;

    public Scene Scene { get; } = new();

    /// <summary>Where a size lies on the axis.</summary>
    public Point Foot(double size) => At(size, 0);

    /// <param name="inkAt">The colour of the bar with this middle.</param>
    /// <returns>The bars that were drawn, each with its place in the histogram. An empty stretch has none.</returns>
    public List<(int Index, Box Bar)> Bars(Histogram histogram, Func<double, Ink> inkAt)
    {
        List<(int, Box)> bars = [];
        foreach (var (index, (left, right, density)) in Stretches(histogram).Index().Where(stretch => stretch.Item.Density > 0))
        {
            var corner = At(left, density);
            var bar = new Box(corner.X + 0.4, Math.Min(corner.Y, -1), Foot(right).X - 0.4, 0);
            Scene.Rectangle(bar, null, new Fill(inkAt((left + right) / 2), 0.55));
            bars.Add((index, bar));
        }

        return bars;
    }

    public void Curve(Histogram law, bool isFilled)
    {
        List<Point> points = [.. Stretches(law).Select(stretch => At((stretch.From + stretch.To) / 2, stretch.Density))];
        Scene.Polygon([Foot(from), .. points, Foot(to)], null, new Fill(Ink.Blue, isFilled ? 0.15 : 0));
        Scene.Polyline(points, new Pen(Ink.Violet, 1.8));
    }

    /// <param name="rise">How far its line stands above the highest bar, in pixels.</param>
    public void Limit(double size, string caption, bool isLower, double rise = 18)
    {
        var top = At(size, peak) - (0, rise);
        Scene.Line(Foot(size), top, new Pen(Ink.Good, 1.4, Dash.Dashed));
        Scene.Text(
            top + (isLower ? -4 : 4, 10), caption, new Lettering(12, Ink.Good, isLower ? Anchor.End : Anchor.Start, Halo: true));
    }

    private static IEnumerable<(double From, double To, double Density)> Stretches(Histogram histogram)
    {
        var step = (histogram.To - histogram.From) / histogram.Shares.Count;
        return histogram.Shares.Select(
            (share, i) => (histogram.From + (i * step), histogram.From + ((i + 1) * step), share / step));
    }

    private Point At(double size, double density) => ((size - from) / (to - from) * Width, -density / peak * Height);
}
