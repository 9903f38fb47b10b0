using WebDim.Documents.Typesetting;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>
/// A piece of a statement, as pages and reports both show it. It holds no markup, so the teacher's text stays text.
/// </summary>
public abstract record TextBlock;

/// <summary>A run of words, a value or a formula within a line.</summary>
public sealed record TextRun(MathNode Content, bool IsBold = false, bool IsItalic = false, bool IsCode = false)
{
    /// <summary>An http or https address that the run links to.</summary>
    public string? Address { get; init; }
}

public sealed record TextParagraph(IReadOnlyList<TextRun> Runs, bool IsHeading = false) : TextBlock;

/// <param name="Start">The first item's number; null for bullets.</param>
public sealed record TextList(int? Start, IReadOnlyList<IReadOnlyList<TextBlock>> Items) : TextBlock;

public sealed record TextQuote(IReadOnlyList<TextBlock> Blocks) : TextBlock;

public sealed record TextFormula(MathNode Formula) : TextBlock;

/// <param name="Name">That of a <see cref="Tasks.StatementPicture"/>.</param>
public sealed record TextPicture(string Name, string Caption) : TextBlock;

/// <param name="Rows">The header first.</param>
public sealed record TextTable(IReadOnlyList<IReadOnlyList<TextParagraph>> Rows) : TextBlock;
