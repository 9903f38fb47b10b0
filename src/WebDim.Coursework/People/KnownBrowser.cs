using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>A browser that has signed in under a user name. Its wrong passwords are counted apart from strangers'.</summary>
internal sealed class KnownBrowser
{
    public const int DaysKept = 365;

    /// <summary>See <see cref="SigningBrowser.KeyFor"/>.</summary>
    public string Id { get; init; } = "";

    public Guid UserId { get; init; }

    public DateTime SeenUtc { get; init; }

    public static Task RememberAsync(WebDimDb db, string key, Guid userId, DateTime now) => db.Database.ExecuteSqlAsync($"""
        INSERT INTO "KnownBrowsers" ("Id", "UserId", "SeenUtc") VALUES ({key}, {userId}, {now})
        ON CONFLICT ("Id") DO UPDATE SET "UserId" = {userId}, "SeenUtc" = {now}
        """);

    internal sealed class Mapping : IEntityTypeConfiguration<KnownBrowser>
    {
        public void Configure(EntityTypeBuilder<KnownBrowser> builder) =>
            builder.ToTable("KnownBrowsers").HasOne<User>().WithMany().HasForeignKey(browser => browser.UserId);
    }
}
