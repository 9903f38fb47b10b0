using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;
using WebDim.Domain.Standards;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>
/// Compares a student's scheme with the one that the route leads to. Links are matched by their ends, never by name or order.
/// </summary>
internal sealed class SchemeJudge
{
    /// <summary>No scheme of a task is this large, so a larger one is not solved.</summary>
    public const int MostSurfaces = 60;

    private readonly ProcessProblem right;
    private readonly ProcessSolution rightSolved;
    private readonly ProcessScheme ownScheme;
    private readonly Dictionary<SchemeSurface, int> places = [];

    public SchemeJudge(ProcessProblem right, ProcessProblem? draft)
    {
        this.right = right;
        var isUsable = draft is { Surfaces.Count: <= MostSurfaces } && draft.Axis == right.Axis;
        var drawn = isUsable ? draft! : Start(right);
        Own = drawn with { Round = null, Summation = null, GeneralTolerance = right.GeneralTolerance };
        rightSolved = Tasks.PlanSchemes.Solved(right);
        Solved = ProcessSolver.Solve(Own);
        ownScheme = Solved.Scheme;
        Place(right, rightSolved.Scheme);
        Place(Own, ownScheme);

        // A slip is followed through; a scheme cut down to a few links, or with its sizes fixed, would do away with the work.
        static int Found(ProcessSolution solution) => solution.Order.Sum(stage => stage.Decides.Count);
        IsWhole = Solved.Status != Status.Invalid
            && Own.Design.Count == right.Design.Count
            && Found(Solved) >= Found(rightSolved) - 1;
        var invalid = Solved.Findings.Where(finding => finding.Status == Status.Invalid).ToList();
        Obstacles = IsWhole || invalid.Count > 0 ? invalid : [Finding.Invalid("incomplete", new Message("design.too-little"))];
    }

    public ProcessProblem Own { get; }

    /// <summary>The student's scheme by itself, without what other schemes feed into it.</summary>
    public ProcessSolution Solved { get; }

    public IReadOnlyList<string> DrawingNames => right.Design.ConvertAll(size => size.Name);

    public bool IsWhole { get; }

    public IReadOnlyList<Finding> Obstacles { get; }

    /// <summary>The links that the checks made so far have named.</summary>
    public HashSet<string> Faulty { get; } = [];

    /// <summary>The student's name for an allowance or an offset of the key; null where they have none for that cut.</summary>
    public string? NameFor(string layer) => rightSolved.Scheme.Link(layer) is { } link
        ? ownScheme.Links.FirstOrDefault(own => SameEnds(own, link))?.Name
        : null;

    public IEnumerable<Message> Structure()
    {
        if (Own.Surfaces.Count != right.Surfaces.Count)
        {
            yield return new Message(Own.Surfaces.Count < right.Surfaces.Count ? "design.few-surfaces" : "design.many-surfaces");
            yield break;
        }

        var unmatched = rightSolved.Scheme.Links.ToList();
        foreach (var link in ownScheme.Links)
        {
            if (unmatched.Find(other => Matches(link, other)) is { } twin)
                unmatched.Remove(twin);
            else
                yield return Fault(link, $"design.wrong.{link.Kind}");
        }

        if (Faulty.Count == 0 && unmatched.Count > 0)
            yield return new Message("design.links-missing", unmatched.Count);
    }

    public IEnumerable<Message> Stock() =>
        from pair in Pairs(LinkKind.Allowance)
        let stock = (Allowance)pair.Own.Source
        where stock.Eccentricity is { IsBlank: false }
            || stock.Min?.Parse().Value != (pair.Right?.Source as Allowance)?.Min?.Parse().Value
        select Fault(pair.Own, "design.wrong-stock");

    /// <param name="solved">The student's scheme as their questions have it.</param>
    public IEnumerable<Message> Tolerances(ProcessSolution solved) =>
        from pair in Pairs(LinkKind.Dimension)
        where pair.Right is null
            || !HasItsTolerance((Dimension)pair.Own.Source, (Dimension)pair.Right.Source, solved.SizeOf(pair.Own.Name)!.Value)
        select Fault(pair.Own, "design.wrong-tolerance");

