using System.Globalization;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Questions;
using WebDim.Domain.Standards;

namespace WebDim.Coursework.Kinds.Questions;

/// <summary>A question of the bank, with three true statements and four false ones to draw from.</summary>
/// <param name="Work">The number of its practical work, or 0 for the basics.</param>
/// <param name="Covers">The numbers of the practicum's questions on that work whose ground it covers.</param>
internal sealed record ControlQuestion(string Id, int Work, IReadOnlyList<int> Covers, string Lesson, string? Figure)
{
    public const int TrueStatements = 3;
    public const int FalseStatements = 4;
    public const int Shown = 5;

    public static IReadOnlyList<ControlQuestion> All { get; } =
        [.. ReferenceTable.Load("control-questions.csv", typeof(ControlQuestion)).Rows.Select(Read)];

    /// <summary>
    /// Five statements in a random order. One, two or three are true, as often as there are ways to tick so many,
    /// so that each of the 25 possible answers is right 4 % of the time.
    /// </summary>
    public DealtQuestion Deal(Dice dice)
    {
        IEnumerable<string> Drawn(string sort, int from, int count) =>
            dice.Shuffled(Enumerable.Range(1, from)).Take(count).Select(number => $"{sort}-{number}");

        var right = dice.Pick(1, 2, 2, 3, 3);
        var statements = Drawn("true", TrueStatements, right).Concat(Drawn("false", FalseStatements, Shown - right));
        return new DealtQuestion { Id = Id, Statements = [.. dice.Shuffled(statements)], Lesson = Lesson, Figure = Figure };
    }

    private static ControlQuestion Read(ReferenceRow row) => new(
        row["id"],
        (int)row.Number("work"),
        [.. row["covers"].Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(number => int.Parse(number, CultureInfo.InvariantCulture))],
        row["lesson"],
        row["figure"].Length > 0 ? row["figure"] : null);
}
