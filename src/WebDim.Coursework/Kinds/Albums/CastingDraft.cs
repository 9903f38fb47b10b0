using System.Collections.Immutable;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Domain.Drawings;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Kinds.Albums;

/// <summary>Turns the planes and bores of a casting into its drawing, and the schemes of a usual route.</summary>
/// <remarks>Each plane and bore is dimensioned from an earlier one. The first plane of each axis is the datum of the rest.</remarks>
internal sealed class CastingDraft(Dice dice)
{
    private const string Centre = "0";

    private readonly List<Placed> placed = [];
    private readonly List<(BodyLine Line, string Axis, int Diameter, string Fit)> bores = [];

    /// <param name="facesUp">Whether the metal lies below it, or to its left.</param>
    /// <returns>Its name: F1, F2 and so on.</returns>
    public string Plane(CoordinateAxis along, int at, bool facesUp, bool isMachined = true)
    {
        var line = new BodyLine($"F{placed.Count(other => !other.Line.IsAxis) + 1}", facesUp ? -1 : 1, IsAxis: false)
        {
            IsMachined = isMachined,
            BlankTolerance = dice.Pick("±0.5", "±0.6", "±0.8"),
            FirstStock = isMachined ? dice.Pick(1m, 1.2m, 1.5m) : null,
        };
        placed.Add(new Placed(line, line.Name, along, at));
        return line.Name;
    }

    /// <summary>A bore under 30 mm is not cast, but drilled.</summary>
    /// <returns>Its centre.</returns>
    public Corner Bore(int x, int y, int diameter)
    {
        var axis = new BodyLine(
            $"O{bores.Count + 1}", 1, IsAxis: true)
        { InBlank = diameter >= 30, BlankTolerance = dice.Pick("±0.4", "±0.5") };
        var wall = new BodyLine($"R{bores.Count + 1}", 1, IsAxis: false)
        {
            InBlank = axis.InBlank,
            BlankTolerance = dice.Pick("±0.6", "±0.8"),
            FirstStock = dice.Pick(0.6m, 0.8m, 1m),
        };
        placed.AddRange(new Placed(axis, $"{axis.Name}x", CoordinateAxis.X, x), new Placed(axis, $"{axis.Name}y", CoordinateAxis.Y, y));
        bores.Add((wall, axis.Name, diameter, "H9"));
        return new Corner { X = $"{axis.Name}x", Y = $"{axis.Name}y" };
    }

    /// <param name="view">Everything that is drawn but the bores.</param>
    public PartProblem Build(BodyView view)
    {
        var across = Projection("X", CoordinateAxis.X, 0);
        var up = Projection("Y", CoordinateAxis.Y, across.Lines.Count - 1);
        var sizes = bores.Select((bore, row) => new DesignSize { Name = $"D{row + 1}", From = Centre, To = bore.Line.Name, Size = $"{bore.Diameter}{bore.Fit}" });
        var diameters = new BodyProjection(
            "Ø",
            new ProcessProblem { Axis = ProcessAxis.Radial, Surfaces = [Centre], Design = [.. sizes] },
            [.. bores.OrderBy(bore => bore.Diameter).Select(bore => bore.Line)]);
        BodyPlace PlaceOf(BodyProjection projection, string name) => new(projection, projection.Lines.First(line => line.Name == name));
        var planes = placed.Where(plane => plane.Line is { IsAxis: false, IsMachined: true }).Select(plane =>
            new BodySurface(plane.Name, SurfaceSort.Face, [PlaceOf(plane.Along == CoordinateAxis.X ? across : up, plane.Name)]));
        var holes = bores.Select((bore, row) => new BodySurface(
            $"D{row + 1}", SurfaceSort.Hole, [PlaceOf(across, bore.Axis), PlaceOf(up, bore.Axis),
                new BodyPlace(diameters, bore.Line)]));
        var part = new BodyPart([across, up, diameters], [.. planes, .. holes]);

        var drawn = bores.Select((bore, row) => new BodyHole
        {
            Name = $"D{row + 1}",
            At = new Corner { X = $"{bore.Axis}x", Y = $"{bore.Axis}y" },
            Size = $"{bore.Diameter}{bore.Fit}",
        });
        var shape = new Body { Faces = [.. placed.Select(FaceOf)], Views = [view with { Holes = [.. drawn, .. view.Holes] }] };
        return BodySchemes.Build(part, Route(part), leavesLastOpen: true) with { Shape = shape };
    }

