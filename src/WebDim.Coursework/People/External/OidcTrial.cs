using Microsoft.AspNetCore.WebUtilities;

namespace WebDim.Coursework.People.External;

/// <summary>Checks all of a provider's settings that can be checked without a person signing in.</summary>
internal static class OidcTrial
{
    /// <param name="callback">Where the provider is to send people back.</param>
    public static async Task RunAsync(OidcSettings settings, string secret, string callback, Trial trial)
    {
        using var provider = await OidcProvider.ConnectAsync(settings, secret, trial);
        if (provider.Listed("code_challenge_methods_supported")?.Contains("S256") != true)
            trial.Doubt("external.pkce-unlisted");
        await TryClientAsync(provider, callback, trial);
        await TryCallbackAsync(provider, callback, trial);
        if (settings.MatchBy.Length == 0)
            trial.Doubt("external.nothing-chosen");
        else if (provider.Listed("claims_supported")?.Contains(settings.MatchBy) == true)
            trial.Pass("external.claim-listed", settings.MatchBy);
        else
            trial.Doubt("external.claim-unlisted", settings.MatchBy, string.Join(", ", provider.Listed("claims_supported") ?? ["—"]));
    }

    /// <summary>
    /// Offers a code that was never issued. By RFC 6749, section 5.2, a provider then faults the client if it can, and else the
    /// code.
    /// </summary>
    private static async Task TryClientAsync(OidcProvider provider, string callback, Trial trial)
    {
        var form = new Dictionary<string, string>
        {
            ["grant_type"] = "authorization_code",
            ["code"] = Secrets.Token(),
            ["code_verifier"] = Secrets.Token() + Secrets.Token(),
            ["redirect_uri"] = callback,
            ["client_id"] = provider.Settings.ClientId,
        };
        if (provider.FormSecret is { } secret)
            form["client_secret"] = secret;
        using var answer = await provider.SendAsync(new HttpRequestMessage(HttpMethod.Post, provider.TokenEndpoint)
        {
            Content = new FormUrlEncodedContent(form),
            Headers = { Authorization = provider.SecretHeader },
        });
        var error = (await OidcProvider.ObjectOfAsync(answer)).TryGetProperty("error", out var named)
            ? $"{named}"
            : $"HTTP {(int)answer.StatusCode}";
        if (error is "invalid_client" or "unauthorized_client" or "HTTP 401")
            throw new RefusedException("external.client-refused");
        if (error == "invalid_grant")
            trial.Pass("external.client-accepted");
        else
            trial.Doubt("external.client-unclear", error);
    }

    /// <summary>Asks for a sign-in with no pages. A provider sends even its refusal only to an address that it has on record.</summary>
    private static async Task TryCallbackAsync(OidcProvider provider, string callback, Trial trial)
    {
        var address = new Uri(QueryHelpers.AddQueryString(provider.AuthorizationEndpoint, new Dictionary<string, string?>
        {
            ["client_id"] = provider.Settings.ClientId,
            ["response_type"] = "code",
            ["redirect_uri"] = callback,
            ["scope"] = provider.Settings.Scopes,
            ["prompt"] = "none",
            ["state"] = Secrets.Token(),
            ["nonce"] = Secrets.Token(),
            ["code_challenge"] = Secrets.Code(43),
            ["code_challenge_method"] = "S256",
        }));
        using var answer = provider.Settings.Allows(address)
            ? await provider.SendAsync(new HttpRequestMessage(HttpMethod.Get, address))
            : null;
        if (answer?.Headers.Location is { IsAbsoluteUri: true } back && back.GetLeftPart(UriPartial.Path) == callback)
        {
            var error = $"{QueryHelpers.ParseQuery(back.Query).GetValueOrDefault("error")}";
            if (error is "invalid_scope" or "unauthorized_client" or "unsupported_response_type")
                throw new RefusedException("external.request-refused", error);
            trial.Pass("external.callback-known");
        }
        else if (answer?.StatusCode == System.Net.HttpStatusCode.BadRequest)
        {
            throw new RefusedException("external.callback-unknown", callback);
        }
        else
        {
            trial.Doubt("external.callback-unclear", callback);
        }
    }
}
