using Microsoft.Net.Http.Headers;
using WebDim.Web.Accounts;

namespace WebDim.Web.Hosting;

/// <summary>
/// Under HTTPS the cookies that guard a sign-in travel with a prefix, which a browser accepts only from a secure page:
/// <c>__Host-</c>, which binds them to this host too, or <c>__Secure-</c> on a sub-path, where the other is not allowed.
/// The rest of the application uses the plain names.
/// </summary>
internal static class CookiePrefixes
{
    public const string FormCookie = "webdim-form";

    private static readonly string[] Guarded =
    [
        FormCookie, BrowserCookie.Name, AccountServices.SignInCookie, AccountServices.FirstStepCookie, AccountServices.ExternalCookie,
    ];

    public static void UseCookiePrefixes(this WebApplication app)
    {
        app.Use((context, next) =>
        {
            if (context.Request.IsHttps)
                StripPrefixes(context.Request);
            return next(context);
        });
        app.UseCookiePolicy(new CookiePolicyOptions
        {
            OnAppendCookie = cookie =>
                cookie.CookieName = Outward(cookie.Context.Request, cookie.CookieName, cookie.CookieOptions),
            OnDeleteCookie = cookie =>
                cookie.CookieName = Outward(cookie.Context.Request, cookie.CookieName, cookie.CookieOptions),
        });
    }

    private static string Prefix(HttpRequest request) => request.PathBase.HasValue ? "__Secure-" : "__Host-";

    private static string Outward(HttpRequest request, string name, CookieOptions options)
    {
        if (!request.IsHttps || !Guarded.Contains(name))
            return name;
        options.Secure = true;
        return Prefix(request) + name;
    }

    /// <summary>
    /// A guarded cookie that comes without its prefix may have been set by another site of the domain, and is dropped.
    /// </summary>
    private static void StripPrefixes(HttpRequest request)
    {
        if (!CookieHeaderValue.TryParseList(request.Headers.Cookie, out var cookies))
        {
            request.Headers.Cookie = default;
            return;
        }

        var prefix = Prefix(request);
        var kept = cookies.Where(cookie => !Guarded.Contains(cookie.Name.Value, StringComparer.OrdinalIgnoreCase)).ToList();
        foreach (var cookie in kept)
            cookie.Name = Array.Find(Guarded, name => cookie.Name.Equals(prefix + name, StringComparison.Ordinal)) ?? cookie.Name;
        request.Headers.Cookie = string.Join("; ", kept);
    }
}
