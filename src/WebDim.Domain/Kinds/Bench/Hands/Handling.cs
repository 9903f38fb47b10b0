namespace WebDim.Domain.Bench.Hands;

/// <summary>
/// One student's instrument, as they handle it: what it shows, and what is wrong with their technique.
/// The gauge blocks and the zero stay from part to part.
/// </summary>
internal sealed class Handling
{
    public const int MostBlocks = 5;

    /// <summary>The indicator's whole stroke, in millimetres. A stand or the centres hold its plunger half-way.</summary>
    private const decimal Stroke = 2;

    /// <summary>How far a part may differ from the gauge blocks and still be on the dial.</summary>
    private const decimal Reach = 0.8m;

    /// <summary>How far too much force springs the instrument, in divisions.</summary>
    private const int Spring = 2;

    /// <summary>One part in this many comes into the caliper askew.</summary>
    private const int AskewEvery = 3;

    private readonly List<decimal> stack = [];
    private readonly HashSet<decimal> sizesMet = [];
    private List<string>? lastContact;
    private int leastTurn;
    private int mostTurn;
    private int partsInCaliper;

    public Handling(Specimen specimen) => Take(specimen);

    /// <summary>The set of gauge blocks, in millimetres.</summary>
    public static IReadOnlyList<decimal> Blocks { get; } =
    [
        .. Enumerable.Range(1, 9).Select(hundredths => 1 + (hundredths / 100m)),
        .. Enumerable.Range(1, 9).Select(tenths => 1 + (tenths / 10m)),
        0.5m, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 20, 30, 40, 50, 100,
    ];

    public Specimen Specimen { get; private set; } = null!;

    /// <summary>Null until the student picks one.</summary>
    public Instrument? Instrument { get; private set; }

    public Mount Mount => Specimen.Mount ?? (Instrument == Bench.Instrument.Indicator ? Mount.Stand : Mount.Jaws);

    /// <summary>Whether the part is measured against gauge blocks.</summary>
    public bool UsesBlocks => Mount is Mount.Stand or Mount.Bore;

    public Grip Grip { get; private set; } = new();

    public IReadOnlyList<decimal> Stack => stack;

    /// <summary>Whether the stand has the gauge blocks under its plunger, and not the part.</summary>
    public bool OnBlocks { get; private set; }

    /// <summary>Where the part stops the jaw. Null until the jaw has come that far, so it may be told to the page.</summary>
    public decimal? Stop => Mount == Mount.Jaws && Instrument is not null && Grip.Opening <= Contact ? Contact : null;

    /// <summary>Whether the instrument is giving a reading of the part.</summary>
    public bool Touches => Mount switch
    {
        Mount.Jaws => Stop is not null,
        Mount.Stand or Mount.Bore => !OnBlocks,
        Mount.Cheeks => Grip.Travel == Grip.FullTravel,
        _ => mostTurn > leastTurn,
    };

    /// <summary>Whether the instrument has given a reading of this part yet.</summary>
    public bool HasMeasured => lastContact is not null;

    public Indication Shown => new(InHand, Mount == Mount.Jaws ? Jaw : Dial);

    /// <summary>What was wrong when the instrument last touched the part, the gravest first.</summary>
    public IReadOnlyList<string> Faults => lastContact ?? [Technique.NotMeasured];

    private Instrument InHand => Instrument ?? Specimen.Instrument;

    private decimal SizeHere => Specimen.SizeAt(Grip.Section, Grip.Turn);

    private int Tilt => Instrument == Bench.Instrument.Caliper ? Math.Abs(Grip.Tilt) : 0;

    /// <summary>A tilted jaw meets the part's edge, a division too soon for each degree.</summary>
    private decimal Contact => InHand.Show(SizeHere + (Tilt * InHand.Division()));

    private decimal Jaw => Stop is { } stop ? stop - (Grip.Hard ? Spring * InHand.Division() : 0) : InHand.Show(Grip.Opening);

    /// <summary>
    /// How many divisions past the dial's top the hand rests once the indicator is clamped. It differs with the stack,
    /// and between the stand and the bore gauge.
    /// </summary>
    private int Preload => UsesBlocks ? 7 + (int)(((stack.Sum() * 100) + (Mount == Mount.Bore ? 11 : 0)) % 29) : 12;

    /// <summary>How much larger than the gauge blocks the thing under the plunger is, within the stroke.</summary>
    private decimal Excess => OnBlocks ? 0 : Math.Clamp(SizeHere - stack.Sum(), -Stroke / 2, Stroke / 2);

    private decimal Lift => Mount switch
    {
        Mount.Cheeks => Specimen.Size * Grip.Travel / Grip.FullTravel,
        Mount.Centres => (Stroke / 2) + Specimen.LiftAt(Grip.Turn),
        Mount.Bore => (Stroke / 2) - Excess,
        _ => (Stroke / 2) + Excess,
    };

    private decimal Dial => (InHand.Show(Lift) + ((Preload - Grip.Bezel) * InHand.Division()) + Stroke) % Stroke;

    /// <summary>Puts the next part on the bench.</summary>
    public void Take(Specimen specimen)
    {
        Specimen = specimen;
        Pick(specimen.Surface is null ? specimen.Instrument : null);
    }

    /// <summary>Takes up an instrument, open and clear of the part.</summary>
    public void Pick(Instrument? instrument)
    {
        Instrument = instrument;
        var isCaliper = instrument == Bench.Instrument.Caliper;
        var isAskew = isCaliper && partsInCaliper++ % AskewEvery == 0;
        Grip = new Grip
        {
            Opening = Math.Ceiling(Specimen.Nominal) + (isCaliper ? 8 : 1),
            Tilt = isAskew ? 2 : 0,
            Bezel = Grip.Bezel,
            Lens = 10,
        };
        OnBlocks = true;
        sizesMet.Clear();
        lastContact = null;
        leastTurn = 0;
        mostTurn = 0;
    }

    /// <summary>Wrings a block onto the stack or takes it off, and sets the stand on the new stack.</summary>
    public void Toggle(decimal block)
    {
        if (!stack.Remove(block) && stack.Count < MostBlocks && Blocks.Contains(block))
            stack.Add(block);
        OnBlocks = true;
    }

    public void Place(bool onBlocks)
    {
        OnBlocks = onBlocks;
        Note();
    }

    public void Move(Grip grip)
    {
        Grip = grip.Bounded();
        leastTurn = Math.Min(leastTurn, Grip.Turn);
        mostTurn = Math.Max(mostTurn, Grip.Turn);
        Note();
    }

    private void Note()
    {
        if (!Touches)
            return;
        sizesMet.Add(SizeHere);
        (string Fault, bool IsMade)[] checks =
        [
            (Technique.TooCoarse, InHand.Division() > Specimen.Instrument.Division()),
            (Technique.Force, Mount == Mount.Jaws && Grip.Hard),
            (Technique.Tilt, Tilt > 0),
            (Technique.Stack, UsesBlocks && Math.Abs(SizeHere - stack.Sum()) > Reach),
            (Technique.Zero, (UsesBlocks || Mount == Mount.Cheeks) && Grip.Bezel != Preload),
            (Technique.OneSection, sizesMet.Min() > Specimen.Size || sizesMet.Max() < Specimen.Greatest),
            (Technique.PartTurn, Mount == Mount.Centres && mostTurn - leastTurn < 360 - Grip.TurnStep),
        ];
        lastContact = [.. checks.Where(check => check.IsMade).Select(check => check.Fault)];
    }
}
