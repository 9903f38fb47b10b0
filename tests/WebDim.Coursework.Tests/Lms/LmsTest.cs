using System.Text.Json.Nodes;
using System.Web;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Lms;

/// <summary>
/// A base for tests with a registered platform, whose instructor is the classroom's teacher, and one learner who is new to
/// WebDim.
/// </summary>
public abstract class LmsTest : ClassroomTest
{
    /// <summary>Making a key takes longer than most of these tests, so they share one.</summary>
    private static ToolKey? sharedKey;

    internal static ToolAddresses Tool { get; } = new("https://webdim.example/");

    /// <summary>An activity that leads to the course's page.</summary>
    internal static PlatformActivity CoursePage { get; } = new("WebDim", [], null);

    internal TestPlatform Moodle { get; private set; } = null!;

    internal PlatformUser Instructor { get; } = new("3", "Teacher", "01", Teaches: true);

    internal PlatformUser Learner { get; } = new("4", "Learner", "One", "2201");

    protected Platform Platform { get; private set; } = null!;

    protected CurrentUser Administrator { get; private set; } = null!;

    protected Guid LinkId { get; private set; }

    protected LaunchService Launches => Get<LaunchService>();

    protected ArrivalService Arrivals => Get<ArrivalService>();

    protected NewcomerService Newcomers => Get<NewcomerService>();

    protected GradeReturnService Grades => Get<GradeReturnService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        Moodle = await TestPlatform.StartAsync(Clock);
        Moodle.Users.AddRange([Instructor, Learner]);
        Administrator = await Room.AddAccountAsync("Administrator", Role.Administrator);
        Platform = Moodle.Details();
        await Get<PlatformService>().SaveAsync(Administrator, Platform);
        await using var db = Open();
        if (sharedKey is not null)
            db.Add(sharedKey);
        await db.SaveChangesAsync();
        Moodle.ToolPublicKey = await Get<PlatformService>().PublicKeyAsync(Administrator);
        sharedKey ??= await db.FindAsync<ToolKey>(1);
    }

    public override async Task DisposeAsync()
    {
        await Moodle.DisposeAsync();
        await base.DisposeAsync();
    }

    internal async Task<(LaunchPass Pass, string Nonce)> BeginAsync(string? frameKey = null)
    {
        var begun = await Launches.BeginAsync(new(Moodle.Url, TestPlatform.ClientId, "hint", ""), Tool, frameKey);
        return (begun.Pass, HttpUtility.ParseQueryString(new Uri(begun.Address).Query)["nonce"]!);
    }

    /// <summary>A verified launch.</summary>
    /// <param name="activity">Null to select content.</param>
    internal async Task<LaunchPass> LaunchAsync(
        PlatformUser user, PlatformActivity? activity, Action<JsonObject>? change = null, string? frameKey = null)
    {
        var (pass, nonce) = await BeginAsync(frameKey);
        var claims = Moodle.Claims(user, nonce, activity);
        change?.Invoke(claims);
        await Launches.AcceptAsync(pass, Moodle.Sign(claims));
        return pass;
    }

    /// <summary>A whole launch from a browser that is not signed in, with a new account if the person has none.</summary>
    internal async Task<(CurrentUser User, Arrival Step)> EnterAsync(
        PlatformUser user, PlatformActivity activity, Action<JsonObject>? change = null)
    {
        var pass = await LaunchAsync(user, activity, change);
        await Newcomers.CreateAsync(pass);
        var account = CurrentUser.Of(Assert.IsType<StartSession>(await Arrivals.NextAsync(CurrentUser.Anonymous, pass)).Account);
        return (account, await Arrivals.NextAsync(account, pass));
    }

    /// <summary>The teacher links their account, and binds the platform's course to the classroom's.</summary>
    internal async Task BindAsync(Action<JsonObject>? change = null)
    {
        var pass = await LaunchAsync(Instructor, CoursePage, change);
        await Newcomers.LinkAsync(Room.Teacher, pass);
        await Arrivals.BindAsync(Room.Teacher, pass, Room.Course.Id);
        Assert.IsType<Arrived>(await Arrivals.NextAsync(Room.Teacher, pass));
        LinkId = (await ReportAsync()).Id;
    }

    internal async Task<PlatformActivity> AddActivityAsync(Guid assignment, bool toLab = false)
    {
        var answer = await Get<ContentService>().AnswerAsync(
            Room.Teacher, await LaunchAsync(Instructor, null), [new(assignment, toLab)]);
        return Assert.Single(await Moodle.TakeContentAsync(answer!.Token));
    }

    protected async Task<Student> StudentOfAsync(CurrentUser user) =>
        new(user, (await Gradebooks.ForStudentAsync(user, Room.Course.Id)).Rows[0].EnrolmentId);

    protected async Task<LinkReport> ReportAsync() =>
        Assert.Single((await Grades.ReportAsync(Room.Teacher, Room.Course.Id)).Links);
}
