using WebDim.Documents.Reports.Layout;
using WebDim.Documents.Reports.Pdf;

namespace WebDim.Documents.Reports;

/// <summary>
/// Orders a report's blocks so that its pages are full. A figure or a table that cannot start where it stands waits for the next page,
/// and the text after it moves up. The text names each by its number, and both keep the order of their numbers.
/// </summary>
/// <remarks>Pages are measured as the PDF sets them. A word processor sets the same blocks within a few lines of that.</remarks>
internal sealed class Arrangement
{
    /// <summary>A page with no more than this share of it empty looks full.</summary>
    private const double SmallGap = 0.2;

    /// <summary>So much may stay empty rather than split a table or a paragraph in front of a waiting figure.</summary>
    private const double BearableGap = 0.35;

    private readonly Pagination pagination = new();
    private readonly List<Block> placed = [];
    private readonly List<Block> waiting = [];

    private Arrangement()
    {
    }

    /// <summary>The blocks in their order of printing, with the page numbers of the table of contents filled in.</summary>
    public static IReadOnlyList<Block> Of(IReadOnlyList<Block> blocks)
    {
        var arrangement = new Arrangement();
        foreach (var run in Runs(blocks))
            arrangement.Take(run);
        arrangement.PlaceAllWaiting();
        return [.. arrangement.placed.Select(block => block is Contents contents ? arrangement.Numbered(contents) : block)];
    }

    /// <summary>A heading stays with what follows it, and a lead-in with its formula. A figure or a table is a run by itself.</summary>
    private static IEnumerable<List<Block>> Runs(IReadOnlyList<Block> blocks)
    {
        List<Block> run = [];
        foreach (var (index, block) in blocks.Index())
        {
            run.Add(block);
            var next = index + 1 < blocks.Count ? blocks[index + 1] : null;
            var leadsOn = block is Heading or Prose { LeadsOn: true } && next is not null && next is not Heading { StartsPage: true };
            var mustLeadOn = block is Heading && next is { Landscape: false };
            if (leadsOn && (mustLeadOn || next is not (Illustration or Tabulation)))
                continue;
            yield return run;
            run = [];
        }
    }

    private void Take(List<Block> run)
    {
        if (run is [Illustration or Tabulation])
        {
            waiting.Add(run[0]);
            PlaceWaiting(next: null);
            return;
        }

        // What a heading holds on to cannot wait, so nothing with a lower number may.
        if (run[0] is Heading { StartsPage: true } or Heading { Closes: true } || run[^1] is Illustration or Tabulation)
            PlaceAllWaiting();
        else
            PlaceWaiting(run);
        Place(run);
    }

    /// <param name="next">The text that would otherwise come next.</param>
    private void PlaceWaiting(List<Block>? next)
    {
        while (waiting.Count > 0)
        {
            if (PlaceOneHere())
                continue;
            var nextIsCut = next is not null && !pagination.Fits(StripsOf(next));
            if (!pagination.IsLandscape && pagination.EmptyShare > (nextIsCut ? BearableGap : SmallGap))
                return;
            PlaceFirstWaiting();
        }
    }

    private void PlaceAllWaiting()
    {
        while (waiting.Count > 0)
        {
            if (!PlaceOneHere())
                PlaceFirstWaiting();
        }
    }

    private void PlaceFirstWaiting()
    {
        Place([waiting[0]]);
        waiting.RemoveAt(0);
    }

    /// <summary>Places the first waiting figure or the first waiting table, if either can start on this page.</summary>
    private bool PlaceOneHere()
    {
        foreach (var block in waiting.DistinctBy(block => block.GetType()))
        {
            var fitted = block is Illustration figure ? Shrunk(figure) : block;
            if (!pagination.Starts(StripsOf([fitted])))
                continue;
            Place([fitted]);
            waiting.RemoveAt(waiting.FindIndex(other => ReferenceEquals(other, block)));
            return true;
        }

        return false;
    }

    /// <summary>The figure made small enough for the rest of the page, if it stays readable; otherwise as it is.</summary>
    private Illustration Shrunk(Illustration figure)
    {
        var excess = StripsOf([figure]).Sum(strip => strip.SpaceAbove + strip.Height) - pagination.Room;
        var scale = figure.Scale - ((excess + (2 * Sheet.Gap)) / figure.Scene.Bounds.Height);
        return excess > 0 && Sheet.MayShrink(figure.Scale, scale) ? figure with { Scale = scale } : figure;
    }

    private void Place(List<Block> run)
    {
        // A sentence whose figure waits must not drag other text along with it.
        if (run[^1] is Prose { LeadsOn: true } sentence)
            run[^1] = sentence with { LeadsOn = false };
        pagination.Add(StripsOf(run));
        placed.AddRange(run);
    }

    private List<Strip> StripsOf(List<Block> run) => [.. BlockStrips.Of(run, placed.LastOrDefault())];

    private Contents Numbered(Contents contents)
    {
        var lines =
            from page in pagination.Pages.Index()
            from strip in page.Item
            where contents.Lines.Any(line => line.Heading == strip.Heading)
            select new ContentsLine(strip.Heading!, page.Index + 1);
        return contents with { Lines = [.. lines] };
    }
}
