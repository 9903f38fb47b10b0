using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.People;

/// <summary>Who checked that the person is who they say.</summary>
public enum SignInMethod
{
    Password,
    Oidc,
    Ldap,
    Lti,
}

/// <summary>One sign-in of one browser. Its cookie works only while this row exists.</summary>
public sealed class Session
{
    public const int LifeHours = 12;
    public const int IdleHours = 2;
    public const int RememberedLifeDays = 30;
    public const int RememberedIdleDays = 14;

    public Guid Id { get; init; } = Guid.NewGuid();

    public Guid UserId { get; init; }

    /// <summary>The account's security stamp. Once the account has another, the session is over.</summary>
    public string Stamp { get; internal set; } = "";

    public SignInMethod Method { get; init; }

    /// <summary>The person asked to stay signed in on this device.</summary>
    public bool Remembered { get; init; }

    public DateTime StartedUtc { get; init; }

    /// <summary>When a page was last open, to within a few minutes.</summary>
    public DateTime SeenUtc { get; init; }

    /// <summary>When it ends unless it is used before then.</summary>
    public DateTime EndsUtc { get; init; }

    public string Address { get; init; } = "";

    /// <summary>Such as "Firefox, Windows".</summary>
    public string Browser { get; init; } = "";

    /// <summary>When it ends however much it is used.</summary>
    public DateTime LatestEndUtc => Remembered ? StartedUtc.AddDays(RememberedLifeDays) : StartedUtc.AddHours(LifeHours);

    internal static DateTime IdleEnd(bool remembered, DateTime seen) =>
        remembered ? seen.AddDays(RememberedIdleDays) : seen.AddHours(IdleHours);

    internal sealed class Mapping : IEntityTypeConfiguration<Session>
    {
        public void Configure(EntityTypeBuilder<Session> builder)
        {
            builder.ToTable("Sessions");
            builder.Property(session => session.Id).ValueGeneratedNever();
            builder.HasOne<User>().WithMany().HasForeignKey(session => session.UserId);
        }
    }
}
