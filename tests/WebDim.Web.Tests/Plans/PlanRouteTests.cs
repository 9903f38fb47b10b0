using Bunit;
using WebDim.Documents.Kinds;
using WebDim.Domain.Plans;
using WebDim.Domain.Solutions;
using WebDim.Web.Workbench;

namespace WebDim.Web.Tests.Plans;

public class PlanRouteTests : PageContext
{
    private const string Propose = ".route-proposal [data-action=propose-route]";

    private EditSession session = null!;

    private PlanProblem Plan => (PlanProblem)session.Problem;

    private PlanProblem Drawing => (PlanProblem)Example.Named("forged-shaft")!.Open(T) with { Operations = [] };

    [Fact]
    public async Task One_button_leaves_a_route_with_its_reasons_and_one_undo_takes_it_back()
    {
        var editor = Open(Drawing);
        await editor.Find(Propose).ClickAsync();

        Assert.Equal((Status.Ok, false), (session.Solution.Status, Plan.ProposeRoute));
        Assert.Equal(Plan.Operations.Count + 1, editor.FindAll("[data-operation]").Count);
        Assert.Contains("between centres", editor.Find(".route-reasons").TextContent, StringComparison.Ordinal);
        session.Undo();
        Assert.Empty(Plan.Operations);
    }

    [Fact]
    public async Task A_changed_route_no_longer_claims_the_proposal_s_reasons()
    {
        var editor = Open(Drawing);
        await editor.Find(Propose).ClickAsync();
        editor.Find("[data-path='operations[0].cuts[0].stock']").Input("3");

        Assert.Equal("3", Plan.Operations[0].Cuts[0].Stock!.Text);
        Assert.Empty(editor.FindAll(".route-reasons, [data-route]"));
    }

    [Fact]
    public async Task The_arrows_and_the_list_step_through_the_sketches_and_open_each_operation()
    {
        var editor = Open(Drawing);
        await editor.Find(Propose).ClickAsync();
        (string?, string?) Shown() => (
            editor.Find(".route-sketch figure").GetAttribute("data-figure"),
            editor.FindAll(".plan-operation").SingleOrDefault()?.GetAttribute("aria-label"));

        editor.Find("[aria-label='Next operation']").Click();
        Assert.Equal(("operation-2", "Operation 010"), Shown());
        editor.Find("[data-operation=blank]").Click();
        Assert.Equal(("blank", null), Shown());
    }

    [Fact]
    public async Task An_obstacle_is_named_and_its_operation_is_flagged()
    {
        var editor =
            Open(Drawing with { Diameters = Drawing.Diameters.SetItem(1, Drawing.Diameters[1] with { Size = "50+0.001" }) });
        await editor.Find(Propose).ClickAsync();

        Assert.Contains("The obstacle is D2", editor.Find("[data-route=fails]").TextContent, StringComparison.Ordinal);
        Assert.Equal(Plan.Operations[^1].Name, editor.Find(".route-fault")
            .Closest("[data-operation]")!.GetAttribute("data-operation"));
    }

    [Fact]
    public async Task A_faulty_drawing_keeps_its_own_route()
    {
        var shaft = (PlanProblem)Example.Named("forged-shaft")!.Open(T);
        var editor = Open(shaft with { Diameters = shaft.Diameters.SetItem(0, shaft.Diameters[0] with { Size = "thirty" }) });
        await editor.Find(Propose).ClickAsync();

        Assert.Same(shaft.Operations, Plan.Operations);
        Assert.Contains("thirty", editor.Find(".route-proposal .note").TextContent, StringComparison.Ordinal);
    }

    [Fact]
    public void A_document_that_asks_for_a_route_can_take_it_over()
    {
        var editor = Open(Drawing with { ProposeRoute = true });
        var proposed = editor.FindAll("[data-operation]").Count - 1;
        editor.Find(".route-proposal button").Click();

        Assert.Equal((false, proposed), (Plan.ProposeRoute, Plan.Operations.Count));
    }

    private IRenderedComponent<DocumentEditor> Open(PlanProblem plan)
    {
        session = new EditSession(plan);
        return Render<DocumentEditor>(parameters => parameters.Add(view => view.Session, session));
    }
}
