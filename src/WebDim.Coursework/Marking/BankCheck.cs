using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

public sealed record BankFault(int Variant, Message Reason);

/// <summary>Proves that a task can be set: each variant is solvable and prints, its right answers earn full marks, and spoiled ones less.</summary>
public static class BankCheck
{
    public const int Seeds = 100;

    private const decimal MostForInvented = 0.05m;
    private const int GuessedSheets = 100;

    /// <param name="seeds">How many variants of a generator to try; a table's are all tried.</param>
    public static IReadOnlyList<BankFault> Faults(BankTask task, int seeds = Seeds)
    {
        var asked = new Lazy<IReadOnlyList<Asked>>(() => Asked.UsualFor(task));
        var count = task.Count ?? seeds;
        List<BankFault> faults = [];
        List<Paper> papers = [];
        foreach (var number in Enumerable.Range(1, count))
        {
            if (Check(task, number, asked, papers) is { } reason)
                faults.Add(new BankFault(number, reason));
        }

        if (papers.Count > 0 && Guessable(papers) is { } lucky)
            faults.Add(new BankFault(papers[0].Variant.Number, lucky));
        var degenerate = papers.Where(IsDegenerate).Select(paper => paper.Variant.Number).ToList();
        if (2 * degenerate.Count > count)
            faults.Add(new BankFault(degenerate[0], new Message("trust.degenerate", degenerate.Count, count)));
        return faults;
    }

    /// <summary>
    /// Why a paper's marks could not be trusted, or null: an invented sheet earns too much, or an honest slip costs too much.
    /// </summary>
    public static Message? Untrusted(Paper paper)
    {
        var invented = InventedMarks(paper, paper.Variant.Number, guesses: false);
        if (invented.Score >= MostForInvented)
        {
            return new Message(
                "trust.invented-earns", Math.Round(100 * invented.Score), invented.Marks.First(mark => mark.Earned).Step);
        }

        // A different figure in each variant, so that a task's variants try them all.
        var figures = paper.Questions.Where(question => Grounding.IsFigure(question.Step)).ToList();
        if (figures.Count == 0)
            return null;
        var slipped = figures[paper.Variant.Number % figures.Count];
        var honest = Marker.Mark(paper, AnswerKey.FollowingFrom(paper, slipped, AnswerKey.Spoiled(slipped), Language.English));
        var lost = honest.Marks.FirstOrDefault(mark => !mark.Earned && mark.Step != slipped.Step.Id);
        return lost is null ? null : new Message("trust.slip-costs-more", slipped.Step.Id, lost.Step);
    }

    /// <summary>
    /// Why guessing pays on these papers, or null. One guess may be right by luck, so the mean of many sheets is judged.
    /// </summary>
    public static Message? Guessable(IReadOnlyList<Paper> papers)
    {
        var sheets = Enumerable.Range(0, GuessedSheets)
            .Select(seed => InventedMarks(papers[seed % papers.Count], seed, guesses: true)).ToList();
        var mean = sheets.Average(sheet => sheet.Score);
        return mean < MostForInvented
            ? null
            : new Message("trust.guesses-earn", Math.Round(100 * mean),
                sheets.MaxBy(sheet => sheet.Score)!.Marks.First(mark => mark.Earned).Step);
    }

    /// <summary>Whether most of the figures that a paper asks are zeros, as they are where the answer is "impossible".</summary>
    public static bool IsDegenerate(Paper paper)
    {
        var figures = paper.Questions.Where(question => Grounding.IsFigure(question.Step)).ToList();
        var zeros = figures.Count(question => question.Step.Value.AsSize is { Min: 0, Max: 0 });
        return 2 * zeros > figures.Count;
    }

    /// <summary>Why a variant cannot be set, or null.</summary>
    public static Message? Fault(Variant variant, bool mayBeViolated = true)
    {
        var paper = new Paper(variant);
        if (paper.Solution.Status > (mayBeViolated ? Status.Violated : Status.Ok))
            return new Message("bank.unsolvable", paper.Solution.Findings.First(finding => finding.Status == paper.Solution.Status).Message);
        if (paper.Design is { } design && Unsound(design) is { } cause)
            return new Message($"design.{design.Task.Level}.unsound", cause);
        if (paper.Questions.Count == 0)
            return new Message("bank.no-questions");
        if (paper.Solution.Steps.CountBy(step => step.Id).FirstOrDefault(id => id.Value > 1).Key is { } repeated)
            return new Message("bank.repeated-step", repeated);

        foreach (var language in Language.All)
        {
            Print(paper, language);
            if (Marker.Mark(paper, AnswerKey.Right(paper, language)).Marks.FirstOrDefault(mark => mark.Verdict != StepVerdict.Right) is { } missed)
                return new Message("bank.right-refused", missed.Step);
        }

        // Where a step accepts other answers, the spoiled one may happen to be valid; spoiling all of them at once may not.
        var right = AnswerKey.Right(paper, Language.English);
        var unnoticed = paper.Questions.Where(question => question.Step.Accepts is null)
            .FirstOrDefault(question => Marker.Mark(paper, right.With(question.Step.Id, AnswerKey.Spoiled(question))).Score == 1);
        if (unnoticed is not null)
            return new Message("bank.spoiled-accepted", unnoticed.Step.Id);
        var spoiled = paper.Questions.Aggregate(Answers.None, (answers, question) => answers.With(question.Step.Id, AnswerKey.Spoiled(question)));
        return Marker.Mark(paper, spoiled).Score == 1 ? new Message("bank.spoiled-accepted", paper.Questions[0].Step.Id) : null;
    }

    /// <summary>The key's own scheme or route must pass every check that a student's does, and hold the drawing.</summary>
    private static Message? Unsound(StudentDesign design) =>
        design.Obstacles.Concat(design.Analysis?.Findings ?? []).FirstOrDefault(finding => finding.Status != Status.Ok)?.Message
        ?? design.Checks.SelectMany(check => check.Faults).FirstOrDefault();

    /// <summary>The marks of an invented sheet, without those of the design that it borrows from the key.</summary>
    private static MarkSheet InventedMarks(Paper paper, long seed, bool guesses)
    {
        var marks = Marker.Mark(paper, AnswerKey.Invented(paper, seed, guesses));
        return new MarkSheet([.. marks.Marks.Where((_, row) => !StudentDesign.IsDesign(paper.Questions[row].Step))]);
    }

    /// <param name="papers">Gains the variant's paper, if it can be set.</param>
    private static Message? Check(BankTask task, int number, Lazy<IReadOnlyList<Asked>> asked, List<Paper> papers)
    {
        try
        {
            var variant = task.Variant(number);
            if (Fault(variant, task.MayBeViolated) is { } fault)
                return fault;
            var paper = new Paper(variant, asked.Value);
            papers.Add(paper);
            return Untrusted(paper);
        }
        catch (Exception error)
        {
            return new Message("bank.crashed", Message.Verbatim(error.ToString()));
        }
    }

    /// <summary>Throws where a text is missing or a figure cannot be drawn.</summary>
    private static void Print(Paper paper, Language language)
    {
        _ = paper.Figures(language).Select(figure => (language[figure.Title], figure.Scene.Bounds)).ToList();
        _ = paper.Tables.Select(table => (language[table.Title], PlainTable.Cells(table, language))).ToList();
        _ = paper.Questions.SelectMany(question => (question.Step.Slips?.Invoke() ?? []).Select(slip => slip.Mistake).Append(question.Role)).Select(key => language[key]).ToList();
        _ = PlainWorking.Print(paper.Problem, paper.Solution, language);
    }
}
