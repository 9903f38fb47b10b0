using System.Text.RegularExpressions;

namespace WebDim.Documents.Typesetting;

/// <summary>A link's number is set as an index, as in the textbooks. On the line, the Cyrillic З4 would read as thirty-four.</summary>
public static partial class LinkName
{
    /// <summary>For plain lettering, which has no indices: only the names that could be taken for numbers change.</summary>
    public static string Legible(string name) =>
        name is ['З', _, ..] && !name.AsSpan(1).ContainsAnyExceptInRange('0', '9') ? "З" + string.Concat(name[1..].Select(digit => (char)(digit - '0' + '₀'))) : name;

    /// <summary>A symbol such as <c>S4</c> or <c>T(A1)</c>, with an optional index such as <c>min</c>.</summary>
    internal static MathNode Lay(string text, string? index)
    {
        var matches = Numbered().EnumerateMatches(text);
        if (!matches.MoveNext())
            return Indexed(Italic(text), index);
        var match = matches.Current;
        var head = Italic(text[..match.Index]);
        var number = text.Substring(match.Index, match.Length);
        var tail = text[(match.Index + match.Length)..];
        if (tail.Length > 0)
            return Indexed(new MathRow([new MathSubscript(head, number, number), Italic(tail)]), index);
        return index is null ? new MathSubscript(head, number, number) : new MathSubscript(head, $"{number}\u00A0{index}", $"{number}_{index}");
    }

    private static MathText Italic(string text) => new(text, MathStyle.Symbol);

    private static MathNode Indexed(MathNode symbol, string? index) => index is null ? symbol : new MathSubscript(symbol, index);

    [GeneratedRegex(@"(?<=\p{L})[0-9]{1,4}(\.[0-9]{1,4})?(?=[)\]]*$)")]
    private static partial Regex Numbered();
}
