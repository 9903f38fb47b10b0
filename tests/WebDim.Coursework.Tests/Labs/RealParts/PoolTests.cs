using WebDim.Coursework.Labs.RealParts;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Labs.RealParts;

public sealed class PoolTests
{
    private static readonly decimal[] Batch = [29.91m, 29.92m, 29.93m, 29.93m, 29.94m, 29.94m, 29.95m, 29.96m, 29.97m, 30.25m];

    /// <summary>The expected figures are those of Python's <c>statistics</c>; 30h11 is 29.87 to 30.</summary>
    [Fact]
    public void An_outlier_is_flagged_and_stays_in_the_figures()
    {
        var pool = PoolOf("30h11", Batch);

        Assert.Equal(new Field(29.88875m, 29.99875m), pool.Fences);
        Assert.Equal([30.25m], Batch.Where(pool.IsOutlier));
        Assert.Equal(new BatchFigures(10, 29.97m, 0.1m, 0.2167m, 0.1m, 1, 1), Rounded(pool.All));
        Assert.Equal(new BatchFigures(9, 29.9389m, 0.019m, 1.1402m, 1.072m, 0, 0), Rounded(pool.WithoutOutliers));
    }

    /// <summary>The mean is 0.02 and s is 0.01, so the one limit is three s away.</summary>
    [Fact]
    public void One_limit_gives_Cpk_and_no_Cp() =>
        Assert.Equal(new BatchFigures(3, 0.02m, 0.01m, null, 1, 0, 0), Rounded(PoolOf("0.05 max", [0.01m, 0.02m, 0.03m]).All));

    [Fact]
    public void Too_few_readings_or_readings_all_alike_give_no_indices_and_no_outliers()
    {
        Assert.Equal(new BatchFigures(0, null, null, null, null, 0, 0), PoolOf("30h11", []).All);
        Assert.Equal(new BatchFigures(1, 31, null, null, null, 1, 1), PoolOf("30h11", [31]).All);
        Assert.Equal(new BatchFigures(2, 30, 0, null, null, 0, 0), PoolOf("30h11", [30, 30]).All);
        Assert.Equal(0, PoolOf("30h11", [29.9m, 29.9m, 29.9m, 299]).Outliers);
    }

    [Fact]
    public void The_next_line_of_a_coarse_scale_is_no_outlier()
    {
        var pool = PoolOf("30h11", [.. Enumerable.Repeat(29.95m, 20), 29.9m, 30, 29.951m, 29.5m]);

        Assert.Equal(new Field(29.875m, 30.025m), pool.Fences);
        Assert.Equal(1, pool.Outliers);
    }

    [Fact]
    public void The_histogram_counts_every_reading_and_names_those_off_its_scale()
    {
        var shapes = PoolOf("30h11", [.. Batch[..^1], 2.994m, 299.4m, 299.5m]).Histogram(Language.English).Scene.Shapes;

        var labels = shapes.OfType<Label>().ToList();
        var counts = labels.Where(label => label.Lettering is { Size: 12, Ink: Ink.Muted }).Select(label => label.Text);
        Assert.Equal(["1", "1", "2", "2", "1", "1", "1"], counts);
        Assert.Subset(
            labels.Select(label => label.Text).ToHashSet(),
            new HashSet<string> { "29.87", "30", "Predicted field", "← 1 off the scale", "2 off the scale →" });
    }

    [Theory]
    [InlineData("30h11")]
    [InlineData("0.05 max")]
    [InlineData("0 min")]
    [InlineData("3000±0.001")]
    public void Any_readings_give_a_histogram_of_one_size(string size)
    {
        var dice = new Random(7);
        decimal[] pick = [0, 0.05m, 0.000001m, -99_999.999999m, 99_999, 29.95m, 29.951m, 3000];
        foreach (var count in Enumerable.Range(0, 200).Select(round => round % 12))
        {
            var bounds = PoolOf(size, dice.GetItems(pick[..dice.Next(1, pick.Length + 1)], count)).Histogram(Language.Russian)
                .Scene.Bounds;
            Assert.InRange(bounds.Width, 340, 460);
            Assert.InRange(bounds.Height, 260, 280);
        }
    }

    private static Pool PoolOf(string size, IEnumerable<decimal> readings) =>
        new(PartSize.Parse("", size).Value,
            new ReadingCounts(readings.CountBy(value => value).Select(alike => (alike.Key, alike.Value))));

    private static BatchFigures Rounded(BatchFigures figures)
    {
        static decimal? Round(decimal? figure) => figure is { } known ? Math.Round(known, 4) : null;
        return figures with
        {
            Mean = Round(figures.Mean),
            Deviation = Round(figures.Deviation),
            Cp = Round(figures.Cp),
            Cpk = Round(figures.Cpk),
        };
    }
}
