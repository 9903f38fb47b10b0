using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Courses.Matching;

/// <summary>
/// The entries, in all the rosters, where staff wrote the record book or the e-mail that a source gives for a person.
/// </summary>
/// <remarks>
/// Each teacher's roster makes accounts of its own, so one student may well have several entries, on several accounts.
/// </remarks>
/// <param name="withheld">Accounts that hold work, or an entry that does not carry this value.</param>
internal sealed class RosterEntries(List<Enrolment> all, HashSet<Guid> withheld)
{
    public IReadOnlyList<Enrolment> All => all;

    /// <summary>
    /// Those on accounts that a roster made and nobody has used. Only these pass to a person on the source's word alone.
    /// </summary>
    public IEnumerable<Enrolment> Unclaimed => all.Where(IsUnclaimed);

    public bool IsAnyInUse => !all.TrueForAll(IsUnclaimed);

    /// <summary>Whether they may be different people's: two are in one course, or two names disagree.</summary>
    public bool AreAmbiguous =>
        all.DistinctBy(entry => entry.CourseId).Count() < all.Count
        || all.Exists(one => all.Exists(other => !IsSameName(one.Name, other.Name)));

    public static async Task<RosterEntries> FindAsync(WebDimDb db, ExternalIdentity identity)
    {
        if (identity.Gap != MatchGap.None || identity.MatchValue.Length == 0)
            return new([], []);
        var listed = db.Enrolments;
        var values = identity.MatchField == RosterField.Email
            ? listed.Where(entry => entry.EmailSource == DetailSource.Staff)
                .Select(entry => new { entry.Id, Value = entry.Email ?? "" })
            : listed.Where(entry => entry.RecordBookSource == DetailSource.Staff)
                .Select(entry => new { entry.Id, Value = entry.RecordBook });

        // Compared here, since SQLite minds the case of Cyrillic letters.
        var ids = (await values.ToListAsync())
            .Where(entry => string.Equals(entry.Value, identity.MatchValue, StringComparison.OrdinalIgnoreCase))
            .Select(entry => entry.Id)
            .ToList();
        var entries =
            await db.Enrolments.Include(entry => entry.User).Where(entry => ids.Contains(entry.Id) && !entry.Removed).ToListAsync();

        // An account of 0.1.0 does not say whether its one-time password is its first, but what was done with it does.
        // And one teacher's entry must not give away the account's place in another teacher's course.
        var accounts = entries.ConvertAll(entry => entry.UserId);
        var kept = await db.Enrolments
            .Where(entry => accounts.Contains(entry.UserId))
            .Where(entry => !ids.Contains(entry.Id)
                || db.Standings.Any(standing => standing.EnrolmentId == entry.Id && standing.Started)
                || db.Documents.Any(document => document.OwnerId == entry.UserId))
            .Select(entry => entry.UserId)
            .ToHashSetAsync();
        return new(entries, kept);
    }

    /// <summary>One name may be a shorter form of the other, in any order: "Ivanov I. P." is "Ivan Ivanov".</summary>
    private static bool IsSameName(string one, string other)
    {
        static HashSet<string> Words(string name) => [.. Typed.Folded(name).Split(' ', '.', ',').Where(word => word.Length > 1)];

        return Words(one).IsSubsetOf(Words(other)) || Words(other).IsSubsetOf(Words(one));
    }

    private bool IsUnclaimed(Enrolment entry) =>
        ExternalAccounts.IsUnused(entry.User) && !entry.User.Blocked && !withheld.Contains(entry.UserId);
}
