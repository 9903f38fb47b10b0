using WebDim.Coursework.Marking;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Hands;
using WebDim.Domain.Bench.Inspecting;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Tests.Bench;

public sealed class TechniqueTests
{
    private static readonly Size Seat = Size.FromDeviations(20, 0, -0.084m);

    [Theory]
    [InlineData(false, 0, 30.15, null)]
    [InlineData(true, 0, 30.05, Technique.Force)]
    [InlineData(false, -2, 30.25, Technique.Tilt)]
    public void Force_makes_a_caliper_read_low_and_a_tilt_high(bool hard, int tilt, decimal shown, string? fault)
    {
        var hands = new Handling(Specimen.For(Instrument.Caliper, 30, 30.15m));
        Assert.Null(hands.Stop);
        Assert.Equal([Technique.NotMeasured], hands.Faults);

        hands.Move(new Grip { Opening = 29, Hard = hard, Tilt = tilt });

        Assert.Equal((shown, fault), (hands.Shown.Value, hands.Faults.SingleOrDefault()));
    }

    [Fact]
    public void An_indicator_zeroed_on_blocks_shows_the_deviation_and_keeps_its_zero_for_the_next_part()
    {
        var hands = new Handling(Specimen.For(Instrument.Indicator, 21.5m, 21.482m));
        hands.Place(onBlocks: false);
        Assert.Equal(Technique.Stack, hands.Faults[0]);
        hands.Toggle(20);
        hands.Toggle(1.5m);
        hands.Place(onBlocks: false);
        Assert.Equal([Technique.Zero], hands.Faults);

        hands.Place(onBlocks: true);
        hands.Move(new Grip { Bezel = hands.Shown.Fine });
        Assert.Equal((5, 0), (hands.Shown.Coarse, hands.Shown.Fine));
        hands.Place(onBlocks: false);
        Assert.Equal((4, 91), (hands.Shown.Coarse, hands.Shown.Fine));

        hands.Take(Specimen.For(Instrument.Indicator, 21.5m, 21.506m));
        hands.Place(onBlocks: false);
        Assert.Equal((5, 3), (hands.Shown.Coarse, hands.Shown.Fine));
        Assert.Empty(hands.Faults);
    }

    [Theory]
    [InlineData(true, 0, 90)]
    [InlineData(false, 2, 0)]
    public void An_oval_or_tapered_part_needs_a_second_place_and_a_fine_enough_instrument(bool isOval, int section, int turn)
    {
        var hands = new Handling(Specimen.Journal("d", Seat, 19.94m, 3, isOval));
        hands.Pick(Instrument.Caliper);
        hands.Move(new Grip());
        Assert.Equal((19.95m, Technique.TooCoarse), (hands.Shown.Value, hands.Faults[0]));

        hands.Pick(Instrument.Micrometer);
        hands.Move(new Grip());
        Assert.Equal((19.94m, Technique.OneSection), (hands.Shown.Value, hands.Faults.Single()));
        hands.Move(new Grip { Section = section, Turn = turn });
        Assert.Equal((19.97m, 0), (hands.Shown.Value, hands.Faults.Count));
    }

    [Fact]
    public void A_whole_turn_in_centres_swings_the_hand_by_the_runout()
    {
        var hands = new Handling(Specimen.InCentres(20, 0.046m, 0.37));
        List<decimal> shown = [];
        for (var turn = 0; turn <= 360; turn += Grip.TurnStep)
        {
            hands.Move(new Grip { Turn = turn });
            shown.Add(hands.Shown.Value);
            if (turn == 180)
                Assert.Equal([Technique.PartTurn], hands.Faults);
        }

        Assert.Equal(0.046m, shown.Max() - shown.Min());
        Assert.Empty(hands.Faults);
    }

    [Fact]
    public void Technique_names_a_wrong_reading_and_changes_no_mark()
    {
        var paper = Benches.PaperOf("bench-1-shaft");
        var right = paper.Right();
        Answers Taken(string text) =>
            Answers.FromJson(right.With("max:d1", new Answer { Text = text, Technique = [Technique.Words, Technique.Force] }).ToJson());

        Assert.Equal(Technique.Force, Marker.Mark(paper, Taken("7"))["max:d1"]!.Mistake);
        Assert.Equal(Marker.Mark(paper, right.With("max:d1", "7")).Score, Marker.Mark(paper, Taken("7")).Score);
        Assert.Equal(1, Marker.Mark(paper, Taken(right["max:d1"]!.Text!)).Score);
        Assert.Equal(2, Assert.Single(paper.AnswerTables(Taken("7"))).Rows.Count);
        Assert.Empty(paper.AnswerTables(right));
    }

    [Fact]
    public void Every_shaft_has_a_diameter_for_each_instrument()
    {
        var solutions = Enumerable.Range(1, 40).Select(number => Benches.PaperOf("bench-1-shaft", number).Solution);
        foreach (var lab in solutions.Cast<InspectingSolution>())
            Assert.Equal(Enum.GetValues<Instrument>(), lab.Features.Take(3).Select(feature => feature.Specimen.Instrument).Order());
    }
}
