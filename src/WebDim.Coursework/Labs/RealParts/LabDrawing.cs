namespace WebDim.Coursework.Labs.RealParts;

/// <summary>
/// A lab's own copy of the document whose sizes are measured, so that editing or deleting the original changes nothing.
/// </summary>
internal sealed class LabDrawing
{
    /// <summary>Another drawing gets another id, so what was drawn from one stays true.</summary>
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid LabId { get; init; }

    public string Json { get; init; } = "";
}
