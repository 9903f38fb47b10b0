using System.Collections.Immutable;
using WebDim.Domain.Compensators;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench;

/// <summary>One lab of the virtual bench, with the seed of one student's batch of parts.</summary>
public sealed record BenchProblem : Problem
{
    /// <summary>Decides every true size, so it stays on the server.</summary>
    public required string Seed { get; init; }

    public MeasuringLab? Measuring { get; init; }

    public AdjustingLab? Adjusting { get; init; }

    public MachiningLab? Machining { get; init; }

    public InspectingLab? Inspecting { get; init; }
}

/// <summary>A stepped shaft with centre holes.</summary>
public sealed record InspectingLab
{
    /// <summary>From left to right.</summary>
    public required ImmutableList<string> Diameters { get; init; }

    /// <summary>The radial runout that the first diameter may have in centres.</summary>
    public required Numeral Runout { get; init; }
}

/// <summary>A roller and a washer on a sleeve that is clamped between two cheeks. What they leave of the sleeve's length is the gap.</summary>
public sealed record RollerUnit
{
    public const string Gap = "N";

    public required string Sleeve { get; init; }

    public required string Roller { get; init; }

    public required string Washer { get; init; }
}

public sealed record MeasuringLab
{
    public required RollerUnit Unit { get; init; }

    public required Instrument Instrument { get; init; }
}

public sealed record AdjustingLab
{
    public required RollerUnit Unit { get; init; }

    /// <summary>The gap with the shims in.</summary>
    public required string Required { get; init; }

    public Strip Strip { get; init; }

    /// <summary>The thicknesses of one sound kit, for the worked solution.</summary>
    public required ImmutableList<Numeral> Kit { get; init; }
}

public sealed record MachiningLab
{
    /// <summary>A process along the length of a part.</summary>
    public required ProcessProblem Process { get; init; }

    /// <summary>Gives a dimension the tolerance <see cref="Trial.Amount"/>, about its mean.</summary>
    public required Trial Widened { get; init; }

    /// <summary>Adds <see cref="Trial.Amount"/> to a dimension.</summary>
    public required Trial Shifted { get; init; }

    /// <summary>Two dimensions of one operation, from one datum and to one side of it, whose tools can share a holder.</summary>
    public required ImmutableList<string> Together { get; init; }
}

/// <summary>A deliberate fault in one dimension, and the closing link that suffers from it.</summary>
public sealed record Trial
{
    public required string Dimension { get; init; }

    public required string Closing { get; init; }

    public required Numeral Amount { get; init; }
}
