using System.Diagnostics;
using System.Text;

namespace WebDim.Testing;

/// <summary>
/// Debian's <c>slapd</c> on two free loopback ports, with a folder of its own. It ends with the test process at the latest.
/// </summary>
/// <remarks>
/// Like Active Directory, it lets a bind with an empty password succeed, and shows its people only to those who have bound.
/// </remarks>
public sealed class DirectoryPeer : IAsyncDisposable
{
    public const string People = "ou=people,dc=example,dc=edu";
    public const string Reader = "cn=reader,dc=example,dc=edu";
    public const string ReaderPassword = "reader's password";

    /// <summary>Every person's.</summary>
    public const string Password = "пароль of the directory";

    /// <summary>The server runs until its standard input closes.</summary>
    private const string Script = """
        trap 'rm -rf "$FOLDER"' EXIT
        "$SLAPD" -T add -f slapd.conf -l people.ldif 2>&1 || exit 1
        "$SLAPD" -f slapd.conf -h "$URLS" -d stats > log 2>&1 &
        until grep -q 'slapd starting' log 2> /dev/null; do
          kill -0 $! 2> /dev/null || { cat log; exit 1; }
          sleep 0.05
        done
        echo ready
        read -r _
        kill $!
        wait
        """;

    private Process process = null!;

    private DirectoryPeer(TestAuthority authority) => Authority = authority;

    public TestAuthority Authority { get; }

    public string LdapsUrl { get; } = $"ldaps://127.0.0.1:{Peers.FreePort()}";

    public string StartTlsUrl { get; } = $"ldap://127.0.0.1:{Peers.FreePort()}";

    /// <summary>How many have been made so far.</summary>
    public int Connections => File.ReadLines(Path.Combine(process.StartInfo.WorkingDirectory, "log"))
        .Count(line => line.Contains(" ACCEPT from ", StringComparison.Ordinal));

    /// <summary>An entry for <see cref="StartAsync"/>. Its <c>employeeNumber</c> is the record book.</summary>
    public static string Person(string uid, string name, string recordBook) => $"""
        dn: uid={uid},{People}
        objectClass: inetOrgPerson
        uid: {uid}
        cn:: {Base64(name)}
        sn:: {Base64(name)}
        mail: {uid}@example.edu
        employeeNumber: {recordBook}
        userPassword:: {Base64(Password)}
        """;

    /// <param name="entries">In LDIF, under <see cref="People"/>.</param>
    /// <param name="tls">False for a server that has no certificate.</param>
    public static async Task<DirectoryPeer> StartAsync(IEnumerable<string> entries, TestAuthority? authority = null, bool tls = true)
    {
        var slapd = Peers.Slapd ?? throw new InvalidOperationException("There is no slapd.");
        var root = Path.GetFullPath(Path.Combine(slapd, "../../.."));
        var peer = new DirectoryPeer(authority ?? TestAuthority.Create());
        var folder = Directory.CreateTempSubdirectory("webdim-slapd-").FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "server.pem"), peer.Authority.ServerCertificate);
        await File.WriteAllTextAsync(Path.Combine(folder, "server.key"), peer.Authority.ServerKey);
        await File.WriteAllTextAsync(Path.Combine(folder, "slapd.conf"), Configuration(root, folder, tls));
        await File.WriteAllTextAsync(Path.Combine(folder, "people.ldif"), string.Join("\n\n", entries.Prepend(Frame())) + "\n");

        peer.process = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", Script])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            Environment =
            {
                ["SLAPD"] = slapd,
                ["FOLDER"] = folder,
                ["URLS"] = tls ? $"{peer.LdapsUrl} {peer.StartTlsUrl}" : peer.StartTlsUrl,
                ["LD_LIBRARY_PATH"] = string.Join(':', Directory.GetDirectories(Path.Combine(root, "usr/lib"), "*-linux-gnu*")),
            },
        })!;
        var first = await peer.process.StandardOutput.ReadLineAsync();
        return first == "ready"
            ? peer
            : throw new InvalidOperationException(
                $"slapd did not start:\n{first}\n{await peer.process.StandardOutput.ReadToEndAsync()}");
    }

    public async ValueTask DisposeAsync()
    {
        process.StandardInput.Close();
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static string Configuration(string root, string folder, bool tls) => $"""
        include "{root}/etc/ldap/schema/core.schema"
        include "{root}/etc/ldap/schema/cosine.schema"
        include "{root}/etc/ldap/schema/inetorgperson.schema"
        modulepath "{root}/usr/lib/ldap"
        moduleload back_mdb.so
        allow bind_anon_dn
        {(tls ? $"TLSCertificateFile \"{folder}/server.pem\"\nTLSCertificateKeyFile \"{folder}/server.key\"\nsecurity tls=1" : "")}
        database mdb
        dbnosync
        suffix "dc=example,dc=edu"
        directory "{folder}"
        access to attrs=userPassword by anonymous auth
        access to * by users read by anonymous auth

        """;

    private static string Frame() => $"""
        dn: dc=example,dc=edu
        objectClass: domain
        dc: example

        dn: {Reader}
        objectClass: person
        cn: reader
        sn: reader
        userPassword:: {Base64(ReaderPassword)}

        dn: {People}
        objectClass: organizationalUnit
        ou: people
        """;

    private static string Base64(string text) => Convert.ToBase64String(Encoding.UTF8.GetBytes(text));
}
