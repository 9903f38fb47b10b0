using WebDim.Coursework.Marking;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Hands;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Bench;

public sealed class SortingLabTests
{
    /// <summary>Two tolerances of 48 µm against 34 µm take three groups of 16 µm.</summary>
    private static readonly SortingLab Fit = new() { Bore = "20+0.048", Pin = "20+0.022/-0.026", Required = "0.01...0.044" };

    private static readonly Paper Paper = Benches.PaperOf("bench-2-selective")
        .With(new BenchProblem { Seed = "test", Sorting = Fit });

    [Theory]
    [InlineData("unsorted", -0.022, 0.074)]
    [InlineData("groups", 3, 3)]
    [InlineData("group-tolerance", 0.016, 0.016)]
    [InlineData("first:D", 20, 20.016)]
    [InlineData("last:D", 20.032, 20.048)]
    [InlineData("first:d", 19.974, 19.99)]
    [InlineData("last:d", 20.006, 20.022)]
    [InlineData("group-clearance", 0.01, 0.042)]
    public void The_groups_are_those_of_a_hand_calculation(string id, decimal min, decimal max)
    {
        var size = Paper.Solution.Steps.Single(step => step.Id == id).Value.AsSize;

        Assert.Equal((min, max), (size.Min, size.Max));
    }

    [Fact]
    public void Groups_pairs_and_counts_are_judged_by_the_students_own_readings()
    {
        var answers = OwnSheet();
        var marks = Marker.Mark(Paper, answers).Marks.Where(mark => mark.Role != BenchRoles.Reading);

        Assert.All(marks, mark => Assert.True(mark.Earned, mark.Step));
        Assert.Equal(StepVerdict.Wrong, Paper.VerdictOf(answers.With("unsorted-missed", 3), "unsorted-missed"));
        Assert.Equal(StepVerdict.Wrong, Paper.VerdictOf(answers.With("left-over:own", 6), "left-over:own"));
    }

    [Theory]
    [InlineData("group:D3", "2", true)] // 20.016 is on the boundary
    [InlineData("group:D3", "3", false)]
    [InlineData("group:D1", "2", false)]
    [InlineData("pair:1", "3", false)] // a pin of another group
    [InlineData("pair:2", "2", false)] // sleeve 1 has it
    [InlineData("pair:5", "none", false)] // pin 4 would stay free
    public void A_choice_is_right_only_where_the_method_allows_it(string step, string answer, bool earns) =>
        Assert.Equal(earns, Marker.Mark(Paper, OwnSheet().With(step, answer))[step]!.Earned);

    [Fact]
    public void Any_sleeve_of_a_crowded_group_may_be_the_one_left_over()
    {
        var marks = Marker.Mark(Paper, OwnSheet().With("pair:1", "none").With("pair:3", "2"));

        Assert.All(marks.Marks.Where(mark => mark.Role == BenchRoles.Pair), mark => Assert.True(mark.Earned, mark.Step));
    }

    [Fact]
    public void A_count_earns_nothing_until_the_parts_are_measured() =>
        Assert.Equal(
            "mistake.not-observed", Marker.Mark(Paper, Paper.Right().With("pin:d8", (Answer?)null))["left-over:batch"]!.Mistake);

