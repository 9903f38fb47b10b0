using System.Globalization;
using System.Text;
using WebDim.Documents.Figures;
using WebDim.Domain;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>Two lines of a DXF file: a group's code and its value.</summary>
/// <param name="Line">Of the value, from 1.</param>
internal readonly record struct DxfGroup(int Code, ReadOnlyMemory<byte> Value, int Line)
{
    /// <summary>The value as a keyword or a handle.</summary>
    public string Word => Encoding.Latin1.GetString(Value.Span).Trim();

    public double Number => double.TryParse(Value.Span, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
        ? number
        : throw new CadException(new Message("dxf.not-a-number", Line));

    /// <summary>The groups of a stretch of a file, each with the place where it starts. Comments are passed over.</summary>
    /// <param name="line">The number of the stretch's first line.</param>
    public static IEnumerable<(DxfGroup Group, int Start)> In(ReadOnlyMemory<byte> text, int line)
    {
        var position = 0;
        ReadOnlyMemory<byte> NextLine()
        {
            var rest = text[position..];
            var length = rest.Span.IndexOfAny((byte)'\n', (byte)'\r') is >= 0 and var end ? end : rest.Length;
            position += Math.Min(rest.Length, length + (rest.Span[length..].StartsWith("\r\n"u8) ? 2 : 1));
            return rest[..length];
        }

        for (; position < text.Length; line += 2)
        {
            var start = position;
            if (!int.TryParse(NextLine().Span, NumberStyles.Integer, CultureInfo.InvariantCulture, out var code))
                throw new CadException(new Message("dxf.not-a-code", line));
            var value = NextLine();
            if (code != 999)
                yield return (new DxfGroup(code, value, line + 1), start);
        }
    }
}

/// <summary>
/// An entity or a table's entry. It keeps only its stretch of the file, and reads its groups when they are asked for.
/// </summary>
internal sealed class DxfEntity(string type, ReadOnlyMemory<byte> text, int line, Encoding encoding)
{
    public string Type { get; } = type;

    public int Bytes => text.Length;

    /// <summary>The vertices of a polyline, or the entities of a block.</summary>
    public List<DxfEntity> Parts => field ??= [];

    public IEnumerable<DxfGroup> Groups => DxfGroup.In(text, line).Select(found => found.Group);

    /// <summary>Its handle, by which a CAD system finds it, or else its line.</summary>
    public string Place => Find(5) is { } handle ? $"#{handle.Word[..Math.Min(handle.Word.Length, 16)]}" : $":{line}";

    public int Line => line;

    /// <summary>The first group of each code, read once: for an entry that many entities consult.</summary>
    public Dictionary<int, DxfGroup> Settings => field ??= Groups.DistinctBy(group => group.Code).ToDictionary(group => group.Code);

    public DxfGroup? Find(int code) => Groups.Where(group => group.Code == code).Cast<DxfGroup?>().FirstOrDefault();

    public double Number(int code, double missing = 0) => Find(code)?.Number ?? missing;

    public int Whole(int code, int missing = 0) => (int)Math.Clamp(Number(code, missing), int.MinValue, int.MaxValue);

    /// <summary>Empty if it has no such group.</summary>
    public string Text(int code) => Find(code) is { } group ? Decoded(group) : "";

    public string Decoded(DxfGroup group) => encoding.GetString(group.Value.Span);

    /// <param name="code">That of the x, from 10 to 19.</param>
    public Point Point(int code) => (Number(code), Number(code + 10));

    /// <summary>Every point with this code, in order.</summary>
    public List<Point> Points(int code) =>
    [
        .. Groups.Where(group => group.Code == code).Zip(
            Groups.Where(group => group.Code == code + 10), (x, y) => new Point(x.Number, y.Number)),
    ];
}
