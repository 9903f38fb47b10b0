using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <param name="Students">The names of those who have it.</param>
internal sealed record DealtVariant(Variant Variant, IReadOnlyList<string> Students);

/// <summary>A task's variants as two documents: the statements to hand out, a page each, and the key to keep.</summary>
internal sealed class VariantBook
{
    private readonly Language language;
    private readonly IReadOnlyList<Asked> asked;
    private readonly ReportBuilder statements;
    private readonly ReportBuilder key;

    public VariantBook(Assignment assignment, AssignmentTask task, Language language)
    {
        ReportBuilder Start(string sort)
        {
            var report = new ReportBuilder(language, task.Title.In(language));
            string[] details = [assignment.Course.Title, assignment.Title];
            report.TitlePage(new TitlePage(), sort, details.Except([task.Title.In(language)]), signed: false);
            return report;
        }

        (this.language, asked) = (language, task.ReadAsked());
        (statements, key) = (Start(language["export.variants"]), Start(language["export.key"]));
    }

    /// <summary>Those of the assignment's own tasks.</summary>
    public TaskPictures Pictures { get; init; } = TaskPictures.None;

    public Report Statements => statements.Build();

    public Report Key => key.Build();

    /// <summary>What a student is given, and nothing of the solution.</summary>
    public static void Statement(ReportBuilder report, Paper paper, Language language, TaskPictures? pictures = null) =>
        new Statement(paper, language, pictures ?? TaskPictures.None).Print(report);

    /// <summary>A step with this value and no formula.</summary>
    public static Step Bare(Step step, Value value) => new(step.Id, step.Symbol, step.Title, value) { Unit = step.Unit };

    public void Add(DealtVariant dealt)
    {
        var paper = new Paper(dealt.Variant, asked);
        var title = new Message("marking.variant", dealt.Variant.Number);
        statements.Part(language[title]);
        Statement(statements, paper, language, Pictures);
        statements.Sentence(language["export.to-find", Message.Verbatim(string.Join("; ", paper.Questions.Select(question => question.Role).Distinct().Select(Lowered)))]);

        key.Section(language[title]);
        if (dealt.Students.Count > 0)
            key.Sentence(language["export.dealt-to", dealt.Students]);
        key.Tables(DesignFigures.KeyTables(paper), subject: null);
        key.Figures(DesignFigures.Key(paper, language));
        var rows = paper.Questions.Select(question => new TableRow([question.Step.Title, Bare(question.Step, question.Step.Value)]));
        key.Tables([new Table("key", new Message("export.key-of", dealt.Variant.Number), [new Message("export.step"), new Message("export.answer")], [.. rows])], subject: null);
    }

    private string Lowered(string role) => language[role] is [var first, var second, ..] text && char.IsLower(second) ? char.ToLower(first, language.Culture) + text[1..] : language[role];
}
