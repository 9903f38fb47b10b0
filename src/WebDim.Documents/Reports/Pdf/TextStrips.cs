using WebDim.Documents.Figures;
using WebDim.Documents.Painting;
using WebDim.Documents.Reports.Layout;

namespace WebDim.Documents.Reports.Pdf;

internal enum Alignment
{
    Left,
    Centre,
    Justified,
}

/// <summary>A paragraph style, which sets a text as lines.</summary>
internal sealed record TextStrips(Alignment Alignment, double Width)
{
    /// <summary>A line of a few long words is left ragged rather than spaced wider than this, in ems.</summary>
    public const double WidestSpace = 3;

    public Typeface Face { get; init; } = Typeface.Serif;

    public double Size { get; init; } = Sheet.TextSize;

    public double Spacing { get; init; } = 1;

    public double FirstIndent { get; init; }

    public double Left { get; init; }

    public double SpaceAbove { get; init; }

    /// <summary>Keeps all the lines with what follows. Otherwise only a first or a last line is never left alone.</summary>
    public bool LeadsOn { get; init; }

    public List<Strip> Set(string text) => Set(LineBreaker.Words(text, Face, Size, Width, FirstIndent), Paint);

    /// <param name="paint">Gets a line, where its baseline starts, its indent, and whether it is the last.</param>
    public List<Strip> Set<TLine>(IReadOnlyList<TLine> lines, Action<Painter, Point, TLine, double, bool> paint)
    {
        var height = Size * Sheet.Leading * Spacing;
        var baseline = (height / 2) + (0.3 * Size);
        return
        [
            .. lines.Select((line, index) => new Strip(height, (painter, at) =>
                paint(painter, at + (Left, baseline), line, index == 0 ? FirstIndent : 0, index == lines.Count - 1))
            {
                SpaceAbove = index == 0 ? SpaceAbove : 0,
                KeepWithNext = LeadsOn || (lines.Count > 1 && (index == 0 || index == lines.Count - 2)),
            }),
        ];
    }

    private void Paint(Painter painter, Point at, string line, double indent, bool last)
    {
        var spare = Width - indent - Face.Width(line, Size);
        var words = line.Split(' ');
        at += (Alignment == Alignment.Centre ? spare / 2 : indent, 0);
        if (Alignment != Alignment.Justified || last || spare > (words.Length - 1) * WidestSpace * Size || words.Length == 1)
        {
            painter.Text(at, line, Face, Size, Colour.Black);
            return;
        }

        foreach (var word in words)
        {
            painter.Text(at, word, Face, Size, Colour.Black);
            at += (Face.Width(word + " ", Size) + (spare / (words.Length - 1)), 0);
        }
    }
}
