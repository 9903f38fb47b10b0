using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Documents.Processes;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Exports;

/// <summary>What the note of a process holds besides its working: graphs, chains and the check of the stock, as the student has them.</summary>
internal sealed class ProcessNote(Paper paper, Answers answers, OwnWorking working, ProcessProblem process, ProcessSolution solved)
{
    private readonly Dictionary<string, Step> steps = solved.Sections.SelectMany(section => section.Steps).ToDictionary(step => step.Id);

    /// <summary>The chains that the student found, or was not asked to find.</summary>
    private List<ProcessChain> Found => field ??= [.. solved.Scheme.Chains.Where(chain => IsSettled($"chain:{chain.Closing.Name}"))];

    /// <summary>Null for a paper that is not about one process, or whose design cannot be computed yet.</summary>
    public static ProcessNote? Of(Paper paper, Answers answers, OwnWorking working) =>
        (paper.Design?.Process ?? paper.Problem, paper.Design?.Solved ?? paper.Solution) is (ProcessProblem process, ProcessSolution solved)
            ? new ProcessNote(paper, answers, working, process, solved)
            : null;

    /// <summary>The design, the three graphs, a diagram of each chain, and the table of their equations.</summary>
    public void WriteChains(ReportBuilder report, Language language)
    {
        report.Chapter(language["note.chains"]);
        if (paper.Design is { } design)
        {
            report.Figures([DesignFigures.Scheme(design, language, marked: false)!]);
            report.Tables(DesignFigures.Tables(design), language["note.design-data"]);
        }

        report.Figures(Graphs(), language["note.graphs"]);
        var diagrams = ChainDiagrams.Of(solved, language, only: Found, withLimits: working.MatchesSolution);
        report.Figures(diagrams, language["note.chain-diagrams"]);
        var missing = solved.Scheme.Chains.Except(Found).Select(chain => chain.Closing.Name).ToList();
        if (missing.Count > 0)
            report.Sentence(language["note.chains-missing", missing]);
        else if (IsSettled("order"))
            report.Tables([ProcessTables.Equations(process, solved)], language["note.equations"]);
    }

    public IEnumerable<Table> Results() => working.MatchesSolution ? [ProcessTables.Sizes(process, solved), Stock()] : [Stock()];

    /// <summary>Whether a step is not asked, or has the solver's answer.</summary>
    private bool IsSettled(string id) =>
        !steps.TryGetValue(id, out var step) || paper.QuestionOf(step) is not { } question || working.Agrees(question);

    private IEnumerable<Figure> Graphs()
    {
        IReadOnlyList<Edge> Edges(ProcessTree tree) => IsSettled(ProcessFigures.IdOf(tree))
            ? [.. ProcessFigures.GraphOf(solved.Scheme, tree).Edges.Select(edge => new Edge(edge.From, edge.To))]
            : answers[ProcessFigures.IdOf(tree)]?.Edges ?? [];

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
            let step = steps.GetValueOrDefault($"closing:{chain.Closing.Name}")
            let stock = step is null ? null : working.Follows(step)
            where stock is not null
            select StockRow(chain.Closing.Name, least.Value.Value, stock.AsSize);
        string[] columns = ["name", "required", "least", "greatest", "verdict"];
        return new Table("stock", new Message("note.stock"), [.. columns.Select(name => new Message($"note.stock.{name}"))], [.. rows]);
    }

    private static TableRow StockRow(string name, decimal required, Size stock)
    {
        // The sizes were typed to a micrometre, so a shortfall under half of one is their rounding.
        var holds = stock.Min.Rounded(3) >= required;
        var verdict = new Message(holds ? "note.stock.enough" : "note.stock.short");
        return new TableRow([name, required, stock.Min.Rounded(3), stock.Max.Rounded(3), verdict]) { Faulty = !holds };
    }
}
