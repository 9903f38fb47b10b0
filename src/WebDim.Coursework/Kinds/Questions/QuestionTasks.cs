using WebDim.Coursework.Tasks;
using WebDim.Documents.Kinds;
using WebDim.Documents.Questions;
using WebDim.Documents.Theory;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Questions;

/// <summary>A few control questions on one work, drawn and shuffled by the variant's number.</summary>
/// <param name="work">The number of the practical work, or 0 for the basics.</param>
internal abstract class QuestionTask(int work) : BankTask
{
    private const int QuestionsInVariant = 4;

    public override string Id => work == 0 ? "questions-basics" : $"questions-work-{work:00}";

    public override Message Title => work == 0 ? new("questions.task.basics") : new("questions.task.work", work, Topic!.Title);

    public override Kind Kind => KindOf<QuestionsKind>();

    public override IReadOnlyList<string> UsualRoles => [QuestionsKind.Role];

    private static Message Statement => new("questions.statement");

    private TheoryTopic? Topic => TheoryTopic.Works.ElementAtOrDefault(work - 1);

    /// <summary>The questions on a work's topic; for any other, the basics.</summary>
    public static QuestionTask On(TheoryTopic? topic) =>
        All.OfType<QuestionTask>().Single(task => task.Topic == (TheoryTopic.Works.Contains(topic) ? topic : null));

    /// <summary>A variant with fewer questions, for a defence.</summary>
    public Variant Short(int number, int questions) =>
        Tasks.Variant.Of(Id, number, Bilingual.Of(Title), Bilingual.Of(Statement), Draw(number, questions));

    protected override (Problem Problem, Message Statement) Make(int number) => (Draw(number, QuestionsInVariant), Statement);

    private QuestionsProblem Draw(int number, int count)
    {
        // With the work in the seed, one variant number does not give the same pattern of ticks in every work.
        var dice = new Dice((number * 16L) + work);
        var drawn = dice.Shuffled(ControlQuestion.All.Where(question => question.Work == work)).Take(count);
        return new QuestionsProblem { Work = work, Questions = [.. drawn.Select(question => question.Deal(dice))] };
    }
}

internal sealed class BasicQuestions() : QuestionTask(0);

internal sealed class CompensatingErrorQuestions() : QuestionTask(1);

internal sealed class DrawingQuestions() : QuestionTask(2);

internal sealed class OrientationQuestions() : QuestionTask(3);

internal sealed class LengthQuestions() : QuestionTask(4);

internal sealed class DiameterQuestions() : QuestionTask(5);

internal sealed class ComplexPartQuestions() : QuestionTask(6);

internal sealed class RouteQuestions() : QuestionTask(7);

internal sealed class EccentricityQuestions() : QuestionTask(8);

internal sealed class EqualShimQuestions() : QuestionTask(9);

internal sealed class DoublingShimQuestions() : QuestionTask(10);
