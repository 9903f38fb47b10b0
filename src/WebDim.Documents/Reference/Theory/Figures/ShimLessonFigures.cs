using WebDim.Documents.Figures;

namespace WebDim.Documents.Theory;

/// <summary>The figures of works 9 and 10.</summary>
internal static class ShimLessonFigures
{
    public static void Range(Chalkboard board)
    {
        const double Scale = 140;
        foreach (var (y, gap, pack) in new[] { (26, 1.0m, 0.9m), (122, 2.0m, 1.7m) })
        {
            var wall = (double)gap * Scale;
            var top = (double)pack * Scale;
            board.Metal(new Box(-14, y, 0, y + 34));
            board.Metal(new Box(wall, y, wall + 14, y + 34));
            board.Tint(new Box(0, y, top, y + 34), Ink.Orange);
            board.Write((top / 2, y + 22), $"{board.Word("pack")} {board.Number(pack)}");
            board.Across(0, wall, y - 8, $"X = {board.Number(gap)}");
            board.Write(((top + wall) / 2, y + 52), $"N = {board.Number(gap - pack)}", Ink.Blue);
        }
    }

    /// <summary>Shims that are too coarse, so that the last bands part.</summary>
    public static void Bands(Chalkboard board)
    {
        const double Window = 86, Thickest = 60, Thinnest = 50, Row = 26;
        for (var shims = 0; shims <= 4; shims++)
        {
            var top = (4 - shims) * Row;
            board.Tint(new Box(shims * Thickest, top, Window + (shims * Thinnest), top + Row - 6), Ink.Blue);
            board.Write(((shims * Thickest) + 14, top + 15), board.Number(shims));
        }

        board.Scene.Rectangle(new Box(Window + (3 * Thinnest), 0, 4 * Thickest, 140), null, new Fill(Ink.Bad, 0.6));
        board.Write((238, 158), board.Word("break"), Ink.Bad);
        board.Scene.Arrow((0, 140), (305, 140), new Pen());
        board.Write((300, 158), "X");
    }

    public static void Packs(Chalkboard board)
    {
        const int Step = 20;
        (int Steps, Ink Ink)[] shims = [(4, Ink.Violet), (2, Ink.Orange), (1, Ink.Blue)];
        for (var pack = 1; pack <= 7; pack++)
        {
            var left = (pack - 1) * 44;
            var height = 0;
            foreach (var (steps, ink) in shims.Where(shim => (pack & shim.Steps) != 0))
            {
                board.Tint(new Box(left, -(height + steps) * Step, left + 36, -height * Step), ink);
                board.Write((left + 18, (-(height + (steps / 2.0)) * Step) + 5), board.Number(steps / 10m));
                height += steps;
            }

            board.Write((left + 18, 20), board.Number(pack / 10m), Ink.Muted);
        }
    }

    public static void Roots(Chalkboard board)
    {
        const double Floor = 160, Level = 85;
        static double Sum(double steps) => (2400 / steps) + (0.32 * steps);
        var curve = Enumerable.Range(17, 270).Select(steps => new Point(steps, Floor - Sum(steps))).ToList();
        var within = curve.FindAll(point => point.Y >= Level);
        board.Scene.Arrow((0, Floor), (305, Floor), new Pen());
        board.Scene.Arrow((0, Floor), (0, 0), new Pen());
        board.Scene.Line((0, Level), (290, Level), new Pen(Ink.Orange, 1.4, Dash.Dashed));
        board.Scene.Polyline(curve, new Pen(Ink.Main, 1.4));
        board.Scene.Polyline(within, new Pen(Ink.Blue, 3));
        foreach (var (name, root) in new[] { ("A1", within[0]), ("A2", within[^1]) })
        {
            board.Scene.Line(root, (root.X, Floor), Chalkboard.Thin);
            board.Write((root.X, Floor + 18), name, Ink.Blue);
        }

        board.Write((300, Floor + 18), "A");
        board.Write((290, Level + 18), "T(N)", Ink.Orange, Anchor.End);
        board.Write((28, 20), "Dk/A + ΣT", Ink.Main, Anchor.Start);
    }
}
