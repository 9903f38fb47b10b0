using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Accounts.External;

internal static class ExternalServices
{
    public static void AddExternalSignIn(this IServiceCollection services)
    {
        services.AddSingleton<SignInSources>();
        services.AddSingleton<SignInSettingsService>();
        services.AddSingleton<LinkService>();
        services.AddSingleton<LdapDirectory>();
        services.AddSingleton<RosterSignIn>();
        services.AddHttpContextAccessor();
        services.AddSingleton<IPasswordDirectory, DirectorySignIn>();
        services.AddSingleton<OidcSignIn>();
    }

    public static void MapExternalSignIn(this WebApplication app)
    {
        var oidc = app.Services.GetRequiredService<OidcSignIn>();
        app.MapGet(OidcSignIn.StartPath, oidc.StartAsync);
        app.MapGet(OidcSignIn.CallbackPath, oidc.FinishAsync);
    }
}
