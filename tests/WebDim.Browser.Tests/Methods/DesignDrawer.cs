using Microsoft.Playwright;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Texts;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;

namespace WebDim.Browser.Tests.Methods;

/// <summary>Draws a design on the canvases of an open answer sheet, and returns it under the names that the page gives.</summary>
internal sealed class DesignDrawer(IPage page, Language language)
{
    private ILocator Canvas => page.Locator(".design-sheet .scheme-canvas");

    /// <summary>With the mouse: the lines, their stock, and then each size.</summary>
    /// <param name="own">The scheme as the page starts it.</param>
    public async Task<ProcessProblem> DrawAsync(ProcessProblem own, ProcessProblem right)
    {
        var scheme = ProcessScheme.Of(right);
        var faces = Face.AllOf(right, scheme);
        var isRadial = right.Axis == ProcessAxis.Radial;
        var planes = faces.Where(face => isRadial || !face.IsAxis).ToList();
        foreach (var (row, face) in faces.Index().Where(face => !planes.Take(2).Contains(face.Item)))
        {
            var layout = LayoutOf(own);
            await ChooseAsync(face.IsAxis ? "axis" : "face");
            await ClickAsync(layout.Lines[row - 1] + 24, layout.Part.Middle);
            own = await DrawnAsync(own.AddFace(row, face.IsAxis));
        }

        await ChooseAsync("stock");
        foreach (var (row, face) in faces.Index())
        {
            foreach (var state in face.States.SkipLast(1).Reverse())
            {
                var layout = LayoutOf(own);
                await ClickAsync(
                    layout.X(layout.Faces[row].Earliest) - (face.Inward * SchemeLayout.StockWidth / 2), layout.Part.Middle);
                var least = right.Allowances.Find(stock => stock.From == state.Name)?.Min;
                var (added, address) = own.AddStock(layout.Faces[row], -face.Inward);
                own = await DrawnAsync(
                    added.LinkAt(address) is Allowance stock ? added.WithLink(address, stock with { Min = least }) : added);
                if (least is not null)
                    await TypeAsync(least.Text);
            }
        }

        await ChooseAsync("size");
        foreach (var link in scheme.Links.Where(link => link.Kind is LinkKind.Design or LinkKind.Dimension))
        {
            var layout = LayoutOf(own);
            var level = (link.Kind == LinkKind.Design ? layout.Design : layout.Operations[link.Operation]).Middle;
            var (from, to) = link.Kind == LinkKind.Design ? (link.Left.Index, link.Right.Index) : (link.From.Index, link.To.Index);
            await MoveAsync(layout.Lines[from], level);
            await page.Mouse.DownAsync();
            await MoveAsync(layout.Lines[to], level);
            await page.Mouse.UpAsync();
            var (added, address) =
                own.AddLink(link.Kind, own.Surfaces[from], own.Surfaces[to], link.Operation, language["scheme.blank-letter"]);
            own = added.WithLink(
                address, link.Source with { Name = added.LinkAt(address)!.Name, From = own.Surfaces[from], To = own.Surfaces[to] });
            await TypeAsync(link.Source is DesignSize size ? size.Size : ((Dimension)link.Source).Tolerance ?? "");
        }

        return own;
    }

    /// <summary>From the keyboard: each operation's tree, and then the stock and the runouts.</summary>
    public async Task<EccentricityProblem> DrawAsync(EccentricityProblem own, EccentricityProblem right)
    {
        foreach (var operation in right.Links.GroupBy(link => link.Operation))
        {
            await ShowAsync(operation.Key ?? language["eccentricity.blank"]);
            foreach (var link in operation)
            {
                own = own.AddLink(link.From, link.To, link.Operation);
                await JoinAsync(link, $"e{link.To}");
                if (link.Operation is null)
                    await page.Locator($"[data-blank='e{link.To}']").FillAsync(link.Value!.Text);
            }
        }

        foreach (var setting in right.Operations)
        {
            foreach (var field in await page.Locator($"[data-setup='{setting.Name}']").AllAsync())
                await field.FillAsync(setting.Setup!.Text);
            foreach (var field in await page.Locator($"[data-refinement='{setting.Name}']").AllAsync())
                await field.FillAsync(setting.Refinement!.Text);
        }

        await ShowAsync(language["eccentricity.editor.combined"]);
        foreach (var stock in right.Allowances)
        {
            own = own.AddAllowance(stock.From, stock.To);
            await JoinAsync(stock, own.Allowances[^1].Name);
        }

        await page.Locator(".design-sheet .graph-canvas select").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        foreach (var runout in right.Runouts)
        {
            own = own.AddRunout(runout.From, runout.To);
            await JoinAsync(runout, own.Runouts[^1].Name);
        }

        return own with { Links = own.Links.ConvertAll(link => link with { Value = right.Links.Find(other => other.To == link.To)!.Value }) };
    }

    private static SchemeLayout LayoutOf(ProcessProblem scheme) => new(scheme, ProcessScheme.Of(scheme), editing: true);

    private async Task ShowAsync(string view)
    {
        await page.Button(view).ClickAsync();
        await Assertions.Expect(page.Button(view)).ToHaveAttributeAsync("aria-pressed", "true");
    }

    private async Task JoinAsync(AxisLink link, string name)
    {
        var graph = page.Locator(".design-sheet .graph-canvas[data-attached]");
        await graph.Locator($"[data-vertex='{link.From}']").PressAsync("Enter");
        await graph.Locator($"[data-vertex='{link.To}']").PressAsync("Enter");
        await Assertions.Expect(graph.Locator($"[data-subject='{name}']").First).ToBeAttachedAsync();
    }

    private async Task ChooseAsync(string tool)
    {
        await Canvas.GetByRole(AriaRole.Button, new() { Name = language[$"scheme.tool.{tool}"], Exact = true }).ClickAsync();
        await Assertions.Expect(Canvas).ToHaveAttributeAsync("data-tool", tool);
    }

    private async Task<ProcessProblem> DrawnAsync(ProcessProblem scheme)
    {
        await page.WaitForFunctionAsync(
            "count => JSON.parse(document.querySelector('.design-sheet .scheme-canvas').dataset.geometry).lines.length === count",
            scheme.Surfaces.Count);
        return scheme;
    }

    private async Task TypeAsync(string text)
    {
        var field = Canvas.Locator(".scheme-popover input").First;
        await field.FillAsync(text);
        await field.PressAsync("Enter");
        await Assertions.Expect(Canvas.Locator(".scheme-popover")).ToHaveCountAsync(0);
    }

    private async Task ClickAsync(double x, double y)
    {
        await MoveAsync(x, y);
        await page.Mouse.DownAsync();
        await page.Mouse.UpAsync();
    }

    /// <summary>To a point of the drawing, which is first brought to the middle of the window if it is out of sight.</summary>
    private async Task MoveAsync(double x, double y)
    {
        var at = await Canvas.Locator(".figure-port > svg").EvaluateAsync<float[]>(
            """
            (svg, [x, y]) => {
              const place = () => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM());
              const port = svg.parentElement.getBoundingClientRect();
              if (place().x < port.left + 10 || place().x > port.right - 10) svg.parentElement.scrollBy(place().x - innerWidth / 2, 0);
              if (place().y < 150 || place().y > innerHeight - 200) scrollBy({ top: place().y - innerHeight / 2, behavior: "instant" });
              return [place().x, place().y];
            }
            """,
            new[] { x, y });
        await page.Mouse.MoveAsync(at[0], at[1], new() { Steps = 2 });
    }
}
