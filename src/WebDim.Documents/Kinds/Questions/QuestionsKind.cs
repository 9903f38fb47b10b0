using System.Globalization;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Questions;

/// <summary>
/// Control questions. Each is one step, answered by the numbers of all its true statements, so a guess seldom earns anything.
/// </summary>
internal sealed class QuestionsKind : Kind<QuestionsProblem>
{
    public const string Role = "questions.role.answer";

    public override string Name => "questions";

    public override int Rank => 210;

    public override bool IsTaskOnly => true;

    /// <summary>The question that a step asks; null for a step of any other kind.</summary>
    public static DealtQuestion? QuestionOf(Problem problem, Step step) =>
        (problem as QuestionsProblem)?.Questions.Find(question => question.Id == step.Id);

    public override Problem NewProblem(Language language) => new QuestionsProblem();

    public override IEnumerable<Figure> TaskFigures(Problem problem, Language language) => Figures(problem, Solution.Of(), language);

    protected override Solution Run(QuestionsProblem problem, SolveOptions options)
    {
        if (problem.Questions.Find(question => !question.IsInBank) is { } unknown)
            return Solution.Of(Finding.Invalid("unknown-question", new Message("questions.unknown", unknown.Id)));

        var working = new Working();
        foreach (var (index, question) in problem.Questions.Index())
        {
            var statements = Numbered(question);
            var right = statements.Where((_, place) => DealtQuestion.IsTrue(question.Statements[place]));
            var answer = new NamesValue([.. right.Select(statement => statement.Option)]);
            working.Begin(new Message("questions.number", index + 1));
            working.Add(new Step(question.Id, Symbol.None, question.Text("ask"), answer)
            {
                Role = Role,
                Options = statements,
                Note = question.Text("why"),
            });
        }

        return new Solution(working);
    }

    protected override IEnumerable<Figure> Draw(QuestionsProblem problem, Solution solution, Language language) =>
        from line in problem.Questions.Index()
        let figure = TheoryFigures.Named(line.Item.Figure, language)
        where figure is not null
        select figure with { Id = $"question-{line.Index + 1}", Title = new Message("questions.figure", line.Index + 1) };

    /// <summary>The questions as they are printed, where the answer is written as numbers.</summary>
    protected override IEnumerable<Table> TabulateGiven(QuestionsProblem problem) => problem.Questions.Select((question, index) => new Table(
        $"question-{index + 1}",
        new Message("questions.numbered", index + 1, question.Text("ask")),
        [new Message("questions.column.number"), new Message("questions.column.statement")],
        [.. Numbered(question).Select(statement => new TableRow([statement.Option, statement.Label]))]));

    protected override IEnumerable<Table> TabulateResults(QuestionsProblem problem, Solution solution) => [];

    protected override IEnumerable<Message> Conclude(QuestionsProblem problem, Solution solution) => [];

    /// <summary>An option is only its place, since options reach the student's browser.</summary>
    private static List<ChoiceValue> Numbered(DealtQuestion question) =>
    [
        .. question.Statements.Select((statement, place) =>
            new ChoiceValue((place + 1).ToString(CultureInfo.InvariantCulture), question.Text(statement))),
    ];
}
