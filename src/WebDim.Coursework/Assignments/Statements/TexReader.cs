using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>
/// Reads the part of TeX that the project's typesetting has: indices, powers, fractions, roots, Greek letters and signs.
/// </summary>
internal sealed class TexReader
{
    private const int DeepestNesting = 20;

    private static readonly Dictionary<string, MathText> Signs = new(
    [
        .. Named(MathStyle.Plain,
            "Delta Δ Sigma Σ sum Σ Omega Ω Phi Φ Lambda Λ Theta Θ Gamma Γ Pi Π Psi Ψ infty ∞ circ ° degree ° prime ′"),
        .. Named(MathStyle.Plain, "ldots … dots … cdots … varnothing Ø diameter Ø oslash Ø partial ∂"),
        .. Named(
            MathStyle.Symbol, "alpha α beta β gamma γ delta δ epsilon ε varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ"),
        .. Named(MathStyle.Symbol, "nu ν xi ξ pi π rho ρ sigma σ tau τ phi φ varphi φ chi χ psi ψ omega ω"),
        .. Named(MathStyle.Operator, "cdot · times × div ÷ pm ± le ≤ leq ≤ leqslant ≤ ge ≥ geq ≥ geqslant ≥ ne ≠ neq ≠ approx ≈"),
        .. Named(MathStyle.Operator, "to → rightarrow → equiv ≡"),
    ]);

    private static readonly HashSet<string> Functions =
        ["min", "max", "sin", "cos", "tan", "tg", "cot", "ctg", "arcsin", "arccos", "arctan", "arctg", "ln", "lg", "log", "exp"];

    private readonly string text;
    private readonly Placeholders values;
    private readonly Language language;
    private int place;
    private int depth;
    private Message? error;

    private TexReader(string text, Placeholders values, Language language)
    {
        this.text = text;
        this.values = values;
        this.language = language;
    }

    /// <summary>The next character that is not a space; none at the end, or after an error.</summary>
    private char? Next
    {
        get
        {
            while (place < text.Length && char.IsWhiteSpace(text[place]))
                place++;
            return error is null && place < text.Length ? text[place] : null;
        }
    }

    public static Parsed<MathNode> Read(string text, Placeholders values, Language language)
    {
        var reader = new TexReader(text, values, language);
        var formula = reader.Row();
        if (reader.Next is not null)
            reader.Fail(new Message("statement.braces"));
        return reader.error is null ? formula : new Message("statement.bad-formula", values.Plain(text), reader.error);
    }

    private static IEnumerable<KeyValuePair<string, MathText>> Named(MathStyle style, string pairs) =>
        pairs.Split(' ').Chunk(2).Select(pair => KeyValuePair.Create(pair[0], new MathText(pair[1], style)));

    private static bool IsDeviation(MathNode? node) =>
        node is null || PlainMath.Print(node) is "0" or ['+' or '−', >= '0' and <= '9', ..];

    private static MathText? OnOneLine(MathNode? deviation) =>
        deviation is null ? null : new MathText(PlainMath.Print(deviation));

    private MathText Fail(Message cause)
    {
        error ??= cause;
        return new MathText("");
    }

    private MathNode Row()
    {
        List<MathNode> items = [];
        while (Next is not (null or '}'))
        {
            var item = Scripted(Next is '^' or '_' ? new MathText("") : Atom(wholeNumber: true));

            // A sign with nothing before it belongs to what follows, and takes no spaces.
            var follows = items is [.., not (MathText { Style: MathStyle.Operator } or MathText { Text: "(" or "[" })];
            items.Add(item is MathText { Text: "+" or "−" or "±" } sign && !follows ? new MathText(sign.Text) : item);
        }

        return items is [var only] ? only : new MathRow(items);
    }

