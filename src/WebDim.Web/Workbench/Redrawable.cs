using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace WebDim.Web.Workbench;

/// <summary>Content that its owner can draw again without what lies around it.</summary>
public sealed class Redrawable : ComponentBase
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    public void Redraw() => StateHasChanged();

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, ChildContent);
}
