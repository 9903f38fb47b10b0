using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Compensators;

/// <summary>The first variant fills 1.5 mm within 0.3 mm, by six shims of 0.22 −0.015.</summary>
public sealed class OwnDiagramTests
{
    private static readonly BankTask Task = BankTask.Named("compensator-diagram")!;
    private static readonly Paper Paper = new(Task.Variant(1), [.. Task.UsualRoles!.Select(role => new Asked(role))]);
    private static readonly Answers Right = AnswerKey.Right(Paper, Language.English);

    [Fact]
    public void The_diagram_is_of_the_students_own_kit_and_shows_where_it_fails()
    {
        var uncovered = Language.English["compensator.figure.uncovered"];

        Assert.DoesNotContain(uncovered, Diagram(Right), StringComparison.Ordinal);

        // Four shims reach 4 · 0.205 + 0.3 = 1.12 mm of the 1.5.
        Assert.Contains(uncovered, Diagram(Right.With("count", "4")), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("compensation", "")]
    [InlineData("stripTolerance", "")]
    [InlineData("count", "1000000")]
    [InlineData("strip", "-1")]
    [InlineData("stripTolerance", "5")]
    public void There_is_no_diagram_until_the_answers_make_a_kit(string step, string answer) =>
        Assert.Empty(Paper.AnswerFigures(Right.With(step, answer), Language.English));

    private static string Diagram(Answers answers) => SvgWriter.File(Paper.AnswerFigures(answers, Language.English).Single().Scene, "");
}
