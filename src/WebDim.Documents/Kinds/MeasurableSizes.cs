using WebDim.Domain.Assemblies;
using WebDim.Domain.Chains;
using WebDim.Domain.Compensators;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Kinds;

/// <summary>A kind whose documents have sizes that can be measured on a real part or unit.</summary>
internal interface IMeasurable
{
    /// <summary>The solution must not be invalid.</summary>
    IEnumerable<MeasurableSize> SizesToMeasure(Problem problem, Solution solution);
}

/// <summary>A size of a document that can be measured on a real part.</summary>
/// <param name="Required">What the drawing asks; null where it asks nothing. If one-sided, both limits are its one limit.</param>
/// <param name="Found">What the solver says that the size comes to; null for a size that is only given.</param>
internal sealed record MeasurableSize(string Name, Size? Required, Size? Found)
{
    public OpenSide Open { get; init; }

    public Unit Unit { get; init; } = Unit.Millimetre;

    /// <summary>What lights up for it in the figures.</summary>
    public string Subject { get; init; } = Name;

    /// <summary>In a document of several analyses: how the ids of the figures of its own analysis end.</summary>
    public string FigureSuffix { get; init; } = "";
}

/// <summary>The sizes that each kind offers for measuring.</summary>
internal static class MeasurableSizes
{
    public static IEnumerable<MeasurableSize> Of(ChainSolution chain) =>
    [
        .. chain.Links.Select(link => new MeasurableSize(link.Name, link.Size, null) { Open = link.Open, Unit = link.Unit }),
        .. chain.Closings.Select(closing =>
            new MeasurableSize(closing.Name, closing.Required, closing.Size) { Open = closing.Open, Unit = closing.Unit }),
    ];

    /// <summary>The design sizes, then the operational ones. An allowance is gone by the time a part can be measured.</summary>
    public static IEnumerable<MeasurableSize> Of(ProcessProblem problem, ProcessSolution process)
    {
        Size? Asked(DesignSize design) =>
            SizeParser.Parse(design.Size, problem.GeneralTolerance) is { Success: true } size ? size.Value : null;
        return
        [
            .. problem.Design.Select(design => new MeasurableSize(design.Name, Asked(design), process.SizeOf(design.Name))),
            .. process.Scheme.Dimensions.Select(
                dimension => new MeasurableSize(dimension.Name, process.SizeOf(dimension.Name), null)),
        ];
    }

    /// <summary>
    /// A length is named by its two faces. The cuts' field is no prediction for a surface that is coated after them.
    /// </summary>
    public static IEnumerable<MeasurableSize> Of(PlanSolution plan) =>
        from surface in plan.Part?.Surfaces ?? []
        where !surface.IsFace || surface.From is not null
        let name = surface.IsFace ? $"{surface.From!.Name}–{surface.Name}" : surface.Name
        let achieved = surface.Uncoated is null ? plan.Achieved(surface) : null
        select new MeasurableSize(name, surface.Size, achieved) { Subject = surface.DesignName };

    public static IEnumerable<MeasurableSize> Of(AssemblyProblem problem, AssemblySolution assembly) =>
    [
        .. from dimension in problem.Parts.SelectMany(part => part.Dimensions)
           let solved = assembly.Values.GetValueOrDefault(dimension.Name) as SizeValue
           select new MeasurableSize(dimension.Name, solved?.Size, null),
        .. assembly.Gaps.Select(gap => gap.Solution switch
        {
            ChainSolution { Closing: var closing } =>
                new MeasurableSize(gap.Name, closing.Required, gap.Size) { Open = closing.Open },
            CompensatorSolution shimmed => new MeasurableSize(gap.Name, shimmed.Regulation.Required, gap.Size),
            _ => new MeasurableSize(gap.Name, null, gap.Size),
        }),
    ];

    /// <summary>A runout has only a greatest value, and may come to anything up to the predicted one.</summary>
    public static IEnumerable<MeasurableSize> Of(EccentricityProblem problem, Solution solution) =>
        from runout in problem.Runouts
        let predicted = solution.Values.GetValueOrDefault(runout.Name) as NumberValue
        where predicted is not null
        let allowed = runout.Max?.Parse() is { Success: true } most ? most.Value : predicted.Number
        let found = Size.FromLimits(0, predicted.Number)
        select new MeasurableSize(runout.Name, Size.Exact(allowed), found) { Open = OpenSide.Below };
}
