using System.Security.Cryptography;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace WebDim.Web.Tests.Accounts.External;

/// <summary>
/// A provider on loopback that can be made to give the wrong answers that a real one will not. A code is its token's nonce.
/// </summary>
internal sealed class FakeProvider : IAsyncDisposable
{
    private readonly RSA rsa = RSA.Create(2048);
    private WebApplication app = null!;
    private int requests;

    public string Issuer => app.Urls.First();

    public int Requests => requests;

    /// <summary>Replaces entries of the discovery document.</summary>
    public Dictionary<string, object> Described { get; set; } = [];

    /// <summary>Changes the ID token before it is signed.</summary>
    public Action<SecurityTokenDescriptor> Spoil { get; set; } = _ => { };

    /// <summary>Where <c>/moved</c> redirects to.</summary>
    public string MovedTo { get; set; } = "/";

    public static async Task<FakeProvider> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var provider = new FakeProvider { app = builder.Build() };
        provider.app.Run(provider.AnswerAsync);
        await provider.app.StartAsync();
        return provider;
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        rsa.Dispose();
    }

    private async Task AnswerAsync(HttpContext context)
    {
        Interlocked.Increment(ref requests);
        var key = rsa.ExportParameters(includePrivateParameters: false);
        var published =
            new { kty = "RSA", kid = "key", n = Base64UrlEncoder.Encode(key.Modulus), e = Base64UrlEncoder.Encode(key.Exponent) };
        var answer = context.Request.Path.Value switch
        {
            "/.well-known/openid-configuration" => Results.Json(Description()),
            "/jwks" => Results.Json(new { keys = new[] { published } }),
            "/token" => Results.Json(new { token_type = "Bearer", access_token = "access", id_token = Token((await context.Request.ReadFormAsync())["code"]!) }),
            "/moved" => Results.Redirect(MovedTo),
            _ => Results.NotFound(),
        };
        await answer.ExecuteAsync(context);
    }

    private Dictionary<string, object> Description()
    {
        var description = new Dictionary<string, object>(Described);
        description.TryAdd("issuer", Issuer);
        description.TryAdd("authorization_endpoint", $"{Issuer}/auth");
        description.TryAdd("token_endpoint", $"{Issuer}/token");
        description.TryAdd("jwks_uri", $"{Issuer}/jwks");
        return description;
    }

    private string Token(string nonce)
    {
        var token = new SecurityTokenDescriptor
        {
            Issuer = Issuer,
            Audience = "webdim",
            Claims = new Dictionary<string, object> { ["sub"] = "s01", ["nonce"] = nonce, ["name"] = "Student 01", ["student_id"] = 2024001 },
            SigningCredentials = new(new RsaSecurityKey(rsa) { KeyId = "key" }, SecurityAlgorithms.RsaSha256),
        };
        Spoil(token);
        return new JsonWebTokenHandler().CreateToken(token);
    }
}
