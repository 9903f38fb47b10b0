using System.Text;
using System.Text.RegularExpressions;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>The part of a size that a column gives.</summary>
internal enum SizePart
{
    Whole,
    Upper,
    Lower,

    /// <summary>All but the nominal: <c>h11</c> or <c>±0.1</c>.</summary>
    Tolerance,
}

/// <param name="Scale">What turns the column's numbers into the document's unit.</param>
internal sealed record ColumnUse(Slot Slot, SizePart Part = SizePart.Whole, decimal Scale = 1);

/// <summary>Finds the field that a heading names, however a textbook or a keyboard has spelt it.</summary>
/// <param name="isMetric">Whether the document is in millimetres, so that a heading may name them, or micrometres.</param>
internal sealed partial class ColumnMatcher(IReadOnlyList<Slot> slots, bool isMetric)
{
    private const string Cyrillic = "АВЕКМНОРСТХаеорсух∆";
    private const string Latin = "ABEKMHOPCTXaeopcyxΔ";

    private readonly ILookup<string, Slot> byName = slots.ToLookup(slot => slot.Name);
    private readonly ILookup<string, Slot> byLook = Spellings(slots).ToLookup(pair => Folded(pair.Name), pair => pair.Slot);

    private readonly ILookup<string, Slot> byAnyCase =
        Spellings(slots).ToLookup(pair => Folded(pair.Name.ToUpperInvariant()), pair => pair.Slot);

    /// <summary>Without spaces, subscripts and the difference between letters that look alike.</summary>
    public static string Folded(string heading)
    {
        var plain = heading.Any(letter => char.IsSurrogate(letter) || letter >= '\uFDD0')
            ? heading
            : heading.Normalize(NormalizationForm.FormKC);
        return string.Concat(plain.Where(letter => letter != '_' && !char.IsWhiteSpace(letter)).Select(InLatin));
    }

    /// <summary>Null where the heading names no field, or could name two.</summary>
    public ColumnUse? Find(string heading)
    {
        if (Whole(heading) is { } named)
            return new ColumnUse(named);

        var unit = isMetric ? Unit().Match(heading) : Match.Empty;
        var isMicro = unit.Groups["micro"].Success;
        var bare = unit.Success ? heading[..unit.Index] : heading;
        if (!isMicro && Whole(bare) is { } measured)
            return new ColumnUse(measured);

        var match = PartOfSize().Match(bare.Trim());
        if (!match.Success || Whole(match.Groups["size"].Value) is not { Sort: SlotSort.Size } size)
            return null;
        var part = match.Groups["upper"].Success ? SizePart.Upper : match.Groups["lower"].Success
            ? SizePart.Lower
            : SizePart.Tolerance;
        return isMicro && part == SizePart.Tolerance ? null : new ColumnUse(size, part, isMicro ? 0.001m : 1);
    }

    private static char InLatin(char letter) =>
        Cyrillic.Contains(letter, StringComparison.Ordinal) ? Latin[Cyrillic.IndexOf(letter, StringComparison.Ordinal)] : letter;

    /// <summary>An item with one figure is also known by its own name: <c>Z1</c> for <c>Z1.min</c>.</summary>
    private static IEnumerable<(string Name, Slot Slot)> Spellings(IReadOnlyList<Slot> slots)
    {
        var names = slots.Select(slot => slot.Name).ToHashSet();
        var sole = slots.Where(slot => slot is { IsOffered: true, Owner: not null } && !names.Contains(slot.Owner))
            .GroupBy(slot => slot.Owner!)
            .Where(owned => owned.Count() == 1);
        return
        [
            .. slots.Select(slot => (slot.Name, slot)),
            .. slots.Where(slot => slot.Name == slot.Owner).Select(slot => ($"{slot.Name}.size", slot)),
            .. sole.Select(owned => (owned.Key, owned.First())),
        ];
    }

    private static Slot? Only(IEnumerable<Slot> found) => found.Distinct().ToList() is [var only] ? only : null;

    private Slot? Whole(string heading) =>
        Only(byName[heading.Trim()]) ?? Only(byLook[Folded(heading)]) ?? Only(byAnyCase[Folded(heading.ToUpperInvariant())]);

    [GeneratedRegex(@"(, ?| \(| \[|\(| )(mm|мм|(?<micro>[µμu]m|мкм))[)\]]?\s*$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Unit();

    [GeneratedRegex(
        @"^(((?<upper>es)|(?<lower>ei))[ (_]*(?<size>[^()]+)\)?"
        + @"|(?<size>.+?)[ ._]+((?<upper>es|upper|верхн\w*\.?)|(?<lower>ei|lower|нижн\w*\.?)|tolerance|class|допуск|поле))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PartOfSize();
}
