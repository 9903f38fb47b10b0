namespace WebDim.Coursework.Lms.Protocol;

/// <summary>The origins (scheme, host and port) that the administrator lets the server call for one platform.</summary>
internal sealed class AllowedHosts(IEnumerable<string> addresses)
{
    public const int LongestAddress = 1000;

    public IReadOnlyList<string> Origins { get; } = [.. addresses.Select(Parse).OfType<Uri>().Select(OriginOf).Distinct()];

    /// <summary>Null unless it is an HTTPS address, or an HTTP one on this machine, with no user name in it.</summary>
    public static Uri? Parse(string address)
    {
        if (address.Length > LongestAddress || !Uri.TryCreate(address, UriKind.Absolute, out var uri) || uri.UserInfo.Length > 0)
            return null;
        return uri.Scheme == Uri.UriSchemeHttps || (uri.Scheme == Uri.UriSchemeHttp && uri.IsLoopback) ? uri : null;
    }

    /// <summary>In ASCII, as a header needs it.</summary>
    public static string OriginOf(Uri uri)
    {
        var host = uri.HostNameType == UriHostNameType.IPv6 ? uri.Host : uri.IdnHost;
        return uri.IsDefaultPort ? $"{uri.Scheme}://{host}" : $"{uri.Scheme}://{host}:{uri.Port}";
    }

    /// <exception cref="PlatformException">The address is on no allowed host.</exception>
    public Uri Require(string address)
    {
        var uri = Parse(address) ?? throw new PlatformException("lms.fault.address", Typed.Line(address, 100));
        return Origins.Contains(OriginOf(uri)) ? uri : throw new PlatformException("lms.fault.host", OriginOf(uri));
    }
}
