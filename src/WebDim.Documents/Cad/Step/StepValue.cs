using WebDim.Domain;

namespace WebDim.Documents.Cad.Step;

/// <summary>A reference to another entity: <c>#12</c>.</summary>
internal readonly record struct StepReference(long Number);

/// <summary>An enumeration's value without its dots: <c>.T.</c> is <c>T</c>.</summary>
internal readonly record struct StepWord(string Text);

/// <summary>
/// A name with its values in brackets: an entity, a part of a complex entity, or a typed value such as <c>LENGTH_MEASURE(5.)</c>.
/// </summary>
/// <param name="Values">Each is a double, a string, a reference, a word, a list, a record, or null for one that is not set.</param>
internal sealed record StepRecord(string Type, List<object?> Values);

/// <summary>An entity of a STEP file. What it is asked for and does not have refuses the file, by the entity's number.</summary>
/// <param name="parts">One for a simple entity; several for a complex one.</param>
internal sealed class StepEntity(StepFile file, long number, List<StepRecord> parts)
{
    public long Number { get; } = number;

    public string Place => $"#{Number}";

    public IReadOnlyList<StepRecord> Parts => parts;

    /// <summary>Of a simple entity, or of a complex one's first part.</summary>
    public string Type => parts[0].Type;

    /// <summary>The values of all its parts, in order.</summary>
    public IEnumerable<object?> Values => parts.SelectMany(part => part.Values);

    /// <summary>The entities that it refers to, also from inside lists.</summary>
    public IEnumerable<StepEntity> Referred => Values.SelectMany(file.EntitiesIn);

    public bool Is(string type) => parts.Exists(part => part.Type == type);

    /// <summary>The part of this type, as an entity of its own; for a simple entity, itself whatever its type.</summary>
    public StepEntity As(string type) =>
        parts.Count == 1 ? this : new(file, Number, [parts.Find(part => part.Type == type) ?? throw Damaged()]);

    public StepEntity Entity(int index) => Entities(index).FirstOrDefault() ?? throw Damaged();

    public IEnumerable<StepEntity> Entities(int index) => file.EntitiesIn(At(index));

    public double Real(int index) => RealIn(At(index));

    public IEnumerable<double> Reals(int index) => (At(index) as List<object?> ?? throw Damaged()).Take(3).Select(RealIn);

    /// <summary>Empty for one that is not set.</summary>
    public string Text(int index) => At(index) switch { string text => text, StepWord word => word.Text, _ => "" };

    public CadException Damaged() => new(new Message("step.damaged", Place, Type));

    private object? At(int index) => index < parts[0].Values.Count ? parts[0].Values[index] : throw Damaged();

    private double RealIn(object? value) => value switch
    {
        double real => real,
        StepRecord { Values: [double typed] } => typed,
        _ => throw Damaged(),
    };
}
