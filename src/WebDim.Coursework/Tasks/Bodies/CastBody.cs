using WebDim.Domain.Handbook;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using static System.FormattableString;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>
/// What the handbook gives for a body cast by one method: its blank's tolerances, and the least stock of its cuts.
/// The tables are read by the sizes of the finished part.
/// </summary>
internal sealed class CastBody(BodyPart part, BodyRoute route, CastingMethod casting)
{
    private static readonly HandbookTable Tolerances = HandbookTable.Named("casting-tolerances");
    private static readonly HandbookTable Allowances = HandbookTable.Named("casting-allowances");
    private static readonly HandbookTable Holes = HandbookTable.Named("formed-holes");

    private readonly Dictionary<BodyProjection, string> roots = part.Linear.Zip(route.Blank).ToDictionary();
    private readonly Dictionary<BodyProjection, Dictionary<string, decimal>> positions =
        part.Projections.ToDictionary(projection => projection, PositionsOf);

    /// <summary>The deviations of the blank's size to a line.</summary>
    public string Deviations(BodyPlace place) => Invariant($"±{(Tolerance(place) / 2).Trimmed()}");

    /// <summary>In millimetres per side; null for a cut that the tables do not describe.</summary>
    /// <param name="before">The surface's last cut; null while it is as cast.</param>
    public decimal? Stock(BodyPlace place, MachiningMethod? before, MachiningMethod method)
    {
        if (!place.Projection.IsRadial)
            return before is null ? OfRawPlane(place) : null;
        var row = (before?.Name, method.Name) switch
        {
            (null, _) => "rough-grey-iron",
            ("drilling", "finish-boring" or "core-drilling") => "bore-after-drilling",
            ("rough-boring" or "core-drilling", "finish-boring" or "core-drilling") => "bore-after-roughing",
            _ => null,
        };
        var onDiameter = row is null ? null : Holes.Read(SizeTo(place), row).Value;
        return (onDiameter / 2)?.Trimmed();
    }

    /// <summary>Each line's coordinate from the first, or each cylinder's diameter.</summary>
    private static Dictionary<string, decimal> PositionsOf(BodyProjection projection)
    {
        var drawn = projection.Drawn;
        List<string> order = [.. drawn.Surfaces.Take(projection.IsRadial ? 1 : 0), .. projection.Lines.Select(line => line.Name)];
        Dictionary<string, decimal> known = new() { [order[0]] = 0 };
        while (drawn.Design.Find(size => known.ContainsKey(size.From) != known.ContainsKey(size.To)) is { } next)
        {
            var (from, to) = known.ContainsKey(next.From) ? (next.From, next.To) : (next.To, next.From);
            var length = SizeParser.Parse(next.Size, drawn.GeneralTolerance).Value.Nominal;
            known[to] = known[from] + (order.IndexOf(to) > order.IndexOf(from) ? length : -length);
        }

        return known;
    }

    private decimal SizeTo(BodyPlace place)
    {
        var known = positions[place.Projection];
        var start = roots.TryGetValue(place.Projection, out var root) ? known[root] : 0;
        return Math.Abs(known[place.Line.Name] - start);
    }

    private decimal Tolerance(BodyPlace place) => Tolerances.Read(casting.Class, SizeTo(place)).OrNearest().Value!.Value;

    /// <summary>
    /// By the widest of the blank's sizes that touch the plane. The table counts from the middle of that field,
    /// so half of the tolerance comes off.
    /// </summary>
    private decimal OfRawPlane(BodyPlace place)
    {
        var isRoot = roots[place.Projection] == place.Line.Name;
        var sized = isRoot ? place.Projection.Lines.Where(line => line.InBlank) : [place.Line];
        var tolerance = sized.Max(line => Tolerance(place with { Line = line }));
        var allowance = Allowances.Read(Allowances.Columns[casting.Series].Name, tolerance).OrNearest().Value!.Value;
        return (allowance - (tolerance / 2)).Trimmed();
    }
}
