using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain.Parts;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>A teacher's own part, set at a level of a bank task.</summary>
public class OwnPartTests
{
    [Theory]
    [InlineData("cast-bushing", 9)]
    [InlineData("forged-shaft", 9)]
    [InlineData("pinion-shaft", 3)]
    [InlineData("coupled-chains", 3)]
    [InlineData("bushing", 3)]
    [InlineData("housing", 3)]
    [InlineData("shaft-eccentricities", 2)]
    public void Every_level_that_is_offered_can_be_set_and_earns_full_marks(string example, int count)
    {
        var levels = OwnPart.LevelsFor(Example(example));

        Assert.Equal(count, levels.Count);
        Assert.All(levels, level =>
        {
            var paper = new Paper(OwnPart.Set(level.Task, Example(example), 1).Value);
            Assert.Equal(level.Level, (int?)paper.Design?.Task.Level ?? 1);
            Assert.Equal(1, Marker.Mark(paper, AnswerKey.Right(paper, Language.Russian)).Score);
        });
    }

    [Theory]
    [InlineData("gearbox-gap", "process-shaft-scheme", "design.own.other-kind")]
    [InlineData("milled-slide", "process-diameters-scheme", "design.own.nothing-cut")]
    [InlineData("shaft-diameters", "part-housing-scheme", "design.own.mixed")]
    [InlineData("pinion-shaft-as-printed", "part-housing-scheme", "bank.unsolvable")]
    [InlineData("bracket", "part-housing-route", "design.Route.unsound")]
    public void A_part_that_cannot_be_set_is_told_why(string example, string task, string reason) =>
        Assert.Equal(reason, OwnPart.Set(task, Example(example), 1).Error?.Key);

    /// <summary>The bore 40+0.025 is IT7, and finish boring holds IT9 at best.</summary>
    [Fact]
    public void The_key_of_level_3_adds_a_finer_cut_where_the_drawing_needs_one()
    {
        var variant = OwnPart.Set("part-housing-route", Example("bushing"), 1).Value;

        var route = BodyRoute.Of((PartProblem)new Paper(variant).Problem);
        var cuts = route.Operations.SelectMany(operation => operation.Cuts).ToLookup(cut => cut.Surface, cut => cut.Method);
        Assert.Equal(["rough-boring", "finish-boring", "fine-boring"], cuts["D1"]);
        Assert.Equal(["rough-turning", "finish-turning", "finish-grinding"], cuts["D2"]);
    }

    private static Problem Example(string name) => DocumentReader.Read(Embedded.Bytes($"Examples/{name}.json")).Problem!;
}
