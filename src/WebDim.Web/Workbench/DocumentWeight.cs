using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Workbench;

/// <summary>
/// Estimates of the memory that a document takes, in bytes, from its JSON. They were fitted to measured tabs.
/// </summary>
/// <param name="Letters">The length of the JSON without its pictures.</param>
internal readonly record struct DocumentWeight(long Letters, long PictureLetters)
{
    /// <summary>For each byte of a file or a draft: the bytes, the text and the problem that is read from it.</summary>
    public const int Reading = 10;

    private const string PictureStart = "\"data:image/";

    /// <summary>The problem and its JSON, with no solution and no editor.</summary>
    public long Closed => (8 * Letters) + (4 * PictureLetters);

    public static DocumentWeight Of(string json)
    {
        var pictures = 0;
        var rest = json.AsSpan();
        while (rest.IndexOf(PictureStart) is >= 0 and var start)
        {
            rest = rest[(start + PictureStart.Length)..];
            var length = Math.Max(0, rest.IndexOf('"'));
            pictures += length;
            rest = rest[length..];
        }

        return new DocumentWeight(json.Length - pictures, pictures);
    }

    /// <summary>
    /// What the undo history keeps of an earlier state, which shares with the next all that the edit left alone.
    /// </summary>
    public static long OfChange(string before, string after)
    {
        var head = before.AsSpan().CommonPrefixLength(after);
        var tail = 0;
        while (head + tail < Math.Min(before.Length, after.Length) && before[^(tail + 1)] == after[^(tail + 1)])
            tail++;
        return 4L * (before.Length - head - tail);
    }

    /// <summary>With its solution, its figures and its editor.</summary>
    /// <param name="steps">Of its solution, if that is known: a short plan can have a long working.</param>
    public long Open(int steps) => BudgetLimits.Megabyte + Math.Max(100 * Letters, 4096L * steps) + (12 * PictureLetters);
}
