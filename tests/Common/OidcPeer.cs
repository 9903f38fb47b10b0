using System.Diagnostics;
using System.Text.Json;

namespace WebDim.Testing;

/// <summary>
/// npm's <c>oidc-provider</c> on a free loopback port, with a new RSA key. It ends with the test process at the latest.
/// </summary>
/// <remarks>
/// Its sign-in page has the fields <c>login</c> and <c>password</c> and the buttons Continue and Cancel. It asks for no consent.
/// </remarks>
public sealed class OidcPeer : IAsyncDisposable
{
    /// <summary>Every account's.</summary>
    public const string Password = "provider's password";

    private readonly Process process;

    private OidcPeer(Process process, string issuer)
    {
        this.process = process;
        Issuer = issuer;
    }

    /// <summary>With no slash at the end. The endpoints are <c>/auth</c>, <c>/token</c>, <c>/jwks</c> and <c>/me</c>.</summary>
    public string Issuer { get; }

    /// <param name="configuration">The provider's own settings, such as <c>clients</c>, <c>features</c> and <c>scopes</c>.</param>
    /// <param name="accounts">Each account's claims, by its login, which is also its <c>sub</c>.</param>
    /// <param name="tls">Serves HTTPS with this authority's certificate.</param>
    public static async Task<OidcPeer> StartAsync(object configuration, IDictionary<string, object> accounts, TestAuthority? tls = null)
    {
        var node = Peers.Node ?? throw new InvalidOperationException("There is no oidc-provider.");
        var process = Process.Start(new ProcessStartInfo(node, [Path.Combine(Peers.Folder, "provider.js")])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        var errors = process.StandardError.ReadToEndAsync();
        var keys = tls is null ? null : new { cert = tls.ServerCertificate, key = tls.ServerKey };
        await process.StandardInput.WriteLineAsync(
            JsonSerializer.Serialize(new { configuration, accounts, password = Password, tls = keys }));
        while (await process.StandardOutput.ReadLineAsync() is { } line)
        {
            if (line.Split(' ') is not ["ready", var issuer])
                continue;
            _ = process.StandardOutput.ReadToEndAsync();
            return new OidcPeer(process, issuer);
        }

        throw new InvalidOperationException($"oidc-provider did not start:\n{await errors}");
    }

    public async ValueTask DisposeAsync()
    {
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        process.Dispose();
    }
}
