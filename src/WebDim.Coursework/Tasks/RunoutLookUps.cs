using WebDim.Domain.Eccentricities;
using WebDim.Domain.Handbook;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Proposing;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>The data of an eccentricity analysis that the student looks up: those that are plain cells of the handbook.</summary>
public sealed record RunoutLookUps
{
    internal static readonly HandbookTable SetupTable = HandbookTable.Named("setup");
    internal static readonly HandbookTable RefinementTable = HandbookTable.Named("refinement");

    private static readonly HandbookTable DieShifts = HandbookTable.Named("die-shift");
    private static readonly HandbookTable HoleShifts = HandbookTable.Named("pierced-holes");

    public static RunoutLookUps None { get; } = new();

    /// <summary>The operations whose setup error is looked up.</summary>
    public IReadOnlyList<string> Setups { get; init; } = [];

    /// <summary>The operations whose Ky is looked up.</summary>
    public IReadOnlyList<string> Refinements { get; init; } = [];

    /// <summary>The raw axes whose shift is looked up, each with its table.</summary>
    public IReadOnlyDictionary<string, HandbookTable> Shifts { get; init; } = new Dictionary<string, HandbookTable>();

    /// <summary>The forging's mass in kilograms; null unless a shift is read by it.</summary>
    public decimal? Mass { get; init; }

    /// <param name="handbook">That of the stored variant; without it, everything is given.</param>
    internal static RunoutLookUps Of(Problem variant, HandbookUse? handbook)
    {
        if (handbook is null || variant is not PlanProblem plan)
            return None;
        var solution = PlanSchemes.Solved(plan);
        var axes = (EccentricityProblem)PlanSchemes.Reference(plan, DesignSubject.Runouts);
        bool IsCell(PlannedOperation operation, string field, HandbookTable table) =>
            solution.Decisions.GetValueOrDefault(operation.At(field).Path) is { Standing: Standing.OneSource } decision
            && decision.Proposal.Table == table.Id;
        var settings = solution.Operations.Where(operation => operation.Located.Any()).ToList();
        var setups = settings.Where(operation => IsCell(operation, "setup", SetupTable) && !FallsBetweenRows(operation));
        var refinements = settings.Where(operation => IsCell(operation, "refinement", RefinementTable) && HasPlainRow(operation));

        var mass = solution.Decisions.GetValueOrDefault("blank.mass")?.Value?.AsNumber;
        var shifts = ShiftsOf(plan, axes, mass);
        return new RunoutLookUps
        {
            Setups = [.. setups.Select(operation => operation.Source.Name)],
            Refinements = [.. refinements.Select(operation => operation.Source.Name)],
            Shifts = shifts,
            Mass = shifts.ContainsValue(DieShifts) ? mass : null,
        };
    }

    /// <summary>The table has hydroplastic mandrels only for holes up to half their diameter long, and over three.</summary>
    private static bool FallsBetweenRows(PlannedOperation operation) =>
        operation is { Source.Holding: Holding.Hydroplastic, Base.Surface: var hole }
        && (hole.Right - hole.Left) / hole.Size.Nominal is > 0.5m and <= 3;

    /// <summary>Whether the table of Ky names its coarsest cut in so many words.</summary>
    private static bool HasPlainRow(PlannedOperation operation) =>
        operation.Located.Any(cut => cut.Method!.Name == "rough-turning")
        || operation.Located.All(cut => cut is { Method.Name: "finish-turning" or "finish-grinding", Before.Cut: not null });

    /// <summary>The shifts that are what the tables give for a forging of normal accuracy, made on a press.</summary>
    private static Dictionary<string, HandbookTable> ShiftsOf(PlanProblem plan, EccentricityProblem axes, decimal? mass)
    {
        if (plan.Blank.Kind != BlankKind.Forging || mass is not { } kilograms)
            return [];
        var part = PlanSchemes.Solved(plan).Part!;
        var cells =
            from diameter in part.Diameters
            from link in axes.Links
            where link.Operation is null && link.To == diameter.States[0].Number
            let cell = diameter.Sort == SurfaceSort.Hole
                ? HoleShifts.Read("hole-normal", part.Length)
                : DieShifts.Read("press-normal", kilograms)
            where cell.Value == link.Value.Value()
            select (link.To, cell.Table);
        return cells.ToDictionary();
    }
}
