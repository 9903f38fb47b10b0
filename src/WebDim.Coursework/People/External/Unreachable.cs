using System.Net.Sockets;

namespace WebDim.Coursework.People.External;

internal static class Unreachable
{
    /// <summary>Says why no connection was made to <paramref name="server"/>.</summary>
    public static RefusedException Because(Exception error, string server) => (error as SocketException ?? error.InnerException as SocketException) switch
    {
        { SocketErrorCode: SocketError.HostNotFound or SocketError.TryAgain or SocketError.NoData } =>
            new("external.unknown-host", server),
        { SocketErrorCode: SocketError.ConnectionRefused } => new("external.port-closed", server),
        _ => new("external.no-answer", server),
    };
}
