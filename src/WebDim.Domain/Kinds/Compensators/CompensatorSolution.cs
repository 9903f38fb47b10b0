using WebDim.Domain.Solutions;

namespace WebDim.Domain.Compensators;

public sealed class CompensatorSolution(Working working, Regulation regulation) : Solution(working)
{
    public Regulation Regulation { get; } = regulation;

    /// <summary>Null where the method makes no kit, or could make none.</summary>
    public ShimKit? Kit { get; init; }

    public KitCheck? Check { get; init; }

    /// <summary>What the shims were counted for; null where none were counted.</summary>
    public ShimDuty? Duty { get; init; }

    /// <summary>Set where shims were counted, for the axes of a diagram.</summary>
    internal string ClosingName { get; init; } = "";

    /// <summary>Whether a search stopped at its budget, so that more time might give a better kit.</summary>
    public bool IsCutShort => Findings.Any(finding => finding.Code == CompensatorCodes.CutShort);
}

/// <summary>The figures that the shims' equations and nomograms start from, as thicknesses.</summary>
/// <param name="Window">The closing link's tolerance, less the spacer's.</param>
/// <param name="Reach">What the shims must make up.</param>
/// <param name="ShimTolerance">Null where the method states none.</param>
public sealed record ShimDuty(decimal Window, decimal Reach, decimal? ShimTolerance);

/// <summary>The codes of this kind's findings.</summary>
public static class CompensatorCodes
{
    public const string Negative = "negative-compensator";
    public const string TooCoarse = "shim-too-coarse";
    public const string Gap = "shim-gap";
    public const string TooMany = "too-many-shims";
    public const string CutShort = "search-cut-short";
}

/// <summary>The sorts of step that a task can ask.</summary>
public static class CompensatorRoles
{
    public const string Compensation = "compensator.role.compensation";
    public const string Limits = "compensator.role.limits";
    public const string Fits = "compensator.role.fits";
    public const string Shift = "compensator.role.shift";
    public const string Reach = "compensator.role.reach";
    public const string ShimTolerance = "compensator.role.shim-tolerance";
    public const string Feasible = "compensator.role.feasible";
    public const string Steps = "compensator.role.steps";
    public const string Count = "compensator.role.count";
    public const string Thickness = "compensator.role.thickness";
    public const string Widened = "compensator.role.widened";
    public const string Strip = "compensator.role.strip";
    public const string Holds = "compensator.role.holds";
    public const string StripTolerance = "shims.role.strip-tolerance";
    public const string Diagram = "shims.role.diagram";
    public const string Sizes = "shims.role.sizes";
}
