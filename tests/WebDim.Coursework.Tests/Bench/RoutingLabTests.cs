using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Bench.Routing;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Bench.Routing;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Tests.Bench;

public sealed class RoutingLabTests
{
    private const string Id = "bench-3-own-route";

    /// <summary>A flanged bushing. Its key faces the left end first, and holds the seat.</summary>
    private static readonly PlanProblem Bushing = new()
    {
        Faces = [new() { Name = "F1" }, new() { Name = "F2", Size = "20±0.3" }, new() { Name = "F3", Size = "60-0.5" }],
        Diameters =
        [
            new() { Name = "D1", Size = "90h12", From = "F1", To = "F2" },
            new() { Name = "D2", Size = "64h9", From = "F2", To = "F3" },
            new() { Name = "D3", Size = "40H9", From = "F1", To = "F3", Hole = true },
        ],
        Blank = new PlanBlank { Kind = BlankKind.Forging },
        Operations =
        [
            Operation("005", "F2", "D2", "F1 rough-turning", "D1 rough-turning", "D3 rough-boring", "D3 finish-boring"),
            Operation("010", "F1", "D1", "F3 rough-turning", "F2 rough-turning", "D2 rough-turning", "D2 finish-turning"),
        ],
    };

    /// <summary>The student's own: from the other end, in three operations.</summary>
    private static readonly PlanProblem OwnRoute = Bushing with
    {
        Operations =
        [
            Operation("005", "F1", "D1", "F3 rough-turning", "D2 rough-turning", "D3 rough-boring"),
            Operation("010", "F3", "D2", "F1 rough-turning", "D1 rough-turning", "D3 finish-boring"),
            Operation("015", "F1", "D1", "F2 rough-turning", "D2 finish-turning"),
        ],
    };

    private static readonly Paper Key = Benches.PaperOf(Id).With(new BenchProblem { Seed = "a secret seed", Routing = Bushing });

