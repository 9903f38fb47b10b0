using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Assignments;

/// <summary>Which teacher may reach an own task, and how another comes by a copy.</summary>
internal static class OwnTaskAccess
{
    /// <summary>The teacher's own, and those shared with them. The caller has checked that they are a teacher.</summary>
    public static IQueryable<OwnTask> TasksOpenTo(this WebDimDb db, CurrentUser user) => db.OwnTasks.Where(task =>
        task.OwnerId == user.Id || task.SharedWithAll
            || db.Set<TaskShare>().Any(share => share.TaskId == task.Id && share.UserId == user.Id));

    /// <summary>Tracked, for its owner alone.</summary>
    public static async Task<OwnTask> OwnedTaskAsync(this WebDimDb db, CurrentUser user, Guid? id)
    {
        await user.RequireAsync(db, Role.Teacher);
        return await db.OwnTasks.SingleOrDefaultAsync(task => task.Id == id && task.OwnerId == user.Id)
            ?? throw new DeniedException();
    }

    public static IQueryable<Assignment> AssignmentsWith(this WebDimDb db, string key) =>
        db.Assignments.Where(assignment => assignment.Tasks.Any(task => task.TaskKey == key));

    /// <summary>The task with the images that it now uses.</summary>
    public static async Task<TaskDraft> DraftAsync(this WebDimDb db, OwnTask task)
    {
        var content = task.ReadContent();
        var keys = content.PictureKeys().ToList();
        var stored = db.Set<TaskPicture>().Where(picture => picture.TaskId == task.Id && keys.Contains(picture.Key));
        return new TaskDraft(content, await TaskPictures.ReadAsync(stored));
    }

    /// <summary>
    /// The task if it is the teacher's, or else one of theirs that is the same, or else a new copy that is yet to be saved.
    /// </summary>
    public static async Task<OwnTask> OwnCopyAsync(this WebDimDb db, CurrentUser user, OwnTask task) =>
        task.OwnerId == user.Id ? task : await db.TwinAsync(user, task) ?? await db.AddCopyAsync(user, task, task.CreatedUtc);

    /// <summary>A task of this teacher's with the same texts and variants, saved or not.</summary>
    public static async Task<OwnTask?> TwinAsync(this WebDimDb db, CurrentUser user, OwnTask task)
    {
        await db.OwnTasks.Where(own => own.OwnerId == user.Id && own.TitleJson == task.TitleJson).LoadAsync();
        return db.OwnTasks.Local.FirstOrDefault(own => own.OwnerId == user.Id && own.TitleJson == task.TitleJson
            && own.StatementJson == task.StatementJson && own.DocumentsJson == task.DocumentsJson
            && own.ContentJson == task.ContentJson);
    }

    public static async Task<OwnTask> AddCopyAsync(this WebDimDb db, CurrentUser user, OwnTask task, DateTime createdUtc)
    {
        var copy = new OwnTask
        {
            OwnerId = user.Id,
            Kind = task.Kind,
            TitleJson = task.TitleJson,
            StatementJson = task.StatementJson,
            DocumentsJson = task.DocumentsJson,
            ValuesJson = task.ValuesJson,
            ContentJson = task.ContentJson,
            CreatedUtc = createdUtc,
        };
        var draft = await db.DraftAsync(task);
        db.Add(copy);
        db.AddRange(draft.Content.PictureKeys().Select(key => draft.Pictures.Row(copy.Id, key)));
        return copy;
    }
}
