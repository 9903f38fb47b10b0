using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.Playwright;
using WebDim.Documents.Kinds;

namespace WebDim.Browser.Tests.Shell;

/// <summary>Follows the links of the demonstration site to one page of each route, so that no new page escapes axe.</summary>
public sealed partial class EveryPageTests(Site site) : BrowserTest(site)
{
    /// <summary>These exist only after an action, and the tests of that action check them.</summary>
    private static readonly string[] CheckedElsewhere =
    [
        "/documents/{Id:guid}", "/join/{Code}", "/tasks/{Key}/edit",
        "/lab/{Code}", "/labs/{Id:guid}", "/labs/{Id:guid}/present", "/labs/{Id:guid}/students/{EnrolmentId:guid}",
        "/labs/{Id:guid}/parts", "/lti/enter/{Id:guid}",
    ];

    /// <summary>The demonstration's teacher has no link to these: they follow an event, or need an outside sign-in.</summary>
    private static readonly string[] UnlinkedAccountPages =
    [
        "account/sign-out", "account/code", "account/reset", "account/unseal", "account/lms",
        "account/external", "account/external/link", "account/external/unlink", "account/external/directory",
    ];

    /// <summary>Its tabs are no links.</summary>
    private static readonly string[] AdministratorsPages =
        ["admin", "admin/courses", "admin/invitations", "admin/audit", "admin/sign-in", "admin/lms"];

    /// <summary>Fixed addresses come first, as in the router.</summary>
    private static readonly string[] Routes =
    [
        .. typeof(Web.Shell.App).Assembly.GetTypes().SelectMany(type => type.GetCustomAttributes<RouteAttribute>())
            .Select(route => route.Template).OrderBy(route => route.Count(letter => letter == '{')),
    ];

    [Fact]
    public async Task Every_page_is_accessible_and_fits_its_window()
    {
        var server = await StartServerAsync("--demo");
        ExpectErrors("404", "500");
        async Task<IPage> SignedInAsync(string user, string locale, int width, bool dark)
        {
            var page = await OpenAsync("account/sign-in", locale, width, dark, server);
            await page.SignInAsync(user, Regex.Match(server.Output, $@"^\s+{user}\s+(\S+)", RegexOptions.Multiline).Groups[1].Value);
            return page;
        }

        HashSet<string> seen = [];
        List<string> faults = [];
        var visitor = await OpenAsync(locale: "ru", width: 390, dark: true, server: server);
        await CrawlAsync(visitor, [server.AdministratorLink, "account/sign-in", "account/register", "not-found", "error", .. Kind.All.Select(kind => $"new/{kind.Name}")], seen, faults, follow: false);
        var teacher = await SignedInAsync("teacher", "en", 1366, dark: false);
        await CrawlAsync(teacher, ["", "account", "lab", .. UnlinkedAccountPages], seen, faults);

        // A course's page is a different one for its teacher and for its student.
        seen.Remove("/courses/{Id:guid}");
        await CrawlAsync(await SignedInAsync("student01", "ru", 390, dark: false), ["courses"], seen, faults);
        await visitor.VisitAsync(server.AdministratorLink);
        await visitor.FillAccountAsync("Administrator");
        await CrawlAsync(visitor, AdministratorsPages, seen, faults, follow: false);
        await visitor.GetByRole(AriaRole.Tab, new() { Selected = true }).PressAsync("ArrowLeft");
        await Expect(visitor.GetByRole(AriaRole.Tab).Nth(Array.IndexOf(AdministratorsPages, "admin/sign-in"))).ToBeFocusedAsync();
        await visitor.Keyboard.PressAsync("Enter");
        await Expect(visitor).ToHaveURLAsync($"{server.Url}admin/sign-in");

        faults.AddRange(Routes.Except(seen).Except(CheckedElsewhere).Select(route => $"No link leads to {route}."));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static async Task CrawlAsync(IPage page, IEnumerable<string> starts, HashSet<string> seen, List<string> faults, bool follow = true)
    {
        var root = new Uri(await page.EvaluateAsync<string>("document.baseURI"));
        string? RouteOf(string address) => Array.Find(Routes, route => Regex.IsMatch(new Uri(root, address).AbsolutePath, $"^{Parameter().Replace(route, "[^/]+")}$"));

        var queue = new Queue<string>(starts);
        seen.UnionWith(queue.Select(RouteOf).OfType<string>());
        while (queue.TryDequeue(out var address))
        {
            await page.VisitAsync(address);
            await page.Locator("h1").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

            // This page draws its heading first, and the rest once the browser has told it the time zone.
            if (RouteOf(address) == "/courses/new")
                await page.Locator("a[href='courses/import']").WaitForAsync();
            if (await Record.ExceptionAsync(page.AssertAccessibleAsync) is { } fault)
                faults.Add(fault.Message);
            var links = follow ? await page.EvaluateAsync<string[]>("[...document.links].filter(link => link.origin === location.origin).map(link => link.href)") : [];
            foreach (var link in links.Where(link => RouteOf(link) is { } route && seen.Add(route)))
                queue.Enqueue(link);
        }
    }

    [GeneratedRegex(@"\{[^}]+\}")]
    private static partial Regex Parameter();
}
