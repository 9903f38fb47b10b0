using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People.External;

/// <summary>The stored settings, and whether a secret is kept with each. A secret itself never comes back.</summary>
public sealed record SignInSetup(OidcSettings Oidc, bool OidcHasSecret, LdapSettings Ldap, bool LdapHasSecret);

/// <summary>The administrator's care of the provider and the directory. An empty secret means the stored one.</summary>
public sealed class SignInSettingsService(IDbContextFactory<WebDimDb> databases, SignInSources sources, AuditTrail audit)
{
    public async Task<SignInSetup> GetAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var rows = await db.Set<StoredSource>().ToListAsync();
        var oidc = rows.Find(row => row.Read() is OidcSettings);
        var ldap = rows.Find(row => row.Read() is LdapSettings);
        return new SignInSetup(
            oidc?.Read() as OidcSettings ?? new(),
            oidc is { Secret.Length: > 0 },
            ldap?.Read() as LdapSettings ?? new(),
            ldap is { Secret.Length: > 0 });
    }

    public async Task SaveAsync(CurrentUser user, SourceSettings typed, string secret)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var settings = typed.Checked();
        var row = await db.Set<StoredSource>().FindAsync(settings.Kind);
        var kept = SecretToKeep(row, settings, secret);
        row ??= db.Add(new StoredSource { Kind = settings.Kind }).Entity;
        row.Settings = Stored.Write<object>(settings);
        row.Secret = kept;
        audit.Add(db, user, AuditAction.SettingsChanged,
            detail: $"{settings.Kind} {(settings.Enabled ? "on" : "off")} {settings.Address}");
        await db.SaveChangesAsync();
    }

    /// <summary>Tries the settings as they are typed, and stores nothing.</summary>
    /// <param name="callback">Where the provider is to send people back.</param>
    public Task<IReadOnlyList<TrialStep>> TryOidcAsync(CurrentUser user, OidcSettings typed, string secret, string callback) =>
        TryAsync(user, typed, secret, (settings, known, trial) => OidcTrial.RunAsync(settings, known, callback, trial));

    /// <summary>Tries the settings as they are typed, and stores nothing.</summary>
    /// <param name="userName">A person to look for; may be empty.</param>
    /// <param name="password">That person's; may be empty.</param>
    public Task<IReadOnlyList<TrialStep>> TryLdapAsync(CurrentUser user, LdapSettings typed, string secret, string userName, string password) =>
        TryAsync(user, typed, secret, (settings, known, trial) => LdapDirectory.TryAsync(settings, known, userName, password, trial));

    private async Task<IReadOnlyList<TrialStep>> TryAsync<T>(
        CurrentUser user, T typed, string secret, Func<T, string, Trial, Task> attempt)
        where T : SourceSettings
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var row = await db.Set<StoredSource>().FindAsync(typed.Kind);
        return await Trial.RunAsync(trial =>
        {
            var settings = (T)typed.Checked();
            return attempt(settings, sources.Reveal(SecretToKeep(row, settings, secret)), trial);
        });
    }

    /// <summary>Encrypted. The stored one is never sent to a new address, or it could be read back that way.</summary>
    private string SecretToKeep(StoredSource? row, SourceSettings settings, string typed)
    {
        if (!settings.NeedsSecret)
            return typed.Length == 0 ? "" : throw new RefusedException("external.bind-name-needed");
        if (typed.Length > 0)
            return sources.Protect(typed);
        if (row is not { Secret.Length: > 0 })
            throw new RefusedException($"external.secret-needed.{settings.Kind}");
        return row.Read().Recipient == settings.Recipient ? row.Secret : throw new RefusedException("external.secret-again");
    }
}
