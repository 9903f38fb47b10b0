using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Library;
using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;

namespace WebDim.Coursework.Assignments;

/// <summary>
/// The tasks that a teacher can set. A variant holds its answers, so all but its pictures is for teachers only.
/// </summary>
public sealed class TaskCatalogue(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    public const int MostVariants = 100;

    /// <summary>The bank, then the teacher's own tasks and those that colleagues share with them.</summary>
    public async Task<IReadOnlyList<TaskSource>> ListAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Teacher);
        var open = await (
            from task in db.TasksOpenTo(user)
            join owner in db.Users on task.OwnerId equals owner.Id
            orderby task.CreatedUtc
            select new { Task = task, owner.FullName }).AsNoTracking().ToListAsync();
        return
        [
            .. BankTask.All.Select(TaskSource.Of),
            .. open.Select(line => TaskSource.Of(line.Task, line.Task.OwnerId == user.Id ? null : line.FullName)),
        ];
    }

    public async Task<TaskSource> GetAsync(CurrentUser user, string key)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Teacher);
        return await TaskSource.OfTeacherAsync(db, user, key);
    }

    /// <summary>The tasks of an assignment, in order, a co-teacher's own among them.</summary>
    public async Task<IReadOnlyList<TaskSource>> OfAssignmentAsync(CurrentUser user, Guid assignmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var sources = new List<TaskSource>();
        foreach (var task in (await db.TaughtAssignmentAsync(user, assignmentId)).Tasks)
            sources.Add(await TaskSource.FindAsync(db, task.TaskKey));
        return sources;
    }

    /// <summary>
    /// The pictures of an own task: for those who may open it, and for the staff and students of a course that sets it.
    /// </summary>
    public async Task<TaskPictures> PicturesAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        var teaches = (await user.RequireAsync(db)).Role >= Role.Teacher;
        var isInCourse = await db.AssignmentsWith(TaskSource.KeyOf(id)).AnyAsync(assignment =>
            db.Enrolments.Any(student => student.CourseId == assignment.CourseId && student.UserId == user.Id && !student.Removed)
            || (teaches
                && db.Set<CourseTeacher>().Any(teacher => teacher.CourseId == assignment.CourseId && teacher.UserId == user.Id)));
        if (!isInCourse && !(teaches && await db.TasksOpenTo(user).AnyAsync(task => task.Id == id)))
            throw new DeniedException();
        return await TaskPictures.ReadAsync(db.Set<TaskPicture>().Where(picture => picture.TaskId == id));
    }

    /// <summary>The teacher's own task, to edit. A statement in plain text becomes one in Markdown.</summary>
    public async Task<TaskDraft> DraftAsync(CurrentUser user, string key)
    {
        await using var db = await databases.CreateDbContextAsync();
        var draft = await db.DraftAsync(await db.OwnedTaskAsync(user, TaskSource.OwnIdOf(key)));
        return draft with { Content = draft.Content with { IsPlainText = false } };
    }

    /// <summary>
    /// Makes a task, or changes one. Variants that students already have stay as they are, until a fix is sent to them.
    /// </summary>
    /// <param name="check">The editor's, which has solved the variants already.</param>
    /// <returns>The task's key.</returns>
    public async Task<string> SaveAsync(CurrentUser user, Guid? id, TaskDraft draft, TaskCheck check)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await SaveAsync(db, await FindOrAddAsync(db, user, id), draft, check);
    }

    /// <summary>
    /// As <see cref="SaveAsync(CurrentUser, Guid?, TaskDraft, TaskCheck)"/>, for stored documents and plain text.
    /// </summary>
    public async Task<string> SaveOwnAsync(CurrentUser user, Guid? id, OwnTaskPlan plan)
    {
        await using var db = await databases.CreateDbContextAsync();
        var task = await FindOrAddAsync(db, user, id);
        var draft = id is not null && plan.Documents.Count == 0
            ? await db.DraftAsync(task)
            : new TaskDraft(
                new() { IsPlainText = true, Documents = [.. await DocumentsAsync(db, user, plan.Documents)] }, TaskPictures.None);
        var content = draft.Content with { Title = plan.Title, Statement = plan.Statement };
        return await SaveAsync(db, task, draft with { Content = content }, new TaskCheck());
    }

    /// <summary>Makes the teacher a task of their own that is like one of theirs, or like a colleague's shared one.</summary>
    /// <returns>The copy's key.</returns>
    public async Task<string> DuplicateAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Teacher);
        var original = await db.TasksOpenTo(user).AsNoTracking().SingleOrDefaultAsync(task => task.Id == id)
            ?? throw new DeniedException();
        var copy = await db.AddCopyAsync(user, original, clock.UtcNow());
        await db.SaveChangesAsync();
        return TaskSource.KeyOf(copy.Id);
    }

    public async Task DeleteOwnAsync(CurrentUser user, Guid id)
    {
        await using var db = await databases.CreateDbContextAsync();
        db.Remove(await db.OwnedTaskAsync(user, id));
        if (await db.AssignmentsWith(TaskSource.KeyOf(id)).Select(assignment => assignment.Title).ToListAsync() is [_, ..] titles)
            throw new RefusedException("catalogue.in-use", titles);
        await db.SaveChangesAsync();
    }

    private static async Task<string> SaveAsync(WebDimDb db, OwnTask task, TaskDraft draft, TaskCheck check)
    {
        var key = TaskSource.KeyOf(task.Id);
        var assignments = await db.AssignmentsWith(key).Include(assignment => assignment.Tasks).AsNoTracking().ToListAsync();
        var before = assignments.Count > 0 ? TaskSource.Of(task) : null;
        OwnTaskWriter.Write(task, draft.Content, check);

        var after = TaskSource.Of(task);
        bool Breaks(AssignmentTask set) => set.TaskKey == key
            && (after.Kind != before!.Kind || after.Level != before.Level || !after.AsksOfEveryVariant(set.ReadAsked()));
        if (assignments.Find(assignment => assignment.Tasks.Exists(Breaks)) is { } broken)
            throw new RefusedException("catalogue.breaks-assignment", broken.Title);

        var keys = draft.Content.PictureKeys().ToList();
        var stored = await db.Set<TaskPicture>().Where(picture => picture.TaskId == task.Id).Select(picture => picture.Key)
            .ToListAsync();
        db.AddRange(keys.Except(stored).Select(added => draft.Pictures.Row(task.Id, added)));
        if (assignments.Count == 0)
            db.RemoveRange(stored.Except(keys).Select(unused => new TaskPicture { TaskId = task.Id, Key = unused }));
        await db.SaveChangesAsync();
        return key;
    }

    private static async Task<List<string>> DocumentsAsync(WebDimDb db, CurrentUser user, IReadOnlyList<Guid> ids)
    {
        if (ids.Count is 0 or > MostVariants)
            throw new RefusedException("catalogue.variant-count", MostVariants);
        var found = await db.Documents.AsNoTracking().Where(document => document.OwnerId == user.Id && ids.Contains(document.Id))
            .ToDictionaryAsync(document => document.Id);
        return [.. ids.Select(id => Vetted(found.GetValueOrDefault(id) ?? throw new DeniedException("library.gone")))];
    }

    /// <summary>The document without its title, which is the teacher's own note and may hint at the answer.</summary>
    private static string Vetted(StoredDocument document)
    {
        var reading = DocumentReader.Read(document.Json);
        var problem = reading.Problem ?? throw new RefusedException("catalogue.unfit", document.Title, reading.Faults[0].Message);
        var variant = Variant.Of("", 1, new Bilingual("", ""), new Bilingual("", ""), problem with { Title = null });
        return BankCheck.Fault(variant) is { } fault
            ? throw new RefusedException("catalogue.unfit", document.Title, fault)
            : variant.Document;
    }

    private async Task<OwnTask> FindOrAddAsync(WebDimDb db, CurrentUser user, Guid? id)
    {
        await user.RequireAsync(db, Role.Teacher);
        return id is null
            ? db.Add(new OwnTask { OwnerId = user.Id, CreatedUtc = clock.UtcNow() }).Entity
            : await db.OwnedTaskAsync(user, id);
    }
}
