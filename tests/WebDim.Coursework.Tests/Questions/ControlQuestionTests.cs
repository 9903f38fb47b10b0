using WebDim.Coursework.Kinds.Questions;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Questions;

public sealed class ControlQuestionTests
{
    private static readonly List<Paper> Papers =
    [
        .. BankTask.All.OfType<QuestionTask>().SelectMany(
            task => Enumerable.Range(1, 100).Select(number => new Paper(task.Variant(number)))),
    ];

    [Fact]
    public void The_questions_cover_all_78_of_the_practicum()
    {
        // Counted in its sections 1.6, 2.4, 3.4, 4.6, 5.8, 6.9, 7.6 and 8.9; works 9 and 10 have no list.
        int[] counts = [9, 10, 6, 11, 11, 6, 9, 16];
        var listed = counts.SelectMany((count, work) => Enumerable.Range(1, count).Select(number => (work + 1, number))).ToList();
        var covered = ControlQuestion.All.SelectMany(question => question.Covers.Select(number => (question.Work, number)));

        Assert.Equal(78, listed.Count);
        Assert.Equal(listed, covered.Distinct().Order());
    }

    [Fact]
    public void Each_question_has_its_words_in_both_languages_its_lesson_and_its_figure() => Assert.All(ControlQuestion.All, question =>
    {
        string[] parts = ["ask", "why", "true-1", "true-2", "true-3", "false-1", "false-2", "false-3", "false-4"];
        var keys = parts.Select(part => $"question-bank.{question.Id}.{part}").ToList();

        Assert.All(Language.All, language => Assert.Distinct(keys.Select(key => language[key])));
        Assert.All(keys, key => Assert.DoesNotMatch("[а-я]", Language.English[key]));
        Assert.Matches("[а-я]{4}", Language.Russian[keys[0]]);
        Assert.NotNull(Lesson.Named(question.Lesson));
        Assert.Equal(question.Figure, TheoryFigures.Named(question.Figure, Language.Russian)?.Id);
    });

    [Fact]
    public void Variants_draw_every_question() => Assert.Equal(
        ControlQuestion.All.Select(question => question.Id).Order(),
        Papers.SelectMany(paper => paper.Questions).Select(question => question.Step.Id).Distinct().Order());

    [Fact]
    public void No_fixed_pattern_of_ticks_earns_five_percent()
    {
        var answers = Steps.CountBy(step => string.Concat(((NamesValue)step.Value).Names)).ToList();

        Assert.Equal(25, answers.Count);
        Assert.InRange(answers.Max(answer => answer.Value) / (double)Steps.Count(), 0.04, 0.05);
    }

    [Fact]
    public void Ticking_at_random_earns_under_five_percent()
    {
        var dice = new Dice(1);
        Answers Guess(Paper paper) => paper.Questions.Aggregate(Answers.None, (answers, question) => answers.With(
            question.Step.Id,
            new Answer { Names = [.. dice.Shuffled(question.Step.Options).Take(dice.Between(1, 3)).Select(option => option.Option)] }));

        Assert.InRange(Papers.Average(paper => Marker.Mark(paper, Guess(paper)).Score), 0.02m, 0.05m);
    }

    [Theory]
    [InlineData("en", 1)]
    [InlineData("en", -1)]
    [InlineData("ru", 1)]
    [InlineData("ru", -1)]
    public void Ticking_the_longest_or_the_shortest_statements_earns_under_five_percent(string code, int sign)
    {
        var language = Language.Of(code);
        bool Wins(Step step, int count) => step.Options.OrderByDescending(option => sign * language[option.Label].Length)
            .Take(count).Select(option => option.Option).ToHashSet().SetEquals(((NamesValue)step.Value).Names);

        Assert.All([1, 2, 3], count => Assert.InRange(Steps.Average(step => Wins(step, count) ? 1 : 0), 0, 0.05));
    }

    [Fact]
    public void A_question_counts_only_with_all_its_true_statements_and_no_other()
    {
        var paper = Papers.First(paper => paper.Questions[0].Step.Value is NamesValue { Names.Count: 2 });
        var step = paper.Questions[0].Step;
        var isTrue =
            step.Options.ToLookup(option => option.Label.Key.Contains(".true-", StringComparison.Ordinal), option => option.Option);
        decimal Score(IEnumerable<string> ticked) =>
            Marker.Mark(paper, Answers.None.With(step.Id, new Answer { Names = [.. ticked] })).Score;

        Assert.Equal(0.25m, Score(isTrue[true].Reverse()));
        Assert.Equal(0, Score(isTrue[true].Take(1)));
        Assert.Equal(0, Score(isTrue[true].Append(isTrue[false].First())));
    }

    private static IEnumerable<Step> Steps => Papers.SelectMany(paper => paper.Questions).Select(question => question.Step);
}
