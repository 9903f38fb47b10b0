using WebDim.Coursework.Lms.Launching;

namespace WebDim.Web.Lms.Launching;

/// <summary>
/// Binds a launch to the browser that began it. Each launch has its own cookie, so that two tabs do not disturb each other.
/// </summary>
internal static class LaunchCookie
{
    private static readonly TimeSpan Life = TimeSpan.FromMinutes(40);

    public static void Keep(this HttpContext context, LaunchPass pass) =>
        context.Response.Cookies.Append(Name(context, pass.Id), pass.Secret, Options(context, Life));

    /// <summary>Its secret is empty in any other browser.</summary>
    public static LaunchPass PassOf(this HttpContext context, Guid id) =>
        new(id, context.Request.Cookies[Name(context, id)] ?? "");

    public static void Forget(this HttpContext context, LaunchPass pass) =>
        context.Response.Cookies.Delete(Name(context, pass.Id), Options(context, null));

    /// <summary>The prefix keeps another site of the university from planting a launch of its own.</summary>
    private static string Name(HttpContext context, Guid id) => $"{(context.Request.IsHttps ? "__Host-" : "")}webdim-lti-{id:N}";

    private static CookieOptions Options(HttpContext context, TimeSpan? life) => new()
    {
        HttpOnly = true,
        Secure = context.Request.IsHttps,
        SameSite = SameSiteMode.Lax,
        Path = "/",
        MaxAge = life,
    };
}
