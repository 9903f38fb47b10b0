using System.Collections.Concurrent;
using System.Diagnostics;

namespace WebDim.Benchmarks.Load;

/// <summary>The delays of one kind in a run.</summary>
internal sealed class Times(params double[] known)
{
    private readonly ConcurrentBag<double> milliseconds = [.. known];

    public int Count => milliseconds.Count;

    public void Add(double delay) => milliseconds.Add(delay);

    public void AddSince(long timestamp) => Add(Stopwatch.GetElapsedTime(timestamp).TotalMilliseconds);

    public override string ToString()
    {
        var sorted = milliseconds.Order().ToList();
        double At(double share) => sorted[(int)Math.Ceiling(share * sorted.Count) - 1];

        return sorted.Count == 0 ? "none" : FormattableString.Invariant($"median {At(0.5):0} ms, 95th percentile {At(0.95):0} ms, longest {At(1):0} ms, of {sorted.Count}");
    }
}
