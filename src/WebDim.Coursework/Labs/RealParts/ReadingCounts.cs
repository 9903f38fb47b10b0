using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>Readings as distinct values with their counts: an instrument gives few values, however large the class.</summary>
internal sealed class ReadingCounts
{
    public ReadingCounts(IEnumerable<(decimal Value, int Count)> counts)
    {
        Counts = [.. counts.OrderBy(entry => entry.Value)];
        Total = Counts.Sum(entry => entry.Count);
    }

    /// <summary>The least value first.</summary>
    public IReadOnlyList<(decimal Value, int Count)> Counts { get; }

    public int Total { get; }

    /// <summary>Null with no readings.</summary>
    public decimal? Mean => Total == 0 ? null : Counts.Sum(entry => entry.Value * entry.Count) / Total;

    /// <summary>The sample's standard deviation, with n − 1 below the line; null for fewer than two readings.</summary>
    public decimal? Deviation
    {
        get
        {
            if (Total < 2 || Mean is not { } mean)
                return null;
            var squares = Counts.Sum(entry => (entry.Value - mean) * (entry.Value - mean) * entry.Count);
            return Decimals.FromDouble(Math.Sqrt((double)(squares / (Total - 1))));
        }
    }

    public int CountOf(Func<decimal, bool> condition) => Counts.Where(entry => condition(entry.Value)).Sum(entry => entry.Count);

    public ReadingCounts Within(Field field) => new(Counts.Where(entry => field.Contains(entry.Value)));

    /// <summary>As a spreadsheet's QUARTILE.INC gives it. There must be a reading.</summary>
    public decimal Quartile(int number)
    {
        var place = (Total - 1) * number / 4m;
        var below = ValueAt((int)Math.Floor(place));
        var above = ValueAt((int)Math.Ceiling(place));
        return below + ((above - below) * (place % 1));
    }

    /// <param name="place">Among all the readings in order, from 0.</param>
    private decimal ValueAt(int place)
    {
        var passed = 0;
        return Counts.First(entry => (passed += entry.Count) > place).Value;
    }
}
