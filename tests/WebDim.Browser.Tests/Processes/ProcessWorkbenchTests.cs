using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Processes;

public partial class ProcessWorkbenchTests(Site site) : BrowserTest(site)
{
    [Fact]
    public async Task A_new_user_draws_the_pinion_shaft_and_finds_it_again_after_a_restart()
    {
        var server = await StartServerAsync();
        var page = await OpenAsync(server: server);
        await page.RegisterAsync();
        await page.VisitAsync("new/process");
        var board = new SchemeBoard(page);

        await board.PickToolAsync("Face");
        for (var shoulder = 0; shoulder < 4; shoulder++)
            await board.ClickBesideAsync(1, 40);

        // From the right, so that the numbers of the faces still to do stay as they are.
        await board.PickToolAsync("Stock");
        (int Face, int Side, string Least)[] stock =
            [(6, 1, "1.5"), (5, 1, "0.05"), (6, 1, "0.5"), (7, 1, "1"), (4, -1, "0.05"), (4, -1, "0.5"), (4, -1, "1"), (3, -1, "1"), (2, -1, "1"), (1, -1, "1,5")];
        foreach (var (face, side, least) in stock)
        {
            await board.ClickBesideAsync(face, 14 * side);
            await board.TypeAsync(least);
        }

        foreach (var (from, to, size) in new[] { (10, 11, "60-0.03/-0.06"), (6, 11, "100±0.41"), (11, 4, "140+-0.41"), (2, 11, "170±0.15"), (2, 15, "200-0.72") })
        {
            await board.DragAsync(null, from, to);
            await board.TypeAsync(size);
        }

        foreach (var name in new[] { "010", "015", "020", "025" })
        {
            await page.Button("Operation").ClickAsync();
            await Expect(page.Locator(".scheme-canvas")).ToContainTextAsync(name);
        }

        (string Operation, int From, int To, string Tolerance)[] cuts =
        [
            ("Blank", 14, 7, "+1.3/-0.7"), ("Blank", 14, 5, "+1.3/-0.7"), ("Blank", 14, 3, "+1.5/-0.7"), ("Blank", 14, 1, "+1.5/-0.7"), ("Blank", 1, 16, "+1.6/-0.8"),
            ("005", 14, 2, "h13"), ("005", 2, 15, ""), ("010", 2, 13, "h13"), ("010", 2, 12, "±0.13"),
            ("015", 12, 4, ""), ("015", 12, 6, ""), ("015", 12, 8, "h12"), ("015", 12, 9, "h10"), ("020", 2, 11, ""), ("025", 11, 10, ""),
        ];
        foreach (var (operation, from, to, tolerance) in cuts)
        {
            if (to == 10)
                await Expect(page.Locator(".process-guide")).ToContainTextAsync("No arrow points at surface 10 yet.");
            await board.DragAsync(operation, from, to);
            await board.TypeAsync(tolerance);
        }

        await AssertSolvedAsync(page);
        await Expect(page.Locator("[data-save=saved]")).ToBeVisibleAsync();
        await Expect(page).ToHaveURLAsync(StoredDocument());
        var address = page.Url;
        await page.GotoAsync("about:blank");
        await server.RestartAsync();
        await page.VisitAsync(address);
        await AssertSolvedAsync(page);
    }

    [Fact]
    public async Task A_chain_lights_up_in_every_view_and_a_graph_is_edited_with_the_mouse()
    {
        var page = await OpenAsync("examples/pinion-shaft");
        await page.Locator(".scheme-canvas[data-attached]").WaitForAsync();
        await new SchemeBoard(page).Subject("Z11").GetByText("[Z11]").ClickAsync();
        await Expect(page.Locator(".scheme-canvas .lit[data-subject^=S]")).ToHaveTextAsync(["S4 = 170.33±0.13", "S9 = 170±0.15"]);
        await Expect(page.Locator(".working-section.lit > h3").First).ToHaveTextAsync("Chain of [Z11]");

        await page.Button("Graphs").ClickAsync();
        await page.Button("Derived tree").ClickAsync();
        await page.Locator("[data-figure=derived-tree][data-attached]").WaitForAsync();
        await Expect(page.Locator(".graph-edge.lit text")).ToHaveTextAsync(["S4", "S9"]);
        await page.Locator(".graph-edge[data-subject=S10] text").ClickAsync();
        await Expect(page.Locator(".inspector h2")).ToHaveTextAsync("Dimension S10");
        await page.Keyboard.PressAsync("Delete");
        await Expect(page.Locator(".process-guide")).ToContainTextAsync("surface 10");

        await page.GetByLabel("A new edge is").SelectOptionAsync(new SelectOptionValue { Label = "Dimension of “025”" });
        await page.Locator("[data-vertex='11']").DragToAsync(page.Locator("[data-vertex='10']"));
        await AssertSolvedAsync(page);
    }

    [Fact]
    public async Task The_working_is_drawn_as_the_keyboard_reaches_it_and_is_printed_whole()
    {
        var page = await OpenAsync("examples/pinion-shaft");
        var last = page.Locator(".working on-screen").Last;
        await Expect(last.Locator("h3").First).ToBeAttachedAsync();
        await Expect(last.Locator(".step")).ToHaveCountAsync(0);

        await page.EvaluateAsync("dispatchEvent(new Event('beforeprint'))");
        await Expect(last.Locator(".on-screen-printed .step").First).ToBeAttachedAsync();
        await page.EvaluateAsync("dispatchEvent(new Event('afterprint'))");

        await page.Keyboard.PressAsync("End");
        await Expect(last.Locator(".step").Last).ToBeVisibleAsync();

        // On a slow line, word that it had left can reach the server after it is back.
        await last.Locator(".step").Last.EvaluateAsync("step => step.dataset.dropped = ''");
        await last.DispatchEventAsync("leavescreen");
        await Expect(last.Locator("[data-dropped]")).ToHaveCountAsync(0);
        await Expect(last.Locator(".step").Last).ToBeVisibleAsync();
    }

    [Theory]
    [InlineData("Схема", ".scheme-canvas")]
    [InlineData("Графы", ".graph-vertex")]
    [InlineData("Таблицы", ".input-tables")]
    public async Task Each_view_is_accessible_on_a_phone(string view, string shown)
    {
        var page = await OpenAsync("examples/fork", "ru", 390);
        await page.Button(view).ClickAsync();
        await page.Locator(shown).First.WaitForAsync();
        await page.AssertAccessibleAsync();
    }

    private static async Task AssertSolvedAsync(IPage page)
    {
        await Expect(page.Locator(".process-side [data-status=ok]")).ToBeVisibleAsync();
        await Expect(page.Locator("[data-chain]")).ToHaveCountAsync(15);
        await Expect(page.Locator("[data-chain=Z10]")).ToContainTextAsync("[Z10] = S8 + S9 − S4 − S10");
        await Expect(page.Locator("[data-chain=Z15]")).ToContainTextAsync("1.5…7.45");
        await Expect(page.Locator(".working-section > h3").GetByText("Chain of [")).ToHaveCountAsync(15);
    }

    [GeneratedRegex("/documents/[0-9a-f-]+$")]
    private static partial Regex StoredDocument();
}
