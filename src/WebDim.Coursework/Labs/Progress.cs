using WebDim.Coursework.Marking;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Labs;

/// <summary>Where a student is in their work: all that the board needs, so that it solves nobody's variant.</summary>
/// <param name="Step">Null until the student goes to one.</param>
/// <param name="Failing">The same step was wrong in the last two attempts.</param>
public sealed record Progress(Guid TaskId, string? Step, Bilingual? StepTitle, int Answered, int Asked, bool Failing)
{
    public static Progress Of(TaskView task, Paper paper, Answers answers, string? step)
    {
        var current = paper.Questions.FirstOrDefault(question => question.Step.Id == step)?.Step;
        var failing = task.Attempts is [.., { Superseded: false } before, var last]
            && last.StoredMarks.Marks.Any(mark =>
                mark.Verdict == StepVerdict.Wrong && before.StoredMarks[mark.Step]?.Verdict == StepVerdict.Wrong);
        var answered = paper.Questions.Count(question => answers[question.Step.Id] is { IsBlank: false });
        return new(task.Task.Id, current?.Id, current is null ? null : TitleOf(current), answered, paper.Questions.Count, failing);
    }

    public static Bilingual TitleOf(Step step)
    {
        string In(Language language)
        {
            var (title, symbol) = (language[step.Title], PlainMath.Print(new Typesetter(language).Symbol(step.Symbol)).Replace("_", "", StringComparison.Ordinal));
            return symbol.Length == 0 || title.Split(' ', ',', '[', ']').Contains(symbol) ? title : $"{title}, {symbol}";
        }

        return new(In(Language.English), In(Language.Russian));
    }

    internal static Progress? Read(string json) => json.Length == 0 ? null : Stored.Read<Progress>(json);
}
