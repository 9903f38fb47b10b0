using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Processes;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <summary>
/// What the note of a process holds besides its working: the student's design, and the graphs and chains of each scheme.
/// </summary>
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
                new(paper, working,
                    [.. part.Analyses.Zip(solved.Analyses, (analysis, own) => Note(analysis.Name, analysis.Process!, own))]),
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

/// <summary>The graphs, the chains and the check of the stock of one scheme, as the student has them.</summary>
/// <param name="name">The scheme's name in a part that has several, or else empty.</param>
internal sealed class SchemeNote(
    Paper paper, Answers answers, OwnWorking working, string name, ProcessProblem process, ProcessSolution solved)
{
    private readonly string prefix = name.Length == 0 ? "" : $"{name}/";
    private readonly Dictionary<string, Step> steps =
        solved.Sections.SelectMany(section => section.Steps).ToDictionary(step => step.Id);

    /// <summary>The chains that the student found, or was not asked to find.</summary>
    private List<ProcessChain> Found => field ??= [.. solved.Scheme.Chains.Where(chain => IsSettled($"chain:{chain.Closing.Name}"))];

    /// <summary>The three graphs, a diagram of each chain, and the table of their equations.</summary>
    public void WriteChains(ReportBuilder report, Language language)
    {
        Figure Named(Figure figure) => DesignFigures.Within(name, figure);
        report.Figures(Graphs().Select(Named), language["note.graphs"]);
        var diagrams = ChainDiagrams.Of(solved, language, only: Found, withLimits: working.MatchesSolution);
        report.Figures(diagrams.Select(Named), language["note.chain-diagrams"]);
        var missing = solved.Scheme.Chains.Except(Found).Select(chain => chain.Closing.Name).ToList();
        if (missing.Count > 0)
            report.Sentence(language["note.chains-missing", missing]);
        else if (IsSettled("order"))
            report.Tables([Within(ProcessTables.Equations(process, solved))], language["note.equations"]);
    }

    public IEnumerable<Table> Results()
    {
        if (working.MatchesSolution)
            yield return Within(ProcessTables.Sizes(process, solved));
        if (process.Allowances.Count > 0)
            yield return Within(Stock());
    }

    private Table Within(Table table) =>
        name.Length == 0 ? table : table with { Id = $"{table.Id}-{name}", Title = new Message("input.within", name, table.Title) };

    /// <summary>Whether a step is not asked, or has the solver's answer.</summary>
    private bool IsSettled(string id) =>
        !steps.TryGetValue(prefix + id, out var step) || paper.QuestionOf(step) is not { } question || working.Agrees(question);

    private IEnumerable<Figure> Graphs()
    {
        IReadOnlyList<Edge> Edges(ProcessTree tree) => IsSettled(ProcessFigures.IdOf(tree))
            ? [.. ProcessFigures.GraphOf(solved.Scheme, tree).Edges.Select(edge => new Edge(edge.From, edge.To))]
            : answers[prefix + ProcessFigures.IdOf(tree)]?.Edges ?? [];

        var derived = Edges(ProcessTree.Derived);
        var initial = Edges(ProcessTree.Initial);
        Figure Drawn(ProcessTree tree, IEnumerable<Edge> dimensions, IEnumerable<Edge> closings) =>
            new(ProcessFigures.IdOf(tree), ProcessFigures.TitleOf(tree), AnswerGraph.Of(solved.Scheme, dimensions, closings).Draw());

        if (initial.Count > 0)
            yield return Drawn(ProcessTree.Initial, [], initial);
        if (derived.Count > 0)
            yield return Drawn(ProcessTree.Derived, derived, []);
        if (initial.Count > 0 && derived.Count > 0)
            yield return Drawn(ProcessTree.Combined, derived, initial);
    }

    /// <summary>What each stock comes to with the student's own sizes, beside the least that it may be.</summary>
    private Table Stock()
    {
        var rows =
            from chain in Found
            let least = (chain.Closing.Source as Allowance)?.Min?.Parse()
            where least is { Success: true }
            let step = steps.GetValueOrDefault($"{prefix}closing:{chain.Closing.Name}")
            let stock = step is null ? null : working.Follows(step)
            where stock is not null
            select StockRow(chain.Closing.Name, least.Value.Value, stock.AsSize);
        string[] columns = ["name", "required", "least", "greatest", "verdict"];
        return new Table(
            "stock", new Message("note.stock"), [.. columns.Select(column => new Message($"note.stock.{column}"))], [.. rows]);
    }

    private static TableRow StockRow(string link, decimal required, Size stock)
    {
        // The sizes were typed to a micrometre, so a shortfall under half of one is their rounding.
        var holds = stock.Min.Rounded(3) >= required;
        var verdict = new Message(holds ? "note.stock.enough" : "note.stock.short");
        return new TableRow([link, required, stock.Min.Rounded(3), stock.Max.Rounded(3), verdict]) { Faulty = !holds };
    }
}
