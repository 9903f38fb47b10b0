using WebDim.Documents.Figures;
using WebDim.Documents.Figures.Pictures;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Cad.Step;

/// <summary>A solid as a wire frame, with its surfaces marked on it. Hidden lines are drawn like the rest.</summary>
internal static class StepPicture
{
    private const double LongestSide = 900;

    /// <summary>A picture of more lines than this would be all ink.</summary>
    private const int MostLines = 20_000;

    /// <param name="across">The direction that runs to the right.</param>
    /// <param name="sight">The direction of looking.</param>
    /// <param name="surfaces">Each with its place along <paramref name="across"/>, and a face that lies there.</param>
    public static Picture? Of(
        StepSolid solid, Vector across, Vector sight, IEnumerable<(string Name, decimal Place, StepFace Face)> surfaces)
    {
        var up = sight.Cross(across);
        var points = solid.Faces.SelectMany(face => face.Points).ToList();
        var scale = LongestSide / new[] { across, up }.Max(side => Math.Max(1e-3, points.Max(side.Dot) - points.Min(side.Dot)));
        Point Shown(Vector point) => (scale * point.Dot(across), -scale * point.Dot(up));

        var scene = new Scene();
        foreach (var line in solid.Edges.Concat(solid.Faces.SelectMany(face => Sides(face, sight))).Take(MostLines))
            scene.Polyline([.. line.Select(Shown)], new Pen(Ink.Main, 1));
        if (PictureImport.Of(PngWriter.File(scene, scale: 1.5)) is not { Success: true, Value: var picture })
            return null;

        var box = scene.Bounds;
        foreach (var (name, place, face) in surfaces)
        {
            var left = (scale * (double)place) - box.Left;
            var top = face.Points.Average(point => Shown(point).Y) - box.Top;
            picture = picture.Marked(name, Percent(left / box.Width), Percent(top / box.Height));
        }

        return picture;
    }

    /// <summary>The outlines of a round face that is seen from the side. They are no edges of the solid.</summary>
    private static IEnumerable<IReadOnlyList<Vector>> Sides(StepFace face, Vector sight)
    {
        if (!face.IsRound || !face.Axis.Direction.IsSquareTo(sight))
            return [];
        var outward = face.Axis.Direction.Cross(sight);
        List<Vector> Side(Vector direction) =>
        [
            .. face.Points
                .Where(point => (point - face.Axis.Origin).Dot(direction) >= 0.99 * face.Axis.DistanceTo(point))
                .OrderBy(face.Axis.PlaceOf),
        ];

        return new[] { Side(outward), Side(-1 * outward) }.Where(side => side.Count > 1);
    }

    private static decimal Percent(double share) => CadLimits.Rounded(100 * Math.Clamp(share, 0, 1));
}
