using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>
/// Brings one link's grades up to date at its platform. A run holds the link's lease, so of several servers only one sends;
/// if it dies, another takes over when the lease ends.
/// </summary>
internal sealed class GradeSender(
    IDbContextFactory<WebDimDb> databases, GradebookClient gradebook, TimeProvider clock, LiveEvents events)
{
    /// <summary>Longer than the three calls that one grade can take. It is renewed before each grade.</summary>
    public static readonly TimeSpan Lease = 4 * PlatformHttp.Patience;

    /// <returns>False if another run holds the lease, and may have read the gradebook before its last change.</returns>
    public async Task<bool> RunAsync(Guid linkId, CancellationToken stopping = default)
    {
        await using var db = await databases.CreateDbContextAsync(stopping);
        var holder = Guid.NewGuid();
        var now = clock.UtcNow();
        var links = db.Set<CourseLink>().Where(link => link.Id == linkId);
        var taken = await links.Where(link => link.LeaseEndsUtc == null || link.LeaseEndsUtc <= now).ExecuteUpdateAsync(
            set => set.SetProperty(link => link.LeaseHolder, holder)
                .SetProperty(link => link.LeaseEndsUtc, now + Lease),
            stopping);
        if (taken == 0)
            return false;

        var held = links.Where(link => link.LeaseHolder == holder);
        try
        {
            var link = await links.Include(link => link.Platform).SingleAsync(stopping);
            await GradeQueue.FillAsync(db, link, now);
            await db.SaveChangesAsync(stopping);
            await new SendingRun(db, link, held, gradebook, clock, events, stopping).SendAsync();
            return true;
        }
        finally
        {
            await held.ExecuteUpdateAsync(
                set => set.SetProperty(link => link.LeaseEndsUtc, (DateTime?)null), CancellationToken.None);
        }
    }
}
