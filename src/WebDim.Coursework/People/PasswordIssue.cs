using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.People;

/// <summary>The last time that someone else gave an account a password.</summary>
internal sealed class PasswordIssue
{
    public Guid UserId { get; init; }

    /// <summary>Null for the command line, or someone since erased.</summary>
    public Guid? IssuerId { get; set; }

    public User? Issuer { get; init; }

    public DateTime IssuedUtc { get; set; }

    /// <summary>It replaced a password of the owner's. Otherwise it was the account's first.</summary>
    public bool IsReset { get; set; }

    /// <summary>The replaced password. It never signs in: it shows its owner who reset it, and unseals their documents.</summary>
    public string? FormerHash { get; set; }

    internal sealed class Mapping : IEntityTypeConfiguration<PasswordIssue>
    {
        public void Configure(EntityTypeBuilder<PasswordIssue> builder)
        {
            builder.ToTable("PasswordIssues").HasKey(issue => issue.UserId);
            builder.HasOne<User>().WithOne(user => user.PasswordIssue).HasForeignKey<PasswordIssue>(issue => issue.UserId);
            builder.HasOne(issue => issue.Issuer).WithMany().HasForeignKey(issue => issue.IssuerId)
                .OnDelete(DeleteBehavior.SetNull);
        }
    }
}

/// <summary>What the owner of an account is told of a password that someone else gave it.</summary>
/// <param name="Issuer">Null for the command line, or someone since erased.</param>
public sealed record IssueNotice(string? Issuer, DateTime IssuedUtc, bool IsReset)
{
    internal static IssueNotice Of(PasswordIssue issue) => new(issue.Issuer?.FullName, issue.IssuedUtc, issue.IsReset);
}

/// <summary>The password was right until someone reset it.</summary>
public sealed class PasswordWasResetException(IssueNotice notice) : RefusedException("account.was-reset")
{
    public IssueNotice Notice { get; } = notice;
}
