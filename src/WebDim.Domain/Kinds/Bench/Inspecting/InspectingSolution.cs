using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Inspecting;

/// <summary>Something that the drawing requires of the shaft, and the readings that check it.</summary>
public sealed record InspectedFeature(Message Name, Specimen Specimen, IReadOnlyList<Step> Readings);

/// <summary>The lab of inspecting a shaft.</summary>
public sealed class InspectingSolution(Working working) : Solution(working)
{
    /// <summary>The diameters, and last the runout.</summary>
    public required IReadOnlyList<InspectedFeature> Features { get; init; }

    public override IReadOnlyList<Step> RestsOn(Step step) => step.Role == BenchRoles.Observation
        ? [.. step.Formula!.Inputs(Formula.OwnValues).Where(input => input.Role == BenchRoles.Reading)]
        : [];
}
