using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Tests.Library;

public sealed class DocumentQuotaTests : TestDatabase
{
    private static string Latin(int letters) => new('a', letters);

    [Fact]
    public async Task The_quota_counts_bytes_of_UTF8_and_each_user_apart()
    {
        var store = StoreOf(1000);
        var (owner, other) = (await AddUserAsync("owner"), await AddUserAsync("other"));

        // A Russian letter is two bytes.
        var russian = await store.CreateAsync(owner, "chain", "", new string('я', 300));
        await store.CreateAsync(owner, "chain", "", Latin(400));
        await store.CreateAsync(other, "chain", "", Latin(1000));

        Assert.Equal(new DocumentUsage(1000, 1000), await store.UsageAsync(owner));
        Assert.Equal([400, 600], (await store.ListAsync(owner)).Select(document => document.Bytes).Order());
        await AssertOverAsync(() => store.CreateAsync(owner, "chain", "", Latin(1)));
        await AssertOverAsync(() => store.DuplicateAsync(owner, russian.Id, "Copy"));
        await AssertOverAsync(() => store.SaveAsync(owner, russian.Id, 1, "", Latin(601)));
        Assert.Equal(russian.Json, (await store.LoadAsync(owner, russian.Id))!.Json);
        Assert.True((await store.SaveAsync(owner, russian.Id, 1, "", Latin(600))).Saved);
    }

    [Fact]
    public async Task Someone_who_is_over_it_can_still_open_shrink_and_delete()
    {
        var owner = await AddUserAsync("owner");
        var first = await StoreOf(5000).CreateAsync(owner, "chain", "", Latin(2000));
        var second = await StoreOf(5000).CreateAsync(owner, "chain", "", Latin(2000));
        var lowered = StoreOf(1000);

        Assert.Equal((100, true), ((await lowered.UsageAsync(owner)).Percent, (await lowered.UsageAsync(owner)).IsNearlyFull));
        Assert.NotNull(await lowered.LoadAsync(owner, first.Id));
        Assert.True((await lowered.SaveAsync(owner, first.Id, 1, "", Latin(500))).Saved);
        await AssertOverAsync(() => lowered.SaveAsync(owner, first.Id, 2, "", Latin(501)));
        await lowered.DeleteAsync(owner, second.Id);
        Assert.True((await lowered.SaveAsync(owner, first.Id, 2, "", Latin(1000))).Saved);
    }

    [Fact]
    public async Task A_stale_tab_hears_of_the_conflict_and_not_of_the_quota()
    {
        var store = StoreOf(1000);
        var owner = await AddUserAsync("owner");
        var document = await store.CreateAsync(owner, "chain", "", Latin(10));
        await store.SaveAsync(owner, document.Id, 1, "", Latin(20));

        Assert.Equal(new SaveResult(false, 2), await store.SaveAsync(owner, document.Id, 1, "", Latin(2000)));
    }

    [Fact]
    public async Task Sealed_documents_take_none_of_it()
    {
        var store = StoreOf(1000);
        var owner = await AddUserAsync("owner");
        await store.CreateAsync(owner, "chain", "", Latin(900));
        var now = Clock.GetUtcNow().UtcDateTime;
        await using (var db = Open())
            await db.Users.ExecuteUpdateAsync(set => set.SetProperty(user => user.SealedUtc, now));
        Clock.Advance(TimeSpan.FromSeconds(1));

        await store.CreateAsync(owner, "chain", "", Latin(800));

        Assert.Equal(800, (await store.UsageAsync(owner)).Bytes);
    }

    [Fact]
    public async Task Of_saves_that_come_at_once_each_gets_its_own_answer_and_a_refused_one_stops_no_other()
    {
        var store = StoreOf(1000);
        List<(CurrentUser User, Guid Id)> own = [];
        foreach (var name in (string[])["first", "stale", "greedy", "blocked", "stranger", "last"])
        {
            var user = await AddUserAsync(name);
            own.Add((user, (await store.CreateAsync(user, "chain", "", "old")).Id));
        }

        await using (var db = Open())
        {
            await db.Users.Where(user => user.UserName == "blocked")
                .ExecuteUpdateAsync(set => set.SetProperty(user => user.Blocked, true));
        }

        async Task<string> SaveAsync(int user, int document, int version, string json)
        {
            try
            {
                return (await store.SaveAsync(own[user].User, own[document].Id, version, "", json)).Saved ? "saved" : "conflict";
            }
            catch (RefusedException refused)
            {
                return refused.Reason.Key;
            }
        }

        var answers = await Task.WhenAll(
            SaveAsync(0, 0, 1, "first"), SaveAsync(1, 1, 7, "new"), SaveAsync(2, 2, 1, Latin(1001)), SaveAsync(3, 3, 1, "new"),
            SaveAsync(4, 5, 1, "new"), SaveAsync(5, 5, 1, "last"));

        Assert.Equal(["saved", "conflict", "library.over-quota", "shell.signed-out", "library.gone", "saved"], answers);
        await using var after = Open();
        var stored = await after.Documents.ToDictionaryAsync(document => document.Id, document => document.Json);
        Assert.Equal(["first", "old", "old", "old", "old", "last"], own.Select(document => stored[document.Id]));
    }

    private static async Task AssertOverAsync(Func<Task> action) =>
        Assert.Equal("library.over-quota", (await Assert.ThrowsAsync<RefusedException>(action)).Reason.Key);

    private DocumentStore StoreOf(long bytes) =>
        new(Get<IDbContextFactory<WebDimDb>>(), Clock, Get<Database>(), new DocumentQuota(bytes));
}
