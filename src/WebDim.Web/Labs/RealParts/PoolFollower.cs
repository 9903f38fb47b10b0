using Microsoft.AspNetCore.Components;
using WebDim.Coursework.Labs.RealParts;
using WebDim.Coursework.People;
using WebDim.Web.Shell;

namespace WebDim.Web.Labs.RealParts;

/// <summary>Hands its page each pool of one size, for as long as it is on the page. Key it by the size.</summary>
public sealed class PoolFollower(PoolService pools, CurrentUser me) : ComponentBase, IDisposable
{
    private static readonly TimeSpan RetryPause = TimeSpan.FromSeconds(5);

    private IDisposable? following;
    private bool gone;

    [Parameter, EditorRequired]
    public Guid LabId { get; set; }

    [Parameter, EditorRequired]
    public Guid SizeId { get; set; }

    [Parameter]
    public EventCallback<Pool> OnPool { get; set; }

    public void Dispose()
    {
        gone = true;
        following?.Dispose();
    }

    protected override void OnInitialized() => _ = FollowAsync();

    protected override bool ShouldRender() => false;

    private async Task FollowAsync()
    {
        async Task TryAsync() => following = await pools.FollowAsync(me, LabId, SizeId, Hear);
        while (!gone && await Refusal.OfAsync(TryAsync) is not null)
            await Task.Delay(RetryPause);
        if (gone)
            following?.Dispose();
    }

    // The feed serves the whole class, and must not wait for this page to draw.
    private void Hear(Pool pool) => _ = Task.Run(() => InvokeAsync(() => gone ? Task.CompletedTask : OnPool.InvokeAsync(pool)));
}
