using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Platforms;

/// <param name="Hosts">All that the server may call for it.</param>
public sealed record PlatformSummary(Platform Platform, IReadOnlyList<string> Hosts, int Courses, int Accounts);

/// <summary>The administrator's list of platforms, and the tool's key.</summary>
public sealed class PlatformService(IDbContextFactory<WebDimDb> databases, AuditTrail audit, IServiceProvider services)
{
    public async Task<IReadOnlyList<PlatformSummary>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var rows = await db.Set<Platform>().AsNoTracking().Select(platform => new
        {
            Platform = platform,
            Courses = db.Set<CourseLink>().Count(link => link.PlatformId == platform.Id),
            Accounts = db.Set<AccountLink>().Count(link => link.PlatformId == platform.Id),
        }).ToListAsync();
        return
        [
            .. rows.OrderBy(row => row.Platform.Name, Typed.Alphabet)
                .Select(row => new PlatformSummary(row.Platform, row.Platform.Hosts().Origins, row.Courses, row.Accounts)),
        ];
    }

    /// <summary>Adds the platform, or changes the one with its id.</summary>
    public async Task SaveAsync(CurrentUser user, Platform platform)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var stored = await StoreAsync(db, platform);
        audit.Add(db, user, AuditAction.SettingsChanged, detail: $"LTI {stored.Issuer}");
        await db.SaveChangesAsync();
    }

    /// <summary>Its links to courses and accounts and its queued grades go with it. The courses and accounts stay.</summary>
    public async Task DeleteAsync(CurrentUser user, Guid platformId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        if (await db.Set<Platform>().FindAsync(platformId) is not { } platform)
            return;
        db.Remove(platform);
        audit.Add(db, user, AuditAction.SettingsChanged, detail: $"LTI − {platform.Issuer}");
        await db.SaveChangesAsync();
    }

    /// <summary>Fetches the platform's keys, and asks it for an access token.</summary>
    /// <exception cref="RefusedException">What is wrong.</exception>
    public async Task TryAsync(CurrentUser user, Platform platform)
    {
        await using (var db = await databases.CreateDbContextAsync())
            await user.RequireAsync(db, Role.Administrator);
        var tried = platform.Checked();
        await services.GetRequiredService<PlatformKeys>().FetchAsync(tried);
        await services.GetRequiredService<ServiceClient>().NewTokenAsync(tried, Lti.ScoreScope);
        if (tried.Deployments.Length == 0)
            throw new RefusedException("lms.no-deployments");
    }

    /// <summary>In PEM, for a platform that cannot fetch the key set.</summary>
    public async Task<string> PublicKeyAsync(CurrentUser user)
    {
        await using (var db = await databases.CreateDbContextAsync())
            await user.RequireAsync(db, Role.Administrator);
        return (await ToolKey.LoadAsync(databases)).PublicPem();
    }

    /// <summary>The old key stops being used and published at once.</summary>
    public async Task ReplaceKeyAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        await db.Set<ToolKey>().ExecuteDeleteAsync();
        await audit.WriteAsync(user, AuditAction.SettingsChanged, detail: "LTI JWKS");
    }

    /// <summary>Checks the platform and tracks it, for the caller to save.</summary>
    internal static async Task<Platform> StoreAsync(WebDimDb db, Platform typed)
    {
        var platform = typed.Checked();
        var platforms = db.Set<Platform>().AsNoTracking();
        var others = platforms.Where(other => other.Id != platform.Id);
        if (await others.AnyAsync(other => other.Issuer == platform.Issuer && other.ClientId == platform.ClientId))
            throw new RefusedException("lms.platform-exists");
        db.Entry(platform).State = await platforms.AnyAsync(other => other.Id == platform.Id)
            ? EntityState.Modified
            : EntityState.Added;
        return platform;
    }
}
