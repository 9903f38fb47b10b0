using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Reports;

/// <summary>The explanatory note of a document of any kind.</summary>
public static class ExplanatoryNote
{
    /// <param name="solution">Not an invalid one: that has no working to print.</param>
    public static Report Of(Problem problem, Solution solution, Language language, TitlePage? titlePage = null)
    {
        var kind = Kind.Of(problem);
        var titled = !string.IsNullOrWhiteSpace(problem.Title);
        var report = new ReportBuilder(language, titled ? problem.Title! : language[kind.Title]);
        report.TitlePage(titlePage ?? new TitlePage(), language["report.note"], titled ? [language[kind.Title]] : []);

        report.Chapter(language["report.given"]);
        report.Tables(kind.GivenTables(problem), language["report.given-data"]);

        var figures = kind.Figures(problem, solution, language).ToList();
        if (figures.Count > 0)
        {
            report.Chapter(language["report.figures"]);
            report.Figures(figures);
        }

        if (solution.Sections.Count > 0)
            report.Chapter(language["report.working"]);
        foreach (var section in solution.Sections)
        {
            if (solution.Sections.Count > 1)
                report.Section(language[section.Title]);
            foreach (var step in section.Steps)
                report.Step(step);
        }

        var results = kind.ResultTables(problem, solution).Where(table => table.Rows.Count > 0).ToList();
        if (results.Count > 0)
        {
            report.Chapter(language["report.results"]);
            report.Tables(results, language["report.results-of-working"]);
        }

        report.ClosingChapter(language["report.conclusions"]);
        var conclusions = kind.Conclusions(problem, solution).Select(conclusion => language[conclusion]).ToList();
        if (conclusions.Count == 0)
            conclusions.Add(language[PlainWorking.StatusText(solution)]);
        foreach (var sentence in conclusions.Concat(solution.Findings.Select(finding => language[finding.Message])).Distinct())
            report.Sentence(sentence);
        return report.Build();
    }
}
