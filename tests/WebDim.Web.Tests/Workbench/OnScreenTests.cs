using System.Net;
using Bunit;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;
using WebDim.Web.Workbench;
using WebDim.Web.Workbench.Views;

namespace WebDim.Web.Tests.Workbench;

public sealed class OnScreenTests(TestApp app) : PageContext, IClassFixture<TestApp>
{
    private static readonly Solution Shaft =
        new EditSession(Example.Named("pinion-shaft")!.Open(Documents.Texts.Language.English)).Solution;

    [Fact]
    public void Steps_are_drawn_as_they_come_on_screen_and_dropped_as_they_leave_it()
    {
        var working = Working();
        var portions = working.FindAll("on-screen").Count;
        Assert.Empty(StepsOf(working));
        Assert.Equal(Shaft.Sections.Count, working.FindAll("h3").Count);

        List<string?> seen = [];
        for (var portion = 0; portion < portions; portion++)
        {
            working.FindAll("on-screen")[portion].TriggerEvent("onenterscreen", EventArgs.Empty);
            Assert.InRange(StepsOf(working).Count, 1, 30);
            seen.AddRange(StepsOf(working));
            working.FindAll("on-screen")[portion].TriggerEvent("onleavescreen", EventArgs.Empty);
        }

        Assert.Equal(Shaft.Steps.Select(step => step.Id), seen);
        Assert.Empty(StepsOf(working));
    }

    [Fact]
    public void A_portion_that_was_off_the_screen_during_an_edit_shows_the_new_figures_when_it_comes_on()
    {
        static Solution Solved(decimal least)
        {
            var shaft = (ProcessProblem)Example.Named("pinion-shaft")!.Open(Documents.Texts.Language.English);
            var allowances = shaft.Allowances.ConvertAll(stock => stock with { Min = least });
            return new EditSession(shaft with { Allowances = allowances }).Solution;
        }

        var working = Render<WorkingView>(view => view.Add(part => part.Solution, Solved(0.311m)));
        working.Render(view => view.Add(part => part.Solution, Solved(0.377m)));
        for (var portion = 0; portion < working.FindAll("on-screen").Count; portion++)
            working.FindAll("on-screen")[portion].TriggerEvent("onenterscreen", EventArgs.Empty);

        Assert.Contains("0.377", working.Markup, StringComparison.Ordinal);
        Assert.DoesNotContain("0.311", working.Markup, StringComparison.Ordinal);
    }

    [Fact]
    public void One_button_keeps_every_step_on_the_page()
    {
        var working = Working();

        working.Find("[data-draw-all]").Click();

        Assert.Equal(Shaft.Steps.Select(step => step.Id), StepsOf(working));
    }

    [Fact]
    public async Task What_is_not_drawn_is_served_for_printing_while_its_page_is_open()
    {
        Services.AddSingleton(app.Get<OffScreenParts>());
        using var client = app.NewClient();
        var addresses = Working().FindAll("on-screen").Select(part => part.GetAttribute("data-address")).ToList();

        var printed = string.Concat(await Task.WhenAll(addresses.Select(address => client.GetStringAsync(address))));
        await DisposeComponentsAsync();

        Assert.All(
            Shaft.Steps,
            step => Assert.Contains($"data-step=\"{step.Id}\"", WebUtility.HtmlDecode(printed), StringComparison.Ordinal));
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(addresses[0])).StatusCode);
    }

    [Fact]
    public void A_long_table_has_only_its_first_rows_until_it_is_on_screen()
    {
        var title = new Message("working.solution");
        var table = new Table("long", title, [title], [.. Enumerable.Range(1, 100).Select(number => new TableRow([number]))]);
        var view = Render<TableView>(parameters => parameters.Add(each => each.Table, table));
        Assert.Equal(3, view.FindAll("tbody tr").Count);

        view.Find("on-screen").TriggerEvent("onenterscreen", EventArgs.Empty);

        Assert.Equal(100, view.FindAll("tbody tr").Count);
    }

    [Fact]
    public void The_editor_is_drawn_again_for_an_edit_and_for_nothing_else()
    {
        var session = new EditSession(Example.Named("pinion-shaft")!.Open(T));
        var editor = Render<DocumentEditor>(parameters => parameters.Add(view => view.Session, session));
        var verdict = editor.FindComponent<Verdict>();
        var renders = verdict.RenderCount;

        editor.Render();
        Assert.Equal(renders, verdict.RenderCount);

        editor.Find("[data-path=round]").Input("nonsense");
        Assert.Equal("invalid", verdict.Find(".verdict").GetAttribute("data-status"));
    }

    private static List<string?> StepsOf(IRenderedComponent<WorkingView> working) =>
        [.. working.FindAll(".step").Select(step => step.GetAttribute("data-step"))];

    private IRenderedComponent<WorkingView> Working() =>
        Render<WorkingView>(parameters => parameters.Add(view => view.Solution, Shaft));
}
