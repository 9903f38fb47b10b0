using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Documents.Kinds;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <summary>What the note of a process holds besides its working: the student's design, and the graphs and chains of each scheme.</summary>
internal sealed class ProcessNote(Paper paper, OwnWorking working, IReadOnlyList<SchemeNote> schemes)
{
    /// <summary>Null for a paper that is about neither a design nor one process, or whose design cannot be computed yet.</summary>
    public static ProcessNote? Of(Paper paper, Answers answers, OwnWorking working)
    {
        SchemeNote Note(string name, ProcessProblem process, Solution solved) =>
            new(paper, answers, working, name, process, (ProcessSolution)solved);
        return (paper.Design?.Analysed ?? paper.Problem, paper.Design?.Analysis ?? paper.Solution) switch
        {
            (ProcessProblem process, ProcessSolution solved) => new(paper, working, [Note("", process, solved)]),
            (PartProblem part, PartSolution solved) when paper.Design is not null =>
                new(paper, working, [.. part.Analyses.Zip(solved.Analyses, (analysis, own) => Note(analysis.Name, analysis.Process!, own))]),
            (_, EccentricitySolution) when paper.Design is not null => new(paper, working, []),
            _ => null,
        };
    }

    /// <summary>The design, and then the graphs and the chains.</summary>
    public void WriteChains(ReportBuilder report, Language language)
    {
        report.Chapter(language["note.chains"]);
        if (paper.Design is { } design)
        {
            report.Figures(DesignFigures.Schemes(design, language, marked: false));
            report.Tables(DesignFigures.Tables(design), language["note.design-data"]);
        }

        // The trees of the blank and of each operation follow from the design alone.
        if (paper.Design?.Analysed is EccentricityProblem axes)
            report.Figures(Kind.Of(axes).Figures(axes, Solution.Of(), language).Skip(1), language["design.note.trees"]);
        foreach (var scheme in schemes)
            scheme.WriteChains(report, language);
    }

    public IEnumerable<Table> Results() =>
        paper.Design is { Analysed: EccentricityProblem axes, Analysis: { } solved } && working.MatchesSolution
            ? Kind.Of(axes).ResultTables(axes, solved)
            : schemes.SelectMany(scheme => scheme.Results());
}
