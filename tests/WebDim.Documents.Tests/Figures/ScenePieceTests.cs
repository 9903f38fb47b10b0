using WebDim.Documents.Figures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;

namespace WebDim.Documents.Tests.Figures;

public sealed class ScenePieceTests
{
    private static readonly HashSet<string> Unlit = [];
    private static readonly Outline Stroke = new([(0, 0), (10, 0)], new Pen());

    private static readonly Dictionary<string, Shape> OtherStrokes = new()
    {
        ["a point"] = Stroke with { Points = [(0, 0), (11, 0)] },
        ["one more point"] = Stroke with { Points = [(0, 0), (10, 0), (10, 5)] },
        ["the pen"] = Stroke with { Pen = new Pen(Ink.Bad) },
        ["the fill"] = Stroke with { Fill = new Fill(Ink.Good) },
        ["closing"] = Stroke with { Closed = true },
        ["hatching"] = Stroke with { IsHatching = true },
        ["its dimension"] = Stroke with { Dimension = new DimensionMark((0, 0), (10, 0), "10") },
        ["its sort"] = new Circle((0, 0), 10, new Pen()),
    };

    public static TheoryData<string> Changes => [.. OtherStrokes.Keys];

    [Fact]
    public void The_pieces_of_every_figure_of_the_gallery_make_its_whole_picture_whatever_was_drawn_before()
    {
        var figures = (
            from example in Example.All
            let problem = example.Open(Language.Russian)
            let kind = Kind.Of(problem)
            from figure in kind.Figures(problem, kind.Solve(problem, Domain.Solutions.SolveOptions.Editing), Language.Russian)
            select figure.Scene).ToList();
        Assert.True(figures.Count > 30);

        List<ScenePiece> pieces = [];
        foreach (var scene in figures.Where(scene => scene.Shapes.Count > 0))
        {
            var lit = scene.Shapes.OfType<Group>().Take(2).Select(group => group.Subject).ToHashSet();
            pieces = ScenePiece.AllOf(scene, lit, ScenePiece.AllOf(scene, Unlit, pieces));

            var whole = SvgWriter.Inline(scene, "", lit);
            var inside = whole[(whole.IndexOf('>', StringComparison.Ordinal) + 1)..^"</svg>".Length];
            Assert.Equal(inside, string.Concat(pieces.Select(piece => piece.Svg)));
            Assert.Equal(scene.Bounds, ScenePiece.BoundsOf(pieces));
        }
    }

    [Fact]
    public void A_new_number_replaces_its_own_piece_alone()
    {
        var before = ScenePiece.AllOf(Sizes("A = 10"), Unlit, []);
        var after = ScenePiece.AllOf(Sizes("A = 12"), Unlit, before);

        Assert.Equal([true, false, true], before.Zip(after, ReferenceEquals));
        Assert.Contains(">A = 12<", after[1].Svg, StringComparison.Ordinal);
    }

    [Fact]
    public void Lighting_a_group_inside_another_replaces_the_outer_piece_alone()
    {
        var before = ScenePiece.AllOf(Sizes("A = 10"), Unlit, []);
        var after = ScenePiece.AllOf(Sizes("A = 10"), new HashSet<string> { "inner" }, before);

        Assert.Equal([true, true, false], before.Zip(after, ReferenceEquals));
        Assert.Contains("""<g data-subject="inner" class="lit">""", after[2].Svg, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Changes))]
    public void A_scene_takes_over_no_shape_that_differs_in(string change)
    {
        var earlier = SceneOf(new Group("A", [Stroke]), new Group("B", [Stroke]));
        var changed = new Group("A", [OtherStrokes[change]]);
        var scene = SceneOf(changed, new Group("B", [Stroke with { Points = [(0, 0), (10, 0)] }]));

        scene.TakeOver(earlier);

        Assert.Same(changed, scene.Shapes[0]);
        Assert.Same(earlier.Shapes[1], scene.Shapes[1]);
    }

    private static Scene Sizes(string label) => SceneOf(
        Stroke,
        new Circle((5, 5), 2, new Pen()),
        new Group("A", [new Label((0, 0), label, new Lettering())]),
        new Group("B", [new Group("inner", [Stroke])]));

    private static Scene SceneOf(params Shape[] shapes)
    {
        var scene = new Scene();
        foreach (var shape in shapes)
            scene.Add(shape);
        return scene;
    }
}
