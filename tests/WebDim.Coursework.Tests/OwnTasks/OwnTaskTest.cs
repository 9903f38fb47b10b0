using WebDim.Coursework.Assignments;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.OwnTasks;

/// <summary>A base for tests in which the classroom's teacher saves and sets tasks made of <see cref="Gap"/>.</summary>
public abstract class OwnTaskTest : ClassroomTest
{
    protected TaskCatalogue Tasks => Get<TaskCatalogue>();

    protected static Guid IdOf(string key) => TaskSource.OwnIdOf(key)!.Value;

    /// <param name="key">Null makes a new task.</param>
    protected Task<string> SaveAsync(TaskDraft draft, string? key = null, CurrentUser? teacher = null) =>
        Tasks.SaveAsync(teacher ?? Room.Teacher, key is null ? null : IdOf(key), draft, new TaskCheck());

    protected Task<Guid> SetAsync(string key) => Room.SetAsync(new AssignmentPlan { Title = "Gap", Tasks = [Gap.Plan(key)] });
}
