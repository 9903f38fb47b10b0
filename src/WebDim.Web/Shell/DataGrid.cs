using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using MudBlazor;
using WebDim.Documents.Texts;

namespace WebDim.Web.Shell;

/// <summary>
/// MudBlazor's data grid with the site's settings: dense, sorted by one column at a time, paged, and as cards on a phone.
/// </summary>
[CascadingTypeParameter(nameof(T))]
public sealed class DataGrid<T> : MudDataGrid<T>
{
    private const int PageSize = 100;

    public DataGrid()
    {
        Dense = true;
        Hover = true;
        Outlined = true;
        Elevation = 0;
        SortMode = SortMode.Single;
        ShowColumnOptions = false;
        SelectOnRowClick = false;
        PagerContent = RenderPager;
    }

    [Inject]
    private Language Language { get; set; } = null!;

    protected override void OnInitialized()
    {
        Culture ??= Language.Culture;
        base.OnInitialized();
    }

    private void RenderPager(RenderTreeBuilder builder)
    {
        var fitsOnePage = ServerData is null && (Items?.Count() ?? 0) <= PageSize;
        builder.OpenComponent<MudDataGridPager<T>>(0);
        builder.AddComponentParameter(1, nameof(MudDataGridPager<>.PageSizeOptions), new[] { PageSize });
        builder.AddComponentParameter(2, nameof(MudDataGridPager<>.PageSizeSelector), false);
        builder.AddComponentParameter(3, nameof(Class), fitsOnePage ? "d-none" : null);
        builder.CloseComponent();
    }
}
