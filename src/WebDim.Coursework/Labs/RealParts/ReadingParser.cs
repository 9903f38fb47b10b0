using System.Text.RegularExpressions;
using WebDim.Domain;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>Reads what a student or a digital instrument types: <c>29,95</c>, <c>+0029.950 mm</c>, <c>1.1790in</c>.</summary>
internal static partial class ReadingParser
{
    private const int Longest = 40;

    /// <summary>More than any part, so a larger number is two readings run together.</summary>
    private const decimal Largest = 100_000;

    /// <summary>A number with no unit is in <paramref name="unit"/>, and so is the result.</summary>
    public static Parsed<decimal> Parse(string text, SizeUnit unit)
    {
        var line = Typed.Line(text, Longest + 1);
        var parts = NumberAndUnit().Match(line);

        // An instrument presses keys, so under a Russian layout its point is ю, its comma б, and its mm ьь.
        var number = Numeral.Parse(RussianMark().Replace(parts.Groups["number"].Value, "."));
        if (line.Length > Longest || !number.Success)
            return new Message("real-parts.unreadable");
        if (Math.Abs(number.Value) >= Largest)
            return new Message("real-parts.too-large");
        if (parts.Groups["inch"].Success)
            return unit == SizeUnit.Inch ? number.Value : SizeUnit.Inch.ToMillimetres(number.Value);
        if (parts.Groups["micrometre"].Success)
            return unit.FromMillimetres(number.Value / 1000);
        return parts.Groups["millimetre"].Success ? unit.FromMillimetres(number.Value) : number.Value;
    }

    [GeneratedRegex("""^(?<number>.*?) ?(?:(?<millimetre>mm|мм|ьь)|(?<micrometre>[uµμ]m|мкм)|(?<inch>inch|in|"|″))?$""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberAndUnit();

    [GeneratedRegex("[юбЮБ](?=[0-9])")]
    private static partial Regex RussianMark();
}
