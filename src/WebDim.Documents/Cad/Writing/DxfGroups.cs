using System.Globalization;
using System.Text;
using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Writing;

/// <summary>The text of a DXF file, group by group.</summary>
internal sealed class DxfGroups
{
    private readonly StringBuilder text = new();

    /// <summary>A value is one line, so a user's line break becomes a space and cannot start a group of its own.</summary>
    public DxfGroups Add(int code, string value)
    {
        var line = string.Concat(value.Select(letter => char.IsControl(letter) ? ' ' : letter));
        text.Append(CultureInfo.InvariantCulture, $"{code,3}\r\n{line}\r\n");
        return this;
    }

    public DxfGroups Add(int code, int value) => Add(code, value.ToString(CultureInfo.InvariantCulture));

    public DxfGroups Add(int code, double value) => Add(code, value.ToString("0.0#####", CultureInfo.InvariantCulture));

    /// <param name="code">That of the x; the y and the z follow by tens.</param>
    public DxfGroups Add(int code, Point point) => Add(code, point.X).Add(code + 10, point.Y).Add(code + 20, 0.0);

    public DxfGroups Add(DxfGroups others)
    {
        text.Append(others.text);
        return this;
    }

    public override string ToString() => text.ToString();
}

/// <summary>Gives each object of a file a handle of its own, above the skeleton's fixed ones.</summary>
internal sealed class DxfHandles
{
    private int last = 0xFF;

    public string Next() => (++last).ToString("X", CultureInfo.InvariantCulture);
}

/// <param name="Record">The handle of its entry in the table of blocks, which owns its entities.</param>
internal sealed record DxfBlock(string Name, string Record, DxfGroups Entities);
