using Microsoft.Playwright;
using WebDim.Browser.Tests.Courses;
using WebDim.Coursework.Storage;

namespace WebDim.Browser.Tests.Lms;

/// <summary>From an empty server to a grade at the platform, which is another site and shows WebDim in frames.</summary>
public sealed class PlatformStoryTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task A_grade_earned_after_a_launch_reaches_the_platform_across_its_outage_and_a_restart()
    {
        var server = await StartServerAsync();
        await using var moodle = await TestPlatform.StartAsync(TimeProvider.System);
        var instructor = moodle.Add(new("3", "Teacher", "01", Teaches: true));
        var learner = moodle.Add(new("4", "Student", "01", "230101"));
        moodle.Users.AddRange([new("5", "Student", "02", "230102"), new("6", "Student", "03")]);
        await RegisterAsync(server, moodle);
        var teacher = await SelectContentAsync(server, moodle, instructor);
        var activity = Assert.Single(moodle.Activities);

        await teacher.Button("Fetch the list of students").ClickAsync();
        await Expect(teacher.Locator("[data-roster]")).ToContainTextAsync("new: 3");
        await teacher.AssertAccessibleAsync();
        await teacher.Button("Apply the list").ClickAsync();
        await Expect(teacher.Locator("main")).ToContainTextAsync("students: 3");

        // The ID number is the record book, so the variant is the first: its nominal size is 5, and is a quarter of the marks.
        var student = await LaunchAsync(await OpenAsync(server: server), moodle.PageOf(learner, activity));
        await student.GoAsync(student.Button("Continue with a new account"), "Gap");
        moodle.IsDown = true;
        await student.AnswerAsync(("closing.nominal", "5"));
        await student.Button("Submit").ClickAsync();
        await student.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Submit" }).ClickAsync();
        await Expect(teacher.Locator("[data-waiting]")).ToContainTextAsync("503");
        await teacher.AssertAccessibleAsync();

        await server.StopAsync();
        moodle.IsDown = false;
        Assert.Empty(moodle.Scores);
        await server.ResumeAsync();

        // The second launch, in a browser with no cookies, asks nothing.
        await (await LaunchAsync(await OpenAsync(server: server), moodle.PageOf(learner, activity))).HeadingAsync("Gap");
        var afterwards = await teacher.Context.NewPageAsync();
        await afterwards.VisitAsync(teacher.Url);
        await Expect(afterwards.Locator("[data-columns] td[data-label=Arrived]"))
            .ToHaveTextAsync("1", new() { Timeout = 120_000 });
        Assert.Equal(2.5m, activity.Column!.GradeOf(learner));
    }

    /// <summary>Opens the platform's page, and from its frame the new window.</summary>
    private static async Task<IPage> LaunchAsync(IPage page, string address)
    {
        await page.GotoAsync(address);
        return await page.Context.RunAndWaitForPageAsync(
            () => page.FrameLocator("iframe").GetByText("Open WebDim", new() { Exact = true }).ClickAsync());
    }

    private async Task RegisterAsync(Server server, TestPlatform moodle)
    {
        var administrator = await OpenAsync(server.AdministratorLink, server: server);
        await administrator.FillAccountAsync("Administrator");
        await administrator.VisitAsync("admin/lms");
        await administrator.GetByLabel("The platform's address").FillAsync(moodle.Url);
        await administrator.Button("Make a registration address").ClickAsync();
        var address = await administrator.GetByLabel("Paste this into the platform").InputValueAsync();
        await administrator.AssertAccessibleAsync();

        var atPlatform = await administrator.Context.NewPageAsync();
        await atPlatform.GotoAsync(moodle.RegisterPage(address));
        await atPlatform.FrameLocator("iframe").GetByText("Finish", new() { Exact = true }).ClickAsync();
        await Expect(atPlatform.Locator("#told")).ToHaveTextAsync("org.imsglobal.lti.close");

        await administrator.Button("Settings").ClickAsync();
        await administrator.Button("Try the settings").ClickAsync();
        await Expect(administrator.Locator(".note.success")).ToBeVisibleAsync();
        await administrator.Button("Show the public key").ClickAsync();
        await administrator.Labelled("Public key").WaitForAsync();
        await administrator.AssertAccessibleAsync();
    }

    /// <summary>The instructor has an account and a course already, and links both.</summary>
    /// <returns>The course's page about the platform.</returns>
    private async Task<IPage> SelectContentAsync(Server server, TestPlatform moodle, PlatformUser instructor)
    {
        await using var services = LabClass.ServicesOver(Database.At(server.DataFolder, null));
        var room = await Classroom.OpenAsync(services);
        await room.SetAsync();

        var dialog = await OpenAsync(server: server);
        var window = await LaunchAsync(dialog, moodle.PageOf(instructor, null));
        await window.HeadingAsync("Welcome to WebDim");
        await window.AssertAccessibleAsync();
        await window.Link("Sign in to link it").ClickAsync();
        await window.Locator("#user-name").FillAsync(Classroom.UserNameOf(room.Teacher));
        await window.Locator("#password").FillAsync(Classroom.Password);
        await window.GoAsync(window.Button("Sign in"), "Welcome to WebDim");
        await window.GoAsync(window.Button("Link this account"), "Link the course");
        await window.Labelled("Tolerances").CheckAsync();
        await window.AssertAccessibleAsync();
        await window.GoAsync(window.Button("Link"), "Choose the content");
        await window.Labelled("Assignment").CheckAsync();
        await window.AssertAccessibleAsync();
        await window.Button("Add").ClickAsync();
        await Expect(dialog.Locator("#told")).ToHaveTextAsync("Selected: 1");

        await dialog.VisitAsync($"courses/{room.Course.Id}/lms");
        return dialog;
    }
}
