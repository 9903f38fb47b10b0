namespace WebDim.Benchmarks.Load;

/// <summary>What one run measures. docs/teaching/labs.md defines each figure.</summary>
internal sealed class LoadFigures(int students)
{
    private const double Megabyte = 1024 * 1024;

    public Times SignIns { get; } = new();

    public Times Entries { get; } = new();

    /// <summary>Edits that were made while other students were still coming.</summary>
    public Times EarlyEdits { get; } = new();

    public Times Edits { get; } = new();

    public Times Saves { get; } = new();

    public Times Board { get; } = new();

    public Times Submissions { get; } = new();

    public Times GarbagePauses { get; } = new();

    /// <summary>From the first student's signing in to the last one's page.</summary>
    public TimeSpan Arrival { get; set; }

    public TimeSpan? Closing { get; set; }

    /// <summary>The server's, while the whole class edits and submits.</summary>
    public TimeSpan ProcessorTime { get; set; }

    /// <summary>The server's live objects before the class comes, and after its last edit.</summary>
    public (long Before, long After) LiveBytes { get; set; }

    public (long Before, long Peak) ResidentBytes { get; set; }

    public override string ToString() => FormattableString.Invariant($"""
        all have come in         {Arrival.TotalSeconds:0.0} s
        sign-in                  {SignIns}
        link to open page        {Entries}
        edit while others come   {EarlyEdits}
        edit to result           {Edits}
        edit to "saved"          {Saves}
        edit to the board        {Board}
        submit to receipt        {Submissions}
        pauses for garbage       {GarbagePauses}
        close to all submitted   {(Closing is { } time ? FormattableString.Invariant($"{time.TotalSeconds:0.0} s") : "none")}
        live objects a student   {Growth(LiveBytes)}
        resident a student       {Growth(ResidentBytes)}
        server time an edit      {ProcessorTime.TotalMilliseconds / Edits.Count:0.0} ms of one processor, with all that follows from it
        """);

    private string Growth((long From, long To) bytes)
    {
        var (from, to) = (bytes.From / Megabyte, bytes.To / Megabyte);
        return FormattableString.Invariant($"{(to - from) / students:0.00} MB (the server: from {from:0} to {to:0} MB)");
    }
}
