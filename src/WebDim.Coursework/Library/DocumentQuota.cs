namespace WebDim.Coursework.Library;

/// <summary>How much one user may keep in "My documents".</summary>
/// <param name="Bytes">Of all their documents, as UTF-8.</param>
public sealed record DocumentQuota(long Bytes)
{
    public static DocumentQuota Usual { get; } = new(50L << 20);

    /// <param name="own">All of one user's documents.</param>
    internal DocumentUsage UsageOf(List<DocumentSize> own) => new(own.Sum(size => (long)size.Bytes), Bytes);

    /// <exception cref="RefusedException">Their documents would grow, and then take more than the quota.</exception>
    internal void Check(List<DocumentSize> own, int growth)
    {
        var wanted = new DocumentUsage(UsageOf(own).Bytes + growth, Bytes);
        if (growth > 0 && wanted.Bytes > Bytes)
            throw new RefusedException("library.over-quota", wanted.Megabytes, wanted.QuotaMegabytes);
    }
}

/// <summary>How much of their quota a user has used. It can be more than all of it, after the quota has been lowered.</summary>
public sealed record DocumentUsage(long Bytes, long QuotaBytes)
{
    public const int NearlyFullPercent = 90;

    private const decimal Megabyte = 1 << 20;

    /// <summary>Rounded up to a hundredth, so that something is never shown as nothing.</summary>
    public decimal Megabytes => MegabytesOf(Bytes);

    public decimal QuotaMegabytes => MegabytesOf(QuotaBytes);

    /// <summary>From 0 to 100.</summary>
    public int Percent => (int)Math.Min(100, Bytes * 100 / QuotaBytes);

    public bool IsNearlyFull => Percent >= NearlyFullPercent;

    private static decimal MegabytesOf(long bytes) => Math.Ceiling(bytes * 100 / Megabyte) / 100;
}
