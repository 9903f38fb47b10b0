using System.Security.Claims;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage.Live;
using WebDim.Web.Shell;

namespace WebDim.Web.Accounts;

/// <summary>Clears an open page whose sign-in has ended: at once when it is told, or else at its next check. Services refuse its actions either way.</summary>
internal sealed class RevalidatingSignIn : RevalidatingServerAuthenticationStateProvider
{
    private readonly SessionService sessions;
    private readonly LiveEvents events;
    private IDisposable? subscription;

    public RevalidatingSignIn(ILoggerFactory logs, SessionService sessions, LiveEvents events)
        : base(logs)
    {
        this.sessions = sessions;
        this.events = events;
        AuthenticationStateChanged += state => _ = FollowAsync(state);
    }

    protected override TimeSpan RevalidationInterval => TimeSpan.FromSeconds(30);

    protected override async Task<bool> ValidateAuthenticationStateAsync(AuthenticationState authenticationState, CancellationToken cancellationToken)
    {
        try
        {
            return await sessions.KeepAsync(CurrentUser.Of(authenticationState.User));
        }
        catch (Exception error) when (Refusal.IsStorageFailure(error))
        {
            // Clearing the page now would take with it the work that cannot be saved.
            return true;
        }
    }

    protected override void Dispose(bool disposing)
    {
        subscription?.Dispose();
        base.Dispose(disposing);
    }

    private async Task FollowAsync(Task<AuthenticationState> changed)
    {
        var state = await changed;
        subscription?.Dispose();
        subscription = CurrentUser.Of(state.User) is { IsSignedIn: true } user
            ? events.Subscribe<Change>(SignInEvents.Topic(user.Id), change => _ = Task.Run(() => CheckAsync(state)))
            : null;
    }

    private async Task CheckAsync(AuthenticationState state)
    {
        if (!await ValidateAuthenticationStateAsync(state, CancellationToken.None))
            SetAuthenticationState(Task.FromResult(new AuthenticationState(new ClaimsPrincipal(new ClaimsIdentity()))));
    }
}
