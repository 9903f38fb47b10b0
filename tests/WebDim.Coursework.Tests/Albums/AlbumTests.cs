using WebDim.Coursework.Kinds.Albums;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Albums;

public sealed class AlbumTests
{
    public static TheoryData<string> Families => [.. Enum.GetNames<PartFamily>()];

    public static TheoryData<string> TurnedFamilies => [.. Enum.GetNames<PartFamily>().Except(["Housing", "Bracket"])];

    [Theory]
    [MemberData(nameof(Families))]
    public void A_seed_always_gives_the_same_part_and_its_route_holds(string name)
    {
        var family = Enum.Parse<PartFamily>(name);

        var part = Album.Part(family, 1);

        Assert.Equal(DocumentWriter.Write(part), DocumentWriter.Write(Album.Part(family, 1)));
        Assert.NotEqual(DocumentWriter.Write(part), DocumentWriter.Write(Album.Part(family, 2)));
        Assert.Equal(Status.Ok, DocumentReader.ReadTask(DocumentWriter.Write(part)).Solve(SolveOptions.Editing).Status);
    }

    [Theory]
    [MemberData(nameof(TurnedFamilies))]
    public void Every_drawing_is_sound_and_they_differ_in_shape(string name)
    {
        var parts =
            Enumerable.Range(1, 60).Select(seed => (PlanProblem)Album.Throw(Enum.Parse<PartFamily>(name), new Dice(seed))).ToList();

        Assert.All(parts, part => Assert.Empty(TurnedPart.Of(part).Findings));
        Assert.InRange(parts.Select(ShapeOf).Distinct().Count(), 2, 60);
    }

    [Theory]
    [InlineData("Housing")]
    [InlineData("Bracket")]
    public void A_casting_has_a_bore_and_bolt_holes_and_they_differ_in_shape(string name)
    {
        var shapes = Enumerable.Range(1, 20)
            .Select(seed => ((PartProblem)Album.Throw(Enum.Parse<PartFamily>(name), new Dice(seed))).Shape!).ToList();

        Assert.All(shapes, shape => Assert.Empty(BodyCheck.Notes(shape)));
        Assert.All(shapes, shape => Assert.Equal([false, true], shape.Views[0].Holes.Select(hole => hole.To is not null).Distinct()));
        Assert.InRange(shapes.Select(
            shape => string.Join(' ', shape.Views[0].Contours[0].Corners.Select(corner => corner.X))).Distinct().Count(), 2, 20);
    }

    [Fact]
    public void Every_family_is_dealt_and_each_work_has_several()
    {
        var tasks = BankTask.All.OfType<AlbumTask>().ToList();

        Assert.Empty(Enum.GetValues<PartFamily>().Except(tasks.SelectMany(task => task.Families).OfType<PartFamily>()));
        Assert.All(tasks, task => Assert.InRange(task.Families.Count, 2, 9));
    }

    /// <summary>Which faces each diameter joins and which is the largest, whatever the numbers.</summary>
    private static string ShapeOf(PlanProblem part) => string.Join(' ', [
        .. TurnedPart.Of(part).Steps.OrderBy(step => step.Largest).Select(step => $"{step.Left.Row}-{step.Right.Row}"),
        .. part.Faces.Select(face => $"{face.Side}"),
    ]);
}
