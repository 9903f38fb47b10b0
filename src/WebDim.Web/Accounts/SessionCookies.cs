using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using WebDim.Coursework;
using WebDim.Coursework.People;

namespace WebDim.Web.Accounts;

/// <summary>The one way that a browser becomes signed in, and stops being so.</summary>
internal static class SessionCookies
{
    public const string OneTimePasswordClaim = "webdim:one-time-password";

    private const string MethodClaim = "webdim:method";
    private const string RememberClaim = "webdim:remember";

    /// <summary>Signs in someone whose identity the caller has checked, or first asks for their second factor.</summary>
    /// <param name="returnUrl">A path on this site, with its sub-path. Anything else leads to the courses.</param>
    /// <returns>The path to redirect to.</returns>
    /// <exception cref="RefusedException">The account is blocked.</exception>
    public static async Task<string> StartSessionAsync(
        this HttpContext context, Guid userId, SignInMethod method, string? returnUrl = null, bool remember = false)
    {
        var present = CurrentUser.Of(context.User);
        if (method == SignInMethod.Lti && present.Id == userId && await Sessions(context).ResumeFromLmsAsync(present))
            return context.LocalPath(returnUrl, "courses");
        return await StartAsync(context, new Identified(userId, method), returnUrl, remember, codeChecked: false);
    }

    /// <summary>Whether this browser has passed the first step of signing in, and not too long ago.</summary>
    public static async Task<bool> AwaitsCodeAsync(this HttpContext context) =>
        (await context.AuthenticateAsync(IdentityConstants.TwoFactorUserIdScheme)).Succeeded;

    /// <summary>The second step of signing in.</summary>
    /// <returns>The path to redirect to.</returns>
    public static async Task<string> FinishWithCodeAsync(this HttpContext context, string? code, string? returnUrl)
    {
        var first = (await context.AuthenticateAsync(IdentityConstants.TwoFactorUserIdScheme)).Principal
            ?? throw new RefusedException("account.code-too-late");
        var user = CurrentUser.Of(first);
        await context.RequestServices.GetRequiredService<SecondFactorService>()
            .CheckCodeAsync(user.Id, user.Stamp, code, context.Browser());
        await context.SignOutAsync(IdentityConstants.TwoFactorUserIdScheme);
        var person = new Identified(user.Id, Enum.Parse<SignInMethod>(first.FindFirstValue(MethodClaim)!));
        return await StartAsync(context, person, returnUrl, first.HasClaim(RememberClaim, bool.TrueString), codeChecked: true);
    }

    /// <summary>Keeps this browser signed in after its user has changed their own account.</summary>
    public static async Task RefreshSessionAsync(this HttpContext context, User changed) =>
        await WriteAsync(context, changed, await Sessions(context).CarryOverAsync(CurrentUser.Of(context.User), changed));

    public static async Task EndSessionAsync(this HttpContext context)
    {
        await Sessions(context).SignOutAsync(CurrentUser.Of(context.User));
        await context.SignOutAsync(IdentityConstants.ApplicationScheme);
    }

    /// <summary>The address if it is a path on this site, or else the page <paramref name="otherwise"/>.</summary>
    public static string LocalPath(this HttpContext context, string? address, string otherwise) =>
        RedirectHttpResult.IsLocalUrl(address) && address[0] == '/' ? address : $"{context.Request.PathBase}/{otherwise}";

    private static SessionService Sessions(HttpContext context) => context.RequestServices.GetRequiredService<SessionService>();

    private static async Task<string> StartAsync(
        HttpContext context, Identified person, string? returnUrl, bool remember, bool codeChecked)
    {
        var start = await Sessions(context).StartAsync(person, context.Browser(), remember, codeChecked);
        var destination = context.LocalPath(returnUrl, "courses");
        string ByWayOf(string page) => $"{context.Request.PathBase}/account/{page}?returnUrl={Uri.EscapeDataString(destination)}";

        // The cookie that this one replaces must not live on in a copy.
        await Sessions(context).SignOutAsync(CurrentUser.Of(context.User));
        if (start.Session is null)
        {
            Claim[] claims = [new(MethodClaim, person.Method.ToString()), new(RememberClaim, remember.ToString())];
            await context.SignInAsync(IdentityConstants.TwoFactorUserIdScheme, Principal(start.User, claims));
            return ByWayOf("code");
        }

        await WriteAsync(context, start.User, start.Session);
        context.RememberBrowser();
        return start.TellOfReset ? ByWayOf("reset") : destination;
    }

    private static Task WriteAsync(HttpContext context, User user, Session session)
    {
        List<Claim> claims =
            [new(CurrentUser.SessionClaim, session.Id.ToString()), new(CurrentUser.AddressClaim, session.Address)];
        if (user.MustChangePassword)
            claims.Add(new Claim(OneTimePasswordClaim, ""));
        var life = new AuthenticationProperties { IsPersistent = session.Remembered, ExpiresUtc = session.LatestEndUtc };
        return context.SignInAsync(IdentityConstants.ApplicationScheme, Principal(user, claims), life);
    }

    /// <summary>Holds what <see cref="CurrentUser"/> is made from.</summary>
    private static ClaimsPrincipal Principal(User user, IEnumerable<Claim> more)
    {
        Claim[] claims =
        [
            new(ClaimTypes.NameIdentifier, user.Id.ToString()),
            new(CurrentUser.NameClaim, user.FullName),
            new(CurrentUser.RoleClaim, user.Role.ToString()),
            new(CurrentUser.StampClaim, user.SecurityStamp!),
            .. more,
        ];
        return new ClaimsPrincipal(new ClaimsIdentity(claims, IdentityConstants.ApplicationScheme));
    }
}
