using WebDim.Documents.Figures;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Marking;

/// <summary>
/// The drawings of a variant's statement. A class's variants differ in little but their numbers, so each shares what looks
/// the same with the one that was drawn before it.
/// </summary>
internal sealed record StatementFigures(IReadOnlyList<Figure> Figures, Language Language)
{
    private static readonly WeakReference<StatementFigures?> Last = new(null);

    /// <param name="drawn">Nobody else may hold them yet.</param>
    public static StatementFigures Of(IEnumerable<Figure> drawn, Language language)
    {
        var figures = new StatementFigures([.. drawn], language);
        if (Last.TryGetTarget(out var last))
        {
            foreach (var (own, other) in figures.Figures.Zip(last.Figures))
                own.Scene.TakeOver(other.Scene);
        }

        Last.SetTarget(figures);
        return figures;
    }
}
