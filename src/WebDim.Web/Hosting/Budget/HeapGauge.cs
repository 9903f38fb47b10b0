namespace WebDim.Web.Hosting.Budget;

/// <summary>The heap as it really is, behind the budget's estimates.</summary>
internal static class HeapGauge
{
    private const double Full = 0.85;
    private const long MillisecondsBetweenCollections = 5000;

    private static long collectedAt;

    /// <summary>The heap's hard limit, three quarters of a container's memory, or else the machine's memory.</summary>
    public static long Limit { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>
    /// It counts garbage too, so a full heap starts a collection in the background, and a later try may find room.
    /// </summary>
    public static bool IsFull()
    {
        if (GC.GetTotalMemory(forceFullCollection: false) < Limit * Full)
            return false;
        if (Environment.TickCount64 - Interlocked.Read(ref collectedAt) > MillisecondsBetweenCollections)
        {
            Interlocked.Exchange(ref collectedAt, Environment.TickCount64);
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false);
        }

        return true;
    }
}
