using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Courses;

/// <summary>
/// From an empty server to a regrade, by the pages alone. Record books 01 and 33 both get variant 1 of the table:
/// N = (A2 + A3 + A4) − (A1 + A5) = 5+0.4/−0.5.
/// </summary>
public sealed class CourseStoryTests(Site site) : BrowserTest(site)
{
    private const string Assignment = "Closing link by the max-min method";

    [Fact]
    public async Task From_a_new_course_through_a_slip_and_its_follow_through_to_an_override_and_a_regrade()
    {
        var server = await StartServerAsync();
        var (administrator, teacher) = await InviteTeacherAsync(server);
        var (userName, password) = await SetUpCourseAsync(teacher);
        var results = teacher.Url;

        var student = await OpenAsync("courses", server: server);
        await FirstSignInAsync(student, userName, password);
        await SubmitWithSlipAsync(student);

        // Six sorts of step weigh the same, and one of the two deviations is wrong: 11/12 of 10 points.
        await Expect(student.Locator("[data-outcome=Accepted]")).ToContainTextAsync("Submitted: 9.17 of 10");
        await Expect(student.Step("closing.upper")).ToContainTextAsync("A decreasing link enters with its opposite limit");
        await Expect(student.Locator("[data-verdict=Wrong]")).ToHaveCountAsync(1);
        await Expect(student.Locator("[data-verdict=FollowThrough]")).ToHaveCountAsync(2);
        await Expect(student.Step("closing.max")).ToHaveAttributeAsync("data-verdict", "FollowThrough");
        await Expect(student.Locator("main")).Not.ToContainTextAsync("5.4");
        await student.AssertAccessibleAsync();

        var cell = teacher.Locator(".grades tbody a.grade").First;
        await Expect(cell).ToHaveTextAsync("9.17");
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(cell, "Student 01");
        await OverrideAsync(teacher);
        await Expect(student.Locator("[data-score]")).ToHaveTextAsync("9.5 of 10");

        await RegradeAsync(teacher);
        await Expect(student.Locator("[data-attempt]")).ToContainTextAsync("7.5 of 10");
        await Expect(student.Locator("[data-score]")).ToHaveTextAsync("9.5 of 10");
        await teacher.GoAsync(teacher.Link("Student 01"), "Student 01");
        await teacher.Button("Use the computed one").ClickAsync();
        await Expect(teacher.Locator(".score-log td strong")).ToHaveTextAsync(["9.5 → 7.5", "9.17 → 9.5", "9.17"]);

        await student.GoAsync(student.Link("Tolerances"), "Tolerances");
        await teacher.VisitAsync(results);
        await Expect(student.Locator("[data-total]")).ToHaveTextAsync("Total: 7.5 of 10");
        await Expect(teacher.Locator("[data-total]")).ToHaveTextAsync(["7.5", "0"]);

        await administrator.VisitAsync("admin");
        await administrator.Button("Actions: Teacher 01").ClickAsync();
        await administrator.GetByText("Block", new() { Exact = true }).ClickAsync();
        await administrator.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Block" }).ClickAsync();
        await teacher.HeadingAsync("Please sign in");
    }

    private static async Task<(string UserName, string Password)> SetUpCourseAsync(IPage teacher)
    {
        await teacher.GoAsync(teacher.Link("New course"), "New course");
        await teacher.GetByLabel("Title").First.FillAsync("Tolerances");
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Create the course"), "Tolerances");
        var results = teacher.Url;

        await teacher.Link("Add students").ClickAsync();
        await teacher.Locator("[data-cells]").FillAsync("Student 01\tME-21\t230101\nStudent 02\tME-22\t230133");
        await teacher.Button("Check the list").ClickAsync();
        await teacher.Button("Enrol 2 students").WaitForAsync();
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Enrol 2 students"), "One-time passwords");
        var slip = (await teacher.Locator("[data-user-name]").First.InnerTextAsync(), await teacher.Locator("[data-password]").First.InnerTextAsync());
        await teacher.AssertAccessibleAsync();
        await teacher.Button("Done").ClickAsync();

        await teacher.GoAsync(teacher.Link("New assignment"), "New assignment");
        await teacher.ChooseAsync("Task", Assignment);
        await teacher.Button("Add the task").ClickAsync();
        await teacher.Locator(".task-editor").WaitForAsync();
        await teacher.GetByLabel("Deadline").FillAsync("2099-12-01T23:59");
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Create the assignment"), Assignment);
        await Expect(teacher.Locator("main")).ToContainTextAsync("Due 1 Dec 2099, 23:59");
        await teacher.VisitAsync(results);
        return slip;
    }

