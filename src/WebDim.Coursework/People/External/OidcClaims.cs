namespace WebDim.Coursework.People.External;

/// <summary>Reads what a provider says of a person.</summary>
public static class OidcClaims
{
    internal const string Email = "email";

    /// <summary>Microsoft's sign-in name. It looks like an e-mail, and only the provider's administrator can set it.</summary>
    internal const string PrincipalName = "upn";

    /// <summary>Whether the ID token says enough, so that the user-info endpoint need not be asked.</summary>
    public static bool Suffice(OidcSettings settings, ILookup<string, string> claims) =>
        (claims.Contains("name") || claims.Contains(PrincipalName))
        && (settings.MatchBy.Length == 0 || claims.Contains(settings.MatchBy))
        && (settings.MatchBy != Email || VerifiedEmail(claims) is not null);

    /// <param name="token">The claims of an ID token that has been validated.</param>
    /// <param name="userInfo">Those of the user-info endpoint, for the same subject; they fill the token's gaps.</param>
    public static ExternalIdentity Read(OidcSettings settings, ILookup<string, string> token, ILookup<string, string> userInfo)
    {
        List<string> All(string claim) => [.. token.Contains(claim) ? token[claim] : userInfo[claim]];
        string? First(params string[] claims) =>
            claims.SelectMany(All).Select(value => Typed.Line(value, User.NameLength)).FirstOrDefault(value => value.Length > 0);

        var subject = token["sub"].Single();
        var login = First("preferred_username", PrincipalName, Email, "sub") ?? subject;
        var name = First("name") ?? Typed.Line($"{First("family_name")} {First("given_name")}", User.NameLength);
        var email = VerifiedEmail(token) ?? VerifiedEmail(userInfo);
        var identity = new ExternalIdentity(settings.Provider, subject, login, name.Length > 0 ? name : login) { Email = email };
        if (settings.MatchBy != Email || All(Email).Count == 0)
            return identity.MatchedBy(settings, All(settings.MatchBy));
        return email is null ? identity with { Gap = MatchGap.UnverifiedEmail } : identity.MatchedBy(settings, [email]);
    }

    /// <summary>The address and the word that it is verified must come in one answer.</summary>
    private static string? VerifiedEmail(ILookup<string, string> claims) =>
        claims["email_verified"].Contains("true", StringComparer.OrdinalIgnoreCase) && claims[Email].ToList() is [var email]
            && AccountRules.IsEmail(email)
            ? email
            : null;
}
