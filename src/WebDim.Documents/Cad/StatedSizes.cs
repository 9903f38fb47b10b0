using WebDim.Domain;
using WebDim.Domain.Processes.Schemes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Cad;

/// <summary>A length between two of a part's faces, which are counted from the left.</summary>
/// <param name="IsSpare">It closes a loop of lengths, or is only for information.</param>
internal sealed record FaceLength(int From, int To, string Size, bool IsSpare = false);

/// <summary>Hands a file's dimensions out to the surfaces that they point at, and knows which found none.</summary>
internal sealed class StatedSizes(IEnumerable<CadDimension> dimensions)
{
    /// <summary>Places closer than this, in millimetres, are one place.</summary>
    public const decimal Near = 0.002m;

    private readonly List<CadDimension> unused = [.. dimensions.Where(dimension => dimension.Size is not null)];
    private readonly List<CadDimension> looping = [];

    /// <summary>The stated size of a cylinder or a cone that runs from one place to another; null if the file has none.</summary>
    public CadDimension? TakeDiameter(decimal diameter, decimal from, decimal to) => Take(dimension =>
        dimension is { Sort: CadSort.Diameter, IsReference: false, Ends: { } ends, Measured: { } measured }
        && Math.Abs(measured - diameter) <= 2 * Near
        && Math.Min(ends.From, ends.To) <= to + Near
        && Math.Max(ends.From, ends.To) >= from - Near);

    /// <summary>The stated length between two places; null if the file has none.</summary>
    public string? TakeLength(decimal from, decimal to) => Take(dimension =>
        dimension is { Sort: CadSort.Length, IsReference: false, Ends: { } ends }
        && Math.Abs(Math.Min(ends.From, ends.To) - from) <= Near
        && Math.Abs(Math.Max(ends.From, ends.To) - to) <= Near)?.Size;

    /// <summary>
    /// Lengths that join all the faces. The stated ones come first, those with a tolerance before the rest;
    /// a face that they leave loose is measured from its <paramref name="datumOf"/>, by the geometry.
    /// </summary>
    public List<FaceLength> TakeLengths(IReadOnlyList<decimal> faces, Func<int, int> datumOf)
    {
        int RowAt(decimal place) => faces.Index().FirstOrDefault(face => Math.Abs(face.Item - place) <= Near, (-1, 0)).Item1;
        var stated = (
            from dimension in unused
            where dimension is { Sort: CadSort.Length, Ends: not null }
            let start = RowAt(dimension.Ends!.Value.From)
            let end = RowAt(dimension.Ends!.Value.To)
            where start >= 0 && end >= 0 && start != end
            orderby SizeParser.Read(dimension.Size!) is { Success: true, Value.Notation: SizeNotation.Bare }
            select (Dimension: dimension, Length: new FaceLength(start, end, dimension.Size!, dimension.IsReference))).ToList();
        var taken = stated.Select(line => line.Dimension).ToHashSet(ReferenceEqualityComparer.Instance);
        unused.RemoveAll(taken.Contains);

        var binding = stated.Select(line => line.Length).Where(length => !length.IsSpare).ToList();
        var measured = Enumerable.Range(1, faces.Count - 1).Reverse()
            .Select(row => new FaceLength(datumOf(row), row, Math.Abs(faces[row] - faces[datumOf(row)]).Print()));
        List<FaceLength> all = [.. binding, .. measured];
        var surplus = new SpanningForest(faces.Count, all.Select(length => (length.From, length.To))).Surplus.ToHashSet();
        looping.AddRange(
            stated.Where(line => !line.Length.IsSpare).Where((_, index) => surplus.Contains(index)).Select(line => line.Dimension));
        List<FaceLength> lengths =
        [
            .. all.Where((_, index) => !surplus.Contains(index)),
            .. binding.Where((_, index) => surplus.Contains(index)).Select(length => length with { IsSpare = true }),
            .. stated.Select(line => line.Length).Where(length => length.IsSpare),
        ];

        // A spare length between two faces that another already joins would only repeat it.
        return [.. lengths.DistinctBy(length => (Math.Min(length.From, length.To), Math.Max(length.From, length.To)))];
    }

    /// <summary>Notes on the dimensions that no surface has taken, and on those that close a loop.</summary>
    public IEnumerable<Finding> LeftOut()
    {
        static Finding Note(string key, List<CadDimension> dimensions) =>
            Finding.Note("left-out", new Message(key, dimensions.ConvertAll(dimension => $"{dimension.Written} ({dimension.Place})")));

        if (unused.Count > 0)
            yield return Note("cad.unbound", unused);
        if (looping.Count > 0)
            yield return Note("cad.surplus", looping);
    }

    private CadDimension? Take(Predicate<CadDimension> suits)
    {
        var index = unused.FindIndex(suits);
        if (index < 0)
            return null;
        var taken = unused[index];
        unused.RemoveAt(index);
        return taken;
    }
}
