using System.Text.RegularExpressions;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>
/// The <c>{{name}}</c> marks of a statement. Each becomes one private character while the text is parsed, so that no value
/// is ever read as Markdown or as part of a formula.
/// </summary>
internal sealed partial class Placeholders
{
    private const char First = '\uE000';
    private const char Last = '\uE7FF';

    private readonly List<MathNode> values = [];

    public Placeholders(string statement, IReadOnlyDictionary<string, string> given, Language language)
    {
        Text = Mark().Replace(string.Concat(statement.Where(letter => !IsMark(letter))), mark =>
        {
            var name = mark.Groups[1].Value.Trim();
            if (!given.TryGetValue(name, out var value))
                Unknown.Add(name);
            values.Add(value is null ? new MathText(mark.Value) : Set(value, language));
            return ((char)(First + values.Count - 1)).ToString();
        });
    }

    /// <summary>The statement with a private character for each mark.</summary>
    public string Text { get; }

    public List<string> Unknown { get; } = [];

    public static IEnumerable<string> In(string statement) =>
        Mark().Matches(statement).Select(mark => mark.Groups[1].Value.Trim());

    public static bool AreSame(string heading, string name) =>
        ColumnMatcher.Folded(heading.ToUpperInvariant()) == ColumnMatcher.Folded(name.ToUpperInvariant());

    /// <summary>Null for a character that stands for no value.</summary>
    public MathNode? ValueOf(char letter) => IsMark(letter) ? values.ElementAtOrDefault(letter - First) : null;

    /// <summary>A piece of the text with its values on the line.</summary>
    public string Plain(string text) =>
        string.Concat(text.Select(letter => ValueOf(letter) is { } value ? PlainMath.Print(value) : $"{letter}"));

    private static bool IsMark(char letter) => letter is >= First and <= Last;

    /// <summary>Deviations are stacked. A class stays as typed, since looking it up may be the student's work.</summary>
    private static MathNode Set(string value, Language language)
    {
        var size = SizeParser.Read(value);
        var sign = value is ['Ø', ..] ? "Ø" : "";
        if (size is { Success: true, Value.Notation: SizeNotation.Deviations } && !value[sign.Length..].Any(char.IsLetter))
            return new MathRow([new MathText(sign), new Typesetter(language).Size(size.Value.Size)]);
        if (!size.Success && !Numeral.Parse(value).Success && !SizeParser.ParseTolerance(value).Success)
            return new MathText(value);
        var separated = Separator().Replace(value.Replace("...", "…", StringComparison.Ordinal), language.Number(0.5m)[1..2]);
        return new MathText(separated.Replace('-', '−'));
    }

    [GeneratedRegex(@"\{\{([^{}\n]{1,200})\}\}")]
    private static partial Regex Mark();

    [GeneratedRegex("(?<=[0-9])[.,](?=[0-9])")]
    private static partial Regex Separator();
}
