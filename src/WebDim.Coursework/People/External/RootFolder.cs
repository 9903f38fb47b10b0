using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace WebDim.Coursework.People.External;

/// <summary>A temporary folder with one root certificate: the only way to tell OpenLDAP's client library whom to trust.</summary>
internal sealed class RootFolder : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("webdim-ldap-");

    public RootFolder(byte[] root)
    {
        using var certificate = X509CertificateLoader.LoadCertificate(root);
        File.WriteAllText(Path.Combine(Location, $"{HashOf(certificate.SubjectName)}.0"), certificate.ExportCertificatePem());
    }

    public string Location => folder.FullName;

    /// <summary>
    /// What <c>openssl x509 -subject_hash</c> prints. A library built on OpenSSL finds a certificate only under that name.
    /// </summary>
    [SuppressMessage("Security", "CA5350", Justification = "OpenSSL's file name, which protects nothing.")]
    public static string HashOf(X500DistinguishedName name)
    {
        var canonical = new List<byte>();
        var parts = new AsnReader(name.RawData, AsnEncodingRules.BER).ReadSequence();
        while (parts.HasData)
        {
            var writer = new AsnWriter(AsnEncodingRules.DER);
            using (writer.PushSetOf())
            {
                var part = parts.ReadSetOf();
                while (part.HasData)
                    WriteCanonical(part.ReadSequence(), writer);
            }

            canonical.AddRange(writer.Encode());
        }

        return $"{BinaryPrimitives.ReadUInt32LittleEndian(SHA1.HashData([.. canonical])):x8}";
    }

    public void Dispose() => folder.Delete(recursive: true);

    /// <summary>Text becomes UTF-8, with single spaces and its Latin letters in lower case.</summary>
    private static void WriteCanonical(AsnReader attribute, AsnWriter writer)
    {
        using var scope = writer.PushSequence();
        writer.WriteObjectIdentifier(attribute.ReadObjectIdentifier());
        var type = (UniversalTagNumber)attribute.PeekTag().TagValue;
        if (type is not (UniversalTagNumber.UTF8String or UniversalTagNumber.PrintableString or UniversalTagNumber.IA5String
            or UniversalTagNumber.BMPString or UniversalTagNumber.T61String))
        {
            writer.WriteEncodedValue(attribute.ReadEncodedValue().Span);
            return;
        }

        var text = string.Join(' ', attribute.ReadCharacterString(type).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var lowered = string.Concat(text.Select(letter => char.IsAscii(letter) ? char.ToLowerInvariant(letter) : letter));
        writer.WriteCharacterString(UniversalTagNumber.UTF8String, lowered);
    }
}
