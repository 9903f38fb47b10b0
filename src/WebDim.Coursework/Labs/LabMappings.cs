using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

internal sealed class LabMappings :
    IEntityTypeConfiguration<Lab>,
    IEntityTypeConfiguration<Seat>,
    IEntityTypeConfiguration<Visit>,
    IEntityTypeConfiguration<LabMessage>,
    IEntityTypeConfiguration<Presentation>,
    IEntityTypeConfiguration<Standing>
{
    public void Configure(EntityTypeBuilder<Lab> builder)
    {
        builder.Property(lab => lab.Id).ValueGeneratedNever();
        builder.HasIndex(lab => lab.Code).IsUnique();
        builder.HasIndex(lab => lab.CourseId);
        builder.HasIndex(lab => lab.ClosedUtc);
        builder.HasOne<Course>().WithMany().HasForeignKey(lab => lab.CourseId);
        builder.HasOne<Assignment>().WithMany().HasForeignKey(lab => lab.AssignmentId).OnDelete(DeleteBehavior.Cascade);
        builder.HasOne<StudentGroup>().WithMany().HasForeignKey(lab => lab.GroupId).OnDelete(DeleteBehavior.SetNull);
    }

    public void Configure(EntityTypeBuilder<Seat> builder)
    {
        builder.Property(seat => seat.Id).ValueGeneratedNever();
        builder.HasIndex(seat => new { seat.LabId, seat.EnrolmentId }).IsUnique();
        builder.Navigation(seat => seat.Lab).AutoInclude();
    }

    public void Configure(EntityTypeBuilder<Visit> builder)
    {
        builder.Property(visit => visit.Id).ValueGeneratedNever();
        builder.HasIndex(visit => visit.Ended);
    }

    public void Configure(EntityTypeBuilder<LabMessage> builder)
    {
        builder.HasOne<Lab>().WithMany().HasForeignKey(message => message.LabId);
        builder.HasOne<Seat>().WithMany().HasForeignKey(message => message.SeatId).OnDelete(DeleteBehavior.Cascade);
    }

    public void Configure(EntityTypeBuilder<Presentation> builder)
    {
        builder.HasKey(presentation => presentation.LabId);
        builder.HasOne<Lab>().WithOne().HasForeignKey<Presentation>(presentation => presentation.LabId);
    }

    // A standing always comes with its seat and lab, because their clock is part of its terms.
    public void Configure(EntityTypeBuilder<Standing> builder)
    {
        builder.HasOne(standing => standing.Seat).WithMany().OnDelete(DeleteBehavior.SetNull);
        builder.Navigation(standing => standing.Seat).AutoInclude();
    }
}
