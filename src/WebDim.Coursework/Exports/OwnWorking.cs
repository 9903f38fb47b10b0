using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <summary>Decides how much working can be printed around a student's answers without giving away one that they have not found.</summary>
internal sealed class OwnWorking(Paper paper, Answers answers, MarkSheet marks)
{
    private readonly HashSet<Step> solved = [.. paper.Solution.Sections.SelectMany(section => section.Steps)];
    private readonly HashSet<Step> printed = [];

    public StudentWorking Student { get; } = new(paper, answers);

    /// <summary>Every answer is the solver's own, not merely another valid choice.</summary>
    public bool MatchesSolution => paper.Questions.All(Agrees);

    /// <summary>The whole task was asked: every step, or every sort of step that its bank task usually asks.</summary>
    public bool CoversSolution
    {
        get
        {
            var usual = BankTask.Named(paper.Variant.Task)?.UsualRoles;
            var expected = solved.Where(step => Asked.CanAsk(step) && usual?.Contains(step.Role) != false);
            return expected.All(step => paper.QuestionOf(step) is not null);
        }
    }

    public bool Agrees(Question question) => Student.AnswerTo(question.Step) is { } answer && Equivalence.Holds(answer, question.Step.Value, question.Margin);

    /// <summary>
    /// The steps to print in full for a question: those not asked that lead to it and are not printed yet, and then itself. Empty unless the answer
    /// earned its mark by that formula from the student's other answers: a formula beside a wrong answer, or over a missing one, would tell the right one.
    /// </summary>
    public IReadOnlyList<Step> Take(Question question)
    {
        var step = question.Step;
        if (marks[step.Id] is not { Earned: true } || step.Formula is null || Student.AnswerTo(step) is not { } answer
            || Student.Evaluate(step.Formula) is not { } follows || !Equivalence.Holds(answer, follows, question.Margin))
        {
            return [];
        }

        List<Step> steps = [];
        return Gather(step, [step], steps) ? [.. steps.Where(printed.Add)] : [];
    }

    /// <summary>
    /// The student's answer to a step, or what one that is not asked comes to from their answers; null if any is missing.
    /// </summary>
    public Value? Follows(Step step) => paper.QuestionOf(step) is not null ? Student.AnswerTo(step)
        : Gather(step, [step], []) ? Student.ValueOf(step)
        : null;

    private bool Gather(Step step, HashSet<Step> seen, List<Step> steps)
    {
        if (step.Formula is { } formula)
        {
            if (Student.Evaluate(formula) is null)
                return false;
            foreach (var input in formula.Inputs(Student.ValueOf).Where(seen.Add))
            {
                if (paper.QuestionOf(input) is null ? !Gather(input, seen, steps) : Student.AnswerTo(input) is null)
                    return false;
            }
        }

        if (solved.Contains(step) && step.Value is not (Table or EdgesValue))
            steps.Add(step);
        return true;
    }
}
