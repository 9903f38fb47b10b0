using System.Collections.Concurrent;
using System.Text;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Courses;
using WebDim.Coursework.Assignments;

namespace WebDim.Browser.Tests.Labs;

public sealed class LabRoomTests(Site site) : LabBrowserTest(site)
{
    [Fact]
    public async Task A_students_browser_receives_what_the_teacher_presents_and_nothing_of_another_student()
    {
        var (course, lab) = await PrepareAsync(SharedServer, services => OpenLabAsync(services));
        var received = new ConcurrentQueue<string>();
        var first = await FollowAsync(course.Students[0], $"lab/{lab.Code}", prepare: page =>
            page.WebSocket += (_, socket) => socket.FrameReceived += (_, frame) => received.Enqueue(frame.Text ?? Encoding.UTF8.GetString(frame.Binary!)));
        var second = await FollowAsync(course.Students[1], $"lab/{lab.Code}");
        var teacher = await FollowAsync(course.Teacher, $"lab/{lab.Code}");

        await Row(teacher, "Student 02").GetByRole(AriaRole.Link).ClickAsync();
        await TypeAsync(LastStep(second), "987.654");
        await second.Button("Ask the teacher").ClickAsync();
        await SendAsync(second, "#lab-question", "A private question");
        await Expect(teacher.Locator(".lab-side")).ToContainTextAsync("A private question");
        await teacher.Locator(".statement tr[data-subject]").First.ClickAsync();
        await Expect(second.Locator(".statement tr[data-subject]").First).ToHaveAttributeAsync("data-pointed", "");
        await SendAsync(teacher, "#lab-message", "A private note");
        await Expect(second.Locator(".lab-news")).ToContainTextAsync("A private note");
        await second.AssertAccessibleAsync();

        await teacher.Link("Lab board").ClickAsync();
        foreach (var (attempt, wrong) in ((string[])["987.5", "987.654"]).Index())
        {
            await TypeAsync(LastStep(second), wrong);
            await second.Button("Submit").ClickAsync();
            await second.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Submit" }).ClickAsync();
            await Expect(second.Locator("[data-attempts]")).ToContainTextAsync($"{2 - attempt}");
        }

        await Expect(teacher.Locator(".lab-stuck a")).ToHaveTextAsync(["Student 02"]);
        await teacher.Link("Present").ClickAsync();
        await teacher.ChooseAsync("Choose a document", "Dimension chain New");
        await teacher.Button("Open").ClickAsync();
        await teacher.Button("Show to the class").ClickAsync();
        await Expect(first.Locator("[data-stage]")).ToBeVisibleAsync();
        await teacher.Locator("input[data-path='links[0].size']").FillAsync("137±0.1");
        await Expect(first.Locator("[data-stage]")).ToContainTextAsync("137");
        await teacher.AssertAccessibleAsync();
        await first.AssertAccessibleAsync();
        await second.Button("My work").ClickAsync();
        await Expect(LastStep(second).Locator("input")).ToHaveValueAsync("987.654");
        await teacher.Button("Stop showing").ClickAsync();
        await Expect(LastStep(first)).ToBeVisibleAsync();

        var all = string.Concat(received);
        Assert.Contains("Teacher's screen", all, StringComparison.Ordinal);
        string[] secrets = ["Student 02", "987.654", "A private", "Watching your work", "data-solution", course.Students[1].UserName, $"{course.Students[1].EnrolmentId}"];
        Assert.All(secrets, secret => Assert.DoesNotContain(secret, all, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_newcomer_joins_by_the_labs_link_and_comes_back_to_their_step_after_a_lost_connection_and_a_refresh()
    {
        ExpectErrors("WebSocket", "Connection disconnected");
        var plan = LabClass.Chain with { Tasks = [new TaskPlan("chain-table"), new TaskPlan("chain-assembly")] };
        var (course, lab) = await PrepareAsync(SharedServer, services => OpenLabAsync(services, plan));
        var newcomer = await PrepareAsync(SharedServer, services => LabClass.AddAccountAsync(services, "Student 03"));
        var teacher = await FollowAsync(course.Teacher, $"labs/{lab.Id}");
        var student = await FollowAsync(newcomer, $"lab/{lab.Code}");
        await student.Locator("main form button[type=submit]").ClickAsync();
        await student.GetByRole(AriaRole.Tab, new() { Name = "Task 2" }).ClickAsync();
        await Expect(Row(teacher, "Student 03")).ToContainTextAsync("Task 2");
        await TypeAsync(LastStep(student), "1.5");
        await Expect(Row(teacher, "Student 03").Locator("[data-answered]")).ToHaveAttributeAsync("data-answered", "1");

        // The page cannot get through again until the route is taken away.
        ExpectErrors("ERR_FAILED", "Failed to");
        await student.RouteAsync("**/_blazor/negotiate*", route => route.AbortAsync());
        await student.EvaluateAsync("Blazor._internal.forceCloseConnection()");
        await ExpectStateAsync(teacher, "Student 03", "Away");
        await SendAsync(teacher, "#lab-message", "Said while you were away.");
        await student.UnrouteAllAsync();
        await ExpectStateAsync(teacher, "Student 03", "Working");
        await Expect(student.Locator(".lab-news")).ToContainTextAsync("Said while you were away.");

        await student.ReloadAsync();
        await Expect(LastStep(student).Locator("input")).ToHaveValueAsync("1.5");
        await Expect(LastStep(student).Locator("input")).ToBeFocusedAsync();

        await student.VisitAsync("lab/222222");
        await student.Link("Enter a lab by its code").ClickAsync();
        await Expect(student.Locator("[data-open-lab]")).ToContainTextAsync("A lab is going on: A chain");
        await student.AssertAccessibleAsync();
    }
}
