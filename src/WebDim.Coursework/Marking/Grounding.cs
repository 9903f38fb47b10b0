using WebDim.Coursework.Marking.Designs;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>Tells a sheet that was worked from the task's data, with slips, from one of invented numbers that merely agree.</summary>
internal static class Grounding
{
    /// <summary>A sheet may have this many unexplained wrong figures for each that was rightly taken from the data.</summary>
    private const int SlipsPerSoundFigure = 2;

    /// <summary>A lone wrong figure within this share of the right one is a slip of arithmetic.</summary>
    private const decimal NearShare = 0.25m;

    /// <summary>Fewer wrong answers than this may be slips, whatever else the sheet holds.</summary>
    private const int FewestGuesses = 3;

    public static bool IsFigure(Step step) => step.Value is NumberValue or SizeValue;

    /// <summary>Whether a step needs the task's data, and not only the answers to the other questions.</summary>
    public static bool ReadsData(Paper paper, Step step, Scope scope)
    {
        var asked = paper.Questions.Select(question => question.Step).ToHashSet();
        HashSet<Step> seen = [];
        var waiting = new Stack<Step>([step]);
        while (waiting.TryPop(out var next))
        {
            var inputs = StudentWorking.Try(() => next.Formula?.Inputs(scope).ToList()) ?? [];
            var isOwnWork = next == step && !inputs.Exists(input => IsFigure(input) || asked.Contains(input));
            var isGivenFigure = inputs.Count == 0 && IsFigure(next);
            var isReadOffGraph = inputs.Exists(input => input.Value is EdgesValue);
            if (isOwnWork || isGivenFigure || isReadOffGraph)
                return true;
            foreach (var input in inputs.Where(input => !asked.Contains(input) && seen.Add(input)))
                waiting.Push(input);
        }

        return false;
    }

    /// <param name="marks">One for each question, with follow-through allowed everywhere.</param>
    public static bool IsInvented(Paper paper, StudentWorking student, IReadOnlyList<StepMark> marks)
    {
        var figures = paper.Questions.Zip(marks, (question, mark) => (question.Step, Mark: mark))
            .Where(line => IsFigure(line.Step))
            .ToList();
        var unexplained = figures.FindAll(line => line.Mark is { Verdict: StepVerdict.Wrong, Mistake: null });
        if (unexplained.Count == 0 || (unexplained is [var only] && IsNear(student.ValueOf(only.Step), only.Step.Value)))
            return false;
        var sound = figures.Count(line => line.Mark.Earned && ReadsData(paper, line.Step, student.ValueOf));
        return unexplained.Count > SlipsPerSoundFigure * sound;
    }

    /// <summary>
    /// Whether a sheet with figures to find has several wrong answers and no sign of work: no figure that is rightly taken from the data,
    /// and no chain or graph that is right by itself. A right choice is no such sign, since it may be luck.
    /// </summary>
    /// <param name="marks">One for each question, with follow-through allowed everywhere.</param>
    public static bool IsGuessed(Paper paper, StudentWorking student, IReadOnlyList<StepMark> marks)
    {
        var lines = paper.Questions.Zip(marks, (question, mark) => (question.Step, Mark: mark))
            .Where(line => !StudentDesign.IsDesign(line.Step))
            .ToList();
        var wrong = lines.Where(line => line.Mark.Verdict == StepVerdict.Wrong).Select(line => line.Step).ToHashSet();
        bool RestsOnGuess(Step step) =>
            step.Formula is { } formula
                && student.AnswersBehind(formula).Any(input => wrong.Contains(input) || input.Value is ChoiceValue);
        bool ShowsWork(Step step) => IsFigure(step)
            ? ReadsData(paper, step, student.ValueOf)
            : step.Value is not ChoiceValue && !RestsOnGuess(step);
        return wrong.Count >= FewestGuesses && wrong.Any(IsFigure) && !lines.Exists(line => line.Mark.Earned && ShowsWork(line.Step));
    }

    private static bool IsNear(Value answer, Value right)
    {
        var isWhole = right is NumberValue(var number) && number % 1 == 0;
        var reach = Math.Max(isWhole ? 1 : 0, NearShare * Math.Max(Math.Abs(right.AsSize.Min), Math.Abs(right.AsSize.Max)));
        return Math.Abs(answer.AsSize.Min - right.AsSize.Min) <= reach && Math.Abs(answer.AsSize.Max - right.AsSize.Max) <= reach;
    }
}
