using Microsoft.Extensions.Logging;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.People.External;

/// <summary>Checks a password against the directory that the administrator has set.</summary>
public sealed partial class LdapDirectory(SignInSources sources, ILogger<LdapDirectory> log)
{
    /// <summary>Null if the name or the password is wrong, or if no directory is on. The caller limits the guesses.</summary>
    /// <exception cref="RefusedException">The directory could not be asked. The log says why.</exception>
    public async Task<ExternalIdentity?> CheckAsync(string userName, string password)
    {
        var name = userName.Trim();
        if (name.Length is 0 or > SourceSettings.LongestLine || password.Length == 0)
            return null;
        try
        {
            if (await sources.EnabledAsync<LdapSettings>() is not var (settings, secret))
                return null;
            return await LdapSession.UseAsync(settings, secret, new Trial(), session =>
                session.Find(name) is { } entry && session.Accepts(entry.DistinguishedName, password)
                    ? session.IdentityOf(entry, name)
                    : null);
        }
        catch (RefusedException fault)
        {
            LogFault(log, Language.English[fault.Reason]);
            throw new RefusedException("external.directory-down");
        }
    }

    /// <param name="userName">A person to look for; may be empty.</param>
    /// <param name="password">That person's; may be empty.</param>
    internal static async Task TryAsync(LdapSettings settings, string secret, string userName, string password, Trial trial)
    {
        var identity = await LdapSession.UseAsync(settings, secret, trial, session =>
        {
            session.CheckBase();
            trial.Pass("external.base-found");
            return TryPerson(session, userName.Trim(), password, trial);
        });
        if (identity is null)
            trial.Doubt("external.nobody-tried");
        else if (identity.Gap == MatchGap.NotChosen)
            trial.Doubt("external.nothing-chosen");
        else if (identity.Gap == MatchGap.NoValue)
            throw new RefusedException("external.no-attribute", settings.MatchBy);
        else
            trial.Pass($"external.value.{settings.MatchField}", settings.MatchBy, identity.MatchValue);
    }

    private static ExternalIdentity? TryPerson(LdapSession session, string userName, string password, Trial trial)
    {
        if (userName.Length == 0)
            return null;
        var entry = session.Find(userName) ?? throw new RefusedException("external.no-entry", userName);
        trial.Pass("external.entry-found", entry.DistinguishedName);
        if (password.Length == 0)
            trial.Doubt("external.password-untried");
        else if (session.Accepts(entry.DistinguishedName, password))
            trial.Pass("external.password-right");
        else
            throw new RefusedException("external.password-wrong");
        return session.IdentityOf(entry, userName);
    }

    [LoggerMessage(LogLevel.Warning, "The directory could not check a password: {Reason}")]
    private static partial void LogFault(ILogger log, string reason);
}
