using System.Globalization;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>A lab's readings as a spreadsheet. The flags and the figures come from the very readings that it lists.</summary>
internal static class ReadingSheets
{
    private const int Places = 6;

    public static IReadOnlyList<ExportSheet> Of(TaughtParts taught, IReadOnlyList<SentReading> readings, Language language)
    {
        var pooled = readings.Where(reading => !reading.Withdrawn).ToLookup(reading => reading.SizeId, reading => reading.Value);
        ReadingCounts CountsOf(PartSize size) =>
            new(pooled[size.Id].CountBy(value => value).Select(alike => (alike.Key, alike.Value)));
        var pools = taught.Parts.Sizes.Select(size => new Pool(size, CountsOf(size))).ToList();
        return [ReadingsSheet(taught, readings, pools, language), FiguresSheet(pools, language)];
    }

    private static ExportSheet ReadingsSheet(
        TaughtParts taught, IReadOnlyList<SentReading> readings, List<Pool> pools, Language language)
    {
        string? Yes(bool holds) => holds ? language["common.yes"] : null;
        IReadOnlyList<object?> Row(SentReading reading, Pool pool) =>
        [
            pool.Size.Name,
            reading.Withdrawn ? null : reading.Value,
            language[pool.Size.UnitName],
            reading.Student,
            reading.Group,
            taught.Course.Clock.Local(reading.AtUtc).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
            Yes(!reading.Withdrawn && pool.IsOutlier(reading.Value)),
            Yes(!reading.Withdrawn && !pool.Size.Limits.Contains(reading.Value)),

            // In a column of its own, so that a formula over the readings leaves it out as the page does.
            reading.Withdrawn ? reading.Value : null,
        ];

        return new(
            language["real-parts.readings"],
            Headings(language, "size", "reading", "unit", "student", "group", "time", "outlier", "outside-limits", "withdrawn"),
            [.. readings.Join(pools, reading => reading.SizeId, pool => pool.Size.Id, Row)]);
    }

    private static ExportSheet FiguresSheet(List<Pool> pools, Language language)
    {
        IReadOnlyList<object?> Row(Pool pool, string which, BatchFigures figures) =>
        [
            pool.Size.Name, language[$"real-parts.{which}"], language[pool.Size.UnitName],
            pool.Size.Limits.Min, pool.Size.Limits.Max, pool.Size.Predicted.Min, pool.Size.Predicted.Max,
            (decimal)figures.Count, figures.Mean?.Rounded(Places), figures.Deviation?.Rounded(Places),
            figures.Cp?.Rounded(Places), figures.Cpk?.Rounded(Places),
            (decimal)figures.OutsideLimits, (decimal)figures.OutsidePredicted,
        ];
        IEnumerable<IReadOnlyList<object?>> Rows(Pool pool) => pool.Outliers == 0
            ? [Row(pool, "all", pool.All)]
            : [Row(pool, "all", pool.All), Row(pool, "without-outliers", pool.WithoutOutliers)];

        var headings = Headings(
            language, "size", "readings", "unit", "least", "most", "predicted-least", "predicted-most",
            "count", "mean", "deviation", "cp", "cpk", "outside-limits", "outside-predicted");
        return new(language["real-parts.figures"], headings, [.. pools.SelectMany(Rows)]);
    }

    private static List<string> Headings(Language language, params string[] keys) =>
        [.. keys.Select(key => language[$"real-parts.{key}"])];
}
