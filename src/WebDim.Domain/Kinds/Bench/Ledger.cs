using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench;

/// <summary>Many steps as one value, which a formula prints by its title and not as a long list.</summary>
internal static class Ledger
{
    public static Step Of(string id, Message title, IReadOnlyList<Step> entries)
    {
        Value Tabulate(IReadOnlyList<Value> values) =>
            new Table(id, title, [title], [.. values.Select(value => new TableRow([value]))]);

        return new Step(id, Symbol.None, title, Formula.Lookup(title, Tabulate, entries));
    }

    /// <param name="ledger">The value of a step that <see cref="Of"/> made.</param>
    public static List<Value> Entries(Value ledger) => [.. ((Table)ledger).Rows.Select(row => (Value)row.Cells[0]!)];
}
