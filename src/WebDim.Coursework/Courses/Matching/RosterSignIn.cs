using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses.Matching;

public enum ArrivalOutcome
{
    Matched,

    /// <summary>No roster has the person, or they could not be looked up.</summary>
    Unlisted,

    /// <summary>Their entry is on an account that someone uses, or on a staff account. They must sign in to it, and link it.</summary>
    InUse,
    Ambiguous,
}

/// <param name="UserId">The account to sign in to; null unless matched.</param>
public sealed record Arrival(ArrivalOutcome Outcome, Guid? UserId = null);

/// <summary>Finds the account of a person who has proved themselves to the provider or the directory.</summary>
public sealed class RosterSignIn(IDbContextFactory<WebDimDb> databases, AuditTrail audit, TimeProvider clock, LiveEvents events)
{
    /// <summary>
    /// A link decides; without one, the rosters do. Entries that other teachers have listed since are gathered into the account.
    /// </summary>
    public async Task<Arrival> ArriveAsync(ExternalIdentity identity)
    {
        await using var db = await databases.CreateDbContextAsync();
        await LinkService.SourceOfAsync(db, identity);
        var entries = await RosterEntries.FindAsync(db, identity);
        if (await LinkService.HolderAsync(db, identity) is { } linked)
        {
            var holder = await db.Users.SingleAsync(user => user.Id == linked);
            if (!entries.AreAmbiguous && entries.Unclaimed.Any() && holder is { Role: Role.Student, Blocked: false })
                await GatherAsync(db, holder, entries);
            return new(ArrivalOutcome.Matched, linked);
        }

        if (entries.AreAmbiguous)
            return new(ArrivalOutcome.Ambiguous);
        if (entries.IsAnyInUse)
            return new(ArrivalOutcome.InUse);
        if (entries.All.MinBy(entry => entry.User.CreatedUtc)?.User is not { } account)
            return new(ArrivalOutcome.Unlisted);

        ExternalAccounts.Claim(account);
        LinkService.Add(db, account.Id, identity);
        audit.Add(db, CurrentUser.Of(account), AuditAction.AccountLinked, detail: identity.Method.ToString());
        await GatherAsync(db, account, entries);
        events.SignInsEnded(account.Id);
        foreach (var entry in entries.All)
            events.StudentChanged(entry);
        return new(ArrivalOutcome.Matched, account.Id);
    }

    /// <summary>Makes a student's account for someone whom no roster lists, if the administrator allows that.</summary>
    public async Task<Guid> StartAccountAsync(ExternalIdentity identity)
    {
        var arrival = await ArriveAsync(identity);
        if (arrival.UserId is { } found)
            return found;
        await using var db = await databases.CreateDbContextAsync();
        if (arrival.Outcome != ArrivalOutcome.Unlisted || !(await LinkService.SourceOfAsync(db, identity)).CreatesAccounts)
            throw new RefusedException("external.no-new-account");

        var names = await UserNames.LoadAsync(db);
        var account = ExternalAccounts.New(
            names, identity.Login.Split('@')[0], identity.FullName, identity.Email, Role.Student, clock.UtcNow());
        db.Users.Add(account);
        LinkService.Add(db, account.Id, identity);
        audit.Add(db, CurrentUser.Of(account), AuditAction.AccountCreated, detail: identity.Method.ToString());
        await db.SaveChangesAsync();
        return account.Id;
    }

    /// <summary>Moves the unclaimed entries to the account, deletes the unused accounts that this empties, and saves.</summary>
    private async Task GatherAsync(WebDimDb db, User account, RosterEntries entries)
    {
        var courses = await db.Enrolments.Where(entry => entry.UserId == account.Id).Select(entry => entry.CourseId).ToHashSetAsync();
        var moving = entries.Unclaimed.Where(entry => !courses.Contains(entry.CourseId)).ToList();
        var formerAccounts = moving.Select(entry => entry.User).Distinct().ToList();

        await using var transaction = await db.Database.BeginTransactionAsync();
        foreach (var entry in moving)
        {
            db.Entry(entry).Reference(moved => moved.User).CurrentValue = account;
            audit.Add(db, CurrentUser.Of(account), AuditAction.AccountLinked, courseId: entry.CourseId);
        }

        // The new stamp also makes the save fail if someone has begun to use the account meanwhile.
        formerAccounts.ForEach(Secrets.EndSignIns);
        await db.SaveChangesAsync();
        var formerIds = formerAccounts.ConvertAll(former => former.Id);
        await db.Users.Where(user => formerIds.Contains(user.Id) && !db.Enrolments.Any(entry => entry.UserId == user.Id))
            .ExecuteDeleteAsync();
        await transaction.CommitAsync();
        moving.ForEach(entry => events.StudentChanged(entry));
    }
}
