using System.Text.RegularExpressions;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>Reads the size out of a dimension's text.</summary>
internal static partial class DimensionText
{
    /// <param name="dimension">With its text as written, and no size yet.</param>
    /// <param name="unit">That of the text's bare numbers.</param>
    /// <returns>The dimension with its size, which stays null for a text that is no size.</returns>
    public static CadDimension Read(CadDimension dimension, SizeUnit unit)
    {
        var text = Count().Replace(dimension.Written, "").Trim();
        if (Thread().Match(text) is { Success: true } thread && unit == SizeUnit.Millimetre)
            return dimension with { Sort = CadSort.Diameter, Size = SizeIn(thread.Groups["size"].Value, unit), Thread = text };
        if (dimension.Sort == CadSort.Angle)
            return dimension with { Size = SizeIn(text.Replace("°", "", StringComparison.Ordinal), SizeUnit.Millimetre) };

        var chamfer = Chamfer().Match(text);
        return dimension with
        {
            Sort = Diameter().IsMatch(text) ? CadSort.Diameter : Radius().IsMatch(text) ? CadSort.Radius : dimension.Sort,
            Size = SizeIn(chamfer.Success ? chamfer.Groups["size"].Value : text, unit),
            IsReference = Reference().IsMatch(text),
        };
    }

    private static string? SizeIn(string text, SizeUnit unit)
    {
        var written = SizeParser.Read(text, null, unit);
        if (!written.Success)
            return null;
        var size = unit == SizeUnit.Inch ? 25.4m * written.Value.Size : written.Value.Size;
        if (written.Value.Size.Class is { } field)
            return size.Nominal.Print() + field;
        var isLimits = written.Value.Notation == SizeNotation.Limits;
        return SizePrinter.Print(size, isLimits ? SizeForm.Limits : SizeForm.Deviations);
    }

    /// <summary>How many features share the size, written after it: "2 фаски", "4 PLCS".</summary>
    [GeneratedRegex(@"\s+[0-9]{1,3}\s*(фас(ки|ок)|отв\.?|мест\w?|радиус\w*|PLACES|PLCS|HOLES|CHAMFERS)\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex Count();

    [GeneratedRegex(@"^[MМ]\s?(?<size>[0-9]+([.,][0-9]+)?)(\s?[xXхХ×]\s?[0-9.,]+)?(\s?LH)?(\s?[-–]\s?[0-9][A-Za-zА-я0-9]{1,3})?$")]
    private static partial Regex Thread();

    [GeneratedRegex(@"^(?<size>[0-9][0-9.,±]*)\s?[xXхХ×]\s?[0-9]{2}\s?°$")]
    private static partial Regex Chamfer();

    [GeneratedRegex("[Øø∅⌀]|^[(]?[Фф]")]
    private static partial Regex Diameter();

    [GeneratedRegex(@"^[(\[]?S?R\s?[0-9.]")]
    private static partial Regex Radius();

    [GeneratedRegex(@"^[(\[].*[)\]]$|\*|\b(REF|BSC)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Reference();
}
