using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace WebDim.Coursework.Labs;

/// <summary>
/// Runs on every server: labs and deadlines end on time with no page open, and those that ended while the servers were down are
/// dealt with at the start.
/// </summary>
internal sealed partial class LabClock(Collector collector, Presence presence, TimeProvider clock, ILogger<LabClock> log) : BackgroundService
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);

    /// <summary>Keeps a lasting fault, such as a full disk, from flooding the log.</summary>
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(10);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(RepeatAsync(collector.RunAsync, Tick, stoppingToken), RepeatAsync(presence.BeatAsync, Presence.Beat, stoppingToken));

    [LoggerMessage(LogLevel.Error, "The clock of labs and deadlines failed, and will try again.")]
    private static partial void LogFailure(ILogger log, Exception error);

    private async Task RepeatAsync(Func<Task> work, TimeSpan period, CancellationToken stopping)
    {
        for (var wait = period; ;)
        {
            await Task.Delay(wait, clock, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stopping.IsCancellationRequested)
                return;
            try
            {
                await work();
                wait = period;
            }
            catch (Exception error)
            {
                LogFailure(log, error);
                wait = AfterFailure;
            }
        }
    }
}
