using System.Globalization;
using Microsoft.Playwright;
using WebDim.Browser.Tests.Labs;
using WebDim.Coursework.Assignments;

namespace WebDim.Browser.Tests.Bench;

public sealed class HandsTests(Site site) : LabBrowserTest(site)
{
    [Fact]
    public async Task A_student_drags_the_caliper_shut_while_the_teacher_watches_points_and_is_answered()
    {
        var (student, teacher) = await SitAsync("bench-1-caliper");
        await Expect(teacher.Locator("[data-watched-instrument]")).ToContainTextAsync("clear of the part");

        await DragAsync(student, "slider", -80);
        await Expect(teacher.Locator("[data-watched-instrument]")).ToContainTextAsync("pressed hard");
        await SendAsync(student, "[data-reading] input", "31");
        await Expect(student.Locator("[data-technique]")).ToContainTextAsync(["Too much force", "tilted"]);
        await Expect(teacher.Locator("[data-question=check] [data-mistake]")).ToContainTextAsync("Too much force");

        await DragAsync(student, "slider", -40);
        await Expect(teacher.Locator("[data-watched-instrument]")).ToContainTextAsync("closed on the part");
        Assert.Equal(await VernierAsync(student), await VernierAsync(teacher));

        await teacher.Locator("[data-drag=vernier]").ClickAsync(new() { Force = true });
        await Expect(student.Locator("bench-instrument .pointer")).ToBeVisibleAsync();
        await student.Button("Reply").ClickAsync();
        await SendAsync(student, "#lab-reply", "I see it now");
        await Expect(teacher.Locator(".lab-messages")).ToContainTextAsync("I see it now");
        await student.AssertAccessibleAsync();
        await teacher.AssertAccessibleAsync();
    }

    [Fact]
    public async Task A_student_turns_the_micrometer_to_its_ratchet_by_keyboard_alone_and_the_teacher_sees_the_words_used()
    {
        var (student, teacher) = await SitAsync("bench-1-micrometer");
        await student.Button("The scales in words").PressAsync("Enter");
        await student.Locator("bench-instrument").FocusAsync();
        await student.Keyboard.PressAsync("PageDown");
        await HoldAsync(student, "Space", 5);
        await Expect(student.Locator("[data-state=closed]")).ToBeVisibleAsync();
        await Expect(teacher.Locator("[data-watched-instrument]")).ToContainTextAsync("closed on the part");
        await Expect(teacher.Locator("[data-in-words]")).ToBeVisibleAsync();

        var words = (await student.Locator("[data-words]").TextContentAsync())!;
        var half = words.Contains("uncovered too", StringComparison.Ordinal) ? 0.5m : 0;
        var reading = half + decimal.Parse(await BenchLabTests.ReadAsync(student, "check", 1, 0.01m), CultureInfo.InvariantCulture);
        await student.Keyboard.PressAsync("Enter");
        await student.Keyboard.InsertTextAsync(reading.ToString(CultureInfo.InvariantCulture));
        await student.Keyboard.PressAsync("Enter");

        await Expect(student.Locator("bench-instrument")).ToBeFocusedAsync();
        await Expect(teacher.Locator("[data-question=check]")).ToHaveAttributeAsync("data-verdict", "Right");
        await Expect(teacher.Locator("[data-table=technique]")).ToContainTextAsync("The scales were read in words.");
    }

    /// <summary>Keeps a key down until it has repeated.</summary>
    internal static async Task HoldAsync(IPage page, string key, int times)
    {
        for (var press = 0; press < times; press++)
            await page.Keyboard.DownAsync(key);
        await page.Keyboard.UpAsync(key);
    }

    private static Task<string> VernierAsync(IPage page) => page.Locator("[data-drag=vernier]").InnerHTMLAsync();

    private static async Task DragAsync(IPage page, string handle, float by)
    {
        await page.Locator("bench-instrument").ScrollIntoViewIfNeededAsync();
        var box = (await page.Locator($"[data-drag={handle}]").BoundingBoxAsync())!;
        var (x, y) = (box.X + (box.Width / 2), box.Y + (box.Height / 2));
        await page.Mouse.MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(x + by, y, new() { Steps = 8 });
        await page.Mouse.UpAsync();
    }

    private async Task<(IPage Student, IPage Teacher)> SitAsync(string task)
    {
        var plan = LabClass.Chain with { Tasks = [new TaskPlan(task)] };
        var (course, lab) = await PrepareAsync(SharedServer, services => OpenLabAsync(services, plan));
        var student = await FollowAsync(course.Students[0], $"lab/{lab.Code}");
        await student.Locator("bench-instrument[data-attached]").WaitForAsync();
        var teacher = await FollowAsync(course.Teacher, $"labs/{lab.Id}/students/{course.Students[0].EnrolmentId}");
        await teacher.Locator("bench-instrument[data-attached]").WaitForAsync();
        return (student, teacher);
    }
}
