using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using WebDim.Coursework;
using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;
using WebDim.Documents.Texts;
using WebDim.Web.Shell;

namespace WebDim.Web.Accounts.External;

/// <summary>Why a person came back with no sign-in. It travels in an address, so it is a name and never a text.</summary>
internal enum SignInFault
{
    Expired,
    Off,
    Down,
    Declined,
    Failed,
    Blocked,
    NotSaved,
}

/// <summary>
/// The way to the provider and back. It starts at a link, since the content policy lets no form lead to another site.
/// </summary>
internal sealed partial class OidcSignIn(SignInSources sources, RosterSignIn rosters, ILogger<OidcSignIn> log)
{
    public const string StartPath = "/account/external/oidc";
    public const string CallbackPath = "/account/external/callback";

    private const string Linking = "linking";

    /// <param name="link">The person is signed in, and comes to link the provider's account to theirs.</param>
    public Task StartAsync(HttpContext context, string? returnUrl, bool link = false) => WithProviderAsync(context, provider =>
    {
        var errand = new OpenIdConnectChallengeProperties { RedirectUri = context.LocalPath(returnUrl, "courses") };
        if (link || provider.Settings.AlwaysAsks)
            errand.Prompt = "login";
        if (link)
            errand.Items[Linking] = "";
        return new OidcExchange(provider, context).SendToProviderAsync(errand);
    });

    public Task FinishAsync(HttpContext context) => WithProviderAsync(context, async provider =>
    {
        var exchange = new OidcExchange(provider, context);
        await exchange.ReadAnswerAsync();
        var returnUrl = exchange.Errand?.RedirectUri;
        if (exchange.Identity is not { } identity)
        {
            if (!exchange.Declined)
                LogFault(log, exchange.Failure?.Message.ReplaceLineEndings(" "));
            context.Response.Redirect(PathOf(context, exchange.Declined ? SignInFault.Declined : SignInFault.Failed, returnUrl));
        }
        else if (exchange.Errand!.Items.ContainsKey(Linking))
        {
            await Proof.KeepAsync(context, identity);
            context.Response.Redirect($"{context.Request.PathBase}/{Proof.LinkPage}");
        }
        else
        {
            context.Response.Redirect(await AdmitAsync(context, identity, returnUrl));
        }
    });

    /// <summary>The address of the page that says why there is no sign-in.</summary>
    private static string PathOf(HttpContext context, SignInFault? fault, string? returnUrl = null)
    {
        var query = new Dictionary<string, string?> { ["fault"] = fault?.ToString(), ["returnUrl"] = returnUrl };
        return $"{context.Request.PathBase}/{Proof.ArrivalPage}{QueryString.Create(query.Where(pair => pair.Value is not null))}";
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the provider failed: {Reason}")]
    private static partial void LogFault(ILogger log, string? reason);

    /// <returns>The path to redirect to.</returns>
    private async Task<string> AdmitAsync(HttpContext context, ExternalIdentity identity, string? returnUrl)
    {
        try
        {
            var arrival = await rosters.ArriveAsync(identity);
            if (arrival.UserId is { } account)
                return await context.StartSessionAsync(account, SignInMethod.Oidc, returnUrl);
            await Proof.KeepAsync(context, identity, arrival.Outcome);
            return PathOf(context, null, returnUrl);
        }
        catch (RefusedException refused)
        {
            return PathOf(context, refused.Reason.Key == "account.blocked" ? SignInFault.Blocked : SignInFault.Off);
        }
        catch (Exception error) when (Refusal.IsStorageFailure(error))
        {
            return PathOf(context, SignInFault.NotSaved, returnUrl);
        }
    }

    private async Task WithProviderAsync(HttpContext context, Func<OidcProvider, Task> step)
    {
        context.Response.Headers.CacheControl = "no-store";
        try
        {
            using var provider = await OidcProvider.ConnectAsync(sources);
            if (provider is null)
                context.Response.Redirect(PathOf(context, SignInFault.Off));
            else
                await step(provider);
        }
        catch (RefusedException fault)
        {
            LogFault(log, Language.English[fault.Reason]);
            context.Response.Redirect(PathOf(context, SignInFault.Down));
        }
    }
}
