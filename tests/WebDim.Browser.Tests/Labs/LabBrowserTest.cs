using Microsoft.Extensions.DependencyInjection;
using Microsoft.Playwright;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Browser.Tests.Labs;

public abstract class LabBrowserTest(Site site) : BrowserTest(site)
{
    /// <summary>The step with the last typed answer of the task.</summary>
    protected static ILocator LastStep(IPage student) => student.Locator("[data-question]:has(input[type=text])").Last;

    protected static ILocator Row(IPage teacher, string name) => teacher.Locator($"tr:has([data-student='{name}'])");

    protected static Task ExpectStateAsync(IPage teacher, string name, string state) =>
        Expect(teacher.Locator($"[data-student='{name}']")).ToHaveAttributeAsync("data-state", state);

    protected static async Task TypeAsync(ILocator step, string answer)
    {
        await step.Locator("input").FillAsync(answer);
        await Expect(step.Page.Locator("[data-save=saved]")).ToBeAttachedAsync();
    }

    protected static async Task SendAsync(IPage page, string field, string text)
    {
        await page.Locator(field).FillAsync(text);
        await page.Locator(field).PressAsync("Enter");
    }

    protected static async Task CloseLabAsync(IPage teacher)
    {
        await teacher.Button("Close the lab").ClickAsync();
        await teacher.GetByRole(AriaRole.Dialog).GetByRole(AriaRole.Button, new() { Name = "Close the lab" }).ClickAsync();
        await Expect(teacher.Locator(".lab-clock")).ToHaveTextAsync("Closed");
    }

    /// <summary>Sets the stage in a running server's database.</summary>
    private protected static async Task<T> PrepareAsync<T>(Server server, Func<IServiceProvider, Task<T>> prepare, string? connection = null)
    {
        var database = Database.At(server.DataFolder, connection);
        await using var services = LabClass.ServicesOver(database);
        var prepared = await prepare(services);
        database.Disconnect();
        return prepared;
    }

    private protected static async Task<(LabClass Class, Lab Lab)> OpenLabAsync(IServiceProvider services, AssignmentPlan? plan = null)
    {
        var seeded = await LabClass.CreateAsync(services, 2, plan);
        return (seeded, await services.GetRequiredService<LabService>().OpenAsync(seeded.Teacher.User, seeded.AssignmentId, new LabPlan()));
    }

    /// <summary>Follows a link, which asks the member to sign in on the way.</summary>
    /// <param name="prepare">Gets the page before it has a circuit.</param>
    private protected async Task<IPage> FollowAsync(Member member, string link, Server? server = null, string locale = "en", int width = 1366, Action<IPage>? prepare = null)
    {
        var page = await OpenAsync(link, locale, width, server: server);
        prepare?.Invoke(page);
        await page.Locator("#user-name").FillAsync(member.UserName);
        await SendAsync(page, "#password", LabClass.Password);
        await page.Locator(".account-name").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await page.ReadyAsync();
        return page;
    }
}
