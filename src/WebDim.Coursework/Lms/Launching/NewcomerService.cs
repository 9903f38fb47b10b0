using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>
/// Gives a platform's person their account, at their first launch. An account that exists is linked only by someone who has
/// signed in to it: no e-mail, name or record book in a launch opens one.
/// </summary>
public sealed class NewcomerService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, AuditTrail audit)
{
    /// <summary>Makes a new account, or confirms the one that a roster made. The pass is the permission.</summary>
    public async Task CreateAsync(LaunchPass pass)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await LockAsync(db, pass);
        var visitor = await Visitor.OfAsync(db, pass, clock.UtcNow());
        if (visitor.HasOwnAccount)
            return;
        if (await ObstacleAsync(db, visitor) is { } obstacle)
            throw new RefusedException(obstacle);

        var account = visitor.Account
            ?? db.AddAccount(visitor.Platform.Id, visitor.Person, await UserNames.LoadAsync(db), clock.UtcNow());
        account.Provisional = false;
        if (visitor.IsInstructor && account.User.Role == Role.Student)
            account.User.Role = Role.Teacher;
        var detail = $"{account.User.Role}";
        audit.Add(db, CurrentUser.Anonymous, AuditAction.AccountCreated, account.UserId, detail: detail);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
    }

    /// <summary>From now on the platform's person is signed in to the user's account.</summary>
    public async Task LinkAsync(CurrentUser user, LaunchPass pass)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        await using var transaction = await LockAsync(db, pass);
        var visitor = await Visitor.OfAsync(db, pass, clock.UtcNow());
        if (visitor.HasOwnAccount)
            return;
        var taken = db.Set<AccountLink>().Where(link => link.PlatformId == visitor.Platform.Id && link.UserId == user.Id);
        if (await taken.AnyAsync(link => link.Subject != visitor.Person.Subject))
            throw new RefusedException("lms.account-taken", visitor.Platform.Name);

        List<Guid> changedCourses = [];
        if (visitor.Account is { } provisional)
        {
            db.Remove(provisional);
            await db.SaveChangesAsync();
            if (provisional.UserId != user.Id)
                changedCourses = await HandOverAsync(db, provisional.UserId, user.Id);
        }

        db.Add(new AccountLink { PlatformId = visitor.Platform.Id, Subject = visitor.Person.Subject, UserId = user.Id });
        audit.Add(db, user, AuditAction.AccountLinked, user.Id, detail: visitor.Platform.Name);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        changedCourses.ForEach(courseId => events.CourseChanged(courseId));
    }

    /// <summary>The key of the reason why this person cannot get a new account; null if they can.</summary>
    internal static async Task<string?> ObstacleAsync(WebDimDb db, Visitor visitor)
    {
        if (visitor.IsInstructor)
            return visitor.Platform.MakesTeachers ? null : "lms.needs-invitation";
        if (visitor.Account is not null)
            return null;

        // A second account would part a listed student from their work.
        var link = visitor.Link!;
        var person = visitor.Person;
        if (await db.Set<MemberLink>().AnyAsync(member => member.CourseLinkId == link.Id && member.Subject == person.Subject))
            return "lms.already-listed";
        var unmatched = await db.Enrolments.Where(
            student => student.CourseId == link.CourseId && !student.Removed && student.RecordBook != "")
            .Where(student => !db.Set<MemberLink>().Any(member => member.EnrolmentId == student.Id))
            .Select(student => student.RecordBook).ToListAsync();
        return unmatched.Select(Typed.Folded).Contains(Typed.Folded(person.RecordBook)) ? "lms.already-listed" : null;
    }

    /// <summary>A double click makes one account: the second waits here, and then finds it.</summary>
    private static async Task<IDbContextTransaction> LockAsync(WebDimDb db, LaunchPass pass)
    {
        var transaction = await db.Database.BeginTransactionAsync();
        await db.Set<LaunchTicket>().Where(ticket => ticket.Id == pass.Id)
            .ExecuteUpdateAsync(set => set.SetProperty(ticket => ticket.Entered, ticket => ticket.Entered));
        return transaction;
    }

    /// <summary>Moves the places of an account that a roster made, and nobody used, to the person's own.</summary>
    /// <returns>The courses whose lists changed.</returns>
    private static async Task<List<Guid>> HandOverAsync(WebDimDb db, Guid unusedId, Guid ownId)
    {
        var places = db.Enrolments.Where(student => student.UserId == unusedId);
        var courses = await places.Select(student => student.CourseId).ToListAsync();
        var own = await db.Enrolments.Where(student => student.UserId == ownId)
            .ToDictionaryAsync(student => student.CourseId, student => student.Id);
        foreach (var place in await places.AsNoTracking().ToListAsync())
        {
            var row = db.Enrolments.Where(student => student.Id == place.Id);
            if (!own.TryGetValue(place.CourseId, out var kept))
            {
                await row.ExecuteUpdateAsync(set => set.SetProperty(student => student.UserId, ownId));
                continue;
            }

            // Both are on this list. The spare place stays, as removed, only if the teacher has scored it.
            await db.Set<MemberLink>().Where(member => member.EnrolmentId == place.Id)
                .ExecuteUpdateAsync(set => set.SetProperty(member => member.EnrolmentId, kept));
            if (await db.AnyScoredAsync(standing => standing.EnrolmentId == place.Id))
                await row.ExecuteUpdateAsync(set => set.SetProperty(student => student.Removed, true));
            else
                await row.ExecuteDeleteAsync();
        }

        if (!await places.AnyAsync())
            await db.Users.Where(user => user.Id == unusedId).ExecuteDeleteAsync();
        return courses;
    }
}
