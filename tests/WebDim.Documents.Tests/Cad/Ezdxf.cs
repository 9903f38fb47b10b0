using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using WebDim.Testing;

namespace WebDim.Documents.Tests.Cad;

/// <summary>Runs <c>tests/Peers/drawings.py</c> on the Python that <c>WEBDIM_PYTHON</c> names, or else on the system's.</summary>
internal static class Ezdxf
{
    private static readonly string Python = Environment.GetEnvironmentVariable("WEBDIM_PYTHON") ?? "/usr/bin/python3";

    public static bool IsInstalled { get; } = Probe();

    public static JsonArray Run(params IEnumerable<string> arguments)
    {
        var (code, output, error) = Start([Path.Combine(Repository.Root, "tests", "Peers", "drawings.py"), .. arguments]);
        Assert.True(code == 0, error);
        return JsonNode.Parse(output)!.AsArray();
    }

    private static bool Probe()
    {
        try
        {
            return Start(["-c", "import importlib.util, sys; sys.exit(importlib.util.find_spec('ezdxf') is None)"]).Code == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private static (int Code, string Output, string Error) Start(IEnumerable<string> arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(Python, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        var error = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, error.Result);
    }
}

/// <summary>A test that is skipped, and counted as such, on a machine without ezdxf.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class EzdxfFactAttribute : FactAttribute
{
    public EzdxfFactAttribute() => Skip = Ezdxf.IsInstalled ? null : "There is no Python with ezdxf.";
}
