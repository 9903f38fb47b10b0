using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Identity;
using WebDim.Coursework.People;

namespace WebDim.Web.Accounts;

internal static class AccountServices
{
    public const string SignInCookie = "webdim-sign-in";

    /// <summary>Holds a checked password while the second factor's code is typed.</summary>
    public const string FirstStepCookie = "webdim-first-step";

    /// <summary>Holds what an outside provider said of a person, until it is matched to an account.</summary>
    public const string ExternalCookie = "webdim-external";

    public static void AddAccounts(this IServiceCollection services)
    {
        services.AddAuthentication(IdentityConstants.ApplicationScheme)
            .AddCookie(IdentityConstants.ApplicationScheme)
            .AddCookie(IdentityConstants.TwoFactorUserIdScheme, cookie => LastBriefly(cookie, FirstStepCookie))
            .AddCookie(IdentityConstants.ExternalScheme, cookie => LastBriefly(cookie, ExternalCookie));
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.Cookie.Name = SignInCookie;
            cookie.SlidingExpiration = false;
            cookie.LoginPath = "/account/sign-in";
            cookie.ReturnUrlParameter = "returnUrl";
            cookie.Events.OnValidatePrincipal = ValidateAsync;
        });
        services.AddAuthorization();
        services.AddCascadingAuthenticationState();
        services.AddScoped<AuthenticationStateProvider, RevalidatingSignIn>();

        // The state is known before any component is made, in a request and in a circuit alike.
        services.AddScoped(provider => CurrentUser.Of(provider.GetRequiredService<AuthenticationStateProvider>().GetAuthenticationStateAsync().Result.User));
    }

    /// <summary>Whoever signed in with a one-time password gets no page but the one that replaces it.</summary>
    public static void UseOneTimePasswordGate(this WebApplication app) => app.Use((context, next) =>
    {
        var request = context.Request;
        var mustChoose = context.User.HasClaim(claim => claim.Type == SessionCookies.OneTimePasswordClaim);
        if (!mustChoose || !HttpMethods.IsGet(request.Method) || request.Path == "/account/password")
            return next(context);
        context.Response.Redirect($"{request.PathBase}/account/password?returnUrl={Uri.EscapeDataString(request.PathBase + request.Path + request.QueryString)}");
        return Task.CompletedTask;
    });

    private static void LastBriefly(CookieAuthenticationOptions cookie, string name)
    {
        cookie.Cookie.Name = name;
        cookie.ExpireTimeSpan = TimeSpan.FromMinutes(5);
        cookie.SlidingExpiration = false;
    }

    /// <summary>Checks the cookie on every request, so that the end of a session takes effect at once.</summary>
    private static async Task ValidateAsync(CookieValidatePrincipalContext context)
    {
        var sessions = context.HttpContext.RequestServices.GetRequiredService<SessionService>();
        if (await sessions.KeepAsync(CurrentUser.Of(context.Principal!)))
            return;
        context.RejectPrincipal();
        await context.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
    }
}
