using System.Globalization;
using WebDim.Documents.Painting;
using WebDim.Documents.Reports.Layout;

namespace WebDim.Documents.Reports.Pdf;

/// <summary>Cuts a report's blocks into strips.</summary>
internal static class BlockStrips
{
    private static readonly TextStrips Body = new(Alignment.Justified, Sheet.Width()) { Spacing = Sheet.Spacing, FirstIndent = Sheet.Indent };

    /// <param name="before">The block that is printed before the first of these.</param>
    public static IEnumerable<Strip> Of(IReadOnlyList<Block> blocks, Block? before) => blocks.SelectMany((block, index) =>
    {
        var previous = index > 0 ? blocks[index - 1] : before;
        var strips = Of(block).Select(strip => strip with { Landscape = block.Landscape }).ToList();
        strips[0] = strips[0] with
        {
            StartsPage = previous is Cover || block is Heading { StartsPage: true },
            SpaceAbove = Math.Max(strips[0].SpaceAbove, previous is Tabulation or Illustration ? Sheet.Gap : 0),
            Heading = block as Heading,
        };
        return strips;
    });

    private static IEnumerable<Strip> Of(Block block) => block switch
    {
        Cover cover => cover.Lines.SelectMany(Set),
        Heading heading => (Body with { Alignment = Alignment.Left, Face = Typeface.SerifBold, SpaceAbove = Sheet.Gap / heading.Level, LeadsOn = true })
            .Set(heading.Numbered),
        Contents contents => Set(contents),
        Prose { Phrases.Count: > 0 } prose => new PhraseStrips(Body with { LeadsOn = prose.LeadsOn }).Set(prose.Phrases),
        Prose prose => (Body with { LeadsOn = prose.LeadsOn }).Set(prose.Text),
        Display display => Set(display),
        Illustration figure => Set(figure),
        Tabulation table => new TableStrips(table).Set(),
        _ => throw new ArgumentException($"There is no PDF form of {block.GetType().Name}.", nameof(block)),
    };

    private static List<Strip> Set(CoverLine line)
    {
        var left = line.Aside ? CoverLayout.AsideIndent : 0;
        var style = new TextStrips(line.Aside ? Alignment.Left : Alignment.Centre, Sheet.Width() - left);
        return (style with { Face = CoverLayout.Face(line), Size = line.Size, Left = left, SpaceAbove = line.SpaceAbove }).Set(line.Text);
    }

    private static List<Strip> Set(Contents contents) =>
    [
        .. new TextStrips(Alignment.Centre, Sheet.Width()) { Face = Typeface.SerifBold, Spacing = Sheet.Spacing }.Set(contents.Title),
        .. contents.Lines.SelectMany(Set),
    ];

    /// <summary>The heading, with dots from its last line to its page's number.</summary>
    private static List<Strip> Set(ContentsLine line)
    {
        var left = (line.Heading.Level - 1) * Sheet.ContentsIndent;
        var width = Sheet.Width() - left - Sheet.Indent;
        var strips = new TextStrips(Alignment.Left, width) { Left = left, SpaceAbove = Sheet.ContentsGap }.Set(line.Heading.Numbered);
        double Width(string text) => Typeface.Serif.Width(text, Sheet.TextSize);

        var number = line.Page.ToString(CultureInfo.InvariantCulture);
        var lastWords = LineBreaker.Words(line.Heading.Numbered, Typeface.Serif, Sheet.TextSize, width, 0)[^1];
        var room = Sheet.Width() - left - Width($"{lastWords}  {number}");
        var tail = $"{new string('.', Math.Max(0, (int)(room / Width("."))))} {number}";
        var last = strips[^1];
        var baseline = (last.Height / 2) + (0.3 * Sheet.TextSize);
        strips[^1] = last with
        {
            Paint = (painter, at) =>
            {
                last.Paint(painter, at);
                painter.Text(at + (Sheet.Width() - Width(tail), baseline), tail, Typeface.Serif, Sheet.TextSize, Colour.Black);
            },
        };
        return strips;
    }

    private static IEnumerable<Strip> Set(Display display)
    {
        var lines = new LineBreaker(Typeface.Serif, Sheet.TextSize, Sheet.Width()).Lines(display.Formula);
        return lines.Select((line, index) =>
        {
            var box = MathBox.Of(line, Sheet.TextSize);
            var height = Math.Max(Sheet.TextSize * Sheet.Leading * Sheet.Spacing, box.Height + 8);
            return new Strip(height, (painter, at) => box.Paint(painter, at + ((Sheet.Width() - box.Width) / 2, ((height - box.Height) / 2) + box.Ascent)))
            {
                KeepWithNext = lines.Count <= 3 && index < lines.Count - 1,
            };
        });
    }

    private static IEnumerable<Strip> Set(Illustration figure)
    {
        var (bounds, width) = (figure.Scene.Bounds, Sheet.Width(figure.Landscape));
        var left = (width - (bounds.Width * figure.Scale)) / 2;
        return
        [
            new(bounds.Height * figure.Scale, (painter, at) => painter.Draw(figure.Scene, at + (left, 0), figure.Scale)) { SpaceAbove = Sheet.Gap / 2, KeepWithNext = true },
            .. new TextStrips(Alignment.Centre, width) { SpaceAbove = Sheet.Gap / 2 }.Set(figure.Caption.Text),
        ];
    }
}
