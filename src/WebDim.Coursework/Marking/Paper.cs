using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Figures;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>A step that the student must answer.</summary>
/// <param name="Weight">Its part of its role's weight.</param>
public sealed record Question(Step Step, Section Section, decimal Weight, Margin Margin)
{
    public string Role => Step.Role!;

    /// <summary>The step under the title and the symbol that a student sees. It is only for display.</summary>
    public Step Posed => ProcessSheet.Posed(Step);
}

/// <summary>A variant, solved, with the steps that are asked. It holds the answers, so it stays on the server.</summary>
public sealed class Paper
{
    /// <summary>For a task with a design: the paper of the key's design, and the paper last made for a student's.</summary>
    private readonly Paper key;
    private Paper? last;

    /// <summary>Kept by the key's paper, since a page shows the statement in more than one place.</summary>
    private List<Table>? tables;
    private Drawings? drawings;

    private readonly IReadOnlyList<Asked>? asked;
    private readonly string? designText;

    /// <summary>Held so that other papers of the variant share it.</summary>
    private readonly Reading? reading;

    /// <param name="asked">Null asks every step that can be asked.</param>
    public Paper(Variant variant, IReadOnlyList<Asked>? asked = null)
    {
        Variant = variant;
        key = this;
        this.asked = asked;
        reading = VariantReadings.Of(variant.Document);
        Problem = reading.Problem ?? throw new RefusedException("bank.unsolvable", reading.Faults[0].Message);
        if (Task is DesignTask task)
        {
            designText = StudentDesign.RightText(task, Problem, variant.Handbook);
            Design = StudentDesign.Of(task, Problem, variant.Handbook, designText);

            // Nothing can be computed without the design, so it is asked whatever the teacher has ticked.
            this.asked = asked is null ? null : [.. asked.Where(role => role.Weight > 0), new Asked(Design.Checks[0].Role)];
        }

        Solution = Design?.Working(designText, designText!, []) ?? reading.Solve(SolveOptions.Editing);
        Questions = Ask();
    }

    private Paper(Paper key, string? text)
    {
        Variant = key.Variant;
        Problem = key.Problem;
        this.key = key;
        asked = key.asked;
        designText = text;
        Design = StudentDesign.Of(key.Design!.Task, Problem, Variant.Handbook, text);
        Solution = Design.Working(text, key.designText!, key.Questions.Select(question => question.Role).Distinct());
        Questions = Ask();
    }

    public Variant Variant { get; }

    public Problem Problem { get; }

    public Solution Solution { get; }

    /// <summary>In the order of working.</summary>
    public IReadOnlyList<Question> Questions { get; }

    /// <summary>The scheme or the route that the questions follow; null for a task that gives its problem whole.</summary>
    public StudentDesign? Design { get; }

    /// <summary>The design that the variant itself holds, whichever student's this paper follows.</summary>
    internal StudentDesign? KeyDesign => key.Design;

    /// <summary>The scheme that the trees and the chains are of, if they are of one.</summary>
    public ProcessScheme? Scheme => (Design?.Solved ?? Solution as ProcessSolution)?.Scheme;

    /// <summary>The problem whose theory goes with the task.</summary>
    public Problem Topic => key.Design?.Analysed is { } analysed && !Kind.Of(Problem).IsTaskOnly ? analysed : Problem;

    /// <summary>The statement's given data.</summary>
    public IEnumerable<Table> Tables => key.tables ??= [.. GivenTables];

    private IEnumerable<Table> GivenTables => (Task, Variant.Handbook) switch
    {
        (null, _) => Kind.Of(Problem).TaskTables(Problem),
        ({ } task, null) => task.Tables(Problem),
        ({ } task, { } handbook) => task.Tables(Problem, handbook),
    };

    private Dictionary<Step, Question> ByStep => field ??= Questions.ToDictionary(question => question.Step);

    /// <summary>The questions under their headings, in the solver's order.</summary>
    private List<IGrouping<Section, Question>> Grouped => field ??=
    [
        .. ProcessSheet.Regroup([.. Questions.Select(question => (question.Section, question.Step))], NameOrder.Natural)
            .GroupBy(line => line.Section, line => ByStep[line.Step],
                (IEqualityComparer<Section>)ReferenceEqualityComparer.Instance),
    ];

