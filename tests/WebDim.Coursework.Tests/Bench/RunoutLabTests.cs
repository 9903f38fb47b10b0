using WebDim.Coursework.Marking;
using WebDim.Documents.Bench.Runouts;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Hands;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Bench;

public sealed class RunoutLabTests
{
    private static readonly RunoutLab Shaft = new()
    {
        Neck = 0.04m,
        Journal = 0.06m,
        Refinement = 0.05m,
        Allowed = 0.1m,
        Ways =
        [
            new() { Holding = Finishing.Centres, Setup = 0.02m },
            new() { Holding = Finishing.Chuck, Setup = 0.1m },
            new() { Holding = Finishing.Collet, Setup = 0.03m },
            new() { Holding = Finishing.OneSetting, Setup = 0.1m },
        ],
    };

    private static readonly Paper Paper = Benches.PaperOf("bench-2-runouts")
        .With(new BenchProblem { Seed = "test", Runouts = Shaft });

    private static RunoutSolution Lab => (RunoutSolution)Paper.Solution;

    [Theory]
    [InlineData("link:e1", 0.02316)] // 0.02 + 0.05·√(0.06² + 0.02²)
    [InlineData("runout:δ1", 0.04632)]
    [InlineData("link:e2", 0.10616)] // 0.1 + 0.05·√(0.06² + 0.04² + 0.1²)
    [InlineData("runout:δ2", 0.29233)] // 2·(0.04 + 0.10616)
    [InlineData("runout:δ3", 0.14781)] // 2·(0.04 + 0.03 + 0.05·√(0.06² + 0.04² + 0.03²))
    [InlineData("link:eO", 0.00567)] // 0.05·√(0.04² + 0.10616²)
    [InlineData("runout:δ4", 0.01134)]
    public void The_predictions_are_those_of_a_hand_calculation(string id, double expected) =>
        Assert.Equal(expected, (double)Paper.Questions.Single(question => question.Step.Id == id).Step.Value.AsNumber, 0.00001);

    [Fact]
    public void A_batch_comes_near_its_prediction_and_never_passes_it()
    {
        foreach (var lot in Enumerable.Range(1, 10).SelectMany(seed => ((RunoutSolution)Paper.WithBatch(seed).Solution).Lots))
        {
            var predicted = lot.Predicted.Value.AsNumber;

            Assert.InRange(lot.Batch.Max(), 0.6m * predicted, predicted);
            Assert.InRange(lot.Batch.Average(), 0.35m * predicted, 0.75m * predicted);
        }
    }

    [Fact]
    public void A_whole_turn_under_the_indicator_spans_each_shafts_reading()
    {
        foreach (var shaft in Lab.Shafts)
        {
            var hands = new Handling(shaft.Specimen);
            List<decimal> shown = [];
            for (var turn = 0; turn <= 360; turn += Grip.TurnStep)
            {
                hands.Move(new Grip { Turn = turn });
                shown.Add(hands.Shown.Value);
            }

            Assert.Equal(shaft.Reading.Value.AsNumber, shown.Max() - shown.Min());
        }
    }

    [Fact]
    public void The_comparison_follows_the_students_own_readings_and_predictions()
    {
        var answers = Paper.Right().With("runout:δ3", 0.08m).With("turned:3:1", 0.02m).With("turned:3:2", 0.06m)
            .With("turned:3:3", 0.04m);
        static Answer Ways(params string[] ways) => new() { Names = [.. ways] };

        Assert.Equal(StepVerdict.Right, Paper.VerdictOf(Paper.Right().With("fit-ways", Ways("1", "4")), "fit-ways"));
        Assert.Equal(StepVerdict.FollowThrough, Paper.VerdictOf(answers.With("share:3", 75), "share:3"));
        Assert.Equal(StepVerdict.FollowThrough, Paper.VerdictOf(answers.With("fit-ways", Ways("1", "3", "4")), "fit-ways"));
        Assert.Equal(StepVerdict.Wrong, Paper.VerdictOf(answers.With("fit-ways", Ways("1", "4")), "fit-ways"));
        Assert.Equal(
            "mistake.not-observed", Marker.Mark(Paper, Paper.Right().With("turned:2:3", (Answer?)null))["beyond"]!.Mistake);
    }

    [Fact]
    public void A_batch_is_shown_only_once_its_way_is_predicted_and_measured()
    {
        var answers = Paper.Right().With("runout:δ1", (Answer?)null).With("turned:3:2", (Answer?)null);

        var table = FinishingTables.Comparison(Lab, new StudentWorking(Paper, answers).Known)!;

        Assert.Equal<object?>([2, 4], table.Rows.Select(row => row.Cells[0]));
    }

    [Fact]
    public void A_runout_that_the_dial_cannot_show_is_refused()
    {
        var solution = BenchSolver.Solve(new BenchProblem { Seed = "test", Runouts = Shaft with { Neck = 0.4m } });

        Assert.Equal((Status.Invalid, "bad-lab"), (solution.Status, solution.Findings.Single().Code));
    }
}
