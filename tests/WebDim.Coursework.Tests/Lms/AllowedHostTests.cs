using Microsoft.AspNetCore.Http;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;

namespace WebDim.Coursework.Tests.Lms;

/// <summary>Only the administrator decides which hosts are called. The refused host is a listener of the test's own.</summary>
public sealed class AllowedHostTests : LmsTest
{
    private Listener other = null!;

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        other = await Listener.StartAsync(context => context.Response.WriteAsync("""{"members":[]}"""));
    }

    public override async Task DisposeAsync()
    {
        await other.DisposeAsync();
        await base.DisposeAsync();
    }

    [Fact]
    public async Task A_rosters_address_in_a_claim_is_called_only_once_the_administrator_allows_its_host()
    {
        await BindAsync(claims => claims[TestPlatform.RosterClaim]!["context_memberships_url"] = $"{other.Url}/members");

        Assert.Equal("lms.fault.host", await RefusalAsync(PreviewAsync));
        Assert.Empty(other.Requests);

        await Get<PlatformService>().SaveAsync(Administrator, Platform with { OtherHosts = other.Url });
        await PreviewAsync();
        Assert.Equal(["GET /members"], other.Requests);
    }

    [Fact]
    public async Task A_column_or_a_return_address_on_another_host_is_not_used()
    {
        await BindAsync();
        var assignment = await Room.SetAsync();
        var (user, _) = await EnterAsync(
            Learner, await AddActivityAsync(assignment),
            claims => claims[TestPlatform.GradesClaim]!["lineitem"] = $"{other.Url}/column");
        await Room.SubmitAsync(await StudentOfAsync(user), assignment, Classroom.Right);

        await Get<GradeSender>().RunAsync(LinkId);

        Assert.Equal("lms.fault.host", Assert.Single((await ReportAsync()).Waiting).Fault?.Key);
        Assert.Equal("lms.fault.host", await RefusalAsync(() => LaunchAsync(
            Instructor, null,
            claims => claims[TestPlatform.ContentClaim + "deep_linking_settings"]!["deep_link_return_url"] = other.Url)));
        Assert.Empty(other.Requests);
    }

    [Theory]
    [InlineData("memberships", 200, "Link", "<{0}/page>; rel=\"next\"", "lms.fault.host")]
    [InlineData("memberships", 302, "Location", "{0}/moved", "lms.fault.host")]
    [InlineData("token.php", 307, "Location", "{0}/token", "lms.fault.token")]
    [InlineData("memberships", 302, "Location", "memberships", "lms.fault.refused")]
    [InlineData("memberships", 200, "Link", "<memberships>; rel=next", "lms.fault.too-large")]
    public async Task A_next_page_or_a_redirect_leads_to_no_other_host_and_not_round_for_ever(
        string path, int status, string header, string value, string reason)
    {
        await BindAsync();
        AnswerAt(path, context =>
        {
            context.Response.StatusCode = status;
            context.Response.Headers[header] = value.Replace("{0}", other.Url, StringComparison.Ordinal);
            return context.Response.WriteAsync("""{"members":[]}""");
        });

        Assert.Equal(reason, await RefusalAsync(PreviewAsync));
        Assert.Empty(other.Requests);
    }

    [Fact]
    public async Task An_answer_that_is_too_large_too_slow_or_no_list_is_refused()
    {
        await BindAsync();
        AnswerAt("memberships", context => context.Response.WriteAsync(new string(' ', PlatformHttp.LargestAnswer + 1)));
        Assert.Equal("lms.fault.too-large", await RefusalAsync(PreviewAsync));

        AnswerAt("memberships", context => context.Response.WriteAsync("<html>Sign in</html>"));
        Assert.Equal("lms.fault.answer", await RefusalAsync(PreviewAsync));

        AnswerAt("memberships", async context =>
        {
            await context.Response.WriteAsync("{");
            Clock.Advance(PlatformHttp.Patience);
        });
        Assert.Equal("lms.fault.timeout", await RefusalAsync(PreviewAsync));
    }

    [Theory]
    [InlineData("http://moodle.example.edu/token")]
    [InlineData("ftp://moodle.example.edu/token")]
    [InlineData("https://name:password@moodle.example.edu/token")]
    [InlineData("/token")]
    public async Task An_address_without_https_is_not_saved(string address) => Assert.Equal(
        "lms.fault.address", await RefusalAsync(
            () => Get<PlatformService>().SaveAsync(Administrator, Platform with { TokenUrl = address })));

    [Fact]
    public async Task A_registration_address_works_once_and_for_a_week_and_a_failure_does_not_spend_it()
    {
        var platforms = Get<PlatformService>();
        var registrations = Get<RegistrationService>();
        await platforms.DeleteAsync(Administrator, Platform.Id);
        var token = await registrations.OfferAsync(Administrator, "Moodle", Moodle.Url);
        var unused = await registrations.OfferAsync(Administrator, "Moodle", Moodle.Url);

        Assert.Equal("lms.offer-spent", await RefusalAsync(() => RegisterAsync("invented")));
        Assert.Equal(
            "lms.fault.refused",
            await RefusalAsync(() => registrations.RegisterAsync(token, Moodle.ConfigurationUrl, "wrong", Tool)));
        await RegisterAsync(token);

        var registered = Assert.Single(await platforms.ListAsync(Administrator)).Platform;
        Assert.Equal(Moodle.Details() with { Id = registered.Id }, registered);
        await platforms.TryAsync(Administrator, registered);
        Assert.Equal("01 Teacher", (await EnterAsync(Instructor, CoursePage)).User.Name);
        Assert.Equal("lms.offer-spent", await RefusalAsync(() => RegisterAsync(token)));
        Clock.Advance(TimeSpan.FromDays(7));
        Assert.Equal("lms.offer-spent", await RefusalAsync(() => RegisterAsync(unused)));
    }

    [Theory]
    [InlineData("registration_endpoint", "lms.fault.host")]
    [InlineData("token_endpoint", "lms.fault.host")]
    [InlineData("jwks_uri", "lms.fault.host")]
    [InlineData("authorization_endpoint", "lms.fault.host")]
    [InlineData("issuer", "lms.other-issuer")]
    public async Task A_registration_neither_calls_nor_stores_another_host(string field, string reason)
    {
        var registrations = Get<RegistrationService>();
        var token = await registrations.OfferAsync(Administrator, "Moodle", Moodle.Url);
        var configuration = Moodle.Configuration();
        configuration[field] = other.Url;
        AnswerAt("openid-configuration.php", context => context.Response.WriteAsync(configuration.ToJsonString()));

        Assert.Equal("lms.fault.host", await RefusalAsync(() => registrations.RegisterAsync(token, other.Url, null, Tool)));
        Assert.Equal(reason, await RefusalAsync(() => RegisterAsync(token)));
        Assert.Empty(other.Requests);
        Assert.Null(Moodle.Registration);
    }

    private Task<IReadOnlyList<string>> RegisterAsync(string token) =>
        Get<RegistrationService>().RegisterAsync(token, Moodle.ConfigurationUrl, TestPlatform.RegistrationToken, Tool);

    private Task<PlatformRoster> PreviewAsync() =>
        Get<PlatformRosterService>().PreviewAsync(Room.Teacher, Room.Course.Id, LinkId);

    private void AnswerAt(string pathEnd, RequestDelegate answer) => Moodle.Intercept = async context =>
    {
        var isMeant = context.Request.Path.Value!.EndsWith(pathEnd, StringComparison.Ordinal);
        if (isMeant)
            await answer(context);
        return isMeant;
    };
}
