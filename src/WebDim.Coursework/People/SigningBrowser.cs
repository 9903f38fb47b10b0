namespace WebDim.Coursework.People;

/// <summary>The browser that asks to sign in.</summary>
/// <param name="Token">The random value of its long-lived cookie, by which it is known again.</param>
/// <param name="Browser">Such as "Firefox, Windows".</param>
public sealed record SigningBrowser(string Token, string Address, string Browser)
{
    /// <summary>Names this browser together with one user name, and gives away neither.</summary>
    internal string KeyFor(string userName) => Secrets.Hash($"{Token}\n{AccountRules.Normalized(userName)}");
}
