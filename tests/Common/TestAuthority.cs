using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace WebDim.Testing;

/// <summary>A new certificate authority, and a certificate from it for a server on 127.0.0.1. All three texts are PEM.</summary>
public sealed record TestAuthority(string Certificate, string ServerCertificate, string ServerKey)
{
    /// <param name="host">The name to put in the server's certificate in place of its address.</param>
    /// <param name="expired">The server's certificate ran out yesterday.</param>
    public static TestAuthority Create(string? host = null, bool expired = false)
    {
        var now = DateTimeOffset.UtcNow;
        using var authorityKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var own = new CertificateRequest($"CN=Test authority {Guid.NewGuid():N}", authorityKey, HashAlgorithmName.SHA256);
        own.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        own.CertificateExtensions.Add(new X509KeyUsageExtension(X509KeyUsageFlags.KeyCertSign, critical: true));
        using var authority = own.CreateSelfSigned(now.AddDays(-9), now.AddDays(9));

        var names = new SubjectAlternativeNameBuilder();
        if (host is null)
            names.AddIpAddress(IPAddress.Loopback);
        else
            names.AddDnsName(host);
        using var serverKey = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=Test server", serverKey, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(names.Build());
        using var server = request.Create(authority, now.AddDays(-2), now.AddDays(expired ? -1 : 2), [1]);
        return new(authority.ExportCertificatePem(), server.ExportCertificatePem(), serverKey.ExportPkcs8PrivateKeyPem());
    }
}