    private MathNode Scripted(MathNode start)
    {
        MathNode? lower = null;
        MathNode? upper = null;
        while ((Next == '_' && lower is null) || (Next == '^' && upper is null))
        {
            if (text[place++] == '_')
                lower = Atom(wholeNumber: true);
            else
                upper = Atom(wholeNumber: true);
        }

        var isSize = start is MathText { Text: [>= '0' and <= '9', ..] } && lower is not null;
        if (isSize && IsDeviation(lower) && IsDeviation(upper))
            return new MathDeviations(start, OnOneLine(upper), OnOneLine(lower));
        if (lower is not null)
        {
            var index = PlainMath.Print(lower).Replace(" ", "", StringComparison.Ordinal);
            start = new MathSubscript(start, index, index.Any(char.IsLower) ? null : index);
        }

        return upper is null ? start : upper is MathText { Text: "°" or "′" }
            ? new MathRow([start, upper])
            : new MathPower(start, upper);
    }

    /// <param name="wholeNumber">False takes one digit, as in <c>\frac12</c>.</param>
    private MathNode Atom(bool wholeNumber = false)
    {
        if (Next is null or '}')
            return Fail(new Message("statement.cut-short"));
        if (++depth > DeepestNesting)
            return Fail(new Message("statement.too-deep"));
        var letter = text[place++];
        var atom = values.ValueOf(letter) ?? letter switch
        {
            '{' => Group(),
            '\\' => Command(),
            >= '0' and <= '9' => wholeNumber ? Number() : new MathText($"{letter}"),
            '-' or '−' => new MathText("−", MathStyle.Operator),
            '*' => new MathText("·", MathStyle.Operator),
            '+' or '=' or '<' or '>' or '±' or '·' or '×' or '≤' or '≥' or '≈' => new MathText($"{letter}", MathStyle.Operator),
            ',' or ';' => new MathText($"{letter} "),
            '~' => new MathText("\u00A0"),
            _ when char.IsHighSurrogate(letter) && place < text.Length => new MathText($"{letter}{text[place++]}"),
            _ => new MathText($"{letter}", char.IsLetter(letter) ? MathStyle.Symbol : MathStyle.Plain),
        };
        depth--;
        return atom;
    }

    private MathNode Group()
    {
        var inside = Row();
        if (Next != '}')
            return Fail(new Message("statement.braces"));
        place++;
        return inside;
    }

    private MathText Number()
    {
        var start = place - 1;
        while (place < text.Length)
        {
            var separator = text.AsSpan(place).StartsWith("{,}", StringComparison.Ordinal) ? 3 : text[place] is '.' or ','
                ? 1
                : 0;
            if (place + separator >= text.Length || !char.IsAsciiDigit(text[place + separator]))
                break;
            place += separator + 1;
        }

        var digits = text[start..place].Replace("{,}", ",", StringComparison.Ordinal);
        return new MathText(language == Language.Russian ? digits.Replace('.', ',') : digits);
    }

    private MathNode Command()
    {
        var start = place;
        while (place < text.Length && char.IsAsciiLetter(text[place]))
            place++;
        if (place == start && place < text.Length)
            place++;
        var name = text[start..place];
        return name switch
        {
            "frac" or "dfrac" or "tfrac" => new MathFraction(Atom(), Atom()),
            "sqrt" when Next != '[' => new MathRoot(Atom()),
            "text" or "mathrm" or "textrm" or "operatorname" => Words(),
            "left" or "right" or "limits" or "displaystyle" or "!" => new MathText(""),
            "," or ";" or ":" or " " or "quad" or "qquad" => new MathText("\u00A0"),
            "%" or "{" or "}" or "_" or "$" or "#" or "&" => new MathText(name),
            _ when Functions.Contains(name) => new MathText(name),
            _ => Signs.GetValueOrDefault(name) ?? Fail(new Message("statement.unknown-command", "\\" + name)),
        };
    }

    private MathText Words()
    {
        var end = Next == '{' ? text.IndexOf('}', place) : -1;
        if (end < 0)
            return Fail(new Message("statement.braces"));
        var words = text[(place + 1)..end];
        place = end + 1;
        return new MathText(values.Plain(words));
    }
}
