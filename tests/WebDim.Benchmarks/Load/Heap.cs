using System.Diagnostics.Tracing;
using Microsoft.Diagnostics.NETCore.Client;
using Microsoft.Diagnostics.Tracing;
using Microsoft.Diagnostics.Tracing.Parsers;
using Microsoft.Diagnostics.Tracing.Parsers.Clr;

namespace WebDim.Benchmarks.Load;

internal static class Heap
{
    /// <summary>Makes a process collect all its garbage, and returns the size of the objects that survive.</summary>
    public static async Task<long> LiveBytesAsync(int processId)
    {
        const ClrTraceEventParser.Keywords Collect = ClrTraceEventParser.Keywords.GC | ClrTraceEventParser.Keywords.GCHeapCollect;
        using var session = new DiagnosticsClient(processId).StartEventPipeSession(
            new EventPipeProvider(ClrTraceEventParser.ProviderName, EventLevel.Informational, (long)Collect), requestRundown: false);
        using var events = new EventPipeEventSource(session.EventStream);
        var survived = new TaskCompletionSource<long>(TaskCreationOptions.RunContinuationsAsynchronously);
        int? forced = null;
        var ended = false;
        events.Clr.GCStart += start => forced ??= start is { Depth: 2, Reason: GCReason.Induced or GCReason.InducedCompacting } ? start.Count : null;
        events.Clr.GCStop += stop => ended |= stop.Count == forced;
        events.Clr.GCHeapStats += stats => _ = ended && survived.TrySetResult(stats.TotalPromoted);
        var reading = Task.Run(events.Process);
        var bytes = await survived.Task.WaitAsync(Circuit.Patience);
        await session.StopAsync(CancellationToken.None);
        await reading;
        return bytes;
    }
}
