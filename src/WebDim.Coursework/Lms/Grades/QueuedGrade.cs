using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Lms.Links;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>
/// A column of a platform's gradebook (a line item) that an assignment's scores go to. Each activity has its own.
/// </summary>
internal sealed class GradeColumn
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseLinkId { get; init; }

    public Guid AssignmentId { get; set; }

    /// <summary>Null until a launch names it, or it is found in the platform's list or made.</summary>
    public string? Url { get; set; }

    /// <summary>The address that its grades were sent to. When the address changes, they are all sent again.</summary>
    public string? SentTo { get; set; }

    /// <summary>Why it has no address, as in <see cref="QueuedGrade"/>.</summary>
    public string? FaultKey { get; set; }

    public string FaultDetail { get; set; } = "";

    /// <summary>The teacher has asked for it to be made if the platform has none.</summary>
    public bool MayBeMade { get; set; }

    /// <summary>The teacher has stopped its grades.</summary>
    public bool Stopped { get; set; }
}

/// <summary>
/// The latest score of one student for one column, and whether the platform has it. A newer score replaces one that waits.
/// </summary>
internal sealed class QueuedGrade
{
    public Guid ColumnId { get; init; }

    public Guid MemberId { get; init; }

    /// <summary>In hundredths of a point; null takes the platform's grade away.</summary>
    public int? Score { get; set; }

    /// <summary>In whole points.</summary>
    public int Maximum { get; set; }

    /// <summary>When to send it; null once it has arrived.</summary>
    public DateTime? DueUtc { get; set; }

    /// <summary>
    /// The time that the last try bore. It only grows, so a platform refuses a try that was overtaken on the way.
    /// </summary>
    public DateTime? StampUtc { get; set; }

    public int Failures { get; set; }

    /// <summary>Why the last try failed: a text's key and its one argument.</summary>
    public string? FaultKey { get; set; }

    public string FaultDetail { get; set; } = "";

    public GradeColumn Column { get; init; } = null!;

    public MemberLink Member { get; init; } = null!;
}

internal sealed class GradeMappings : IEntityTypeConfiguration<GradeColumn>, IEntityTypeConfiguration<QueuedGrade>
{
    public void Configure(EntityTypeBuilder<GradeColumn> builder)
    {
        builder.ToTable("LmsColumns").Property(column => column.Id).ValueGeneratedNever();
        builder.HasOne<CourseLink>().WithMany().HasForeignKey(column => column.CourseLinkId);
        builder.HasOne<Assignment>().WithMany().HasForeignKey(column => column.AssignmentId);
    }

    public void Configure(EntityTypeBuilder<QueuedGrade> builder)
    {
        builder.ToTable("LmsGrades").HasKey(grade => new { grade.ColumnId, grade.MemberId });
        builder.HasIndex(grade => grade.DueUtc);

        // A server that stalled past its lease must not record the fate of an older score as that of the present one.
        builder.Property(grade => grade.Score).IsConcurrencyToken();
        builder.Property(grade => grade.Maximum).IsConcurrencyToken();
        builder.Property(grade => grade.StampUtc).IsConcurrencyToken();
    }
}
