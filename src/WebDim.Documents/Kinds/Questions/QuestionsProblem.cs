using System.Collections.Immutable;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Questions;

/// <summary>Control questions as one student gets them.</summary>
internal sealed record QuestionsProblem : Problem
{
    /// <summary>The number of the practical work, or 0 for the basics.</summary>
    public int Work { get; init; }

    public ImmutableList<DealtQuestion> Questions { get; init; } = [];
}

/// <summary>A question with the statements that were drawn for it. Its words are the texts <c>question-bank.id.*</c>.</summary>
internal sealed record DealtQuestion
{
    public required string Id { get; init; }

    /// <summary>In the order shown, each by the end of its text's key: <c>true-2</c>, <c>false-1</c>.</summary>
    public ImmutableList<string> Statements { get; init; } = [];

    /// <summary>The id of the lesson that teaches it.</summary>
    public required string Lesson { get; init; }

    /// <summary>The id of the theory's figure that it asks about, if any.</summary>
    public string? Figure { get; init; }

    internal bool IsInBank => Statements.Append("ask").All(part => Catalogue.Has(Text(part).Key));

    internal static bool IsTrue(string statement) => statement.StartsWith("true-", StringComparison.Ordinal);

    internal Message Text(string part) => new($"question-bank.{Id}.{part}");
}