    [Fact]
    public void Another_sound_route_with_its_own_sizes_earns_full_marks_and_makes_no_scrap()
    {
        var (paper, answers) = Worked(OwnRoute);

        Assert.Equal(1, Marker.Mark(Key, answers).Score);
        Assert.Equal(0, Run(answers).Whole.Scrap);
        Assert.Equal(
            ["B1", "B2", "S1", "S2", "S3", "d0.1", "d0.2", "d0.3", "d1.1", "d1.2", "d1.3", "d2.2", "d2.3"],
            paper.Questions.Where(question => question.Role == ProcessRoles.Size).Select(question => question.Step.Subject)
                .Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_diameter_cut_under_its_field_scraps_every_part_at_its_own_operation()
    {
        var answers = Worked(OwnRoute).Answers.With("Ø/size:d2.2", "63.9-0.074");

        Assert.Equal(0, Run(answers, upTo: 1).Whole.Scrap);
        Assert.Equal([("D2", 100)], Blamed(Run(answers)));
        Assert.Equal(StepVerdict.FollowThrough, Key.VerdictOf(answers.With("scrap:1", 100), "scrap:1"));
        Assert.Equal(StepVerdict.Wrong, Key.VerdictOf(answers, "scrap:1"));
    }

    [Fact]
    public void The_stock_of_a_diameter_is_half_the_difference_less_up_to_its_eccentricity()
    {
        var answers = Worked(OwnRoute).Answers.With("Ø/size:d0.1", "100±0").With("Ø/size:d1.1", "90±0");

        var stock = Run(answers).Whole["Z1.1"];
        var eccentricity = stock.Point.Eccentricity;

        Assert.InRange(eccentricity, 0.1m, 4);
        Assert.InRange(stock.Lengths.Min, 5 - eccentricity, 5 - (eccentricity / 2));
        Assert.InRange(stock.Lengths.Max, 5 - (eccentricity / 2), 5);
    }

    [Fact]
    public void A_blank_with_no_stock_leaves_a_black_patch_on_every_part() =>
        Assert.Equal([("Z1.1", 100)], Blamed(Run(Worked(OwnRoute).Answers.With("Ø/size:d0.1", "89.8±0.1"))));

    [Fact]
    public void A_route_that_cannot_hold_the_drawing_loses_only_its_own_mark()
    {
        var rough =
            OwnRoute with { Operations = OwnRoute.Operations.SetItem(2, Operation("015", "F1", "D1", "F2 rough-turning")) };

        var marks = Marker.Mark(Key, Worked(rough).Answers);

        Assert.Equal([StudentDesign.Id], marks.Marks.Where(mark => !mark.Earned).Select(mark => mark.Step));
    }

    [Fact]
    public void The_route_alone_earns_its_own_share_and_a_count_needs_the_sizes()
    {
        var route = Key.Design!.Into(Answers.None, OwnRoute);

        Assert.Equal(0.25m, Marker.Mark(Key, route).Score.Rounded(6));
        Assert.Equal("mistake.not-observed", Marker.Mark(Key, route.With("scrap:1", 0))["scrap:1"]!.Mistake);
        Assert.DoesNotContain("secret", Key.Right().ToJson(), StringComparison.Ordinal);
    }

    [Fact]
    public void In_each_variant_the_right_sizes_make_no_scrap_and_each_fault_makes_some()
    {
        foreach (var paper in Enumerable.Range(1, 10).Select(number => Benches.PaperOf(Id, number)))
        {
            var scrap = paper.Questions.Where(question => question.Role == BenchRoles.Observation)
                .Select(question => question.Step.Value.AsNumber);

            Assert.Equal([false, true, true], scrap.Select(count => count > 0));
        }
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Every_kind_of_blank_that_a_route_allows_is_run_and_sketched(int variant)
    {
        var key = Benches.PaperOf(Id, variant);
        var routes = Enum.GetValues<BlankKind>()
            .Select(kind => (PlanProblem)key.Design!.Draft with { Blank = new PlanBlank { Kind = kind } });
        var papers = routes.Select(route => key.For(key.Design!.Into(Answers.None, route)))
            .Where(paper => paper.Design!.Obstacles.Count == 0)
            .ToList();

        Assert.True(papers.Count > 1);
        foreach (var paper in papers)
        {
            var answers = key.Design!.Into(paper.Right(), paper.Design!.Draft);

            Assert.All(Marker.Mark(key, answers).Marks.Skip(1), mark => Assert.True(mark.Earned, mark.Step));
            Assert.Contains("operation-2", key.KindFigures(answers, Language.Russian).Select(figure => figure.Id));
            Assert.Equal(0, paper.Solution.Steps.Single(step => step.Id == "scrap:1").Value.AsNumber);
        }
    }

    [Fact]
    public void The_sketches_carry_the_students_sizes_and_not_the_right_ones()
    {
        var (paper, answers) = Worked(OwnRoute);
        var right = paper.Solution.Steps.Single(step => step.Id == "Ø/size:d1.2").Value.AsSize.Nominal;

        var figures = Key.KindFigures(answers.With("Ø/size:d1.2", "67.89-0.3"), Language.English);
        var sketch = SvgWriter.File(figures.Single(figure => figure.Id == "operation-1").Scene, "");

        Assert.Contains("Ø67.89", sketch, StringComparison.Ordinal);
        Assert.DoesNotContain($"Ø{right.Print()}", sketch, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Any_sizes_are_sketched_or_named_as_past_drawing(int variant)
    {
        var lab = (RoutingSolution)Benches.PaperOf(Id, variant).Design!.Analysis!;
        var right = lab.Sizes.Select(size => size.Value.AsSize).ToList();
        var dice = new Dice(variant);
        for (var round = 0; round < 25; round++)
        {
            var sizes = right.ConvertAll(
                size => dice.Chance(0.3) ? Size.FromMean(dice.Pick(0.01m, 1, 20, 60, 140), dice.Pick(0, 0.01m)) : size);
            var sketches = RouteFigures.Sketches(lab, sizes, Language.Russian)!.All();

            Assert.All(sketches, sketch => Assert.InRange(sketch.Scene.Bounds.Width, 1, 20_000));
        }

        Assert.Equal(["B1"], lab.Shop.Undrawable([Size.Exact(999_999), .. right.Skip(1)]));
    }

    /// <param name="cuts">Each a surface and a method.</param>
    private static PlanOperation Operation(string name, string datum, string held, params string[] cuts) => new()
    {
        Name = name,
        Datum = datum,
        Base = held,
        Cuts = [.. cuts.Select(cut => cut.Split(' ')).Select(words => new PlanCut { Surface = words[0], Method = words[1] })],
    };

    /// <summary>The paper of a route, and that route with every later answer right.</summary>
    private static (Paper Paper, Answers Answers) Worked(PlanProblem route)
    {
        var paper = Key.For(Key.Design!.Into(Answers.None, route));
        return (paper, Key.Design.Into(paper.Right(), route));
    }

    private static RouteBatch Run(Answers answers, int upTo = int.MaxValue)
    {
        var paper = Key.For(answers);
        var lab = (RoutingSolution)paper.Design!.Analysis!;
        return lab.Shop.Run(lab.SizesOf(lab.Runs[(int)Setup.Own], new StudentWorking(paper, answers).Known)!, upTo);
    }

    private static IEnumerable<(string, int)> Blamed(RouteBatch batch) =>
        batch.Whole.Inspections.Where(inspection => inspection.Rejected > 0)
            .Select(inspection => (inspection.Point.Name, inspection.Rejected));
}
