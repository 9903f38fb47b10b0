using System.Globalization;
using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace WebDim.Testing;

/// <summary>The pages that a browser sees. Each shows the tool in a frame, as Moodle does by default.</summary>
internal sealed partial class TestPlatform
{
    /// <summary>Its administrator's page, after they have pasted the tool's registration address.</summary>
    public string RegisterPage(string toolAddress) => $"{Url}/register?tool={Uri.EscapeDataString(toolAddress)}";

    /// <param name="activity">Null for the dialog that selects content.</param>
    public string PageOf(PlatformUser user, PlatformActivity? activity) =>
        $"{Url}/view?user={user.Id}&activity={(activity is null ? -1 : Activities.IndexOf(activity))}";

    private static string Frame(string address) => $"""
        <p id="told"></p><iframe title="Tool" width="800" height="500" src="{WebUtility.HtmlEncode(address)}"></iframe>
        <script>onmessage = event => told.textContent = event.data.subject</script>
        """;

    private static string Hidden(string name, string? value) =>
        $"""<input type="hidden" name="{name}" value="{WebUtility.HtmlEncode(value)}">""";

    private static string Post(string address, params (string Name, string? Value)[] fields) => $"""
        <form method="post" action="{address}">
        {string.Concat(fields.Select(field => Hidden(field.Name, field.Value)))}
        </form><script>document.forms[0].submit()</script>
        """;

    private async Task ShowPageAsync(HttpContext context, string path)
    {
        var query = context.Request.Query;
        var body = path switch
        {
            "/register" => Frame(QueryHelpers.AddQueryString(query["tool"]!, new Dictionary<string, string?>
            {
                ["openid_configuration"] = ConfigurationUrl,
                ["registration_token"] = RegistrationToken,
            })),
            "/view" => Frame($"/mod/lti/launch.php{context.Request.QueryString}"),
            "/mod/lti/launch.php" => Post(
                (string)Registration!["initiate_login_uri"]!,
                ("iss", Url),
                ("client_id", ClientId),
                ("lti_deployment_id", DeploymentId),
                ("login_hint", query["user"]),
                ("lti_message_hint", query["activity"])),
            "/mod/lti/auth.php" => Authenticate(query),
            "/mod/lti/contentitem_return.php" => await ReturnAsync(context),
            _ => "",
        };
        context.Response.ContentType = "text/html; charset=utf-8";
        await context.Response.WriteAsync($"""<!DOCTYPE html><title>Platform</title><link rel="icon" href="data:,">{body}""");
    }

    private string Authenticate(IQueryCollection query)
    {
        var isRight = query["scope"] == "openid" && query["response_type"] == "id_token" && query["response_mode"] == "form_post"
            && query["prompt"] == "none" && query["client_id"] == ClientId
            && Registration!["redirect_uris"]!.AsArray().GetValues<string>().Contains(query["redirect_uri"].ToString());
        if (!isRight)
            return "invalid_request";
        var activity = Activities.ElementAtOrDefault(int.Parse(query["lti_message_hint"]!, CultureInfo.InvariantCulture));
        var token = Sign(Claims(Users.Single(user => user.Id == query["login_hint"]), query["nonce"]!, activity));
        return Post(query["redirect_uri"]!, ("id_token", token), ("state", query["state"]));
    }

    /// <summary>The choice reaches the activity's form only from within the dialog's frame.</summary>
    private async Task<string> ReturnAsync(HttpContext context)
    {
        var added = await TakeContentAsync((await context.Request.ReadFormAsync())["JWT"]!);
        return $"<script>parent.told.textContent = 'Selected: {added.Count}'</script>";
    }
}
