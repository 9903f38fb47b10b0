using System.DirectoryServices.Protocols;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using WebDim.Coursework.People.External;

namespace WebDim.Coursework.Tests.People.External;

/// <summary>What a test cannot bring about with a server on loopback.</summary>
public sealed class ConnectionTests
{
    /// <summary>The hashes are those that <c>openssl x509 -subject_hash</c> prints.</summary>
    [Theory]
    [InlineData("CN=Root CA, O=Example  University, C=RU", "cb5c79f0")]
    [InlineData("E=CA@example.edu, CN=Корневой ЦС, O=Университет", "a8d33d98")]
    public void A_root_is_filed_under_the_name_that_OpenSSL_looks_for(string subject, string hash) =>
        Assert.Equal(hash, RootFolder.HashOf(new X500DistinguishedName(subject)));

    [Theory]
    [InlineData(SocketError.HostNotFound, "external.unknown-host")]
    [InlineData(SocketError.TimedOut, "external.no-answer")]
    public void A_failed_connection_is_explained(SocketError error, string key) =>
        Assert.Equal(key, Unreachable.Because(new HttpRequestException("", new SocketException((int)error)), "server").Reason.Key);

    [Fact]
    public void A_missing_library_is_named()
    {
        var error = new TypeInitializationException("Ldap", new DllNotFoundException());

        Assert.Equal("external.no-library", LdapSession.Diagnose(error, new LdapSettings())?.Reason.Key);
    }

    [Fact]
    public void The_check_for_Windows_wants_the_authority_and_the_name()
    {
        var authority = TestAuthority.Create("directory.test");
        using var server = X509Certificate2.CreateFromPem(authority.ServerCertificate);

        Assert.True(new Trust(authority.Certificate).Accepts(server, "directory.test"));
        Assert.False(new Trust(authority.Certificate).Accepts(server, "other.test"));
        Assert.False(new Trust(TestAuthority.Create().Certificate).Accepts(server, "directory.test"));
    }

    /// <summary>The first two are the examples of RFC 4515, section 4.</summary>
    [Theory]
    [InlineData("Parens R Us (for all your parenthetical needs)", @"(o=Parens R Us \28for all your parenthetical needs\29)")]
    [InlineData(@"C:\MyFile", @"(o=C:\5cMyFile)")]
    [InlineData("*\0я", @"(o=\2a\00я)")]
    public void A_user_name_is_only_a_value_in_the_filter(string name, string filter) =>
        Assert.Equal(filter, new LdapSettings { Filter = "(o={user})" }.FilterFor(name));

    [SlapdFact]
    [Trait("Category", "Slow")]
    public async Task The_LDAP_library_checks_the_certificate_for_itself()
    {
        await using var directory = await DirectoryPeer.StartAsync([]);
        var settings = new LdapSettings { Address = directory.LdapsUrl, Authority = directory.Authority.Certificate };
        using var right = X509Certificate2.CreateFromPem(directory.Authority.Certificate);
        using var wrong = X509Certificate2.CreateFromPem(TestAuthority.Create().Certificate);
        foreach (var address in new[] { directory.LdapsUrl, directory.StartTlsUrl })
        {
            using var trusting = new LdapSession(settings with { Address = address }, right.RawData);
            using var misled = new LdapSession(settings with { Address = address }, wrong.RawData);
            trusting.Open("", new Trial());

            Assert.True(trusting.Accepts(DirectoryPeer.Reader, DirectoryPeer.ReaderPassword));
            var error = Assert.Throws<LdapException>(() => misled.Open("", new Trial()));

            // StartTLS must fail by itself, or the bind after it would send a password in the clear.
            var step = address == directory.StartTlsUrl
                ? nameof(LdapSessionOptions.StartTransportLayerSecurity)
                : nameof(LdapConnection.Bind);
            Assert.Contains(step, error.StackTrace, StringComparison.Ordinal);
        }
    }
}
