using System.IO.Compression;
using System.Net;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Web.Accounts;
using WebDim.Web.Shell;

namespace WebDim.Web.Tests.Courses;

/// <summary>Opens every route as every sort of person. A route that is not named here is for the course's teachers alone.</summary>
[Trait("Category", "Slow")]
public sealed partial class RouteRightsTests(TestApp app) : IClassFixture<TestApp>
{
    /// <summary>First segments of the pages that show nobody's data.</summary>
    private static readonly string[] Public = ["", "examples", "new", "sketch", "reference", "help", "error", "not-found"];

    private static readonly Dictionary<string, Who> Audiences = new()
    {
        ["/account/sign-in"] = Who.Anyone,
        ["/account/sign-out"] = Who.Anyone,
        ["/account/register"] = Who.Anyone,
        ["/account/invitation/{Token}"] = Who.Anyone,

        // Steps of signing in: each shows only what the browser's own cookie proves.
        ["/account/code"] = Who.Anyone,
        ["/account/external"] = Who.Anyone,
        ["/lti/enter/{Id:guid}"] = Who.Anyone,

        ["/account"] = Who.SignedIn,
        ["/account/sessions"] = Who.SignedIn,
        ["/account/second-factor"] = Who.SignedIn,
        ["/account/unseal"] = Who.SignedIn,
        ["/account/reset"] = Who.SignedIn,
        ["/account/lms"] = Who.SignedIn,
        ["/account/external/link"] = Who.SignedIn,
        ["/account/external/unlink"] = Who.SignedIn,
        ["/account/external/directory"] = Who.SignedIn,
        ["/account/password"] = Who.SignedIn,
        ["/documents"] = Who.SignedIn,
        ["/courses"] = Who.SignedIn,
        ["/join/{Code}"] = Who.SignedIn & ~Who.RemovedStudent,
        ["/lab"] = Who.SignedIn,
        ["/lab/{Code}"] = Who.SignedIn & ~Who.RemovedStudent,
        ["/admin"] = Who.Administrator,
        ["/admin/courses"] = Who.Administrator,
        ["/admin/invitations"] = Who.Administrator,
        ["/admin/audit"] = Who.Administrator,
        ["/admin/sign-in"] = Who.Administrator,
        ["/admin/lms"] = Who.Administrator,
        ["/courses/new"] = Who.Staff,
        ["/courses/import"] = Who.Staff,
        ["/tasks"] = Who.Staff,
        ["/tasks/new"] = Who.Staff,
        ["/courses/{Id:guid}"] = Who.Class | Who.Teacher,
        ["/work/{Id:guid}"] = Who.Class | Who.Teacher,
        ["/receipts/{Receipt}"] = Who.Owner | Who.Teacher,
        ["/documents/{Id:guid}"] = Who.Owner,
    };

    /// <summary>The course's pages that are open to its assistants too, who see only their groups on them.</summary>
    private static readonly string[] Assisted =
    [
        "/courses/{Id:guid}", "/courses/{Id:guid}/queue", "/courses/{Id:guid}/assignments", "/courses/{Id:guid}/schedule",
        "/courses/{Id:guid}/labs", "/courses/{Id:guid}/students", "/assignments/{Id:guid}", "/work/{Id:guid}",
    ];

    private static IEnumerable<(Type Page, string Template)> Guarded =>
        from page in typeof(Routes).Assembly.GetTypes()
        from route in page.GetCustomAttributes<RouteAttribute>()
        where !Public.Contains(route.Template.Split('/')[1]) && AudienceOf(route.Template) != Who.Anyone
        select (page, route.Template);

    [Fact]
    public async Task A_stranger_is_sent_to_sign_in_and_then_back()
    {
        var campus = await Campus.OpenAsync(app.Get<IServiceProvider>());
        using var client = app.NewClient();

        Assert.Equal("/account/sign-in?returnUrl=%2Fcourses", (await client.GetAsync("courses")).Headers.Location!.PathAndQuery);

        // The workbench is open to visitors, and itself asks one who names a stored document to sign in.
        foreach (var address in Guarded.Where(route => route.Template != "/documents/{Id:guid}").Select(route => AddressOf(route.Template, campus)))
            Assert.Equal($"/account/sign-in?returnUrl={Uri.EscapeDataString(address)}", (await client.GetAsync(address)).Headers.Location?.PathAndQuery);
        await using var visitor = new Tab(app, campus.People[Who.Visitor]);
        Assert.Equal("Please sign in", await visitor.OpenAsync($"documents/{campus.DocumentId}"));
    }

