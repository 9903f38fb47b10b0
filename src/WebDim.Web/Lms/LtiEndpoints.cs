using System.Security.Cryptography;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.WebUtilities;
using WebDim.Coursework;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Domain;
using WebDim.Web.Accounts;
using WebDim.Web.Hosting;
using WebDim.Web.Lms.Launching;

namespace WebDim.Web.Lms;

/// <summary>
/// The addresses that a platform, or a browser on its way from one, comes to. None of them uses the sign-in cookie.
/// </summary>
internal static class LtiEndpoints
{
    public static void MapLti(this WebApplication app)
    {
        // A login stores a row and a registration calls out, and either may be a GET, which the limits of forms let pass.
        var rate = new AddressRate(app.Configuration.GetValue(FormLimits.RateSetting, Limits.FormsPerMinute) * 2);
        app.Lifetime.ApplicationStopped.Register(rate.Dispose);
        var lti = app.MapGroup("/lti").AddEndpointFilter((call, next) => GuardAsync(call, next, rate));
        lti.MapGet("/keys", async (LaunchService launches) => Results.Text(await launches.KeySetAsync(), "application/json"));
        lti.MapMethods("/login", [HttpMethods.Get, HttpMethods.Post], LoginAsync);
        lti.MapMethods("/launch", [HttpMethods.Get, HttpMethods.Post], LaunchAsync);
        lti.MapGet("/register", RegisterAsync);
        lti.MapGet("/content", CollectAsync);
        app.MapGet("/lti/content/state", ContentStateAsync);
    }

    /// <summary>Lets the platform frame this response, and take its form.</summary>
    public static void AllowReturn(this HttpContext context, ContentReturn content)
    {
        AllowFraming(context, content.Origins);
        foreach (var origin in content.Origins)
            context.AllowFormsTo(new Uri(origin));
    }

