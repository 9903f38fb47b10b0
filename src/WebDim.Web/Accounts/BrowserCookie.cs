using System.Security.Cryptography;
using WebDim.Coursework.People;

namespace WebDim.Web.Accounts;

/// <summary>
/// Marks a browser that has signed in, so that a stranger's wrong guesses do not lock it out. It signs nobody in.
/// </summary>
internal static class BrowserCookie
{
    public const string Name = "webdim-browser";

    private const int TokenLength = 40;

    /// <summary>The first whose mark is in the user agent names it: most browsers also claim to be those after them.</summary>
    private static readonly (string Mark, string Name)[] Programs =
    [
        ("YaBrowser", "Yandex"), ("Edg", "Edge"), ("OPR", "Opera"),
        ("Firefox", "Firefox"), ("Chrome", "Chrome"), ("Safari", "Safari"),
    ];

    private static readonly (string Mark, string Name)[] Systems =
    [
        ("Android", "Android"), ("iPhone", "iPhone"), ("iPad", "iPad"),
        ("Windows", "Windows"), ("Mac OS", "macOS"), ("Linux", "Linux"),
    ];

    /// <summary>
    /// The browser that sent the request. One without the cookie has a new token, the same for the whole request.
    /// </summary>
    public static SigningBrowser Browser(this HttpContext context)
    {
        if (context.Features.Get<SigningBrowser>() is { } found)
            return found;
        var token = context.Request.Cookies[Name] is { Length: TokenLength } sent ? sent : RandomNumberGenerator.GetHexString(
            TokenLength);
        var agent = context.Request.Headers.UserAgent.ToString();
        var names = new[] { Programs, Systems }
            .Select(kinds => Array.Find(kinds, kind => agent.Contains(kind.Mark, StringComparison.Ordinal)).Name)
            .OfType<string>();
        var address = context.Connection.RemoteIpAddress is { IsIPv4MappedToIPv6: true } mapped
            ? mapped.MapToIPv4()
            : context.Connection.RemoteIpAddress;
        var browser = new SigningBrowser(token, address?.ToString() ?? "", string.Join(", ", names));
        context.Features.Set(browser);
        return browser;
    }

    public static void RememberBrowser(this HttpContext context) =>
        context.Response.Cookies.Append(Name, context.Browser().Token, new()
        {
            HttpOnly = true,
            Secure = context.Request.IsHttps,
            SameSite = SameSiteMode.Lax,
            Path = context.Request.PathBase.HasValue ? context.Request.PathBase.Value : "/",
            MaxAge = TimeSpan.FromDays(365),
        });
}
