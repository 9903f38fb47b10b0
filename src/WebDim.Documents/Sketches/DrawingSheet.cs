using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Plans;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Sketches;

/// <summary>A drawing on its sheet: the frame, the technical requirements, and the title block of GOST 2.104, form 1.</summary>
/// <remarks>The sheet is as wide as A4 and as tall as its drawing needs; a drawing that A4 cannot hold widens it.</remarks>
internal static class DrawingSheet
{
    public const string Id = "drawing";

    /// <summary>Pixels to a millimetre of paper: a screen's own, so that the sheet printed at its size is to scale.</summary>
    public const double Millimetre = 96 / 25.4;

    private const double Padding = 14;
    private const double LineHeight = 19;
    private const int MostRequirements = 30;

    /// <summary>The scales of GOST 2.302, from the largest.</summary>
    private static readonly decimal[] Scales =
        [50, 20, 10, 5, 4, 2.5m, 2, 1, 1 / 2m, 1 / 2.5m, 1 / 4m, 1 / 5m, 1 / 10m, 1 / 15m, 1 / 20m, 1 / 25m, 1 / 40m, 1 / 50m,
            1 / 100m];

    private static readonly Lettering Words = new(14, Anchor: Anchor.Start);

    public static Scene Of(PlanProblem problem, Language language)
    {
        var options = new TurnedOptions { Names = false, Width = 720, Height = 640 };
        var scale = StandardScale(TurnedDrawing.Draw(problem, language, options with { Marks = false, Sizes = [] }).Layout.Scale);
        var drawing = TurnedDrawing.Draw(problem, language, options with { Scale = (double)scale * Millimetre });
        var sheet = problem.Sheet with
        {
            PartName = Stated(problem.Sheet.PartName) ?? problem.Title,
            Material = Stated(problem.Sheet.Material)
                ?? language[$"sketch.material.{problem.Material.ToString().ToLowerInvariant()}"],
            Requirements = [.. Requirements(problem, language)],
        };
        return Frame(drawing.Scene, sheet, scale, problem, language);
    }

    /// <param name="title">The part's name, where its sheet gives none.</param>
    public static Scene Of(Body body, string? title, Language language, BodyOptions? options = null)
    {
        options = (options ?? new BodyOptions()) with { Names = false, Width = 620, Height = 640 };
        var scale = StandardScale(BodyDrawing.Draw(body, language, options).Layout.Scale);
        var drawing = BodyDrawing.Draw(body, language, options with { Scale = (double)scale * Millimetre });
        return Frame(drawing.Scene, body.Sheet with { PartName = Stated(body.Sheet.PartName) ?? title }, scale, null, language);
    }

    /// <summary>
    /// A body's sheet as a figure, if the body is more than an illustration: it has sizes, marks or a title block.
    /// </summary>
    /// <param name="sized">The body with the sizes that its document keeps for it, where the document keeps any.</param>
    public static IEnumerable<Figure> Figures(Body? body, Func<Body>? sized, string? title, Language language)
    {
        var isDrawing = body is { Views.Count: > 0 }
            && (body.Sizes.Count > 0 || body.Sheet != new TitleBlock()
                || body.Faces.Exists(face => face.Marks != new SurfaceMarks()));
        if (isDrawing)
            yield return new Figure(Id, new Message("sketch.figure"), Of(sized?.Invoke() ?? body!, title, language));
    }

    /// <summary>In the order of GOST 2.316: heat treatment, sizes and tolerances, coats, and then the user's own.</summary>
    public static IEnumerable<string> Requirements(PlanProblem problem, Language language)
    {
        var hardening = Annotator.Hardening(problem.Marks, language);
        if (hardening is not null)
        {
            yield return language[Stated(problem.Marks.CaseDepth) is null
                ? "sketch.need.hardness"
                : "sketch.need.case", hardening];
        }

        if (problem.Lengths.Exists(length => length.Reference))
            yield return language["sketch.need.reference"];
        if (problem.GeneralTolerance is { } general)
            yield return language["sketch.need.general", $"{char.ToLowerInvariant(general.ToString()[0])}"];
        if (Annotator.Coat(problem.Marks, language) is { } coat)
            yield return language["sketch.need.coat", coat];
        foreach (var own in problem.Sheet.Requirements)
            yield return own;
    }

    /// <summary>Breaks a text between words into lines no wider than so many pixels.</summary>
    public static List<string> Wrap(string text, Lettering lettering, double width)
    {
        var longest = Math.Max(1, (int)(width / lettering.Size / 0.75));
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .SelectMany(word => Scene.Measure(word, lettering) <= width
            ? [word]
            : word.EnumerateRunes().Chunk(longest).Select(runes => string.Concat(runes)));
        List<string> lines = [];
        foreach (var word in words)
        {
            if (lines.Count > 0 && Scene.Measure($"{lines[^1]} {word}", lettering) <= width)
                lines[^1] += $" {word}";
            else
                lines.Add(word);
        }

        return lines;
    }

    private static string? Stated(string? text) => string.IsNullOrWhiteSpace(text) ? null : text;

    /// <summary>The largest standard scale that takes no more than so many pixels to the millimetre.</summary>
    private static decimal StandardScale(double fitting) => Scales
        .Concat(Enumerable.Range(3, 12).Select(power => 1 / (decimal)Math.Pow(10, power)))
        .FirstOrDefault(scale => (double)scale * Millimetre <= fitting, 1e-15m);

    /// <param name="turned">The part whose general roughness stands in the top right corner.</param>
    private static Scene Frame(Scene drawing, TitleBlock sheet, decimal scale, PlanProblem? turned, Language language)
    {
        var stated = sheet.Requirements.Where(line => Stated(line) is not null).ToList();
        var requirements = stated.Count > MostRequirements
            ? [.. stated.Take(MostRequirements), language["common.and-more", stated.Count - MostRequirements]]
            : stated;
        var lines = requirements.SelectMany((line, i) =>
            Wrap(requirements.Count > 1 ? $"{i + 1}. {line}" : line, Words, TitleBlockDrawing.Width - (3 * Padding))).ToList();
        var bounds = drawing.Bounds;
        var half = Math.Max(TitleBlockDrawing.Width, bounds.Width + (2 * Padding)) / 2;
        var middle = (bounds.Left + bounds.Right) / 2;
        var top = bounds.Top - Padding - (turned?.Marks.Ra.Value() is null ? Padding : 46);
        var blockTop = bounds.Bottom + (3 * Padding) + (lines.Count * LineHeight);
        var frame = new Box(middle - half, top, middle + half, blockTop + TitleBlockDrawing.Height);

        var scene = new Scene { PartScale = drawing.PartScale };
        var margin = 5 * Millimetre;
        scene.Rectangle(frame.Grown(margin) with { Left = frame.Left - (4 * margin) }, Pens.Extension);
        scene.Rectangle(frame, Pens.Thick);
        foreach (var shape in drawing.Shapes)
            scene.Add(shape);
        if (turned is not null)
            TurnedDrawing.DrawGeneralRoughness(scene, (frame.Right - margin, frame.Top + margin), turned, language);
        var left = frame.Right - TitleBlockDrawing.Width;
        foreach (var (row, line) in lines.Index())
            scene.Text((left + Padding, bounds.Bottom + (2.4 * Padding) + (row * LineHeight)), line, Words);
        var ratio = scale >= 1 ? $"{language.Number(scale)}:1" : $"1:{language.Number(1 / scale, 1)}";
        new TitleBlockDrawing(scene, (left, blockTop), language).Draw(sheet, ratio);
        return scene;
    }
}
