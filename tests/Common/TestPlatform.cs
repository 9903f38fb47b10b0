using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using WebDim.Coursework.Lms.Platforms;

namespace WebDim.Testing;

internal sealed record PlatformUser(string Id, string Given, string Family, string IdNumber = "", bool Teaches = false)
{
    public string Email { get; init; } = $"u{Id}@example.edu";
}

/// <param name="Custom">The parameters that deep linking gave it.</param>
internal sealed record PlatformActivity(string Title, JsonObject Custom, PlatformColumn? Column);

internal sealed record PlatformColumn(int Id, string Label, decimal Maximum, string ResourceId)
{
    /// <summary>By user: the grade on the column's own scale, and the second of its last change.</summary>
    public ConcurrentDictionary<string, (decimal? Grade, long Changed)> Grades { get; } = new();

    public decimal? GradeOf(PlatformUser user) => Grades.GetValueOrDefault(user.Id).Grade;
}

/// <summary>
/// An LTI platform with one course, at Moodle's addresses and with the habits that Moodle's <c>mod/lti</c> shows.
/// It makes and checks tokens by hand, so it shares no code with the tool.
/// </summary>
internal sealed partial class TestPlatform(TimeProvider clock) : IAsyncDisposable
{
    public const string Claim = "https://purl.imsglobal.org/spec/lti/claim/";
    public const string ContentClaim = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    public const string GradesClaim = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    public const string RosterClaim = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public const string Roles = "http://purl.imsglobal.org/vocab/lis/v2/membership#";
    public const string ClientId = "hQ3tool";
    public const string DeploymentId = "7";

    private const string Services = "/mod/lti/services.php";
    private const string Scopes = "https://purl.imsglobal.org/spec/lti-ags/scope/";

    private static readonly Lazy<string> FirstKey = new(NewKey);

    private Listener listener = null!;

    public string Url => listener.Url;

    public IEnumerable<string> Requests => listener.Requests;

    public List<PlatformUser> Users { get; } = [];

    public List<PlatformActivity> Activities { get; } = [];

    /// <summary>The private key that it signs with, and the id under which it publishes the public one.</summary>
    public (string Id, string Pem) Key { get; set; } = ("key-1", FirstKey.Value);

    /// <summary>As pasted by its administrator. Without one, the registered key set is fetched.</summary>
    public string? ToolPublicKey { get; set; }

    /// <summary>Its token and services answer 503.</summary>
    public bool IsDown { get; set; }

    /// <summary>Sees each request first, and returns true if it has answered it.</summary>
    public Func<HttpContext, Task<bool>>? Intercept { get; set; }

    public static string NewKey()
    {
        using var rsa = RSA.Create(2048);
        return rsa.ExportPkcs8PrivateKeyPem();
    }

    public static async Task<TestPlatform> StartAsync(TimeProvider clock)
    {
        var platform = new TestPlatform(clock);
        platform.listener = await Listener.StartAsync(platform.AnswerAsync);
        return platform;
    }

    public static string Encode(JsonNode json) => Base64Url.EncodeToString(Encoding.UTF8.GetBytes(json.ToJsonString()));

    /// <summary>What its administrator would copy into WebDim's form.</summary>
    public Platform Details() => new()
    {
        Name = "Moodle",
        Issuer = Url,
        ClientId = ClientId,
        Deployments = DeploymentId,
        LoginUrl = $"{Url}/mod/lti/auth.php",
        TokenUrl = $"{Url}/mod/lti/token.php",
        KeysUrl = $"{Url}/mod/lti/certs.php",
    };

    public PlatformUser Add(PlatformUser user)
    {
        Users.Add(user);
        return user;
    }

    /// <param name="activity">Null for a request to select content.</param>
    public JsonObject Claims(PlatformUser user, string nonce, PlatformActivity? activity)
    {
        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        var claims = Names(user);
        claims["iss"] = Url;
        claims["aud"] = ClientId;
        claims["sub"] = user.Id;
        claims["nonce"] = nonce;
        claims["iat"] = now;
        claims["exp"] = now + 60;
        claims[Claim + "version"] = "1.3.0";
        claims[Claim + "deployment_id"] = DeploymentId;
        claims[Claim + "message_type"] = activity is null ? "LtiDeepLinkingRequest" : "LtiResourceLinkRequest";
        claims[Claim + "roles"] = new JsonArray(Roles + (user.Teaches ? "Instructor" : "Learner"));
        claims[Claim + "lis"] = new JsonObject { ["person_sourcedid"] = user.IdNumber };
        claims[Claim + "context"] = new JsonObject { ["id"] = "2", ["label"] = "MT", ["title"] = "Machine technology" };
        claims[RosterClaim] = new JsonObject
        {
            ["context_memberships_url"] = $"{Url}{Services}/CourseSection/2/bindings/7/memberships",
        };
        claims[GradesClaim] = new JsonObject
        {
            ["scope"] = new JsonArray(Scopes + "lineitem", Scopes + "lineitem.readonly", Scopes + "score"),
            ["lineitems"] = $"{Url}{Services}/2/lineitems?type_id=7",
        };
        if (activity is null)
        {
            claims[ContentClaim + "deep_linking_settings"] = new JsonObject
            {
                ["accept_types"] = new JsonArray("ltiResourceLink"),
                ["accept_multiple"] = true,
                ["deep_link_return_url"] = $"{Url}/mod/lti/contentitem_return.php?course=2&id=7&sesskey=k3y",
            };
            return claims;
        }

        claims[Claim + "resource_link"] = new JsonObject
        {
            ["id"] = $"{Activities.IndexOf(activity) + 1}",
            ["title"] = activity.Title,
        };
        claims[Claim + "custom"] = activity.Custom.DeepClone();
        if (activity.Column is not null)
            claims[GradesClaim]!["lineitem"] = AddressOf(activity.Column);
        return claims;
    }

