using WebDim.Domain;

namespace WebDim.Web.Hosting.Budget;

/// <summary>
/// The memory that is counted for one thing, such as a document or an upload. Use it from one thread at a time.
/// </summary>
public sealed class MemoryHold(PageBudget page) : IDisposable
{
    private bool isEnded;

    public long Bytes { get; private set; }

    /// <summary>Null where it now holds that much. Otherwise it is as it was; shrinking always succeeds.</summary>
    public Message? TryResize(long bytes)
    {
        if (bytes <= Bytes || isEnded)
        {
            Count(bytes);
            return null;
        }

        var refusal = page.TryHold(bytes - Bytes, bytes);
        Bytes = refusal is null ? bytes : Bytes;
        return refusal;
    }

    /// <exception cref="BusyException">There is no room.</exception>
    public void Resize(long bytes)
    {
        if (TryResize(bytes) is { } refusal)
            throw new BusyException(refusal);
    }

    /// <summary>Counts memory that is already in use, whether or not there is room for it.</summary>
    public void Count(long bytes)
    {
        if (isEnded)
            return;
        page.Hold(bytes - Bytes);
        Bytes = bytes;
    }

    public void Dispose()
    {
        Count(0);
        isEnded = true;
    }
}
