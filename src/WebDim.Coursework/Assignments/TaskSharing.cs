using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Assignments;

public sealed record Colleague(Guid Id, string Name, string UserName);

/// <param name="WithAll">With every teacher of the server.</param>
public sealed record Sharing(bool WithAll, IReadOnlyList<Colleague> Colleagues);

/// <summary>
/// Who else may see a teacher's task. A colleague sets or edits a copy, which stays theirs when the sharing ends.
/// </summary>
public sealed class TaskSharing(IDbContextFactory<WebDimDb> databases)
{
    public async Task<Sharing> GetAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        var task = await db.OwnedTaskAsync(user, id);
        var colleagues = await (
            from share in db.Set<TaskShare>()
            join colleague in db.Users on share.UserId equals colleague.Id
            where share.TaskId == id
            select new Colleague(colleague.Id, colleague.FullName, colleague.UserName!)).ToListAsync();
        return new Sharing(task.SharedWithAll, [.. colleagues.OrderBy(colleague => colleague.Name, Typed.Alphabet)]);
    }

    public async Task ShareAsync(CurrentUser user, Guid id, string userName)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.OwnedTaskAsync(user, id);
        var normalized = AccountRules.Normalized(userName);
        var colleague = await db.Users
            .SingleOrDefaultAsync(other => other.NormalizedUserName == normalized && other.Role != Role.Student && !other.Blocked)
            ?? throw new RefusedException("course.no-such-teacher", userName);
        if (colleague.Id == user.Id)
            throw new RefusedException("catalogue.share-self");
        if (await db.FindAsync<TaskShare>(id, colleague.Id) is null)
            db.Add(new TaskShare { TaskId = id, UserId = colleague.Id });
        await db.SaveChangesAsync();
    }

    public async Task UnshareAsync(CurrentUser user, Guid id, Guid teacherId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.OwnedTaskAsync(user, id);
        await db.Set<TaskShare>().Where(share => share.TaskId == id && share.UserId == teacherId).ExecuteDeleteAsync();
    }

    public async Task ShareWithAllAsync(CurrentUser user, Guid id, bool shared)
    {
        await using var db = await databases.CreateDbContextAsync();
        (await db.OwnedTaskAsync(user, id)).SharedWithAll = shared;
        await db.SaveChangesAsync();
    }
}
