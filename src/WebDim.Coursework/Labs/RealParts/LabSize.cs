using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>One size that a lab measures, as it is stored.</summary>
internal sealed class LabSize
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid LabId { get; init; }

    public int Position { get; set; }

    /// <summary>A <see cref="PartSize"/>.</summary>
    public string Json { get; set; } = "";

    public PartSize Read() => Stored.Read<PartSize>(Json) with { Id = Id };
}
