using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Sorting;

/// <summary>The groups that one sort of part is sorted into, as a student has set them. They are numbered from 1.</summary>
/// <param name="Limits">From the smallest sizes up.</param>
internal sealed record Trays(IReadOnlyList<Size> Limits)
{
    public const int Fewest = 2;
    public const int Most = 6;

    public static IReadOnlyList<ChoiceValue> Options { get; } =
        ChoiceValue.Named(Enumerable.Range(1, Most).Select(group => ((decimal)group).Print()));

    /// <summary>The first and the last group as they are given, and the rest of equal width between them.</summary>
    /// <param name="count">Brought within the trays that the bench has.</param>
    public static Trays Of(decimal count, Size first, Size last)
    {
        var middle = (int)Math.Clamp(count.Rounded(0), Fewest, Most) - 2;
        decimal Edge(int index) => first.Max + ((last.Min - first.Max) * index / middle);
        return new([first, .. Enumerable.Range(0, middle).Select(index => Size.FromLimits(Edge(index), Edge(index + 1))), last]);
    }

    /// <summary>The number that one of the <see cref="Options"/> stands for.</summary>
    public static int NumberOf(Value group) =>
        Options.Index().First(option => option.Item.Option == ((ChoiceValue)group).Option).Index + 1;

    /// <summary>A size on a boundary goes to the lower group, and one outside them all to the nearest.</summary>
    public int GroupOf(decimal size) => Math.Min(Limits.Count, 1 + Limits.TakeWhile(group => size > group.Max).Count());

    /// <summary>A size on a boundary may go to either group.</summary>
    public bool Allows(int group, decimal size) =>
        group == GroupOf(size) || (group <= Limits.Count && Limits[group - 1].Contains(Size.Exact(size)));

    /// <summary>How many of these sizes each group gets.</summary>
    public IReadOnlyList<int> Counts(IReadOnlyList<decimal> sizes) =>
        [.. Enumerable.Range(1, Limits.Count).Select(group => sizes.Count(size => GroupOf(size) == group))];
}
