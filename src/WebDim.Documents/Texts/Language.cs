using System.Collections;
using System.Collections.Concurrent;
using System.Globalization;
using System.Runtime.CompilerServices;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Texts;

/// <summary>Russian or English: the texts, and how numbers are written in them.</summary>
/// <remarks>
/// In a text, <c>{0}</c> is the first argument, and <c>{0|link|links}</c> or <c>{0|звено|звена|звеньев}</c> is the word that agrees with it.
/// </remarks>
public sealed class Language
{
    /// <summary>Decimal places in print: a micrometre's half, which js classes need, and a spare one for halving that.</summary>
    public const int Places = 5;

    private const int LongestQuote = 200;
    private const int LongestList = 40;

    private readonly char separator;

    /// <summary>By key. A page fills hundreds of texts at each edit.</summary>
    private readonly ConcurrentDictionary<string, TextTemplate> templates = new();

    private Language(string code, char separator)
    {
        Code = code;
        this.separator = separator;
    }

    public static Language English { get; } = new("en", '.');

    public static Language Russian { get; } = new("ru", ',');

    public static IReadOnlyList<Language> All { get; } = [Russian, English];

    public string Code { get; }

    public CultureInfo Culture => CultureInfo.GetCultureInfo(this == Russian ? "ru-RU" : "en-GB");

    public string this[Message message] => Fill(message.Key, message.Arguments);

    public string this[string key, params object[] arguments] => this[new Message(key, arguments)];

    /// <summary>Russian for <c>ru</c> and <c>ru-*</c>; English for all else.</summary>
    public static Language Of(string? code) =>
        string.Equals(code?.Split('-', '_')[0], "ru", StringComparison.OrdinalIgnoreCase) ? Russian : English;

    public string Number(decimal value, int places = Places) => Typeset(value.Rounded(places).Print());

    /// <summary>A deviation or a ratio: a plus on a positive one.</summary>
    public string Signed(decimal value, int places = Places) => Typeset(SizePrinter.Signed(value.Rounded(places)));

    public string Size(Size size, SizeForm form = SizeForm.Deviations, int places = Places) => Typeset(SizePrinter.Print(size.Rounded(places), form));

    public override string ToString() => Code;

    private string Typeset(string invariant) => invariant.Replace("...", "…", StringComparison.Ordinal).Replace('.', separator).Replace('-', '−');

    private string Fill(string key, IReadOnlyList<object> arguments)
    {
        if (key == Message.VerbatimKey)
            return (string)arguments[0];
        var template = templates.GetOrAdd(key, static (wanted, code) => new TextTemplate(Catalogue.Text(wanted, code)), Code);
        if (template.Gaps.Length == 0)
            return template.Tail;
        var text = new DefaultInterpolatedStringHandler(0, 0, null, stackalloc char[256]);
        foreach (var gap in template.Gaps)
        {
            var argument = arguments[gap.Index];
            text.AppendLiteral(gap.Before);
            text.AppendLiteral(gap.Forms.Length == 0 ? Show(argument) : gap.Forms[PluralForm(argument)]);
        }

        text.AppendLiteral(template.Tail);
        return text.ToStringAndClear();
    }

    private string Show(object argument) => argument switch
    {
        string text => text.Length > LongestQuote ? string.Concat(text.EnumerateRunes().Take(LongestQuote)) + "…" : text,
        Numeral numeral => Show(numeral.Text),
        Message message => this[message],
        FieldName field => Catalogue.Has($"{field.Area}.field.{field.Name}") ? this[$"{field.Area}.field.{field.Name}"] : field.Name,
        decimal number => Number(number),
        double number => Number(Decimals.FromDouble(number)),
        int or long => Number(Convert.ToDecimal(argument, CultureInfo.InvariantCulture)),
        Size size => Size(size),
        IEnumerable items => List([.. items.Cast<object>()]),
        _ => Convert.ToString(argument, Culture) ?? "",
    };

    private string List(List<object> items)
    {
        // Decimal commas would run into the commas of the list.
        var between = separator == ',' && items.Any(item => item is decimal or double or Domain.Sizes.Size) ? "; " : ", ";
        var shown = string.Join(between, items.Take(LongestList).Select(Show));
        return items.Count > LongestList ? $"{shown} {this["common.and-more", items.Count - LongestList]}" : shown;
    }

    private int PluralForm(object argument)
    {
        var count = Math.Abs(argument is IEnumerable items and not string ? items.Cast<object>().Count() : Convert.ToDecimal(argument, CultureInfo.InvariantCulture));
        if (this == English)
            return count == 1 ? 0 : 1;
        if (count % 1 != 0)
            return 1;
        return count % 100 is >= 11 and <= 14 ? 2 : (count % 10) switch { 1 => 0, 2 or 3 or 4 => 1, _ => 2 };
    }
}
