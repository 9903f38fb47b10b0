using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;

namespace WebDim.Documents.Theory;

/// <summary>The figures of works 4 to 8. Those of work 4 all show one shaft.</summary>
internal static class ProcessLessonFigures
{
    private static readonly Point[] ShaftVertices = [(0, 20), (0, 110), (50, 190), (100, 110), (100, 20)];

    private static readonly GraphEdge[] InitialTree =
    [
        new("Z1", "1", "2", EdgeStyle.Wave),
        new("Z2", "4", "5", EdgeStyle.Wave),
        new("A1", "2", "4", EdgeStyle.Arc),
        new("A2", "2", "3", EdgeStyle.Arc),
    ];

    public static void Scheme(Chalkboard board)
    {
        board.Tint(new Box(0, 60, 35, 120), Ink.Orange);
        board.Tint(new Box(275, 60, 310, 120), Ink.Orange);
        board.Metal((35, 120), (35, 60), (140, 60), (140, 85), (275, 85), (275, 120));
        board.Scene.Line((-8, 120), (318, 120), Chalkboard.CentreLine);
        board.Surfaces(120, 280, 0, 35, 140, 275, 310);
        foreach (var (x, top) in new[] { (35, 8), (140, 36), (275, 8) })
            board.Scene.Line((x, top), (x, 60), Chalkboard.Thin);
        board.Across(35, 275, 14, "A1", Ink.Blue);
        board.Across(35, 140, 42, "A2", Ink.Blue);
        board.Stock(0, 35, 148, "Z1");
        board.Stock(275, 310, 148, "Z2");
        board.Cut(310, 0, 178, board.Word("blank"));
        board.Cut(310, 35, 208, "S1");
        board.Cut(35, 275, 238, "S2");
        board.Cut(275, 140, 268, "S3");
    }

    public static void Trees(Chalkboard board)
    {
        board.Graph(Placed(0, 1), DerivedTree(board));
        board.Graph(Placed(180, 1), InitialTree);
        board.Write((50, -16), board.Word("derived"), Ink.Muted);
        board.Write((230, -16), board.Word("initial"), Ink.Muted);
    }

    public static void Combined(Chalkboard board) => board.Graph(Placed(0, 2.2), [.. DerivedTree(board), .. InitialTree]);

    public static void Stock(Chalkboard board)
    {
        board.Scene.Line((0, 0), (0, 150), Chalkboard.Contour);
        board.Tint(new Box(210, 10, 290, 40), Ink.Muted);
        board.Tint(new Box(90, 50, 140, 80), Ink.Blue);
        board.Across(0, 210, 25, $"S1 min = {board.Number(80.5m)}");
        board.Across(0, 90, 65, "S2 min");
        board.Write((250, 30), "T(S1)");
        board.Write((115, 70), "T(S2)");
        foreach (var (x, top, bottom) in new[] { (140, 80, 111), (210, 40, 111), (90, 80, 146), (290, 40, 146) })
            board.Scene.Line((x, top), (x, bottom), Chalkboard.Thin);
        board.Across(140, 210, 105, "Z min", Ink.Orange);
        board.Across(90, 290, 140, "Z max", Ink.Orange);
    }

    public static void Radii(Chalkboard board)
    {
        board.Scene.Line((0, -10), (0, 215), Chalkboard.CentreLine);
        board.Write((0, 231), board.Word("axis"));
        board.Tint(new Box(90, 0, 130, 60), Ink.Orange);
        board.Tint(new Box(250, 0, 290, 60), Ink.Orange);
        board.Metal(new Box(130, 0, 250, 60));
        board.Surfaces(60, 215, 90, 130, 250, 290);
        board.Stock(90, 130, 86, "Z1");
        board.Stock(250, 290, 86, "Z2");
        board.Cut(0, 90, 110, "R1");
        board.Cut(0, 290, 140, "R4");
        board.Cut(0, 130, 170, "R2");
        board.Cut(0, 250, 200, "R3");
    }

    public static void EccentricStock(Chalkboard board)
    {
        board.Scene.Add(new Circle((24, 0), 110, new Pen(Ink.Orange, 1.4), new Fill(Ink.Orange, 0.2)));
        board.Scene.Add(new Circle((0, 0), 62, Chalkboard.Contour, new Fill(Ink.Paper)));
        board.Scene.Dot((0, 0));
        board.Scene.Dot((24, 0), Ink.Orange);
        board.Across(0, 24, -10, "e");
        board.Across(-86, -62, 0, "", Ink.Blue);
        board.Write((-92, 5), "Z − e", Ink.Blue, Anchor.End);
        board.Across(62, 134, 0, "Z + e", Ink.Blue);
    }

    public static void Projection(Chalkboard board)
    {
        board.Tint(new Box(0, 0, 35, 120), Ink.Orange);
        board.Metal(new Box(35, 0, 300, 120));
        board.Scene.Add(new Circle((225, 60), 50, Chalkboard.Contour, new Fill(Ink.Paper)));
        board.Scene.Add(new Circle((207, 60), 26, new Pen(Ink.Orange, 1.4, Dash.Dashed)));
        board.Scene.Line((207, 25), (207, 120), Chalkboard.CentreLine);
        board.Scene.Line((225, 0), (225, 120), Chalkboard.CentreLine);
        board.Surfaces(120, 250, 0, 35, 207, 225);
        board.Across(207, 225, 146, "", Ink.Blue);
        board.Write((231, 151), "[e]", Ink.Blue, Anchor.Start);
        board.Cut(0, 207, 176, board.Word("blank"));
        board.Cut(0, 35, 206, "S1");
        board.Cut(35, 225, 236, "S2");
    }

