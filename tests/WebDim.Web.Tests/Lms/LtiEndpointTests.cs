using System.Net;
using System.Text.Json.Nodes;
using System.Web;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;

namespace WebDim.Web.Tests.Lms;

/// <summary>What the endpoints add to the services: cookies, frames and sessions.</summary>
public sealed class LtiEndpointTests(TestApp app) : IClassFixture<TestApp>, IAsyncLifetime
{
    private static readonly PlatformUser Instructor = new("3", "<b>Teacher</b>", "01", Teaches: true);
    private static readonly PlatformActivity Activity = new("WebDim", [], null);

    private readonly HttpClient browser = app.NewClient();
    private TestPlatform moodle = null!;
    private Classroom room = null!;
    private CurrentUser administrator = null!;

    private string Login => $"lti/login?iss={Uri.EscapeDataString(moodle.Url)}&login_hint=3";

    public async Task InitializeAsync()
    {
        moodle = await TestPlatform.StartAsync(TimeProvider.System);
        room = await Classroom.OpenAsync(app.Get<IServiceProvider>());
        administrator = await room.AddAccountAsync("Administrator", Role.Administrator);
        await app.Get<PlatformService>().SaveAsync(administrator, moodle.Details());
        moodle.ToolPublicKey = await app.Get<PlatformService>().PublicKeyAsync(administrator);
    }

    public async Task DisposeAsync()
    {
        browser.Dispose();
        await moodle.DisposeAsync();
    }

    [Fact]
    public async Task A_launch_that_is_posted_from_another_browser_or_twice_is_refused()
    {
        var launch = await BeginAsync(Activity);
        using var stranger = app.NewClient();

        var again = await (await PostAsync(stranger, launch)).PageAsync();
        var reposted = again.QuerySelectorAll<IHtmlInputElement>("input")
            .ToDictionary(input => input.Name!, input => input.Value);
        Assert.Contains(
            "not begun in this browser", await (await PostAsync(stranger, reposted)).ErrorAsync(), StringComparison.Ordinal);

        var enter = (await PostAsync(browser, launch)).Headers.Location!;
        Assert.Contains(
            "not begun in this browser", await (await stranger.GetAsync(enter)).ErrorAsync(), StringComparison.Ordinal);
        Assert.Contains("has been used", await (await PostAsync(browser, launch)).ErrorAsync(), StringComparison.Ordinal);
        var page = await (await browser.GetAsync(enter)).PageAsync();
        Assert.Contains("01 <b>Teacher</b>", page.QuerySelector("main")!.TextContent, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_launch_of_one_who_is_linked_to_an_administrator_signs_nobody_in()
    {
        await browser.SignInAsync(Classroom.UserNameOf(administrator));
        await browser.SendFormAsync(await EnterAsync(Activity), ("choice", "link"));
        await browser.SendFormAsync("account/sign-out");

        var page = await (await browser.GetAsync(await EnterAsync(Activity))).PageAsync();

        Assert.Contains("which a launch does not open", page.Body!.TextContent, StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.Redirect, (await browser.GetAsync("courses")).StatusCode);
    }

    [Fact]
    public async Task Only_the_platform_may_frame_a_login_which_sets_no_cookie_there()
    {
        using var framed = await browser.GetAsync(Login);
        using var entered = await browser.GetAsync(await EnterAsync(Activity));

        Assert.EndsWith($"frame-ancestors {moodle.Url}", Policy(framed), StringComparison.Ordinal);
        Assert.False(framed.Headers.Contains("Set-Cookie") || framed.Headers.Contains("X-Frame-Options"));
        Assert.EndsWith("frame-ancestors 'none'", Policy(entered), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_frames_key_in_a_link_from_elsewhere_collects_nothing_and_the_choice_goes_straight_back()
    {
        await browser.SignInAsync(Classroom.UserNameOf(room.Teacher));
        var enter = await EnterAsync(null, "&frame=planted");
        await browser.SendFormAsync(enter, ("choice", "link"));
        await browser.SendFormAsync(enter, ("choice", "bind"), ("course", "new"), ("zone", "Nowhere"));
        Assert.Equal("Tick what to add.", await (await browser.SendFormAsync(enter, ("choice", "add"))).ErrorAsync());

        using var answer = await browser.SendFormAsync(enter, ("choice", "add"), ("pick", "course"));

        var token = ((IHtmlInputElement)(await answer.PageAsync()).QuerySelector("input[name=JWT]")!).Value;
        Assert.Equal("Machine technology", Assert.Single(await moodle.TakeContentAsync(token)).Title);
        Assert.Contains($"form-action 'self' {moodle.Url};", Policy(answer), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.BadRequest, (await browser.GetAsync("lti/content?frame=planted")).StatusCode);
    }

    [Theory]
    [InlineData("lti/login", "opened by a learning platform")]
    [InlineData("lti/login?iss=https://a;b&login_hint=1", "not registered")]
    [InlineData("lti/launch", "opened by a learning platform")]
    [InlineData("lti/launch?error=login_required", "declined the launch (login_required)")]
    [InlineData("lti/register?key=invented", "has been used")]
    [InlineData("lti/content", "has been used")]
    public async Task A_request_that_is_no_launch_is_told_so(string path, string reason)
    {
        using var response = await browser.GetAsync(path);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Contains(reason, await response.ErrorAsync(), StringComparison.Ordinal);
        Assert.EndsWith("frame-ancestors 'none'", Policy(response), StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_key_set_holds_no_private_part()
    {
        var key = Assert.Single(JsonNode.Parse(await browser.GetStringAsync("lti/keys"))!["keys"]!.AsArray())!.AsObject();

        Assert.Equal(["alg", "e", "kid", "kty", "n", "use"], key.Select(part => part.Key).Order(StringComparer.Ordinal));
    }

    private static string Policy(HttpResponseMessage response) => response.Headers.GetValues("Content-Security-Policy").Single();

    private static Task<HttpResponseMessage> PostAsync(HttpClient client, Dictionary<string, string> fields) =>
        client.PostAsync("lti/launch", new FormUrlEncodedContent(fields));

    /// <summary>Begins a login in a window of its own, and returns the form that the platform would post.</summary>
    private async Task<Dictionary<string, string>> BeginAsync(PlatformActivity? activity, string query = "")
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, Login + query)
        {
            Headers = { { "Sec-Fetch-Dest", "document" } },
        };
        using var response = await browser.SendAsync(request);
        var asked = HttpUtility.ParseQueryString(response.Headers.Location!.Query);
        return new()
        {
            ["state"] = asked["state"]!,
            ["id_token"] = moodle.Sign(moodle.Claims(Instructor, asked["nonce"]!, activity)),
        };
    }

    private async Task<string> EnterAsync(PlatformActivity? activity, string query = "") =>
        (await PostAsync(browser, await BeginAsync(activity, query))).Headers.Location!.OriginalString;
}
