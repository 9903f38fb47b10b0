using System.Globalization;
using System.Text.RegularExpressions;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>A text of a drawing as a reader sees it, without the codes that format it.</summary>
internal static partial class DxfText
{
    /// <summary>No note on a drawing needs more to be recognised.</summary>
    private const int Longest = 2000;

    /// <summary>Of a TEXT, an ATTRIB or an MTEXT, which keeps the start of a long text in groups of its own.</summary>
    public static string Of(DxfEntity entity)
    {
        var start = entity.Type == "MTEXT" ? entity.Groups.Where(group => group.Code == 3).Take(10).Select(entity.Decoded) : [];
        var coded = string.Concat(start) + entity.Text(1);

        // Braces group a paragraph's formatting; in a one-line text they are only braces.
        return Plain(entity.Type == "MTEXT" ? coded : coded.Replace("{", @"\{", StringComparison.Ordinal).Replace(
            "}", @"\}", StringComparison.Ordinal));
    }

    /// <summary>A stack becomes its two lines with a slash between, and a new paragraph becomes a line break.</summary>
    public static string Plain(string coded) => Code().Replace(coded[..Math.Min(coded.Length, Longest)], Meaning).Trim();

    private static string Meaning(Match code)
    {
        if (code.Groups["letter"].Success)
            return ((char)int.Parse(code.Groups["letter"].Value, NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();
        if (code.Groups["stack"].Success)
        {
            var lines = code.Groups["stack"].Value.Split(
                ['^', '/', '#'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
            return " " + string.Join('/', lines.Select(Plain));
        }

        // In AutoCAD's font of geometric signs, the diameter is the letter n.
        if (code.Groups["diameter"].Success)
            return "Ø";
        return code.Value.ToUpperInvariant() switch
        {
            "%%C" => "Ø",
            "%%D" => "°",
            "%%P" => "±",
            "%%%" => "%",
            @"\~" => " ",
            @"\P" or @"\X" or "^J" => "\n",
            "^ " => "^",
            @"\\" or @"\{" or @"\}" => code.Value[1..],
            _ => "",
        };
    }

    [GeneratedRegex(
        """
        \\U\+(?<letter>[0-9A-Fa-f]{4}) | \\S(?<stack>[^;]{0,100}); | (?<diameter>\\[Ff](?i:gdt|amgdt)[^;]{0,60};n)
        | \\[AaCcFfHhQqTtWwp][^;]{0,200}; | \\[PXLlOoKk~\\{}] | %%[CcDdPpUuOo%] | \^[J\ ] | [{}]
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Code();
}
