using WebDim.Coursework.People;
using WebDim.Domain;

namespace WebDim.Web.Hosting.Budget;

/// <summary>
/// The server's one budget. Memory is held, by pages, documents and uploads, or refused at once. Work is done in jobs, which wait
/// for a turn, those of accounts first. Drafts and submissions are not jobs, and never wait here.
/// </summary>
/// <remarks>A page or a request draws on it through a <see cref="PageBudget"/>.</remarks>
public sealed class ServerBudget(BudgetLimits limits) : IDisposable
{
    private const int LongestVisitorQueue = 64;
    private const int LongestAccountQueue = 16;

    private readonly Lock counts = new();
    private readonly Claimant visitors = new(isVisitors: true, limits.VisitorTurns);
    private readonly Dictionary<Guid, Claimant> accounts = [];
    private readonly List<Turn> waiting = [];
    private long heldBytes;
    private long workingBytes;
    private int runningJobs;

    public BudgetLimits Limits => limits;

    internal Func<bool> IsHeapFull { get; init; } = HeapGauge.IsFull;

    public void Dispose()
    {
        foreach (var claimant in accounts.Values)
            claimant.Dispose();
        visitors.Dispose();
    }

    internal Claimant ClaimantOf(CurrentUser user)
    {
        if (!user.IsSignedIn)
            return visitors;
        lock (counts)
        {
            if (!accounts.TryGetValue(user.Id, out var account))
                accounts[user.Id] = account = new Claimant(isVisitors: false, turns: 1);
            return account;
        }
    }

    /// <summary>Holds so many more bytes, or says why not.</summary>
    /// <param name="whole">What the one thing would then hold, to tell what can never fit from what does not fit now.</param>
    /// <param name="overdraft">How far past the share it may go.</param>
    internal Message? TryHold(Claimant who, long more, long whole, long overdraft = 0)
    {
        var isHeapFull = IsHeapFull();
        lock (counts)
        {
            var share = (who.IsVisitors ? limits.VisitorBytes : limits.AccountBytes) + overdraft;
            var isAssured = !who.IsVisitors
                && who.HeldBytes + more <= (isHeapFull ? BudgetLimits.LeastAssuredBytes : BudgetLimits.AssuredBytes);
            var hasRoom = !isHeapFull && heldBytes + workingBytes + more <= CeilingOf(who) + overdraft;
            if (whole > share && whole > BudgetLimits.Megabyte)
                return new Message(who.IsVisitors ? "budget.too-large-for-visitors" : "budget.too-large");
            if (who.HeldBytes + more > share)
                return who.IsVisitors ? BusyFor(who) : new Message("budget.account-full");
            if (!isAssured && !hasRoom)
                return BusyFor(who);
            Hold(who, more);
            return null;
        }
    }

    /// <summary>Counts bytes that are in use whether or not there is room; a negative number gives them back.</summary>
    internal void Hold(Claimant who, long more)
    {
        lock (counts)
        {
            who.HeldBytes += more;
            heldBytes += more;
            if (more < 0 && waiting.Count > 0)
                StartJobs();
        }
    }

    /// <summary>Waits for one processor and so much memory. Disposing of the result gives them back.</summary>
    /// <exception cref="BusyException">The memory is held by pages, the queue is full, or the wait was too long.</exception>
    internal async Task<IDisposable> TakeTurnAsync(Claimant who, long bytes, CancellationToken cancellation)
    {
        var turn = new Turn(this, who, Math.Min(bytes, limits.LargestJob));
        var isHeapFull = IsHeapFull();
        lock (counts)
        {
            var isAssured = !who.IsVisitors && turn.Bytes <= BudgetLimits.AssuredBytes;
            var hasRoom = !isHeapFull && (isAssured || heldBytes + turn.Bytes <= CeilingOf(who));
            var isQueueFull =
                waiting.Count(other => other.Who == who) >= (who.IsVisitors ? LongestVisitorQueue : LongestAccountQueue);
            var isClosed = who.IsVisitors && limits.VisitorPercent == 0;
            if (!hasRoom || isQueueFull || isClosed)
                throw new BusyException(BusyFor(who));
            waiting.Add(turn);
            StartJobs();
        }

        try
        {
            await turn.Started.Task.WaitAsync(limits.Patience, cancellation);
            return turn;
        }
        catch (Exception error) when (error is TimeoutException or OperationCanceledException)
        {
            turn.Dispose();
            cancellation.ThrowIfCancellationRequested();
            throw new BusyException(BusyFor(who));
        }
    }

    private static Message BusyFor(Claimant who) => new(who.IsVisitors ? "budget.busy-for-visitors" : "budget.busy");

    private long CeilingOf(Claimant who) => who.IsVisitors ? limits.VisitorCeiling : limits.Bytes;

    /// <summary>
    /// Accounts first, and otherwise in the order of asking. No visitor passes an account that waits for memory.
    /// </summary>
    private void StartJobs()
    {
        var isAccountWaiting = false;
        foreach (var turn in waiting.OrderBy(turn => turn.Who.IsVisitors).ToList())
        {
            var who = turn.Who;
            if (runningJobs == limits.Turns || (who.IsVisitors && isAccountWaiting))
                return;
            if (who.RunningJobs == who.Turns)
                continue;
            if (workingBytes > 0 && heldBytes + workingBytes + turn.Bytes > CeilingOf(who))
            {
                isAccountWaiting |= !who.IsVisitors;
                continue;
            }

            waiting.Remove(turn);
            Count(turn, 1);
            turn.Started.SetResult();
        }
    }

    private void Count(Turn turn, int jobs)
    {
        turn.IsRunning = jobs > 0;
        turn.Who.RunningJobs += jobs;
        runningJobs += jobs;
        workingBytes += jobs * turn.Bytes;
    }

    private void End(Turn turn)
    {
        lock (counts)
        {
            waiting.Remove(turn);
            if (turn.IsRunning)
                Count(turn, -1);
            StartJobs();
        }
    }

    private sealed class Turn(ServerBudget budget, Claimant who, long bytes) : IDisposable
    {
        public Claimant Who => who;

        public long Bytes => bytes;

        public TaskCompletionSource Started { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public bool IsRunning { get; set; }

        public void Dispose() => budget.End(this);
    }
}
