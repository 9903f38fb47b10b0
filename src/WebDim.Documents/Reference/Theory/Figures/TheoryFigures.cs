using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;

namespace WebDim.Documents.Theory;

/// <summary>The figures of the lessons and the control questions. Each is narrow enough to be read whole on a phone.</summary>
internal static class TheoryFigures
{
    private static readonly Dictionary<string, Action<Chalkboard>> Drawings = new()
    {
        ["chain-classes"] = ChainLessonFigures.Classes,
        ["size-forms"] = ChainLessonFigures.Field,
        ["gap-chain"] = ChainLessonFigures.Gap,
        ["compensation"] = ChainLessonFigures.CommonError,
        ["faulty-graph"] = ChainLessonFigures.FaultyGraph,
        ["adjacency-matrix"] = ChainLessonFigures.Matrix,
        ["orientation-scheme"] = ChainLessonFigures.Offsets,
        ["specific-deviations"] = ChainLessonFigures.Tilt,
        ["datums"] = ChainLessonFigures.Datums,
        ["six-points"] = ChainLessonFigures.SixPoints,
        ["shaft-scheme"] = ProcessLessonFigures.Scheme,
        ["process-trees"] = ProcessLessonFigures.Trees,
        ["process-chains"] = ProcessLessonFigures.Combined,
        ["process-solving"] = ProcessLessonFigures.Stock,
        ["radial-scheme"] = ProcessLessonFigures.Radii,
        ["radial-stock"] = ProcessLessonFigures.EccentricStock,
        ["projections"] = ProcessLessonFigures.Projection,
        ["axis-shift"] = ProcessLessonFigures.AxisShift,
        ["route-search"] = ProcessLessonFigures.Routes,
        ["blank-eccentricity"] = ProcessLessonFigures.BentBlank,
        ["eccentricity-tree"] = ProcessLessonFigures.Axes,
        ["runout"] = ProcessLessonFigures.Runout,
        ["compensator-range"] = ShimLessonFigures.Range,
        ["regulation-diagram"] = ShimLessonFigures.Bands,
        ["doubling-kit"] = ShimLessonFigures.Packs,
        ["nomogram"] = ShimLessonFigures.Roots,
    };

    /// <summary>Null where there is no such figure.</summary>
    public static Figure? Named(string? id, Language language)
    {
        if (id is null || !Drawings.TryGetValue(id, out var draw))
            return null;
        var board = new Chalkboard(language);
        draw(board);
        return new Figure(id, new Message($"lesson-figure.{id}"), board.Scene);
    }
}
