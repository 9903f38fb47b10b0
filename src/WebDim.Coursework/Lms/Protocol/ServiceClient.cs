using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Protocol;

/// <summary>Calls a platform's services, with an access token that it gets by signing with the tool's key.</summary>
internal sealed class ServiceClient(IDbContextFactory<WebDimDb> databases, PlatformHttp http, TimeProvider clock)
{
    private const int MostPages = 100;
    private const int MostItems = 10_000;

    private readonly ConcurrentDictionary<(Guid, string), (string Token, DateTime ExpiresUtc)> tokens = new();

    /// <exception cref="PlatformException">Anything but a success.</exception>
    public async Task<PlatformAnswer> CallAsync(
        Platform platform, string scope, PlatformRequest request, CancellationToken stopping = default)
    {
        var hosts = platform.Hosts();
        hosts.Require(request.Address);
        if (tokens.TryGetValue((platform.Id, scope), out var kept) && clock.UtcNow() < kept.ExpiresUtc)
        {
            try
            {
                return await http.SendAsync(hosts, request with { Bearer = kept.Token }, stopping);
            }
            catch (PlatformException refused) when (refused.Status == 401)
            {
                // The platform has forgotten the token before its time.
                tokens.TryRemove((platform.Id, scope), out _);
            }
        }

        return await http.SendAsync(hosts, request with { Bearer = await NewTokenAsync(platform, scope, stopping) }, stopping);
    }

    /// <summary>The items of every page of a list. Nothing is returned unless all of it was read.</summary>
    /// <param name="field">The field of a page that holds its items; null where the page is the array.</param>
    public async Task<List<JsonElement>> ListAsync(
        Platform platform, string scope, PlatformRequest request, string? field, CancellationToken stopping = default)
    {
        List<JsonElement> items = [];
        var address = request.Address;
        for (var pages = 0; address is not null; pages++)
        {
            var host = platform.Hosts().Require(address).Authority;
            if (pages == MostPages || items.Count > MostItems)
                throw new PlatformException("lms.fault.too-large", host);
            var page = await CallAsync(platform, scope, request with { Address = address }, stopping);
            var list = field is null ? page.Json : page.Json.Field(field);
            items.AddRange(
                list.ValueKind == JsonValueKind.Array ? list.Items() : throw new PlatformException("lms.fault.answer", host));
            address = page.Next;
        }

        return items;
    }

    public async Task<string> NewTokenAsync(Platform platform, string scope, CancellationToken stopping = default)
    {
        var claims = new JsonObject
        {
            ["iss"] = platform.ClientId,
            ["sub"] = platform.ClientId,
            ["aud"] = platform.TokenAudience.Length > 0 ? platform.TokenAudience : platform.TokenUrl,
            ["jti"] = Secrets.Token(),
        };
        using var form = new FormUrlEncodedContent(new Dictionary<string, string>
        {
            ["grant_type"] = "client_credentials",
            ["client_assertion_type"] = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
            ["client_assertion"] = (await ToolKey.LoadAsync(databases)).Sign(claims, clock.GetUtcNow()),
            ["scope"] = scope,
        });
        var request = new PlatformRequest(
            platform.TokenUrl, "application/x-www-form-urlencoded", await form.ReadAsStringAsync(stopping));
        JsonElement answer;
        try
        {
            answer = (await http.SendAsync(platform.Hosts(), request, stopping)).Json;
        }
        catch (PlatformException refused) when (!refused.IsOutage)
        {
            throw new PlatformException("lms.fault.token", refused.Detail) { IsOutage = true };
        }

        var token = answer.Text("access_token");
        if (token.Length == 0)
            throw new PlatformException("lms.fault.answer", platform.TokenUrl) { IsOutage = true };
        var seconds = Math.Clamp(answer.Number("expires_in") ?? 3600, 0, 3600);
        tokens[(platform.Id, scope)] = (token, clock.UtcNow().AddSeconds(seconds - 30));
        return token;
    }
}
