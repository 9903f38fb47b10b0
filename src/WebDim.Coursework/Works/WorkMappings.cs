using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments;

namespace WebDim.Coursework.Works;

internal sealed class WorkMappings : IEntityTypeConfiguration<Standing>, IEntityTypeConfiguration<Work>, IEntityTypeConfiguration<Submission>
{
    public void Configure(EntityTypeBuilder<Standing> builder)
    {
        builder.HasKey(standing => new { standing.AssignmentId, standing.EnrolmentId });
        builder.HasIndex(standing => standing.CollectUtc);

        // The student's group decides their dates.
        builder.Navigation(standing => standing.Enrolment).AutoInclude();
        builder.HasOne<Assignment>().WithMany().HasForeignKey(standing => standing.AssignmentId);
        builder.HasMany(standing => standing.Works).WithOne().HasForeignKey(work => new { work.AssignmentId, work.EnrolmentId });
        builder.HasMany(standing => standing.Comments).WithOne().HasForeignKey(comment => new { comment.AssignmentId, comment.EnrolmentId });
        builder.HasMany(standing => standing.Log).WithOne().HasForeignKey(change => new { change.AssignmentId, change.EnrolmentId });
    }

    public void Configure(EntityTypeBuilder<Work> builder)
    {
        builder.Property(work => work.Id).ValueGeneratedNever();
        builder.HasIndex(work => new { work.TaskId, work.EnrolmentId }).IsUnique();
        builder.HasOne<AssignmentTask>().WithMany().HasForeignKey(work => work.TaskId);

        // The database itself refuses any delete that would take a submission with it.
        builder.HasMany(work => work.Submissions).WithOne().OnDelete(DeleteBehavior.Restrict);
    }

    public void Configure(EntityTypeBuilder<Submission> builder)
    {
        builder.Property(submission => submission.Id).ValueGeneratedNever();
        builder.HasIndex(submission => new { submission.WorkId, submission.Number }).IsUnique();
        builder.HasIndex(submission => submission.Receipt).IsUnique();
    }
}
