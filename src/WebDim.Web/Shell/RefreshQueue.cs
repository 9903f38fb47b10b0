namespace WebDim.Web.Shell;

/// <summary>
/// News for a whole class makes every student's page read its data again. They take turns on half the cores, which leaves the
/// rest for keystrokes, for submitting drafts, and for the teacher's pages.
/// </summary>
internal static class RefreshQueue
{
    /// <summary>A page that is slow, or waits for the database, holds up the next one for no longer than this.</summary>
    private static readonly TimeSpan LongestTurn = TimeSpan.FromMilliseconds(50);

    private static readonly SemaphoreSlim Turns = new(Math.Max(1, Environment.ProcessorCount / 2));

    public static async Task RunAsync(Func<Task> refresh)
    {
        await Turns.WaitAsync().ConfigureAwait(false);
        var running = Task.Run(refresh);
        await running.WaitAsync(LongestTurn).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        Turns.Release();
        await running.ConfigureAwait(false);
    }
}
