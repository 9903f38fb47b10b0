using System.Security.Cryptography;
using System.Text;

namespace WebDim.Coursework.People.External;

/// <summary>The column of a roster that a person is looked up in.</summary>
public enum RosterField
{
    RecordBook,
    Email,
}

/// <summary>What the administrator sets for any outside source of accounts. It holds no secret, so a page may show all of it.</summary>
public abstract record SourceSettings
{
    internal const int LongestLine = 500;

    public bool Enabled { get; set; }

    /// <summary>What people call these accounts; empty for the usual words.</summary>
    public string Title { get; set; } = "";

    /// <summary>The provider's issuer, or the directory's URL.</summary>
    public string Address { get; set; } = "";

    /// <summary>Certificates in PEM, trusted in place of the system's; empty for the system's.</summary>
    public string Authority { get; set; } = "";

    /// <summary>The claim or attribute whose value is looked up in the rosters; empty to match nobody.</summary>
    public string MatchBy { get; set; } = "";

    public RosterField MatchField { get; set; }

    /// <summary>A person whom nothing matches may start a student's account.</summary>
    public bool CreatesAccounts { get; set; }

    /// <summary>The key of the stored row, and the word for this source in the audit trail.</summary>
    internal abstract string Kind { get; }

    /// <summary>Names the source in a link: two people with one subject at different sources are not the same.</summary>
    internal abstract string Provider { get; }

    /// <summary>All that decides who is sent the secret. When it changes, the secret must be typed again.</summary>
    internal abstract string Recipient { get; }

    internal abstract bool NeedsSecret { get; }

    /// <summary>Takes <see cref="Authority"/> from a file in PEM, or in DER as Windows exports it.</summary>
    /// <exception cref="RefusedException">The file holds no certificate, or holds a key.</exception>
    public async Task ReadAuthorityAsync(Stream file)
    {
        var buffer = new byte[Trust.LongestPem + 1];
        var bytes = buffer[..await file.ReadAtLeastAsync(buffer, buffer.Length, throwOnEndOfStream: false)];
        var pem = bytes.AsSpan().IndexOf("-----BEGIN"u8) >= 0
            ? Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF')
            : PemEncoding.WriteString("CERTIFICATE", bytes);
        Authority = Trust.Read(pem).ExportCertificatePems();
    }

    /// <summary>A copy with its fields trimmed.</summary>
    /// <exception cref="RefusedException">A field is missing or cannot be right.</exception>
    internal virtual SourceSettings Checked()
    {
        _ = Trust.Read(Authority);
        return this with
        {
            Title = Typed.Line(Title, 60),
            Address = Trimmed(Address),
            Authority = Authority.Trim(),
            MatchBy = Trimmed(MatchBy),
        };
    }

    private protected static string Trimmed(string typed) =>
        typed.Length <= LongestLine ? typed.Trim() : throw new RefusedException("course.text-too-long", LongestLine);
}