    private static async ValueTask<object?> GuardAsync(
        EndpointFilterInvocationContext call, EndpointFilterDelegate next, AddressRate rate)
    {
        var context = call.HttpContext;
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            if (rate.Admit(context))
                return await next(call);
            return Refuse(new Message("api.too-many-requests", rate.PerMinute), StatusCodes.Status429TooManyRequests);
        }
        catch (RefusedException refused)
        {
            // This page only says what is wrong, so the site that the request names may show it, registered or not.
            var fields = await FieldsAsync(context.Request);
            var named = fields("iss") + fields("openid_configuration");
            if (Uri.TryCreate(named, UriKind.Absolute, out var site) && IsPlainSite(site))
                context.AllowFramingBy(site);
            return Refuse(refused.Reason, StatusCodes.Status400BadRequest);
        }
    }

    /// <summary>A login in a frame only offers a new window: there the browser keeps WebDim's cookies.</summary>
    private static async Task<IResult> LoginAsync(HttpContext context, LaunchService launches)
    {
        var request = context.Request;
        var fields = await FieldsAsync(request);
        var tool = ToolOf(request);
        var login = new LoginRequest(fields("iss"), fields("client_id"), fields("login_hint"), fields("lti_message_hint"));
        if (fields("frame").Length == 0 && request.Headers["Sec-Fetch-Dest"] != "document")
        {
            AllowFraming(context, await launches.OriginsAsync(login));
            var frameKey = RandomNumberGenerator.GetHexString(40);
            var inWindow = QueryHelpers.AddQueryString("lti/login", new Dictionary<string, string?>
            {
                ["iss"] = login.Issuer,
                ["client_id"] = login.ClientId,
                ["login_hint"] = login.LoginHint,
                ["lti_message_hint"] = login.MessageHint,
                ["frame"] = frameKey,
            });
            return new RazorComponentResult<OpenWindow>(new { Address = inWindow, FrameKey = frameKey });
        }

        // A key in a link from elsewhere would let the link's author collect the instructor's answer.
        var isFromOwnFrame = fields("frame").Length > 0
            && request.Headers.Referer.ToString().StartsWith(tool.Login, StringComparison.Ordinal);
        var begun = await launches.BeginAsync(login, tool, isFromOwnFrame ? fields("frame") : null);
        context.Keep(begun.Pass);
        return Results.Redirect(begun.Address);
    }

    /// <summary>
    /// A browser sends no cookie with a form from another site, so such a form is posted once more, from this one.
    /// </summary>
    private static async Task<IResult> LaunchAsync(HttpContext context, LaunchService launches)
    {
        var fields = await FieldsAsync(context.Request);
        if (fields("error") is { Length: > 0 } error)
            throw new RefusedException("lms.launch.declined", ErrorCode(error));
        if (!HttpMethods.IsPost(context.Request.Method) || !Guid.TryParse(fields("state"), out var id))
            throw new RefusedException("lms.launch.no-login");

        var pass = context.PassOf(id);
        if (pass.Secret.Length == 0 && fields("again").Length == 0)
        {
            var again = new Dictionary<string, string>
            {
                ["state"] = fields("state"),
                ["id_token"] = fields("id_token"),
                ["again"] = "1",
            };
            return new RazorComponentResult<Forwarding>(new { Address = "lti/launch", Fields = again });
        }

        await launches.AcceptAsync(pass, fields("id_token"), context.Browser().Address);
        return Results.Redirect($"{context.Request.PathBase}/lti/enter/{id}");
    }

    private static async Task<IResult> RegisterAsync(HttpContext context, RegistrationService registrations)
    {
        var fields = await FieldsAsync(context.Request);
        var platformToken = fields("registration_token") is { Length: > 0 } given ? given : null;
        var tool = ToolOf(context.Request);
        var origins = await registrations.RegisterAsync(fields("key"), fields("openid_configuration"), platformToken, tool);
        AllowFraming(context, origins);
        return new RazorComponentResult<Registered>();
    }

    private static async Task<IResult> CollectAsync(HttpContext context, ContentService contents, string frame = "")
    {
        var content = await contents.CollectAsync(frame);
        context.AllowReturn(content);
        return new RazorComponentResult<Forwarding>(
            new { content.Address, Fields = new Dictionary<string, string> { ["JWT"] = content.Token } });
    }

    private static async Task<IResult> ContentStateAsync(ContentService contents, string frame = "") =>
        Results.Text(await contents.IsReadyAsync(frame) switch { true => "ready", false => "waiting", null => "none" });

    private static RazorComponentResult<Refused> Refuse(Message reason, int status) =>
        new(new { Reason = reason }) { StatusCode = status };

    /// <summary>Anyone can send this field, so no sentence of theirs gets onto the page.</summary>
    private static string ErrorCode(string sent) =>
        string.Concat(sent.Take(40).Where(letter => char.IsAsciiLetter(letter) || letter == '_'));

    private static bool IsPlainSite(Uri site) =>
        site.Scheme is "http" or "https" && Uri.CheckHostName(site.Host) is UriHostNameType.Dns or UriHostNameType.IPv4;

    private static ToolAddresses ToolOf(HttpRequest request) => new($"{request.Scheme}://{request.Host}{request.PathBase}/");

    private static void AllowFraming(HttpContext context, IEnumerable<string> origins)
    {
        foreach (var origin in origins)
            context.AllowFramingBy(new Uri(origin));
    }

    /// <summary>
    /// The fields of a POST's form, or else of the query. One that is missing is empty, and so are all of a broken form.
    /// </summary>
    private static async Task<Func<string, string>> FieldsAsync(HttpRequest request)
    {
        if (!HttpMethods.IsPost(request.Method) || !request.HasFormContentType)
            return name => request.Query[name].ToString();
        try
        {
            var form = await request.ReadFormAsync();
            return name => form[name].ToString();
        }
        catch (Exception error) when (error is InvalidDataException or IOException)
        {
            return _ => "";
        }
    }
}
