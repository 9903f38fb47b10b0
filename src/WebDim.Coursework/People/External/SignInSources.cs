using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People.External;

/// <summary>A way to sign in that the administrator has turned on.</summary>
/// <param name="Kind">"oidc" or "ldap".</param>
/// <param name="Title">Empty for the usual words.</param>
public sealed record OfferedSource(string Kind, string Title, bool CreatesAccounts);

/// <summary>
/// The stored settings of the provider and of the directory. They are read at each use, so every server follows a change at once.
/// </summary>
public sealed class SignInSources(IDbContextFactory<WebDimDb> databases, IDataProtectionProvider protection)
{
    private IDataProtector Protector => protection.CreateProtector("sign-in secrets");

    /// <summary>Anyone may know this: it is on the sign-in page.</summary>
    public async Task<IReadOnlyList<OfferedSource>> OfferedAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        return [.. (await EnabledAsync(db)).Select(source => new OfferedSource(source.Kind, source.Title, source.CreatesAccounts))];
    }

    internal static async Task<List<SourceSettings>> EnabledAsync(WebDimDb db)
    {
        var rows = await db.Set<StoredSource>().AsNoTracking().OrderByDescending(row => row.Kind).ToListAsync();
        return [.. rows.Select(row => row.Read()).Where(source => source.Enabled)];
    }

    /// <summary>The settings with their secret; null if the source is off.</summary>
    internal async Task<(T Settings, string Secret)?> EnabledAsync<T>()
        where T : SourceSettings, new()
    {
        await using var db = await databases.CreateDbContextAsync();
        var row = await db.Set<StoredSource>().FindAsync(new T().Kind);
        return row?.Read() is T { Enabled: true } settings ? (settings, Reveal(row.Secret)) : null;
    }

    internal string Protect(string secret) => secret.Length == 0 ? "" : Protector.Protect(secret);

    internal string Reveal(string stored)
    {
        try
        {
            return stored.Length == 0 ? "" : Protector.Unprotect(stored);
        }
        catch (CryptographicException)
        {
            throw new RefusedException("external.secret-lost");
        }
    }
}

internal sealed class StoredSource
{
    public string Kind { get; init; } = "";

    /// <summary>JSON.</summary>
    public string Settings { get; set; } = "";

    /// <summary>Encrypted; empty if there is none.</summary>
    public string Secret { get; set; } = "";

    public SourceSettings Read() => Kind == "ldap" ? Stored.Read<LdapSettings>(Settings) : Stored.Read<OidcSettings>(Settings);

    internal sealed class Mapping : IEntityTypeConfiguration<StoredSource>
    {
        public void Configure(EntityTypeBuilder<StoredSource> builder) =>
            builder.ToTable("SignInSources").HasKey(source => source.Kind);
    }
}
