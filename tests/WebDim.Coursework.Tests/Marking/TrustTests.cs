using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Compensators;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Marking;

public sealed class TrustTests
{
    private static readonly string[] Figures = ["nominal", "tolerance", "upper", "lower", "mid-deviation", "max", "min"];

    [Theory]
    [InlineData("7 2 3 1 2 10 8")]
    [InlineData("40 0.5 0.3 -0.2 0.05 40.3 39.8")]
    public void Invented_numbers_that_agree_with_each_other_earn_nothing(string numbers) =>
        Assert.Equal(0, Marker.Mark(PaperOf("chain-table", 1), Sheet(numbers)).Score);

    [Fact]
    public void One_easy_figure_does_not_unlock_the_rest()
    {
        var paper = PaperOf("chain-table", 1);
        var nominal = paper.Solution.Values["N"].AsSize.Nominal;

        var marks = Marker.Mark(paper, Sheet(FormattableString.Invariant($"{nominal} 2 3 1 2 {nominal + 3} {nominal + 1}")));

        Assert.Equal(["closing.nominal"], marks.Marks.Where(mark => mark.Earned).Select(mark => mark.Step));
    }

    [Fact]
    public void A_lucky_choice_earns_only_beside_something_worked_from_the_data()
    {
        var paper = PaperOf("route-plane", 2);
        var right = AnswerKey.Right(paper, Language.English);
        var guessed = paper.Questions.Where(question => Grounding.IsFigure(question.Step))
            .Aggregate(right, (answers, question) => answers.With(question.Step.Id, "77"));

        Assert.Equal(0, Marker.Mark(paper, guessed).Score);
        Assert.Equal(StepVerdict.Right, Marker.Mark(paper, guessed.With("k1", right["k1"]))["last"]!.Verdict);
    }

    [Theory]
    [InlineData("7,5e-4", 0.00075)]
    [InlineData("1.2E+03", 1200)]
    [InlineData("±0,131", 0.131)]
    public void A_deviation_is_read_as_a_calculator_or_a_drawing_writes_it(string typed, decimal number)
    {
        var step = new Step("n", "N", new("common.none"), 1m) { Role = "orientation.role.deviation" };

        Assert.Equal(number, AnswerReader.Read(step, new Answer { Text = typed }).Value.AsNumber);
    }

    [Fact]
    public void A_margin_does_not_tell_that_an_answer_is_whole()
    {
        static Margin Of(decimal number) => Margin.Of(new Step("k", "k", new("common.none"), number) { Unit = Unit.None });

        Assert.Equal(Of(2.5m), Of(3));
    }

    [Theory]
    [InlineData("compensator-equal")]
    [InlineData("compensator-doubling")]
    public void Eighteen_of_twenty_variants_have_a_kit_of_two_shims_or_more_that_passes(string id)
    {
        var solutions = Enumerable.Range(1, 20).Select(number => PaperOf(id, number).Solution);

        Assert.InRange(
            solutions.Count(solution => solution is CompensatorSolution { Check.Holds: true, Kit.Shims.Count: > 1 }), 18, 20);
    }

    [Fact]
    public void A_variant_that_is_answered_with_zeros_is_degenerate()
    {
        Assert.True(BankCheck.IsDegenerate(PaperOf("compensator-equal", 1)));
        Assert.False(BankCheck.IsDegenerate(PaperOf("compensator-equal", 4)));
    }

    /// <summary>The first row of table 9.2: 1.5 / (0.2 − 0.03) = 8.8, and 0.2 − 1.5 / 9 = 0.033.</summary>
    [Fact]
    public void The_nomogram_is_read_for_the_printed_data()
    {
        var answers = Answers.None.With("compensation", "1.3").With("steps", "7")
            .With("pitch", "0.17").With("sizes", "9").With("widestTolerance", "0.033");

        Assert.Equal(1, Marker.Mark(PaperOf("compensator-nomogram", 1), answers).Score);
    }

    [Fact]
    public void The_diagrams_steps_overlap_where_the_kit_passes()
    {
        foreach (var solution in Enumerable.Range(1, 20).Select(number => (CompensatorSolution)PaperOf("compensator-diagram", number).Solution))
        {
            decimal Figure(string id) => solution.Steps.Single(step => step.Id == id).Value.AsNumber;

            Assert.True(Figure("diagram.overlap") >= 0);
            Assert.True(Figure("diagram.last-end") >= solution.Regulation.Before.Max);
        }
    }

    /// <summary>
    /// The practicum's task 1.1: the tolerances add up to 2.9, the pairs take 1.8 off, and the independent errors add 1.2.
    /// </summary>
    [Fact]
    public void The_three_cases_of_work_1_are_compared()
    {
        var cases = PaperOf("chain-compensating", 3).Solution.Steps.Where(
            step => step.Id.StartsWith("cases.", StringComparison.Ordinal));

        Assert.Equal([2.9m, 1.1m, 4.1m, 1.8m, 1.2m, -0.6m], cases.Select(step => step.Value.AsNumber));
    }

    private static Paper PaperOf(string id, int number) =>
        new(BankTask.Named(id)!.Variant(number), Asked.UsualFor(BankTask.Named(id)!));

    private static Answers Sheet(string numbers) =>
        Figures.Zip(numbers.Split(' '))
            .Aggregate(Answers.None, (answers, line) => answers.With($"closing.{line.First}", line.Second));
}
