using System.Globalization;
using System.Text.RegularExpressions;
using WebDim.Coursework.Marking.Designs;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>Reads a student's answer as a value of its step's type.</summary>
public static partial class AnswerReader
{
    public static Parsed<Value> Read(Step step, Answer answer) => step.Value switch
    {
        NumberValue => Number(step.Unit, Unsigned(step, answer.Text ?? "")),
        SizeValue right => Size(step, right, answer.Text ?? ""),
        ChoiceValue design when StudentDesign.IsDesign(step) => design with { Option = answer.Text ?? "" },
        ChoiceValue => step.Options.FirstOrDefault(option => option.Option == answer.Text) is { } choice ? choice : Unlisted(answer.Text ?? ""),
        TermsValue right => Chain(step, right, answer.Terms ?? []),
        EdgesValue right => Listed(step, (answer.Edges ?? []).SelectMany(edge => new[] { edge.From, edge.To }), right with { Edges = answer.Edges ?? [] }),
        NamesValue right => Listed(step, answer.Names ?? [], right with { Names = answer.Names ?? [] }),
        _ => throw new ArgumentException($"The step {step.Id} cannot be asked.", nameof(step)),
    };

    /// <summary>A deviation of orientation lies both ways, so it may be written with its ±.</summary>
    private static string Unsigned(Step step, string text) =>
        step.Role?.StartsWith("orientation.", StringComparison.Ordinal) == true ? text.TrimStart().TrimStart('±') : text;

    /// <summary>A calculator's exponent and a unit may follow the number, and a length in the other unit is converted.</summary>
    private static Parsed<Value> Number(Unit unit, string text)
    {
        var suffix = UnitSuffix().Match(text);
        var figures = suffix.Success ? text[..suffix.Index] : text;
        var exponent = Exponent().Match(figures);
        var number = Numeral.Parse(exponent.Success ? figures[..exponent.Index] : figures);
        if (!number.Success)
            return Numeral.Parse(text).Error ?? number.Error;
        var factor = unit switch
        {
            Unit.Millimetre when suffix.Groups["micro"].Success => 0.001m,
            Unit.Micrometre when suffix.Groups["milli"].Success => 1000,
            _ => 1,
        };
        var power = exponent.Success ? int.Parse(exponent.Groups["power"].Value, CultureInfo.InvariantCulture) : 0;
        var scale = (decimal)Math.Pow(10, exponent.Groups["minus"].Success ? -power : power);
        return new NumberValue(number.Value * scale * factor);
    }

    private static Parsed<Value> Size(Step step, SizeValue right, string text)
    {
        var written = step.InFigures ? SizeParser.ReadFigures(text) : SizeParser.Read(text);
        if (!written.Success)
            return written.Error;

        // Limits have no nominal of their own, and a right size in another form must not shift the deviations that later steps read.
        var size = written.Value.Size;
        var borrowsNominal = written.Value.Notation == SizeNotation.Limits || (size.Min, size.Max) == (right.Size.Min, right.Size.Max);
        return borrowsNominal && size.Nominal != right.Size.Nominal ? right with { Size = size.WithNominal(right.Size.Nominal) } : new SizeValue(size);
    }

    /// <summary>The student gives signs only; the magnitude of a transfer ratio is given data.</summary>
    private static Parsed<Value> Chain(Step step, TermsValue right, IReadOnlyList<Term> signed)
    {
        decimal Magnitude(string name) => right.Terms.Where(term => term.Name == name).Select(term => Math.Abs(term.Ratio)).FirstOrDefault(1);

        var terms = signed.DistinctBy(term => term.Name).Select(term => new Term(term.Name, (term.Ratio < 0 ? -1 : 1) * Magnitude(term.Name)));
        return Listed(step, signed.Select(term => term.Name), new TermsValue([.. terms]));
    }

    private static Parsed<Value> Listed(Step step, IEnumerable<string> names, Value value) =>
        names.Except(step.Options.Select(option => option.Option)).FirstOrDefault() is { } stranger ? Unlisted(stranger) : value;

    private static Parsed<Value> Unlisted(string name) => new Message("marking.unlisted", name);

    [GeneratedRegex(@"(?<=[0-9])[eEеЕ](?:(?<minus>[-−])|\+)?0?(?<power>[0-9])\s*$", RegexOptions.CultureInvariant)]
    private static partial Regex Exponent();

    [GeneratedRegex(@"(?:(?<micro>мкм|[µμu]m)|(?<milli>мм|mm)|%|°|ppm|мин|min)\.?\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex UnitSuffix();
}
