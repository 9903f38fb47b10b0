using WebDim.Documents.Texts;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Figures;

/// <summary>A draughtsman's strokes, made of a scene's plain shapes.</summary>
public static class Drafting
{
    private const double DeviationScale = 0.74;
    private const double SmallestLetters = 11;

    public static void Line(this Scene scene, Point from, Point to, Pen pen) => scene.Add(new Outline([from, to], pen));

    public static void Polyline(this Scene scene, IReadOnlyList<Point> points, Pen pen) => scene.Add(new Outline(points, pen));

    public static void Polygon(this Scene scene, IReadOnlyList<Point> points, Pen? pen, Fill? fill = null) => scene.Add(new Outline(points, pen, fill, Closed: true));

    public static void Rectangle(this Scene scene, Box box, Pen? pen, Fill? fill = null) => scene.Polygon(Corners(box), pen, fill);

    public static void Dot(this Scene scene, Point at, Ink ink = Ink.Main, double radius = 3) => scene.Add(new Circle(at, radius, null, new Fill(ink)));

    public static void Text(this Scene scene, Point at, string text, Lettering? lettering = null) => scene.Add(new Label(at, text, lettering ?? new Lettering()));

    /// <summary>An arrowhead at <paramref name="tip"/>, on a line that comes from <paramref name="from"/>.</summary>
    public static void Arrowhead(this Scene scene, Point from, Point tip, Ink ink, double length = 10)
    {
        var along = (tip - from).Unit;
        var (back, half) = (tip - (along * length), along.Normal * (length * 0.3));
        scene.Polygon([tip, back + half, back - half], null, new Fill(ink));
    }

    public static void Arrow(this Scene scene, Point from, Point to, Pen pen, bool bothEnds = false)
    {
        var head = Math.Clamp((to - from).Length / (bothEnds ? 2.5 : 1.5), 4, 10);
        var inset = (to - from).Unit * Math.Min(head / 2, (to - from).Length / 2);
        scene.Line(bothEnds ? from + inset : from, to - inset, pen);
        scene.Arrowhead(from, to, pen.Ink, head);
        if (bothEnds)
            scene.Arrowhead(to, from, pen.Ink, head);
    }

    /// <summary>A size as on a drawing, deviations stacked, with words before and after it: <c>[N] = </c>.</summary>
    public static void Size(this Scene scene, Point at, Size size, Language language, Lettering? lettering = null, string before = "", string after = "")
    {
        lettering ??= new Lettering();
        size = size.Rounded(Language.Places);
        if (size.Upper == -size.Lower)
        {
            scene.Text(at, before + language.Size(size with { Class = null }) + after, lettering);
            return;
        }

        var small = Small(lettering) with { Anchor = Anchor.Start };
        var head = before + language.Number(size.Nominal);
        var stack = StackWidth(size, language, lettering);
        var width = Scene.Measure(head + after, lettering) + stack;

        // The nominal ends where the deviations start, so a font of other widths cannot make them overlap.
        var joint = at.X + Scene.Measure(head, lettering) - (lettering.Anchor switch { Anchor.Start => 0, Anchor.Middle => width / 2, _ => width });
        scene.Text((joint, at.Y), head, lettering with { Anchor = Anchor.End });
        if (size.Upper != 0)
            scene.Text((joint + 1, at.Y - (lettering.Size * 0.5)), language.Signed(size.Upper), small);
        if (size.Lower != 0)
            scene.Text((joint + 1, at.Y + (lettering.Size * 0.2)), language.Signed(size.Lower), small);
        if (after.Length > 0)
            scene.Text((joint + stack, at.Y), after, lettering with { Anchor = Anchor.Start });
    }

    /// <summary>The width that <see cref="Size"/> takes.</summary>
    public static double SizeWidth(Size size, Language language, Lettering lettering, string before = "", string after = "") => size.Upper == -size.Lower
        ? Scene.Measure(before + language.Size(size with { Class = null }) + after, lettering)
        : Scene.Measure(before + language.Number(size.Nominal) + after, lettering) + StackWidth(size, language, lettering);

    /// <summary>Hatches a polygon at 45°.</summary>
    public static void Hatch(this Scene scene, IReadOnlyList<Point> polygon, Pen pen, double pitch = 6, bool mirrored = false)
    {
        double Level(Point point) => mirrored ? point.X - point.Y : point.X + point.Y;

        var step = pitch * Math.Sqrt(2);
        var last = polygon.Max(Level);
        List<Point> crossings = [];
        for (var level = (Math.Floor(polygon.Min(Level) / step) + 1) * step; level < last; level += step)
        {
            crossings.Clear();
            for (var i = 0; i < polygon.Count; i++)
            {
                var from = polygon[i];
                var to = polygon[(i + 1) % polygon.Count];
                if ((Level(from) <= level) != (Level(to) <= level))
                    crossings.Add(from + ((to - from) * ((level - Level(from)) / (Level(to) - Level(from)))));
            }

            crossings.Sort((left, right) => left.X.CompareTo(right.X));
            for (var i = 0; i + 1 < crossings.Count; i += 2)
                scene.Add(new Outline([crossings[i], crossings[i + 1]], pen) { IsHatching = true });
        }
    }

    /// <summary>A user's name cut to at most so many letters, so that it cannot crowd a drawing out.</summary>
    public static string Shortened(string text, int letters) => text.Length <= letters ? text : string.Concat(text.EnumerateRunes().Take(letters - 1)) + "…";

    public static IReadOnlyList<Point> Corners(Box box) => [(box.Left, box.Top), (box.Right, box.Top), (box.Right, box.Bottom), (box.Left, box.Bottom)];

    /// <summary>The points of a bow whose middle stands <paramref name="rise"/> to the left of its chord.</summary>
    public static IReadOnlyList<Point> Arc(Point from, Point to, double rise) => Along(from, to, 24, t => 4 * t * (1 - t) * rise);

    /// <summary>The points of a wavy line, which may be bowed too.</summary>
    public static IReadOnlyList<Point> Wave(Point from, Point to, double rise = 0, double amplitude = 2.5, double wavelength = 11)
    {
        var waves = Math.Clamp((int)Math.Round((to - from).Length / wavelength), 1, 200);
        return Along(from, to, waves * 8, t => (4 * t * (1 - t) * rise) + (amplitude * double.SinPi(2 * waves * t)));
    }

    private static Point[] Along(Point from, Point to, int pieces, Func<double, double> offset) =>
        [.. Enumerable.Range(0, pieces + 1).Select(i => (double)i / pieces).Select(t => from + ((to - from) * t) + ((to - from).Unit.Normal * offset(t)))];

    private static double StackWidth(Size size, Language language, Lettering lettering) =>
        2 + new[] { size.Upper, size.Lower }.Max(deviation => Scene.Measure(language.Signed(deviation), Small(lettering)));

    /// <summary>The lettering of deviations: smaller than the nominal's, but still legible.</summary>
    private static Lettering Small(Lettering lettering) =>
        lettering with { Size = Math.Min(lettering.Size, Math.Max(SmallestLetters, lettering.Size * DeviationScale)) };
}
