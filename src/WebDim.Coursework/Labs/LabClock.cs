using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Labs;

/// <summary>
/// Runs on every server: labs and deadlines end on time with no page open, and those that ended while the servers were down are
/// dealt with at the start.
/// </summary>
internal sealed partial class LabClock(Collector collector, Presence presence, TimeProvider clock, ILogger<LabClock> log) : BackgroundService
{
    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan ShortestWait = TimeSpan.FromMilliseconds(10);

    /// <summary>Keeps a lasting fault, such as a full disk, from flooding the log.</summary>
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(10);

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.WhenAll(RepeatAsync(CollectAsync, Tick, stoppingToken), RepeatAsync(BeatAsync, Presence.Beat, stoppingToken));

    [LoggerMessage(LogLevel.Error, "The clock of labs and deadlines failed, and will try again.")]
    private static partial void LogFailure(ILogger log, Exception error);

    /// <summary>A class whose time has ended is collected as soon as it is due, not at the next tick.</summary>
    private async Task<TimeSpan> CollectAsync()
    {
        var untilDue = await collector.RunAsync() - clock.UtcNow();
        return TimeSpan.FromTicks(Math.Clamp(untilDue?.Ticks ?? Tick.Ticks, ShortestWait.Ticks, Tick.Ticks));
    }

    private async Task<TimeSpan> BeatAsync()
    {
        await presence.BeatAsync();
        return Presence.Beat;
    }

    /// <param name="work">Gives the time to wait before it runs again.</param>
    private async Task RepeatAsync(Func<Task<TimeSpan>> work, TimeSpan firstWait, CancellationToken stopping)
    {
        for (var wait = firstWait; ;)
        {
            await Task.Delay(wait, clock, stopping).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stopping.IsCancellationRequested)
                return;
            try
            {
                wait = await work();
            }
            catch (Exception error)
            {
                LogFailure(log, error);
                wait = AfterFailure;
            }
        }
    }
}
