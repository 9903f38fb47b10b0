using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Eccentricities;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>A design in figures and tables. They hold no size that is to be found.</summary>
public static class DesignFigures
{
    /// <summary>Its schemes, and the graphs that the student's trees make.</summary>
    /// <param name="marked">Whether its faults are drawn in red.</param>
    public static IEnumerable<Figure> Of(StudentDesign design, Answers answers, Language language, bool marked = false) =>
        Schemes(design, language, marked).Concat(AnswerGraph.AllCombined(design, answers));

    /// <summary>Its dimensional schemes, or its graph of eccentricities.</summary>
    public static IEnumerable<Figure> Schemes(StudentDesign design, Language language, bool marked)
    {
        if (design.Analysed is EccentricityProblem axes)
        {
            var graph = EccentricityGraphs.Combined(axes, Solution.Of()).Draw(faulty: marked ? design.Faulty : null);
            return [new Figure("combined-graph", new Message("eccentricity.figure.combined"), graph)];
        }

        return design.Schemes.Select(
            scheme => Within(scheme.Name, new SchemeDrawing(scheme.Process, Unsolved(scheme, marked), language).Figure));
    }

    /// <summary>
    /// The schemes of the key's design, for a teacher or once the answers are released; none for a task without a design.
    /// </summary>
    public static IEnumerable<Figure> Key(Paper paper, Language language) =>
        from figure in paper.KeyDesign is { } design ? Schemes(design, language, marked: false) : []
        select figure with { Id = $"key-{figure.Id}", Title = new Message($"design.{paper.Design!.Task.Level}.key", figure.Title) };

    /// <summary>At the third level, the key's route, which is one sound route among many.</summary>
    public static IEnumerable<Table> KeyTables(Paper paper) =>
        from table in paper.KeyDesign is { } design ? Route(design) : []
        select table with { Id = $"key-{table.Id}", Title = new Message("design.Route.key", table.Title) };

    public static IEnumerable<Table> Tables(StudentDesign design) => Route(design).Concat(Data(design));

    /// <summary>The links of the design, with the numbers that they are computed from.</summary>
    public static IEnumerable<Table> Data(StudentDesign design) => design.Analysed switch
    {
        null => [],
        EccentricityProblem axes when design.Draft is PlanProblem plan =>
        [
            RunoutTables.Axes(axes, PlanSchemes.Solved(plan).Part),
            .. Kind.Of(axes).TaskTables(axes).Where(table => table.Id != "axes"),
            .. new[] { RunoutTables.Bounds(axes) }.OfType<Table>(),
        ],
        var analysed => Kind.Of(analysed).TaskTables(analysed),
    };

    /// <summary>The scheme's structure and faults, without its sizes.</summary>
    public static ProcessSolution Unsolved(OwnScheme scheme, bool marked)
    {
        var working = new Working();
        foreach (var obstacle in scheme.Obstacles)
            working.Report(obstacle);
        if (marked && scheme.Faulty.Count > 0)
            working.Report(Finding.Violated("design", new Message("design.check.scheme"), [.. scheme.Faulty]));
        return new ProcessSolution(working, scheme.Structure ?? ProcessScheme.Of(scheme.Process));
    }

    /// <summary>The faults of a graph of eccentricities, without its values.</summary>
    public static Solution Unsolved(StudentDesign design, bool marked) => marked && design.Faulty.Count > 0
        ? Solution.Of([.. design.Obstacles, Finding.Violated("design", new Message("design.check.scheme"), [.. design.Faulty])])
        : Solution.Of(design.Obstacles);

    internal static Figure Within(string scheme, Figure figure) =>
        scheme.Length == 0
            ? figure
            : figure with { Id = $"{figure.Id}-{scheme}", Title = new Message("input.within", scheme, figure.Title) };

    private static IEnumerable<Table> Route(StudentDesign design) => design.Draft switch
    {
        PlanProblem plan => Kind.Of(plan).TaskTables(plan).Where(table => table.Id != "drawing"),
        BodyRoute route => [BodyTables.Route(route)],
        _ => [],
    };
}
