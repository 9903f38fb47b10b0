using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;

namespace WebDim.Documents.Theory;

/// <summary>The figures of the basics and of works 1 to 3.</summary>
internal static class ChainLessonFigures
{
    private static readonly (int From, int To)[] FaultySizes = [(1, 5), (1, 2), (2, 3), (3, 4), (2, 4)];

    public static void Classes(Chalkboard board)
    {
        var scene = board.Scene;
        var link = new Pen(Ink.Main, 1.2);
        var closing = new Pen(Ink.Blue, 1.6);
        board.Across(0, 90, 30, "A1");
        board.Across(0, 55, 70, "A2");
        board.Across(55, 90, 70, "N", Ink.Blue);
        scene.Line((0, 24), (0, 76), Chalkboard.Thin);
        scene.Line((90, 24), (90, 76), Chalkboard.Thin);
        board.Write((45, 106), board.Word("linear"), Ink.Muted);

        scene.Arrow((115, 78), (150, 20), link);
        scene.Arrow((150, 20), (210, 78), link);
        scene.Arrow((115, 78), (210, 78), closing, bothEnds: true);
        board.Write((120, 42), "A1");
        board.Write((196, 42), "A2");
        board.Write((158, 72), "N", Ink.Blue);
        board.Write((162, 106), board.Word("planar"), Ink.Muted);

        Point corner = (240, 80);
        foreach (var end in (Point[])[(325, 80), (312, 36), (262, 2)])
            scene.Line(corner, end, link);
        scene.Polyline(Drafting.Arc((283, 54), (290, 80), 4), link);
        scene.Polyline(Drafting.Arc((254, 32), (283, 54), 5), closing);
        scene.Polyline(Drafting.Arc((248, 53), (268, 80), 7), link);
        board.Write((237, 58), "β");
        board.Write((303, 69), "α");
        board.Write((279, 33), "N", Ink.Blue);
        board.Write((280, 106), board.Word("angular"), Ink.Muted);
    }

    public static void Field(Chalkboard board)
    {
        board.Tint(new Box(130, 0, 230, 80), Ink.Blue);
        board.Scene.Line((0, 120), (300, 120), Chalkboard.Contour);
        board.Scene.Line((10, 0), (270, 0), Chalkboard.Thin);
        board.Scene.Line((90, 80), (270, 80), Chalkboard.Thin);
        board.Scene.Line((50, 40), (230, 40), Chalkboard.CentreLine);
        board.Upright(20, 0, 120, "ES");
        board.Upright(60, 40, 120, "Ec");
        board.Upright(100, 80, 120, "EI");
        board.Upright(260, 0, 80, $"T = {board.Number(0.2m)}", Ink.Blue);
        board.Write((180, -6), board.Number(40.3m));
        board.Write((180, 96), board.Number(40.1m));
        board.Write((300, 138), board.Word("nominal"), Ink.Muted, Anchor.End);
    }

    public static void Gap(Chalkboard board)
    {
        board.Across(0, 170, 20, "A1");
        board.Across(170, 310, 20, "A2");
        board.Across(0, 100, 80, "A3");
        board.Across(100, 160, 80, "N", Ink.Blue);
        board.Across(160, 310, 80, "A4");
        foreach (var (x, top, bottom) in new[] { (0, 10, 90), (310, 10, 90), (170, 10, 30), (100, 70, 90), (160, 70, 90) })
            board.Scene.Line((x, top), (x, bottom), Chalkboard.Thin);
    }

    public static void CommonError(Chalkboard board)
    {
        var shifted = new Pen(Ink.Orange, 1.4, Dash.Dashed);
        board.Metal((0, 90), (0, 10), (120, 10), (120, 35), (230, 35), (230, 60), (310, 60), (310, 90));
        board.Scene.Polyline([(120, 10), (142, 10), (142, 35)], shifted);
        board.Scene.Polyline([(230, 35), (252, 35), (252, 60)], shifted);
        board.Write((131, 4), "f", Ink.Orange);
        board.Write((241, 29), "f", Ink.Orange);
        board.Scene.Line((0, 90), (0, 156), Chalkboard.Thin);
        board.Scene.Line((120, 35), (120, 126), Chalkboard.Thin);
        board.Scene.Line((230, 60), (230, 156), Chalkboard.Thin);
        board.Across(0, 120, 120, "A2");
        board.Across(120, 230, 120, "N", Ink.Blue);
        board.Across(0, 230, 150, "A1");
    }

    public static void FaultyGraph(Chalkboard board)
    {
        Point[] places = [(0, 20), (110, 20), (220, 20), (165, 110), (0, 110), (280, 110)];
        board.Graph(
            places.Select((at, index) => (new Vertex($"{index + 1}", Raw: index is 0 or 4), at)),
            FaultySizes.Select((size, index) => new GraphEdge($"A{index + 1}", $"{size.From}", $"{size.To}")));
    }