    [Fact]
    public async Task Each_page_opens_for_its_audience_and_for_nobody_else()
    {
        var campus = await Campus.OpenAsync(app.Get<IServiceProvider>());
        var wrong = new List<string>();
        Who[] people =
        [
            Who.Owner, Who.Classmate, Who.RemovedStudent, Who.Outsider, Who.Teacher, Who.OtherTeacher, Who.RemovedTeacher,
            Who.Administrator,
        ];

        foreach (var who in people)
        {
            await using var tab = new Tab(app, campus.People[who]);

            // An account page takes no id: it shows the account of its cookie.
            foreach (var (_, template) in Guarded.Where(route => !route.Page.IsSubclassOf(typeof(AccountPage))))
            {
                var heading = await tab.OpenAsync(AddressOf(template, campus));
                if (heading == Documents.Texts.Language.English["shell.error"] || (heading == "Not available") == AudienceOf(template).HasFlag(who))
                    wrong.Add($"{template} shows {who} “{heading}”");
                if (who is Who.Classmate or Who.RemovedStudent or Who.OtherTeacher or Who.RemovedTeacher && tab.Text.Contains(campus.Owner.User.Name, StringComparison.Ordinal))
                    wrong.Add($"{template} names the owner to {who}");
            }
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [Fact]
    public async Task An_assistant_of_another_group_opens_only_the_pages_of_marking_and_sees_the_student_on_none()
    {
        var campus = await Campus.OpenAsync(app.Get<IServiceProvider>());
        var room = campus.Room;
        var assistant = await room.AddAccountAsync("Assistant 09", Role.Teacher);
        await room.Get<CourseService>()
            .AddAssistantAsync(room.Teacher, room.Course.Id, Classroom.UserNameOf(assistant), [await room.AddGroupAsync("ME-29")]);
        await using var tab = new Tab(app, assistant);
        var open = new List<string>();

        // The pages that any teacher may open show nothing of this course.
        foreach (var (_, template) in Guarded.Where(route => !AudienceOf(route.Template).HasFlag(Who.OtherTeacher)))
        {
            if (await tab.OpenAsync(AddressOf(template, campus)) != "Not available")
                open.Add(template);
            Assert.DoesNotContain(campus.Owner.User.Name, tab.Text, StringComparison.Ordinal);
        }

        Assert.True(open.ToHashSet().SetEquals(Assisted), $"Open are {string.Join(", ", open)}");
    }

    [Fact]
    public async Task The_download_of_personal_data_is_the_signed_in_persons_own_and_takes_the_forms_token()
    {
        var campus = await Campus.OpenAsync(app.Get<IServiceProvider>());
        using var client = app.NewClient();
        Assert.Equal("/account/sign-in", (await client.PostAsync("account/data", null)).Headers.Location?.AbsolutePath);
        await client.SignInAsync(Classroom.UserNameOf(campus.People[Who.Classmate]));
        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsync("account/data", null)).StatusCode);

        var token = (await (await client.GetAsync("account")).PageAsync()).QuerySelector("form[action='account/data'] input")!;
        using var form = new FormUrlEncodedContent([new(token.GetAttribute("name")!, token.GetAttribute("value"))]);
        await using var zip = new ZipArchive(await (await client.PostAsync("account/data", form)).Content.ReadAsStreamAsync());

        var text = string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        Assert.Contains(campus.People[Who.Classmate].Name, text, StringComparison.Ordinal);
        Assert.DoesNotMatch($"{campus.Owner.User.Name}|{campus.Receipt}", text);
    }

    /// <summary>Most files are made in a page's circuit, through the services. A new endpoint needs a test of its rights.</summary>
    [Fact]
    public void Beside_the_pages_each_endpoint_is_public_or_has_a_test_of_its_rights()
    {
        var others = app.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            .Where(endpoint => endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is null && endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is null)
            .Select(endpoint => endpoint.RoutePattern.RawText!.TrimStart('/'))
            .Where(path => !path.StartsWith('_') && !path.StartsWith("{**", StringComparison.Ordinal));

        string[] known =
        [
            "api/v1/schema", "api/v1/solve", "healthz", "help/images/{name}", "openapi/v1.json", "thumbnails/{language}/{name}.svg",

            // Tested above, and in AttachmentRouteTests.
            "account/data", "attachments/{id:guid}",

            // Its key is random, is told only to the page that owns the part, and ends with that page: see OnScreenTests.
            "off-screen/{key:guid}",

            // Open to anyone, and of no use without the provider's or the platform's proof: see the tests of sign-in and of the LMS.
            "account/external/oidc", "account/external/callback",
            "lti/keys", "lti/login", "lti/launch", "lti/register", "lti/content", "lti/content/state",
        ];

        Assert.Equal(known.Order(StringComparer.Ordinal), others.Order(StringComparer.Ordinal));
    }

    private static Who AudienceOf(string template) => Audiences.GetValueOrDefault(template, Who.Teacher);

    private static string AddressOf(string template, Campus campus) => Parameter().Replace(template, parameter => parameter.Groups[1].Value switch
    {
        "courses" => $"{campus.Room.Course.Id}",
        "assignments" or "work" => $"{campus.AssignmentId}",
        "students" => $"{campus.Owner.Id}",
        "receipts" => campus.Receipt,
        "tasks" => campus.OwnTask.Key,
        "documents" => $"{campus.DocumentId}",
        "join" => campus.Room.Course.JoinCode,
        "labs" => $"{campus.Lab.Id}",
        "lab" => campus.Lab.Code,
        _ => throw new NotSupportedException($"Say here what goes into {template}."),
    });

    /// <summary>A parameter, with the segment before it as the group.</summary>
    [GeneratedRegex(@"(?<=([^/]*)/)\{[^}]*\}")]
    private static partial Regex Parameter();
}
