using WebDim.Coursework.Marking.Designs;
using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Documents.Processes.Drawing;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>An answer that is a graph, ready to draw. A student does not name its edges; those of a scheme take their links' names.</summary>
public static class AnswerGraph
{
    private const string DerivedTree = "derived-tree";
    private const string InitialTree = "initial-tree";

    public static Graph Of(IEnumerable<ChoiceValue> vertices, EdgesValue answer) => new(
        vertices.Select(vertex => new Vertex(vertex.Option, answer.Raw.Contains(vertex.Option))),
        answer.Edges.Select(edge => new GraphEdge($"{edge.From}–{edge.To}", edge.From, edge.To, answer.Directed ? EdgeStyle.Arrow : EdgeStyle.Plain) { Label = "" }));

    /// <summary>The student's edges as the scheme has them: named, with stock wavy. An edge that is no link stays plain.</summary>
    /// <param name="derived">Their derived tree.</param>
    /// <param name="initial">Their initial tree.</param>
    public static Graph Of(ProcessScheme scheme, IEnumerable<Edge> derived, IEnumerable<Edge> initial)
    {
        IEnumerable<GraphEdge> Named(IEnumerable<Edge> edges, ProcessTree tree)
        {
            var links = ProcessFigures.GraphOf(scheme, tree).Edges;
            var style = tree == ProcessTree.Derived ? EdgeStyle.Arrow : EdgeStyle.Plain;
            return
                from edge in edges.DistinctBy(edge => (edge.From, edge.To))
                where scheme.Surfaces.Count(surface => surface.Name == edge.From || surface.Name == edge.To) == 2
                let link = links.FirstOrDefault(link => (link.From, link.To) == (edge.From, edge.To) || (link.To, link.From) == (edge.From, edge.To))
                select link is null
                    ? new GraphEdge($"{tree} {edge.From}–{edge.To}", edge.From, edge.To, style) { Label = "" }
                    : link with { From = edge.From, To = edge.To };
        }

        var named = Named(derived, ProcessTree.Derived).Concat(Named(initial, ProcessTree.Initial)).DistinctBy(edge => edge.Name);
        return new Graph(scheme.Surfaces.Select(surface => new Vertex(surface.Name, surface.IsRaw)), named);
    }

    /// <summary>The scheme that a step is of, if it is of one.</summary>
    public static ProcessScheme? SchemeOf(Paper paper, Step step) => (paper.Design?.Analysis ?? paper.Solution) switch
    {
        PartSolution part => part.Analyses.OfType<ProcessSolution>().FirstOrDefault(analysis => analysis.Steps.Contains(step))?.Scheme,
        var whole => (whole as ProcessSolution)?.Scheme,
    };

    /// <summary>The name of the scheme whose second tree a step asks for: empty for a lone scheme, null for any other step.</summary>
    public static string? SecondTreeOf(Step step) =>
        step.Id.EndsWith(InitialTree, StringComparison.Ordinal) ? step.Id[..^InitialTree.Length].TrimEnd('/') : null;

    /// <summary>The student's two trees of a scheme; null for one that is not drawn.</summary>
    /// <param name="name">The scheme's name in a part that has several.</param>
    public static (Answer? Derived, Answer? Initial) TreesOf(Answers answers, string name)
    {
        var prefix = name.Length == 0 ? "" : $"{name}/";
        return (answers[prefix + DerivedTree], answers[prefix + InitialTree]);
    }

    /// <summary>Both of the student's trees in one graph, on which the chains are found; null until each has an edge.</summary>
    public static Figure? Combined(ProcessScheme? scheme, Answers answers, string name = "")
    {
        if (scheme is null || TreesOf(answers, name) is not ({ Edges: [_, ..] derived }, { Edges: [_, ..] initial }))
            return null;
        var figure = new Figure("own-graph", ProcessFigures.TitleOf(ProcessTree.Combined), Of(scheme, derived, initial).Draw());
        return DesignFigures.Within(name, figure);
    }

    internal static IEnumerable<Figure> AllCombined(StudentDesign design, Answers answers) => design.Schemes
        .Select(scheme => design.Analysis is null ? null : Combined(ProcessScheme.Of(scheme.Process), answers, scheme.Name))
        .OfType<Figure>();
}
