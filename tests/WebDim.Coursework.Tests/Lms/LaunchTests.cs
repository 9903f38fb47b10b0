using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Lms;

/// <summary>Every launch but the platform's own, fresh and unused, is refused.</summary>
public sealed class LaunchTests : LmsTest
{
    private const string Claim = TestPlatform.Claim;

    [Theory]
    [InlineData("iss", "\"https://other.example\"", "issuer")]
    [InlineData("iss", null, "issuer")]
    [InlineData("aud", "\"another-tool\"", "audience")]
    [InlineData("aud", "[\"hQ3tool\",\"another-tool\"]", "audience")]
    [InlineData("aud", "[]", "audience")]
    [InlineData("azp", "\"another-tool\"", "audience")]
    [InlineData("nonce", "\"invented\"", "nonce")]
    [InlineData("nonce", null, "nonce")]
    [InlineData("exp", null, "expired")]
    [InlineData("iat", null, "expired")]
    [InlineData("iat", "4000000000", "expired")]
    [InlineData("iat", "1000000000", "expired")]
    [InlineData("nbf", "4000000000", "expired")]
    [InlineData("sub", null, "anonymous")]
    [InlineData(Claim + "deployment_id", "\"8\"", "deployment")]
    [InlineData(Claim + "deployment_id", null, "deployment")]
    [InlineData(Claim + "version", "\"1.1\"", "message")]
    [InlineData(Claim + "message_type", "\"LtiSubmissionReviewRequest\"", "message")]
    [InlineData(Claim + "resource_link", null, "message")]
    [InlineData(Claim + "context", "[1]", "no-course")]
    public async Task A_signed_launch_with_a_wrong_claim_is_refused(string claim, string? json, string reason)
    {
        var (pass, nonce) = await BeginAsync();
        var claims = Moodle.Claims(Instructor, nonce, CoursePage);
        claims.Remove(claim);
        if (json is not null)
            claims[claim] = JsonNode.Parse(json);

        await AssertRefusedAsync(reason, pass, Moodle.Sign(claims));
    }

    [Fact]
    public async Task A_forged_signature_is_refused()
    {
        string Header(string algorithm, JsonNode? keyId = null) =>
            TestPlatform.Encode(new JsonObject { ["alg"] = algorithm, ["kid"] = keyId ?? Moodle.Key.Id });
        string WithPublicKeyAsSecret(JsonObject claims)
        {
            using var rsa = RSA.Create();
            rsa.ImportFromPem(Moodle.Key.Pem);
            var signed = $"{Header("HS256")}.{TestPlatform.Encode(claims)}";
            var mac = HMACSHA256.HashData(
                Encoding.ASCII.GetBytes(rsa.ExportSubjectPublicKeyInfoPem()), Encoding.ASCII.GetBytes(signed));
            return $"{signed}.{Base64Url.EncodeToString(mac)}";
        }

        string Altered(JsonObject claims)
        {
            var parts = Moodle.Sign(claims).Split('.');
            claims["sub"] = "1";
            return $"{parts[0]}.{TestPlatform.Encode(claims)}.{parts[2]}";
        }

        Func<JsonObject, string>[] forgeries =
        [
            claims => Moodle.Sign(claims, TestPlatform.NewKey()),
            claims => $"{Header("none")}.{TestPlatform.Encode(claims)}.",
            claims => $"{Header("RS256")}.{TestPlatform.Encode(claims)}.",
            WithPublicKeyAsSecret,
            Altered,
            claims => $"{TestPlatform.Encode(new JsonObject { ["alg"] = 5 })}.{TestPlatform.Encode(claims)}.e30",
            claims => $"{Header("RS256", new JsonArray(1))}.{TestPlatform.Encode(claims)}.e30",
            claims => $"{Header("RS256")}.{TestPlatform.Encode(claims)}.*",
            _ => "",
            _ => "a.b.c",
            _ => "e30.W10.e30",
            _ => "e30.e30.e30.e30.e30",
        ];

        foreach (var forge in forgeries)
        {
            var (pass, nonce) = await BeginAsync();
            await AssertRefusedAsync("signature", pass, forge(Moodle.Claims(Instructor, nonce, CoursePage)));
        }
    }

    [Fact]
    public async Task A_launch_is_taken_once_and_only_for_its_own_login()
    {
        var (pass, nonce) = await BeginAsync();
        var token = Moodle.Sign(Moodle.Claims(Instructor, nonce, CoursePage));

        var tries = await Task.WhenAll(
            Enumerable.Range(0, 4).Select(_ => Task.Run(() => Record.ExceptionAsync(() => Launches.AcceptAsync(pass, token)))));

        Assert.Single(tries, error => error is null);
        Assert.All(tries.OfType<Exception>(), error => Assert.Equal("lms.launch.spent", error.Message));
        await AssertRefusedAsync("nonce", (await BeginAsync()).Pass, token);
    }

