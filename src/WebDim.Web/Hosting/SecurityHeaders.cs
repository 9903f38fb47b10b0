namespace WebDim.Web.Hosting;

internal static partial class SecurityHeaders
{
    /// <summary>Inline styles are allowed because MudBlazor and the diagram canvas place their elements with them. Inline scripts are not.</summary>
    private const string ContentPolicy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data: blob:; "
        + "object-src 'none'; base-uri 'self'";

    /// <summary>Lets pages of that address's origin put this one response in a frame.</summary>
    public static void AllowFramingBy(this HttpContext context, Uri site) => ExceptionsOf(context).Framers.Add(Origin(site));

    /// <summary>Lets the forms of this one response be sent, or redirected, to that address's origin.</summary>
    public static void AllowFormsTo(this HttpContext context, Uri site) => ExceptionsOf(context).FormTargets.Add(Origin(site));

    public static void UseSecurityHeaders(this WebApplication app) => app.Use((context, next) =>
    {
        // Set at the last moment, since an error page clears the headers.
        context.Response.OnStarting(AddAsync, context);
        if (!IsForeignSocket(context.Request))
            return next(context);
        LogForeignSocket(app.Logger, context.Request.Host.Host);
        context.Response.StatusCode = StatusCodes.Status403Forbidden;
        return Task.CompletedTask;
    });

    private static Task AddAsync(object state)
    {
        var context = (HttpContext)state;
        var headers = context.Response.Headers;
        var exceptions = context.Features.Get<PolicyExceptions>();
        var formTargets = string.Join(' ', ["'self'", .. exceptions?.FormTargets ?? []]);
        var framers = exceptions is { Framers.Count: > 0 } ? string.Join(' ', exceptions.Framers) : null;
        headers.ContentSecurityPolicy = $"{ContentPolicy}; form-action {formTargets}; frame-ancestors {framers ?? "'none'"}";
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = framers is null ? "DENY" : null;
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Opener-Policy"] = context.Request.IsHttps ? "same-origin" : default;
        headers["Permissions-Policy"] = "camera=(), microphone=(), geolocation=()";
        if (context.User.Identity is { IsAuthenticated: true } && headers.CacheControl.Count == 0)
            headers.CacheControl = "no-store";
        return Task.CompletedTask;
    }

    private static PolicyExceptions ExceptionsOf(HttpContext context)
    {
        var exceptions = context.Features.Get<PolicyExceptions>() ?? new PolicyExceptions();
        context.Features.Set(exceptions);
        return exceptions;
    }

    private static string Origin(Uri site)
    {
        if (site is not { IsAbsoluteUri: true, Scheme: "http" or "https" })
            throw new ArgumentException("An origin is an http or https address.", nameof(site));
        var host = site.HostNameType == UriHostNameType.Dns ? site.IdnHost : site.Host;
        return site.IsDefaultPort ? $"{site.Scheme}://{host}" : $"{site.Scheme}://{host}:{site.Port}";
    }

    /// <summary>A browser sends the sign-in cookie with a WebSocket from any site of the same university, and no other rule stops it.</summary>
    private static bool IsForeignSocket(HttpRequest request) =>
        request.Path.StartsWithSegments("/_blazor") && request.Headers.Origin is [{ } origin]
        && !(Uri.TryCreate(origin, UriKind.Absolute, out var page) && Uri.TryCreate($"http://{request.Host}", UriKind.Absolute, out var own) && page.IdnHost == own.IdnHost);

    [LoggerMessage(LogLevel.Warning, "Refused a connection from a page that is not of {Host}. A proxy must pass on the Host header, or X-Forwarded-Host.")]
    private static partial void LogForeignSocket(ILogger log, string host);

    private sealed class PolicyExceptions
    {
        public HashSet<string> Framers { get; } = [];

        public HashSet<string> FormTargets { get; } = [];
    }
}
