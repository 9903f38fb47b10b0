using WebDim.Coursework.Tasks;
using WebDim.Documents.Chains;
using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;
using WebDim.Domain.Standards;

namespace WebDim.Coursework.Kinds.Chains;

/// <summary>Practical work 1: chains with compensating and independent errors.</summary>
internal sealed class ChainErrorsTask : BankTask
{
    private static readonly ReferenceTable Variants = ReferenceTable.Load("chain-errors.csv", typeof(ChainErrorsTask));

    public override string Id => "chain-compensating";

    public override Message Title => new("chain-task.errors.title");

    public override int? Count => Variants.Rows.Count;

    public override Kind Kind => KindOf<ChainKind>();

    /// <summary>What the statement asks for, without the statistics of a probabilistic chain.</summary>
    public override IReadOnlyList<string> UsualRoles =>
    [
        "chain.role.links", "chain.role.counted", "chain.role.nominal", "chain.role.tolerance", "chain.role.mid-deviation",
        "chain.role.deviations",
    ];

    protected override (Problem Problem, Message Statement) Make(int number)
    {
        var row = Variants.Rows[number - 1];
        var extras = ChainRows.Entries(row["extras"]);
        var problem = new ChainProblem
        {
            Method = row["method"] == "probabilistic" ? Summation.Probabilistic : Summation.WorstCase,
            Closing = new ClosingLink { Name = "N", Size = row["closing"] is "" ? null : row["closing"] },
            Links = ChainRows.Links(row).ConvertAll(link => link with { Extra = Numeral.Typed(extras.GetValueOrDefault(link.Name)) }),
            Compensating = [.. ChainRows.Words(row["pairs"]).Select(pair => Pair(pair.Split(':')))],
        };
        var wanted = problem.Links.Find(link => link.IsUnknown) is { } unknown
            ? new Message("chain-task.errors.unknown-link", unknown.Name)
            : new Message("chain-task.errors.closing-link");
        var how = (problem.Method, problem.Compensating.IsEmpty, extras.Count == 0) switch
        {
            (Summation.Probabilistic, _, _) => new Message("chain-task.errors.probabilistic"),
            (_, false, true) => new Message("chain-task.errors.compensating"),
            (_, true, _) => new Message("chain-task.errors.independent"),
            _ => new Message("chain-task.errors.both"),
        };
        return (problem, new Message("chain-task.errors.statement", wanted, how));
    }

    private static CompensatingPair Pair(string[] parts) => new() { Links = [.. parts[..2]], Error = new Numerals([.. parts[2..].Select(error => new Numeral(error))]) };
}
