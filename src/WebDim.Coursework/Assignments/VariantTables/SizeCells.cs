using System.Text.RegularExpressions;
using WebDim.Domain;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>
/// Makes a size of the document's own and a row's cells. What the cells do not give stays as the document has it.
/// </summary>
internal static partial class SizeCells
{
    /// <summary>Null for a size that is written as limits, or is not given.</summary>
    public static decimal? Nominal(string? size) =>
        size is not null && !IsLimits(size) && Parts().Match(size) is { Success: true } parts
            && Numeral.Parse(parts.Groups["nominal"].Value) is { Success: true } nominal
            ? nominal.Value
            : null;

    /// <summary>A bare number changes the nominal only: <c>45</c> makes <c>45-0.1</c> of <c>40-0.1</c>.</summary>
    public static Parsed<string> Replaced(string? own, string cell)
    {
        var typed = Parts().Match(cell);
        if (own is null || !typed.Success || typed.Groups["rest"].Length > 0)
            return cell;
        if (IsLimits(own))
            return new Message("variant-table.limits-needed", cell, own);
        if (Parts().Match(own) is not { Success: true } parts)
            return cell;

        var sign = typed.Groups["sign"].Length > 0 ? typed.Groups["sign"].Value : parts.Groups["sign"].Value;
        var nominal = typed.Groups["nominal"].Value;
        var written = SizeParser.Read(own);
        if (written is { Success: true, Value.Notation: SizeNotation.Deviations } && !own.Any(char.IsAsciiLetter))
            return WithDeviations(sign + nominal, written.Value.Size.Upper, written.Value.Size.Lower);

        // The deviations in brackets after a class hold for the old nominal only.
        return sign + nominal + Bracketed().Replace(parts.Groups["rest"].Value, "");
    }

    public static Parsed<string> WithTolerance(string? size, string tolerance)
    {
        if (Nominal(size) is null)
            return new Message("variant-table.nominal-needed");
        var parts = Parts().Match(size!);
        var isSigned = tolerance is not [>= '0' and <= '9' or '.' or ',', ..]
            || tolerance.Contains('/', StringComparison.Ordinal);
        return isSigned
            ? $"{parts.Groups["sign"].Value}{parts.Groups["nominal"].Value} {tolerance}"
            : new Message("variant-table.sign-needed", tolerance);
    }

    /// <summary>A deviation that is null stays as the size has it.</summary>
    public static Parsed<string> WithDeviations(string? size, decimal? upper, decimal? lower)
    {
        if (Nominal(size) is not { } nominal)
            return new Message("variant-table.nominal-needed");
        var own = SizeParser.Parse(size!);
        if (!own.Success)
            return own.Error;
        var high = upper ?? own.Value.Upper;
        var low = lower ?? own.Value.Lower;
        if (high < low)
            return new Message("variant-table.crossed", high, low);
        var deviations = SizePrinter.Print(Size.FromDeviations(nominal, high, low));
        return Parts().Match(size!).Groups["sign"].Value + deviations + (high == 0 && low == 0 ? "±0" : "");
    }

    private static bool IsLimits(string size) =>
        size.Contains("..", StringComparison.Ordinal) || size.Contains('…', StringComparison.Ordinal)
        || SizeParser.Read(size) is { Success: true, Value.Notation: SizeNotation.Limits };

    [GeneratedRegex(@"^\s*(?<sign>[Øø⌀∅R]?)\s?(?<nominal>[-−]?[0-9]+([.,][0-9]+)?)(?<rest>.*?)\s*$")]
    private static partial Regex Parts();

    [GeneratedRegex(@"(?<=\p{L}[0-9]{1,2})\s*\(.*\)$")]
    private static partial Regex Bracketed();
}
