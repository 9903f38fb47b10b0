using Microsoft.AspNetCore.DataProtection;
using WebDim.Coursework;
using WebDim.Coursework.Storage;
using WebDim.Web.Accounts;
using WebDim.Web.Accounts.External;
using WebDim.Web.Api;
using WebDim.Web.Courses.Attachments;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Lms;
using WebDim.Web.Reference.Help;
using WebDim.Web.Shell;
using WebDim.Web.Workbench;
using WebDim.Web.Workbench.Views;

namespace WebDim.Web.Hosting;

/// <summary>Puts the web application together, for <c>webdim serve</c> and for tests.</summary>
internal static class WebDimApp
{
    public const string DefaultUrl = "http://localhost:5000";

    /// <summary>The application, not yet listening, with its database up to date.</summary>
    /// <param name="adjust">Runs last, so it can replace any service or setting.</param>
    /// <param name="backedUp">Told of the backup that was made before an upgrade.</param>
    public static async Task<WebApplication> CreateAsync(ServerSettings settings, Action<WebApplicationBuilder>? adjust = null, Action<string>? backedUp = null)
    {
        // The assets lie beside the executable, whatever folder it is started in.
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions
        {
            ApplicationName = typeof(WebDimApp).Assembly.GetName().Name,
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseStaticWebAssets();
        builder.WebHost.UseUrls(settings.Urls ?? builder.Configuration[WebHostDefaults.ServerUrlsKey] ?? DefaultUrl);
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.Logging.AddLog(settings.Log);
        AddServices(builder.Services, settings.Database);
        adjust?.Invoke(builder);

        var app = builder.Build();
        app.CheckBudget();

        // Two servers that each made a first key would not know each other's cookies.
        if (await settings.Database.PrepareAsync(firstUse: () => app.Services.GetDataProtector("start").Protect("")) is { } backup)
            backedUp?.Invoke(backup);
        AddPipeline(app, settings);
        return app;
    }

    private static void AddServices(IServiceCollection services, Database database)
    {
        services.AddCoursework(database);
        services.AddDataProtection().SetApplicationName("WebDim").PersistKeysToDbContext<WebDimDb>();
        services.AddAntiforgery(antiforgery =>
        {
            antiforgery.Cookie.Name = CookiePrefixes.FormCookie;
            antiforgery.Cookie.SecurePolicy = CookieSecurePolicy.SameAsRequest;
        });
        services.AddAccounts();
        services.AddExternalSignIn();
        services.AddLanguage();
        services.AddSingleton<SiteAssets>();
        services.AddScoped<VisitorBrowser>();
        services.AddScoped<Handover>();
        services.AddSingleton<OffScreenParts>();
        Labs.CircuitLink.AddTo(services);
        services.AddBudget();
        services.AddSingleton<ApiLimits>();
        services.AddMudComponents();
        services.AddRazorComponents().AddInteractiveServerComponents();
    }

    private static void AddPipeline(WebApplication app, ServerSettings settings)
    {
        app.UseProxy(settings);
        app.UseCookiePrefixes();
        app.UseRequestLog();
        app.UseSecurityHeaders();
        app.UseFormLimits();
        app.UseErrorPages();
        app.UseStaticFiles(app.Services.GetRequiredService<SiteAssets>().Options);
        app.UseRouting();
        app.UseAuthentication();
        app.UseOneTimePasswordGate();
        app.UseAuthorization();
        app.UseAntiforgery();

        app.MapThumbnails();
        OffScreenParts.Map(app);
        app.MapManualImages();
        app.MapPersonalData();
        app.MapStaticAssets().ShortCircuit();
        app.MapApi();
        app.MapAttachments();
        app.MapExternalSignIn();
        app.MapLti();
        app.MapMethods("/healthz", [HttpMethods.Get, HttpMethods.Head], HealthAsync);
        app.MapRazorComponents<App>().AddInteractiveServerRenderMode(circuits => circuits.ConfigureWebSocketAcceptContext = CompressEachMessageAlone);
    }

    /// <summary>A compressor that is kept between messages holds a third of a megabyte for every open page.</summary>
    private static Task CompressEachMessageAlone(HttpContext context, WebSocketAcceptContext socket)
    {
        socket.DisableServerContextTakeover = true;
        return Task.CompletedTask;
    }

    private static async Task<IResult> HealthAsync(WebDimDb db) =>
        await db.Database.CanConnectAsync() ? Results.Text("ok") : Results.Text("no database", statusCode: StatusCodes.Status503ServiceUnavailable);
}
