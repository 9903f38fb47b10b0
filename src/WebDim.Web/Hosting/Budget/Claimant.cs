namespace WebDim.Web.Hosting.Budget;

/// <summary>One account, or all the visitors together. Its counts change under the budget's lock.</summary>
/// <param name="turns">How many of its jobs run at once, and how many of its pages' events.</param>
internal sealed class Claimant(bool isVisitors, int turns) : IDisposable
{
    public bool IsVisitors => isVisitors;

    public int Turns => turns;

    /// <summary>Its pages' events queue here. They do not wait for jobs, so a search never holds up typing.</summary>
    public SemaphoreSlim Lane { get; } = new(turns);

    public long HeldBytes { get; set; }

    public int RunningJobs { get; set; }

    public void Dispose() => Lane.Dispose();
}
