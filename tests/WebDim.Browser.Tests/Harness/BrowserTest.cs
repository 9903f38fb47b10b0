using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace WebDim.Browser.Tests;

/// <summary>A base for tests in Chromium. A script error or an error in any page's console fails the test.</summary>
[Collection(nameof(Site))]
public abstract class BrowserTest(Site site) : IAsyncLifetime
{
    private readonly List<IBrowserContext> visitors = [];
    private readonly List<Server> servers = [];
    private readonly ConcurrentQueue<string> errors = new();
    private readonly List<string> expected = [];

    protected Server SharedServer => site.Server;

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        var unexpected = errors.Where(error => !expected.Exists(part => error.Contains(part, StringComparison.Ordinal))).ToList();
        foreach (var visitor in visitors)
            await visitor.DisposeAsync();
        foreach (var server in servers)
            await server.DisposeAsync();
        Assert.True(unexpected.Count == 0, string.Join('\n', unexpected));
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected static IPageAssertions Expect(IPage page) => Assertions.Expect(page);

    /// <summary>A new visitor, with cookies of their own, on the page at <paramref name="path"/> (no leading slash).</summary>
    /// <param name="proxy">The address to use in place of the server's own; its certificate may be self-signed.</param>
    protected async Task<IPage> OpenAsync(string path = "", string locale = "en", int width = 1366, bool dark = false, Server? server = null, string? proxy = null)
    {
        var visitor = await site.Browser.NewContextAsync(new()
        {
            BaseURL = proxy ?? (server ?? site.Server).Url,
            IgnoreHTTPSErrors = proxy is not null,
            Locale = locale,
            ViewportSize = new() { Width = width, Height = 900 },
            ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
            ReducedMotion = ReducedMotion.Reduce,
        });
        visitors.Add(visitor);
        visitor.SetDefaultTimeout(Site.PatienceMilliseconds);
        visitor.WebError += (_, error) => errors.Enqueue(error.Error);
        visitor.Console += (_, message) =>
        {
            if (message.Type == "error")
                errors.Enqueue($"{message.Text} ({message.Location})");
        };
        var page = await visitor.NewPageAsync();
        await page.VisitAsync(path);
        return page;
    }

    /// <summary>A server for this test alone, which it may restart; the errors of a lost connection are then expected.</summary>
    protected async Task<Server> StartServerAsync(params string[] options)
    {
        ExpectErrors(
            "WebSocket", "ERR_CONNECTION", "ERR_SOCKET_NOT_CONNECTED", "Failed to fetch", "Failed to start the connection",
            "Connection disconnected", "'Connected' State");
        servers.Add(await Server.StartAsync(options));
        return servers[^1];
    }

    /// <summary>Console errors that hold any of these texts do not fail the test.</summary>
    protected void ExpectErrors(params string[] parts) => expected.AddRange(parts);
}
