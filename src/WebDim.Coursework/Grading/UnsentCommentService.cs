using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>Keeps what a teacher has typed for a student and not yet sent. Only its author reads it.</summary>
public sealed class UnsentCommentService(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    /// <summary>Empty if there is none.</summary>
    public async Task<string> GetAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        return (await db.Set<UnsentComment>().FindAsync(assignmentId, enrolmentId, user.Id))?.Text ?? "";
    }

    /// <param name="text">Empty deletes it.</param>
    public async Task SaveAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId, string text)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtWorkAsync(user, assignmentId, enrolmentId);
        await using var transaction = await db.LockStudentAsync(enrolmentId);
        await db.Set<UnsentComment>()
            .Where(unsent =>
                unsent.AssignmentId == assignmentId && unsent.EnrolmentId == enrolmentId && unsent.AuthorId == user.Id)
            .ExecuteDeleteAsync();
        if (Typed.Text(text, Comment.Length) is { Length: > 0 } kept)
            db.Add(new UnsentComment(assignmentId, enrolmentId, user.Id, kept, clock.UtcNow()));
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }
}

internal sealed record UnsentComment(Guid AssignmentId, Guid EnrolmentId, Guid AuthorId, string Text, DateTime SavedUtc);

internal sealed class UnsentCommentMapping : IEntityTypeConfiguration<UnsentComment>
{
    public void Configure(EntityTypeBuilder<UnsentComment> builder)
    {
        builder.ToTable("UnsentComments").HasKey(unsent => new { unsent.AssignmentId, unsent.EnrolmentId, unsent.AuthorId });
        builder.HasOne<Assignment>().WithMany().HasForeignKey(unsent => unsent.AssignmentId);
        builder.HasOne<Enrolment>().WithMany().HasForeignKey(unsent => unsent.EnrolmentId);
        builder.HasOne<User>().WithMany().HasForeignKey(unsent => unsent.AuthorId);
    }
}
