using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Labs;

public sealed class RealPartsTests(Site site) : LabBrowserTest(site)
{
    [Fact]
    public async Task A_caliper_types_faster_than_the_server_answers_and_the_teacher_sees_every_reading()
    {
        var course = await PrepareAsync(SharedServer, services => LabClass.CreateAsync(services, 1));
        var teacher = await FollowAsync(course.Teacher, $"courses/{course.CourseId}/labs");
        await teacher.GetByRole(AriaRole.Tab, new() { Name = "Real parts" }).ClickAsync();
        await teacher.GetByLabel("Size, mm").FillAsync("30h11");
        await Expect(teacher.Locator(".typed-size > small")).ToHaveTextAsync("29.87…30 mm");
        await teacher.Button("Start measuring").ClickAsync();
        var code = await teacher.Locator("[data-lab-code]").InnerTextAsync();
        var student = await FollowAsync(course.Students[0], $"lab/{code}");
        await Expect(student.Locator("#reading")).ToBeFocusedAsync();

        // The focus has strayed, as it does between two parts.
        await student.Locator("h1").ClickAsync();
        await student.Keyboard.TypeAsync(
            "29.91\n29,92\n+029.93\n29.93mm\n29.94\n29.94\n29.9.5\n29.95\n29.96\n29.97\n2.99\n30.25\n");

        await Expect(student.Locator("[data-value]"))
            .ToHaveTextAsync(["30.25", "2.99", "29.97", "29.96", "29.95", "29.94", "29.94", "29.93", "29.93", "29.92", "29.91"]);
        await Expect(student.Locator("[data-refused] li")).ToContainTextAsync("“29.9.5”");
        await student.Button("Take back 2.99").ClickAsync();
        await Expect(student.Locator("#reading")).ToBeFocusedAsync();
        await Expect(teacher.Locator(".readings tr", new() { HasText = "Taken back" })).ToContainTextAsync("2.99");
        await Expect(teacher.Locator("[data-line=cpk] td")).ToHaveTextAsync(["0.10", "1.07"]);
        await Expect(teacher.Locator("[data-figure=readings]")).ToContainTextAsync("Predicted field");
        await Expect(teacher.Locator(".readings tr:has(.badge.warning)")).ToContainTextAsync("Student 01");
        await teacher.AssertAccessibleAsync();
        await student.AssertAccessibleAsync();
    }
}
