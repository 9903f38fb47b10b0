using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.WebUtilities;
using MudBlazor;

namespace WebDim.Web.Shell;

/// <summary>How a grid is sorted and paged, as an address says it: <c>?sort=KEY&amp;order=asc&amp;page=2</c>.</summary>
/// <param name="Sort">The key of a column. Without <c>order</c> its highest value comes first.</param>
/// <param name="Page">From 1.</param>
internal sealed record GridAddress(string? Sort, bool Ascending, int Page)
{
    public static GridAddress Read(NavigationManager navigation)
    {
        var query = QueryHelpers.ParseQuery(new Uri(navigation.Uri).Query);
        var page = int.TryParse(query.GetValueOrDefault("page"), out var number) ? Math.Clamp(number, 1, short.MaxValue) : 1;
        return new GridAddress(query.GetValueOrDefault("sort"), query.GetValueOrDefault("order") == "asc", page);
    }

    public SortDirection DirectionOf(object key) =>
        !string.Equals(Sort, key.ToString(), StringComparison.OrdinalIgnoreCase) ? SortDirection.None
        : Ascending ? SortDirection.Ascending
        : SortDirection.Descending;

    /// <summary>Replaces the present address, so that Back leaves the page.</summary>
    public void Write(NavigationManager navigation)
    {
        Dictionary<string, object?> query = new()
        {
            ["sort"] = Sort,
            ["order"] = Ascending ? "asc" : null,
            ["page"] = Page > 1 ? Page : null,
        };
        navigation.NavigateTo(navigation.GetUriWithQueryParameters(query), replace: true);
    }
}