    private static BodyFace FaceOf(Placed line) => new()
    {
        Name = line.Name,
        Along = line.Along,
        At = line.At,
        Axis = line.Line.IsAxis,
        Raw = !line.Line.IsMachined,
        Surface = line.Line.IsAxis ? line.Line.Name : null,
    };

    /// <param name="sizesBefore">How many sizes the other projections have named.</param>
    private BodyProjection Projection(string name, CoordinateAxis along, int sizesBefore)
    {
        var lines = placed.FindAll(line => line.Along == along);
        DesignSize SizeTo(Placed line, int row)
        {
            // A second bore is held to the first. Only one size joins the raw surfaces to the machined ones.
            var earlier = lines.Take(row + 1).Where(other => other.Line.IsMachined && Math.Abs(other.At - line.At) >= 10).ToList();
            var from = earlier.Find(other => other.Line.IsAxis && line.Line.IsAxis)
                ?? (line.Line.IsMachined && earlier.Count > 0 ? dice.Pick(earlier) : lines[0]);
            var tolerance = !line.Line.IsMachined || !from.Line.IsMachined ? dice.Pick(0.8m, 1m)
                : line.Line.IsAxis ? dice.Pick(0.16m, 0.2m, 0.3m)
                : dice.Pick(0.6m, 0.8m, 1m);
            return new DesignSize
            {
                Name = $"A{sizesBefore + row + 1}",
                From = (from.At < line.At ? from : line).Line.Name,
                To = (from.At < line.At ? line : from).Line.Name,
                Size = Size.FromMean(Math.Abs(line.At - from.At), tolerance).ToString(),
            };
        }

        var drawn = new ProcessProblem { Design = [.. lines.Skip(1).Select(SizeTo)], Part = new PartSketch { Along = along } };
        return new BodyProjection(name, drawn, [.. lines.OrderBy(line => line.At).Select(line => line.Line)]);
    }

    /// <summary>The base is milled from a raw plane, then the other planes, and the holes are bored twice.</summary>
    private BodyRoute Route(BodyPart part)
    {
        List<BodyLine> LinesOf(BodyProjection projection) =>
            [.. placed.Where(line => line.Along == projection.Drawn.Part!.Along).Select(line => line.Line)];
        string Datum(BodyPlace place, bool isLast)
        {
            var lines = LinesOf(place.Projection);
            if (place.Line == lines[0])
                return (lines.Find(line => !line.IsMachined) ?? lines.Last(line => !line.IsAxis)).Name;
            var size = place.Projection.Drawn.Design[lines.IndexOf(place.Line) - 1];
            var drawnFrom = lines.First(line => line != place.Line && (line.Name == size.From || line.Name == size.To));
            return isLast && drawnFrom.IsAxis == place.Line.IsAxis || (!drawnFrom.IsAxis && dice.Chance())
                ? drawnFrom.Name
                : lines[0].Name;
        }

        ImmutableList<BodyCut> Cuts(IEnumerable<BodySurface> surfaces, Func<BodySurface, string> method, bool isLast) =>
            [.. surfaces.Select(surface => new BodyCut(surface.Name, method(surface), [.. surface.Measured.Select(place => Datum(place, isLast))]))];
        var holes = part.Surfaces.Where(surface => surface.Sort == SurfaceSort.Hole).ToList();
        var milling = part.Surfaces.Except(holes).GroupBy(plane => plane.Places[0].Projection)
            .OrderByDescending(planes => planes.Key.Name)
            .Select(planes => Cuts(planes, _ => "rough-milling", isLast: false));
        ImmutableList<BodyCut>[] cuts =
        [
            .. milling,
            Cuts(holes, hole => hole.Places[0].Line.InBlank ? "rough-boring" : "drilling", isLast: false),
            Cuts(holes, _ => "finish-boring", isLast: true),
        ];
        var blank = part.Linear.Select(projection => dice.Pick(LinesOf(projection).FindAll(line => !line.IsAxis)).Name);
        return new BodyRoute([.. blank], [.. cuts.Select((own, row) => new BodyOperation($"{5 * (row + 1):000}", own))]);
    }

    /// <param name="Name">Of its face in the shape, where an axis has one for each coordinate.</param>
    private sealed record Placed(BodyLine Line, string Name, CoordinateAxis Along, int At);
}
