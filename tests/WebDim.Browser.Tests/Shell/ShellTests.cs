namespace WebDim.Browser.Tests.Shell;

public sealed class ShellTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task The_language_and_the_theme_follow_the_browser_until_they_are_switched()
    {
        var page = await OpenAsync(locale: "ru-RU", dark: true);
        var html = page.Locator("html");
        await Expect(html).ToHaveAttributeAsync("lang", "ru");
        await Expect(html).ToHaveAttributeAsync("data-theme", "dark");
        await page.AssertAccessibleAsync();

        await page.Button("Тёмная тема").ClickAsync();
        await page.Button("EN").ClickAsync();
        await Expect(html).ToHaveAttributeAsync("lang", "en");
        await page.RegisterAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync("My documents");
        await Expect(html).ToHaveAttributeAsync("data-theme", "light");
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task The_check_of_accessibility_finds_a_button_without_a_name()
    {
        var page = await OpenAsync("help");
        await page.EvaluateAsync("document.querySelector('main').append(Object.assign(document.createElement('button'), { className: 'button' }))");

        Assert.Contains("button-name", (await Record.ExceptionAsync(page.AssertAccessibleAsync)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task On_a_phone_the_drawer_leads_to_sign_in()
    {
        var page = await OpenAsync(width: 390);
        await page.AssertAccessibleAsync();

        await page.Button("Menu").ClickAsync();
        await page.Link("My documents").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync("Sign in");
        await page.AssertAccessibleAsync();
    }

    [Theory]
    [InlineData("Draw a part", ".sketch-port")]
    [InlineData("Build an assembly", ".workbench-title:has-text('Assembly')")]
    [InlineData("Paste a table", "[role=dialog] textarea")]
    public async Task Each_way_in_leads_from_the_home_page_straight_to_its_tool(string link, string tool)
    {
        var page = await OpenAsync();

        await page.Link(link).ClickAsync();

        await Expect(page.Locator(tool)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Signing_out_closes_the_other_tabs_too()
    {
        var page = await OpenAsync();
        await page.RegisterAsync();
        var other = await page.Context.NewPageAsync();
        await other.VisitAsync("documents");

        await page.Locator(".account-name").ClickAsync();
        await page.Button("Sign out").ClickAsync();

        await Expect(other.Locator("h1")).ToHaveTextAsync("Sign in");
    }
}
