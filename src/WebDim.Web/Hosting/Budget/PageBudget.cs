using WebDim.Coursework.People;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Web.Hosting.Budget;

/// <summary>
/// What one open page, or one request, draws from the server's budget. All that it holds is given back when it ends.
/// </summary>
public sealed class PageBudget(ServerBudget server, CurrentUser user) : IDisposable
{
    /// <summary>A page's components and their render trees, without a document.</summary>
    public const long PageBytes = 512 * 1024;

    private const long LeastJobBytes = 8 * BudgetLimits.Megabyte;

    private readonly Lock counts = new();
    private long heldBytes;
    private bool isEnded;

    /// <summary>For a solver in a job: a turn is one processor.</summary>
    public static SolveOptions Solving { get; } = SolveOptions.Shared with { Threads = 1 };

    internal Claimant Claimant { get; } = server.ClaimantOf(user);

    /// <summary>A hold of no bytes yet.</summary>
    public MemoryHold NewHold() => new(this);

    /// <summary>Holds an open page's own memory until it ends, or says why not.</summary>
    public Message? TryOpenPage() => TryHold(PageBytes, PageBytes);

    /// <summary>Waits for a job's turn. An account has one at a time, so do not ask for another while holding it.</summary>
    /// <param name="bytes">What the job needs; by default, enough to solve and lay out again what the page holds.</param>
    /// <exception cref="BusyException">There is no turn to be had.</exception>
    public Task<IDisposable> TakeTurnAsync(long? bytes = null, CancellationToken cancellation = default) =>
        server.TakeTurnAsync(Claimant, bytes ?? LeastJobBytes + (2 * Interlocked.Read(ref heldBytes)), cancellation);

    /// <summary>Runs a job in its turn, off the page's thread.</summary>
    /// <exception cref="BusyException">There is no turn to be had.</exception>
    public Task<TResult> RunAsync<TResult>(Func<TResult> job, long? bytes = null, CancellationToken cancellation = default) =>
        RunAsync<TResult>(() => Task.FromResult(job()), bytes, cancellation);

    /// <inheritdoc cref="RunAsync{TResult}(Func{TResult}, long?, CancellationToken)"/>
    public async Task<TResult> RunAsync<TResult>(
        Func<Task<TResult>> job, long? bytes = null, CancellationToken cancellation = default)
    {
        using var turn = await TakeTurnAsync(bytes, cancellation).ConfigureAwait(false);
        return await Task.Run(job, cancellation).ConfigureAwait(false);
    }

    public void Dispose()
    {
        lock (counts)
        {
            Hold(-heldBytes);
            isEnded = true;
        }
    }

    internal Message? TryHold(long more, long whole, long overdraft = 0)
    {
        lock (counts)
        {
            if (isEnded)
                return new Message("budget.busy");
            var refusal = server.TryHold(Claimant, more, whole, overdraft);
            heldBytes += refusal is null ? more : 0;
            return refusal;
        }
    }

    internal void Hold(long more)
    {
        lock (counts)
        {
            if (isEnded)
                return;
            heldBytes += more;
            server.Hold(Claimant, more);
        }
    }
}
