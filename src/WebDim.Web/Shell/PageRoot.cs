using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Shell;

/// <summary>
/// Carries the page's language into its circuit, before any component asks for a text, and puts the circuit on the budget.
/// </summary>
public sealed class PageRoot : ComponentBase
{
    private Message? busy;

    [Parameter]
    public string LanguageCode { get; set; } = "";

    [Inject]
    private LanguageChoice Choice { get; set; } = null!;

    [Inject]
    private PageBudget Budget { get; set; } = null!;

    [Inject]
    private PageLane Lane { get; set; } = null!;

    protected override void OnInitialized()
    {
        Choice.Language = Language.Of(LanguageCode);
        if (!RendererInfo.IsInteractive)
            return;
        Lane.Claimant = Budget.Claimant;
        busy = Budget.TryOpenPage();
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        if (busy is null)
        {
            builder.OpenComponent<Routes>(0);
        }
        else
        {
            builder.OpenComponent<BusyNotice>(1);
            builder.AddComponentParameter(2, nameof(BusyNotice.Reason), busy);
        }

        builder.CloseComponent();
    }
}
