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

    private GridAddress? address;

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

    /// <summary>
    /// Keeps the page in the address, and the sorting too if the sorted column has a <c>Tag</c>. Such a column takes its
    /// <c>InitialDirection</c> from <see cref="GridAddress"/>.
    /// </summary>
    [Parameter]
    public bool InAddress { get; set; }

    [Inject]
    private Language Language { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    private SortDefinition<T>? Sorting => SortDefinitions.Values.FirstOrDefault();

    private Column<T>? SortedColumn =>
        Sorting is { } sort ? RenderedColumns.Find(column => column.PropertyName == sort.SortBy) : null;

    protected override void OnInitialized()
    {
        Culture ??= Language.Culture;
        if (InAddress)
        {
            address = GridAddress.Read(Navigation);
            RowsPerPage = PageSize;
            CurrentPage = address.Page - 1;
        }

        base.OnInitialized();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (InAddress)
            WriteAddress();
        await base.OnAfterRenderAsync(firstRender);

        // A column's initial direction comes after the rows are drawn, and without the column's comparer.
        if (firstRender && Sorting is { } sort)
        {
            var direction = sort.Descending ? SortDirection.Descending : SortDirection.Ascending;
            await SetSortAsync(sort.SortBy, direction, sort.SortFunc, SortedColumn?.Comparer);
        }
    }

    private void WriteAddress()
    {
        var key = SortedColumn?.Tag?.ToString();
        var shown = new GridAddress(key, Ascending: key is not null && !Sorting!.Descending, CurrentPage + 1);
        if (shown == address)
            return;
        address = shown;
        shown.Write(Navigation);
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
