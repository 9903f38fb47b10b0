using System.Text;
using Microsoft.Playwright;

namespace WebDim.Browser.Tests.Sketching;

public sealed class CadTests(Site site) : BrowserTest(site)
{
    /// <summary>
    /// Ø30.4h9 × 41.3 and Ø52.6 × 58.7, with the first length as 41.3±0.1. None is a size that the pointer would round to.
    /// </summary>
    private const string Shaft =
        "0|SECTION|2|ENTITIES|0|LINE|6|CENTER|10|-5|20|0|11|105|21|0|"
        + "0|LWPOLYLINE|70|1|10|0|20|15.2|10|41.3|20|15.2|10|41.3|20|26.3|10|100|20|26.3|"
        + "10|100|20|-26.3|10|41.3|20|-26.3|10|41.3|20|-15.2|10|0|20|-15.2|"
        + "0|DIMENSION|10|-12|20|0|13|0|23|-15.2|14|0|24|15.2|50|90|1|%%c<>h9|"
        + "0|DIMENSION|10|0|20|36|13|0|23|15.2|14|41.3|24|26.3|1|<>%%p0.1|0|ENDSEC|0|EOF|";

    [Fact]
    public async Task A_dropped_model_is_confirmed_gets_its_route_and_leaves_as_DXF()
    {
        var model = new StepModel();
        model.Diameter(model.Turn((0, 0), (0, 15), (40, 15), (40, 24), (150, 24), (150, 0))[1]!, 30, model.Fit("k", 6));
        var page = await OpenAsync("sketch");
        var board = new SketchBoard(page);
        await board.SettleAsync();

        await DropAsync(page, "shaft.step", model.Text());
        await Expect(page.Locator("[data-cad-part]")).ToContainTextAsync("Ø30k6");
        await page.AssertAccessibleAsync();
        await page.Button("Use this part").ClickAsync();
        await board.ClickAsync(page.Button("Make the process"));

        await Expect(page.Locator("[data-route=holds]")).ToBeVisibleAsync();
        await page.Locator(".sketcher .download-menu summary").ClickAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => page.Locator(".sketcher [data-download=dxf]").ClickAsync());
        Assert.Contains("%%c<>k6", await File.ReadAllTextAsync(await download.PathAsync()), StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_traced_step_snaps_to_the_drawing_and_a_click_on_a_dimension_takes_its_size()
    {
        var page = await OpenAsync("sketch");
        var board = new SketchBoard(page);
        var file = new FilePayload { Name = "shaft.dxf", MimeType = "", Buffer = Encoding.UTF8.GetBytes(Shaft.Replace('|', '\n')) };
        await page.Locator("[data-opens-files]").SetInputFilesAsync(file);
        await page.Button("Trace a turned part").ClickAsync();
        await Expect(page.Locator(".sketch-tag")).ToHaveCountAsync(2);

        await board.ClickAsync(41, 15);
        await board.ClickAsync(99.7, 26);
        await board.ExpectItemsAsync("Step D1, Ø30.4", "Step D2, Ø52.6", "Size F1–F2: 41.3");
        await board.ClickAsync(page.Locator(".sketch-tag").First);
        await board.ClickAsync(page.Locator(".sketch-tag").Last);

        await board.ExpectItemsAsync("Step D1, Ø30.4h9", "Size F1–F2: 41.3±0.1");
        await page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task A_closed_format_gets_advice_and_the_document_stays()
    {
        var page = await OpenAsync("examples/gear-shaft", "ru");

        await DropAsync(page, "Вал.cdw", "PK");

        await Expect(page.GetByRole(AriaRole.Alert).Filter(new() { HasText = "КОМПАС" })).ToContainTextAsync("AutoCAD DXF");
        await Expect(page.Button("Принять деталь")).ToHaveCountAsync(0);
    }

    private static async Task DropAsync(IPage page, string name, string text) => await page.Locator(".workbench-bar").EvaluateAsync(
        """
        (target, file) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([file.text], file.name));
          target.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
        }
        """,
        new { name, text });
}
