using Microsoft.AspNetCore.Components;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Domain.Solutions;

namespace WebDim.Web.Marking;

/// <summary>An answer sheet as it stands at one moment, for the components that show its questions.</summary>
/// <param name="earlier">The same sheet a moment ago. The answers that have not changed since are not read again.</param>
public sealed class OpenSheet(Paper paper, Answers answers, EventCallback<Answers> changed, OpenSheet? earlier = null)
{
    private StudentWorking? marked = earlier?.Paper == paper ? earlier.marked : null;

    public Paper Paper { get; } = paper;

    public Answers Answers { get; } = answers;

    public StudentWorking Student { get; } = new(paper, answers, earlier?.Student);

    public MarkSheet? Marks { get; init; }

    public Answers? MarkedAnswers { get; init; }

    public bool Hints { get; init; }

    public EventCallback<string> OnFocus { get; init; }

    /// <summary>Whether the editors of chains and graphs are drawn only while on screen, to save memory.</summary>
    public bool OnScreenOnly { get; init; }

    /// <summary>The last attempt's mark, for as long as the answer is what was marked.</summary>
    public StepMark? MarkOf(Step step)
    {
        // Another design asks other questions.
        if (Marks is null || MarkedAnswers is null || MarkedAnswers[StudentDesign.Id]?.Text != Answers[StudentDesign.Id]?.Text)
            return null;
        if (marked?.Answers != MarkedAnswers)
            marked = new StudentWorking(Paper, MarkedAnswers);
        return Student.SaysTheSame(marked, step) ? Marks[step.Id] : null;
    }

    /// <summary>Null takes the answer back.</summary>
    public Task AnswerAsync(Step step, Answer? answer) => changed.InvokeAsync(Answers.With(step.Id, answer));
}

/// <summary>A kind's own answer sheet, shown instead of the plain list of questions. Declaring one registers it.</summary>
public abstract class KindSheet<TProblem> : ComponentBase
    where TProblem : Problem
{
    [Parameter, EditorRequired]
    public OpenSheet Sheet { get; set; } = null!;

    protected TProblem Problem => (TProblem)Sheet.Paper.Problem;
}
