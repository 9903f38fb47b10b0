using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Bench;

/// <summary>A journal that is finished in four ways, of which the drawing allows two or three.</summary>
public sealed class FinishingTask : BenchTask
{
    /// <summary>No prediction is this near the drawing's limit, so a student's rounding cannot change a verdict.</summary>
    private const decimal Clear = 0.006m;

    public override string Id => "bench-2-runouts";

    public override Message Title => new("bench.task.runouts");

    public override IReadOnlyList<string> UsualRoles =>
        [EccentricityRoles.Link, EccentricityRoles.Runout, BenchRoles.Reading, BenchRoles.Observation];

    /// <summary>At least one of the student's own shafts is scrap.</summary>
    protected override bool IsInstructive(BenchProblem problem) =>
        BenchSolver.Solve(problem) is RunoutSolution lab && lab.Shafts.Any(shaft => shaft.Specimen.Size > lab.Allowed);

    protected override (Problem Problem, Message Statement) Make(int number)
    {
        var dice = new Dice(number);
        var lab = First(_ => Draft(dice), IsClearCut);
        var problem = First(draw => new BenchProblem { Seed = OpenSeed(number, draw), Runouts = lab }, IsInstructive);
        return (problem, new Message("bench.task.turn", lab.Ways.Count, Batch.Parts, RunoutSteps.Sample));
    }

    private static RunoutLab Draft(Dice dice)
    {
        var chuck = dice.Between(0.08m, 0.12m, 0.01m);
        FinishingWay[] ways =
        [
            new() { Holding = Finishing.Centres, Setup = dice.Between(0.012m, 0.024m, 0.002m) },
            new() { Holding = Finishing.Chuck, Setup = chuck },
            new() { Holding = Finishing.Collet, Setup = dice.Between(0.02m, 0.035m, 0.005m) },
            new() { Holding = Finishing.OneSetting, Setup = chuck },
        ];
        return new RunoutLab
        {
            Neck = dice.Between(0.025m, 0.045m, 0.005m),
            Journal = dice.Between(0.04m, 0.08m, 0.01m),
            Refinement = dice.Pick(0.05m, 0.06m),
            Allowed = dice.Pick(0.06m, 0.08m, 0.1m, 0.12m, 0.16m),
            Ways = [.. dice.Shuffled(ways)],
        };
    }

    /// <summary>The worst way misses the drawing by far, and no way is in doubt.</summary>
    private static bool IsClearCut(RunoutLab lab)
    {
        var solution = (RunoutSolution)BenchSolver.Solve(new BenchProblem { Seed = "", Runouts = lab });
        var predicted = solution.Lots.Select(lot => lot.Predicted.Value.AsNumber).ToList();
        return predicted.Max() > 1.7m * solution.Allowed
            && predicted.TrueForAll(runout => Math.Abs(runout - solution.Allowed) > Clear);
    }
}
