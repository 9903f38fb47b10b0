using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace WebDim.Coursework.Lms.Platforms;

/// <summary>The administrator's leave for one platform to register itself. It is deleted when used.</summary>
public sealed class RegistrationOffer
{
    public Guid Id { get; init; } = Guid.NewGuid();

    public string TokenHash { get; init; } = "";

    public string Name { get; init; } = "";

    /// <summary>The only origins that the registration may call or name, separated by spaces.</summary>
    public string Hosts { get; init; } = "";

    public DateTime ExpiresUtc { get; init; }

    internal sealed class Mapping : IEntityTypeConfiguration<RegistrationOffer>
    {
        public void Configure(EntityTypeBuilder<RegistrationOffer> builder)
        {
            builder.ToTable("LmsRegistrations").Property(offer => offer.Id).ValueGeneratedNever();
            builder.HasIndex(offer => offer.TokenHash).IsUnique();
        }
    }
}