    public static void Matrix(Chalkboard board)
    {
        const int Cell = 28;
        const int Surfaces = 6;
        for (var line = 0; line <= Surfaces; line++)
        {
            board.Scene.Line((0, line * Cell), (Surfaces * Cell, line * Cell), Chalkboard.Thin);
            board.Scene.Line((line * Cell, 0), (line * Cell, Surfaces * Cell), Chalkboard.Thin);
        }

        static Point At(int row, int column) => ((column - 0.5) * Cell, ((row - 0.5) * Cell) + 5);
        for (var surface = 1; surface <= Surfaces; surface++)
        {
            board.Write(At(0, surface), board.Number(surface), Ink.Muted);
            board.Write(At(surface, 0), board.Number(surface), Ink.Muted);
        }

        foreach (var (from, to) in FaultySizes)
        {
            var ink = from == 1 ? Ink.Main : Ink.Bad;
            board.Write(At(from, to), "1", ink);
            board.Write(At(to, from), "1", ink);
        }
    }

    public static void Offsets(Chalkboard board)
    {
        board.Surfaces(0, 135, 0, 100, 200, 300);
        board.Across(0, 100, 24, $"E1-2 ±{board.Number(0.1m)}");
        board.Across(0, 200, 58, $"E1-3 ±{board.Number(0.05m)}");
        board.Across(200, 300, 88, $"E3-4 ±{board.Number(0.08m)}", Ink.Muted);
        board.Across(100, 200, 120, "[E2-3]", Ink.Blue);
    }

    public static void Tilt(Chalkboard board)
    {
        board.Scene.Line((0, 70), (260, 70), Chalkboard.Thin);
        board.Scene.Line((0, 70), (260, 0), Chalkboard.Contour);
        board.Upright(130, 35, 70, board.Number(0.02m), Ink.Blue);
        board.Upright(260, 0, 70, board.Number(0.04m), Ink.Blue);
        board.Across(0, 130, 96, "50");
        board.Across(0, 260, 124, "100");
        foreach (var (x, bottom) in new[] { (0, 130), (130, 102), (260, 130) })
            board.Scene.Line((x, 70), (x, bottom), Chalkboard.Thin);
    }

    public static void Datums(Chalkboard board)
    {
        board.Metal((40, 120), (40, 20), (150, 20), (150, 65), (230, 65), (230, 120));
        board.Scene.Line((0, 20), (270, 20), Chalkboard.Thin);
        board.Scene.Line((0, 120), (270, 120), Chalkboard.Thin);
        board.Scene.Line((230, 65), (270, 65), Chalkboard.Thin);
        board.Scene.Line((40, 20), (150, 20), new Pen(Ink.Orange, 3));
        board.Scene.Line((40, 120), (230, 120), new Pen(Ink.Blue, 3));
        board.Upright(8, 20, 120, "H");
        board.Upright(260, 20, 65, "A");
        board.Upright(260, 65, 120, "B");
        foreach (var x in (double[])[70, 200])
            board.Scene.Polyline([(x - 8, 135), (x, 121), (x + 8, 135)], new Pen(Ink.Blue, 1.6));
        board.Write((110, 10), board.Word("measuring-datum"), Ink.Orange);
        board.Write((135, 154), board.Word("process-datum"), Ink.Blue);
    }

    public static void SixPoints(Chalkboard board)
    {
        var scene = board.Scene;
        var hidden = new Pen(Ink.Faint, 1, Dash.Dashed);
        scene.Polyline([(0, 130), (80, 70), (290, 70)], hidden);
        scene.Line((80, 70), (80, 0), hidden);
        scene.Polygon([(0, 60), (80, 0), (290, 0), (290, 70), (210, 130), (0, 130)], Chalkboard.Contour);
        scene.Polyline([(0, 60), (210, 60), (290, 0)], Chalkboard.Contour);
        scene.Line((210, 60), (210, 130), Chalkboard.Contour);
        (Point At, Point From, Ink Ink)[] supports =
        [
            ((60, 118), (0, 38), Ink.Blue), ((180, 118), (0, 38), Ink.Blue), ((135, 84), (0, 72), Ink.Blue),
            ((105, 30), (36, -44), Ink.Orange), ((220, 30), (36, -44), Ink.Orange),
            ((250, 62), (62, 0), Ink.Violet),
        ];
        foreach (var (index, (at, from, ink)) in supports.Index())
        {
            scene.Dot(at, ink, 4);
            scene.Arrow(at + from, at + (from.Unit * 4), new Pen(ink, 1.6));
            board.Write(at + from + (from.Unit * 10) + (0, 5), board.Number(index + 1), ink);
        }

        board.Write((0, 200), board.Word("setting"), Ink.Blue, Anchor.Start);
        board.Write((0, 220), board.Word("guiding"), Ink.Orange, Anchor.Start);
        board.Write((0, 240), board.Word("resting"), Ink.Violet, Anchor.Start);
    }
}
