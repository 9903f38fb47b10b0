using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>Work 6 at the levels where the student builds the schemes of a housing, or its route too.</summary>
public class HousingLevelTests
{
    private static readonly Paper Scheme = DesignPapers.Dealt("part-housing-scheme", 2);
    private static readonly Paper Route = DesignPapers.Dealt("part-housing-route", 2);

    private static PartProblem RightSchemes => (PartProblem)Scheme.Design!.Draft;

    private static BodyRoute RightRoute => (BodyRoute)Route.Design!.Draft;

    [Fact]
    public void The_schemes_are_right_whatever_their_names_and_on_whichever_side_an_axis_shifts()
    {
        var own = Changed(process =>
        {
            var axis = process.Surfaces.FindAll(name => name.StartsWith("O1", StringComparison.Ordinal));
            var mirrored = process.Surfaces.ConvertAll(name => axis.Contains(name) ? axis[^(axis.IndexOf(name) + 1)] : name);
            return (process with { Surfaces = mirrored }).MapLinks(link => link with { Name = "L" + link.Name }).Renumber();
        });

        Assert.Empty(Scheme.Lost(own with { Feeds = [] }));
        Assert.Equal(2, Scheme.For(Scheme.WorkedFrom(own)).Questions.Count(question => question.Role == PartSolver.FeedRole));
    }

    [Fact]
    public void A_wrong_datum_of_the_rough_bore_costs_the_scheme_and_its_eccentricity_follows()
    {
        var across = RightSchemes.Analyses[0].Process!;
        var (address, bored) = across.Links().First(entry => entry.Link is Dimension { To: "O1.1" });
        var moved = across.WithLink(address, bored with { From = bored.From == "F1" ? "F2" : "F1" });
        var own = (PartProblem)Scheme.Design!.With(0, moved);

        Assert.Equal([StudentDesign.Id], Scheme.Lost(own));
        Assert.Equal(
            [[bored.Name], [], []], Scheme.For(Scheme.WorkedFrom(own)).Design!.Schemes.Select(scheme => scheme.Faulty.ToArray()));
    }

    [Fact]
    public void Two_schemes_of_three_open_no_questions()
    {
        var answers = Scheme.WorkedFrom(RightSchemes with { Analyses = RightSchemes.Analyses.RemoveAt(2) });

        Assert.Null(Scheme.For(answers).Design!.Analysis);
        Assert.Equal([true, true, false], Scheme.For(answers).Design!.Schemes.Select(scheme => scheme.Obstacles.Count == 0));
    }

    [Fact]
    public void Another_sound_route_earns_full_marks_on_its_own_sizes()
    {
        var longer = RightRoute.AddOperation();
        longer = longer.AddCut(longer.Operations.Count - 1, Route.Design!.Body!.Surfaces.First(surface => surface.Name == "D1"));

        Assert.Empty(Route.Lost(RightRoute));
        Assert.Empty(Route.Lost(longer));
        Assert.True(Route.For(Route.WorkedFrom(longer)).Questions.Count > Route.Questions.Count);
    }

    [Fact]
    public void Milling_the_base_after_the_bore_is_shown_its_failing_chain()
    {
        var late = RightRoute with { Operations = RightRoute.Operations.RemoveAt(0).Add(RightRoute.Operations[0]) };

        Assert.Equal([StudentDesign.Id], Route.Lost(late));
        Assert.Contains("design.failing-chain", Route.Faults(late));
    }

    [Fact]
    public void A_bore_needs_a_roughing_cut_and_one_that_holds_its_diameter()
    {
        var last = RightRoute.Operations.Count - 1;

        Assert.Contains("design.too-coarse", Route.Faults(RightRoute with { Operations = RightRoute.Operations.RemoveAt(last) }));
        Assert.Contains("design.not-roughed", Route.Faults(RightRoute with { Operations = RightRoute.Operations.RemoveAt(last - 1) }));
    }

    [Theory]
    [InlineData("not a route")]
    [InlineData("""{"blank":[null,7],"operations":[]}""")]
    [InlineData("""{"operations":[null,{"cuts":[null,{"surface":"D1","method":"finish-boring"},{"surface":"D9"}]}]}""")]
    public void A_text_that_is_no_route_earns_nothing(string text) =>
        Assert.Equal(0, Marker.Mark(Route, Answers.None.With(StudentDesign.Id, text)).Score);

    private static PartProblem Changed(Func<ProcessProblem, ProcessProblem> change) =>
        RightSchemes with { Analyses = RightSchemes.Analyses.ConvertAll(analysis => analysis with { Process = change(analysis.Process!) }) };
}
