using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.Works.Attachments;

/// <summary>Known by a file's content, never by its name.</summary>
public enum AttachmentFormat
{
    Jpeg,
    Png,
    Pdf,
}

/// <summary>A photo or a PDF of a student's working on an assignment. Its content never changes.</summary>
public sealed class Attachment
{
    public const int NameLength = 100;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid AssignmentId { get; init; }

    public Guid EnrolmentId { get; init; }

    /// <summary>The student's own name of the file, without its extension.</summary>
    public string Name { get; init; } = "";

    public AttachmentFormat Format { get; init; }

    public int Bytes { get; init; }

    /// <summary>SHA-256 of the stored content.</summary>
    public string Hash { get; init; } = "";

    public DateTime AddedUtc { get; init; }

    /// <summary>When a teacher or an assistant first opened it.</summary>
    public DateTime? SeenUtc { get; internal set; }

    /// <summary>A teacher has opened it or taken it in an archive, so it can only be withdrawn, and not deleted.</summary>
    public bool Kept { get; internal set; }

    /// <summary>The student took it back. The teacher still has it.</summary>
    public DateTime? WithdrawnUtc { get; internal set; }

    public string Extension => Format switch { AttachmentFormat.Pdf => "pdf", AttachmentFormat.Png => "png", _ => "jpg" };

    public string FileName => $"{Name}.{Extension}";

    public string MediaType =>
        Format switch { AttachmentFormat.Pdf => "application/pdf", AttachmentFormat.Png => "image/png", _ => "image/jpeg" };
}

/// <summary>In a table of its own, so that listing attachments reads no file.</summary>
internal sealed class AttachmentContent
{
    public Guid AttachmentId { get; init; }

    public byte[] Data { get; init; } = [];
}

internal sealed class AttachmentMappings : IEntityTypeConfiguration<Attachment>, IEntityTypeConfiguration<AttachmentContent>
{
    public void Configure(EntityTypeBuilder<Attachment> builder)
    {
        builder.ToTable("Attachments").Property(file => file.Id).ValueGeneratedNever();
        builder.HasOne<Standing>().WithMany().HasForeignKey(file => new { file.AssignmentId, file.EnrolmentId });
    }

    public void Configure(EntityTypeBuilder<AttachmentContent> builder)
    {
        builder.ToTable("AttachmentContents").HasKey(content => content.AttachmentId);
        builder.HasOne<Attachment>().WithOne().HasForeignKey<AttachmentContent>(content => content.AttachmentId);
    }
}
