using WebDim.Documents.Figures;
using WebDim.Documents.Processes.Drawing;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Drawings;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>The finished part with the drawing's sizes, and the names by which a route calls its surfaces.</summary>
internal static class BodyFigures
{
    private static readonly Point[] Diagonals = [(0.6, -0.8), (-0.6, -0.8), (0.6, 0.8), (-0.6, 0.8)];

    /// <summary>A part without a shape is shown by the finished lines of each scheme.</summary>
    public static IEnumerable<Figure> Of(PartProblem schemes, Language language)
    {
        var part = BodyPart.Of(schemes);
        if (schemes.Shape is { Views.Count: > 0 } shape)
            return [new Figure("part", new Message("plan.figure.part"), Draw(shape, part, language))];
        return part.Projections.Select((projection, row) => new SchemeDrawing(Finished(projection), null, language).Figure with
        {
            Id = $"part-{row + 1}",
            Title = new Message("input.within", projection.Name, new Message("plan.figure.part")),
        });
    }

    private static ProcessProblem Finished(BodyProjection projection) => projection.Drawn with
    {
        Surfaces = [.. projection.Drawn.Surfaces.Take(projection.IsRadial ? 1 : 0), .. projection.Lines.Select(line => line.Name)],
        Operations = [],
        Allowances = [],
        Offsets = [],
        Part = (projection.Drawn.Part ?? new PartSketch()) with
        {
            Axes = [.. projection.Lines.Where(line => line.IsAxis).Select(line => line.Name)],
        },
    };

    private static Scene Draw(Body shape, BodyPart part, Language language)
    {
        BodyFace? FaceOf(BodyProjection projection, string line) => shape.Faces.Find(face =>
            (face.Surface ?? face.Name) == line && face.Along == (projection.Drawn.Part?.Along ?? CoordinateAxis.X));
        var sizes =
            from projection in part.Linear
            from size in projection.Drawn.Design
            let start = FaceOf(projection, size.From)
            let end = FaceOf(projection, size.To)
            where start is not null && end is not null
            select new BodySize { Name = size.Name, From = start.Name, To = end.Name, Size = size.Size };
        var sized = shape with { Sizes = [.. sizes] };
        var places = BodyPlaces.Of(sized);
        var drawing = BodyDrawing.Draw(sized, language, new BodyOptions { Width = 360, Height = 300 });

        var annotator = new Annotator(drawing.Scene, drawing.Space, language, _ => Ink.Violet);
        var faces =
            part.Linear.SelectMany(projection => projection.Lines.Select(line => FaceOf(projection, line.Name))).OfType<BodyFace>();
        foreach (var named in faces.GroupBy(face => face.Surface ?? face.Name))
        {
            var edges = named.SelectMany(face => drawing.Views.SelectMany(view => view.Edges[face.Name])).ToList();

            // An axis that has both coordinates is named at the hole's centre.
            if (named.OrderBy(face => face.Along).ToList() is [{ Along: CoordinateAxis.X } across, { Along: CoordinateAxis.Y } up])
            {
                var centre = drawing.Layout.ToScene(places[across.Name], places[up.Name]);
                edges = [.. Diagonals.Select(way => new Edge(centre, centre, way))];
            }

            annotator.Note(named.Key, edges, [named.Key]);
        }

        return drawing.Scene;
    }
}
