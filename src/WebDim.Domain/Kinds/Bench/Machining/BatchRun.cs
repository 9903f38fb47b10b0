using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;

namespace WebDim.Domain.Bench.Machining;

/// <summary>The four ways in which a batch is run.</summary>
public enum Setup
{
    Own,
    Widened,
    Shifted,
    Together,
}

/// <summary>What is asked of a closing link, and the cut after which it can be inspected.</summary>
/// <param name="Most">Null for an allowance, which has only a least value.</param>
public sealed record Checkpoint(ProcessChain Chain, SchemeLink Cut, decimal Least, decimal? Most)
{
    public string Name => Chain.Closing.Name;

    public bool IsStock => Most is null;

    /// <summary>Whether it is the stock of a diameter, which is half of what its chain comes to.</summary>
    internal bool IsPerSide { get; init; }

    /// <summary>How far such stock may lie off centre.</summary>
    internal decimal Eccentricity { get; init; }
}

/// <summary>A closing link on every part. Too little stock leaves a black patch; a design size outside its limits is missed.</summary>
public sealed class Inspection(Checkpoint point, Series lengths)
{
    private readonly bool[] rejected = lengths.Outside(point.Least, point.Most);

    public Checkpoint Point { get; } = point;

    public Series Lengths { get; } = lengths;

    public int Rejected => rejected.Count(fails => fails);

    public bool Rejects(int part) => rejected[part];
}

/// <summary>A batch that has been through every cut.</summary>
/// <param name="Sizes">What each dimension was cut to, by its index.</param>
/// <param name="Inspections">In the order of the cuts.</param>
/// <param name="Pair">
/// The two dimensions whose tools can share a holder, and then the distance between the faces that they make; or nothing.
/// </param>
public sealed record BatchRun(IReadOnlyList<Size> Sizes, IReadOnlyList<Inspection> Inspections, IReadOnlyList<Series> Pair)
{
    public int Scrap => Enumerable.Range(0, Batch.Parts).Count(part => FaultOf(part) is not null);

    public Series Distance => Pair[^1];

    public Inspection this[string closing] => Inspections.First(inspection => inspection.Point.Name == closing);

    /// <summary>The batch as it stands after a cut.</summary>
    public BatchRun After(SchemeLink cut) => this with { Inspections = [.. Inspections.Where(inspection => inspection.Point.Cut.Index <= cut.Index)] };

    /// <summary>What is worth a look after a cut: the links that it settles, and the one that has spoiled most parts.</summary>
    public IEnumerable<Inspection> ToChart(SchemeLink cut) => Inspections.Where(inspection => inspection.Rejected > 0).OrderBy(inspection => -inspection.Rejected).Take(1)
        .Union(Inspections.Where(inspection => inspection.Point.Cut == cut));

    /// <summary>The first inspection that a part fails; null for a good part.</summary>
    public Inspection? FaultOf(int part) => Inspections.FirstOrDefault(inspection => inspection.Rejects(part));

    /// <summary>What a chain can come to with these sizes, by the worst case.</summary>
    public Size Limits(ProcessChain chain) => chain.Terms.Aggregate(Size.Exact(0), (sum, term) => sum + (term.Sign * Sizes[term.Dimension.Index]));

    /// <summary>What the closing link itself can come to.</summary>
    internal Size Limits(Checkpoint point) =>
        point.IsPerSide ? (0.5m * Limits(point.Chain)) + Size.FromMean(0, 2 * point.Eccentricity) : Limits(point.Chain);
}
