using System.Text;
using WebDim.Domain.Sizes;

namespace WebDim.Domain.Solutions;

/// <summary>What a step comes to, or an entry of a solution's results.</summary>
public abstract record Value
{
    public decimal AsNumber => this is NumberValue value ? value.Number : throw new InvalidOperationException($"{this} is not a number.");

    /// <summary>A number counts as an exact size.</summary>
    public Size AsSize => this is SizeValue value ? value.Size : Size.Exact(AsNumber);

    public static implicit operator Value(decimal number) => new NumberValue(number);

    public static implicit operator Value(Size size) => new SizeValue(size);

    /// <summary>Leaves <see cref="AsNumber"/> and <see cref="AsSize"/> out of <c>ToString</c>: most values are neither.</summary>
    protected virtual bool PrintMembers(StringBuilder builder) => false;
}

public sealed record NumberValue(decimal Number) : Value;

/// <param name="Form">How pages and reports write it.</param>
public sealed record SizeValue(Size Size, SizeForm Form = SizeForm.Deviations) : Value;

/// <param name="Option">The word in JSON and in stored answers.</param>
/// <param name="Label">What a person reads.</param>
public sealed record ChoiceValue(string Option, Message Label) : Value
{
    /// <summary>An option that reads the same in every language: a link's name, a class.</summary>
    public static ChoiceValue Named(string name) => new(name, Message.Verbatim(name));

    public static IReadOnlyList<ChoiceValue> Named(IEnumerable<string> names) => [.. names.Select(Named)];

    public static ChoiceValue Whether(bool holds) => holds ? new("yes", new Message("common.yes")) : new("no", new Message("common.no"));

    public static IReadOnlyList<ChoiceValue> YesOrNo { get; } = [Whether(true), Whether(false)];
}

/// <summary>A link of a chain with its transfer ratio: +1 for an increasing link, −1 for a decreasing one.</summary>
public readonly record struct Term(string Name, decimal Ratio);

/// <summary>A chain's signed links; their order means nothing.</summary>
public sealed record TermsValue(IReadOnlyList<Term> Terms) : Value
{
    protected override bool PrintMembers(StringBuilder builder)
    {
        builder.AppendJoin(", ", Terms.Select(term => $"{SizePrinter.Signed(term.Ratio)} {term.Name}"));
        return Terms.Count > 0;
    }
}

public readonly record struct Edge(string From, string To, string? Name = null);

public sealed record EdgesValue(IReadOnlyList<Edge> Edges, bool Directed = false) : Value
{
    /// <summary>The vertices that are drawn as double circles: surfaces left as the blank has them.</summary>
    public IReadOnlyList<string> Raw { get; init; } = [];
}

/// <summary>A set of names, or a sequence of them.</summary>
public sealed record NamesValue(IReadOnlyList<string> Names, bool Ordered = false) : Value;

public sealed record ListValue(IReadOnlyList<Value> Items) : Value;

public sealed record MapValue(IReadOnlyList<KeyValuePair<string, Value>> Entries) : Value
{
    public static MapValue Of(params IEnumerable<(string Name, Value Value)> entries) => new([.. entries.Select(entry => KeyValuePair.Create(entry.Name, entry.Value))]);

    public Value this[string name] => Entries.First(entry => entry.Key == name).Value;
}