    public string Sign(JsonObject claims, string? otherKey = null)
    {
        using var rsa = Import(otherKey ?? Key.Pem);
        var signed = $"{Encode(new JsonObject { ["typ"] = "JWT", ["alg"] = "RS256", ["kid"] = Key.Id })}.{Encode(claims)}";
        var signature = rsa.SignData(Encoding.ASCII.GetBytes(signed), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        return $"{signed}.{Base64Url.EncodeToString(signature)}";
    }

    /// <summary>Takes a deep linking response, and saves an activity for each of its items.</summary>
    public async Task<List<PlatformActivity>> TakeContentAsync(string token)
    {
        var claims = await VerifyAsync(token) ?? throw new InvalidOperationException("The tool's signature is wrong.");
        Assert.Equal((ClientId, Url), ((string?)claims["iss"], (string?)claims["aud"]));
        Assert.Equal("LtiDeepLinkingResponse", (string?)claims[Claim + "message_type"]);
        Assert.Equal(DeploymentId, (string?)claims[Claim + "deployment_id"]);
        var added = claims[ContentClaim + "content_items"]!.AsArray().Select(item => new PlatformActivity(
            (string)item!["title"]!,
            item["custom"]?.AsObject() ?? [],
            item["lineItem"] is { } lineItem ? AddColumn(lineItem) : null)).ToList();
        Activities.AddRange(added);
        return added;
    }

    public ValueTask DisposeAsync() => listener.DisposeAsync();

    private static RSA Import(string pem)
    {
        var rsa = RSA.Create();
        rsa.ImportFromPem(pem);
        return rsa;
    }

    private static JsonNode Decode(string part) => JsonNode.Parse(Base64Url.DecodeFromChars(part))!;

    private static Task SendAsync(HttpContext context, JsonNode json, int status = 200)
    {
        context.Response.StatusCode = status;
        context.Response.ContentType = "application/json";
        return context.Response.WriteAsync(json.ToJsonString());
    }

    private static Task RefuseAsync(HttpContext context, int status, string error = "") =>
        SendAsync(context, new JsonObject { ["error"] = error }, status);

    private JsonObject Names(PlatformUser user) => !sendsNames ? [] : new()
    {
        ["name"] = $"{user.Given} {user.Family}",
        ["given_name"] = user.Given,
        ["family_name"] = user.Family,
        ["email"] = user.Email,
    };

    private JsonObject KeySet()
    {
        using var rsa = Import(Key.Pem);
        var parts = rsa.ExportParameters(false);
        var key = new JsonObject
        {
            ["kty"] = "RSA",
            ["alg"] = "RS256",
            ["use"] = "sig",
            ["kid"] = Key.Id,
            ["n"] = Base64Url.EncodeToString(parts.Modulus),
            ["e"] = Base64Url.EncodeToString(parts.Exponent),
        };
        return new JsonObject { ["keys"] = new JsonArray(key) };
    }

    /// <summary>The claims of a token that the tool has signed, and that is neither expired nor from the future.</summary>
    private async Task<JsonNode?> VerifyAsync(string token)
    {
        var parts = token.Split('.');
        using var rsa = ToolPublicKey is null ? await FetchToolKeyAsync((string)Decode(parts[0])["kid"]!) : Import(ToolPublicKey);
        var signed = Encoding.ASCII.GetBytes($"{parts[0]}.{parts[1]}");
        var isSigned = rsa.VerifyData(
            signed, Base64Url.DecodeFromChars(parts[2]), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var claims = Decode(parts[1]);
        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        return isSigned && (long)claims["iat"]! <= now && now < (long)claims["exp"]! ? claims : null;
    }

    private async Task<RSA> FetchToolKeyAsync(string keyId)
    {
        using var http = new HttpClient(new HttpClientHandler { UseProxy = false });
        var keys = JsonNode.Parse(await http.GetStringAsync((string)Registration!["jwks_uri"]!))!["keys"]!.AsArray();
        var key = keys.Single(key => (string?)key!["kid"] == keyId)!;
        return RSA.Create(new RSAParameters
        {
            Modulus = Base64Url.DecodeFromChars((string)key["n"]!),
            Exponent = Base64Url.DecodeFromChars((string)key["e"]!),
        });
    }

    private async Task AnswerAsync(HttpContext context)
    {
        if (Intercept is not null && await Intercept(context))
            return;
        var path = context.Request.Path.Value!;
        var isService = path.StartsWith(Services, StringComparison.Ordinal);
        await (path switch
        {
            _ when IsDown && (isService || path == "/mod/lti/token.php") => RefuseAsync(context, 503),
            _ when isService => ServeAsync(context, path[(Services.Length + 1)..].Split('/')),
            "/mod/lti/token.php" => IssueTokenAsync(context),
            "/mod/lti/certs.php" => SendAsync(context, KeySet()),
            "/mod/lti/openid-configuration.php" => SendAsync(context, Configuration()),
            "/mod/lti/openid-registration.php" => RegisterAsync(context),
            _ => ShowPageAsync(context, path),
        });
    }
}