    [Fact]
    public async Task A_launch_works_only_in_the_browser_that_began_it()
    {
        var (pass, nonce) = await BeginAsync();
        var token = Moodle.Sign(Moodle.Claims(Instructor, nonce, CoursePage));
        var stranger = pass with { Secret = (await BeginAsync()).Pass.Secret };

        Assert.Equal("lms.launch.other-browser", await RefusalAsync(() => Launches.AcceptAsync(stranger, token)));
        await AssertRefusedAsync("spent", pass with { Id = Guid.NewGuid() }, token);
        await Launches.AcceptAsync(pass, token);
        Assert.Equal("lms.launch.other-browser", await RefusalAsync(() => Newcomers.CreateAsync(stranger)));
    }

    [Fact]
    public async Task An_expired_token_login_or_arrival_is_refused()
    {
        var (pass, nonce) = await BeginAsync();
        var (slow, slowNonce) = await BeginAsync();
        var arrived = await LaunchAsync(Instructor, CoursePage);
        var token = Moodle.Sign(Moodle.Claims(Instructor, nonce, CoursePage));

        // The token lives a minute, and the clocks may differ by another.
        Clock.Advance(TimeSpan.FromSeconds(121));
        await AssertRefusedAsync("expired", pass, token);
        Clock.Advance(TimeSpan.FromMinutes(8));
        await AssertRefusedAsync("spent", slow, Moodle.Sign(Moodle.Claims(Instructor, slowNonce, CoursePage)));
        Clock.Advance(TimeSpan.FromMinutes(20));
        Assert.Equal("lms.launch.spent", await RefusalAsync(() => Newcomers.CreateAsync(arrived)));
    }

    [Fact]
    public async Task An_unknown_or_suspended_platform_launches_nothing()
    {
        var pass = await LaunchAsync(Instructor, CoursePage);
        Task BeginAs(string issuer, string client) => Launches.BeginAsync(new(issuer, client, "3", ""), Tool);
        Assert.Equal(
            "lms.launch.unknown-platform", await RefusalAsync(() => BeginAs("https://other.example", TestPlatform.ClientId)));
        Assert.Equal("lms.launch.unknown-platform", await RefusalAsync(() => BeginAs(Moodle.Url, "another-tool")));

        await Get<PlatformService>().SaveAsync(Administrator, Platform with { Suspended = true });

        Assert.Equal("lms.fault.suspended", await RefusalAsync(() => BeginAs(Moodle.Url, "")));
        Assert.Equal("lms.fault.suspended", await RefusalAsync(() => Newcomers.CreateAsync(pass)));
    }

    [Fact]
    public async Task A_new_key_of_the_platform_is_fetched_at_once_and_invented_key_ids_cost_it_one_request()
    {
        await LaunchAsync(Instructor, CoursePage, claims => claims["azp"] = TestPlatform.ClientId);
        await LaunchAsync(Instructor, CoursePage, claims => claims["aud"] = new JsonArray(TestPlatform.ClientId));
        var old = Moodle.Key;
        var rotated = ("key-2", TestPlatform.NewKey());
        Assert.Single(Moodle.Requests);

        Moodle.Key = rotated;
        await LaunchAsync(Instructor, CoursePage);
        Clock.Advance(PlatformKeys.Pause);
        foreach (var keyId in new[] { old.Id, "key-3", "key-4" })
        {
            var (pass, nonce) = await BeginAsync();
            Moodle.Key = (keyId, old.Pem);
            var token = Moodle.Sign(Moodle.Claims(Instructor, nonce, CoursePage));
            Moodle.Key = rotated;
            await AssertRefusedAsync("signature", pass, token);
        }

        Assert.Equal(3, Moodle.Requests.Count());
    }

    /// <summary>The refusal names its cause, and the launch leads to no account.</summary>
    private async Task AssertRefusedAsync(string reason, LaunchPass pass, string token)
    {
        Assert.Equal($"lms.launch.{reason}", await RefusalAsync(() => Launches.AcceptAsync(pass, token)));
        Assert.Equal("lms.launch.spent", await RefusalAsync(() => Arrivals.NextAsync(CurrentUser.Anonymous, pass)));
        Assert.Equal("lms.launch.spent", await RefusalAsync(() => Newcomers.CreateAsync(pass)));
    }
}
