using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>What a teacher sets the class to measure.</summary>
/// <param name="Title">Names a lab that has no assignment. If empty, the sizes' names do.</param>
/// <param name="Drawing">Null where the sizes were all typed.</param>
public sealed record PartsPlan(string Title, Problem? Drawing, IReadOnlyList<PartSize> Sizes)
{
    public const int MostSizes = 20;
    public const int TitleLength = 200;

    /// <summary>The gallery's documents of the kinds that have sizes to measure.</summary>
    public static IEnumerable<Example> Examples => Example.All.Where(example => example.Kind is IMeasurable);

    /// <summary>The sizes of a document that can be measured, or the first fault of one that cannot be solved.</summary>
    public static Parsed<IReadOnlyList<PartSize>> SizesOf(Problem drawing)
    {
        var kind = Kind.Of(drawing);
        var solution = kind.Solve(drawing, SolveOptions.Editing);
        if (solution.Status == Status.Invalid)
        {
            var fault = solution.Findings.First(finding => finding.Status == Status.Invalid);
            return new Message("real-parts.unsolved", fault.Message);
        }

        var sizes = (kind as IMeasurable)?.SizesToMeasure(drawing, solution) ?? [];
        return sizes.Select(PartSize.Of).OfType<PartSize>().DistinctBy(size => size.Name).ToList();
    }

    internal string TidyTitle() =>
        Typed.Line(string.IsNullOrWhiteSpace(Title) ? string.Join(", ", Sizes.Select(size => size.Name)) : Title, TitleLength);

    internal void Check()
    {
        if (Sizes.Count is 0 or > MostSizes)
            throw new RefusedException(Sizes.Count == 0 ? "real-parts.needs-size" : "real-parts.too-many-sizes", MostSizes);
        if (Sizes.GroupBy(size => size.Name).FirstOrDefault(namesakes => namesakes.Count() > 1) is { Key: var name })
            throw new RefusedException("real-parts.same-name", name);
    }
}
