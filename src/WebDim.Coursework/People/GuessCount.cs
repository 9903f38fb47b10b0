using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>
/// The tries at one secret since the last right one. An address is never counted, since a whole class shares one.
/// </summary>
internal sealed class GuessCount
{
    /// <summary>A hash of what is guessed at, and from where.</summary>
    public string Id { get; init; } = "";

    public int Tries { get; init; }

    public DateTime LastUtc { get; init; }

    /// <summary>Counts a try before it is checked, in one statement, so that tries sent together are all counted.</summary>
    /// <returns>False once the tries are used up, until <paramref name="pauseMinutes"/> after the last of them.</returns>
    public static async Task<bool> AdmitAsync(WebDimDb db, string key, int pauseMinutes, DateTime now)
    {
        var id = Secrets.Hash(key);
        var forgotten = now.AddMinutes(-pauseMinutes);
        var counted = await db.Database.ExecuteSqlAsync($"""
            INSERT INTO "GuessCounts" ("Id", "Tries", "LastUtc") VALUES ({id}, 1, {now})
            ON CONFLICT ("Id") DO UPDATE
            SET "Tries" = CASE WHEN "GuessCounts"."LastUtc" <= {forgotten} THEN 1 ELSE "GuessCounts"."Tries" + 1 END,
                "LastUtc" = {now}
            WHERE "GuessCounts"."Tries" < {AccountRules.FailuresBeforeLockout} OR "GuessCounts"."LastUtc" <= {forgotten}
            """);
        return counted == 1;
    }

    public static Task ClearAsync(WebDimDb db, string key)
    {
        var id = Secrets.Hash(key);
        return db.Set<GuessCount>().Where(count => count.Id == id).ExecuteDeleteAsync();
    }

    internal sealed class Mapping : IEntityTypeConfiguration<GuessCount>
    {
        public void Configure(EntityTypeBuilder<GuessCount> builder) => builder.ToTable("GuessCounts");
    }
}
