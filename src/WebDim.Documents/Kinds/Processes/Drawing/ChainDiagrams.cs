using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Processes.Drawing;

/// <summary>
/// A diagram of each chain of a process, several to a figure: the closing link on top, the path that it closes under it,
/// and then its equation and its limits. An arrow to the right is an increasing link.
/// </summary>
internal static class ChainDiagrams
{
    /// <summary>More chains than this would fill a note with little else.</summary>
    private const int MostChains = 120;

    private const double SheetWidth = 640;
    private const double SheetHeight = 560;
    private const double NarrowestCell = 200;
    private const double Pitch = 58;
    private const double Tier = 25;
    private const double Gap = 20;

    private static readonly Pen Surface = new(Ink.Muted, 0.8);
    private static readonly Lettering Names = new(13, Halo: true);

    /// <param name="id">Starts each figure's id.</param>
    /// <param name="only">The chains to draw; null for all.</param>
    /// <param name="withLimits">Whether each closing link's limits are written under its chain.</param>
    public static IEnumerable<Figure> Of(
        Solution solution, Language language, string id = "chains", Message? title = null,
        IReadOnlyList<ProcessChain>? only = null, bool withLimits = true)
    {
        if (solution is not ProcessSolution { Status: not Status.Invalid, Scheme.Chains.Count: > 0 and <= MostChains } solved)
            yield break;
        title ??= new Message("routing.chains");
        var sheets = Sheets(solved, only ?? solved.Scheme.Chains, withLimits, language);
        foreach (var (index, sheet) in sheets.Index())
        {
            yield return new Figure(
                $"{id}-{index + 1}",
                sheets.Count == 1 ? title : new Message("routing.sheet-of", title, index + 1, sheets.Count),
                sheet);
        }
    }

    private static List<Scene> Sheets(ProcessSolution solution, IEnumerable<ProcessChain> chains, bool withLimits, Language language)
    {
        var faulty = ProcessFigures.Faulty(withLimits ? solution : null);
        List<Scene> sheets = [new Scene()];
        var corner = new Point(0, 0);
        var rowBottom = 0.0;
        foreach (var chain in chains)
        {
            var words = Words(chain, solution, withLimits, language);
            var width =
                Math.Max(NarrowestCell, Math.Max(Pitch * chain.Terms.Count, words.Max(line => Scene.Measure(line, Names))));
            if (corner.X > 0 && corner.X + width > SheetWidth)
                corner = (0, rowBottom + Gap);
            if (corner.Y > SheetHeight)
            {
                sheets.Add(new Scene());
                corner = (0, 0);
                rowBottom = 0;
            }

            rowBottom = Math.Max(rowBottom, Draw(sheets[^1], chain, corner, width, words, faulty.Contains(chain.Closing.Name)));
            corner += (width + Gap, 0);
        }

        return sheets;
    }

    /// <summary>The equation, increasing links first, and what the closing link comes to.</summary>
    private static string[] Words(ProcessChain chain, ProcessSolution solution, bool withLimits, Language language)
    {
        var terms = chain.Terms.OrderByDescending(term => term.Sign)
            .Select((term, index) => (term.Sign < 0 ? "− " : index == 0 ? "" : "+ ") + NameOf(term.Dimension));
        var isHalved = IsPerSide(chain, solution);
        var equation = $"{(isHalved ? "2·" : "")}[{NameOf(chain.Closing)}] = {string.Join(' ', terms)}";
        return withLimits && solution.SizeOf(chain.Closing.Name) is { } size
            ? [equation, language.Size(size, SizeForm.Limits, 4)]
            : [equation];
    }

    /// <summary>Between diameters, a stock is half of what its links add up to.</summary>
    private static bool IsPerSide(ProcessChain chain, ProcessSolution solution)
    {
        var sum = chain.Terms.Sum(term => term.Sign * (solution.SizeOf(term.Dimension.Name)?.Mean ?? 0));
        var mean = solution.SizeOf(chain.Closing.Name)?.Mean ?? sum;
        return Math.Abs(sum - (2 * mean)) < Math.Abs(sum - mean);
    }

    private static string NameOf(SchemeLink link) => Drafting.Shortened(link.Name, 8);

    /// <returns>The bottom of what it drew.</returns>
    private static double Draw(Scene scene, ProcessChain chain, Point corner, double width, string[] words, bool fails)
    {
        var closing = chain.Closing;
        var surfaces = chain.Terms
            .SelectMany(term => new[] { term.Dimension.Left, term.Dimension.Right })
            .Distinct()
            .OrderBy(surface => surface.Index)
            .ToList();
        var pitch = Math.Min(1.6 * Pitch, (width - Gap) / (surfaces.Count - 1));
        double X(SchemeSurface surface) =>
            corner.X + (width / 2) + (pitch * (surfaces.IndexOf(surface) - ((surfaces.Count - 1) / 2.0)));

        // Links that follow one another in one direction share a line.
        List<double> levels = [];
        var top = corner.Y + 38;
        foreach (var (index, term) in chain.Terms.Index())
            levels.Add(index == 0 ? top + Tier : levels[^1] + (term.Sign == chain.Terms[index - 1].Sign ? 0 : Tier));
        foreach (var surface in surfaces)
        {
            var lowest = chain.Terms
                .Zip(levels)
                .Where(link => link.First.Dimension.Left == surface || link.First.Dimension.Right == surface)
                .Max(link => link.Second);
            scene.Line((X(surface), corner.Y + 16), (X(surface), lowest + 5), Surface);
            scene.Text((X(surface), corner.Y + 11), Drafting.Shortened(surface.Name, 6), new Lettering(12, Ink.Muted));
        }

        var ink = fails ? Ink.Bad : ProcessFigures.InkOf(closing.Kind);
        scene.Group(closing.Name, group =>
        {
            Point left = (X(closing.Left), top);
            Point right = (X(closing.Right), top);
            group.Text(((left + right) * 0.5) + (0, -7), $"[{NameOf(closing)}]", Names with { Ink = ink, Bold = true });
            group.Polyline(
                closing.Kind == LinkKind.Allowance ? Drafting.Wave(left, right) : [left, right],
                new Pen(ink, closing.Kind == LinkKind.Design ? 2.6 : 1.4));
            foreach (var (row, line) in words.Index())
            {
                group.Text(
                    (corner.X + (width / 2), levels[^1] + 24 + (17 * row)),
                    line,
                    Names with { Ink = fails ? Ink.Bad : Ink.Main });
            }
        });
        foreach (var (term, level) in chain.Terms.Zip(levels))
        {
            Point left = (X(term.Dimension.Left), level);
            Point right = (X(term.Dimension.Right), level);
            scene.Group(term.Dimension.Name, group =>
            {
                group.Text(((left + right) * 0.5) + (0, -6), NameOf(term.Dimension), Names);
                group.Arrow(term.Sign > 0 ? left : right, term.Sign > 0 ? right : left, new Pen());
            });
        }

        return levels[^1] + 12 + (17 * words.Length);
    }
}
