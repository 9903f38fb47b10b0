namespace WebDim.Coursework.People.External;

/// <summary>Why a person cannot be looked up in the rosters.</summary>
public enum MatchGap
{
    None,

    /// <summary>The administrator chose no claim.</summary>
    NotChosen,

    /// <summary>The source gave no value, or several.</summary>
    NoValue,
    UnverifiedEmail,
}

/// <summary>
/// A person who has just proved themselves to a provider or a directory. Make one from nothing else: services believe it.
/// </summary>
/// <param name="Provider">Which source.</param>
/// <param name="Subject">The source's lasting identifier of the person.</param>
/// <param name="Login">What the person knows the outside account by.</param>
public sealed record ExternalIdentity(string Provider, string Subject, string Login, string FullName)
{
    /// <summary>Null unless the source vouches for it.</summary>
    public string? Email { get; init; }

    public RosterField MatchField { get; init; }

    /// <summary>Empty if there is a <see cref="Gap"/>.</summary>
    public string MatchValue { get; init; } = "";

    public MatchGap Gap { get; init; }

    /// <summary>"oidc" or "ldap".</summary>
    public string Kind => KindOf(Provider);

    public SignInMethod Method => Kind == "ldap" ? SignInMethod.Ldap : SignInMethod.Oidc;

    internal static string KindOf(string provider) => provider.Split(' ')[0];

    /// <param name="values">All that the source holds under the chosen claim or attribute.</param>
    internal ExternalIdentity MatchedBy(SourceSettings settings, IReadOnlyList<string> values)
    {
        if (settings.MatchBy.Length == 0)
            return this with { Gap = MatchGap.NotChosen };
        var isUsable = values is [{ Length: <= SourceSettings.LongestLine }] && !string.IsNullOrWhiteSpace(values[0]);
        return isUsable
            ? this with { MatchField = settings.MatchField, MatchValue = values[0].Trim() }
            : this with { Gap = MatchGap.NoValue };
    }
}
