using System.Globalization;
using System.Text.RegularExpressions;

namespace WebDim.Domain.Sizes;

/// <summary>A number as it was typed. A document keeps the text, so a slip is reported and never lost.</summary>
public sealed partial record Numeral(string Text)
{
    public bool IsBlank => string.IsNullOrWhiteSpace(Text);

    public static implicit operator Numeral(decimal value) => new(value.Print());

    /// <summary>Null for an empty field, which is how a document leaves an optional number out.</summary>
    public static Numeral? Typed(string? text) => string.IsNullOrWhiteSpace(text) ? null : new Numeral(text);

    /// <summary>Takes a point or a comma, any dash for a minus, and a space before each group of three digits.</summary>
    public static Parsed<decimal> Parse(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
            return new Message("number.empty");
        var written = text.AsSpan().Trim();
        if (!Form().IsMatch(written))
            return new Message("number.unreadable", text);

        var isNegative = !char.IsAsciiDigit(written[0]) && written[0] is not ('+' or '.' or ',');
        var point = written.IndexOfAny('.', ',');
        var whole = DigitsOf(point < 0 ? written : written[..point]).TrimStart('0');
        var fraction = point < 0 ? [] : written[(point + 1)..].TrimEnd('0');
        if (whole.Length > Limits.WholeDigits || fraction.Length > Limits.FractionDigits)
            return new Message("number.too-long", text, Limits.WholeDigits, Limits.FractionDigits);

        var value = decimal.Parse($"0{whole}.{fraction}", NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture);
        return isNegative && value != 0 ? -value : value;
    }

    public Parsed<decimal> Parse() => Parse(Text);

    public override string ToString() => Text;

    private static ReadOnlySpan<char> DigitsOf(ReadOnlySpan<char> text) =>
        text.ContainsAnyExceptInRange('0', '9') ? Array.FindAll(text.ToArray(), char.IsAsciiDigit) : text;

    [GeneratedRegex(@"^[-+\u2010-\u2015\u2212]?\s?(?=[.,]?[0-9])(?:[1-9][0-9]{0,2}(?:\s[0-9]{3})+|[0-9]*)(?:[.,][0-9]*)?$")]
    private static partial Regex Form();
}
