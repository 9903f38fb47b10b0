using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Labs;

public sealed partial class LiveLabTests(Site site) : LabBrowserTest(site)
{
    [Fact]
    public async Task A_teacher_and_two_students_hold_a_lab_through_a_restart_of_the_server()
    {
        var server = await StartServerAsync();
        var course = await PrepareAsync(server, services => LabClass.CreateAsync(services, 3));
        var teacher = await FollowAsync(course.Teacher, $"courses/{course.CourseId}/labs", server);
        await teacher.Locator("#lab-minutes").FillAsync("45");
        await teacher.AssertAccessibleAsync();
        await teacher.Button("Open the lab").ClickAsync();
        var code = await teacher.Locator("[data-lab-code]").InnerTextAsync();

        // One comes by the link, and the other types the code on a phone, in Russian.
        var first = await FollowAsync(course.Students[0], $"lab/{code}", server);
        var second = await FollowAsync(course.Students[1], "courses", server, "ru", 390);
        await SendAsync(second, "#join-code", code.ToLowerInvariant());
        await Expect(teacher.Locator("[data-present]")).ToHaveTextAsync("Present: 2 of 3");

        var step = (await LastStep(first).GetAttributeAsync("data-question"))!;
        await first.Locator(".chip").First.ClickAsync();
        await TypeAsync(LastStep(first), "12.345");
        await TypeAsync(LastStep(second), "6,789");
        await Expect(Row(teacher, "Student 01").Locator("[data-step]")).ToHaveAttributeAsync("data-step", step);
        await Expect(Row(teacher, "Student 01").Locator("[data-answered]")).ToHaveAttributeAsync("data-answered", "2");

        await second.Button("Задать вопрос").ClickAsync();
        await SendAsync(second, "#lab-question", "Какое звено <b>замыкающее</b>?");
        await SendAsync(teacher, "#lab-message", "Mind the signs.");
        await Expect(teacher.Locator("[data-hands] .user-text")).ToHaveTextAsync("Какое звено <b>замыкающее</b>?");
        await Expect(second.Locator(".lab-news")).ToContainTextAsync("Mind the signs.");
        await teacher.AssertAccessibleAsync();
        await second.AssertAccessibleAsync();

        await Row(teacher, "Student 01").GetByRole(AriaRole.Link).ClickAsync();
        await teacher.Locator($"[data-question='{step}'] .step-title").First.ClickAsync();
        await Expect(LastStep(first)).ToHaveAttributeAsync("data-pointed", "");
        await SendAsync(teacher, "#lab-message", "Check this one.");
        await Expect(LastStep(first)).ToHaveAttributeAsync("data-note", "Check this one.");
        await teacher.AssertAccessibleAsync();

        await RestartAsync(server, teacher, first, second);

        await Expect(LastStep(first).Locator("input")).ToHaveValueAsync("12.345");
        await Expect(LastStep(first).Locator("input")).ToBeFocusedAsync();
        await Expect(LastStep(first)).ToHaveAttributeAsync("data-note", "Check this one.");
        await Expect(first.Locator("lab-countdown")).ToHaveTextAsync(UnderFortyFiveMinutes());
        await Expect(LastStep(second).Locator("input")).ToHaveValueAsync("6,789");
        await Expect(second.Locator("[data-place]")).ToHaveTextAsync("Ваш номер в очереди: 1");
        await TypeAsync(LastStep(first), "54.321");
        await Expect(teacher.Locator($"[data-question='{step}'] .user-text")).ToHaveTextAsync("54.321");
        await Expect(first.Locator("[data-watched]")).ToHaveTextAsync("Watching your work: Teacher");

        await teacher.Link("Lab board").ClickAsync();
        await teacher.Button("Answered: Student 02").ClickAsync();
        await Expect(second.Locator("[data-place]")).ToHaveCountAsync(0);
        await teacher.Button("Pause").ClickAsync();
        await Expect(first.Locator("[data-closed]")).ToContainTextAsync("The lab is paused.");
        await teacher.GetByText("Extend for all").ClickAsync();
        await teacher.GetByRole(AriaRole.Menuitem, new() { Name = "+60 min" }).ClickAsync();
        await Expect(second.Locator("lab-countdown")).ToContainTextAsync("1:");
        await teacher.Button("Resume").ClickAsync();
        await Expect(LastStep(first).Locator("input")).ToHaveValueAsync("54.321");

        await CloseLabAsync(teacher);
        await Expect(first.Locator("[data-lab-end=collected]")).ToBeVisibleAsync();
        await Expect(first.Locator("a[href^='receipts/']")).ToHaveCountAsync(1);
        await Expect(first.Locator($"[data-question='{step}'] .user-text")).ToHaveTextAsync("54.321");
        await Expect(second.Locator("a[href^='receipts/']")).ToHaveCountAsync(1);
        await teacher.Link("Dimensional analysis").ClickAsync();
        await Expect(teacher.Locator("[data-attendance]")).ToHaveTextAsync(["1 of 1", "1 of 1", "0 of 1"]);
        await Expect(teacher.Locator("tbody a.grade").First).ToHaveTextAsync("0");
        Assert.DoesNotContain("fail:", server.Output, StringComparison.Ordinal);
    }

    [PostgresFact]
    public async Task A_teacher_and_a_student_on_different_servers_share_a_lab()
    {
        var connection = await Postgres.NewDatabaseAsync();
        var (teachers, students) = (await StartServerAsync("--database", connection), await StartServerAsync("--database", connection));
        var (course, lab) = await PrepareAsync(teachers, services => OpenLabAsync(services), connection);
        var teacher = await FollowAsync(course.Teacher, $"labs/{lab.Id}", teachers);
        await ExpectStateAsync(teacher, "Student 01", "Absent");

        var student = await FollowAsync(course.Students[0], $"lab/{lab.Code}", students);
        await ExpectStateAsync(teacher, "Student 01", "Working");
        await SendAsync(teacher, "#lab-message", "Heard on both servers.");
        await Expect(student.Locator(".lab-news")).ToContainTextAsync("Heard on both servers.");

        await Row(teacher, "Student 01").GetByRole(AriaRole.Link).ClickAsync();
        await Expect(student.Locator("[data-watched]")).ToBeVisibleAsync();
        await TypeAsync(LastStep(student), "12.345");
        await Expect(teacher.Locator("[data-lab-work]")).ToContainTextAsync("12.345");

        // Both servers see that the time is up, and the draft is submitted once.
        await teacher.Link("Lab board").ClickAsync();
        await Expect(student.Locator("[data-watched]")).ToHaveCountAsync(0);
        await CloseLabAsync(teacher);
        await Expect(student.Locator("[data-lab-end=collected]")).ToBeVisibleAsync();
        await Expect(student.Locator("a[href^='receipts/']")).ToHaveCountAsync(1);
        await Expect(Row(teacher, "Student 01").Locator("[data-score]")).ToHaveTextAsync("0");
    }

    /// <summary>Kills the server, starts it again, and waits until each page has loaded afresh by itself.</summary>
    private static async Task RestartAsync(Server server, params IPage[] pages)
    {
        foreach (var page in pages)
            await page.EvaluateAsync("document.body.dataset.before = ''");
        await server.RestartAsync();
        foreach (var page in pages)
        {
            await Expect(page.Locator("body:not([data-before])")).ToBeAttachedAsync();
            await page.ReadyAsync();
        }
    }

    [GeneratedRegex(@"^(3\d|4[0-4]):\d\d$")]
    private static partial Regex UnderFortyFiveMinutes();
}
