using WebDim.Domain;

namespace WebDim.Documents.Cad.Step;

/// <summary>The entities of a STEP file. One pass finds them, and each is read when it is first asked for.</summary>
internal sealed class StepFile
{
    /// <summary>
    /// A real model is walked in a few visits for each of its entities. One that takes far more refers to the same ones over and
    /// over.
    /// </summary>
    private const int VisitsPerEntity = 40;

    private readonly byte[] file;
    private readonly Dictionary<long, int> starts = [];
    private readonly Dictionary<string, List<long>> byType = [];
    private readonly Dictionary<long, StepEntity> read = [];
    private long visitsLeft;

    public StepFile(byte[] file)
    {
        this.file = file;
        var scanner = new StepScanner(file, 0);
        if (scanner.Name() != "ISO-10303-21")
            throw new CadException(new Message("step.not-step"));
        do
        {
            scanner.SkipStatement();
        }
        while (Index(scanner));
        visitsLeft = 10_000 + ((long)VisitsPerEntity * starts.Count);
    }

    public static CadException TooManyEntities() => new(new Message("cad.too-many-entities", CadLimits.Entities), "too-large");

    /// <summary>The simple entities of the types that suit, in the order of their numbers. A complex entity's type is empty.</summary>
    public IEnumerable<StepEntity> All(Func<string, bool> suits) =>
        byType.Where(group => suits(group.Key)).SelectMany(group => group.Value).Order().Select(Get);

    public IEnumerable<StepEntity> All(string type) => All(other => other == type);

    /// <summary>The entities that a value refers to, also from inside lists.</summary>
    public IEnumerable<StepEntity> EntitiesIn(object? value) => --visitsLeft < 0
        ? throw new CadException(new Message("step.tangled"), "too-large")
        : value switch
        {
            StepReference reference => [Get(reference.Number)],
            List<object?> list => list.SelectMany(EntitiesIn),
            StepRecord record => record.Values.SelectMany(EntitiesIn),
            _ => [],
        };

    /// <summary>Notes where the next statement's entity starts, if it is one. False at the end of the file.</summary>
    private bool Index(StepScanner scanner)
    {
        if (scanner.Peek() != '#')
            return scanner.Name() != "END-ISO-10303-21";
        var number = scanner.Reference();
        scanner.Expect('=');
        if (!starts.TryAdd(number, scanner.Position))
            throw new CadException(new Message("step.twice", $"#{number}"));
        if (starts.Count > CadLimits.Entities)
            throw TooManyEntities();
        var type = scanner.Name();
        if (!byType.TryGetValue(type, out var numbers))
            byType[type] = numbers = [];
        numbers.Add(number);
        return true;
    }

    private StepEntity Get(long number)
    {
        if (read.TryGetValue(number, out var known))
            return known;
        return starts.TryGetValue(number, out var start)
            ? read[number] = new StepEntity(this, number, new StepScanner(file, start).Records())
            : throw new CadException(new Message("step.missing", $"#{number}"));
    }
}
