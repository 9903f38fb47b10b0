using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Hosting;

/// <summary>Chromium reports whatever the content policy blocks, and each address that the proxy lacks, as a console error, which fails a test.</summary>
public sealed partial class ProxyTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task Every_linked_page_works_under_the_content_policy_behind_a_TLS_proxy_on_a_sub_path()
    {
        await using var server = await Server.StartAsync("--demo", "--base-path", "/webdim");
        await using var proxy = await TlsProxy.StartAsync("/webdim", server);
        var root = $"{proxy.Urls.Single()}/webdim/";
        async Task<IPage> SignInAsync(string user)
        {
            var page = await OpenAsync("courses", proxy: root);
            Assert.StartsWith($"{root}account/sign-in", page.Url, StringComparison.Ordinal);
            await page.SignInAsync(user, Regex.Match(server.Output, $@"^\s+{user}\s+(\S+)", RegexOptions.Multiline).Groups[1].Value);
            return page;
        }

        var teacher = await SignInAsync("teacher");
        var sockets = new List<string>();
        teacher.WebSocket += (_, socket) => sockets.Add(socket.Url);
        var visited = await WalkAsync(teacher, root, "");
        var cookie = (await teacher.Context.CookiesAsync()).Single(cookie => cookie.Name == "__Secure-webdim-sign-in");
        await teacher.CloseAsync();
        var student = await SignInAsync("student02");
        visited.UnionWith(await WalkAsync(student, root, "courses", "work", "receipts"));
        await student.CloseAsync();

        Assert.Superset(new HashSet<string> { "new/chain", "new/process", "examples/*", "help/*", "courses/*/students", "assignments/*/students/*", "work/*" }, visited);
        Assert.Equal((true, true, "/webdim"), (cookie.Secure, cookie.HttpOnly, cookie.Path));
        Assert.NotEmpty(sockets);
        Assert.All(sockets, url => Assert.StartsWith($"wss{root[5..]}_blazor", url, StringComparison.Ordinal));
        Assert.Empty(server.Log);
    }

    [Fact]
    public async Task The_content_policy_stops_an_inline_script()
    {
        ExpectErrors("Content Security Policy");
        var page = await OpenAsync("help");

        Assert.False(await page.EvaluateAsync<bool>("""
            () => {
              document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
              return window.ran === true;
            }
            """));
    }

    /// <summary>Follows the links that start with one of <paramref name="starts"/>, to one page of each sort.</summary>
    private static async Task<HashSet<string>> WalkAsync(IPage page, string root, params string[] starts)
    {
        var (seen, waiting) = (new HashSet<string> { starts[0] }, new Queue<string>([starts[0]]));
        while (waiting.TryDequeue(out var path))
        {
            await page.VisitAsync(path);
            await page.Locator("main h1").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
            var links = await page.EvaluateAsync<string[]>("[...document.querySelectorAll('a[href]:not([download])')].filter(a => a.host === location.host).map(a => a.origin + a.pathname)");
            Assert.All(links, link => Assert.StartsWith(root, link, StringComparison.Ordinal));
            foreach (var next in links.Select(link => link[root.Length..]).Where(next => !Path.HasExtension(next) && !next.StartsWith("api/", StringComparison.Ordinal)))
            {
                if (starts.Any(start => next.StartsWith(start, StringComparison.Ordinal)) && seen.Add(Particular().Replace(next, "*")))
                    waiting.Enqueue(next);
            }
        }

        return seen;
    }

    [GeneratedRegex("[0-9a-f-]{36}|(?<=^(examples|help|theory|tasks|receipts|join|lab)/)(?!new$)[^/]+")]
    private static partial Regex Particular();
}
