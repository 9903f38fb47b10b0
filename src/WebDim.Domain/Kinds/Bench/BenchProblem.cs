using System.Collections.Immutable;
using WebDim.Domain.Compensators;
using WebDim.Domain.Plans;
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

    public SortingLab? Sorting { get; init; }

    public RunoutLab? Runouts { get; init; }

    /// <summary>A turned part for the student's own route, with one sound route, which is never shown to them.</summary>
    public PlanProblem? Routing { get; init; }
}

/// <summary>Sleeves and pins that are too coarse to hold their clearance unless they are sorted into groups.</summary>
public sealed record SortingLab
{
    public required string Bore { get; init; }

    public required string Pin { get; init; }

    /// <summary>The limits of the clearance.</summary>
    public required string Required { get; init; }
}

/// <summary>A shaft whose neck and journal were rough-turned in centres, and some ways to finish the journal.</summary>
public sealed record RunoutLab
{
    /// <summary>The eccentricity of the neck from the axis of the centres.</summary>
    public required Numeral Neck { get; init; }

    /// <summary>The same of the rough journal.</summary>
    public required Numeral Journal { get; init; }

    /// <summary>Ky, the share of an error that a finishing cut copies.</summary>
    public required Numeral Refinement { get; init; }

    /// <summary>The radial runout that the finished journal may have in centres.</summary>
    public required Numeral Allowed { get; init; }

    /// <summary>No two are held alike.</summary>
    public required ImmutableList<FinishingWay> Ways { get; init; }
}

/// <summary>How the shaft is held while its journal is finished.</summary>
public enum Finishing
{
    Centres,

    /// <summary>By the neck, in a three-jaw chuck.</summary>
    Chuck,

    /// <summary>By the neck, in a collet.</summary>
    Collet,

    /// <summary>In the three-jaw chuck, with the journal's centre hole cut anew in the same setting.</summary>
    OneSetting,
}

public sealed record FinishingWay
{
    public required Finishing Holding { get; init; }

    /// <summary>The radial setup error.</summary>
    public required Numeral Setup { get; init; }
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
