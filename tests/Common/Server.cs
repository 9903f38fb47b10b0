using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace WebDim.Testing;

/// <summary>The real <c>webdim serve</c>, on a free loopback port, with a data folder of its own and a heap of 512 MB.</summary>
/// <param name="command">What starts <c>webdim</c>: a program and its first arguments.</param>
/// <param name="options">More of <c>serve</c>'s options, such as <c>--demo</c>.</param>
public sealed partial class Server(string[] command, params string[] options) : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> lines = new();
    private readonly ConcurrentQueue<string> log = new();
    private Process? process;

    /// <summary>Told of each line on standard output.</summary>
    public event Action<string>? Printed;

    /// <summary>Ends with a slash.</summary>
    public string Url { get; private set; } = "http://127.0.0.1:0/";

    public string DataFolder { get; } = Directory.CreateTempSubdirectory("webdim-browser-").FullName;

    /// <summary>All that the server has printed, through every restart.</summary>
    public string Output => string.Join('\n', lines);

    /// <summary>The one-time link, last printed, that creates the administrator.</summary>
    public string AdministratorLink => lines.Except(log).Last(line => line.Contains("/account/invitation/", StringComparison.Ordinal)).Trim();

    /// <summary>The lines of standard error alone.</summary>
    public IReadOnlyCollection<string> Log => log;

    /// <summary>Changes how the process is started.</summary>
    public Action<ProcessStartInfo>? Adjust { get; init; }

    public static async Task<Server> StartAsync(params string[] options)
    {
        var server = new Server(["dotnet", Path.Combine(AppContext.BaseDirectory, "webdim.dll")], options);
        await server.ResumeAsync();
        return server;
    }

    /// <summary>Kills the server, as a power cut would.</summary>
    public async Task StopAsync()
    {
        if (process is null)
            return;
        process.Kill();
        await process.WaitForExitAsync();
        process.Dispose();
        process = null;
    }

    /// <summary>Sends the signal by which systemd and Docker stop a server, and waits until it has ended.</summary>
    public async Task AskToStopAsync()
    {
        using var signal = Process.Start("sh", ["-c", $"kill -TERM {process!.Id}"]);
        await process.WaitForExitAsync();
    }

    /// <summary>Starts the server; a stopped one comes back on the same port and folder.</summary>
    public async Task ResumeAsync()
    {
        var listening = new TaskCompletionSource<string>(TaskCreationOptions.RunContinuationsAsynchronously);
        process = new Process
        {
            EnableRaisingEvents = true,
            StartInfo = new(command[0], [.. command[1..], "serve", "--urls", Url, "--data", DataFolder, .. options])
            {
                WorkingDirectory = DataFolder,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                Environment = { ["LC_ALL"] = "en_US.UTF-8", ["WEBDIM_DATABASE"] = null, ["DOTNET_GCHeapHardLimit"] = "0x20000000" },
            },
        };
        Adjust?.Invoke(process.StartInfo);
        process.OutputDataReceived += (_, line) => Read(line.Data, Printed);
        process.ErrorDataReceived += (_, line) => Read(line.Data, log.Enqueue);
        process.Exited += (_, _) => listening.TrySetException(new InvalidOperationException($"The server stopped:\n{Output}"));
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        Url = await listening.Task.WaitAsync(TimeSpan.FromMinutes(2)) + "/";

        void Read(string? line, Action<string>? tell)
        {
            if (line is null)
                return;
            lines.Enqueue(line);
            tell?.Invoke(line);
            if (Listening().Match(line) is { Success: true } match)
                listening.TrySetResult(match.Groups[1].Value);
        }
    }

    public async Task RestartAsync()
    {
        await StopAsync();
        await ResumeAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Directory.Delete(DataFolder, recursive: true);
    }

    [GeneratedRegex(@"^WebDim\b.* (http://127\.0\.0\.1:\d+)")]
    private static partial Regex Listening();
}
