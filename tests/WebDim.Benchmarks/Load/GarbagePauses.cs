using System.Diagnostics.Tracing;
using Microsoft.Diagnostics.NETCore.Client;
using Microsoft.Diagnostics.Tracing;
using Microsoft.Diagnostics.Tracing.Parsers;

namespace WebDim.Benchmarks.Load;

/// <summary>The times for which a process stands still to collect its garbage.</summary>
internal static class GarbagePauses
{
    /// <summary>Adds each pause to <paramref name="pauses"/> until <paramref name="work"/> has ended.</summary>
    public static async Task WatchAsync(int processId, Times pauses, Task work)
    {
        var provider = new EventPipeProvider(
            ClrTraceEventParser.ProviderName, EventLevel.Informational, (long)ClrTraceEventParser.Keywords.GC);
        using var session = new DiagnosticsClient(processId)
            .StartEventPipeSession(provider, requestRundown: false, circularBufferMB: 4);
        using var events = new EventPipeEventSource(session.EventStream);
        double? stopped = null;
        events.Clr.GCSuspendEEStart += suspension => stopped = suspension.TimeStampRelativeMSec;
        events.Clr.GCRestartEEStop += restart =>
            pauses.Add(restart.TimeStampRelativeMSec - (stopped ?? restart.TimeStampRelativeMSec));
        var reading = Task.Factory.StartNew(events.Process, TaskCreationOptions.LongRunning);
        await work;
        await session.StopAsync(CancellationToken.None);
        await reading;
    }
}
