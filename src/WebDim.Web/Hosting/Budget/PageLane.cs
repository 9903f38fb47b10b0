using Microsoft.AspNetCore.Components.Server.Circuits;

namespace WebDim.Web.Hosting.Budget;

/// <summary>
/// Bounds the processors that a page's events use, with the solving and drawing that follow them: one for all the tabs of an
/// account,
/// and half of the server's for all the visitors. An event that finds its lane full waits, in order, and is never dropped.
/// </summary>
internal sealed class PageLane : CircuitHandler
{
    private Task lastStarted = Task.CompletedTask;

    /// <summary>Null until the page knows its user.</summary>
    public Claimant? Claimant { get; set; }

    public override Func<CircuitInboundActivityContext, Task> CreateInboundActivityHandler(
        Func<CircuitInboundActivityContext, Task> next) => context => RunAsync(() => next(context));

    /// <summary>
    /// The lane is held only until the handler first waits, since it may be waiting for the page's next message.
    /// </summary>
    internal async Task RunAsync(Func<Task> handle)
    {
        if (Claimant?.Lane is not { } lane)
        {
            await handle();
            return;
        }

        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        await Interlocked.Exchange(ref lastStarted, started.Task);
        await lane.WaitAsync();
        Task handling;
        try
        {
            handling = handle();
        }
        finally
        {
            started.SetResult();
            lane.Release();
        }

        await handling;
    }
}
