using System.Text.Encodings.Web;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Options;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Accounts.External;

/// <summary>
/// One request's part in the code flow with PKCE. ASP.NET's handler checks state, nonce, signature, issuer, audience and expiry.
/// </summary>
/// <remarks>The handler is made for the request and is no registered scheme, since its settings change while the server runs.</remarks>
internal sealed class OidcExchange(OidcProvider provider, HttpContext context) : OpenIdConnectEvents
{
    private const string SchemeName = "oidc";

    private static readonly ILookup<string, string> NoClaims = Array.Empty<string>().ToLookup(claim => claim);

    private ILookup<string, string> token = NoClaims;
    private ILookup<string, string> userInfo = NoClaims;

    /// <summary>Who came back; null if nobody was proved.</summary>
    public ExternalIdentity? Identity { get; private set; }

    /// <summary>What was given to <see cref="SendToProviderAsync"/>, if the answer carried it back.</summary>
    public AuthenticationProperties? Errand { get; private set; }

    public Exception? Failure { get; private set; }

    /// <summary>The person, or the provider, said no.</summary>
    public bool Declined { get; private set; }

    public async Task SendToProviderAsync(AuthenticationProperties errand) => await (await HandlerAsync()).ChallengeAsync(errand);

    public async Task ReadAnswerAsync() => await (await HandlerAsync()).HandleRequestAsync();

    public override Task AuthorizationCodeReceived(AuthorizationCodeReceivedContext context)
    {
        context.Backchannel.DefaultRequestHeaders.Authorization = provider.SecretHeader;
        return Task.CompletedTask;
    }

    public override Task TokenValidated(TokenValidatedContext context)
    {
        // The handler would take an unsigned token from the token endpoint.
        if (string.IsNullOrEmpty(context.SecurityToken.RawSignature))
            context.Fail("The ID token is not signed.");
        token = context.Principal!.Claims.ToLookup(claim => claim.Type, claim => claim.Value);
        context.Options.GetClaimsFromUserInfoEndpoint = !OidcClaims.Suffice(provider.Settings, token);
        return Task.CompletedTask;
    }

    public override Task UserInformationReceived(UserInformationReceivedContext context)
    {
        static IEnumerable<JsonElement> Values(JsonElement value) => value.ValueKind == JsonValueKind.Array
            ? value.EnumerateArray()
            : [value];

        userInfo = context.User.RootElement.EnumerateObject()
            .SelectMany(claim => Values(claim.Value), (claim, value) => (claim.Name, Value: value.ToString()))
            .ToLookup(claim => claim.Name, claim => claim.Value);
        return Task.CompletedTask;
    }

    public override Task TicketReceived(TicketReceivedContext context)
    {
        Identity = OidcClaims.Read(provider.Settings, token, userInfo);
        Errand = context.Properties;
        Errand?.RedirectUri = context.ReturnUri;
        context.HandleResponse();
        return Task.CompletedTask;
    }

    public override Task AccessDenied(AccessDeniedContext context)
    {
        Declined = true;
        return Task.CompletedTask;
    }

    public override Task RemoteFailure(RemoteFailureContext context)
    {
        Failure = context.Failure;
        Errand = context.Properties;
        context.HandleResponse();
        return Task.CompletedTask;
    }

    private async Task<OpenIdConnectHandler> HandlerAsync()
    {
        var services = context.RequestServices;
        var options = Options();
        new OpenIdConnectPostConfigureOptions(services.GetDataProtectionProvider()).PostConfigure(SchemeName, options);
        var handler = new OpenIdConnectHandler(
            new FixedOptions(options), services.GetRequiredService<ILoggerFactory>(), HtmlEncoder.Default, UrlEncoder.Default);
        await handler.InitializeAsync(new AuthenticationScheme(SchemeName, null, typeof(OpenIdConnectHandler)), context);
        return handler;
    }

    private OpenIdConnectOptions Options()
    {
        var options = new OpenIdConnectOptions
        {
            ClientId = provider.Settings.ClientId,
            ClientSecret = provider.FormSecret,
            Backchannel = provider.Client,
            CallbackPath = OidcSignIn.CallbackPath,
            ResponseType = OpenIdConnectResponseType.Code,
            UsePkce = true,

            // An answer by POST from another site would need cookies that browsers take only over HTTPS.
            ResponseMode = OpenIdConnectResponseMode.Query,
            MapInboundClaims = false,
            DisableTelemetry = true,
            Events = this,
            Configuration = new OpenIdConnectConfiguration
            {
                Issuer = provider.Issuer,
                AuthorizationEndpoint = provider.AuthorizationEndpoint,
                TokenEndpoint = provider.TokenEndpoint,
                UserInfoEndpoint = provider.UserInfoEndpoint,
            },
        };
        foreach (var key in provider.Keys)
            options.Configuration.SigningKeys.Add(key);
        options.Scope.Clear();
        options.Scope.Add(provider.Settings.Scopes);
        Guard(options.CorrelationCookie, "webdim-state.");
        Guard(options.NonceCookie, "webdim-nonce.");
        return options;
    }

    /// <summary>
    /// As they come, the handler's cookies are Secure even over HTTP. The prefix keeps other sites of the domain from setting them.
    /// </summary>
    private void Guard(CookieBuilder cookie, string name)
    {
        cookie.SameSite = SameSiteMode.Lax;
        cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        cookie.Name = context.Request.IsHttps ? $"__Host-{name}" : name;
        cookie.Path = context.Request.IsHttps ? "/" : null;
    }

    private sealed class FixedOptions(OpenIdConnectOptions options) : IOptionsMonitor<OpenIdConnectOptions>
    {
        public OpenIdConnectOptions CurrentValue => options;

        public OpenIdConnectOptions Get(string? name) => options;

        public IDisposable? OnChange(Action<OpenIdConnectOptions, string?> listener) => null;
    }
}
