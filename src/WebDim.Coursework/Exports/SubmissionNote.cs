using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Works;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <summary>The explanatory note of a submission. It is the same whoever asks for it, so a teacher may hand it to the student.</summary>
/// <param name="released">Whether this student may see the right answers.</param>
internal sealed class SubmissionNote(Assignment assignment, Enrolment student, AssignmentTask task, Attempt attempt, bool released, Language language)
{
    private readonly Paper paper = attempt.Paper;
    private readonly OwnWorking working = new(attempt.Paper, attempt.Answers, attempt.Marks);
    private readonly ReportBuilder report = new(language, attempt.Paper.Variant.Title.In(language));

    /// <summary>Those of the assignment's own tasks.</summary>
    public TaskPictures Pictures { get; init; } = TaskPictures.None;

    private Statement Statement => field ??= new Statement(paper, language, Pictures);

    private Kind Kind => Kind.Of(paper.Problem);

    public Report Write(TitlePage page)
    {
        var signed = page with { Student = student.Name, Group = student.Group?.Name, Year = assignment.Course.Clock.Local(attempt.SubmittedUtc).Year };
        report.TitlePage(signed, language["report.note"], [assignment.Course.Title, assignment.Title, language["marking.variant", paper.Variant.Number]]);

        report.Contents();
        report.Chapter(language["note.aim-title"]);
        report.Text(language[NoteTexts.Aim(paper)]);
        if (NoteTexts.Basis(paper) is { } basis)
            report.Text(language[basis]);

        report.Chapter(language["report.given"]);
        Statement.Print(report);

        var process = ProcessNote.Of(paper, attempt.Answers, working);
        process?.WriteChains(report, language);
        var sections = working.MatchesSolution ? InOrderOfSolving() : paper.Sections(attempt.Answers);
        Working(sections, graphsAreDrawn: process is not null);

        // The solver's drawings, tables and conclusions are the student's own only where all the answers are the same.
        var whole = paper.Design is null && working.MatchesSolution && !Kind.IsTaskOnly && (released || working.CoversSolution);
        report.Chapter(language["report.results"]);
        if (process is null)
            report.Figures(whole ? SolutionFigures() : paper.AnswerFigures(attempt.Answers, language));
        var tables = process?.Results() ?? (whole ? SolutionTables() : paper.AnswerTables(attempt.Answers));
        report.Tables([.. tables, Summary(sections.SelectMany(section => section))], language["report.results-of-working"]);

        report.ClosingChapter(language["report.conclusions"]);
        if (!string.IsNullOrWhiteSpace(attempt.Answers.Conclusions))
            report.Text(attempt.Answers.Conclusions);
        else
            Findings(whole);
        Receipt();
        return report.Build();
    }

    private static Message VerdictText(StepVerdict? verdict) => verdict switch
    {
        StepVerdict.Right => new Message("marking.verdict.right"),
        StepVerdict.FollowThrough => new Message("marking.verdict.follow-through"),
        StepVerdict.Wrong => new Message("marking.verdict.wrong"),
        StepVerdict.Unreadable => new Message("marking.verdict.unreadable"),
        _ => new Message("marking.verdict.blank"),
    };

    /// <param name="graphsAreDrawn">Whether an earlier chapter has the student's design and graphs.</param>
    private void Working(IReadOnlyList<IGrouping<Section, Question>> sections, bool graphsAreDrawn)
    {
        bool IsDrawn(Question question) =>
            graphsAreDrawn && (question.Step.Value is EdgesValue || StudentDesign.IsDesign(question.Step));

        report.Chapter(language["report.working"]);
        var written = sections.Where(section => !section.All(IsDrawn)).ToList();
        foreach (var section in written)
        {
            if (written.Count > 1)
                report.Section(language[section.Key.Title]);
            var logged = section.Where(
                question => Kind.IsLogged(question.Step) && attempt.Marks[question.Step.Id] is { Earned: true }).ToList();
            if (logged.Count > 0)
                report.Sentence(language["export.see-log", new Message("report.results")]);
            foreach (var question in section.Except(logged).Where(question => !IsDrawn(question)))
                Answer(question);
        }
    }

    /// <summary>The answer sheet hides this order, but a student whose answers are the solver's has found it.</summary>
    private List<IGrouping<Section, Question>> InOrderOfSolving() =>
        [.. paper.Questions.GroupBy(question => question.Section, (IEqualityComparer<Section>)ReferenceEqualityComparer.Instance)];

    /// <summary>Without those that the statement has already shown just as they are.</summary>
    private IEnumerable<Figure> SolutionFigures()
    {
        var shown = Statement.Figures.Select(figure => SvgWriter.File(figure.Scene, "")).ToHashSet();
        return Kind.Figures(paper.Problem, paper.Solution, language).Where(figure => !shown.Contains(SvgWriter.File(figure.Scene, "")));
    }

    /// <summary>With the steps that are tables, such as a drawing's adjacency matrix.</summary>
    private IEnumerable<Table> SolutionTables() =>
        paper.Solution.Sections.SelectMany(section => section.Steps).Select(step => step.Value).OfType<Table>()
            .Concat(Kind.ResultTables(paper.Problem, paper.Solution))
            .DistinctBy(table => (table.Id, language[table.Title]));

    /// <summary>Stands in for conclusions that the student did not write.</summary>
    private void Findings(bool whole)
    {
        report.Sentence(language["note.no-conclusions"]);
        foreach (var conclusion in whole ? Kind.Conclusions(paper.Problem, paper.Solution) : [])
            report.Sentence(language[conclusion]);
    }

    private void Answer(Question question)
    {
        var step = question.Step;
        var own = new Typesetter(language, working.Student.ValueOf);
        if (working.Take(question) is [_, ..] steps)
        {
            foreach (var worked in steps)
                report.Formula(language[worked.Title], own.Line(worked));
        }
        else if (working.Student.AnswerTo(step) is not { } answer)
        {
            report.Sentence(attempt.Answers[step.Id]?.Text is { } typed && !string.IsNullOrWhiteSpace(typed)
                ? language["export.unreadable", step.Title, typed]
                : language["export.unanswered", step.Title]);
        }
        else if (answer is EdgesValue graph)
        {
            report.Figures([new Figure("graph", step.Title, AnswerGraph.Of(step.Options, graph).Draw())]);
        }
        else
        {
            report.Step(VariantBook.Bare(step, answer));
        }

        if (released && attempt.Marks[step.Id] is not { Earned: true })
            report.Formula(language["export.right-answer"], new Typesetter(language).Line(step));
    }

    private Table Summary(IEnumerable<Question> questions) => new(
        "answers",
        new Message("export.answers"),
        [new Message("export.step"), new Message("export.answer"), new Message("export.mark")],
        [
            .. questions.Select(question => question.Step).Select(step => new TableRow(
                [step.Title, working.Student.AnswerTo(step) is { } answer ? VariantBook.Bare(step, answer) : "—", VerdictText(attempt.Marks[step.Id]?.Verdict)])),
        ]);

    private void Receipt()
    {
        var marks = attempt.Marks.Marks;
        report.Sentence(language["export.earned", marks.Count(mark => mark.Earned), marks.Count, language.Number(attempt.Score, 2), task.MarkedPoints]);
        if (attempt.Late)
            report.Sentence(language["export.late", attempt.CreditPercent]);
        report.Sentence(language["export.receipt", attempt.Number, SubmissionArchive.Time(assignment.Course, attempt, language), attempt.Receipt]);
    }
}
