using Microsoft.Extensions.Configuration;
using WebDim.Coursework;
using WebDim.Coursework.People;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Tests.Hosting.Budget;

/// <summary>A budget of 400 MB on two cores, a quarter of it for visitors. The shares are the manual's.</summary>
public sealed class ServerBudgetTests : IDisposable
{
    private const long Megabyte = 1 << 20;

    private readonly ServerBudget server;
    private bool isHeapFull;

    public ServerBudgetTests() =>
        server = new(new BudgetLimits(400 * Megabyte, Cores: 2, VisitorPercent: 25)) { IsHeapFull = () => isHeapFull };

    public void Dispose() => server.Dispose();

    [Fact]
    public void Visitors_share_their_part_and_get_it_back_when_a_page_ends()
    {
        using var first = Visitor();
        using var second = Visitor();

        Assert.Equal("budget.too-large-for-visitors", Hold(first, 101));
        Assert.Null(Hold(first, 60));
        Assert.Equal("budget.busy-for-visitors", Hold(second, 41));
        Assert.Null(Hold(Account(), 150));
        first.Dispose();
        Assert.Null(Hold(second, 100));
    }

    [Fact]
    public void A_page_that_has_ended_holds_nothing_more()
    {
        var page = Visitor();
        var late = page.NewHold();
        late.Resize(50 * Megabyte);
        page.Dispose();
        late.Count(80 * Megabyte);
        late.Dispose();

        Assert.Null(Hold(Visitor(), 100));
        Assert.NotNull(Hold(Visitor(), 1));
    }

    [Fact]
    public void One_account_holds_at_most_half_in_all_its_tabs()
    {
        var user = NewUser();

        Assert.Equal("budget.too-large", Hold(Page(user), 201));
        Assert.Null(Hold(Page(user), 150));
        Assert.Equal("budget.account-full", Hold(Page(user), 51));
        Assert.Null(Hold(Account(), 150));
    }

    [Fact]
    public async Task A_thousand_students_get_in_past_the_budget_and_visitors_then_do_not()
    {
        Assert.All(Enumerable.Range(0, 1000), _ => Assert.Null(Hold(Account(), 3)));

        Assert.Equal("budget.busy-for-visitors", Visitor().TryOpenPage()?.Key);
        await Assert.ThrowsAsync<BusyException>(() => Visitor().TakeTurnAsync());
        Assert.Equal("budget.busy", Hold(Account(), 33));
        Assert.Equal(1, await Account().RunAsync(() => 1));
    }

    [Fact]
    public void A_heap_that_is_full_despite_the_estimates_leaves_room_only_for_the_pages_of_accounts()
    {
        isHeapFull = true;

        Assert.NotNull(Visitor().TryOpenPage());
        Assert.Null(Account().TryOpenPage());
        Assert.Equal("budget.busy", Hold(Account(), 5));
    }

    [Fact]
    public async Task Visitors_never_have_every_turn_and_an_account_passes_those_who_wait()
    {
        var running = await Visitor().TakeTurnAsync();
        var visitor = Visitor().TakeTurnAsync();
        var first = Account().TakeTurnAsync();
        var second = Account().TakeTurnAsync();
        Assert.Equal((false, true, false), (visitor.IsCompleted, first.IsCompleted, second.IsCompleted));

        running.Dispose();
        using var passed = await second;
        Assert.False(visitor.IsCompleted);

        (await first).Dispose();
        using var last = await visitor;
    }

    [Fact]
    public async Task An_account_runs_one_job_at_a_time_and_may_queue_sixteen()
    {
        using var page = Account();
        using var leaving = new CancellationTokenSource();
        using var running = await page.TakeTurnAsync();
        var queued = Enumerable.Range(0, 16).Select(_ => page.TakeTurnAsync(cancellation: leaving.Token)).ToList();

        Assert.DoesNotContain(queued, turn => turn.IsCompleted);
        await Assert.ThrowsAsync<BusyException>(() => page.TakeTurnAsync());
        Assert.Equal(1, await Account().RunAsync(() => 1));

        await leaving.CancelAsync();
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => Task.WhenAll(queued));
        running.Dispose();
        Assert.Equal(2, await page.RunAsync(() => 2));
    }

    [Fact]
    public async Task A_job_waits_for_the_memory_of_another_and_a_failed_one_gives_its_turn_back()
    {
        var large = await Account().TakeTurnAsync(200 * Megabyte);
        var failing = Visitor().RunAsync(int () => throw new InvalidOperationException(), 150 * Megabyte);
        Assert.False(failing.IsCompleted);

        large.Dispose();

        await Assert.ThrowsAsync<InvalidOperationException>(() => failing);
        Assert.Equal(1, await Visitor().RunAsync(() => 1, 150 * Megabyte));
    }

    [Fact]
    public async Task A_job_that_has_waited_too_long_is_told_that_the_server_is_busy()
    {
        using var hasty = new ServerBudget(server.Limits with { Patience = TimeSpan.Zero });
        using var page = new PageBudget(hasty, CurrentUser.Anonymous);
        using var running = await page.TakeTurnAsync();

        Assert.Equal(
            "budget.busy-for-visitors", (await Assert.ThrowsAsync<BusyException>(() => page.TakeTurnAsync())).Reason.Key);
    }

    [Fact]
    public async Task Events_of_visitors_wait_in_order_while_those_of_a_student_do_not()
    {
        var visitor = new PageLane { Claimant = Visitor().Claimant };
        var student = new PageLane { Claimant = Account().Claimant };
        var answer = new TaskCompletionSource();
        List<int> handled = [];
        await visitor.Claimant.Lane.WaitAsync();

        // The first waits for the last, as a handler does for a script's answer.
        var events = Enumerable.Range(1, 20).Select(number => visitor.RunAsync(() =>
        {
            handled.Add(number);
            if (number == 20)
                answer.SetResult();
            return number == 1 ? answer.Task : Task.CompletedTask;
        })).ToList();
        Assert.True(student.RunAsync(() => Task.CompletedTask).IsCompletedSuccessfully);
        Assert.Empty(handled);

        visitor.Claimant.Lane.Release();
        await Task.WhenAll(events);
        Assert.Equal(Enumerable.Range(1, 20), handled);
    }

    [Theory]
    [InlineData("WebDim:BudgetMegabytes", "2 GB")]
    [InlineData("WebDim:BudgetCores", "0")]
    [InlineData("WebDim:VisitorPercent", "100")]
    public void A_wrong_setting_is_named(string name, string value)
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection([new(name, value)]).Build();

        var reason = Assert.Throws<RefusedException>(() => BudgetLimits.Of(settings)).Reason;

        Assert.Equal([name.Replace(":", "__", StringComparison.Ordinal), value], reason.Arguments.Take(2));
    }

    private static CurrentUser NewUser() => new(Guid.NewGuid(), "Student 01", Role.Student, "");

    private static string? Hold(PageBudget page, long megabytes) => page.NewHold().TryResize(megabytes * Megabyte)?.Key;

    private PageBudget Page(CurrentUser user) => new(server, user);

    private PageBudget Visitor() => Page(CurrentUser.Anonymous);

    private PageBudget Account() => Page(NewUser());
}
