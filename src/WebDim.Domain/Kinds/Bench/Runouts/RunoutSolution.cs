using WebDim.Domain.Eccentricities;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Runouts;

/// <summary>A shaft that the student turns under the indicator.</summary>
internal sealed record TurnedShaft(int Number, Specimen Specimen, Step Reading);

/// <summary>The shafts that were finished in one way.</summary>
/// <param name="Axes">The analysis that predicts their runout.</param>
/// <param name="Batch">The runout of every shaft, gauged to a division. It begins with the student's own.</param>
internal sealed record FinishedLot(
    int Number,
    Finishing Holding,
    EccentricityProblem Axes,
    Step Predicted,
    IReadOnlyList<TurnedShaft> Shafts,
    IReadOnlyList<decimal> Batch)
{
    public Message Title => TitleOf(Number, Holding);

    public static Message TitleOf(int number, Finishing holding) =>
        new("bench.way", number, new Message($"bench.finishing.{holding}"));

    /// <summary>
    /// The rest of the batch is gauged once the student has predicted its runout and measured their own shafts.
    /// </summary>
    public bool IsOpen(Func<Step, Value?> known) =>
        known(Predicted) is not null && Shafts.All(shaft => known(shaft.Reading) is not null);
}

/// <summary>The lab of runout after different settings. It keeps what the indicator shows, and no true size.</summary>
internal sealed class RunoutSolution(Working working) : Solution(working)
{
    /// <summary>The runout that the drawing allows.</summary>
    public required decimal Allowed { get; init; }

    /// <summary>Each has a section of predictions, in this order.</summary>
    public required IReadOnlyList<FinishedLot> Lots { get; init; }

    /// <summary>In the order of measuring.</summary>
    public IReadOnlyList<TurnedShaft> Shafts => field ??= [.. Lots.SelectMany(lot => lot.Shafts)];

    public override IReadOnlyList<Step> RestsOn(Step step) => step.Role == BenchRoles.Observation ? [.. Sources(step)] : [];

    /// <summary>The readings and predictions that a step reads, directly or through a ledger.</summary>
    private static IEnumerable<Step> Sources(Step step) =>
        (step.Formula?.Inputs(Formula.OwnValues) ?? []).SelectMany(input => input.Role is null ? Sources(input) : [input]);
}
