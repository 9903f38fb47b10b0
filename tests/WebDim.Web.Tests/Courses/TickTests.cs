using Bunit;
using WebDim.Web.Shell;

namespace WebDim.Web.Tests.Courses;

public sealed class TickTests : PageContext
{
    [Fact]
    public async Task A_tick_that_the_page_does_not_take_goes_back()
    {
        List<bool> asked = [];
        var tick = Render<Tick>(given => given.Add(box => box.Label, "Defended").Add(box => box.ValueChanged, asked.Add));

        await tick.Find("input").ChangeAsync(true);
        await tick.WaitForAssertionAsync(() => Assert.False(tick.Find("input").HasAttribute("checked")));
        await tick.Find("input").ChangeAsync(true);

        Assert.Equal([true, true], asked);
    }
}
