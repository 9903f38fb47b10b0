using WebDim.Documents.Figures;

namespace WebDim.Documents.Sketches;

/// <summary>Dimension lines by GOST 2.307 and ISO 129.</summary>
internal static class Dimensioning
{
    /// <summary>A shorter dimension has its arrowheads outside.</summary>
    public const double ShortestInside = 26;

    /// <summary>How far a line runs on behind an arrowhead that stands outside.</summary>
    public const double Tail = 16;

    private const double Head = 10;

    public static bool Holds(double span, Caption caption) => caption.Width + 8 <= span;

    /// <summary>How far along its line a caption's middle lies: between the arrows if it fits, else beyond one end.</summary>
    public static double CaptionPlace(double span, Caption caption, bool before = false)
    {
        var beyond = (caption.Width / 2) + (span < ShortestInside ? Head + 2 : 6);
        return Holds(span, caption) ? span / 2 : before ? -beyond : span + beyond;
    }

    /// <summary>The box of a caption on the line from one point towards another.</summary>
    public static Box CaptionBox(Point from, Point to, Caption caption, double place)
    {
        var along = (to - from).Unit;
        var start = from + (along * (place - (caption.Width / 2))) + (along.Normal * 2);
        return FreeSpace.Between(start, start + (along * caption.Width) + (along.Normal * (Caption.Height + 2)));
    }

    /// <summary>A dimension line with its arrows and its caption, written from left to right or from the bottom up.</summary>
    /// <param name="place">
    /// How far from <paramref name="from"/> the caption's middle lies; by default <see cref="CaptionPlace"/>.
    /// </param>
    /// <returns>The caption's box.</returns>
    public static Box Draw(Scene scene, Point from, Point to, Caption caption, Ink ink = Ink.Blue, double? place = null)
    {
        var span = (to - from).Length;
        var along = (to - from).Unit;
        var middle = place ?? CaptionPlace(span, caption);
        var outside = span < ShortestInside;
        var start = Math.Min(outside ? -Tail : 0, middle - (caption.Width / 2));
        var end = Math.Max(outside ? span + Tail : span, middle + (caption.Width / 2));
        scene.Dimension(caption.Between(from, to), dimension =>
        {
            caption.Draw(dimension, from + (along * middle) + (along.Normal * 5), along, ink);
            dimension.Line(from + (along * start), from + (along * end), new Pen(ink, 0.8));
            Arrowhead(dimension, from, outside ? along : along * -1, ink);
            Arrowhead(dimension, to, outside ? along * -1 : along, ink);
        });
        return CaptionBox(from, to, caption, middle);
    }

    /// <summary>A draughtsman's slim arrowhead, pointing <paramref name="along"/>.</summary>
    public static void Arrowhead(Scene scene, Point tip, Point along, Ink ink)
    {
        var back = tip - (along.Unit * Head);
        var half = along.Unit.Normal * (Head * 0.21);
        scene.Polygon([tip, back + half, back - half], null, new Fill(ink));
    }

    /// <summary>
    /// The length between two points of a part, on a line at the height <paramref name="y"/>, with its extension lines.
    /// </summary>
    public static Box Horizontal(
        Scene scene, Point one, Point other, double y, Caption caption, Ink ink = Ink.Blue, double? place = null)
    {
        Extend(scene, one, (one.X, y));
        Extend(scene, other, (other.X, y));
        return Draw(scene, (Math.Min(one.X, other.X), y), (Math.Max(one.X, other.X), y), caption, ink, place);
    }

    /// <summary>The height between two points of a part, on a line at <paramref name="x"/>, with its extension lines.</summary>
    public static Box Vertical(
        Scene scene, Point one, Point other, double x, Caption caption, Ink ink = Ink.Blue, double? place = null)
    {
        Extend(scene, one, (x, one.Y));
        Extend(scene, other, (x, other.Y));
        return Draw(scene, (x, Math.Max(one.Y, other.Y)), (x, Math.Min(one.Y, other.Y)), caption, ink, place);
    }

    /// <summary>An extension line, which runs a little past its dimension line.</summary>
    public static void Extend(Scene scene, Point from, Point to)
    {
        if ((to - from).Length > 0.5)
            scene.Line(from, to + ((to - from).Unit * 5), Pens.Extension);
    }
}
