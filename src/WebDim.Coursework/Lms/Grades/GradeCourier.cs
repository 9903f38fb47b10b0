using System.Collections.Concurrent;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>
/// Runs on every server, and decides when a link's grades are looked at: on news of its course, when a retry is due, at the
/// start, and every few minutes for a change that time alone brings. News is only a prompt, so losing it loses no grade.
/// </summary>
internal sealed partial class GradeCourier(
    IDbContextFactory<WebDimDb> databases, GradeSender sender, LiveEvents events, TimeProvider clock, ILogger<GradeCourier> log)
    : BackgroundService
{
    public static readonly TimeSpan Sweep = TimeSpan.FromMinutes(5);

    private const int MostAtOnce = 4;

    private static readonly TimeSpan Tick = TimeSpan.FromSeconds(2);

    /// <summary>Keeps a lasting fault, such as a full disk, from flooding the log.</summary>
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(30);

    private readonly Dictionary<Guid, Watch> watches = [];
    private readonly ConcurrentDictionary<Guid, bool> prompted = new();
    private DateTime sweptUtc;

    public override void Dispose()
    {
        foreach (var watch in watches.Values)
            watch.Dispose();
        base.Dispose();
    }

    /// <summary>Starts the runs that are wanted now. A slow platform holds up only its own courses.</summary>
    /// <returns>The runs that it started.</returns>
    internal async Task<List<Task>> TickAsync(CancellationToken stopping = default)
    {
        await using var db = await databases.CreateDbContextAsync(stopping);
        var now = clock.UtcNow();
        var links = await db.Set<CourseLink>().Select(
            link => new { link.Id, link.CourseId, link.PlatformId, link.Course.Archived })
            .ToListAsync(stopping);
        var sweeps = now >= sweptUtc + Sweep;
        if (sweeps)
        {
            sweptUtc = now;
            await db.Set<LaunchTicket>().Where(ticket => ticket.ExpiresUtc <= now).ExecuteDeleteAsync(stopping);
        }

        foreach (var gone in watches.Keys.Except(links.Select(link => link.Id)).ToList())
        {
            watches[gone].Dispose();
            watches.Remove(gone);
        }

        var due = links.Count == 0 ? [] : await db.ActiveGrades().Where(grade => grade.DueUtc <= now)
            .Select(grade => grade.Column.CourseLinkId).Distinct().ToListAsync(stopping);
        List<Task> started = [];
        foreach (var link in links)
        {
            var isNew = !watches.TryGetValue(link.Id, out var watch);
            watches[link.Id] = watch ??= new Watch(link.PlatformId, Listen(link.Id, link.CourseId));
            if (isNew || due.Contains(link.Id) || (sweeps && !link.Archived))
                prompted[link.Id] = true;
        }

        // The one that has waited longest goes first.
        foreach (var (id, watch) in watches.Where(pair => prompted.ContainsKey(pair.Key)).OrderBy(pair => pair.Value.StartedUtc))
        {
            var busy = watches.Values.Count(other => other.PlatformId == watch.PlatformId && !other.Run.IsCompleted);
            if (!watch.Run.IsCompleted || busy >= MostAtOnce || now < watch.RestsUntilUtc)
                continue;
            prompted.TryRemove(id, out _);
            watch.StartedUtc = now;
            watch.Run = RunAsync(id, watch, stopping);
            started.Add(watch.Run);
        }

        return started;
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        for (var wait = Tick; ;)
        {
            await Task.Delay(wait, clock, stoppingToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (stoppingToken.IsCancellationRequested)
                break;
            try
            {
                await TickAsync(stoppingToken);
                wait = Tick;
            }
            catch (Exception error)
            {
                Report(error, stoppingToken);
                wait = AfterFailure;
            }
        }

        await Task.WhenAll(watches.Values.Select(watch => watch.Run));
    }

    [LoggerMessage(LogLevel.Error, "Sending grades to a platform failed, and will be tried again.")]
    private static partial void LogFailure(ILogger log, Exception error);

    private void Report(Exception error, CancellationToken stopping)
    {
        if (!stopping.IsCancellationRequested)
            LogFailure(log, error);
    }

    private List<IDisposable> Listen(Guid linkId, Guid courseId) =>
    [
        .. new[] { Topics.Course(courseId), Topics.Class(courseId), GradeEvents.Wanted(courseId) }
            .Select(topic => events.Subscribe<Change>(topic, _ => prompted[linkId] = true)),
    ];

    private async Task RunAsync(Guid linkId, Watch watch, CancellationToken stopping)
    {
        try
        {
            if (await sender.RunAsync(linkId, stopping))
                return;
        }
        catch (Exception error)
        {
            Report(error, stopping);
            watch.RestsUntilUtc = clock.UtcNow() + AfterFailure;
        }

        prompted[linkId] = true;
    }

    /// <summary>What this server knows of one link.</summary>
    private sealed class Watch(Guid platformId, List<IDisposable> subscriptions) : IDisposable
    {
        public Guid PlatformId => platformId;

        public Task Run { get; set; } = Task.CompletedTask;

        public DateTime StartedUtc { get; set; }

        public DateTime RestsUntilUtc { get; set; }

        public void Dispose() => subscriptions.ForEach(subscription => subscription.Dispose());
    }
}
