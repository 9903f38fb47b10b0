using WebDim.Documents.Assemblies.Sections;
using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Assemblies;
using WebDim.Domain.Assemblies.Editing;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Assemblies;

public sealed class AssemblyKind : Kind<AssemblyProblem>, IMeasurable
{
    /// <summary>More faces fit no figure.</summary>
    internal const int MostDrawnFaces = 150;

    /// <summary>Of more gaps, only the section and the graph are drawn.</summary>
    private const int MostDrawnGaps = 12;

    public override string Name => "assembly";

    public override int Rank => 12;

    public override IReadOnlyList<string> ExampleNames { get; } =
        ["gearbox-shaft", "unit-on-bushings", "unit-on-ball-bearings", "bevel-pair", "roundabout-chain"];

    /// <summary>The parts' English names are keys of the texts.</summary>
    public override Problem InLanguage(Problem example, Language language) => Translated((AssemblyProblem)example, language);

    public override Problem NewProblem(Language language) => new AssemblyProblem { Parts = [] };

    /// <summary>The section with every size, so that it does not point at a chain, and with no figures on the gaps.</summary>
    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language)
    {
        var unit = (AssemblyProblem)problem;
        if (!CanDraw(unit))
            return [];
        var all = unit.Parts.SelectMany(part => part.Dimensions).Select(size => size.Name).ToList();
        var drawn = PictureSection.Draw(unit, Solution.Of(), all, language)
            ?? new SectionDrawing(new SectionLayout(unit, Solution.Of()), new HashSet<string>(), language)
            {
                Also = all,
                NamesFaces = false,
            }.Draw();

        var scene = new Scene();
        foreach (var shape in drawn.Shapes)
            scene.Add(shape is Group group && unit.Gaps.Exists(gap => gap.Name == group.Subject) ? Unanswered(group) : shape);
        return [new Figure("section", new Message("assembly.figure.section"), scene)];
    }

    /// <summary>What the findings about loose and over-constrained parts point at, for drawing in red.</summary>
    internal static IReadOnlySet<string> Faulty(Solution solution) => solution.Findings
        .Where(finding =>
            finding.Code is AssemblyCodes.Detached or AssemblyCodes.Redundant or AssemblyCodes.Loose or AssemblyCodes.FaceOrder)
        .SelectMany(finding => finding.Subjects)
        .ToHashSet();

    internal static bool CanDraw(AssemblyProblem problem) =>
        problem.Parts.Sum(part => part.Faces.Count) is > 0 and <= MostDrawnFaces
        && problem.Parts.Sum(part => part.Dimensions.Count) + problem.Contacts.Count + problem.Gaps.Count <= 2 * MostDrawnFaces;

    /// <summary>A dimension is an arrow to the right, a contact a dashed line, and a gap a thick arc.</summary>
    internal static Graph GraphOf(AssemblyProblem problem)
    {
        var graph = new AssemblyGraph(problem);
        GraphEdge Edge(Joint joint) => joint.Dimension is null
            ? new GraphEdge(joint.Name, graph.Faces[joint.From].Name, graph.Faces[joint.To].Name, EdgeStyle.Dashed) { Label = "" }
            : new GraphEdge(joint.Name, graph.Faces[joint.From].Name, graph.Faces[joint.To].Name, EdgeStyle.Arrow);

        return new Graph(
            graph.Faces.Select(face => new Vertex(face.Name) { Label = Tag(face) }),
            graph.Joints.Select(Edge)
                .Concat(problem.Gaps.Select(gap => new GraphEdge(gap.Name, gap.From, gap.To, EdgeStyle.Arc) { Closing = true })));
    }

    /// <summary>A face in brief: its part's item number and its own name.</summary>
    internal static string Tag(PartFace face) => FormattableString.Invariant($"{face.Part + 1}{Drafting.Shortened(face.Own, 6)}");

    /// <summary>
    /// The parts' section, or the user's picture with the chains on it; null where there is nothing to draw, or too much.
    /// </summary>
    internal static Figure? Section(AssemblyProblem problem, Solution solution, Language language)
    {
        if (!CanDraw(problem))
            return null;
        var scene = PictureSection.Draw(problem, solution, [], language)
            ?? new SectionDrawing(new SectionLayout(problem, solution), Faulty(solution), language).Draw();
        return new Figure("section", new Message("assembly.figure.section"), scene);
    }

    /// <summary>An example with its parts' names and its decimal separators in a language.</summary>
    internal static AssemblyProblem Translated(AssemblyProblem example, Language language)
    {
        if (language != Language.Russian)
            return example;
        string Word(string word) => Catalogue.Has($"assembly.part.{word}") ? language[$"assembly.part.{word}"] : word;

        var named = example.Parts.Index().Aggregate(example, (problem, part) =>
            problem.RenamePart(part.Index, string.Join(' ', part.Item.Name.Split(' ').Select(Word))).Value);
        return named with
        {
            Parts = named.Parts.ConvertAll(part => InLanguage(part, language)),
            Gaps = named.Gaps.ConvertAll(gap => gap with { Size = gap.Size is null ? null : WithCommas(gap.Size) }),
        };
    }

    /// <summary>A ready part with a language's decimal separator in its sizes.</summary>
    internal static AssemblyPart InLanguage(AssemblyPart part, Language language) => language == Language.Russian
        ? part with { Dimensions = part.Dimensions.ConvertAll(each => each with { Size = WithCommas(each.Size) }) }
        : part;

    /// <summary>The problem that a gap was solved as: a compensator or a chain.</summary>
    internal static Problem? Posed(SolvedGap gap) => (Problem?)gap.Shims ?? gap.Chain;

    IEnumerable<MeasurableSize> IMeasurable.SizesToMeasure(Problem problem, Solution solution) =>
        solution is AssemblySolution solved ? MeasurableSizes.Of((AssemblyProblem)problem, solved) : [];

    protected override Solution Run(AssemblyProblem problem, SolveOptions options) => AssemblySolver.Solve(problem, options);

    protected override IEnumerable<Figure> Draw(AssemblyProblem problem, Solution solution, Language language)
    {
        if (Section(problem, solution, language) is not { } section)
            yield break;
        yield return section;
        yield return new Figure("graph", new Message("assembly.figure.graph"), GraphOf(problem).Draw(faulty: Faulty(solution)));
        foreach (var (number, gap, posed) in Solved(solution).Where(_ => problem.Gaps.Count <= MostDrawnGaps))
        {
            foreach (var figure in Of(posed).Figures(posed, gap.Solution!, language))
                yield return figure with { Id = $"gap-{number}-{figure.Id}", Title = Within(gap, figure.Title) };
        }
    }

    protected override IEnumerable<Table> TabulateGiven(AssemblyProblem problem) => AssemblyTables.Given(problem);

    protected override IEnumerable<Table> TabulateResults(AssemblyProblem problem, Solution solution)
    {
        if (solution is not AssemblySolution { Status: not Status.Invalid } solved)
            return [];
        var ofGaps = Solved(solution).SelectMany(each => Of(each.Posed).ResultTables(each.Posed, each.Gap.Solution!)
            .Select(table => table with { Id = $"gap-{each.Number}-{table.Id}", Title = Within(each.Gap, table.Title) }));
        return AssemblyTables.Results(problem, solved).Concat(ofGaps);
    }

    protected override IEnumerable<Message> Conclude(AssemblyProblem problem, Solution solution) =>
        Solved(solution).SelectMany(each => Of(each.Posed).Conclusions(each.Posed, each.Gap.Solution!));

    private static Group Unanswered(Group gap) =>
        gap with { Shapes = [.. gap.Shapes.Select(shape => shape is Label label ? label with { Text = $"{gap.Subject} = ?" } : shape)] };

    private static string WithCommas(string size) => string.Join("...", size.Split("...").Select(part => part.Replace('.', ',')));

    private static Message Within(SolvedGap gap, Message title) =>
        title.Arguments.Contains(gap.Name) ? title : new Message("input.within", gap.Name, title);

    private static IEnumerable<(int Number, SolvedGap Gap, Problem Posed)> Solved(Solution solution) =>
        solution is AssemblySolution { Status: not Status.Invalid } solved
            ? solved.Gaps.Index().Where(each => each.Item.Solution is not null)
                .Select(each => (each.Index + 1, each.Item, Posed(each.Item)!))
            : [];
}
