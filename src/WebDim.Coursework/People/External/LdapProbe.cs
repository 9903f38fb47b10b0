using System.DirectoryServices.Protocols;
using System.Formats.Asn1;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;

namespace WebDim.Coursework.People.External;

/// <summary>
/// Shakes hands with a directory, and sends it nothing else. The LDAP library says only "server unavailable",
/// whether the name is unknown, the port closed or the certificate wrong; this says which.
/// </summary>
internal static class LdapProbe
{
    /// <summary>The extended request of RFC 4511, section 4.14.1, as message 1.</summary>
    private static readonly byte[] StartTlsRequest =
        [0x30, 0x1d, 0x02, 0x01, 0x01, 0x77, 0x18, 0x80, 0x16, .. "1.3.6.1.4.1.1466.20037"u8];

    public static async Task ShakeHandsAsync(LdapSettings settings, Trust trust, Trial trial)
    {
        using var patience = new CancellationTokenSource(Trial.Patience);
        using var client = new TcpClient();
        try
        {
            await client.ConnectAsync(settings.Host, settings.Port, patience.Token);
        }
        catch (Exception error) when (error is SocketException or OperationCanceledException)
        {
            throw Unreachable.Because(error, settings.Server);
        }

        trial.Pass("external.reached", settings.Server);
        try
        {
            if (settings.UsesStartTls && !await AgreesToStartTlsAsync(client.GetStream(), patience.Token))
                throw new RefusedException("external.no-start-tls");
            await using var tls = new SslStream(client.GetStream());
            var options = trust.Options();
            options.TargetHost = settings.Host;
            await tls.AuthenticateAsClientAsync(options, patience.Token);
        }
        catch (Exception error) when (error is AuthenticationException or IOException or OperationCanceledException or AsnContentException)
        {
            throw trust.Refusal ?? new RefusedException("external.no-ldap-tls");
        }

        trial.Pass("external.certificate-trusted");
    }

    private static async Task<bool> AgreesToStartTlsAsync(NetworkStream stream, CancellationToken patience)
    {
        await stream.WriteAsync(StartTlsRequest, patience);
        var answer = new byte[4096];
        var length = 0;
        while (!AsnDecoder.TryReadEncodedValue(answer.AsSpan(0, length), AsnEncodingRules.BER, out _, out _, out _, out _))
        {
            if (length == answer.Length)
                return false;
            length += await stream.ReadAtLeastAsync(answer.AsMemory(length), 1, throwOnEndOfStream: true, patience);
        }

        var message = new AsnReader(answer.AsMemory(0, length), AsnEncodingRules.BER).ReadSequence();
        message.ReadInteger();
        return message.ReadSequence(new Asn1Tag(TagClass.Application, 24)).ReadEnumeratedValue<ResultCode>() == ResultCode.Success;
    }
}
