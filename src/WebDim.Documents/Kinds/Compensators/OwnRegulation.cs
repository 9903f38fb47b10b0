using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Compensators;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Compensators;

/// <summary>
/// The regulation diagram of the equal shims that a student has chosen, with the points that they found on its diagonal.
/// </summary>
internal static class OwnRegulation
{
    /// <summary>A count above this is a slip, and its steps would be too narrow to see.</summary>
    private const int MostShims = 200;

    private static readonly string[] PointIds = ["diagram.first-end", "diagram.last-start", "diagram.last-end"];

    /// <returns>
    /// Null until every step up to the strip's tolerance is answered, so that the figure shows nothing yet to be found.
    /// </returns>
    public static Figure? Of(CompensatorSolution solution, Func<Step, Value?> answers, Language language)
    {
        var steps = solution.Sections.SelectMany(section => section.Steps).ToList();
        decimal? Own(string id) => steps.Find(step => step.Id == id) is { } step ? (answers(step) as NumberValue)?.AsNumber : null;

        var isReady = steps.TakeWhile(step => step.Id != PointIds[0]).All(step => answers(step) is not null);
        if (!isReady || Own("count") is not { } count || Own("strip") is not { } strip || Own("stripTolerance") is not { } tolerance)
            return null;
        var regulation = solution.Regulation;
        var isDrawable = count is >= 1 and <= MostShims && tolerance >= 0 && tolerance < strip && strip <= regulation.Before.Tolerance;
        if (!isDrawable)
            return null;

        var spacer = solution.Kit?.Spacer;
        var kit = new ShimKit(spacer, [.. Enumerable.Repeat(Size.FromDeviations(strip, 0, -tolerance), (int)count)]);
        if (KitCheck.Of(regulation, kit) is not { } check)
            return null;

        // A point is a thickness of shims, which lie on top of the spacer. One far off the diagram is drawn at its edge.
        var points =
            from thickness in PointIds.Select(Own).TakeWhile(point => point is not null)
            let room = regulation.Gain * (Math.Clamp(thickness!.Value, 0, regulation.MostRoom / regulation.Gain) + (spacer?.Max ?? 0))
            select regulation.Stretch(room, room).Min;
        var scene = RegulationDiagram.Draw(solution.ClosingName, regulation, kit, check, language, points);
        return new Figure("own-regulation", new Message("note.own-regulation"), scene);
    }
}
