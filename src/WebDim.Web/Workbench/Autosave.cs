using System.Diagnostics;
using Microsoft.JSInterop;
using WebDim.Coursework;
using WebDim.Domain;
using WebDim.Web.Shell;

namespace WebDim.Web.Workbench;

public enum SaveState
{
    Untouched,
    Saving,
    Saved,
    Failed,

    /// <summary>Another tab has saved since; nothing more is written until the user chooses.</summary>
    Conflict,
}

/// <summary>Saves soon after each change, one save at a time, and tries again after a failure. Use it from one circuit only.</summary>
/// <param name="save">Stores the present state; false on a conflict.</param>
/// <param name="changed">Called whenever <see cref="State"/> has changed in the background.</param>
public sealed class Autosave(Func<Task<bool>> save, Action changed) : IAsyncDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(5);

    /// <summary>How many in this process are <see cref="SaveState.Saving"/>.</summary>
    private static int saving;

    private readonly TaskCompletionSource hurry = new();
    private Task running = Task.CompletedTask;
    private bool dirty;
    private bool closing;

    public SaveState State
    {
        get;
        private set
        {
            Interlocked.Add(ref saving, (value == SaveState.Saving ? 1 : 0) - (field == SaveState.Saving ? 1 : 0));
            field = value;
        }
    }

    /// <summary>Why the last save failed.</summary>
    public Message? Failure { get; private set; }

    /// <summary>Whether closing the page now would lose work.</summary>
    public bool AtRisk => State is SaveState.Failed or SaveState.Conflict;

    /// <summary>For a server that is stopping: lets the edits that it has already taken reach the database.</summary>
    public static async Task WaitForAllAsync(TimeSpan patience)
    {
        var started = Stopwatch.GetTimestamp();
        while (Volatile.Read(ref saving) > 0 && Stopwatch.GetElapsedTime(started) < patience)
            await Task.Delay(TimeSpan.FromMilliseconds(20));
    }

    public void Request()
    {
        if (State == SaveState.Conflict)
            return;
        dirty = true;
        if (State != SaveState.Failed)
            State = SaveState.Saving;
        if (running.IsCompleted)
            running = RunAsync();
    }

    /// <summary>Saves what is waiting, with one try, and stops.</summary>
    public async ValueTask DisposeAsync()
    {
        closing = true;
        hurry.TrySetResult();
        await running;
    }

    private async Task RunAsync()
    {
        while (dirty && State != SaveState.Conflict)
        {
            await Task.WhenAny(Task.Delay(State == SaveState.Failed ? RetryPause : Pause), hurry.Task);
            var lastTry = closing;
            dirty = false;
            var outcome = await TrySaveAsync();
            dirty |= outcome == SaveState.Failed && !lastTry;
            State = outcome == SaveState.Saved && dirty ? SaveState.Saving : outcome;
            if (!closing)
                changed();
        }
    }

    private async Task<SaveState> TrySaveAsync()
    {
        try
        {
            return await save() ? SaveState.Saved : SaveState.Conflict;
        }
        catch (RefusedException refused)
        {
            Failure = refused.Reason;
        }
        catch (Exception error) when (Refusal.IsStorageFailure(error))
        {
            Failure = new Message("workbench.storage-failed");
        }
        catch (Exception error) when (error is JSException or JSDisconnectedException or OperationCanceledException)
        {
            Failure = new Message("workbench.browser-failed");
        }

        return SaveState.Failed;
    }
}
