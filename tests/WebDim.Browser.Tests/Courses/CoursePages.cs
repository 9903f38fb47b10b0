using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Courses;

/// <summary>What students and teachers do on the course pages.</summary>
internal static class CoursePages
{
    public static ILocator Step(this IPage page, string id) => page.Locator($"[data-question='{id}']");

    public static ILocator Field(this IPage page, string step) => page.Step(step).Locator("input[type=text]");

    public static ILocator Labelled(this IPage page, string label) => page.GetByLabel(label, new() { Exact = true });

    public static ILocator Tab(this IPage page, string name) => page.GetByRole(AriaRole.Tab, new() { Name = name, Exact = true });

    /// <summary>Forced, since the click lands on the link that lies over the tab.</summary>
    public static Task OpenTabAsync(this IPage page, string name) => page.Tab(name).ClickAsync(new() { Force = true });

    /// <summary>Opens the drop-down with this label, and picks the first option that has these words.</summary>
    public static async Task ChooseAsync(this IPage page, string label, string option)
    {
        await page.GetByRole(AriaRole.Combobox, new() { Name = label, Exact = true }).ClickAsync();
        await page.GetByRole(AriaRole.Option, new() { Name = option }).First.ClickAsync();
    }

    public static async Task AnswerAsync(this IPage page, params (string Step, string Text)[] answers)
    {
        foreach (var (step, text) in answers)
            await page.Field(step).FillAsync(text);
    }

    /// <summary>Follows a link, and waits for the page with this heading.</summary>
    public static async Task GoAsync(this IPage page, ILocator link, string heading)
    {
        await link.ClickAsync();
        await page.HeadingAsync(heading);
    }

    public static Task HeadingAsync(this IPage page, string heading) => Assertions.Expect(page.Locator("h1")).ToContainTextAsync(heading);

    /// <summary>Presses a button, and the one of the same name in the question that it asks.</summary>
    public static async Task ConfirmAsync(this IPage page, string verb)
    {
        await page.Button(verb).ClickAsync();
        await page.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = verb }).ClickAsync();
    }

    public static async Task DragAsync(this IPage page, ILocator from, ILocator to)
    {
        await from.HoverAsync();
        await page.Mouse.DownAsync();
        var target = (await to.BoundingBoxAsync())!;
        await page.Mouse.MoveAsync(target.X + (target.Width / 2), target.Y + (target.Height / 2), new() { Steps = 4 });
        await page.Mouse.UpAsync();
    }
}
