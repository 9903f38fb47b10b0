using System.Security.Cryptography;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Protocol;

/// <summary>The key pair that WebDim signs with: one row, made on first need, so that all servers share it.</summary>
internal sealed class ToolKey
{
    private static readonly TimeSpan TokenLife = TimeSpan.FromMinutes(5);

    /// <summary>Moodle refuses a token from its own future, so one is dated a little earlier than it is made.</summary>
    private static readonly TimeSpan Backdating = TimeSpan.FromSeconds(30);

    public int Id { get; private init; } = 1;

    public string KeyId { get; private init; } = "";

    public string PrivatePem { get; private init; } = "";

    public static async Task<ToolKey> LoadAsync(IDbContextFactory<WebDimDb> databases)
    {
        await using var db = await databases.CreateDbContextAsync();
        if (await db.Set<ToolKey>().AsNoTracking().SingleOrDefaultAsync() is { } stored)
            return stored;

        using var rsa = RSA.Create(3072);
        var made = db.Add(new ToolKey { KeyId = Secrets.Code(16), PrivatePem = rsa.ExportPkcs8PrivateKeyPem() }).Entity;
        try
        {
            await db.SaveChangesAsync();
            return made;
        }
        catch (DbUpdateException)
        {
            // Another server made one first.
            return await db.Set<ToolKey>().AsNoTracking().SingleAsync();
        }
    }

    public string PublicPem()
    {
        using var rsa = Open();
        return rsa.ExportSubjectPublicKeyInfoPem();
    }

    /// <summary>The public key as a JSON Web Key Set.</summary>
    public string KeySet()
    {
        using var rsa = Open();
        var parts = rsa.ExportParameters(includePrivateParameters: false);
        var key = new JsonObject
        {
            ["kty"] = "RSA",
            ["use"] = "sig",
            ["alg"] = SecurityAlgorithms.RsaSha256,
            ["kid"] = KeyId,
            ["n"] = Base64UrlEncoder.Encode(parts.Modulus),
            ["e"] = Base64UrlEncoder.Encode(parts.Exponent),
        };
        return new JsonObject { ["keys"] = new JsonArray(key) }.ToJsonString();
    }

    /// <summary>A token of these claims that is valid for five minutes.</summary>
    public string Sign(JsonObject claims, DateTimeOffset now)
    {
        claims["iat"] = (now - Backdating).ToUnixTimeSeconds();
        claims["exp"] = (now + TokenLife).ToUnixTimeSeconds();
        using var rsa = Open();
        var key = new RsaSecurityKey(rsa) { KeyId = KeyId, CryptoProviderFactory = new() { CacheSignatureProviders = false } };
        return new JsonWebTokenHandler().CreateToken(
            claims.ToJsonString(), new SigningCredentials(key, SecurityAlgorithms.RsaSha256));
    }

    private RSA Open()
    {
        var rsa = RSA.Create();
        rsa.ImportFromPem(PrivatePem);
        return rsa;
    }

    internal sealed class Mapping : IEntityTypeConfiguration<ToolKey>
    {
        public void Configure(EntityTypeBuilder<ToolKey> builder) =>
            builder.ToTable("LmsKeys").Property(key => key.Id).ValueGeneratedNever();
    }
}
