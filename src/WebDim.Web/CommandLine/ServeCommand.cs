using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Connections;
using WebDim.Coursework;
using WebDim.Coursework.People;
using WebDim.Coursework.ReadyCourses.Demo;
using WebDim.Web.Hosting;
using WebDim.Web.Workbench;

namespace WebDim.Web.CommandLine;

internal static partial class ServeCommand
{
    /// <summary>Within the ten seconds for which Docker lets a container stop.</summary>
    private static readonly TimeSpan LastSaves = TimeSpan.FromSeconds(8);

    public static Command Create(Terminal terminal)
    {
        Option<string?> Setting(string name, string help, string variable, string text) =>
            new(name) { Description = terminal.Language[text], HelpName = help, DefaultValueFactory = _ => DataOptions.Variable(variable) };

        var urls = new Option<string?>("--urls") { Description = terminal.Language["cli.urls", WebDimApp.DefaultUrl], HelpName = "URL" };
        var data = new DataOptions(terminal);
        var basePath = Setting("--base-path", "PATH", "WEBDIM_BASE_PATH", "cli.base-path");
        var proxies = Setting("--proxy", "ADDRESSES", "WEBDIM_PROXY", "cli.proxy");
        var log = Setting("--log", "text|json", "WEBDIM_LOG", "cli.log");
        var demo = new Option<bool>("--demo") { Description = terminal.Language["cli.demo"] };
        var command = new Command("serve", terminal.Language["cli.serve"]) { urls, data.Folder, data.Connection, basePath, proxies, log, demo };
        command.SetAction((parsed, _) => data.RunAsync(parsed, database =>
        {
            var settings = new ServerSettings(database, parsed.GetValue(urls))
            {
                BasePath = ReadBasePath(parsed.GetValue(basePath) ?? ""),
                Proxies = [.. (parsed.GetValue(proxies) ?? "").Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries).Select(ReadNetwork)],
                Log = parsed.GetValue(log) switch { null or "text" => LogFormat.Text, "json" => LogFormat.Json, var other => throw new RefusedException("cli.bad-log", other) },
            };
            return RunAsync(terminal, settings, parsed.GetValue(demo));
        }));
        return command;
    }

    private static async Task<int> RunAsync(Terminal terminal, ServerSettings settings, bool demo)
    {
        var (language, database) = (terminal.Language, settings.Database);
        DataOptions.CreateFolder(database);
        await using var serving = await database.UseAsync();
        await using var app = await WebDimApp.CreateAsync(settings, backedUp: file => terminal.Output.WriteLine(language["cli.upgraded", file]));
        var demoAccounts = demo ? await app.Services.GetRequiredService<DemoInstaller>().EnsureAsync(database.Folder, language) : [];
        try
        {
            await app.StartAsync();
        }
        catch (Exception error) when (error is IOException or SocketException or FormatException or InvalidOperationException or ArgumentException)
        {
            var key = error.InnerException is AddressInUseException ? "cli.port-in-use" : "cli.bad-address";
            throw new RefusedException(key, app.Configuration[WebHostDefaults.ServerUrlsKey] ?? "", error.Message);
        }

        await terminal.Output.WriteLineAsync(language["cli.data-at", database.Name]);
        if (demoAccounts.Count > 0)
            await terminal.Output.WriteLineAsync(language["cli.demo-accounts"]);
        foreach (var account in demoAccounts)
            await terminal.Output.WriteLineAsync($"  {account.UserName,-12}  {account.Password}  {account.Name}");
        var addresses = app.Urls.Select(url => url + settings.BasePath).ToList();
        if (await app.Services.GetRequiredService<InvitationService>().InviteFirstAdministratorAsync() is { } token)
            await terminal.Output.WriteLineAsync($"{language["cli.first-administrator"]}\n  {Reachable(addresses[0])}/account/invitation/{token}");
        await terminal.Output.WriteLineAsync(language["cli.listening", string.Join(" ", addresses)]);
        await app.WaitForShutdownAsync();
        await Autosave.WaitForAllAsync(LastSaves);
        return 0;
    }

    private static PathString ReadBasePath(string text) => text.Trim('/') switch
    {
        "" => PathString.Empty,
        var path when PathSegments().IsMatch(path) => new PathString($"/{path}"),
        _ => throw new RefusedException("cli.bad-base-path", text),
    };

    private static IPNetwork ReadNetwork(string text) =>
        IPNetwork.TryParse(text, out var network) ? network
        : IPAddress.TryParse(text, out var address) ? new IPNetwork(address, address.GetAddressBytes().Length * 8)
        : throw new RefusedException("cli.bad-proxy", text);

    /// <summary>An address that stands for every interface is not one that a browser can open.</summary>
    private static string Reachable(string url) =>
        url.Replace("//0.0.0.0", "//localhost", StringComparison.Ordinal).Replace("//[::]", "//localhost", StringComparison.Ordinal);

    [GeneratedRegex(@"^[\w~-][\w.~-]*(/[\w~-][\w.~-]*)*\z")]
    private static partial Regex PathSegments();
}
