using System.Globalization;
using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace WebDim.Coursework.People.External;

/// <summary>Judges a server's certificate, and keeps the reason for a refusal, which the TLS libraries do not give.</summary>
/// <param name="authority">The administrator's certificates in PEM; empty for the system's.</param>
internal sealed class Trust(string authority)
{
    public const int LongestPem = 20_000;

    /// <summary>Why the last certificate was refused; null if none was.</summary>
    public RefusedException? Refusal { get; private set; }

    /// <summary>The root, in DER, that vouched for the last accepted certificate.</summary>
    public byte[] Root { get; private set; } = [];

    /// <exception cref="RefusedException">The text is not empty, and is not certificates alone.</exception>
    public static X509Certificate2Collection Read(string pem)
    {
        if (pem.Contains("PRIVATE KEY", StringComparison.Ordinal))
            throw new RefusedException("external.private-key");
        var certificates = new X509Certificate2Collection();
        try
        {
            certificates.ImportFromPem(Typed.Text(pem, LongestPem));
        }
        catch (CryptographicException)
        {
            certificates.Clear();
        }

        return certificates.Count > 0 || string.IsNullOrWhiteSpace(pem)
            ? certificates
            : throw new RefusedException("external.bad-authority");
    }

    public SslClientAuthenticationOptions Options() =>
        new() { CertificateChainPolicy = Policy(), RemoteCertificateValidationCallback = Judge };

    /// <summary>For a library that leaves the whole check to its caller.</summary>
    public bool Accepts(X509Certificate certificate, string host)
    {
        using var server = X509CertificateLoader.LoadCertificate(certificate.GetRawCertData());
        using var chain = new X509Chain { ChainPolicy = Policy() };
        return chain.Build(server) && server.MatchesHostname(host);
    }

    private static string Day(DateTime time) => time.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    private static string NamesIn(X509Certificate2 certificate)
    {
        var names = certificate.Extensions.OfType<X509SubjectAlternativeNameExtension>()
            .SelectMany(
                listed => listed.EnumerateDnsNames().Concat(listed.EnumerateIPAddresses().Select(address => address.ToString())));
        return string.Join(", ", names.DefaultIfEmpty(certificate.Subject));
    }

    /// <summary>Nothing is downloaded, since a certificate would then choose which hosts are called.</summary>
    private X509ChainPolicy Policy()
    {
        var own = Read(authority);
        var policy = new X509ChainPolicy
        {
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
            TrustMode = own.Count > 0 ? X509ChainTrustMode.CustomRootTrust : X509ChainTrustMode.System,
        };
        policy.CustomTrustStore.AddRange(own);
        policy.ExtraStore.AddRange(own);
        return policy;
    }

    private bool Judge(object sender, X509Certificate? certificate, X509Chain? chain, SslPolicyErrors errors)
    {
        if (certificate is not X509Certificate2 server || chain is null)
            return false;
        if (errors == SslPolicyErrors.None)
        {
            Root = chain.ChainElements[^1].Certificate.RawData;
            return true;
        }

        var outdated = chain.ChainElements
            .FirstOrDefault(link => link.ChainElementStatus.Any(
                status => status.Status.HasFlag(X509ChainStatusFlags.NotTimeValid)))?.Certificate;
        if (outdated is not null)
            Refusal = new("external.certificate-expired", outdated.Subject, Day(outdated.NotBefore), Day(outdated.NotAfter));
        else if (errors.HasFlag(SslPolicyErrors.RemoteCertificateChainErrors))
            Refusal = new("external.certificate-untrusted", server.Issuer);
        else
            Refusal = new("external.certificate-name", NamesIn(server));
        return false;
    }
}
