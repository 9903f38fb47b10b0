using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Sorting;

/// <summary>A part that the student measures and sorts.</summary>
internal sealed record SortedPart(int Number, Specimen Specimen, Step Reading, Step Group);

/// <summary>The sleeves, or the pins.</summary>
/// <param name="Drawing">Their size, as a given.</param>
/// <param name="First">The limits of their first group.</param>
/// <param name="Batch">Every part of the batch, gauged to a division. It begins with the student's own.</param>
internal sealed record SortedLot(
    Step Drawing, Step First, Step Last, IReadOnlyList<SortedPart> Parts, IReadOnlyList<decimal> Batch);

/// <summary>A sleeve with a pin in it.</summary>
/// <param name="Clearance">By the student's readings.</param>
/// <param name="Gauged">The inspector's verdict, which goes by the parts themselves, whatever was read.</param>
internal sealed record AssembledPair(int Sleeve, int Pin, decimal Clearance, Gauged Gauged);

/// <summary>The lab of selective assembly. It keeps what the instruments show, and no true size.</summary>
internal sealed class SortingSolution(Working working) : Solution(working)
{
    /// <summary>The option for a sleeve that gets no pin. Any other is a pin's number.</summary>
    public const string NoPin = "none";

    public required Size Required { get; init; }

    /// <summary>The number of groups.</summary>
    public required Step Count { get; init; }

    public required SortedLot Sleeves { get; init; }

    public required SortedLot Pins { get; init; }

    /// <summary>The pin of each sleeve.</summary>
    public required IReadOnlyList<Step> Pairs { get; init; }

    /// <summary>What each result of the experiment is judged by.</summary>
    public required IReadOnlyDictionary<Step, IReadOnlyList<Step>> Grounds { get; init; }

    public IReadOnlyList<SortedLot> Lots => [Sleeves, Pins];

    /// <summary>In the order of measuring.</summary>
    public IReadOnlyList<SortedPart> Parts => field ??= [.. Sleeves.Parts, .. Pins.Parts];

    /// <summary>How many pairs of the whole batch miss the requirement if the parts are assembled as they come.</summary>
    public int BatchMissed => Sleeves.Batch.Zip(Pins.Batch).Count(pair => Judge(pair.First - pair.Second) != Gauged.Holds);

    public override IReadOnlyList<Step> RestsOn(Step step) => Grounds.GetValueOrDefault(step, []);

    /// <summary>
    /// A lot's groups by the student's own answers; null until those are there, and for a number that the bench lacks.
    /// </summary>
    public Trays? TraysOf(SortedLot lot, Func<Step, Value?> known) =>
        known(Count) is NumberValue(>= Trays.Fewest and <= Trays.Most and var count) && count % 1 == 0
        && known(lot.First) is { } first && known(lot.Last) is { } last
            ? Trays.Of(count, first.AsSize, last.AsSize)
            : null;

    public bool IsMeasured(Func<Step, Value?> known) => Parts.All(part => known(part.Reading) is not null);

    public bool IsSorted(Func<Step, Value?> known) => IsMeasured(known)
        && Lots.All(lot => TraysOf(lot, known) is not null)
        && Parts.All(part => known(part.Group) is not null);

    /// <summary>Each sleeve with the pin of its own number. Call it only once all are measured.</summary>
    public IReadOnlyList<AssembledPair> AsTheyCome(Func<Step, Value?> known) =>
        [.. Sleeves.Parts.Zip(Pins.Parts, (sleeve, pin) => Assemble(sleeve, pin, known))];

    /// <summary>Null for a sleeve that has no pin yet, or is left over. Call it only once all are measured.</summary>
    public AssembledPair? PairOf(SortedPart sleeve, Func<Step, Value?> known) =>
        PinIn(known(Pairs[sleeve.Number - 1])) is { } pin ? Assemble(sleeve, Pins.Parts[pin - 1], known) : null;

    /// <summary>The earlier sleeve that already has this sleeve's pin, if there is one.</summary>
    public int? RivalOf(SortedPart sleeve, Func<Step, Value?> known) => PinIn(known(Pairs[sleeve.Number - 1])) is { } pin
        ? Sleeves.Parts.Take(sleeve.Number - 1).FirstOrDefault(other => PinIn(known(Pairs[other.Number - 1])) == pin)?.Number
        : null;

    public Gauged Judge(decimal clearance) =>
        clearance < Required.Min ? Gauged.Tight : clearance > Required.Max ? Gauged.Loose : Gauged.Holds;

    /// <summary>The number of the pin that an answer names; null for none.</summary>
    internal static int? PinIn(Value? answer) =>
        answer is ChoiceValue { Option: not NoPin } pin ? (int)Numeral.Parse(pin.Option).Value : null;

    private AssembledPair Assemble(SortedPart sleeve, SortedPart pin, Func<Step, Value?> known) => new(
        sleeve.Number,
        pin.Number,
        known(sleeve.Reading)!.AsNumber - known(pin.Reading)!.AsNumber,
        Judge(sleeve.Specimen.Size - pin.Specimen.Size));
}
