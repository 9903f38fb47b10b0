using System.Security.Cryptography;
using System.Web;
using Microsoft.IdentityModel.Tokens;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Tests.Accounts.External;

[Trait("Category", "Slow")]
public sealed class ProviderTests : ExternalTest
{
    private const string Secret = "the client's secret: 100%";

    private static readonly Dictionary<string, object> Accounts = new()
    {
        ["verified"] = new { name = "Student 01", email = "S01@example.edu", email_verified = true, student_id = "2024001" },
        ["unverified"] = new { name = "Student 02", email = "s01@example.edu", email_verified = false },
        ["unsaid"] = new { name = "Student 03", email = "s01@example.edu" },
    };

    private string Callback
    {
        get
        {
            using var client = App.NewClient();
            return $"{client.BaseAddress}account/external/callback";
        }
    }

    [OidcFact]
    public async Task Only_a_verified_email_matches_and_an_answer_works_once_in_its_own_browser()
    {
        await using var provider = await StartAsync("client_secret_basic");
        await Settings.SaveAsync(
            Administrator, For(provider.Issuer) with { MatchBy = "email", MatchField = RosterField.Email }, Secret);
        await ListAsync(Room, "Student 01", "2024001", "s01@example.edu");
        using var stranger = App.NewClient();
        foreach (var login in new[] { "unverified", "unsaid" })
        {
            using var other = App.NewClient();
            Assert.Contains(
                "has not verified your e-mail", await AlertAsync(other, await AnswerAsync(other, login)), StringComparison.Ordinal);
            Assert.Null(await NameAsync(other));
        }

        using var client = App.NewClient();
        var answer = await AnswerAsync(client, "verified", "?returnUrl=%2Faccount");
        Assert.Contains("could not be accepted", await AlertAsync(stranger, answer), StringComparison.Ordinal);
        Assert.Equal("/account", (await client.GetAsync(answer)).Headers.Location?.OriginalString);
        Assert.Equal("Student 01", await NameAsync(client));
        Assert.Contains("could not be accepted", await AlertAsync(client, answer), StringComparison.Ordinal);
        Assert.Null(await NameAsync(stranger));
        Assert.Contains("was cancelled", await AlertAsync(stranger, await AnswerAsync(stranger, null)), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_token_that_is_wrong_in_any_way_is_refused()
    {
        await using var provider = await FakeProvider.StartAsync();
        await Settings.SaveAsync(Administrator, For(provider.Issuer), Secret);
        await ListAsync(Room, "Student 01", "2024001");
        using var otherKey = RSA.Create(2048);
        async Task<string?> SignInAsync(Action<SecurityTokenDescriptor> spoil)
        {
            provider.Spoil = spoil;
            using var client = App.NewClient();
            var asked = HttpUtility.ParseQueryString((await client.GetAsync("account/external/oidc")).Headers.Location!.Query);
            Assert.Equal(("code", "S256", "login"), (asked["response_type"], asked["code_challenge_method"], asked["prompt"]));
            await client.GetAsync($"{Callback}?code={asked["nonce"]}&state={asked["state"]}");
            return await NameAsync(client);
        }

        Assert.Null(await SignInAsync(token => token.SigningCredentials = null));
        Assert.Null(
            await SignInAsync(token => token.SigningCredentials = new(new RsaSecurityKey(otherKey) { KeyId = "key" }, "RS256")));
        Assert.Null(await SignInAsync(token => token.Issuer += "/other"));
        Assert.Null(await SignInAsync(token => token.Audience = "other"));
        Assert.Null(await SignInAsync(token => token.Claims["nonce"] = "other"));
        Assert.Null(await SignInAsync(token => token.Claims.Remove("nonce")));
        Assert.Null(await SignInAsync(token => token.Claims.Remove("sub")));
        Assert.Null(await SignInAsync(token =>
        {
            token.NotBefore = DateTime.UtcNow.AddHours(-2);
            token.Expires = DateTime.UtcNow.AddHours(-1);
        }));
        Assert.Equal("Student 01", await SignInAsync(_ => { }));
    }

    [OidcFact]
    public async Task The_trial_names_each_wrong_setting()
    {
        var authority = TestAuthority.Create();
        await using var provider = await StartAsync("client_secret_post", authority);
        using var closed = ClosedPort();
        var right = For(provider.Issuer) with { Authority = authority.Certificate };

        Assert.Equal("", await TryAsync(right));
        Assert.Equal("", await TryAsync(right with { Address = $"{provider.Issuer}/.well-known/openid-configuration" }));
        Assert.Equal("Failed bad-issuer", await TryAsync(right with { Address = "127.0.0.1" }));
        Assert.Equal("Failed client-needed", await TryAsync(right with { ClientId = " " }));
        Assert.Equal("Failed bad-host", await TryAsync(right with { OtherHosts = "127.0.0.1/keys" }));
        Assert.Equal("Failed email-claims", await TryAsync(right with { MatchBy = "nickname", MatchField = RosterField.Email }));
        Assert.Equal("Failed secret-needed.oidc", await TryAsync(right, ""));
        Assert.Equal("Failed port-closed", await TryAsync(right with { Address = $"https://{closed.LocalEndPoint}" }));
        Assert.Equal("Failed certificate-untrusted", await TryAsync(right with { Authority = "" }));
        Assert.Equal("Failed no-description", await TryAsync(right with { Address = $"{provider.Issuer}/realms/other" }));
        Assert.Equal("Failed client-refused", await TryAsync(right, "not the secret"));
        Assert.Equal("Failed client-refused", await TryAsync(right with { ClientId = "other" }));
        Assert.Equal("Failed request-refused", await TryAsync(right with { ClientId = "narrow" }));
        Assert.Equal("Failed callback-unknown", await FaultsAsync(Settings.TryOidcAsync(Administrator, right, Secret, $"{Callback}2")));
        Assert.Equal("Doubtful claim-unlisted", await TryAsync(right with { MatchBy = "record_book" }));
        Assert.Equal("Doubtful nothing-chosen", await TryAsync(right with { MatchBy = "" }));
        Assert.Equal("shell.denied", await RefusalAsync(() => Settings.TryOidcAsync(Room.Teacher, right, Secret, Callback)));
        Assert.Equal("external.bad-issuer",
            await RefusalAsync(() => Settings.SaveAsync(Administrator, For("http://provider.test"), Secret)));
    }

    [Fact]
    public async Task The_trial_names_what_the_provider_lacks_and_calls_no_host_that_was_not_named()
    {
        await using var provider = await FakeProvider.StartAsync();
        await using var other = await FakeProvider.StartAsync();
        provider.MovedTo = $"{other.Issuer}/jwks";
        var right = For(provider.Issuer);
        Task<string> TryWithAsync(string name, object value)
        {
            provider.Described = new() { [name] = value };
            return TryAsync(right);
        }

        Assert.Equal("Failed no-https", await TryAsync(For("https" + provider.Issuer[4..])));
        Assert.Equal("Failed other-issuer", await TryWithAsync("issuer", other.Issuer));
        Assert.Equal("Failed bad-endpoint", await TryWithAsync("authorization_endpoint", "auth"));
        Assert.Equal("Failed no-code-flow", await TryWithAsync("response_types_supported", new List<string> { "id_token" }));
        Assert.Equal("Failed no-keys", await TryWithAsync("jwks_uri", $"{provider.Issuer}/moved"));
        foreach (var endpoint in new[] { "token_endpoint", "userinfo_endpoint", "jwks_uri" })
            Assert.Equal("Failed unnamed-hosts", await TryWithAsync(endpoint, $"{other.Issuer}/jwks"));

        await Settings.SaveAsync(Administrator, right, Secret);
        using var client = App.NewClient();
        Assert.Contains("cannot be used now", await AlertAsync(client, "account/external/oidc"), StringComparison.Ordinal);
        Assert.Equal(0, other.Requests);
        Assert.Equal(
            "Doubtful pkce-unlisted, Doubtful client-unclear, Doubtful callback-unclear, Doubtful claim-unlisted",
            await TryAsync(right with { OtherHosts = new Uri(other.Issuer).Authority }));
    }

    private static OidcSettings For(string issuer) =>
        new() { Enabled = true, Address = issuer, ClientId = "webdim", MatchBy = "student_id" };

    /// <summary>Goes through the provider's pages, and returns the address that it sends the browser back to.</summary>
    /// <param name="login">Null to cancel.</param>
    private static async Task<string> AnswerAsync(HttpClient client, string? login, string query = "")
    {
        static Uri Next(HttpResponseMessage response) => new(response.RequestMessage!.RequestUri!, response.Headers.Location!);

        var page = Next(await client.GetAsync(Next(await client.GetAsync($"account/external/oidc{query}"))));
        using var form = new FormUrlEncodedContent(
            [new(login is null ? "cancel" : "login", login), new("password", OidcPeer.Password)]);
        return Next(await client.GetAsync(Next(await client.PostAsync(page, form)))).AbsoluteUri;
    }

    /// <summary>The alert on the page that the address redirects to.</summary>
    private static async Task<string?> AlertAsync(HttpClient client, string address)
    {
        var page = await (await client.GetAsync((await client.GetAsync(address)).Headers.Location)).PageAsync();
        return page.QuerySelector("main [role=alert]")?.TextContent;
    }

    private Task<string> TryAsync(OidcSettings settings, string secret = Secret) =>
        FaultsAsync(Settings.TryOidcAsync(Administrator, settings, secret, Callback));

    private Task<OidcPeer> StartAsync(string method, TestAuthority? tls = null)
    {
        object Client(string id, string scope) =>
            new { client_id = id, client_secret = Secret, redirect_uris = new[] { Callback }, token_endpoint_auth_method = method, scope };

        var clients = new[] { Client("webdim", "openid profile email"), Client("narrow", "openid") };
        var scopes = new List<string> { "openid", "profile", "email" };
        return OidcPeer.StartAsync(new { clients, scopes, clientAuthMethods = new[] { method } }, Accounts, tls);
    }
}
