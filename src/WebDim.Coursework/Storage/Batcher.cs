namespace WebDim.Coursework.Storage;

/// <summary>One caller's part of a batch. Whoever serves the batch settles <see cref="Done"/>, after any commit.</summary>
internal sealed record Pending<TRequest, TResult>(TRequest Request)
{
    public TaskCompletionSource<TResult> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>
/// Gathers the requests that come while it works or rests, and serves them together, on no caller's thread.
/// A request that finds it idle is served at once. If serving throws, so does every request that it had not settled.
/// </summary>
/// <param name="rest">Between one batch and the next.</param>
internal abstract class Batcher<TRequest, TResult>(TimeSpan rest)
{
    private readonly Lock turn = new();
    private List<Pending<TRequest, TResult>> waiting = [];
    private bool serving;

    protected Task<TResult> JoinAsync(TRequest request)
    {
        var pending = new Pending<TRequest, TResult>(request);
        lock (turn)
        {
            waiting.Add(pending);
            if (!serving)
                _ = Task.Run(ServeAllAsync);
            serving = true;
        }

        return pending.Done.Task;
    }

    /// <summary>Serves a request now, as a batch of its own.</summary>
    protected async Task<TResult> GoAloneAsync(TRequest request)
    {
        var alone = new Pending<TRequest, TResult>(request);
        await ServeAsync([alone]);
        return await alone.Done.Task;
    }

    protected abstract Task ServeAsync(List<Pending<TRequest, TResult>> batch);

    private List<Pending<TRequest, TResult>> Take()
    {
        lock (turn)
        {
            var taken = waiting;
            waiting = [];
            serving = taken.Count > 0;
            return taken;
        }
    }

    private async Task ServeAllAsync()
    {
        while (Take() is [_, ..] batch)
        {
            try
            {
                await ServeAsync(batch);
            }
            catch (Exception failure)
            {
                batch.ForEach(pending => pending.Done.TrySetException(failure));
            }

            await Task.Delay(rest);
        }
    }
}
