using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Assignments;

/// <summary>
/// A teacher's task. Its variants are made and checked when it is saved, so nothing but another save changes them.
/// </summary>
public sealed class OwnTask
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid OwnerId { get; init; }

    public string Kind { get; internal set; } = "";

    public string TitleJson { get; internal set; } = "";

    public string StatementJson { get; internal set; } = "";

    /// <summary>Each variant's document, as it is dealt.</summary>
    public string DocumentsJson { get; internal set; } = "";

    /// <summary>Each variant's values for its statement; empty for a statement in plain text.</summary>
    public string ValuesJson { get; internal set; } = "";

    /// <summary>The <see cref="TaskContent"/> that they were made of; empty for a plain list of documents.</summary>
    public string ContentJson { get; internal set; } = "";

    /// <summary>Every teacher of the server may see it and take a copy.</summary>
    public bool SharedWithAll { get; internal set; }

    public DateTime CreatedUtc { get; init; }

    internal TaskContent ReadContent() => ContentJson.Length > 0 ? Stored.Read<TaskContent>(ContentJson) : new TaskContent
    {
        Title = Stored.Read<Bilingual>(TitleJson),
        Statement = Stored.Read<Bilingual>(StatementJson),
        IsPlainText = true,
        Documents = [.. Stored.Read<List<string>>(DocumentsJson)],
    };
}

/// <summary>A colleague who may see a task and take a copy.</summary>
public sealed class TaskShare
{
    public Guid TaskId { get; init; }

    public Guid UserId { get; init; }
}

/// <summary>A task in plain text, with a workbench document for each variant.</summary>
/// <param name="Documents">The teacher's documents, in order. When editing, none keeps the present variants.</param>
public sealed record OwnTaskPlan(Bilingual Title, Bilingual Statement, IReadOnlyList<Guid> Documents);

internal sealed class OwnTaskMappings : IEntityTypeConfiguration<TaskShare>, IEntityTypeConfiguration<TaskPicture>
{
    public void Configure(EntityTypeBuilder<TaskShare> builder)
    {
        builder.ToTable("TaskShares").HasKey(share => new { share.TaskId, share.UserId });
        builder.HasOne<OwnTask>().WithMany().HasForeignKey(share => share.TaskId);
        builder.HasOne<User>().WithMany().HasForeignKey(share => share.UserId);
    }

    public void Configure(EntityTypeBuilder<TaskPicture> builder)
    {
        builder.ToTable("TaskPictures").HasKey(picture => new { picture.TaskId, picture.Key });
        builder.HasOne<OwnTask>().WithMany().HasForeignKey(picture => picture.TaskId);
    }
}
