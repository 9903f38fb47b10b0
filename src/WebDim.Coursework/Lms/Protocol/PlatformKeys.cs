using System.Collections.Concurrent;
using System.Text.Json;
using Microsoft.IdentityModel.Tokens;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Protocol;

/// <summary>
/// Keeps each platform's public keys for a while, and fetches them anew when a launch names one that is not among them.
/// </summary>
internal sealed class PlatformKeys(PlatformHttp http, TimeProvider clock)
{
    /// <summary>A key that the platform has withdrawn is believed no longer than this.</summary>
    public static readonly TimeSpan Life = TimeSpan.FromMinutes(10);

    /// <summary>Invented key ids cost the platform one request in this time.</summary>
    public static readonly TimeSpan Pause = TimeSpan.FromSeconds(10);

    private const int ShortestModulus = 2048 / 8;

    private readonly ConcurrentDictionary<string, KeySet> sets = new();

    /// <param name="keyId">Empty for a token that names no key.</param>
    public async Task<List<SecurityKey>> FindAsync(Platform platform, string keyId)
    {
        var now = clock.UtcNow();
        var known = sets.TryGetValue(platform.KeysUrl, out var set) && now < set.FetchedUtc + Life ? set : null;
        if (known is not null && (known.Find(keyId).Count > 0 || now < known.PausedUntilUtc))
            return known.Find(keyId);

        var pausedUntil = known is null ? now : now + Pause;
        if (known is not null)
            sets[platform.KeysUrl] = known with { PausedUntilUtc = pausedUntil };
        var fetched = new KeySet(await FetchAsync(platform), now, pausedUntil);
        sets[platform.KeysUrl] = fetched;
        return fetched.Find(keyId);
    }

    /// <summary>The platform's RSA signing keys of 2048 bits or more: at least one.</summary>
    public async Task<List<SecurityKey>> FetchAsync(Platform platform)
    {
        var answer = await http.SendAsync(platform.Hosts(), new(platform.KeysUrl));
        List<SecurityKey> keys = [.. answer.Json.Field("keys").Items().Select(Read).OfType<SecurityKey>()];
        return keys.Count > 0 ? keys : throw new PlatformException("lms.fault.no-keys", platform.KeysUrl);
    }

    private static JsonWebKey? Read(JsonElement key)
    {
        var isStrong = key.Text("n").Length * 3 / 4 >= ShortestModulus;
        return key.Text("kty") == "RSA" && key.Text("use") is "" or "sig" && isStrong
            ? new JsonWebKey { Kty = "RSA", Kid = key.Text("kid"), N = key.Text("n"), E = key.Text("e") }
            : null;
    }

    private sealed record KeySet(List<SecurityKey> Keys, DateTime FetchedUtc, DateTime PausedUntilUtc)
    {
        public List<SecurityKey> Find(string keyId) => Keys.FindAll(key => keyId.Length == 0 || key.KeyId == keyId);
    }
}
