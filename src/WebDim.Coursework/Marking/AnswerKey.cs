using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>Answers as a student would enter them, right or wrong: for checking the bank, and for the demonstration course.</summary>
public static class AnswerKey
{
    /// <summary>Enough for a small number that is marked to 1 %.</summary>
    private const int Places = 9;

    public static Answers Right(Paper paper, Language language) =>
        paper.Questions.Aggregate(Answers.None, (answers, question) => answers.With(question.Step.Id, Entered(question.Step.Value, language)));

    /// <summary>A student who gives <paramref name="wrong"/> for one step, and then works on from it without a further slip.</summary>
    public static Answers FollowingFrom(Paper paper, Question slipped, Answer wrong, Language language)
    {
        var student = new StudentWorking(paper, Answers.None.With(slipped.Step.Id, wrong));
        return paper.Questions.Aggregate(Answers.None, (answers, question) => answers.With(question.Step.Id, Entered(student.ValueOf(question.Step), language)));
    }

    /// <summary>
    /// A student who never reads the task: they make up each figure that needs its data, and work out the rest from those.
    /// Their design, if there is one, is the key's, since none can be made up.
    /// </summary>
    /// <param name="guesses">Whether they guess each chain, graph and choice that follows from no figure, or leave it blank.</param>
    public static Answers Invented(Paper paper, long seed, bool guesses = false)
    {
        var dice = new Dice(seed);
        var answers = Answers.None;
        Value? Unworked(Step step) => StudentDesign.IsDesign(step) ? step.Value
            : Grounding.IsFigure(step) ? MadeUp(step.Value, dice)
            : guesses ? Guess(step, dice)
            : null;
        foreach (var step in paper.Questions.Select(question => question.Step))
        {
            var student = new StudentWorking(paper, answers);
            var isFigure = Grounding.IsFigure(step);
            var follows = step.Formula is { } formula
                && (isFigure ? !Grounding.ReadsData(paper, step, student.ValueOf) : student.AnswersBehind(formula).Count > 0);
            var value = (follows ? student.Evaluate(step.Formula!) : null) ?? Unworked(step);
            if (value is not null)
                answers = answers.With(step.Id, Entered(value, Language.English));
        }

        return answers;
    }

    /// <summary>An answer that is plainly not the right one.</summary>
    public static Answer Spoiled(Question question)
    {
        var step = question.Step;
        decimal Shift(decimal number) => (question.Margin.InPercent ? Math.Abs(number) * question.Margin.Amount / 100 : question.Margin.Amount) * 4 is > 0 and var far ? far : 1;

        Value wrong = step.Value switch
        {
            NumberValue(var number) when number % 1 == 0 && question.Margin.InPercent => number + Math.Ceiling(Shift(number)),
            NumberValue(var number) => number + Shift(number),
            SizeValue(var size, _) => size + Size.Exact(Shift(size.Mean)),
            ChoiceValue choice => step.Options.FirstOrDefault(option => option.Option != choice.Option) ?? choice,
            TermsValue chain => new TermsValue([.. chain.Terms.Select(term => term with { Ratio = -term.Ratio })]),
            EdgesValue graph => graph with { Edges = [.. graph.Edges.Skip(1)] },
            NamesValue { Names.Count: 0 } names => names with { Names = [.. step.Options.Take(1).Select(option => option.Option)] },
            NamesValue names => names with { Names = [.. names.Names.Skip(1)] },
            var other => other,
        };
        return Entered(wrong, Language.English);
    }

    public static Answer Entered(Value value, Language language) => value switch
    {
        NumberValue(var number) => new Answer { Text = language.Number(number, Math.Abs(number) < 0.01m ? Places : Language.Places) },
        SizeValue(var size, var form) => new Answer { Text = language.Size(size with { Class = null }, form) },
        ChoiceValue choice => new Answer { Text = choice.Option },
        TermsValue chain => new Answer { Terms = [.. chain.Terms.Select(term => term with { Ratio = Math.Sign(term.Ratio) })] },
        EdgesValue graph => new Answer { Edges = [.. graph.Edges] },
        NamesValue names => new Answer { Names = [.. names.Names] },
        _ => new Answer(),
    };

    /// <summary>Picked among the step's options with no look at its value but for its type, so it may be right by luck.</summary>
    private static Value? Guess(Step step, Dice dice)
    {
        var names = dice.Shuffled(step.Options.Select(option => option.Option));
        List<string> Some() => [.. names.Take(dice.Between(1, names.Count))];
        return step.Value switch
        {
            _ when names.Count == 0 => null,
            ChoiceValue => dice.Pick(step.Options),
            TermsValue => new TermsValue([.. Some().Select(name => new Term(name, dice.Pick(-1, 1)))]),
            EdgesValue graph =>
                graph with { Edges = [.. names.Skip(1).Select((name, before) => new Edge(names[dice.Between(0, before)], name))] },
            NamesValue list => list with { Names = list.Ordered ? names : Some() },
            _ => null,
        };
    }

    /// <summary>A small whole number, or a size about one, that is well away from the right value.</summary>
    private static Value MadeUp(Value right, Dice dice)
    {
        var mean = Math.Abs(right.AsSize.Mean);
        decimal number = dice.Between(2, 12);
        if (Math.Abs(number - mean) <= 1 + (mean / 2))
            number += Math.Ceiling(2 * mean) + 2;
        return right is SizeValue ? Size.FromDeviations(number, dice.Between(1, 3), 0) : (Value)number;
    }
}
