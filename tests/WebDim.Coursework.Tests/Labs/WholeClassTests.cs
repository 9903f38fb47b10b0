using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.Labs;

/// <summary>A class's drafts are saved, marked and submitted together, and each student's still fares as it would alone.</summary>
public sealed class WholeClassTests : LabTest
{
    [Fact]
    public async Task Of_drafts_that_are_saved_at_one_moment_each_has_its_own_outcome()
    {
        var first = await TaskAsync(First);
        var second = await TaskAsync(Second);
        Task<SaveResult> SaveAsync(Member student, TaskView task, int version, string text) =>
            Get<WorkService>().SaveDraftAsync(student.User, task.WorkId, version, Last(text)(task));

        var twoTabs = Task.WhenAll(SaveAsync(First, first, 0, "1"), SaveAsync(First, first, 0, "2"));
        var anothers = SaveAsync(First, second, 0, "3");
        var signedOut = SaveAsync(Second with { User = Second.User with { SessionId = Guid.NewGuid() } }, second, 0, "4");
        var own = SaveAsync(Second, second, 0, "5");

        Assert.Equal([new(false, 1), new(true, 1)], (await twoTabs).OrderBy(result => result.Saved));
        await Assert.ThrowsAsync<DeniedException>(() => anothers);
        await AssertRefusedAsync("shell.signed-out", () => signedOut);
        Assert.Equal(new SaveResult(true, 1), await own);
        var stored = await TaskAsync(Second);
        Assert.Equal(Last("5")(second).ToJson(), stored.Draft.ToJson());
        Assert.Equal(At(9, 0), stored.DraftSavedUtc);
    }

    [Fact]
    public async Task A_draft_that_changes_after_it_was_marked_ahead_is_marked_again()
    {
        await DraftAsync(First, Last("999"));
        await DraftAsync(Second);
        await Labs.CloseAsync(Teacher, Lab.Id);

        Assert.Equal(At(9, 0) + Collector.Grace, await Get<Collector>().RunAsync());
        await DraftAsync(First);
        await DraftAsync(Second, Last("999"));
        await PassAsync(seconds: 2);

        Assert.Equal([10m, 0m, null], (await BoardAsync()).Rows.Select(row => row.Score));
    }

    [Fact]
    public async Task A_draft_that_cannot_be_read_holds_back_no_other()
    {
        await DraftAsync(Second);
        var broken = (await TaskAsync(First)).WorkId;
        await using var db = Open();
        await db.Works.Where(work => work.Id == broken)
            .ExecuteUpdateAsync(set => set.SetProperty(work => work.DraftJson, "{ not JSON"));

        var failure = await Assert.ThrowsAsync<AggregateException>(() => PassAsync(minutes: 31));

        Assert.Single(failure.InnerExceptions);
        var board = await BoardAsync();
        Assert.Equal([null, 10m, null], board.Rows.Select(row => row.Score));
        Assert.Null(board.Lab.ClosedUtc);
    }
}
