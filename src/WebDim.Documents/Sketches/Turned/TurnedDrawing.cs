using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain.Plans;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Sketches;

internal sealed record TurnedOptions : DrawingOptions
{
    /// <summary>By diameter, its size in millimetres in place of the drawing's; 0 for a hole that is not there yet.</summary>
    public IReadOnlyDictionary<string, decimal>? Diameters { get; init; }

    /// <summary>The features and centre holes to leave out.</summary>
    public IReadOnlySet<string>? Without { get; init; }

    public Hatching Hatching { get; init; } = new();

    /// <summary>
    /// Whether a feature has its sizes: always on the drawing itself, and among other sizes only if it is bold.
    /// </summary>
    public bool Dimensions(string feature) => Sizes is null || Bold?.Contains(feature) == true;

    public bool Dimensions(PlacedFeature feature) => Dimensions(feature.Name);
}

/// <summary>The engineering drawing of a turned part, to scale. Any draft can be drawn.</summary>
/// <remarks>Each surface, feature and length is a group under its name; a diameter's size is in the diameter's group.</remarks>
internal static class TurnedDrawing
{
    public static PartDrawing Draw(PlanProblem problem, Language language, TurnedOptions? options = null)
    {
        options ??= new TurnedOptions();
        var part = TurnedPart.Of(
            problem, new PartState { Places = options.Places, Diameters = options.Diameters, Without = options.Without });
        var profile = new TurnedProfile(part);
        var layout = Lay(part, profile, options);
        var scene = new Scene();
        var space = new FreeSpace();
        if (part.Faces.Count < 2)
            return new PartDrawing(scene, layout);

        new TurnedSection(part, profile, layout, options).Draw(scene, space);
        var sizes = new TurnedSizes(scene, space, part, profile, layout, options, language);
        var marks = new TurnedMarks(scene, space, part, layout, options, language);
        sizes.DrawDiameters(marks.Datums);
        if (options is { Names: true, Sizes: null })
            marks.DrawDiameterNames(sizes.Diameters);
        marks.DrawDatums(sizes.Diameters);
        sizes.DrawLengths();
        sizes.DrawFeatures();
        if (options.Marks)
            marks.DrawSigns();
        marks.DrawFeatureNotes();
        if (options.Marks)
            marks.DrawTreatments();
        if (options.Names)
            sizes.DrawFaceNames();
        if (options is { Marks: true, Names: true })
            DrawGeneralMarks(scene, space, problem, language);
        var labels = sizes.Placed.DistinctBy(size => size.Subject).ToDictionary(size => size.Subject, size => size.Caption);
        scene.PartScale = layout.Scale;
        return new PartDrawing(scene, layout) { Labels = labels, Space = space };
    }

    /// <summary>The general roughness: its sign, and a bare one in brackets for "all surfaces but those marked".</summary>
    /// <param name="corner">The top right corner of its place.</param>
    public static void DrawGeneralRoughness(Scene scene, Point corner, PlanProblem problem, Language language)
    {
        if (Annotator.RoughnessOf(problem.Marks, language) is not { } text)
            return;
        var hasOthers = problem.Faces.Select(face => face.Marks).Concat(problem.Diameters.Select(diameter => diameter.Marks))
            .Any(marks => marks.Ra.Value() is not null);
        var bracket = new Lettering(22);
        var line = corner.Y + Signs.RoughnessHeight + 2;
        Signs.Roughness(scene, (corner.X - (hasOthers ? 40 : 0) - Signs.RoughnessBox(default, text).Right, line), text);
        if (!hasOthers)
            return;
        scene.Text((corner.X - 33, line - 5), "(", bracket);
        Signs.Roughness(scene, (corner.X - 22, line), "");
        scene.Text((corner.X - 4, line - 5), ")", bracket);
    }

    private static PartLayout Lay(TurnedPart part, TurnedProfile profile, TurnedOptions options)
    {
        if (part.Faces.Count < 2)
            return new PartLayout(options.ScaleFor(150, 50), options.Layout?.Origin ?? default);
        var first = part.Faces[0].X;
        var last = part.Faces[^1].X;
        var lowest = profile.IsRound ? -profile.Radius : 0;
        var scale = options.ScaleFor((double)(last - first), (double)(profile.Radius - lowest));
        var layout = new PartLayout(scale, options.Layout?.Origin ?? default);
        return layout with
        {
            Edges = TurnedSection.Edges(profile, layout),
            Body = FreeSpace.Between(layout.ToScene(first, profile.Radius), layout.ToScene(last, lowest)),
        };
    }

    /// <summary>Off a sheet, what holds for the whole part stands at the top right.</summary>
    private static void DrawGeneralMarks(Scene scene, FreeSpace space, PlanProblem problem, Language language)
    {
        var marks = problem.Marks;
        var lines = Annotator.Treatment(marks, language);
        var hasRoughness = marks.Ra.Value() is not null;
        var height = (hasRoughness ? 32 : 0) + (lines.Count * 17);
        var width = lines.Select(line => Scene.Measure(line, Signs.Letters)).Append(120).Max();
        var extent = space.Extent;
        var box = new Box(extent.Right - width, extent.Top, extent.Right, extent.Top + height);
        while (height > 0 && !space.IsFree(box.Grown(10)))
            box = box with { Top = box.Top - 6, Bottom = box.Bottom - 6 };
        DrawGeneralRoughness(scene, (box.Right, box.Top), problem, language);
        foreach (var (row, line) in lines.Index())
        {
            scene.Text(
                (box.Right, box.Bottom - 4 - ((lines.Count - 1 - row) * 17)), line, Signs.Letters with { Anchor = Anchor.End });
        }
    }
}
