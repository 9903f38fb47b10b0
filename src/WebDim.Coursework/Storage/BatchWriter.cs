namespace WebDim.Coursework.Storage;

/// <summary>One caller's part of a batch. The write settles <see cref="Done"/>, after its commit.</summary>
internal sealed record Pending<TRequest, TResult>(TRequest Request)
{
    public TaskCompletionSource<TResult> Done { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}

/// <summary>
/// Gathers the requests that come while it writes or rests, and hands them to one write, on no caller's thread.
/// A request that finds it idle is written at once. If the write throws, so does every request that it had not settled.
/// </summary>
internal sealed class BatchWriter<TRequest, TResult>(Func<List<Pending<TRequest, TResult>>, Task> write, TimeSpan rest)
{
    private readonly Lock turn = new();
    private List<Pending<TRequest, TResult>> waiting = [];
    private bool writing;

    public Task<TResult> WriteAsync(TRequest request)
    {
        var pending = new Pending<TRequest, TResult>(request);
        lock (turn)
        {
            waiting.Add(pending);
            if (!writing)
                _ = Task.Run(WriteAllAsync);
            writing = true;
        }

        return pending.Done.Task;
    }

    private List<Pending<TRequest, TResult>> Take()
    {
        lock (turn)
        {
            var taken = waiting;
            waiting = [];
            writing = taken.Count > 0;
            return taken;
        }
    }

    private async Task WriteAllAsync()
    {
        while (Take() is [_, ..] batch)
        {
            try
            {
                await write(batch);
            }
            catch (Exception failure)
            {
                batch.ForEach(pending => pending.Done.TrySetException(failure));
            }

            await Task.Delay(rest);
        }
    }
}
