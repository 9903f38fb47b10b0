using System.Security.Claims;
using System.Text.Json;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;
using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Accounts.External;

/// <summary>An outside identity that has no account yet. An encrypted cookie keeps it while the person chooses what to do.</summary>
/// <param name="Outcome">What the rosters said; null if the person came to link it, and they were not asked.</param>
internal sealed record Proof(ExternalIdentity Identity, ArrivalOutcome? Outcome, DateTime ProvedUtc)
{
    public const string ArrivalPage = "account/external";
    public const string LinkPage = "account/external/link";

    private const int LifeMinutes = 10;
    private const string ProofClaim = "webdim:proof";

    public static Task KeepAsync(HttpContext context, ExternalIdentity identity, ArrivalOutcome? outcome = null)
    {
        var now = context.RequestServices.GetRequiredService<TimeProvider>().GetUtcNow();
        var claim = new Claim(ProofClaim, JsonSerializer.Serialize(new Proof(identity, outcome, now.UtcDateTime)));
        var life = new AuthenticationProperties { ExpiresUtc = now.AddMinutes(LifeMinutes), AllowRefresh = false };
        return context.SignInAsync(
            IdentityConstants.ExternalScheme, new(new ClaimsIdentity([claim], IdentityConstants.ExternalScheme)), life);
    }

    /// <summary>Null if there is none, or its time is up.</summary>
    public static async Task<Proof?> ReadAsync(HttpContext context) =>
        (await context.AuthenticateAsync(IdentityConstants.ExternalScheme)).Principal?.FindFirstValue(ProofClaim) is { } json
            ? JsonSerializer.Deserialize<Proof>(json)
            : null;

    public static Task DropAsync(HttpContext context) => context.SignOutAsync(IdentityConstants.ExternalScheme);
}
