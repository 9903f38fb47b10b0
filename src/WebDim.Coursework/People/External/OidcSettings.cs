namespace WebDim.Coursework.People.External;

public sealed record OidcSettings : SourceSettings
{
    public string ClientId { get; set; } = "";

    /// <summary>Separated by spaces.</summary>
    public string Scopes { get; set; } = "openid profile email";

    /// <summary>
    /// Hosts beside the issuer's that the server may call, each with its port if that is not 443; separated by spaces.
    /// </summary>
    public string OtherHosts { get; set; } = "";

    /// <summary>
    /// The provider is asked to check the password every time, so that the next person at a shared computer is not let in.
    /// </summary>
    public bool AlwaysAsks { get; set; } = true;

    internal override string Kind => "oidc";

    internal override string Provider => $"oidc {Address.TrimEnd('/')}";

    internal override string Recipient => $"{Address.TrimEnd('/')} {ClientId}";

    internal override bool NeedsSecret => true;

    /// <summary>Plain HTTP will do only where it never leaves this machine.</summary>
    internal static bool IsSecure(Uri address) =>
        address.Scheme == Uri.UriSchemeHttps || (address.Scheme == Uri.UriSchemeHttp && address.IsLoopback);

    internal bool Allows(Uri address) => IsSecure(address)
        && Words(OtherHosts).Append(new Uri(Address).Authority).Contains(address.Authority, StringComparer.OrdinalIgnoreCase);

    internal override SourceSettings Checked()
    {
        var common = (OidcSettings)base.Checked();
        var issuer = common.Address.Replace(OidcProvider.DiscoveryPath, "", StringComparison.Ordinal);
        if (!Uri.TryCreate(issuer, UriKind.Absolute, out var address) || !IsSecure(address)
            || $"{address.UserInfo}{address.Query}{address.Fragment}".Length > 0)
        {
            throw new RefusedException("external.bad-issuer");
        }

        if (string.IsNullOrWhiteSpace(ClientId))
            throw new RefusedException("external.client-needed");
        var isTrustedAsEmail = common.MatchBy is "" or OidcClaims.Email or OidcClaims.PrincipalName;
        if (MatchField == RosterField.Email && !isTrustedAsEmail)
            throw new RefusedException("external.email-claims", common.MatchBy);
        return common with
        {
            Address = issuer,
            ClientId = Trimmed(ClientId),
            Scopes = string.Join(' ', Words(Scopes).Prepend("openid").Distinct()),
            OtherHosts = string.Join(' ', Words(OtherHosts).Select(Host)),
        };
    }

    private static string[] Words(string typed) => Trimmed(typed).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);

    private static string Host(string typed) =>
        Uri.TryCreate($"https://{typed}", UriKind.Absolute, out var address) && address is { PathAndQuery: "/", UserInfo: "" }
            ? address.Authority
            : throw new RefusedException("external.bad-host", typed);
}