    private BankTask? Task => BankTask.Named(Variant.Task) is { } task && task.Takes(Problem) ? task : null;

    /// <summary>The paper whose questions follow the design in these answers; this one for a task without a design.</summary>
    public Paper For(Answers answers)
    {
        var text = answers[StudentDesign.Id]?.Text;
        if (Design is null || text == designText)
            return this;
        if (text == key.designText)
            return key;
        return key.last is { } known && known.designText == text ? known : key.last = new Paper(key, text);
    }

    /// <summary>The statement's drawings.</summary>
    public IEnumerable<Figure> Figures(Language language)
    {
        var drawn = key.drawings;
        if (drawn?.Language != language)
        {
            var own = Task?.Figures(Problem, language) ?? Kind.Of(Problem).TaskFigures(Problem, language);
            drawn = new Drawings([.. own], language);
            key.drawings = drawn;
        }

        return drawn.Figures;
    }

    /// <summary>Drawings made from a student's answers, such as a histogram of their readings.</summary>
    public IEnumerable<Figure> AnswerFigures(Answers answers, Language language) => Design is null
        ? KindFigures(answers, language)
        : DesignFigures.Of(For(answers).Design!, answers, language).Concat(KindFigures(answers, language));

    /// <summary>Those of the <see cref="AnswerFigures"/> that are not of a design.</summary>
    public IEnumerable<Figure> KindFigures(Answers answers, Language language) =>
        Kind.Of(Problem).AnswerFigures(Worked(answers), new StudentWorking(this, answers).Known, language);

    public IEnumerable<Table> AnswerTables(Answers answers) => Design is null
        ? Kind.Of(Problem).AnswerTables(Solution, new StudentWorking(this, answers).Known).Concat(TechniqueLog.Of(this, answers))
        : DesignFigures.Tables(For(answers).Design!)
            .Concat(Kind.Of(Problem).AnswerTables(Worked(answers), new StudentWorking(this, answers).Known));

    /// <summary>Null for a step that is not asked.</summary>
    public Question? QuestionOf(Step step) => ByStep.GetValueOrDefault(step);

    /// <summary>
    /// The questions under their headings. Where the order of the sections is itself asked, they follow the student's order
    /// and then their names, since the solver's order would give the answer away.
    /// </summary>
    public IReadOnlyList<IGrouping<Section, Question>> Sections(Answers answers)
    {
        var sections = Grouped;
        var asking = Questions.FirstOrDefault(question => question.Step.Value is NamesValue { Ordered: true });
        if (asking is not { Step: { Value: NamesValue order } step })
            return sections;

        List<string> own = [.. answers[step.Id]?.Names ?? [], .. order.Names.Order(NameOrder.Natural)];
        int Rank(Section section) =>
            section.Subjects.Where(order.Names.Contains).Select(name => own.IndexOf(name)).DefaultIfEmpty(-1).Min();

        var start = sections.FindIndex(section => ReferenceEquals(section.Key, asking.Section)) + 1;
        var ranked = sections.Skip(start).Where(section => Rank(section.Key) >= 0);
        var sorted = new Queue<IGrouping<Section, Question>>(ranked.OrderBy(section => Rank(section.Key)));
        return [.. sections.Select((section, index) => index >= start && Rank(section.Key) >= 0 ? sorted.Dequeue() : section)];
    }

    private Solution Worked(Answers answers) => For(answers).Design?.Analysis ?? Solution;

    private List<Question> Ask()
    {
        var askable = Solution.Sections
            .SelectMany(section => section.Steps.Where(Asked.CanAsk).Select(step => (Step: step, Section: section)))
            .ToList();
        var counts = askable.CountBy(line => line.Step.Role!).ToDictionary();
        var wanted = (asked ?? [.. counts.Keys.Select(role => new Asked(role))])
            .DistinctBy(role => role.Role)
            .ToDictionary(role => role.Role);
        return
        [
            .. from line in askable
               let role = wanted.GetValueOrDefault(line.Step.Role!)
               where role is { Weight: > 0 }
               let margin = role.Within is { } within ? new Margin(within) : Margin.Of(line.Step)
               select new Question(line.Step, line.Section, role.Weight / counts[role.Role], margin),
        ];
    }

    private sealed record Drawings(List<Figure> Figures, Language Language);
}
