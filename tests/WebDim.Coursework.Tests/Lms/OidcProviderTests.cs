using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Lms;

/// <summary>
/// A launch and an access token against a certified OpenID provider, which knows nothing of WebDim or of its test platform.
/// </summary>
[Trait("Category", "Slow")]
public sealed partial class OidcProviderTests : TestDatabase
{
    private const string ScoreScope = "https://purl.imsglobal.org/spec/lti-ags/scope/score";

    /// <summary>The provider only names it in a form, which the test reads.</summary>
    private static readonly ToolAddresses Tool = new("https://webdim.example/");

    [OidcFact]
    public async Task The_provider_takes_the_tools_login_and_signature_and_the_tool_takes_its_launch_once()
    {
        await using var services = LabClass.ServicesOver(Database);
        var launches = services.GetRequiredService<LaunchService>();
        var platforms = services.GetRequiredService<PlatformService>();
        var administrator = await AddUserAsync("Administrator", Role.Administrator);
        await using var peer = await StartProviderAsync(await launches.KeySetAsync());
        var platform = new Platform
        {
            Name = "Provider",
            Issuer = peer.Issuer,
            ClientId = "tool",
            Deployments = "1",
            LoginUrl = $"{peer.Issuer}/auth",
            TokenUrl = $"{peer.Issuer}/token",
            KeysUrl = $"{peer.Issuer}/jwks",
        };
        await platforms.SaveAsync(administrator, platform);
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        var login = await launches.BeginAsync(new(peer.Issuer, "tool", "teacher", "hint"), Tool);
        await SignInAsync(browser, login.Address);

        var token = IdToken().Match(await browser.GetStringAsync(login.Address)).Groups[1].Value;
        await launches.AcceptAsync(login.Pass, token);

        var step = await services.GetRequiredService<ArrivalService>().NextAsync(CurrentUser.Anonymous, login.Pass);
        Assert.Equal(new ChooseAccount("Provider", "Teacher 01", null), step);
        await Assert.ThrowsAsync<DeniedException>(() => launches.AcceptAsync(login.Pass, token));

        await platforms.TryAsync(administrator, platform);
        await platforms.ReplaceKeyAsync(administrator);
        var refused = await Assert.ThrowsAnyAsync<RefusedException>(() => platforms.TryAsync(administrator, platform));
        Assert.Equal("lms.fault.token", refused.Reason.Key);
    }

    /// <summary>A person is signed in to their platform before any launch.</summary>
    private static async Task SignInAsync(HttpClient browser, string loginAddress)
    {
        using var page = await browser.GetAsync(loginAddress.Replace("&prompt=none", "", StringComparison.Ordinal));
        using var form = new FormUrlEncodedContent([new("login", "teacher"), new("password", OidcPeer.Password)]);
        (await browser.PostAsync(page.RequestMessage!.RequestUri, form)).EnsureSuccessStatusCode();
    }

    private static Task<OidcPeer> StartProviderAsync(string toolKeys)
    {
        var configuration = JsonNode.Parse($$"""
            {
              "responseTypes": ["id_token"],
              "scopes": ["openid", "{{ScoreScope}}"],
              "extraParams": ["lti_message_hint"],
              "features": { "clientCredentials": { "enabled": true } },
              "clients": [{
                "client_id": "tool",
                "response_types": ["id_token"],
                "grant_types": ["implicit", "client_credentials"],
                "redirect_uris": ["{{Tool.Launch}}"],
                "token_endpoint_auth_method": "private_key_jwt",
                "jwks": {{toolKeys}}
              }]
            }
            """)!;
        var teacher = new Dictionary<string, object>
        {
            ["name"] = "Teacher 01",
            [TestPlatform.Claim + "version"] = "1.3.0",
            [TestPlatform.Claim + "message_type"] = "LtiResourceLinkRequest",
            [TestPlatform.Claim + "deployment_id"] = "1",
            [TestPlatform.Claim + "resource_link"] = new { id = "5" },
            [TestPlatform.Claim + "context"] = new { id = "2", title = "Machine technology" },
            [TestPlatform.Claim + "roles"] = new List<string> { TestPlatform.Roles + "Instructor" },
        };
        return OidcPeer.StartAsync(configuration, new Dictionary<string, object> { ["teacher"] = teacher });
    }

    [GeneratedRegex("name=\"id_token\" value=\"([^\"]+)\"")]
    private static partial Regex IdToken();
}
