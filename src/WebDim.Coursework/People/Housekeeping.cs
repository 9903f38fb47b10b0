using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>
/// Deletes what is kept only for a time, at the server's start and every hour. Several servers may do it at once.
/// </summary>
internal sealed partial class Housekeeping(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, ILogger<Housekeeping> log, IConfiguration? settings = null)
    : BackgroundService
{
    public const string AuditDaysSetting = "WebDim:AuditDays";
    public const int AuditDays = 365;

    private readonly int auditDays = Math.Clamp(settings?.GetValue(AuditDaysSetting, AuditDays) ?? AuditDays, 1, 36_500);

    public static async Task SweepAsync(WebDimDb db, DateTime now, int auditDays = AuditDays)
    {
        var yesterday = now.AddDays(-1);
        var oldestAudit = now.AddDays(-auditDays);
        var oldestBrowser = now.AddDays(-KnownBrowser.DaysKept);
        var oldestReset = now.AddDays(-SessionService.ResetToldDays);
        await db.Set<Session>().Where(session => session.EndsUtc <= now).ExecuteDeleteAsync();
        await db.Set<GuessCount>().Where(count => count.LastUtc <= yesterday).ExecuteDeleteAsync();
        await db.Set<KnownBrowser>().Where(browser => browser.SeenUtc <= oldestBrowser).ExecuteDeleteAsync();
        await db.Set<AuditEntry>().Where(entry => entry.Utc <= oldestAudit).ExecuteDeleteAsync();
        await db.Invitations.Where(invitation => invitation.ExpiresUtc <= now).ExecuteDeleteAsync();

        var withSealed = db.Users
            .Where(user => db.Documents.Any(document => document.OwnerId == user.Id && document.UpdatedUtc <= user.SealedUtc))
            .Select(user => user.Id);
        await db.Set<PasswordIssue>()
            .Where(issue => issue.FormerHash != null && issue.IssuedUtc <= oldestReset && !withSealed.Contains(issue.UserId))
            .ExecuteUpdateAsync(set => set.SetProperty(issue => issue.FormerHash, (string?)null));

        // A one-time password that release 0.1.0 issued has no end, and gets its days from now.
        var end = now.AddDays(IssuedPasswords.FirstDays);
        await db.Users.Where(user => user.MustChangePassword && user.OneTimeEndsUtc == null)
            .ExecuteUpdateAsync(set => set.SetProperty(user => user.OneTimeEndsUtc, end));
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var hourly = new PeriodicTimer(TimeSpan.FromHours(1), clock);
        do
        {
            try
            {
                await using var db = await databases.CreateDbContextAsync(stoppingToken);
                await SweepAsync(db, clock.UtcNow(), auditDays);
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                LogFailure(log, error);
            }
        }
        while (await hourly.WaitForNextTickAsync(stoppingToken));
    }

    [LoggerMessage(LogLevel.Warning, "Old sessions and audit lines were not deleted. It will be tried again in an hour.")]
    private static partial void LogFailure(ILogger log, Exception error);
}
