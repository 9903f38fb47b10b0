using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.People;

/// <summary>Stored by name, so a name never changes. Each has the text <c>audit.action.NAME</c>.</summary>
public enum AuditAction
{
    SignedIn,
    SignInFailed,
    SignedOut,
    SessionsEnded,
    AccountCreated,
    AccountLinked,
    AccountUnlinked,
    ProfileChanged,
    PasswordChanged,
    PasswordReset,
    DocumentsUnsealed,
    SecondFactorOn,
    SecondFactorOff,
    RecoveryCodeUsed,
    RoleChanged,
    Blocked,
    Unblocked,
    Invited,
    InvitationRevoked,
    RosterImported,
    StudentRemoved,
    StudentRestored,
    TeacherAdded,
    TeacherRemoved,
    TeacherRightsChanged,
    Exported,
    CourseCopied,
    CourseDeleted,
    CourseErased,
    PersonErased,
    SettingsChanged,
    LaunchRefused,
    GradesSent,
}

/// <summary>One line of the audit trail. People are held by key and never by name, so the line outlives their erasure.</summary>
internal sealed class AuditEntry
{
    public const int DetailLength = 300;

    public Guid Id { get; init; } = Guid.CreateVersion7();

    public DateTime Utc { get; init; }

    public AuditAction Action { get; init; }

    /// <summary>Who did it; null for a visitor, the server itself, or someone since erased.</summary>
    public Guid? ActorId { get; init; }

    /// <summary>Whose account it was done to.</summary>
    public Guid? SubjectId { get; init; }

    /// <summary>It has no foreign key, so that a line can be written about a course that is being made or deleted.</summary>
    public Guid? CourseId { get; init; }

    public string Detail { get; init; } = "";

    /// <summary>The network address that the request came from.</summary>
    public string Address { get; init; } = "";

    internal sealed class Mapping : IEntityTypeConfiguration<AuditEntry>
    {
        public void Configure(EntityTypeBuilder<AuditEntry> builder)
        {
            builder.ToTable("AuditEntries").HasIndex(entry => entry.Utc);
            builder.Property(entry => entry.Id).ValueGeneratedNever();
            builder.Property(entry => entry.Action).HasConversion<string>();
            builder.HasOne<User>().WithMany().HasForeignKey(entry => entry.ActorId).OnDelete(DeleteBehavior.SetNull);
            builder.HasOne<User>().WithMany().HasForeignKey(entry => entry.SubjectId).OnDelete(DeleteBehavior.SetNull);
        }
    }
}
