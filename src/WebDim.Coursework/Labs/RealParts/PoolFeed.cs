using System.Collections.Immutable;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>
/// Counts one size's readings for all the pages on this server that show it. The readings that come while it counts or rests
/// go together into the next pool.
/// </summary>
internal sealed class PoolFeed : IDisposable
{
    private static readonly TimeSpan LeastRest = TimeSpan.FromMilliseconds(400);

    /// <summary>Every follower redraws for each pool, so the rest grows with them: to five seconds for a thousand.</summary>
    private static readonly TimeSpan RestPerFollower = TimeSpan.FromMilliseconds(5);

    private readonly IDbContextFactory<WebDimDb> databases;
    private readonly Guid sizeId;
    private readonly IDisposable listening;
    private readonly Lock turn = new();
    private ImmutableList<Action<Pool>> followers = [];
    private Pool? last;
    private bool isStale = true;
    private bool isRunning;

    public PoolFeed(IDbContextFactory<WebDimDb> databases, LiveEvents events, Guid sizeId)
    {
        this.databases = databases;
        this.sizeId = sizeId;
        listening = events.Subscribe<Change>(LabTopics.Readings(sizeId), _ => Refresh());
    }

    /// <summary>Null if there is no such size any more.</summary>
    public static async Task<Pool?> CountAsync(WebDimDb db, Guid sizeId)
    {
        if (await db.Set<LabSize>().AsNoTracking().SingleOrDefaultAsync(size => size.Id == sizeId) is not { } stored)
            return null;
        var counts = await db.Set<PartReading>().Where(reading => reading.SizeId == sizeId && !reading.Withdrawn)
            .GroupBy(reading => reading.Millionths).Select(alike => new { alike.Key, Count = alike.Count() }).ToListAsync();
        return new Pool(stored.Read(), new ReadingCounts(counts.Select(entry => (PartReading.ValueOf(entry.Key), entry.Count))));
    }

    /// <summary>The follower is handed the present pool as soon as there is one, and then each later one.</summary>
    public void Add(Action<Pool> follower)
    {
        lock (turn)
        {
            followers = followers.Add(follower);
            if (last is not null)
                follower(last);
            StartIfStale();
        }
    }

    /// <summary>False if that was the last follower.</summary>
    public bool Remove(Action<Pool> follower)
    {
        lock (turn)
        {
            followers = followers.Remove(follower);
            return !followers.IsEmpty;
        }
    }

    public void Dispose() => listening.Dispose();

    private void Refresh()
    {
        lock (turn)
        {
            isStale = true;
            StartIfStale();
        }
    }

    private void StartIfStale()
    {
        if (!isStale || isRunning)
            return;
        isRunning = true;
        _ = Task.Run(RunAsync);
    }

    /// <summary>False ends the run: there is nothing new, or nobody to show it to.</summary>
    private bool TakeTurn()
    {
        lock (turn)
        {
            isRunning = isStale && !followers.IsEmpty;
            isStale &= !isRunning;
            return isRunning;
        }
    }

    private async Task RunAsync()
    {
        while (TakeTurn())
        {
            try
            {
                await using var db = await databases.CreateDbContextAsync();
                if (await CountAsync(db, sizeId) is { } pool)
                    Hand(pool);
            }
            catch (Exception)
            {
                // Entity Framework has logged the database's failure. The pages keep the last pool until the next try.
                Refresh();
            }

            await Task.Delay(new[] { LeastRest, RestPerFollower * followers.Count }.Max());
        }
    }

    private void Hand(Pool pool)
    {
        ImmutableList<Action<Pool>> waiting;
        lock (turn)
        {
            last = pool;
            waiting = followers;
        }

        foreach (var follower in waiting)
            follower(pool);
    }
}
