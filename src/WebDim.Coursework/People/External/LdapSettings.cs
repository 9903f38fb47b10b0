using System.Text.RegularExpressions;

namespace WebDim.Coursework.People.External;

public sealed partial record LdapSettings : SourceSettings
{
    /// <summary>Stands in <see cref="Filter"/> for what the person types.</summary>
    public const string UserMark = "{user}";

    /// <summary>The account that looks people up; empty if the directory lets anyone search.</summary>
    public string BindName { get; set; } = "";

    public string SearchBase { get; set; } = "";

    /// <summary>As it comes, it suits both OpenLDAP and Active Directory.</summary>
    public string Filter { get; set; } = $"(|(uid={UserMark})(sAMAccountName={UserMark}))";

    internal override string Kind => "ldap";

    /// <summary>Without the address: an entry keeps its identifier on every replica.</summary>
    internal override string Provider => "ldap";

    internal override string Recipient => $"{Address} {BindName}";

    internal override bool NeedsSecret => BindName.Length > 0;

    internal bool UsesStartTls => new Uri(Address).Scheme == "ldap";

    internal string Host => new Uri(Address).IdnHost;

    internal int Port => new Uri(Address).Port is > 0 and var port ? port : 636;

    internal string Server => $"{Host}:{Port}";

    /// <summary>The name is escaped as RFC 4515 says, so it can only be a value.</summary>
    internal string FilterFor(string userName)
    {
        var value = string.Concat(
            userName.Select(letter => letter is '*' or '(' or ')' or '\\' or < ' ' ? $"\\{(int)letter:x2}" : $"{letter}"));
        return Filter.Replace(UserMark, value, StringComparison.Ordinal);
    }

    internal override SourceSettings Checked()
    {
        var tidy = (LdapSettings)base.Checked() with
        {
            BindName = Trimmed(BindName),
            SearchBase = Trimmed(SearchBase),
            Filter = Trimmed(Filter),
        };
        if (!Uri.TryCreate(tidy.Address, UriKind.Absolute, out var address)
            || address is not { Scheme: "ldaps" or "ldap", Host.Length: > 0, UserInfo: "", PathAndQuery: "/" }
            || address.HostNameType == UriHostNameType.IPv6)
        {
            throw new RefusedException("external.bad-url");
        }

        if (!tidy.SearchBase.Contains('=', StringComparison.Ordinal))
            throw new RefusedException("external.base-needed");
        var isBracketed = tidy.Filter is ['(', .., ')'] && tidy.Filter.AsSpan().Count('(') == tidy.Filter.AsSpan().Count(')');
        if (!isBracketed || !tidy.Filter.Contains(UserMark, StringComparison.Ordinal))
            throw new RefusedException("external.bad-filter", UserMark);
        if (tidy.MatchBy.Length > 0 && !AttributeName().IsMatch(tidy.MatchBy))
            throw new RefusedException("external.bad-attribute", tidy.MatchBy);
        return tidy;
    }

    [GeneratedRegex("^[A-Za-z][A-Za-z0-9-]*$")]
    private static partial Regex AttributeName();
}
