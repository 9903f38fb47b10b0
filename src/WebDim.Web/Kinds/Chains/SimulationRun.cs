using WebDim.Documents.Kinds;
using WebDim.Domain.Chains;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Kinds.Chains;

/// <summary>One simulation, run off the page's thread as a job of the server's budget.</summary>
internal sealed class SimulationRun : IProgress<double>, IDisposable
{
    /// <summary>A run that the next keystroke would cancel never starts.</summary>
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly CancellationTokenSource stop = new();
    private readonly Action changed;

    /// <param name="changed">Called from another thread as the run goes on.</param>
    public SimulationRun(ChainProblem problem, PageBudget budget, Action changed)
    {
        this.changed = changed;
        var options = PageBudget.Solving with { Progress = this, Cancellation = stop.Token };
        Finished = Task.Run(() => RunAsync(problem, budget, options));
    }

    /// <summary>Gives null where the run was cancelled, and throws <see cref="BusyException"/> where it got no turn.</summary>
    public Task<Solution?> Finished { get; }

    /// <summary>From 0 to 1; null while it waits.</summary>
    public double? Done { get; private set; }

    void IProgress<double>.Report(double value)
    {
        // Twenty steps make a smooth bar, and spare the circuit the other eighty.
        if (value < Done + 0.05)
            return;
        Done = value;
        changed();
    }

    /// <summary>Cancels the run.</summary>
    public void Dispose()
    {
        if (!stop.IsCancellationRequested)
            stop.Cancel();
        stop.Dispose();
    }

    private static async Task<Solution?> RunAsync(ChainProblem problem, PageBudget budget, SolveOptions options)
    {
        try
        {
            await Task.Delay(Pause, options.Cancellation);
            return await budget.RunAsync(() => Kind.Of(problem).Solve(problem, options), cancellation: options.Cancellation);
        }
        catch (OperationCanceledException)
        {
            return null;
        }
    }
}
