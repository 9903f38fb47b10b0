using WebDim.Coursework.Tasks;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Kinds.Bench;

/// <summary>A pin in a sleeve, whose clearance needs three or four groups.</summary>
public sealed class SortingTask : BenchTask
{
    public override string Id => "bench-2-selective";

    public override Message Title => new("bench.task.selective");

    /// <summary>Some of the student's parts are left over, most are paired, and without sorting some pairs would miss.</summary>
    protected override bool IsInstructive(BenchProblem problem) => BenchSolver.Solve(problem) is SortingSolution lab
        && lab.Pairs.Count(pair => SortingSolution.PinIn(pair.Value) is null) is >= 1 and <= 3
        && lab.AsTheyCome(step => step.Value).Count(pair => pair.Gauged != Gauged.Holds) >= 2;

    /// <summary>Every limit is a line of the indicator, and a group spans at least six of its divisions.</summary>
    protected override (Problem Problem, Message Statement) Make(int number)
    {
        var dice = new Dice(number);
        var nominal = dice.Pick(16m, 18, 20, 22, 25, 28, 32, 36);
        var width = dice.Pick(0.012m, 0.014m, 0.016m);
        var tolerance = width * dice.Between(3, 4);
        var least = dice.Between(0.006m, 0.02m, 0.002m);
        var lab = new SortingLab
        {
            Bore = Size.FromDeviations(nominal, tolerance, 0).ToString(),
            Pin = Size.FromDeviations(nominal, tolerance - width - least, -width - least).ToString(),
            Required = $"{least.Print()}...{(least + (2 * width) + dice.Pick(0, 0.002m, 0.004m)).Print()}",
        };
        var problem = First(draw => new BenchProblem { Seed = OpenSeed(number, draw), Sorting = lab }, IsInstructive);
        return (problem, new Message("bench.task.sort", SortingSteps.Sample, Batch.Parts));
    }
}
