using System.Net;
using System.Net.Http.Headers;
using System.Text;
using System.Text.Json;
using Microsoft.IdentityModel.Tokens;

namespace WebDim.Coursework.People.External;

/// <summary>An OpenID provider, as it describes itself now. Any fault is a <see cref="RefusedException"/> for the administrator.</summary>
public sealed class OidcProvider : IDisposable
{
    internal const string DiscoveryPath = "/.well-known/openid-configuration";

    private const int LongestAnswer = 1 << 20;

    private readonly Trust trust;
    private readonly string secret;
    private JsonElement description;

    private OidcProvider(OidcSettings settings, string secret)
    {
        Settings = settings;
        this.secret = secret;
        trust = new Trust(settings.Authority);
        var sockets = new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false, SslOptions = trust.Options() };
        Client = new HttpClient(
            new HostGuard(settings, sockets))
        { Timeout = Trial.Patience, MaxResponseContentBufferSize = LongestAnswer };
    }

    public OidcSettings Settings { get; }

    /// <summary>It calls only the hosts that the administrator named, and follows no redirect.</summary>
    public HttpClient Client { get; }

    public string Issuer => Text("issuer") ?? "";

    public string AuthorizationEndpoint => Text("authorization_endpoint") ?? "";

    public string TokenEndpoint => Text("token_endpoint") ?? "";

    public string? UserInfoEndpoint => Text("userinfo_endpoint");

    public IList<SecurityKey> Keys { get; private set; } = [];

    /// <summary>The secret for a token request's form; null where the provider takes it only in <see cref="SecretHeader"/>.</summary>
    public string? FormSecret => Listed("token_endpoint_auth_methods_supported")?.Contains("client_secret_post") == true
        ? secret
        : null;

    public AuthenticationHeaderValue? SecretHeader => FormSecret is null
        ? new("Basic", Convert.ToBase64String(
            Encoding.UTF8.GetBytes($"{Uri.EscapeDataString(Settings.ClientId)}:{Uri.EscapeDataString(secret)}")))
        : null;

    /// <summary>Null if no provider is on. It is asked anew each time, so new keys and new settings take effect at once.</summary>
    public static async Task<OidcProvider?> ConnectAsync(SignInSources sources) =>
        await sources.EnabledAsync<OidcSettings>() is var (settings, secret) ? await ConnectAsync(settings, secret, new Trial()) : null;

    public void Dispose() => Client.Dispose();

    internal static async Task<OidcProvider> ConnectAsync(OidcSettings settings, string secret, Trial trial)
    {
        var provider = new OidcProvider(settings, secret);
        try
        {
            await provider.DescribeAsync(trial);
            await provider.ReadKeysAsync(trial);
            return provider;
        }
        catch
        {
            provider.Dispose();
            throw;
        }
    }

    /// <summary>The answer as a JSON object; an empty one if it is anything else.</summary>
    internal static async Task<JsonElement> ObjectOfAsync(HttpResponseMessage answer)
    {
        try
        {
            if (JsonElement.Parse(await answer.Content.ReadAsByteArrayAsync()) is { ValueKind: JsonValueKind.Object } found)
                return found;
        }
        catch (JsonException)
        {
            // A page of HTML, most likely.
        }

        return JsonElement.Parse("{}");
    }

    /// <summary>Null if the provider gives no such list.</summary>
    internal List<string>? Listed(string name) => description.TryGetProperty(name, out var list)
        && list.ValueKind == JsonValueKind.Array
        ? [.. list.EnumerateArray().Select(item => item.ToString())]
        : null;

    internal async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request)
    {
        using (request)
        {
            var server = request.RequestUri!.Authority;
            try
            {
                return await Client.SendAsync(request);
            }
            catch (HttpRequestException error) when (error.HttpRequestError == HttpRequestError.SecureConnectionError)
            {
                throw trust.Refusal ?? new RefusedException("external.no-https", server);
            }
            catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
            {
                throw Unreachable.Because(error, server);
            }
        }
    }

    private string? Text(string name) =>
        description.TryGetProperty(name, out var value) && value.ValueKind == JsonValueKind.String ? value.GetString() : null;

    private Uri Endpoint(string name) => Uri.TryCreate(Text(name), UriKind.Absolute, out var address) && OidcSettings.IsSecure(address)
        ? address
        : throw new RefusedException("external.bad-endpoint", name);

    private async Task DescribeAsync(Trial trial)
    {
        var address = new Uri(Settings.Address.TrimEnd('/') + DiscoveryPath);
        using var answer = await SendAsync(new HttpRequestMessage(HttpMethod.Get, address));
        trial.Pass("external.reached", address.Authority);
        if (address.Scheme == Uri.UriSchemeHttps)
            trial.Pass("external.certificate-trusted");
        description = await ObjectOfAsync(answer);
        if (answer.StatusCode != HttpStatusCode.OK || Issuer.Length == 0)
            throw new RefusedException("external.no-description", address.AbsoluteUri, $"{(int)answer.StatusCode}");
        if (Issuer.TrimEnd('/') != Settings.Address.TrimEnd('/'))
            throw new RefusedException("external.other-issuer", Issuer);

        _ = Endpoint("authorization_endpoint");
        string[] called = UserInfoEndpoint is null
            ? ["token_endpoint", "jwks_uri"]
            : ["token_endpoint", "jwks_uri", "userinfo_endpoint"];
        var unnamed = called.Select(Endpoint).Where(endpoint => !Settings.Allows(endpoint)).Select(endpoint => endpoint.Authority)
            .Distinct().ToList();
        if (unnamed.Count > 0)
            throw new RefusedException("external.unnamed-hosts", string.Join(' ', unnamed));
        if (Listed("response_types_supported")?.Contains("code") == false)
            throw new RefusedException("external.no-code-flow");
        trial.Pass("external.described");
    }

    private async Task ReadKeysAsync(Trial trial)
    {
        var address = Endpoint("jwks_uri");
        using var answer = await SendAsync(new HttpRequestMessage(HttpMethod.Get, address));
        try
        {
            Keys = new JsonWebKeySet((await ObjectOfAsync(answer)).GetRawText()).GetSigningKeys();
        }
        catch (ArgumentException)
        {
            Keys = [];
        }

        if (Keys.Count == 0)
            throw new RefusedException("external.no-keys", address.AbsoluteUri);
        trial.Pass("external.keys-read");
    }

    private sealed class HostGuard(OidcSettings settings, HttpMessageHandler inner) : DelegatingHandler(inner)
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            settings.Allows(request.RequestUri!)
                ? base.SendAsync(request, cancellationToken)
                : throw new RefusedException("external.unnamed-hosts", request.RequestUri!.Authority);
    }
}
