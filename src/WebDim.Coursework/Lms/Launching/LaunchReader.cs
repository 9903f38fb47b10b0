using System.Text.Json;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>Verifies a launch's token, as section 5.1.3 of the 1EdTech Security Framework asks, and reads its claims.</summary>
internal sealed class LaunchReader(PlatformKeys keys, TimeProvider clock)
{
    /// <summary>How far the two servers' clocks may differ.</summary>
    private static readonly TimeSpan Skew = TimeSpan.FromMinutes(1);

    /// <exception cref="RefusedException">Names the check that failed.</exception>
    public async Task<Launch> ReadAsync(Platform platform, string idToken, string nonce)
    {
        var claims = await SignedClaimsAsync(platform, idToken);
        Require(claims.Text("iss") == platform.Issuer, "lms.launch.issuer");

        // No other audience is trusted, so a token that is also meant for another tool is refused.
        var audiences = claims.Texts("aud");
        var isForUs = audiences.Count > 0 && audiences.TrueForAll(audience => audience == platform.ClientId);
        var isIssuedToUs = claims.Field("azp").ValueKind == JsonValueKind.Undefined || claims.Text("azp") == platform.ClientId;
        Require(isForUs && isIssuedToUs, "lms.launch.audience");

        var now = clock.GetUtcNow().ToUnixTimeSeconds();
        var hasBegun = claims.Number("iat") <= now + Skew.TotalSeconds
            && (claims.Number("nbf") ?? now) <= now + Skew.TotalSeconds;
        var isRecent = claims.Number("iat") >= now - (LaunchTicket.LoginLife + Skew).TotalSeconds;
        Require(hasBegun && isRecent && claims.Number("exp") > now - Skew.TotalSeconds, "lms.launch.expired");
        Require(claims.Text("nonce") == nonce, "lms.launch.nonce");

        var deployment = claims.Text(Lti.Claim + "deployment_id");
        if (!Platform.Words(platform.Deployments).Contains(deployment))
            throw new RefusedException("lms.launch.deployment", Typed.Line(deployment, 100));
        return Read(platform, claims, deployment);
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
            throw new RefusedException(otherwise);
    }

    private static Launch Read(Platform platform, JsonElement claims, string deployment)
    {
        var type = claims.Text(Lti.Claim + "message_type");
        var isLink = type == Lti.ResourceLinkRequest && claims.Field(Lti.Claim + "resource_link").Text("id").Length > 0;
        var isKnownType = isLink || type == Lti.DeepLinkingRequest;
        Require(claims.Text(Lti.Claim + "version") == Lti.Version && isKnownType, "lms.launch.message");

        var subject = claims.Text("sub");
        var context = claims.Field(Lti.Claim + "context");
        Require(subject.Length is > 0 and <= PlatformPerson.LongestSubject, "lms.launch.anonymous");
        Require(context.Text("id").Length is > 0 and <= PlatformPerson.LongestSubject, "lms.launch.no-course");

        var recordBook = claims.Field(Lti.Claim + "lis").Text("person_sourcedid");
        var person = PlatformPerson.Read(claims, subject, recordBook, claims.Texts(Lti.Claim + "roles"));
        var title = new[] { context.Text("title"), context.Text("label"), context.Text("id") }.First(text => text.Length > 0);
        var custom = claims.Field(Lti.Claim + "custom");
        var toLab = custom.Text(Lti.LabParameter).Length > 0;
        var target = custom.Text(toLab ? Lti.LabParameter : Lti.AssignmentParameter);
        var grades = claims.Field(Lti.GradesClaim);
        return new Launch(person, deployment, context.Text("id"), Typed.Line(title, Course.TitleLength))
        {
            // An id that cannot be read is that of no assignment, and the person is told so.
            AssignmentId = target.Length == 0 ? null : Guid.TryParse(target, out var id) ? id : Guid.Empty,
            ToLab = toLab,
            RosterUrl = Address(claims.Field(Lti.RosterClaim).Text("context_memberships_url")),
            LineItemsUrl = Address(grades.Text("lineitems")),
            LineItemUrl = Address(grades.Text("lineitem")),
            MayMakeColumns = grades.Texts("scope").Contains(Lti.LineItemScope),
            Content = isLink ? null : ReadContentRequest(platform, claims.Field(Lti.DeepLinkingClaim + "deep_linking_settings")),
        };
    }

    private static string Address(string claimed) => Typed.Text(claimed, AllowedHosts.LongestAddress);

    private static ContentRequest ReadContentRequest(Platform platform, JsonElement settings)
    {
        Require(settings.Texts("accept_types").Contains("ltiResourceLink"), "lms.launch.message");
        var returnUrl = platform.Hosts().Require(settings.Text("deep_link_return_url"));
        return new(returnUrl.AbsoluteUri, settings.Text("accept_multiple") == "true", settings.Text("data"));
    }

    /// <summary>
    /// The library checks only the signature. The claims are checked one by one above, so that a refusal names its cause.
    /// </summary>
    private async Task<JsonElement> SignedClaimsAsync(Platform platform, string idToken)
    {
        JsonWebToken token;
        try
        {
            token = new JsonWebToken(idToken);
        }
        catch (Exception error) when (error is ArgumentException or FormatException or JsonException)
        {
            throw new RefusedException("lms.launch.signature");
        }

        Require(token is { IsSigned: true, IsEncrypted: false, Alg: SecurityAlgorithms.RsaSha256 }, "lms.launch.signature");
        var signatureOnly = new TokenValidationParameters
        {
            IssuerSigningKeys = await keys.FindAsync(platform, token.Kid),
            ValidAlgorithms = [SecurityAlgorithms.RsaSha256],
            ValidateIssuer = false,
            ValidateAudience = false,
            ValidateLifetime = false,
        };
        Require((await new JsonWebTokenHandler().ValidateTokenAsync(token, signatureOnly)).IsValid, "lms.launch.signature");
        return JsonSerializer.Deserialize<JsonElement>(Base64UrlEncoder.DecodeBytes(token.EncodedPayload));
    }
}
