using WebDim.Coursework;

namespace WebDim.Web.Hosting.Budget;

/// <summary>The size of the server's budget, and the shares of it.</summary>
/// <param name="Bytes">What pages, documents, uploads and jobs may hold together, by their estimates.</param>
/// <param name="Cores">How many processors the server counts on.</param>
/// <param name="VisitorPercent">The share of <paramref name="Bytes"/> that all who are not signed in may hold together.</param>
public sealed record BudgetLimits(long Bytes, int Cores, int VisitorPercent = BudgetLimits.UsualVisitorPercent)
{
    public const string MemorySetting = "WebDim:BudgetMegabytes";
    public const string CoresSetting = "WebDim:BudgetCores";
    public const string VisitorSetting = "WebDim:VisitorPercent";

    public const long Megabyte = 1 << 20;

    /// <summary>What an account may hold however full the budget is: room for a student's tabs and their documents.</summary>
    public const long AssuredBytes = 32 * Megabyte;

    /// <summary>The same while the heap itself is nearly full: room for the pages that a student answers on.</summary>
    public const long LeastAssuredBytes = 4 * Megabyte;

    private const int UsualVisitorPercent = 33;
    private const int MostVisitorPercent = 75;

    /// <summary>How long a job waits for its turn before it is told that the server is busy.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(45);

    public long VisitorBytes => Bytes / 100 * VisitorPercent;

    /// <summary>Once everybody together holds this much, the rest is for those who are signed in.</summary>
    public long VisitorCeiling => Bytes / 100 * MostVisitorPercent;

    public long AccountBytes => Math.Max(AssuredBytes, Bytes / 2);

    /// <summary>
    /// A job that asks for more is counted at this, so that the largest can run on a small server that is otherwise idle.
    /// </summary>
    public long LargestJob => Bytes / 2;

    /// <summary>The jobs that run at once. Visitors never have them all.</summary>
    public int Turns => Math.Max(2, Cores);

    public int VisitorTurns => Math.Max(1, Cores / 2);

    /// <summary>
    /// By default the budget is three quarters of the heap. The rest is for the program itself and for garbage.
    /// </summary>
    /// <exception cref="RefusedException">A setting is not a whole number in its range.</exception>
    public static BudgetLimits Of(IConfiguration settings) => new(
        settings.WholeNumber(MemorySetting, 16, 10_000_000) * Megabyte ?? HeapGauge.Limit / 4 * 3,
        settings.WholeNumber(CoresSetting, 1, 4096) ?? Environment.ProcessorCount,
        settings.WholeNumber(VisitorSetting, 0, MostVisitorPercent) ?? UsualVisitorPercent);
}
