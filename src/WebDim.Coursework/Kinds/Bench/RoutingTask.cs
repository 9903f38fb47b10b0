using WebDim.Coursework.Kinds.Processes;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Bench;
using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Routing;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Bench;

/// <summary>
/// The third level of a process task, carried on to the bench: a batch is cut along the student's own route, to their own lengths
/// and diameters. Odd variants are stepped shafts, and even ones bushings.
/// </summary>
public sealed class RoutingTask : DesignTask
{
    public override string Id => "bench-3-own-route";

    public override Message Title => new("bench.task.own-route");

    public override Kind Kind => KindOf<BenchKind>();

    public override DesignLevel Level => DesignLevel.Route;

    /// <summary>The route is judged whole, and <see cref="WorkOn"/> adds the diameters to the lengths.</summary>
    public override DesignSubject Subject => DesignSubject.Linear;

    public override IReadOnlyList<string> UsualRoles =>
        [RouteRole, ProcessRoles.Size, BenchRoles.Prediction, BenchRoles.Observation];

    public override IEnumerable<Figure> Figures(Problem problem, Language language) => base.Figures(KeyOf(problem), language);

    public override IEnumerable<Table> Tables(Problem problem) => base.Tables(KeyOf(problem));

    internal override bool Takes(Problem problem) => problem is BenchProblem { Routing: not null };

    internal override Problem KeyOf(Problem variant) => ((BenchProblem)variant).Routing!;

    internal override (PartProblem Schemes, Solution Working)? WorkOn(Problem variant, PlanSolution route) =>
        RoutingSteps.Write(route, new Batch(((BenchProblem)variant).Seed)) is { } lab ? (lab.Schemes, lab) : null;

    protected override (Problem Problem, Message Statement) Make(int number)
    {
        var part = DrawnParts.Make(number, number % 2 == 1 ? DesignSubject.Linear : DesignSubject.Radial);
        var plan = part with { Blank = new PlanBlank { Kind = BlankKind.Forging } };
        var problem = new BenchProblem { Seed = BenchTask.OpenSeed(number), Routing = plan };
        return (problem, new Message("bench.task.route", Batch.Parts));
    }

    protected override Problem WithSecret(Problem problem) => (BenchProblem)problem with { Seed = BenchTask.SecretSeed() };
}
