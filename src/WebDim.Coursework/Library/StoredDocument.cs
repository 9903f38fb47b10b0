using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Library;

/// <summary>A workbench document as it was typed, solvable or not.</summary>
public sealed class StoredDocument
{
    public const int TitleLength = 200;

    public Guid Id { get; init; }

    public Guid OwnerId { get; init; }

    public string Kind { get; init; } = "";

    public string Title { get; init; } = "";

    public string Json { get; init; } = "";

    /// <summary>Grows by one with each save.</summary>
    public int Version { get; init; }

    public DateTime UpdatedUtc { get; init; }

    internal sealed class Mapping : IEntityTypeConfiguration<StoredDocument>
    {
        public void Configure(EntityTypeBuilder<StoredDocument> builder)
        {
            builder.HasOne<User>().WithMany().HasForeignKey(document => document.OwnerId);
            builder.HasIndex(document => new { document.OwnerId, document.UpdatedUtc });
        }
    }
}

public sealed record DocumentSummary(Guid Id, string Kind, string Title, DateTime UpdatedUtc)
{
    /// <summary>What it takes of the quota.</summary>
    public int Bytes { get; init; }

    /// <summary>Rounded up.</summary>
    public int Kilobytes => (Bytes + 1023) / 1024;
}
