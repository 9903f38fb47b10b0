using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench;

/// <summary>How a part meets the instrument.</summary>
internal enum Mount
{
    /// <summary>Between the jaws of a caliper, or the anvil and spindle of a micrometer.</summary>
    Jaws,

    /// <summary>Under an indicator that is zeroed on gauge blocks.</summary>
    Stand,

    /// <summary>Turned in centres under an indicator.</summary>
    Centres,

    /// <summary>Pushed from one cheek to the other against an indicator.</summary>
    Cheeks,

    /// <summary>
    /// Round a bore gauge that is zeroed on gauge blocks. A larger bore lets the plunger out, so it reads backwards.
    /// </summary>
    Bore,
}

/// <summary>What lies on the bench for one reading. It holds the answer, so it stays on the server.</summary>
public sealed record Specimen
{
    /// <summary>A tolerance must span this many divisions of the instrument that checks it.</summary>
    private const int DivisionsInTolerance = 5;

    private Specimen(Instrument instrument, decimal nominal, decimal size)
    {
        Instrument = instrument;
        Nominal = nominal;
        Size = instrument.Show(size);
    }

    /// <summary>The one that is given; or, where the student chooses, the coarsest that will do.</summary>
    public Instrument Instrument { get; }

    /// <summary>The drawing's size, which the page may know.</summary>
    public decimal Nominal { get; }

    /// <summary>What sound hands read: a whole number of divisions. On a tapered or oval part, the least.</summary>
    public decimal Size { get; }

    /// <summary>The name of a surface that the student picks an instrument for, and measures at any section; else null.</summary>
    internal string? Surface { get; private init; }

    /// <summary>Null for a size, whose mount follows from the instrument.</summary>
    internal Mount? Mount { get; private init; }

    internal decimal Greatest => Size + Taper + Ovality;

    private decimal Taper { get; init; }

    private decimal Ovality { get; init; }

    /// <summary>The angle of the shaft's high point, in degrees.</summary>
    private int HighPoint { get; init; }

    /// <summary>A size for a given instrument. An indicator measures it against gauge blocks.</summary>
    internal static Specimen For(Instrument instrument, decimal nominal, decimal size) => new(instrument, nominal, size);

    /// <summary>A hole for the bore gauge.</summary>
    internal static Specimen Hole(decimal nominal, decimal size) =>
        new(Instrument.Indicator, nominal, size) { Mount = Bench.Mount.Bore };

    /// <param name="phase">Where the high point lies, as a share of a turn.</param>
    internal static Specimen InCentres(decimal diameter, decimal runout, double phase) => new(Instrument.Indicator, diameter, runout)
    {
        Mount = Bench.Mount.Centres,
        HighPoint = Hands.Grip.TurnStep * (int)(phase * 360 / Hands.Grip.TurnStep),
    };

    /// <summary>The end play of a roller between two cheeks.</summary>
    internal static Specimen Play(decimal gap) => new(Instrument.Indicator, 0, gap) { Mount = Bench.Mount.Cheeks };

    /// <summary>A diameter that is either tapered or oval, by <paramref name="divisions"/> of the instrument that suits it.</summary>
    internal static Specimen Journal(string surface, Size drawing, decimal least, int divisions, bool isOval)
    {
        var instrument = Suiting(drawing.Tolerance);
        var error = divisions * instrument.Division();
        return new(instrument, drawing.Nominal, least) { Surface = surface, Taper = isOval ? 0 : error, Ovality = isOval ? error : 0 };
    }

    /// <summary>The step that asks for <see cref="Size"/>.</summary>
    internal Step Reading(string id, Symbol symbol, Message title) => Readings.Of(id, symbol, title, Instrument, Size);

    /// <param name="section">From 0 at one end to <see cref="Hands.Grip.LastSection"/> at the other.</param>
    internal decimal SizeAt(int section, int turn) =>
        Size + (Taper * section / Hands.Grip.LastSection) + (Ovality * Wave(2 * (turn - 90)));

    /// <summary>How far a shaft in centres lifts the plunger above its lowest.</summary>
    internal decimal LiftAt(int turn) => Size * Wave(turn - HighPoint);

    private static Instrument Suiting(decimal tolerance) => Enum.GetValues<Instrument>()
        .FirstOrDefault(instrument => DivisionsInTolerance * instrument.Division() <= tolerance, Instrument.Indicator);

    /// <summary>1 at no angle, and 0 half a turn on.</summary>
    private static decimal Wave(int degrees) => Decimals.FromDouble((1 + double.CosPi(degrees / 180.0)) / 2);
}
