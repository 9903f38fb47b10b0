using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Measuring;

/// <summary>A unit whose parts the student measures.</summary>
/// <param name="Readings">One for each link of the chain.</param>
public sealed record MeasuredUnit(int Number, IReadOnlyList<Step> Readings, Step Gap);

/// <summary>The lab of measuring and assembling. It keeps what instruments show, and no true size.</summary>
public sealed class MeasuringSolution(Working working) : Solution(working)
{
    public required Instrument Instrument { get; init; }

    public required UnitChain Chain { get; init; }

    public required Step WorstCase { get; init; }

    public required Step Probable { get; init; }

    /// <summary>The length of the gauge block that the instrument is checked on.</summary>
    public required decimal Block { get; init; }

    public required Step Check { get; init; }

    public required Step ZeroError { get; init; }

    public required IReadOnlyList<MeasuredUnit> Units { get; init; }

    /// <summary>The gap of every unit of the batch, gauged to a division.</summary>
    public required IReadOnlyList<decimal> BatchGaps { get; init; }

    /// <summary>In the order of measuring.</summary>
    public IReadOnlyList<Step> Readings => field ??= [Check, .. Units.SelectMany(unit => unit.Readings)];

    public override IReadOnlyList<Step> RestsOn(Step step) => step.Role == BenchRoles.Observation
        ? [ZeroError, .. Units.SelectMany(unit => unit.Readings), .. step.Formula!.Inputs(Formula.OwnValues).Where(input => input == Probable)]
        : [];

    public Indication Shows(Step reading) => new(Instrument, reading.Value.AsNumber);

    /// <summary>The gauge block or the part that a reading is of.</summary>
    internal Specimen SpecimenOf(Step reading)
    {
        var link = Units.SelectMany(unit => unit.Readings.Zip(Chain.Links)).FirstOrDefault(pair => pair.First == reading).Second;
        return Specimen.For(Instrument, link?.Value.AsSize.Nominal ?? Block, reading.Value.AsNumber);
    }

    /// <summary>A unit's gap by a student's own readings; null until they are all logged.</summary>
    public decimal? GapOf(MeasuredUnit unit, Func<Step, Value?> known) =>
        unit.Readings.Append(ZeroError).All(step => known(step) is not null) ? known(unit.Gap)?.AsNumber : null;

    /// <summary>The rest of the batch is assembled once the student's own units are.</summary>
    public bool IsAssembled(Func<Step, Value?> known) => Units.All(unit => GapOf(unit, known) is not null);
}
