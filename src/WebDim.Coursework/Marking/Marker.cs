using WebDim.Coursework.Marking.Designs;
using WebDim.Domain.Bench.Hands;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>Marks answers step by step, for any kind: all it knows is in the steps.</summary>
public sealed class Marker
{
    private readonly Solution solution;
    private readonly StudentWorking student;
    private readonly HashSet<Step> slipped = [];
    private readonly HashSet<Step> unfounded = [];
    private readonly bool onlyZeros;

    private Marker(Paper paper, Answers answers)
    {
        (solution, student) = (paper.Solution, new StudentWorking(paper, answers));
        var figures = paper.Questions.Where(question => student.AnswerTo(question.Step) is NumberValue or SizeValue).ToList();
        onlyZeros = figures.Count > 1 && figures.TrueForAll(question => IsZero(student.AnswerTo(question.Step)!)) && figures.Exists(question => !IsZero(question.Step.Value));
    }

    public static MarkSheet Mark(Paper paper, Answers answers)
    {
        paper = paper.For(answers);
        var marker = new Marker(paper, answers);
        List<StepMark> marks = [.. paper.Questions.Select(marker.Mark)];
        var isInvented = Grounding.IsInvented(paper, marker.student, marks);
        var isGuessed = Grounding.IsGuessed(paper, marker.student, marks);
        if (isInvented)
            marks = [.. paper.Questions.Zip(marks, marker.WithoutFollowThrough)];
        if (isGuessed)
            marks = [.. paper.Questions.Zip(marks, WithoutLuck)];
        return new MarkSheet([.. marks.Select(mark => WithTechnique(mark, answers))]);
    }

    /// <summary>
    /// A wrong reading that was badly taken is put down to that. It comes last, so that it excuses no invented sheet.
    /// </summary>
    private static StepMark WithTechnique(StepMark mark, Answers answers) =>
        mark.Verdict == StepVerdict.Wrong && Technique.FaultsIn(answers[mark.Step]?.Technique).FirstOrDefault() is { } fault
            ? mark with { Mistake = fault }
            : mark;

    /// <summary>On a guessed sheet only the design earns, since that cannot be guessed.</summary>
    private static StepMark WithoutLuck(Question question, StepMark mark) =>
        mark.Earned && !StudentDesign.IsDesign(question.Step)
            ? mark with { Verdict = StepVerdict.Wrong, Mistake = "trust.guessed" }
            : mark;

    /// <summary>On an invented sheet nothing that rests on a wrong figure earns, not even a verdict that is right by luck.</summary>
    private StepMark WithoutFollowThrough(Question question, StepMark mark)
    {
        var inputs = question.Step.Formula is { } formula ? student.AnswersBehind(formula) : [];
        var restsOnSlip = inputs.Any(input => slipped.Contains(input) && (Grounding.IsFigure(input) || unfounded.Contains(input)));
        if (!restsOnSlip)
            return mark;
        slipped.Add(question.Step);
        unfounded.Add(question.Step);
        return mark.Earned ? mark with { Verdict = StepVerdict.Wrong, Mistake = "trust.unfounded" } : mark;
    }

    private static bool IsZero(Value value) => value is NumberValue(0) or SizeValue({ Min: 0, Max: 0 }, _);

    private StepMark Mark(Question question)
    {
        var step = question.Step;
        var verdict = student.AnswerTo(step) is { } answer ? Judge(question, answer)
            : student.Unreadable.ContainsKey(step.Id) ? StepVerdict.Unreadable
            : StepVerdict.Blank;
        if (verdict is StepVerdict.Wrong or StepVerdict.FollowThrough)
            slipped.Add(step);
        var mistake = verdict != StepVerdict.Wrong ? null
            : IsBaseless(step) ? "mistake.not-observed"
            : onlyZeros && IsZero(student.ValueOf(step)) ? "mistake.only-zeros"
            : Diagnosis.Of(question, student);
        return new StepMark(step.Id, question.Role, question.Weight, verdict, mistake);
    }

    private StepVerdict Judge(Question question, Value answer)
    {
        var step = question.Step;
        if ((onlyZeros && IsZero(answer)) || IsBaseless(step))
            return StepVerdict.Wrong;
        if (solution.RestsOn(step).Count == 0 && Equivalence.Holds(answer, step.Value, question.Margin))
            return StepVerdict.Right;

        var accepted = step.Accepts is { } accepts && StudentWorking.Try(() => accepts(answer, student.ValueOf));
        if (!accepted && !(step.Formula is not null && student.Evaluate(step.Formula) is { } follows && Equivalence.Holds(answer, follows, question.Margin)))
            return StepVerdict.Wrong;

        // What follows from valid choices, or from the student's own rounding, is simply right.
        var inputs = step.Formula is null ? [] : student.AnswersBehind(step.Formula);
        if (!inputs.Any(slipped.Contains))
            return inputs.Contains(step) && !accepted ? StepVerdict.Wrong : StepVerdict.Right;
        return IsTrivial(step, answer, inputs) ? StepVerdict.Wrong : StepVerdict.FollowThrough;
    }

    private bool IsBaseless(Step step) => solution.RestsOn(step).Any(source => student.Known(source) is null);

    /// <summary>Whether the earlier slips did away with the work: zeros, a chain cut to under half its links, or an answer that rests on itself.</summary>
    private bool IsTrivial(Step step, Value answer, IReadOnlyList<Step> inputs)
    {
        var wrong = inputs.Where(slipped.Contains).ToList();
        return inputs.Contains(step)
            || inputs.All(input => IsZero(student.ValueOf(input)))
            || (IsZero(answer) && wrong.Exists(input => IsZero(student.ValueOf(input))))
            || wrong.Exists(input => input.Value is TermsValue right && student.ValueOf(input) is TermsValue own && own.Terms.Count * 2 < right.Terms.Count);
    }
}
