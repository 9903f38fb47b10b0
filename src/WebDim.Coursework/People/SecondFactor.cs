using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>
/// The key that an account shares with an authenticator app. It counts once the account's <c>TwoFactorEnabled</c> is set.
/// </summary>
internal sealed class SecondFactor
{
    public Guid UserId { get; init; }

    public string Key { get; set; } = "";

    /// <summary>The session that was shown the key. No other sees it: that one gets a new key.</summary>
    public Guid? ShownTo { get; set; }

    /// <summary>The step of the last code that was accepted. Only later ones are, so no code works twice.</summary>
    public long LastStep { get; set; }

    public List<RecoveryCode> RecoveryCodes { get; } = [];

    /// <summary>Takes effect when the caller saves.</summary>
    public static async Task RemoveAsync(WebDimDb db, User account)
    {
        account.TwoFactorEnabled = false;
        if (await db.Set<SecondFactor>().FindAsync(account.Id) is { } factor)
            db.Remove(factor);
    }

    internal sealed class Mapping : IEntityTypeConfiguration<SecondFactor>, IEntityTypeConfiguration<RecoveryCode>
    {
        public void Configure(EntityTypeBuilder<SecondFactor> builder)
        {
            builder.ToTable("SecondFactors").HasKey(factor => factor.UserId);
            builder.HasOne<User>().WithOne().HasForeignKey<SecondFactor>(factor => factor.UserId);
            builder.HasMany(factor => factor.RecoveryCodes).WithOne().HasForeignKey(code => code.UserId);
        }

        public void Configure(EntityTypeBuilder<RecoveryCode> builder) =>
            builder.ToTable("RecoveryCodes").HasKey(code => new { code.UserId, code.Hash });
    }
}

/// <summary>Stands in for the app's code once. It has 118 random bits, so a plain hash keeps it.</summary>
internal sealed class RecoveryCode
{
    public Guid UserId { get; init; }

    public string Hash { get; init; } = "";
}
