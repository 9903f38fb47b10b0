using WebDim.Coursework.Marking.Designs;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>A solution as one student has it: their answers, and what follows from those for the steps that they did not answer.</summary>
public sealed class StudentWorking
{
    /// <summary>A run of unanswered steps deeper than this keeps the solver's values, and the stack stays shallow.</summary>
    private const int Depth = 100;

    private readonly Paper paper;
    private readonly Dictionary<Step, Value> derived = [];
    private int depth;

    /// <param name="earlier">The same student's working before an edit. Its readings of the unchanged answers are taken over.</param>
    public StudentWorking(Paper paper, Answers answers, StudentWorking? earlier = null)
    {
        this.paper = answers[StudentDesign.Id] is null ? paper : paper.For(answers);
        Answers = answers;
        if (earlier is not null)
            Readings = Read(earlier.Readings);
    }

    public Answers Answers { get; }

    /// <summary>Why each unreadable answer is so, by step id. A submission with any costs no attempt.</summary>
    public IReadOnlyDictionary<string, Message> Unreadable => field ??= Readings
        .Where(reading => reading.Value.Fault is not null)
        .ToDictionary(reading => reading.Key.Id, reading => reading.Value.Fault!);

    public int AnsweredCount => Readings.Count - Unreadable.Count;

    /// <summary>The same for two sets of answers that differ only in how they are written.</summary>
    public string Fingerprint => $"{StepsFingerprint}\f{Answers.Conclusions?.Trim()}";

    /// <summary>The <see cref="Fingerprint"/> without the conclusions.</summary>
    public string StepsFingerprint => string.Join('\f', paper.Questions.Select(question => Canonical(question.Step)));

    /// <summary>Of each answer that is not blank. They are read when first needed.</summary>
    private Dictionary<Step, Reading> Readings
    {
        get => field ??= Read([]);
        init;
    }

    public bool SaysTheSame(StudentWorking other, Step step) => Canonical(step) == other.Canonical(step);

    public Value? AnswerTo(Step step) => Readings.GetValueOrDefault(step)?.Value;

    /// <summary>Their answer to a step that is asked, or null; a step that is not asked counts as given.</summary>
    public Value? Known(Step step) => paper.QuestionOf(step) is null ? ValueOf(step) : AnswerTo(step);

    /// <summary>The student's <see cref="Scope"/>.</summary>
    public Value ValueOf(Step step)
    {
        var value = AnswerTo(step) ?? derived.GetValueOrDefault(step);
        if (value is not null)
            return value;
        if (step.Formula is null || depth >= Depth)
            return step.Value;

        // A wrong chain can lead back to this very step.
        derived[step] = step.Value;
        depth++;
        value = Evaluate(step.Formula) ?? step.Value;
        depth--;
        return derived[step] = value;
    }

    /// <summary>Null where the student's numbers give the formula no value.</summary>
    public Value? Evaluate(Formula formula) => Try(() => formula.Evaluate(ValueOf));

    /// <summary>The answered steps that a formula rests on, directly or through steps not answered.</summary>
    public IReadOnlyList<Step> AnswersBehind(Formula formula)
    {
        HashSet<Step> seen = [];
        List<Step> found = [];
        var waiting = new Stack<Formula>([formula]);
        while (waiting.TryPop(out var next))
        {
            foreach (var step in (Try(() => next.Inputs(ValueOf).ToList()) ?? []).Where(seen.Add))
            {
                if (AnswerTo(step) is not null)
                    found.Add(step);
                else if (step.Formula is not null)
                    waiting.Push(step.Formula);
            }
        }

        return found;
    }

    /// <summary>Whether a step's formula can be printed without giving away a chain or a choice that is asked and not yet answered.</summary>
    public bool CanShowFormula(Step step) => step.Formula is { } formula
        && Try(() => formula.Inputs(ValueOf).ToList()) is { } inputs
        && inputs.TrueForAll(input =>
            input.Value is NumberValue or SizeValue || AnswerTo(input) is not null || paper.QuestionOf(input) is null);

    /// <summary>A solver's formulas are written for sound data, and a student's numbers need not be sound.</summary>
    internal static T? Try<T>(Func<T> compute)
    {
        try
        {
            return compute();
        }
        catch (Exception error) when (error is ArithmeticException or InvalidOperationException or ArgumentException or KeyNotFoundException or IndexOutOfRangeException)
        {
            return default;
        }
    }

    private string Canonical(Step step) => Readings.GetValueOrDefault(step)?.Canonical ?? "";

    private Dictionary<Step, Reading> Read(Dictionary<Step, Reading> earlier)
    {
        Dictionary<Step, Reading> readings = [];
        foreach (var step in paper.Questions.Select(question => question.Step))
        {
            if (Answers[step.Id] is not { IsBlank: false } answer)
                continue;
            var isKnown = earlier.TryGetValue(step, out var known) && ReferenceEquals(known.Answer, answer);
            readings[step] = isKnown ? known! : new Reading(step, answer);
        }

        return readings;
    }

    /// <summary>One answer with its value, or with the reason why it has none.</summary>
    private sealed class Reading
    {
        public Reading(Step step, Answer answer)
        {
            var read = AnswerReader.Read(step, answer);
            Answer = answer;
            Value = read.Success ? read.Value : null;
            Fault = read.Success ? null : read.Error;
        }

        public Answer Answer { get; }

        public Value? Value { get; }

        public Message? Fault { get; }

        public string Canonical => field ??= Value is null ? "?" : "=" + Equivalence.Canonical(Value);
    }
}