    private static async Task FirstSignInAsync(IPage student, string userName, string password)
    {
        await student.Locator("#user-name").FillAsync(userName);
        await student.Locator("#password").FillAsync(password);
        await student.AssertAccessibleAsync();
        await student.GoAsync(student.Button("Sign in"), "New password");
        await student.Locator("#password").FillAsync(PageActions.Password);
        await student.AssertAccessibleAsync();
        await student.GoAsync(student.Button("Change password"), "Courses");
        await student.GoAsync(student.Locator(".course-card"), "Tolerances");
        await student.GoAsync(student.Link(Assignment), Assignment);
    }

    /// <summary>The decreasing links' upper deviations are taken for the upper one, 0.2 − 0.1, and the work goes on rightly from there.</summary>
    private static async Task SubmitWithSlipAsync(IPage student)
    {
        var chain = student.Step("links");
        await chain.Locator("[data-attached]").WaitForAsync();
        foreach (var (link, lane) in new[] { ("A1", "minus"), ("A2", "plus"), ("A3", "plus"), ("A4", "plus"), ("A5", "minus") })
        {
            await student.DragAsync(chain.Locator($"[data-option={link}]"), chain.Locator($".lane.{lane}"));
            await chain.Locator($"[data-option={link}].{lane}").WaitForAsync();
        }

        await student.AnswerAsync(
            ("closing.nominal", "5"), ("closing.tolerance", "0,9"), ("closing.upper", "+0.1"), ("closing.lower", "-0.5"),
            ("closing.mid-deviation", "-0.2"), ("closing.max", "5.1"), ("closing.min", "4..5"));
        await student.Button("Submit").ClickAsync();
        await Expect(student.Locator("[data-outcome=Unreadable]")).ToContainTextAsync("No attempt was used");
        await student.AnswerAsync(("closing.min", "4.5"));
        await student.Button("Submit").ClickAsync();
        await Expect(student.Locator("[data-attempts]")).ToHaveTextAsync("2 attempts left");
    }

    private static async Task OverrideAsync(IPage teacher)
    {
        await Expect(teacher.Step("links").Locator("[data-terms]").First).ToContainTextAsync("+ A4");
        await Expect(teacher.Step("closing.max").Locator(".user-text")).ToHaveTextAsync("5.1");
        await Expect(teacher.Step("closing.max").Locator("[data-solution]")).ToContainTextAsync("5.4");
        await teacher.Labelled("Score").FillAsync("9,5");
        await teacher.Labelled("Reason, for the log").FillAsync("Explained it orally");
        await teacher.Button("Set the score").ClickAsync();
        await Expect(teacher.Locator(".score-log")).ToContainTextAsync("Explained it orally");
        await teacher.AssertAccessibleAsync();
    }

    /// <summary>With the deviations weighing 5 of 10, the slip costs a quarter.</summary>
    private static async Task RegradeAsync(IPage teacher)
    {
        await teacher.GoAsync(teacher.Link(Assignment), Assignment);
        await Expect(teacher.Locator(".trouble tbody td").First).ToHaveTextAsync("Deviations");
        await Expect(teacher.Locator(".mistake")).ToContainTextAsync("opposite limit");
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Link("Edit"), "Edit the assignment");
        await teacher.Labelled("Weight: Deviations").FillAsync("5");
        await teacher.Button("Save").ClickAsync();
        await Expect(teacher.Locator(".regrade tbody tr > *")).ToContainTextAsync(["your 9.5 stays", "9.17", "7.5"]);
        await teacher.AssertAccessibleAsync();
        await teacher.GoAsync(teacher.Button("Apply the regrade"), Assignment);
    }

    private async Task<(IPage Administrator, IPage Teacher)> InviteTeacherAsync(Server server)
    {
        var administrator = await OpenAsync(server.AdministratorLink, server: server);
        await administrator.AssertAccessibleAsync();
        await administrator.FillAccountAsync("Administrator 01");
        await administrator.GoAsync(administrator.Locator("main a[href=admin]"), "Administration");
        await administrator.Link("Invite a teacher").ClickAsync();
        await administrator.Labelled("Whom it is for").FillAsync("Teacher 01");
        await administrator.Button("Make a link").ClickAsync();
        var teacher = await OpenAsync(await administrator.GetByLabel("Send this link").InputValueAsync(), server: server);
        await administrator.AssertAccessibleAsync();
        await teacher.FillAccountAsync("Teacher 01");
        return (administrator, teacher);
    }
}