    [Fact]
    public void In_every_dealt_batch_like_groups_hold_and_the_two_parts_lean_apart()
    {
        foreach (var paper in Enumerable.Range(1, 12).Select(number => Benches.PaperOf("bench-2-selective", number)))
        {
            var lab = (SortingSolution)paper.Solution;
            var bore = lab.Sleeves.Drawing.Value.AsSize;
            var pin = lab.Pins.Drawing.Value.AsSize;
            var width = bore.Tolerance / lab.Count.Value.AsNumber;
            int InGroup(IEnumerable<decimal> sizes, Size field, int group) =>
                sizes.Count(size => Math.Max(1, Math.Ceiling((size - field.Min) / width)) == group);
            var paired = Enumerable.Range(1, 4)
                .Sum(group => Math.Min(InGroup(lab.Sleeves.Batch, bore, group), InGroup(lab.Pins.Batch, pin, group)));
            var pairs = lab.Sleeves.Parts.Select(sleeve => lab.PairOf(sleeve, step => step.Value)).OfType<AssembledPair>()
                .ToList();

            Assert.InRange(pairs.Count, 5, 7);
            Assert.All(pairs, pair => Assert.InRange(pair.Clearance, lab.Required.Min, lab.Required.Max));
            Assert.All(lab.Sleeves.Batch, size => Assert.InRange(size, bore.Min, bore.Max));
            Assert.All(lab.Pins.Batch, size => Assert.InRange(size, pin.Min, pin.Max));
            Assert.True(lab.Sleeves.Batch.Average() < bore.Mean && lab.Pins.Batch.Average() > pin.Mean);
            Assert.Equal(100 - paired, lab.Steps.Single(step => step.Id == "left-over:batch").Value.AsNumber);
            Assert.InRange(100 - paired, 10, 55);
        }
    }

    [Fact]
    public void The_inspector_tries_the_parts_and_not_the_readings()
    {
        var lab = (SortingSolution)Paper.Solution;
        var (sleeve, pin) = lab.Sleeves.Parts.SelectMany(_ => lab.Pins.Parts, (one, other) => (one, other))
            .MinBy(pair => pair.one.Specimen.Size - pair.other.Specimen.Size);
        var misread = Paper.Right().With(sleeve.Reading.Id, pin.Specimen.Size + 0.02m)
            .With($"pair:{sleeve.Number}", $"{pin.Number}");

        var pair = lab.PairOf(sleeve, new StudentWorking(Paper, misread).Known)!;

        Assert.Equal((0.02m, Gauged.Tight), (pair.Clearance, pair.Gauged));
    }

    [Fact]
    public void A_bore_gauge_reads_backwards_and_the_stand_needs_a_zero_of_its_own()
    {
        var hands = new Handling(Specimen.Hole(20, 20.018m));
        hands.Toggle(20);
        hands.Move(new Grip { Bezel = hands.Shown.Fine });
        hands.Place(onBlocks: false);
        Assert.Equal((4, 91), (hands.Shown.Coarse, hands.Shown.Fine));
        Assert.Empty(hands.Faults);

        hands.Take(Specimen.For(Instrument.Indicator, 20, 20.018m));
        hands.Place(onBlocks: false);
        Assert.Equal([Technique.Zero], hands.Faults);
    }

    [Fact]
    public void Parts_of_unequal_tolerances_are_refused()
    {
        var solution = BenchSolver.Solve(new BenchProblem { Seed = "test", Sorting = Fit with { Pin = "20-0.02" } });

        Assert.Equal((Status.Invalid, "bad-lab"), (solution.Status, solution.Findings.Single().Code));
    }

    /// <summary>
    /// Four sleeves and two pins are in group 1, so two sleeves are left; group 2 has three sleeves and four pins, and group 3
    /// one and two.
    /// As they come the clearances are 24, 22, 20, 2, 0, 28, 8 and 54 µm, of which four miss.
    /// </summary>
    private static Answers OwnSheet()
    {
        (decimal Bore, int BoreGroup, decimal Pin, int PinGroup, string Pair)[] rows =
        [
            (20.004m, 1, 19.980m, 1, "2"), (20.010m, 1, 19.988m, 1, "1"), (20.016m, 1, 19.996m, 2, "none"),
            (20.002m, 1, 20.000m, 2, "none"), (20.020m, 2, 20.020m, 3, "4"), (20.030m, 2, 20.002m, 2, "6"),
            (20.018m, 2, 20.010m, 3, "3"), (20.046m, 3, 19.992m, 2, "7"),
        ];
        var answers = Paper.Right().With("unsorted-missed", 4).With("left-over:own", 2);
        foreach (var (row, number) in rows.Zip(Enumerable.Range(1, rows.Length)))
        {
            answers = answers.With($"bore:D{number}", row.Bore).With($"group:D{number}", row.BoreGroup)
                .With($"pin:d{number}", row.Pin).With($"group:d{number}", row.PinGroup).With($"pair:{number}", row.Pair);
        }

        return answers;
    }
}
