using WebDim.Documents.Reports.Layout;

namespace WebDim.Documents.Reports.Pdf;

/// <summary>Fills pages with strips, from the top down.</summary>
internal sealed class Pagination
{
    private readonly List<List<Strip>> pages = [[]];
    private double used;

    public IReadOnlyList<List<Strip>> Pages => pages;

    /// <summary>Which way the last page lies.</summary>
    public bool IsLandscape => pages[^1] is [{ Landscape: true }, ..];

    /// <summary>The points of height that are left on the last page.</summary>
    public double Room => Sheet.Height(IsLandscape) - used;

    /// <summary>The share of the last page that is still empty, from 0 to 1.</summary>
    public double EmptyShare => Room / Sheet.Height(IsLandscape);

    /// <summary>Whether these strips would all go onto the last page.</summary>
    public bool Fits(List<Strip> strips) =>
        strips.TrueForAll(strip => !Turns(strip)) && strips.Sum(strip => strip.SpaceAbove + strip.Height) <= Room;

    /// <summary>Whether at least the first of these strips would go onto the last page, with those that it is kept with.</summary>
    public bool Starts(List<Strip> strips) => !Turns(strips[0]) && KeptHeight(strips, 0) <= Room;

    /// <param name="strips">The last of them is not kept with what is added next.</param>
    public void Add(List<Strip> strips)
    {
        foreach (var (index, strip) in strips.Index())
        {
            var isLedTo = index > 0 && strips[index - 1].KeepWithNext;
            var needed = isLedTo ? strip.SpaceAbove + strip.Height : KeptHeight(strips, index);
            if (pages[^1].Count > 0 && (Turns(strip) || needed > Room))
            {
                pages.Add([]);
                used = 0;
            }

            var page = pages[^1];
            foreach (var next in page.Count == 0 ? [.. strip.Repeats, strip] : new[] { strip })
            {
                page.Add(next with { Landscape = strip.Landscape, SpaceAbove = page.Count == 0 ? 0 : next.SpaceAbove });
                used += page[^1].SpaceAbove + next.Height;
            }
        }
    }

    /// <summary>The height of a strip with those that it is kept with; of itself alone if they could not share any page.</summary>
    private static double KeptHeight(List<Strip> strips, int first)
    {
        var own = strips[first].SpaceAbove + strips[first].Height;
        var height = own;
        for (var i = first + 1; i < strips.Count && strips[i - 1].KeepWithNext && strips[i].Landscape == strips[first].Landscape; i++)
            height += strips[i].SpaceAbove + strips[i].Height;
        return height <= Sheet.Height(strips[first].Landscape) ? height : own;
    }

    private bool Turns(Strip strip) => pages[^1].Count > 0 && (strip.StartsPage || strip.Landscape != IsLandscape);
}
