using Microsoft.AspNetCore.WebUtilities;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>What a platform sends to begin a launch. Nothing in it is signed; what is not sent is empty.</summary>
public sealed record LoginRequest(string Issuer, string ClientId, string LoginHint, string MessageHint);

/// <param name="Address">At the platform: the browser goes there next.</param>
public sealed record BegunLogin(LaunchPass Pass, string Address);

/// <summary>The protocol of a launch, which runs before anyone is signed in.</summary>
public sealed class LaunchService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, AuditTrail audit, IServiceProvider services)
{
    /// <summary>The tool's public key, as a JSON Web Key Set.</summary>
    public async Task<string> KeySetAsync() => (await ToolKey.LoadAsync(databases)).KeySet();

    /// <summary>The origins that may show this login in a frame.</summary>
    public async Task<IReadOnlyList<string>> OriginsAsync(LoginRequest request)
    {
        await using var db = await databases.CreateDbContextAsync();
        return (await FindAsync(db, request)).Hosts().Origins;
    }

    /// <param name="frameKey">Lets the frame that opened this window collect a choice of content.</param>
    public async Task<BegunLogin> BeginAsync(LoginRequest request, ToolAddresses tool, string? frameKey = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var platform = await FindAsync(db, request);
        var secret = Secrets.Token();
        var ticket = db.Add(new LaunchTicket
        {
            PlatformId = platform.Id,
            SecretHash = Secrets.Hash(secret),
            Nonce = Secrets.Token(),
            FrameHash = frameKey is null ? null : Secrets.Hash(frameKey),
            ExpiresUtc = clock.UtcNow() + LaunchTicket.LoginLife,
        }).Entity;
        await db.SaveChangesAsync();

        var login = new Uri(platform.LoginUrl);
        var inAscii = AllowedHosts.OriginOf(login) + login.PathAndQuery;
        var address = QueryHelpers.AddQueryString(inAscii, new Dictionary<string, string?>
        {
            ["scope"] = "openid",
            ["response_type"] = "id_token",
            ["response_mode"] = "form_post",
            ["prompt"] = "none",
            ["client_id"] = platform.ClientId,
            ["redirect_uri"] = tool.Launch,
            ["login_hint"] = request.LoginHint,
            ["lti_message_hint"] = request.MessageHint.Length > 0 ? request.MessageHint : null,
            ["state"] = $"{ticket.Id:N}",
            ["nonce"] = ticket.Nonce,
        });
        return new(new(ticket.Id, secret), address);
    }

    /// <summary>
    /// Verifies the platform's token, after which the pass can be used to arrive. A login takes one token, right or wrong.
    /// </summary>
    /// <param name="address">The browser's, for the log of refusals.</param>
    public async Task AcceptAsync(LaunchPass pass, string idToken, string address = "")
    {
        await using var db = await databases.CreateDbContextAsync();
        var ticket = await LaunchTicket.OfAsync(db, pass, clock.UtcNow());
        var taken = await db.Set<LaunchTicket>().Where(other => other.Id == ticket.Id && other.Nonce != null)
            .ExecuteUpdateAsync(set => set.SetProperty(other => other.Nonce, (string?)null));
        if (taken != 1)
            throw new DeniedException("lms.launch.spent");

        try
        {
            var launch = await services.GetRequiredService<LaunchReader>().ReadAsync(ticket.Platform, idToken, ticket.Nonce!);
            ticket.LaunchJson = Stored.Write(launch);
        }
        catch (RefusedException refused)
        {
            audit.LogOnly(AuditAction.LaunchRefused, null, address, $"{ticket.Platform.Name}: {refused.Reason.Key}");
            throw;
        }

        ticket.ExpiresUtc = clock.UtcNow() + LaunchTicket.ChoiceLife;
        await db.SaveChangesAsync();
    }

    private static async Task<Platform> FindAsync(WebDimDb db, LoginRequest request)
    {
        if (request.Issuer.Length == 0 || request.LoginHint.Length == 0)
            throw new RefusedException("lms.launch.no-login");
        var found = await db.Set<Platform>().AsNoTracking()
            .Where(platform => platform.Issuer == request.Issuer)
            .Where(platform => request.ClientId == "" || platform.ClientId == request.ClientId)
            .ToListAsync();
        if (found is not [var only])
            throw new RefusedException("lms.launch.unknown-platform");
        return only.Suspended ? throw new RefusedException("lms.fault.suspended", only.Name) : only;
    }
}
