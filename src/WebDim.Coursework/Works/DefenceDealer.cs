using System.Security.Cryptography;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Kinds.Questions;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Storage;
using WebDim.Documents.Questions;
using WebDim.Documents.Theory;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Works;

/// <summary>
/// Picks what a student is asked at a defence: steps of a task that they submitted, in another variant, and control questions.
/// </summary>
internal static class DefenceDealer
{
    private const int MostSteps = 3;
    private const int QuestionsWithSteps = 2;
    private const int Tries = 5;

    /// <summary>Seeds up to 100 belong to record books.</summary>
    private const int FirstSeed = 101, LastSeed = 999_999;

    /// <summary>
    /// Empty where the student has submitted calculations and none has another variant: questions alone would not show who did them.
    /// </summary>
    public static async Task<List<DefencePart>> DealAsync(WebDimDb db, Assignment assignment, Standing standing)
    {
        Paper? quiz = null;
        var hasCalculations = false;
        foreach (var task in assignment.Tasks.Shuffle())
        {
            var work = standing.Works.Find(work => work.TaskId == task.Id);
            if (work?.Current().MaxBy(submission => submission.Share) is not { } best)
                continue;
            var own = SubmissionService.PaperOf(assignment, work);
            if (own.Problem is QuestionsProblem)
            {
                quiz = own;
                continue;
            }

            hasCalculations = true;
            var source = await TaskSource.FindAsync(db, task.TaskKey);
            var parts = OtherPapers(source, task, work).Select(paper => StepsOf(paper, task, best));
            if (parts.FirstOrDefault(part => part.Steps.Count > 0) is { } steps)
                return [steps, QuestionsOn(own, QuestionsWithSteps)];
        }

        return quiz is null || hasCalculations ? [] : [QuestionsOn(quiz, MostSteps)];
    }

    public static IEnumerable<Step> Inputs(Step step) => step.Formula?.Inputs(Formula.OwnValues) ?? [];

    /// <summary>Control questions on the subject of a paper, whether or not the assignment sets any.</summary>
    private static DefencePart QuestionsOn(Paper subject, int count)
    {
        var task = QuestionTask.On(TheoryTopic.For(subject.Topic));
        var paper = new Paper(task.Short(RandomNumberGenerator.GetInt32(FirstSeed, LastSeed + 1), count));
        return new DefencePart(paper.Variant, Asked.UsualFor(task), [.. paper.Questions.Select(question => question.Step.Id)]);
    }

    private static IEnumerable<Paper> OtherPapers(TaskSource source, AssignmentTask task, Work work)
    {
        var numbers = source.Count is { } count
            ? Enumerable.Range(1, count).Shuffle()
            : Enumerable.Range(0, Tries).Select(_ => RandomNumberGenerator.GetInt32(FirstSeed, LastSeed + 1));
        return numbers.Where(number => number != work.VariantNumber).Take(Tries)
            .Select(number => new Paper(source.Issue(number), task.ReadAsked()))
            .Where(source.CanSet);
    }

    /// <summary>Computed steps of different sorts, first of those for which the submission earned marks.</summary>
    private static DefencePart StepsOf(Paper paper, AssignmentTask task, Submission best)
    {
        var earned = MarkSheet.FromJson(best.MarksJson).Marks.Where(mark => mark.Earned).Select(mark => mark.Role).ToHashSet();
        var shuffled = paper.Questions.Where(question => CanStandAlone(question.Step, paper)).Shuffle().ToList();
        var firstOfSort = shuffled.DistinctBy(question => question.Role).ToHashSet();
        return Part(paper, task, shuffled.OrderByDescending(question => earned.Contains(question.Role))
            .ThenByDescending(firstOfSort.Contains));
    }

    /// <summary>Not a reading or a design of the student's own, which no other variant has.</summary>
    private static bool CanStandAlone(Step step, Paper paper) =>
        step is { Value: NumberValue or SizeValue, Accepts: null } && Inputs(step).Any() && paper.Solution.RestsOn(step).Count == 0
        && !StudentDesign.IsPending(step);

    /// <summary>The inputs of each asked step are shown, so no asked step may be an input of another.</summary>
    private static DefencePart Part(Paper paper, AssignmentTask task, IEnumerable<Question> candidates)
    {
        List<Step> chosen = [];
        foreach (var step in candidates.Select(question => question.Step).TakeWhile(_ => chosen.Count < MostSteps))
        {
            if (!chosen.Exists(other => Inputs(other).Contains(step) || Inputs(step).Contains(other)))
                chosen.Add(step);
        }

        return new DefencePart(paper.Variant, task.ReadAsked(), chosen.ConvertAll(step => step.Id));
    }
}
