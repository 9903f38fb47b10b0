using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>Shows the pooled readings, live, to a lab's students and teachers.</summary>
public sealed class PoolService(IDbContextFactory<WebDimDb> databases, LiveEvents events)
{
    private readonly Dictionary<Guid, PoolFeed> feeds = [];

    /// <summary>Rights are checked here, once: a pool names nobody. Disposing the result ends the following.</summary>
    /// <param name="show">
    /// Gets the present pool and each later one. It runs on another's thread, so it hands any work to its own.
    /// </param>
    public async Task<IDisposable> FollowAsync(CurrentUser user, Guid labId, Guid sizeId, Action<Pool> show)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        if (!await db.Seats.AnyAsync(seat => seat.LabId == labId && seat.Enrolment.UserId == user.Id && !seat.Enrolment.Removed))
            await db.TaughtLabAsync(user, labId);
        if (!await db.Set<LabSize>().AnyAsync(size => size.Id == sizeId && size.LabId == labId))
            throw new RefusedException("real-parts.size-gone");

        lock (feeds)
        {
            if (!feeds.TryGetValue(sizeId, out var feed))
                feeds[sizeId] = feed = new PoolFeed(databases, events, sizeId);
            feed.Add(show);
        }

        return new Following(this, sizeId, show);
    }

    private void Leave(Guid sizeId, Action<Pool> show)
    {
        lock (feeds)
        {
            if (!feeds.TryGetValue(sizeId, out var feed) || feed.Remove(show))
                return;
            feeds.Remove(sizeId);
            feed.Dispose();
        }
    }

    private sealed class Following(PoolService owner, Guid sizeId, Action<Pool> show) : IDisposable
    {
        public void Dispose() => owner.Leave(sizeId, show);
    }
}
