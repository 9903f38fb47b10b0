using System.Diagnostics;
using Microsoft.AspNetCore.Components;
using WebDim.Coursework;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage.Live;
using WebDim.Domain;

namespace WebDim.Web.Shell;

/// <summary>A page that reads its data through services, and reads it again after its own actions and whenever it is told of a change.</summary>
public abstract class LivePage : ComponentBase, IDisposable
{
    /// <summary>A whole class submitting at once costs a page four loads a second, not one for each student.</summary>
    private static readonly TimeSpan Gather = TimeSpan.FromMilliseconds(250);

    private static readonly TimeSpan LongestGather = TimeSpan.FromSeconds(3);
    private static readonly TimeSpan LongestSleep = TimeSpan.FromDays(1);

    private readonly Dictionary<string, IDisposable> subscriptions = [];
    private Task loading = Task.CompletedTask;
    private ITimer? alarm;
    private int refreshPending;
    private TimeSpan pause = Gather;

    /// <summary>News has come that no load has read. The load after a page's own action reads that action's news.</summary>
    private volatile bool hasNews;

    [Inject]
    protected CurrentUser Me { get; set; } = null!;

    [Inject]
    protected NavigationManager Navigation { get; set; } = null!;

    protected bool IsDisposed { get; private set; }

    [Inject]
    private PageActions Actions { get; set; } = null!;

    [Inject]
    private LiveEvents Events { get; set; } = null!;

    [Inject]
    private TimeProvider Clock { get; set; } = null!;

    public void Dispose()
    {
        IsDisposed = true;
        alarm?.Dispose();
        Listen();
        GC.SuppressFinalize(this);
    }

    /// <summary>It must leave alone whatever the user is typing.</summary>
    protected abstract Task LoadAsync();

    /// <summary>Whether news on a followed topic can change this page. It is asked on the publisher's thread.</summary>
    protected virtual bool IsChangedBy(Change change) => true;

    protected override Task OnParametersSetAsync() => ReloadAsync();

    /// <summary>Loads run one after another, so an older one never overwrites a newer.</summary>
    protected Task ReloadAsync() => loading = LoadAfterAsync(loading);

    /// <summary>Follows these topics, and no others.</summary>
    protected void Listen(params string[] topics)
    {
        topics = IsDisposed ? [] : topics;
        foreach (var topic in subscriptions.Keys.Except(topics).ToList())
        {
            subscriptions[topic].Dispose();
            subscriptions.Remove(topic);
        }

        foreach (var topic in topics.Where(topic => !subscriptions.ContainsKey(topic)))
            subscriptions[topic] = Events.Subscribe<Change>(topic, Hear);
    }

    /// <summary>Loads again at the first of these times that is still to come: an opening or a deadline.</summary>
    protected void WakeAt(params IEnumerable<DateTime?> times)
    {
        alarm?.Dispose();
        var now = Clock.GetUtcNow().UtcDateTime;
        if (!IsDisposed && times.Where(time => time > now).Min() - now is { } wait)
            alarm = Clock.CreateTimer(_ => Refresh(), null, wait < LongestSleep ? wait : LongestSleep, Timeout.InfiniteTimeSpan);
    }

    /// <summary>Runs a button's action, shows a refusal, and loads again if it worked.</summary>
    protected async Task<bool> ActAsync(Func<Task> action, string? done = null) => await ReloadIfAsync(await Actions.RunAsync(action, done));

    protected async Task<bool> ConfirmAsync(string verb, string question, Func<Task> action) => await ReloadIfAsync(await Actions.ConfirmAsync(verb, question, action));

    /// <summary>For an action after which this page has nothing to show.</summary>
    protected Task ConfirmAndLeaveAsync(string verb, string question, Func<Task> action, string address) => Actions.ConfirmAsync(verb, question, async () =>
    {
        await action();
        Listen();
        Navigation.NavigateTo(address);
    });

    /// <summary>Sends a form, once however often it is clicked, and returns the refusal to show beside it.</summary>
    protected async Task<Message?> SendAsync(Func<Task> action)
    {
        Message? refusal = null;
        await Actions.RunAsync(async () => refusal = await Refusal.OfAsync(action));
        return refusal;
    }

    private async Task<bool> ReloadIfAsync(bool changed)
    {
        if (changed)
            await ReloadAsync();
        return changed;
    }

    private async Task LoadAfterAsync(Task earlier)
    {
        await Task.WhenAny(earlier);
        hasNews = false;
        await LoadAsync();
    }

    private void Hear(Change change)
    {
        if (IsChangedBy(change))
            Refresh();
    }

    private void Refresh()
    {
        hasNews = true;
        if (Interlocked.Exchange(ref refreshPending, 1) == 0)
            _ = RefreshAsync();
    }

    private async Task RefreshAsync()
    {
        // The publisher may be another user's circuit, which must not wait for this one.
        await Task.Delay(pause).ConfigureAwait(false);
        Task InCircuitAsync() => InvokeAsync(RedrawAsync);
        await (Me.Role == Role.Student ? RefreshQueue.RunAsync(InCircuitAsync) : InCircuitAsync());
    }

    private async Task RedrawAsync()
    {
        refreshPending = 0;
        if (IsDisposed || (subscriptions.Count == 0 && alarm is null))
            return;
        try
        {
            var started = Stopwatch.GetTimestamp();
            var isRead = !hasNews && loading.IsCompletedSuccessfully;
            if (!isRead)
                await ReloadAsync();
            StateHasChanged();

            // A large page rests four times as long as it worked, so that it answers its user and leaves the server to the students.
            pause = TimeSpan.FromTicks(Math.Clamp(4 * Stopwatch.GetElapsedTime(started).Ticks, Gather.Ticks, LongestGather.Ticks));
        }
        catch (RefusedException refused)
        {
            await DispatchExceptionAsync(refused);
        }
        catch (Exception error) when (Refusal.IsStorageFailure(error))
        {
            // The page keeps what it shows, and the next change tries again.
        }
    }
}
