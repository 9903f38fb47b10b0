using System.DirectoryServices.Protocols;
using System.Net;

namespace WebDim.Coursework.People.External;

/// <summary>One connection to the directory, always over TLS. Its calls block. Any fault is a <see cref="RefusedException"/> for the administrator.</summary>
/// <param name="root">The root certificate that the server's must lead to, in DER.</param>
internal sealed class LdapSession(LdapSettings settings, byte[] root) : IDisposable
{
    private const int InvalidCredentials = 49;
    private const int FilterError = 87;

    private static readonly string[] Attributes = ["objectGUID", "entryUUID", "displayName", "cn", "mail"];

    private LdapConnection connection = null!;
    private RootFolder? roots;

    /// <summary>Connects, runs <paramref name="work"/> as the search account, and closes.</summary>
    public static async Task<T> UseAsync<T>(LdapSettings settings, string secret, Trial trial, Func<LdapSession, T> work)
    {
        var trust = new Trust(settings.Authority);
        await LdapProbe.ShakeHandsAsync(settings, trust, trial);
        T Run()
        {
            using var session = new LdapSession(settings, trust.Root);
            session.Open(secret, trial);
            return work(session);
        }

        try
        {
            // On a thread of its own, so that a slow directory does not starve the pages.
            return await Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .WaitAsync(2 * Trial.Patience);
        }
        catch (Exception error) when (Diagnose(error, settings) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Null for an error that is not the directory's.</summary>
    public static RefusedException? Diagnose(Exception error, LdapSettings settings) => error switch
    {
        DllNotFoundException or TypeInitializationException { InnerException: DllNotFoundException } => new("external.no-library"),
        TimeoutException => new("external.no-answer", settings.Server),
        LdapException { ErrorCode: FilterError } => new("external.bad-filter", LdapSettings.UserMark),
        DirectoryOperationException
        {
            Response.ResultCode: ResultCode.NoSuchObject or ResultCode.InvalidDNSyntax or ResultCode.Referral
                or ResultCode.InsufficientAccessRights,
        } => new("external.no-base", settings.SearchBase),
        DirectoryException => new("external.directory-said", error.Message),
        _ => null,
    };

    /// <summary>Connects, and binds as the search account.</summary>
    public void Open(string secret, Trial trial)
    {
        var server = new LdapDirectoryIdentifier(settings.Host, settings.Port, fullyQualifiedDnsHostName: true, connectionless: false);
        connection = new LdapConnection(server) { AuthType = AuthType.Anonymous, AutoBind = false, Timeout = Trial.Patience };
        var options = connection.SessionOptions;
        options.ProtocolVersion = 3;
        options.ReferralChasing = ReferralChasingOptions.None;
        if (OperatingSystem.IsWindows())
        {
            options.VerifyServerCertificate = (_, certificate) => new Trust(settings.Authority).Accepts(certificate, settings.Host);
        }
        else
        {
            roots = new RootFolder(root);
            options.TrustedCertificatesDirectory = roots.Location;
            options.StartNewTlsSessionContext();
        }

        if (settings.UsesStartTls)
            StartTls();
        else
            options.SecureSocketLayer = true;

        if (!settings.NeedsSecret)
            connection.Bind();
        else if (!Accepts(settings.BindName, secret))
            throw new RefusedException("external.bind-refused", settings.BindName);
        trial.Pass(settings.NeedsSecret ? "external.bound" : "external.bound-anonymously");
    }

    public void CheckBase()
    {
        var request = new SearchRequest(settings.SearchBase, "(objectClass=*)", SearchScope.Base, "objectClass");
        if (((SearchResponse)connection.SendRequest(request)).Entries.Count == 0)
            throw new RefusedException("external.no-base", settings.SearchBase);
    }

    /// <summary>Null if the filter finds nobody.</summary>
    public SearchResultEntry? Find(string userName)
    {
        string[] wanted = settings.MatchBy.Length > 0 ? [.. Attributes, settings.MatchBy] : Attributes;
        var request =
            new SearchRequest(settings.SearchBase, settings.FilterFor(userName), SearchScope.Subtree, wanted) { SizeLimit = 1 };
        try
        {
            return ((SearchResponse)connection.SendRequest(request)).Entries.Cast<SearchResultEntry>().SingleOrDefault();
        }
        catch (DirectoryOperationException error) when (error.Response?.ResultCode == ResultCode.SizeLimitExceeded)
        {
            throw new RefusedException("external.several-entries");
        }
    }

    /// <summary>Binds as the named entry.</summary>
    public bool Accepts(string name, string password)
    {
        // A bind with an empty password succeeds, as nobody's. The library would cut a password at a null character.
        if (name.Length == 0 || password.Length == 0 || password.Contains('\0', StringComparison.Ordinal))
            return false;
        try
        {
            connection.AuthType = AuthType.Basic;
            connection.Bind(new NetworkCredential(name, password));
            return true;
        }
        catch (LdapException error) when (error.ErrorCode == InvalidCredentials)
        {
            return false;
        }
        catch (DirectoryOperationException) when (!name.Contains('=', StringComparison.Ordinal))
        {
            // OpenLDAP faults the syntax of a short name. The exception of a bind carries no result code.
            return false;
        }
    }

    public ExternalIdentity IdentityOf(SearchResultEntry entry, string userName)
    {
        List<string> Values(string attribute) => [.. entry.Attributes[attribute]?.GetValues(typeof(string)).Cast<string>() ?? []];

        // A name in the tree changes when a person marries or moves to another group, and may pass to someone else.
        var subject = entry.Attributes["objectGUID"]?.GetValues(typeof(byte[])) is [byte[] guid]
            ? Convert.ToHexString(guid)
            : Values("entryUUID").FirstOrDefault() ?? entry.DistinguishedName;
        var login = Typed.Line(userName, User.NameLength);
        var name = Typed.Line(Values("displayName").Concat(Values("cn")).FirstOrDefault(login), User.NameLength);
        var identity =
            new ExternalIdentity(settings.Provider, subject, login, name) { Email = Values("mail").Find(AccountRules.IsEmail) };
        return identity.MatchedBy(settings, Values(settings.MatchBy));
    }

    public void Dispose()
    {
        connection?.Dispose();
        roots?.Dispose();
    }

    /// <summary>
    /// Outside Windows a connection learns its address only with its first request, and StartTLS alone would go to the library's
    /// default host. So the first request asks for the server's root entry, with no attributes: it tells nothing of anyone.
    /// </summary>
    private void StartTls()
    {
        try
        {
            connection.SendRequest(new SearchRequest("", "(objectClass=*)", SearchScope.Base, "1.1"));
        }
        catch (DirectoryOperationException)
        {
            // A server may refuse everything until TLS has started.
        }

        connection.SessionOptions.StartTransportLayerSecurity(null);
    }
}
