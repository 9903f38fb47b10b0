using System.Text.Json.Serialization;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>The sizes from one limit to the other, both included. Null is no limit on that side.</summary>
public sealed record Field(decimal? Min, decimal? Max)
{
    public bool Contains(decimal value) => !(value < Min) && !(value > Max);

    public string Print(Language language) => (Min, Max) switch
    {
        ({ } min, { } max) => $"{language.Number(min)}…{language.Number(max)}",
        ({ } min, _) => $"≥ {language.Number(min)}",
        _ => $"≤ {language.Number(Max ?? 0)}",
    };

    internal static Field Of(Size size, OpenSide open = OpenSide.None) =>
        new(open == OpenSide.Below ? null : size.Min.Trimmed(), open == OpenSide.Above ? null : size.Max.Trimmed());
}

/// <summary>A size to be measured on real parts.</summary>
/// <param name="Name">Tells it from the lab's other sizes.</param>
/// <param name="Limits">What a good part keeps to. Cp and Cpk are counted from them.</param>
/// <param name="Predicted">The solver's result, or else the limits again.</param>
public sealed record PartSize(string Name, Field Limits, Field Predicted, SizeUnit Unit = SizeUnit.Millimetre)
{
    public const int NameLength = 60;

    /// <summary>Empty until a lab has the size.</summary>
    [JsonIgnore]
    public Guid Id { get; init; }

    /// <summary>What the teacher typed, such as <c>30h11</c>; null for a size of the drawing.</summary>
    public string? Written { get; init; }

    /// <summary>What lights up for it in the drawing.</summary>
    public string? Subject { get; init; }

    /// <summary>How the ids of the figures that may show it end.</summary>
    public string FigureSuffix { get; init; } = "";

    [JsonIgnore]
    public Message UnitName => new(Unit == SizeUnit.Inch ? "real-parts.inches" : "unit.Millimetre");

    /// <summary>A size in millimetres as a drawing gives it, with a tolerance or with one limit.</summary>
    /// <param name="name">If empty, the size goes by its own text.</param>
    public static Parsed<PartSize> Parse(string name, string text)
    {
        var read = SizeParser.ReadRequirement(text);
        if (!read.Success)
            return read.Error;
        var written = Typed.Line(text, int.MaxValue);
        if (Of(new MeasurableSize("", read.Value.Size, null) { Open = read.Value.Open }) is not { } size)
            return new Message("real-parts.needs-tolerance", written);
        var named = Typed.Line(string.IsNullOrWhiteSpace(name) ? written : name, NameLength);
        return size with { Name = named, Written = written, Subject = null };
    }

    /// <summary>Null for what cannot be judged by a length: an angle, or a size with no tolerance.</summary>
    internal static PartSize? Of(MeasurableSize drawn)
    {
        var predicted = drawn.Found is { Tolerance: > 0 } found ? Field.Of(Rounded(found, drawn.Unit)) : null;
        var hasLimits = drawn.Required is { Tolerance: > 0 } || drawn is { Required: not null, Open: not OpenSide.None };
        var limits = hasLimits ? Field.Of(drawn.Required!.Value.Rounded(Language.Places), drawn.Open) : predicted;
        if (limits is null || drawn.Unit is not (Domain.Solutions.Unit.Millimetre or Domain.Solutions.Unit.Inch))
            return null;
        var unit = drawn.Unit == Domain.Solutions.Unit.Inch ? SizeUnit.Inch : SizeUnit.Millimetre;
        return new PartSize(drawn.Name, limits, predicted ?? limits, unit)
        {
            Subject = drawn.Subject,
            FigureSuffix = drawn.FigureSuffix,
        };
    }

    /// <summary>A root of a sum of squares has more places than any instrument.</summary>
    private static Size Rounded(Size found, Unit unit) =>
        (unit == Domain.Solutions.Unit.Inch ? new Precision(Language.Places) : Precision.Micrometre)
            .Round(found, SizeForm.Limits);
}
