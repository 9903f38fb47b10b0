using WebDim.Coursework.Marking;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Web.Workbench;

namespace WebDim.Web.Courses.Learning;

/// <summary>One tab's copy of a student's answers to one variant, which it saves as they are typed.</summary>
/// <remarks>It writes from another thread: SQLite blocks while the database is locked, and the page must go on taking keystrokes.</remarks>
public sealed class DraftSession : IAsyncDisposable
{
    private readonly CurrentUser user;
    private readonly WorkService works;
    private readonly SubmissionService submissions;
    private readonly SemaphoreSlim turn = new(1);
    private TaskView task;
    private Answers stored;
    private int version;

    /// <param name="changed">Called when a save in the background has ended.</param>
    public DraftSession(CurrentUser user, TaskView task, WorkService works, SubmissionService submissions, Action changed)
    {
        (this.user, this.task, this.works, this.submissions) = (user, task, works, submissions);
        (Answers, stored, version) = (task.Draft, task.Draft, task.DraftVersion);
        Autosave = new Autosave(SaveAsync, changed);
    }

    public Answers Answers { get; private set; }

    public Autosave Autosave { get; }

    public int Round => task.Round;

    /// <summary>The same object for as long as the same steps are asked, so that the answer sheet keeps its state.</summary>
    public Paper Paper => task.Paper;

    /// <summary>Another tab has changed the draft. Nothing more is written from this one until the student chooses.</summary>
    public bool InConflict
    {
        get => field || Autosave.State == SaveState.Conflict;
        private set;
    }

    public void Edit(Answers answers)
    {
        Answers = answers;
        Autosave.Request();
    }

    /// <summary>
    /// Takes in a teacher's change of the data or the steps, and another tab's newer draft while this one has nothing unsaved.
    /// </summary>
    public void Follow(TaskView fresh)
    {
        task = fresh.HasPaperOf(task) ? task : fresh;
        if (fresh.DraftVersion > version && Answers == stored && turn.CurrentCount > 0 && !InConflict)
            (Answers, stored, version) = (fresh.Draft, fresh.Draft, fresh.DraftVersion);
    }

    public Task<SubmitResult> SubmitAsync() => InTurnAsync(async answers =>
    {
        var result = await Task.Run(() => submissions.SubmitAsync(user, task.WorkId, version, answers));
        InConflict = result.Outcome == SubmitOutcome.Conflict;
        if (result.Outcome == SubmitOutcome.Accepted)
            (stored, version) = (answers, result.DraftVersion);
        return result;
    });

    public async ValueTask DisposeAsync()
    {
        await Autosave.DisposeAsync();
        await turn.WaitAsync();
        turn.Release();
    }

    private Task<bool> SaveAsync() => InTurnAsync(async answers =>
    {
        if (answers == stored)
            return true;
        var result = await Task.Run(() => works.SaveDraftAsync(user, task.WorkId, version, answers));
        if (result.Saved)
            (stored, version) = (answers, result.Version);
        return result.Saved;
    });

    /// <summary>A save and a submission both move the version, so they never overlap.</summary>
    private async Task<T> InTurnAsync<T>(Func<Answers, Task<T>> write)
    {
        await turn.WaitAsync();
        try
        {
            return await write(Answers);
        }
        finally
        {
            turn.Release();
        }
    }
}
