namespace WebDim.Domain.Processes.Editing;

/// <summary>A face or an axis of the part with all its states: the surfaces that allowances or offsets join.</summary>
/// <param name="States">From the earliest to the finished one.</param>
/// <param name="Inward">+1 where the metal lies to the right, −1 to the left; 0 where nothing tells.</param>
public sealed record Face(IReadOnlyList<SchemeSurface> States, int Inward, bool IsAxis)
{
    public SchemeSurface Earliest => States[0];

    public SchemeSurface Finished => States[^1];

    /// <summary>In order along the axis.</summary>
    public static IReadOnlyList<Face> AllOf(ProcessProblem problem, ProcessScheme scheme)
    {
        var found = scheme.FoundFaces;
        if (found is null || !ReferenceEquals(found.Problem, problem))
            scheme.FoundFaces = found = new FoundFaces(problem, Find(problem, scheme));
        return found.Faces;
    }

    private static IReadOnlyList<Face> Find(ProcessProblem problem, ProcessScheme scheme)
    {
        var layers = scheme.ClosingLinks.Where(link => link.Kind != LinkKind.Design).ToList();
        var sized = scheme.ClosingLinks.Where(link => link.Kind == LinkKind.Design).SelectMany(link => new[] { link.From, link.To }).ToHashSet();
        var groups = new SurfaceGroups(scheme.Surfaces.Count, layers);
        var layersOf = layers.ToLookup(link => groups.Of(link.From));
        var axes = (problem.Part?.Axes ?? []).ToHashSet();

        int? Time(SchemeSurface surface) => surface.MadeBy?.Index ?? (surface == scheme.Root ? -1 : null);

        // The order of the cuts tells best which state is the later; then a design size, which ends on a finished state; then the link's own direction.
        int Vote(SchemeLink layer) => (Time(layer.Right) - Time(layer.Left), sized.Contains(layer.Right).CompareTo(sized.Contains(layer.Left))) switch
        {
            ({ } later and not 0, _) => 100 * Math.Sign(later),
            (_, not 0 and var finished) => 10 * finished,
            _ => layer.To == layer.Right ? 1 : -1,
        };

        return
        [
            .. from states in scheme.Surfaces.GroupBy(groups.Of)
               let own = layersOf[states.Key]
               let inward = own.Any() ? (own.Sum(Vote) < 0 ? -1 : 1) : 0
               let isAxis = (own.Any() && own.All(link => link.Kind == LinkKind.Offset))
                   || states.Any(state => axes.Contains(state.Name) || (problem.Axis == ProcessAxis.Radial && state.Index == 0))
               let face = new Face([.. states.OrderBy(state => state.Index * inward)], inward, isAxis)
               orderby face.Finished.Index
               select face,
        ];
    }
}

/// <summary>A scheme's faces, with the problem that they were found for.</summary>
internal sealed record FoundFaces(ProcessProblem Problem, IReadOnlyList<Face> Faces);

/// <summary>The surfaces that some links connect.</summary>
internal sealed class SurfaceGroups
{
    private readonly int[] leaders;

    public SurfaceGroups(int count, IEnumerable<SchemeLink> links)
    {
        leaders = [.. Enumerable.Range(0, count)];
        foreach (var link in links)
            leaders[Of(link.From)] = Of(link.To);
    }

    /// <summary>The same number for all the surfaces of a group.</summary>
    public int Of(SchemeSurface surface)
    {
        var index = surface.Index;
        while (leaders[index] != index)
            index = leaders[index] = leaders[leaders[index]];
        return index;
    }
}
