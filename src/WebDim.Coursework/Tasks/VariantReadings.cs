using WebDim.Documents.Json;

namespace WebDim.Coursework.Tasks;

/// <summary>
/// Reads variants' documents. While anything holds a reading, the same document gives the same one: marking a submission then
/// reuses what the student's open page has worked out, and students with one variant share it.
/// </summary>
internal static class VariantReadings
{
    private const int FewestSwept = 256;

    private static readonly Dictionary<string, WeakReference<Reading>> Known = [];
    private static readonly Lock Turn = new();
    private static int sweepAt = FewestSwept;

    public static Reading Of(string document)
    {
        lock (Turn)
        {
            if (Known.TryGetValue(document, out var known) && known.TryGetTarget(out var held))
                return held;
        }

        var reading = DocumentReader.ReadTask(document);
        lock (Turn)
        {
            Known[document] = new(reading);
            if (Known.Count >= sweepAt)
                Sweep();
        }

        return reading;
    }

    private static void Sweep()
    {
        foreach (var (document, reading) in Known)
        {
            if (!reading.TryGetTarget(out _))
                Known.Remove(document);
        }

        sweepAt = Math.Max(FewestSwept, 2 * Known.Count);
    }
}