    public static void AxisShift(Chalkboard board)
    {
        board.Scene.Arrow((0, 120), (90, 120), new Pen(Ink.Main, 1.4));
        board.Scene.Arrow((90, 120), (90, 0), new Pen(Ink.Main, 1.4));
        board.Scene.Arrow((0, 120), (90, 0), new Pen(Ink.Blue, 2));
        board.Scene.Dot((0, 120), Ink.Orange, 4);
        board.Write((45, 140), $"X: {board.Number(0.6m)}");
        board.Write((98, 66), $"Y: {board.Number(0.8m)}", Ink.Main, Anchor.Start);
        board.Write((36, 56), "e = 1", Ink.Blue, Anchor.End);
    }

    public static void Routes(Chalkboard board)
    {
        (string Name, decimal Labour, string Routes)[] methods =
            [("roughing", 1, "1, 2"), ("finishing", 1.5m, "1"), ("grinding", 2, "1, 2")];
        foreach (var (index, method) in methods.Index())
        {
            var x = 50 + (index * 105);
            board.Scene.Rectangle(new Box(x - 52.5, 40, x + 52.5, 70), Chalkboard.Thin);
            board.Write((x, 12), board.Word(method.Name));
            board.Write((x, 32), $"k = {board.Number(method.Labour)}", Ink.Muted);
            board.Write((x, 60), method.Routes);
        }

        board.Scene.Arrow((50, 100), (155, 100), new Pen(Ink.Blue, 1.6));
        board.Scene.Arrow((155, 100), (260, 100), new Pen(Ink.Blue, 1.6));
        board.Write((155, 92), board.Word("route", 1), Ink.Blue);
        board.Scene.Arrow((50, 134), (260, 134), new Pen(Ink.Orange, 1.6));
        board.Write((155, 126), board.Word("route", 2), Ink.Orange);
    }

    public static void BentBlank(Chalkboard board)
    {
        board.Scene.Polygon([.. Drafting.Arc((10, 40), (300, 40), 32), .. Drafting.Arc((300, 80), (10, 80), -32)], Chalkboard.Contour);
        board.Scene.Polyline(Drafting.Arc((10, 60), (300, 60), 32), new Pen(Ink.Orange, 1.2, Dash.Axis));
        board.Scene.Line((0, 60), (310, 60), Chalkboard.CentreLine);
        board.Scene.Polyline([(-6, 52), (10, 60), (-6, 68)], new Pen(Ink.Blue, 1.6));
        board.Scene.Polyline([(316, 52), (300, 60), (316, 68)], new Pen(Ink.Blue, 1.6));
        board.Upright(125, 29, 60, "", Ink.Blue);
        board.Write((134, 42), "ρ", Ink.Blue);
        board.Scene.Line((10, 80), (10, 112), Chalkboard.Thin);
        board.Scene.Line((125, 60), (125, 112), Chalkboard.Thin);
        board.Across(10, 125, 106, "l");
    }

    public static void Axes(Chalkboard board) => board.Graph(
        [(new Vertex("1", Raw: true), (0, 0)), (new Vertex("2", Raw: true), (200, 0)), (new Vertex("1′"), (0, 120)), (new Vertex("2′"), (200, 120))],
        new GraphEdge("e1", "1", "2", EdgeStyle.Arrow),
        new GraphEdge("e2", "1", "2′", EdgeStyle.Arrow),
        new GraphEdge("e3", "2′", "1′", EdgeStyle.Arrow),
        new GraphEdge("Z1", "1", "1′", EdgeStyle.Wave),
        new GraphEdge("Z2", "2", "2′", EdgeStyle.Wave));

    public static void Runout(Chalkboard board)
    {
        board.Scene.Add(new Circle((0, -18), 60, Chalkboard.Contour));
        board.Scene.Add(new Circle((0, 18), 60, new Pen(Ink.Muted, 1.4, Dash.Dashed)));
        board.Scene.Line((-80, 0), (80, 0), Chalkboard.CentreLine);
        board.Scene.Dot((0, -18));
        board.Scene.Dot((0, 18), Ink.Muted);
        board.Upright(12, -18, 0, "e");
        board.Scene.Line((0, -78), (110, -78), Chalkboard.Thin);
        board.Scene.Line((0, -42), (110, -42), Chalkboard.Thin);
        board.Upright(100, -78, -42, "2e", Ink.Blue);
    }

    private static IEnumerable<(Vertex, Point)> Placed(double left, double stretch) =>
        ShaftVertices.Select(
            (at, index) => (new Vertex($"{index + 1}", Raw: index is 0 or 4), new Point(left + (at.X * stretch), at.Y)));

    private static GraphEdge[] DerivedTree(Chalkboard board) =>
    [
        new(board.Word("blank"), "5", "1", EdgeStyle.Arrow),
        new("S1", "5", "2", EdgeStyle.Arrow),
        new("S2", "2", "4", EdgeStyle.Arrow),
        new("S3", "4", "3", EdgeStyle.Arrow),
    ];
}
