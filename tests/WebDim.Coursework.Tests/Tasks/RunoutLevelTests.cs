using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>Work 8 at the levels where the student draws the graph of eccentricities, or writes the route.</summary>
public class RunoutLevelTests
{
    /// <summary>
    /// Raw axes a and b lie in one half of the die, and c in the other. One setting on a turns b and c; the next, on b1, turns a.
    /// </summary>
    private static readonly EccentricityProblem Right = new EccentricityProblem
    {
        Axes = [.. "a b c a1 b1 c1".Split(' ').Select(name => new SurfaceAxis { Name = name })],
        Operations = [new Setting { Name = "005", Setup = 0.1m }, new Setting { Name = "010", Setup = 0.05m }],
        Links = [Raw("a", "b", 0), Raw("a", "c", 0.4m)],
    }.AddLink("a", "b1", "005").AddLink("b1", "c1", "005").AddLink("b1", "a1", "010")
        .AddAllowance("a", "a1").AddAllowance("b", "b1").AddAllowance("c", "c1").AddRunout("a1", "c1");

    private static readonly Paper Scheme = new(OwnPart.Set("eccentricity-scheme", Right, 1).Value);

    [Fact]
    public void Any_tree_by_the_rules_is_right_in_whatever_order_it_is_drawn()
    {
        var other = (Right with { Links = [Raw("c", "b", 0.4m), Raw("b", "a", 0)] })
            .AddLink("b1", "a1", "010").AddLink("c1", "b1", "005").AddLink("a", "c1", "005");
        var own = Scheme.For(Scheme.WorkedFrom(other));

        Assert.Empty(Scheme.Lost(other));

        // The setup error 0.1, and 0.05 of the stock's eccentricity: that error and the die's shift 0.4, by roots.
        Assert.Equal(0.1 + (0.05 * Math.Sqrt(0.17)),
            (double)own.Questions.First(question => question.Step.Id == "link:ec1").Step.Value.AsNumber, 5);
    }

    [Theory]
    [InlineData("c1", "a", "design.wrong.setup-twice")]
    [InlineData("a1", "b", "design.wrong.base")]
    public void A_link_from_the_wrong_axis_costs_its_check_and_is_named(string made, string from, string fault)
    {
        var own = Right with { Links = Right.Links.ConvertAll(link => link.To == made ? link with { From = from } : link) };

        Assert.Equal([StudentDesign.Id], Scheme.Lost(own));
        Assert.Equal([fault], Scheme.Faults(own));
        Assert.Equal([$"e{made}"], Scheme.For(Scheme.WorkedFrom(own)).Design!.Faulty);
    }

    [Fact]
    public void The_shift_of_the_die_counts_once()
    {
        var twice = Right with { Links = Right.Links.SetItem(0, Raw("c", "b", 0.4m)) };

        Assert.Equal(["design:blank"], Scheme.Lost(twice));
    }

    [Fact]
    public void The_data_are_the_variants_whatever_the_answer_holds()
    {
        var easy = Right with { Operations = [], Links = Right.Links.ConvertAll(link => link.Operation is null ? link : link with { Value = 0m }) };

        Assert.Equal(Values(Scheme), Values(Scheme.For(Scheme.WorkedFrom(easy))));
    }

    [Fact]
    public void A_graph_without_its_stock_opens_no_questions() =>
        Assert.Null(Scheme.For(Scheme.WorkedFrom(Right with { Allowances = [] })).Design!.Analysis);

    [Fact]
    public void A_route_that_finishes_a_shaft_in_a_chuck_is_shown_the_failing_runout()
    {
        var paper = DesignPapers.Dealt("eccentricity-route", 2);
        var sound = (PlanProblem)paper.Design!.Draft;
        var chucked = sound.Operations.ConvertAll(operation =>
            operation.Holding == Holding.Centres ? operation with { Holding = Holding.Chuck, Base = "D2" } : operation);

        Assert.Empty(paper.Lost(sound));
        Assert.Contains("design.failing-runout", paper.Faults(sound with { Operations = chucked }));
    }

    private static Eccentricity Raw(string from, string to, decimal value) =>
        new() { Name = $"e{to}", From = from, To = to, Value = value };

    private static List<decimal> Values(Paper paper) =>
        [.. paper.Questions.Where(question => Grounding.IsFigure(question.Step)).Select(question => question.Step.Value.AsNumber)];
}
