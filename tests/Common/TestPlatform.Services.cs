using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace WebDim.Testing;

/// <summary>Registration, access tokens, the gradebook and the roster.</summary>
internal sealed partial class TestPlatform
{
    public const string RegistrationToken = "leave.to.register";

    private const string ToolConfiguration = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    private const string RosterScope = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private bool sendsNames = true;
    private int lastColumn = 10;

    /// <summary>What the tool has said of itself.</summary>
    public JsonNode? Registration { get; private set; }

    /// <summary>The scopes of each access token that it has issued.</summary>
    public ConcurrentDictionary<string, string[]> Tokens { get; } = new();

    public List<PlatformColumn> Columns { get; } = [];

    /// <summary>Each score that it has stored, in order, as the tool gave it.</summary>
    public ConcurrentQueue<decimal?> Scores { get; } = new();

    public int PageSize { get; set; } = 2;

    public string ConfigurationUrl => $"{Url}/mod/lti/openid-configuration.php";

    public JsonObject Configuration() => new()
    {
        ["issuer"] = Url,
        ["authorization_endpoint"] = Details().LoginUrl,
        ["token_endpoint"] = Details().TokenUrl,
        ["jwks_uri"] = Details().KeysUrl,
        ["registration_endpoint"] = $"{Url}/mod/lti/openid-registration.php",
    };

    private static async Task<JsonNode> BodyAsync(HttpContext context) => (await JsonNode.ParseAsync(context.Request.Body))!;

    private string AddressOf(PlatformColumn column) => $"{Url}{Services}/2/lineitems/{column.Id}/lineitem?type_id=7";

    private PlatformColumn AddColumn(JsonNode item)
    {
        Columns.Add(new(++lastColumn, (string)item["label"]!, (decimal)item["scoreMaximum"]!, (string?)item["resourceId"] ?? ""));
        return Columns[^1];
    }

    private JsonObject Describe(PlatformColumn column) =>
        new()
        {
            ["id"] = AddressOf(column),
            ["label"] = column.Label,
            ["scoreMaximum"] = column.Maximum,
            ["resourceId"] = column.ResourceId,
        };

    private async Task RegisterAsync(HttpContext context)
    {
        var tool = await BodyAsync(context);
        var lti = tool[ToolConfiguration];
        JsonNode?[] needed =
            [tool["initiate_login_uri"], tool["client_name"], tool["jwks_uri"], lti?["domain"], lti?["target_link_uri"]];
        var isComplete = needed.All(field => field is not null) && tool["redirect_uris"] is JsonArray
            && tool["response_types"]!.AsArray().GetValues<string>().Contains("id_token")
            && (string?)tool["token_endpoint_auth_method"] == "private_key_jwt";
        if (context.Request.Headers.Authorization != $"Bearer {RegistrationToken}" || Registration is not null || !isComplete)
        {
            await RefuseAsync(context, isComplete ? 401 : 400);
            return;
        }

        Registration = tool;
        sendsNames = lti!["claims"]?.AsArray().GetValues<string>().Contains("name") == true;
        await SendAsync(context, new JsonObject
        {
            ["client_id"] = ClientId,
            [ToolConfiguration] = new JsonObject { ["deployment_id"] = DeploymentId },
        });
    }

    private async Task IssueTokenAsync(HttpContext context)
    {
        var form = await context.Request.ReadFormAsync();
        var isGrant = form["grant_type"] == "client_credentials"
            && form["client_assertion_type"] == "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
        if (!isGrant || (string?)(await VerifyAsync(form["client_assertion"]!))?["sub"] != ClientId)
        {
            await RefuseAsync(context, 400, isGrant ? "invalid_client" : "unsupported_grant_type");
            return;
        }

        var asked = form["scope"].ToString().Split(' ');
        var token = $"{Guid.NewGuid():N}";
        Tokens[token] = [.. asked.Intersect(((string?)Registration?["scope"])?.Split(' ') ?? asked)];
        await SendAsync(context, new JsonObject { ["access_token"] = token, ["token_type"] = "Bearer", ["expires_in"] = 3600 });
    }

