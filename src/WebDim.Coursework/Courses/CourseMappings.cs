using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.Courses;

internal sealed class CourseMappings :
    IEntityTypeConfiguration<Course>, IEntityTypeConfiguration<CourseTeacher>, IEntityTypeConfiguration<AssistedGroup>,
    IEntityTypeConfiguration<StudentGroup>, IEntityTypeConfiguration<Enrolment>
{
    public void Configure(EntityTypeBuilder<Course> builder)
    {
        builder.Property(course => course.Id).ValueGeneratedNever();
        builder.HasIndex(course => course.JoinCode).IsUnique();
        builder.Ignore(course => course.Reach);
    }

    public void Configure(EntityTypeBuilder<AssistedGroup> builder)
    {
        builder.ToTable("AssistedGroups").HasKey(assisted => new { assisted.CourseId, assisted.UserId, assisted.GroupId });
        builder.HasOne<CourseTeacher>().WithMany(teacher => teacher.Groups)
            .HasForeignKey(assisted => new { assisted.CourseId, assisted.UserId });
        builder.HasOne<StudentGroup>().WithMany().HasForeignKey(assisted => assisted.GroupId);
    }

    public void Configure(EntityTypeBuilder<CourseTeacher> builder) =>
        builder.ToTable("CourseTeachers").HasKey(teacher => new { teacher.CourseId, teacher.UserId });

    public void Configure(EntityTypeBuilder<StudentGroup> builder) =>
        builder.ToTable("Groups").Property(group => group.Id).ValueGeneratedNever();

    public void Configure(EntityTypeBuilder<Enrolment> builder)
    {
        builder.Property(student => student.Id).ValueGeneratedNever();
        builder.HasIndex(student => new { student.CourseId, student.UserId }).IsUnique();
        builder.HasOne<Course>().WithMany().HasForeignKey(student => student.CourseId);
        builder.HasOne(student => student.Group).WithMany().OnDelete(DeleteBehavior.SetNull);
    }
}
