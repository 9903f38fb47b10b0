namespace WebDim.Coursework.Lms.Protocol;

/// <summary>A call to a platform failed. Its reason has one argument, so that the queue can store it as two texts.</summary>
internal sealed class PlatformException(string key, string detail) : RefusedException(key, detail)
{
    public string Detail { get; } = detail;

    /// <summary>Null where there was no answer.</summary>
    public int? Status { get; init; }

    /// <summary>The next call would fail too, whatever it asked for.</summary>
    public bool IsOutage { get; init; }
}