    /// <summary>A media type is compared whole, so one with a charset is refused.</summary>
    private async Task ServeAsync(HttpContext context, string[] path)
    {
        var request = context.Request;
        var granted = Tokens.GetValueOrDefault(
            request.Headers.Authorization.ToString().Replace("Bearer ", "", StringComparison.Ordinal), []);
        var type = request.Method == "GET" ? request.Headers.Accept.ToString() : request.ContentType;
        Task Guarded(string scope, string mediaType, Func<Task> serve) =>
            !granted.Any(own => own.StartsWith(scope, StringComparison.Ordinal)) ? RefuseAsync(context, 401)
            : type != $"application/vnd.ims.{mediaType}+json" ? RefuseAsync(context, 400)
            : serve();

        await ((request.Method, path) switch
        {
            ("GET", ["CourseSection", "2", "bindings", "7", "memberships"]) =>
                Guarded(RosterScope, "lti-nrps.v2.membershipcontainer", () => ListMembersAsync(context)),
            ("GET", ["2", "lineitems"]) =>
                Guarded(Scopes + "lineitem", "lis.v2.lineitemcontainer", () => ListColumnsAsync(context)),
            ("POST", ["2", "lineitems"]) => Guarded(Scopes + "lineitem", "lis.v2.lineitem", () => MakeColumnAsync(context)),
            ("POST", ["2", "lineitems", var id, "lineitem", "scores"]) when request.Query["type_id"] == "7" =>
                Guarded(Scopes + "score", "lis.v1.score", () => TakeScoreAsync(context, id)),
            _ => RefuseAsync(context, 404),
        });
    }

    private Task ListColumnsAsync(HttpContext context)
    {
        var found = Columns.Where(column => column.ResourceId == context.Request.Query["resource_id"]);
        return SendAsync(context, new JsonArray([.. found.Select(Describe)]));
    }

    private async Task MakeColumnAsync(HttpContext context) =>
        await SendAsync(context, Describe(AddColumn(await BodyAsync(context))), 201);

    private Task ListMembersAsync(HttpContext context)
    {
        var from = int.Parse(context.Request.Query["from"].FirstOrDefault() ?? "0", CultureInfo.InvariantCulture);
        var next = from + PageSize;
        if (next < Users.Count)
            context.Response.Headers.Link = $"<{Url}{context.Request.Path}?limit={PageSize}&from={next}>; rel=\"next\"";
        var members = Users.Skip(from).Take(PageSize).Select(user =>
        {
            var member = Names(user);
            member["status"] = "Active";
            member["roles"] = new JsonArray(user.Teaches ? "Instructor" : "Learner");
            member["user_id"] = user.Id;
            member["lis_person_sourcedid"] = user.IdNumber;
            return member;
        });
        return SendAsync(context, new JsonObject { ["members"] = new JsonArray([.. members]) });
    }

    private async Task TakeScoreAsync(HttpContext context, string columnId)
    {
        var column = Columns.Find(column => $"{column.Id}" == columnId);
        var score = await BodyAsync(context);
        var user = Users.Find(user => user.Id == (string?)score["userId"] && !user.Teaches);
        if (column is null || user is null || score["activityProgress"] is null || score["gradingProgress"] is null)
        {
            await RefuseAsync(context, column is null ? 404 : 400);
            return;
        }

        var second = DateTimeOffset.Parse((string)score["timestamp"]!, CultureInfo.InvariantCulture).ToUnixTimeSeconds();
        if (column.Grades.GetValueOrDefault(user.Id).Changed >= second)
        {
            await RefuseAsync(context, 409);
            return;
        }

        var given = (string?)score["gradingProgress"] == "FullyGraded" ? (decimal?)score["scoreGiven"] : null;
        column.Grades[user.Id] = (given * column.Maximum / ((decimal?)score["scoreMaximum"] ?? 1), second);
        Scores.Enqueue(given);
    }
}
