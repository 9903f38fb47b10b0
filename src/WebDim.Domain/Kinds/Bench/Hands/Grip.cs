namespace WebDim.Domain.Bench.Hands;

/// <summary>Where the student's hands have put the instrument and the part. The browser reports it, so it is not trusted.</summary>
internal sealed record Grip
{
    public const int TurnStep = 15;
    public const int LastSection = 2;
    public const int FullTravel = 100;

    /// <summary>Where the hand would have the jaw, in millimetres. The part may stop the jaw sooner.</summary>
    public decimal Opening { get; init; }

    /// <summary>Whether the hand bears on the part with too much force.</summary>
    public bool Hard { get; init; }

    /// <summary>The caliper's angle to the square, in degrees.</summary>
    public int Tilt { get; init; }

    public int Section { get; init; }

    /// <summary>How far the part is turned about its axis, in degrees.</summary>
    public int Turn { get; init; }

    /// <summary>How far the indicator's dial is turned, in divisions.</summary>
    public int Bezel { get; init; }

    /// <summary>How far a roller is pushed toward the other cheek, in percent.</summary>
    public int Travel { get; init; }

    /// <summary>The line of the vernier that the magnifier is over.</summary>
    public int Lens { get; init; }

    /// <summary>The same, within what the bench allows.</summary>
    public Grip Bounded() => this with
    {
        Opening = Math.Clamp(Opening, 0, 1000),
        Tilt = Math.Clamp(Tilt, -3, 3),
        Section = Math.Clamp(Section, 0, LastSection),
        Turn = Math.Clamp(Turn, 0, 360),
        Bezel = Math.Clamp(Bezel, -50, 50),
        Travel = Math.Clamp(Travel, 0, FullTravel),
        Lens = Math.Clamp(Lens, 0, Instrument.Caliper.FineLines()),
    };
}
