using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Platforms;

/// <summary>
/// LTI's dynamic registration: the platform opens an address that the administrator made, and the two exchange settings.
/// </summary>
public sealed class RegistrationService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, AuditTrail audit, IServiceProvider services)
{
    public const int DaysValid = 7;

    /// <summary>A platform has registered.</summary>
    public const string Topic = "lms/platforms";

    /// <param name="hosts">The platform's address, and any other host of its services.</param>
    /// <returns>The token, which cannot be seen again.</returns>
    public async Task<string> OfferAsync(CurrentUser user, string name, string hosts)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var origins = Platform.Origins(hosts);
        if (origins.Length == 0)
            throw new RefusedException("lms.address-needed");
        var token = Secrets.Token();
        var title = Typed.Line(name, Platform.NameLength);
        db.Add(new RegistrationOffer
        {
            TokenHash = Secrets.Hash(token),
            Name = title.Length > 0 ? title : new Uri(Platform.Words(origins)[0]).Host,
            Hosts = origins,
            ExpiresUtc = clock.UtcNow().AddDays(DaysValid),
        });
        audit.Add(db, user, AuditAction.SettingsChanged, detail: $"LTI {origins}");
        await db.SaveChangesAsync();
        return token;
    }

    public async Task<IReadOnlyList<RegistrationOffer>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var now = clock.UtcNow();
        return await db.Set<RegistrationOffer>().AsNoTracking().Where(offer => offer.ExpiresUtc > now)
            .OrderBy(offer => offer.ExpiresUtc).ToListAsync();
    }

    public async Task RevokeAsync(CurrentUser user, Guid offerId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        await db.Set<RegistrationOffer>().Where(offer => offer.Id == offerId).ExecuteDeleteAsync();
    }

    /// <summary>The token is the permission. A registration that fails leaves it unused.</summary>
    /// <param name="configurationUrl">Where the platform describes itself.</param>
    /// <param name="platformToken">The platform's own leave to register, if it gives one.</param>
    /// <returns>The origins that may show the outcome in a frame.</returns>
    public async Task<IReadOnlyList<string>> RegisterAsync(
        string token, string configurationUrl, string? platformToken, ToolAddresses tool)
    {
        await using var db = await databases.CreateDbContextAsync();
        var hash = Secrets.Hash(token);
        var now = clock.UtcNow();
        var valid = db.Set<RegistrationOffer>().Where(offer => offer.TokenHash == hash && offer.ExpiresUtc > now);
        var offer = await valid.AsNoTracking().SingleOrDefaultAsync() ?? throw new RefusedException("lms.offer-spent");
        if (configurationUrl.Length == 0)
            throw new RefusedException("lms.offer-paste");
        if (await valid.ExecuteDeleteAsync() != 1)
            throw new RefusedException("lms.offer-spent");
        try
        {
            var platform = await PlatformService.StoreAsync(
                db, await ExchangeAsync(offer, configurationUrl, platformToken, tool));
            audit.Add(db, CurrentUser.Anonymous, AuditAction.SettingsChanged, detail: $"LTI + {platform.Issuer}");
            await db.SaveChangesAsync();
            events.Publish(Topic, new Change());
            return platform.Hosts().Origins;
        }
        catch (RefusedException)
        {
            db.Add(offer);
            await db.SaveChangesAsync();
            throw;
        }
    }

    /// <summary>Moodle sends no names unless <c>claims</c> asks for them.</summary>
    private static JsonObject Describe(ToolAddresses tool) => new()
    {
        ["application_type"] = "web",
        ["client_name"] = "WebDim",
        ["response_types"] = new JsonArray("id_token"),
        ["grant_types"] = new JsonArray("implicit", "client_credentials"),
        ["token_endpoint_auth_method"] = "private_key_jwt",
        ["initiate_login_uri"] = tool.Login,
        ["redirect_uris"] = new JsonArray(tool.Launch),
        ["jwks_uri"] = tool.Keys,
        ["logo_uri"] = $"{tool.Site}icons/logo.svg",
        ["scope"] = $"{Lti.ScoreScope} {Lti.LineItemScope} {Lti.LineItemReadScope} {Lti.RosterScope}",
        [Lti.ToolConfiguration] = new JsonObject
        {
            ["domain"] = new Uri(tool.Site).Authority,
            ["target_link_uri"] = tool.Launch,
            ["claims"] = new JsonArray("iss", "sub", "name", "given_name", "family_name", "email"),
            ["messages"] = new JsonArray(new JsonObject { ["type"] = Lti.DeepLinkingRequest, ["target_link_uri"] = tool.Launch }),
        },
    };

    /// <summary>A platform may describe only itself: the description lies under the issuer that it names.</summary>
    private static string IssuerOf(JsonElement configuration, Uri address)
    {
        var issuer = configuration.Text("issuer");
        var isOwn = AllowedHosts.Parse(issuer) is { } parsed
            && address.AbsoluteUri.StartsWith($"{parsed.AbsoluteUri.TrimEnd('/')}/", StringComparison.Ordinal);
        return isOwn ? issuer : throw new RefusedException("lms.other-issuer", Typed.Line(issuer, 100));
    }

    private async Task<Platform> ExchangeAsync(
        RegistrationOffer offer, string configurationUrl, string? platformToken, ToolAddresses tool)
    {
        var http = services.GetRequiredService<PlatformHttp>();
        var hosts = new AllowedHosts(Platform.Words(offer.Hosts));
        var configuration = (await http.SendAsync(hosts, new(configurationUrl))).Json;
        string Endpoint(string name) => hosts.Require(configuration.Text(name)).OriginalString;
        var platform = new Platform
        {
            Name = offer.Name,
            Issuer = IssuerOf(configuration, hosts.Require(configurationUrl)),
            LoginUrl = Endpoint("authorization_endpoint"),
            TokenUrl = Endpoint("token_endpoint"),
            KeysUrl = Endpoint("jwks_uri"),
            TokenAudience = configuration.Text("authorization_server"),
        };
        platform.OtherHosts = string.Join(' ', hosts.Origins.Except(platform.Hosts().Origins));

        var request = new PlatformRequest(Endpoint("registration_endpoint"), Body: Describe(tool).ToJsonString())
        {
            Bearer = platformToken,
        };
        var client = (await http.SendAsync(hosts, request)).Json;
        platform.ClientId = client.Text("client_id");
        platform.Deployments = client.Field(Lti.ToolConfiguration).Text("deployment_id");
        return platform;
    }
}
