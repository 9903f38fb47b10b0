using WebDim.Documents.Figures;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>Reads a DIMENSION: what it measures, and the text that a CAD system shows for it.</summary>
internal sealed class DxfDimensions(DxfFile file, SizeUnit unit)
{
    private const int Aligned = 1;
    private const int AngleOfLines = 2;
    private const int Diametric = 3;
    private const int Radial = 4;
    private const int AngleOfPoints = 5;
    private const int Ordinate = 6;

    /// <summary>The flag of an ordinate that measures x, not y.</summary>
    private const int AlongX = 64;

    private readonly bool isFromKompas = file.IsFromKompas;

    public DrawnDimension Read(DxfEntity entity, Placement placement)
    {
        Point Placed(Point point) => DxfDrawing.Checked(placement.Of(DxfDrawing.Checked(point, entity)), entity);

        var type = entity.Whole(70) & 15;
        var (from, to, direction) = Geometry(entity, type);
        var lineAt = entity.Point(type is AngleOfLines ? 16 : type is Ordinate ? 14 : 10);
        var textAt = entity.Find(11) is null
            ? lineAt + (direction * Placement.Dot(((from + to) * 0.5) - lineAt, direction))
            : entity.Point(11);
        var places = (From: Placed(from), To: Placed(to), Line: Placed(lineAt), Text: Placed(textAt));

        var style = new DimensionStyle(file, entity);
        var isAngle = type is AngleOfLines or AngleOfPoints;
        var shown = isAngle ? Angle(entity, type) : Math.Abs(Placement.Dot(to - from, direction)) * style.Factor;
        if (shown is not <= CadLimits.Reach)
            DxfDrawing.Checked((shown, 0), entity);

        var millimetres = unit == SizeUnit.Inch && !isAngle ? 25.4 : 1;
        var sort =
            type switch { Diametric => CadSort.Diameter, Radial => CadSort.Radius, _ => isAngle ? CadSort.Angle : CadSort.Length };
        var text = Text(entity, style, shown, sort).ReplaceLineEndings(" ");
        var stated = new CadDimension(
            entity.Place, sort, null, Drafting.Shortened(text, 80))
        { Measured = CadLimits.Rounded(shown * millimetres) };
        var scale = style.Factor * millimetres / Math.Max(placement.Right.Length, 1e-9);
        return new DrawnDimension(DimensionText.Read(stated, unit), places.From, places.To, placement.Turned(direction).Unit,
            places.Line, places.Text, scale);
    }

    private static (Point From, Point To, Point Direction) Geometry(DxfEntity entity, int type)
    {
        var from = entity.Point(type is Diametric or Radial or Ordinate ? 10 : 13);
        var to = entity.Point(type is Diametric or Radial ? 15 : type is Ordinate ? 13 : 14);
        var direction = type switch
        {
            Ordinate => Placement.Heading((entity.Whole(70) & AlongX) == AlongX ? 0 : 90),

            // Some programs write a level dimension as an aligned one with an angle.
            Aligned when entity.Find(50) is not null => Placement.Heading(entity.Number(50)),
            0 => Placement.Heading(entity.Number(50)),
            _ => (to - from).Unit,
        };
        return (from, to, direction);
    }

    /// <summary>In degrees: of the four angles between two lines, the one that the dimension's arc lies in.</summary>
    private static double Angle(DxfEntity entity, int type)
    {
        static double Cross(Point one, Point other) => (one.X * other.Y) - (one.Y * other.X);
        static double Turn(Point one, Point other) => double.RadiansToDegrees(Math.Atan2(Cross(one, other), Placement.Dot(one, other)));
        static double Forward(double degrees) => (degrees + 360) % 360;

        if (type == AngleOfPoints)
        {
            var side = entity.Point(13) - entity.Point(15);
            var sweep = Forward(Turn(side, entity.Point(14) - entity.Point(15)));
            return Forward(Turn(side, entity.Point(10) - entity.Point(15))) <= sweep ? sweep : 360 - sweep;
        }

        var first = entity.Point(14) - entity.Point(13);
        var second = entity.Point(10) - entity.Point(15);
        var arc = entity.Point(16);
        var between = Math.Abs(Turn(first, second));
        var isBetween = Cross(first, arc - entity.Point(13)) * Cross(second, arc - entity.Point(15)) <= 0;
        return isBetween ? between : 180 - between;
    }

    private string Text(DxfEntity entity, DimensionStyle style, double shown, CadSort sort)
    {
        var own = entity.Text(1);
        var isAutomatic = own is "" or "<>";
        var isSuppressed = own.Length > 0 && string.IsNullOrWhiteSpace(own);
        var pieces = isAutomatic || isSuppressed || isFromKompas ? BlockTexts(entity) : [];

        // KOMPAS draws the sign, the number and each deviation as texts of their own, which the entity's text does not repeat.
        var isSplit = pieces.Count > 1 && style.Deviations is null;
        if (isSuppressed || isSplit || (isFromKompas && isAutomatic && pieces.Count > 0))
            return string.Join(' ', pieces);

        var stepped = style.Step > 1e-6 && sort != CadSort.Angle ? Math.Round(shown / style.Step) * style.Step : shown;
        var number = Decimals.FromDouble(Math.Round(stepped, 7)).Rounded(sort == CadSort.Angle ? 2 : style.Places).Print();
        var measurement = sort switch
        {
            CadSort.Angle => number + "°",
            _ when style.Pattern != "<>" => style.Pattern.Replace("<>", number, StringComparison.Ordinal),
            CadSort.Diameter when isAutomatic => "Ø" + number,
            CadSort.Radius when isAutomatic => "R" + number,
            _ => number,
        };
        if (style.Deviations is var (upper, lower) && (upper != 0 || lower != 0))
            measurement += " " + SizePrinter.Deviations(Size.FromDeviations(0, Deviation(upper, entity), Deviation(lower, entity)));
        return DxfText.Plain(
            (isAutomatic ? "<>" : own[..Math.Min(own.Length, 1000)]).Replace("<>", measurement, StringComparison.Ordinal));
    }

    private static decimal Deviation(double written, DxfEntity owner) =>
        Decimals.FromDouble(Math.Round(DxfDrawing.Checked((written, 0), owner).X, 6)).Trimmed();

    /// <summary>The texts of a dimension's block in the order of reading; of two that start together, the upper comes first.</summary>
    private List<string> BlockTexts(DxfEntity entity)
    {
        var texts = (file.Entry("BLOCK", entity.Text(2))?.Parts ?? [])
            .Where(part => part.Type is "TEXT" or "MTEXT")
            .Take(12)
            .Select(part => DxfDrawing.TextOf(part, Placement.None))
            .Where(text => text.Text.Length > 0)
            .ToList();
        if (texts.Count == 0)
            return [];
        var along = Placement.Heading(texts[0].Angle);
        var height = Math.Max(1e-6, texts.Max(text => text.Height));
        var main = texts.MaxBy(text => text.Height)!;
        double Rise(DrawnText text) => -Placement.Dot(text.At - main.At, along.Normal) / height;

        // A second line, such as "2 фаски", lies wholly under the first.
        return
        [
            .. texts.OrderBy(text => Rise(text) < -1.1)
                .ThenBy(text => Math.Round(Placement.Dot(text.At - main.At, along) / (height / 2)))
                .ThenByDescending(Rise)
                .Select(text => text.Text),
        ];
    }
}
