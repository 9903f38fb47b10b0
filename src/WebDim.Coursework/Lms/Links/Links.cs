using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Lms.Links;

/// <summary>The account that a platform's person is signed in to by a launch.</summary>
internal sealed class AccountLink
{
    public Guid PlatformId { get; init; }

    public string Subject { get; init; } = "";

    public Guid UserId { get; init; }

    /// <summary>
    /// A roster made the account, and its person has not come yet. They may still choose one that they had before.
    /// </summary>
    public bool Provisional { get; set; }

    public User User { get; init; } = null!;

    public Platform Platform { get; init; } = null!;
}

/// <summary>A platform's course that an instructor has bound to a WebDim course. Several may lead to one.</summary>
internal sealed class CourseLink
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid PlatformId { get; init; }

    public string DeploymentId { get; init; } = "";

    /// <summary>The course's id at the platform.</summary>
    public string ContextId { get; init; } = "";

    public Guid CourseId { get; init; }

    /// <summary>This and the next three are as the latest launch gave them; empty for a service that is not offered.</summary>
    public string Title { get; set; } = "";

    public string RosterUrl { get; set; } = "";

    public string LineItemsUrl { get; set; } = "";

    public bool MayMakeColumns { get; set; }

    /// <summary>The run that is sending this link's grades. No other may until the lease ends.</summary>
    public Guid? LeaseHolder { get; private set; }

    public DateTime? LeaseEndsUtc { get; private set; }

    public Platform Platform { get; init; } = null!;

    public Course Course { get; init; } = null!;
}

/// <summary>Whose grades at the platform a student's scores are. It signs nobody in.</summary>
internal sealed class MemberLink
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid CourseLinkId { get; init; }

    public string Subject { get; init; } = "";

    public Guid EnrolmentId { get; set; }

    public Enrolment Enrolment { get; set; } = null!;
}

internal sealed class LinkMappings :
    IEntityTypeConfiguration<AccountLink>, IEntityTypeConfiguration<CourseLink>, IEntityTypeConfiguration<MemberLink>
{
    public void Configure(EntityTypeBuilder<AccountLink> builder)
    {
        builder.ToTable("LmsAccounts").HasKey(link => new { link.PlatformId, link.Subject });
        builder.HasIndex(link => new { link.UserId, link.PlatformId }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<CourseLink> builder)
    {
        builder.ToTable("LmsCourses").Property(link => link.Id).ValueGeneratedNever();
        builder.HasIndex(link => new { link.PlatformId, link.DeploymentId, link.ContextId }).IsUnique();
    }

    public void Configure(EntityTypeBuilder<MemberLink> builder)
    {
        builder.ToTable("LmsMembers").Property(member => member.Id).ValueGeneratedNever();
        builder.HasOne<CourseLink>().WithMany().HasForeignKey(member => member.CourseLinkId);
        builder.HasIndex(member => new { member.CourseLinkId, member.Subject }).IsUnique();
    }
}
