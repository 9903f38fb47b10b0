using WebDim.Documents.Figures;
using WebDim.Documents.Painting;
using WebDim.Documents.Reports.Layout;

namespace WebDim.Documents.Reports.Pdf;

/// <summary>Sets a paragraph with emphasis as justified lines. There is no bold italic font, so such words are bold.</summary>
internal sealed class PhraseStrips(TextStrips style)
{
    private readonly double space = style.Face.Width(" ", style.Size);

    public List<Strip> Set(IReadOnlyList<Phrase> phrases)
    {
        List<List<List<Piece>>> lines = [[]];
        var used = style.FirstIndent;
        foreach (var word in Words(phrases))
        {
            if (lines[^1].Count > 0 && used + Width(word) > style.Width)
            {
                lines.Add([]);
                used = 0;
            }

            lines[^1].Add(word);
            used += Width(word) + space;
        }

        return style.Set(lines, Paint);
    }

    private static double Width(List<Piece> word) => word.Sum(piece => piece.Width);

    /// <summary>A word may change its type midway, as a bold one does before a comma. One longer than a line is cut.</summary>
    private IEnumerable<List<Piece>> Words(IReadOnlyList<Phrase> phrases)
    {
        var room = style.Width - style.FirstIndent;
        List<List<Piece>> words = [[]];
        foreach (var phrase in phrases)
        {
            var face = phrase.IsBold ? Typeface.SerifBold : phrase.IsItalic ? Typeface.SerifItalic : style.Face;
            foreach (var (place, part) in phrase.Text.Split(' ').Index())
            {
                if (place > 0)
                    words.Add([]);
                foreach (var text in LineBreaker.Words(part, face, style.Size, room).Where(text => text.Length > 0))
                {
                    var piece = new Piece(text, face, face.Width(text, style.Size));
                    if (Width(words[^1]) + piece.Width > room)
                        words.Add([]);
                    words[^1].Add(piece);
                }
            }
        }

        return words.Where(word => word.Count > 0);
    }

    private void Paint(Painter painter, Point at, List<List<Piece>> line, double indent, bool last)
    {
        var stretched = (style.Width - indent - line.Sum(Width)) / Math.Max(1, line.Count - 1);
        var gap = last || stretched > TextStrips.WidestSpace * style.Size ? space : stretched;
        at += (indent, 0);
        foreach (var word in line)
        {
            foreach (var piece in word)
            {
                painter.Text(at, piece.Text, piece.Face, style.Size, Colour.Black);
                at += (piece.Width, 0);
            }

            at += (gap, 0);
        }
    }

    private sealed record Piece(string Text, Typeface Face, double Width);
}
