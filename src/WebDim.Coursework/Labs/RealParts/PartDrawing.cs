using System.Collections.Concurrent;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>
/// A document as the drawing of real parts. It is solved once, and each figure is drawn once, for all who see it.
/// </summary>
public sealed class PartDrawing(Problem problem)
{
    /// <summary>A large process has a figure for every chain, and no size needs those.</summary>
    private const int MostFigures = 60;

    private readonly Lazy<Solution> solution = new(() => Kind.Of(problem).Solve(problem, SolveOptions.Editing));
    private readonly ConcurrentDictionary<Language, Lazy<List<Figure>>> figures = new();

    public Problem Problem => problem;

    /// <summary>The chief figure. If the size is not on that, the first figure that has it follows.</summary>
    /// <param name="size">Null gives the chief figure alone.</param>
    public IReadOnlyList<Figure> FiguresOf(PartSize? size, Language language)
    {
        var all = figures.GetOrAdd(language, _ => new(() => Draw(language))).Value;
        var own = all.FindAll(figure => figure.Id.EndsWith(size?.FigureSuffix ?? "", StringComparison.Ordinal));
        var chief = problem.Picture is null ? own : all;
        var showing = own.Where(figure => !IsGraph(figure) && Shows(figure.Scene.Shapes, size?.Subject));
        return [.. chief.Take(1).Union(showing.Take(1))];
    }

    /// <summary>A graph has every size, and does not tell where on the part any of them is.</summary>
    private static bool IsGraph(Figure figure) => figure.Id.Contains("graph", StringComparison.Ordinal);

    private static bool Shows(IEnumerable<Shape> shapes, string? subject) =>
        shapes.OfType<Group>().Any(group => group.Subject == subject || Shows(group.Shapes, subject));

    private List<Figure> Draw(Language language) =>
        [.. Kind.Of(problem).Figures(problem, solution.Value, language).Take(MostFigures)];
}
