using System.Text.RegularExpressions;
using WebDim.Documents.Figures;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad.Writing;

/// <summary>Maps a scene's pixels, with y downward, to a file's millimetres, with y upward.</summary>
/// <param name="Origin">The scene's point that becomes 0, 0.</param>
/// <param name="Pixels">To the millimetre.</param>
internal sealed record DxfPaper(Point Origin, double Pixels)
{
    public Point Of(Point point) => ((point.X - Origin.X) / Pixels, (Origin.Y - point.Y) / Pixels);
}

/// <summary>Writes shapes as the entities of the model or of one block.</summary>
/// <param name="owner">The handle of that block's record.</param>
internal sealed partial class DxfShapes(DxfGroups groups, DxfHandles handles, string owner, DxfPaper paper)
{
    /// <summary>A CAD system measures lettering by its capitals, which are this share of a font's size.</summary>
    public const double CapitalHeight = 0.72;

    private const int LongestText = 240;

    /// <summary>Flags of a dimension: its block is its own, and its text stands where it was put.</summary>
    private const int OwnBlockAndPlace = 32 + 128;

    public DxfGroups Groups => groups;

    /// <summary>A picture and a tint have no entity, and are left out; a band of stock keeps its edge.</summary>
    public void Draw(Shape shape, DxfLayer layer)
    {
        switch (shape)
        {
            case Outline { Pen: null, Points.Count: 3, Fill: { Opacity: 1, Ink: not Ink.Paper } } arrowhead:
                Start("SOLID", layer, "AcDbTrace");
                foreach (var (index, corner) in arrowhead.Points.Append(arrowhead.Points[^1]).Index())
                    groups.Add(10 + index, paper.Of(corner));
                break;
            case Outline { Points.Count: > 1 } outline when IsSeen(outline.Pen, outline.Fill):
                Line(outline, layer);
                break;
            case Circle circle when IsSeen(circle.Pen, circle.Fill):
                Start("CIRCLE", layer, "AcDbCircle").Add(10, paper.Of(circle.Centre)).Add(40, circle.Radius / paper.Pixels);
                break;
            case Label { Text.Length: > 0 } label:
                Start("TEXT", layer, "AcDbText")
                    .Add(10, paper.Of(label.At)).Add(40, label.Lettering.Size * CapitalHeight / paper.Pixels)
                    .Add(1, Literal(label.Text))
                    .Add(50, -label.Lettering.Angle).Add(7, DxfSkeleton.TextStyle)
                    .Add(72, (int)label.Lettering.Anchor).Add(11, paper.Of(label.At)).Add(100, "AcDbText");
                break;
        }
    }

    /// <param name="textAt">A point of its lettering's baseline.</param>
    /// <param name="isToScale">Whether its number may be left to the CAD system, so that it follows a later edit.</param>
    public void Dimension(DimensionMark mark, string block, Point? textAt, bool isToScale)
    {
        var from = paper.Of(mark.From);
        var to = paper.Of(mark.To);
        var length = (to - from).Length;
        var rise = (mark.To - mark.From).Unit.Normal * 5;
        var head = Formatted(mark.Head);
        if (isToScale)
            head = Nominal().Replace(head, number => IsAbout(number.Value, length) ? "<>" : number.Value, 1);
        var stack = mark.Upper + mark.Lower == "" ? "" : $@"{{\H0.75x;\S{Hyphened(mark.Upper)}^ {Hyphened(mark.Lower)};}}";
        Start("DIMENSION", DxfLayer.Dimensions, "AcDbDimension")
            .Add(2, block).Add(10, to).Add(11, paper.Of((textAt ?? ((mark.From + mark.To) * 0.5)) + rise)).Add(70, OwnBlockAndPlace)
            .Add(1, head + stack + Formatted(mark.Tail)).Add(71, 5).Add(42, length).Add(3, "Standard")
            .Add(100, "AcDbAlignedDimension").Add(13, from).Add(14, to)
            .Add(50, double.RadiansToDegrees(Math.Atan2(to.Y - from.Y, to.X - from.X))).Add(100, "AcDbRotatedDimension");
    }

    private static bool IsSeen(Pen? pen, Fill? fill) =>
        pen is { Ink: not Ink.Paper } || fill is { Ink: Ink.Orange, Opacity: > 0 } or { Ink: not Ink.Paper, Opacity: 1 };

    private static bool IsAbout(string number, double length) =>
        Numeral.Parse(number) is { Success: true } parsed && Math.Abs((double)parsed.Value - length) < 0.0004;

    /// <summary>CAD fonts lack the true minus.</summary>
    private static string Hyphened(string text) => text.Replace('−', '-');

    /// <summary>A text in which no sign starts a code of DXF's.</summary>
    private static string Literal(string text) => Hyphened(Drafting.Shortened(text, LongestText))
        .Replace(@"\", @"\U+005C", StringComparison.Ordinal)
        .Replace("%%", "%%%%%%", StringComparison.Ordinal)
        .Replace("^", "^ ", StringComparison.Ordinal);

    /// <summary>The same for a dimension's text, which has more codes.</summary>
    private static string Formatted(string text) => Literal(text.Replace("<>", "< >", StringComparison.Ordinal))
        .Replace("{", @"\{", StringComparison.Ordinal)
        .Replace("}", @"\}", StringComparison.Ordinal)
        .Replace("Ø", "%%c", StringComparison.Ordinal);

    /// <summary>The number that starts a size, after its name and its diameter's sign if it has them.</summary>
    [GeneratedRegex(@"(?<=(^|= )(%%c)?)[0-9]+([.,][0-9]+)?")]
    private static partial Regex Nominal();

    private void Line(Outline outline, DxfLayer layer)
    {
        if (outline.Points is [var from, var to])
        {
            Start("LINE", layer, "AcDbLine").Add(10, paper.Of(from)).Add(11, paper.Of(to));
            return;
        }

        Start("LWPOLYLINE", layer, "AcDbPolyline").Add(90, outline.Points.Count).Add(70, outline.Closed ? 1 : 0);
        foreach (var corner in outline.Points.Select(paper.Of))
            groups.Add(10, corner.X).Add(20, corner.Y);
    }

    private DxfGroups Start(string type, DxfLayer layer, string subclass) =>
        groups.Add(0, type).Add(5, handles.Next()).Add(330, owner).Add(100, "AcDbEntity").Add(8, layer.Name).Add(100, subclass);
}
