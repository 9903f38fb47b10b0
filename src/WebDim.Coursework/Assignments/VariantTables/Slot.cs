namespace WebDim.Coursework.Assignments.VariantTables;

internal enum SlotSort
{
    Size,

    /// <summary>A number that the document keeps as it was typed.</summary>
    Numeral,

    /// <summary>A JSON number.</summary>
    Number,
    Flag,

    /// <summary>A name or an option.</summary>
    Word,
}

/// <summary>A field of a document that a column of variants can fill.</summary>
/// <param name="Path">As a finding gives it: <c>links[2].size</c>.</param>
/// <param name="Text">The document's own value; null where it leaves the field out.</param>
internal sealed record Slot(string Path, SlotSort Sort, string? Text)
{
    /// <summary>The heading of its column: <c>A1</c> for the size of A1, <c>Z1.min</c> for any other field.</summary>
    public string Name { get; set; } = Path;

    /// <summary>Whether it is a column of the ready table.</summary>
    public bool IsOffered { get; set; }

    /// <summary>The name of the link, surface or operation that it belongs to.</summary>
    public string? Owner { get; init; }

    /// <summary>The names that it could have, the shortest first.</summary>
    public IReadOnlyList<string> Candidates { get; init; } = [];

    /// <summary>The way to it from the document's root: a field's name, or an item's index.</summary>
    public IReadOnlyList<object> Steps { get; init; } = [];
}