    /// <summary>The route's operations, and two bare lines; one, where the scheme has only one plane beside its axes.</summary>
    private static ProcessProblem Start(ProcessProblem right) => new()
    {
        Axis = right.Axis,
        Surfaces = right.Axis == ProcessAxis.Radial ? ["0", "1"]
            : Face.AllOf(right, ProcessScheme.Of(right)).Count(face => !face.IsAxis) < 2 ? ["1"]
            : ["1", "2"],
        Operations = right.Operations.ConvertAll(operation => new Operation { Name = operation.Name, Blank = operation.Blank }),
    };

    /// <summary>An axis's states coincide, so they may be drawn in either order; they are counted from the earliest.</summary>
    private void Place(ProcessProblem process, ProcessScheme scheme)
    {
        foreach (var face in Face.AllOf(process, scheme))
        {
            var indices = face.States.Select(state => state.Index);
            foreach (var (state, index) in face.States.Zip(face.IsAxis ? indices.Order() : indices))
                places[state] = index;
        }
    }

    private bool SameEnds(SchemeLink one, SchemeLink other) => one.Kind == other.Kind && Ends(one) == Ends(other);

    private (int Left, int Right) Ends(SchemeLink link) =>
        (Math.Min(places[link.From], places[link.To]), Math.Max(places[link.From], places[link.To]));

    private bool SameCut(SchemeLink one, SchemeLink other) => places[one.To] == places[other.To];

    private bool Matches(SchemeLink link, SchemeLink other) => SameEnds(link, other) && (link.Source, other.Source) switch
    {
        (DesignSize one, DesignSize drawn) => SizeParser.Parse(one.Size, right.GeneralTolerance) is { Success: true } size
            && SizeParser.Parse(drawn.Size, right.GeneralTolerance).Value is var asked
            && size.Value.Min == asked.Min && size.Value.Max == asked.Max,
        (Dimension, _) when right.Operations[other.Operation].Blank => Own.Operations[link.Operation].Blank,
        (Dimension, _) => SameCut(link, other) && Own.Operations[link.Operation].Name == right.Operations[other.Operation].Name,
        _ => true,
    };

    /// <summary>
    /// Each link of the student's with the key's link for the same surface. Schemes of different sizes have no such pairs.
    /// </summary>
    private IEnumerable<(SchemeLink Own, SchemeLink? Right)> Pairs(LinkKind kind) =>
        from link in ownScheme.Links
        where link.Kind == kind
        let peers = Own.Surfaces.Count == right.Surfaces.Count ? rightSolved.Scheme.Links.Where(other => other.Kind == kind) : []
        let twin = peers.FirstOrDefault(other => SameEnds(link, other))
        select (link, twin ?? peers.FirstOrDefault(other => SameCut(link, other)));

    /// <summary>
    /// A field may lie anywhere about its nominal; only its width is asked. A last cut is open, or as wide as it would then be.
    /// </summary>
    private bool HasItsTolerance(Dimension size, Dimension asked, Size found)
    {
        static bool IsOpen(Dimension link) => string.IsNullOrWhiteSpace(link.Tolerance) && string.IsNullOrWhiteSpace(link.Size);
        if (IsOpen(asked) && IsOpen(size))
            return true;
        var width = SizeParser.ParseTolerance(asked.Tolerance ?? "") is { Success: true, Value.Class: { } known }
            && Iso286.Tolerance(known.Grade, found.Nominal) is { Success: true } tabled
                ? tabled.Value
                : rightSolved.SizeOf(asked.Name)!.Value.Tolerance;
        return found.Tolerance == width;
    }

    private Message Fault(SchemeLink link, string text)
    {
        Faulty.Add(link.Name);
        return new Message(text, link.Name);
    }
}
