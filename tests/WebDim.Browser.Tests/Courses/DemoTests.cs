using System.Text.RegularExpressions;

namespace WebDim.Browser.Tests.Courses;

public sealed class DemoTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task The_printed_accounts_open_a_course_in_progress_and_a_draft_outlives_the_server()
    {
        var server = await StartServerAsync("--demo");
        string PasswordOf(string name) => Regex.Match(server.Output, $@"^\s+{name}\s+(\S+)", RegexOptions.Multiline).Groups[1].Value;

        var teacher = await OpenAsync("account/sign-in", "ru", width: 390, dark: true, server: server);
        await teacher.SignInAsync("teacher", PasswordOf("teacher"));
        var course = (await teacher.Locator(".course-card").GetAttributeAsync("href"))!;
        await teacher.VisitAsync(course);
        await Expect(teacher.Locator(".grades tbody tr")).ToHaveCountAsync(24);
        var assignment = await teacher.Locator(".grades thead a").First.GetAttributeAsync("href");
        await teacher.ChooseAsync("Группа", "ME-22");
        await Expect(teacher.Locator(".grades tbody tr")).ToHaveCountAsync(12);
        await teacher.AssertAccessibleAsync();
        string[] pages = ["courses", $"{course}/assignments", $"{course}/students", $"{course}/settings", $"{assignment}/preview"];
        foreach (var path in pages)
        {
            await teacher.VisitAsync(path);
            await teacher.Locator("h1").WaitForAsync();
            await teacher.AssertAccessibleAsync();
        }

        await teacher.CloseAsync();
        var student = await OpenAsync("account/sign-in", server: server);
        await student.SignInAsync("student01", PasswordOf("student01"));
        await student.Locator(".course-card").ClickAsync();
        await student.Locator("[data-total]").WaitForAsync();
        await student.AssertAccessibleAsync();
        await student.GoAsync(student.Link("Operational sizes of a shaft"), "Operational sizes of a shaft");
        var field = student.Locator("[data-question] input[type=text]").First;
        await field.FillAsync("12,5");
        await student.Locator("[data-save=saved]").WaitForAsync();

        await server.RestartAsync();

        // The page loads itself again, which clears the word on the draft.
        await Expect(student.Locator("[data-save]")).ToHaveAttributeAsync("data-save", "untouched");
        await Expect(field).ToHaveValueAsync("12,5");
    }
}
