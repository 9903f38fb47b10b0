using System.Net;
using System.Net.Sockets;

namespace WebDim.Testing;

/// <summary>Where the programs are that sign-in and LTI are tested against. <c>tests/run.sh</c> fetches them.</summary>
internal static class Peers
{
    public static string Folder { get; } = Path.Combine(Repository.Root, "tests", "Peers");

    /// <summary>Null if there is no Node.js, or if <c>npm ci</c> has not been run in <see cref="Folder"/>.</summary>
    public static string? Node { get; } = Directory.Exists(Path.Combine(Folder, "node_modules", "oidc-provider"))
        ? Find("WEBDIM_NODE", OnPath(OperatingSystem.IsWindows() ? "node.exe" : "node"))
        : null;

    /// <summary>Debian's, unpacked into the user's cache or installed. Null if there is none.</summary>
    public static string? Slapd { get; } =
        Find("WEBDIM_SLAPD", [Path.Combine(Cache, "webdim-ci/root/usr/sbin/slapd"), "/usr/sbin/slapd"]);

    private static string Cache => Environment.GetEnvironmentVariable("XDG_CACHE_HOME")
        ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private static string? Find(string variable, IEnumerable<string> usual) =>
        (Environment.GetEnvironmentVariable(variable) is { Length: > 0 } named ? [named] : usual).FirstOrDefault(File.Exists);

    private static IEnumerable<string> OnPath(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, name));
}

/// <summary>A test that is skipped, and counted as such, on a machine without <c>oidc-provider</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OidcFactAttribute : FactAttribute
{
    public OidcFactAttribute() => Skip = Peers.Node is null ? "There is no oidc-provider. Run: npm ci --prefix tests/Peers" : null;
}

/// <summary>A test that is skipped, and counted as such, on a machine without <c>slapd</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SlapdFactAttribute : FactAttribute
{
    public SlapdFactAttribute() => Skip = Peers.Slapd is null ? "There is no slapd." : null;
}
