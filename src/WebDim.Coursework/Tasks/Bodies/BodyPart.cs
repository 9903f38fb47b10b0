using WebDim.Domain.Parts;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>A plane, an axis or a cylinder of the finished part, as one scheme has it.</summary>
/// <param name="Inward">+1 where each cut moves it along the scheme, −1 where back.</param>
public sealed record BodyLine(string Name, int Inward, bool IsAxis)
{
    public bool InBlank { get; init; } = true;

    public bool IsMachined { get; init; } = true;

    /// <summary>Of the blank's size to it.</summary>
    public string? BlankTolerance { get; init; }

    /// <summary>The least stock of the cut that takes off its skin.</summary>
    public decimal? FirstStock { get; init; }
}

/// <summary>One axis of the drawing, or its diameters.</summary>
/// <param name="Drawn">The scheme without its route: only the drawing's sizes count.</param>
/// <param name="Lines">In order along the scheme; for the diameters, without their common axis.</param>
public sealed record BodyProjection(string Name, ProcessProblem Drawn, IReadOnlyList<BodyLine> Lines)
{
    public bool IsRadial => Drawn.Axis == ProcessAxis.Radial;
}

public sealed record BodyPlace(BodyProjection Projection, BodyLine Line);

/// <summary>What one tool cuts: a plane, or a hole with its axis in each projection.</summary>
public sealed record BodySurface(string Name, SurfaceSort Sort, IReadOnlyList<BodyPlace> Places)
{
    /// <summary>The places that a cut needs a datum for.</summary>
    public IReadOnlyList<BodyPlace> Measured { get; } = [.. Places.Where(place => !place.Projection.IsRadial)];

    /// <summary>Tools that follow the hole are left out, since every cut here has an axis of its own.</summary>
    public IEnumerable<MachiningMethod> Methods => CutMethods.For(Sort).Where(method => !method.IsSelfGuided());
}

/// <summary>The drawing of a part that has several schemes, apart from any route.</summary>
/// <param name="Surfaces">Those that are machined.</param>
public sealed record BodyPart(IReadOnlyList<BodyProjection> Projections, IReadOnlyList<BodySurface> Surfaces)
{
    /// <summary>Whether its route says how it is cast. Otherwise the blank is as its lines have it.</summary>
    public bool ChoosesCasting { get; init; }

    public IEnumerable<BodyProjection> Linear => Projections.Where(projection => !projection.IsRadial);

    /// <summary>Each line takes the name of its finished state, and a hole the name of its diameter.</summary>
    /// <param name="part">Solvable, and made of processes only.</param>
    public static BodyPart Of(PartProblem part)
    {
        Dictionary<LinkReference, BodyPlace> layers = [];
        var projections = part.Analyses.ConvertAll(analysis => Read(analysis.Name, analysis.Process!, layers));
        var axes = part.Feeds.SelectMany(feed => feed.From.Select(source => (Hole: layers[feed.To], Axis: layers[source])))
            .Distinct().ToLookup(pair => pair.Hole, pair => pair.Axis);
        var surfaces =
            from projection in projections
            from line in projection.Lines
            let place = new BodyPlace(projection, line)
            where line.IsMachined && !axes.Any(hole => hole.Contains(place))
            select new BodySurface(NameOf(place), SortOf(place), [.. axes[place], place]);
        return new BodyPart(projections, [.. surfaces]);
    }

    internal static string NameOf(BodyPlace place) =>
        place.Projection.IsRadial
            && place.Projection.Drawn.Design.Find(size => size.To == place.Line.Name || size.From == place.Line.Name) is { } drawn
            ? drawn.Name
            : place.Line.Name;

    /// <summary>The faces of a scheme, without the common axis of the diameters.</summary>
    internal static List<Face> FacesOf(ProcessProblem process) =>
        [.. Face.AllOf(process, ProcessScheme.Of(process)).Skip(process.Axis == ProcessAxis.Radial ? 1 : 0)];

    private static SurfaceSort SortOf(BodyPlace place) => place switch
    {
        { Projection.IsRadial: true, Line.Inward: < 0 } => SurfaceSort.Outer,
        { Projection.IsRadial: true } or { Line.IsAxis: true } => SurfaceSort.Hole,
        _ => SurfaceSort.Face,
    };

    /// <param name="layers">Gains the place of each allowance and offset.</param>
    private static BodyProjection Read(string name, ProcessProblem process, Dictionary<LinkReference, BodyPlace> layers)
    {
        var faces = FacesOf(process);
        var usual =
            process.Operations.Where(operation => operation.Blank).SelectMany(operation => operation.Dimensions).FirstOrDefault();
        BodyLine LineOf(Face face)
        {
            var inBlank = face.Earliest.MadeBy is not { } first || process.Operations[first.Operation].Blank;
            var skin = process.Allowances.Find(stock => stock.From == face.Earliest.Name || stock.To == face.Earliest.Name);
            return new BodyLine(face.Finished.Name, face.Inward == 0 ? 1 : face.Inward, face.IsAxis)
            {
                InBlank = inBlank,
                IsMachined = !inBlank || face.States.Count > 1,
                BlankTolerance = inBlank ? (face.Earliest.MadeBy?.Source as Dimension ?? usual)?.Tolerance : null,
                FirstStock = inBlank ? skin?.Min.Value() : null,
            };
        }

        var projection = new BodyProjection(name, process, faces.ConvertAll(LineOf));
        foreach (var link in process.Allowances.Concat<ProcessLink>(process.Offsets))
        {
            var row = faces.FindIndex(face => face.States.Any(state => state.Name == link.To));
            layers[new LinkReference(name, link.Name)] = new BodyPlace(projection, projection.Lines[Math.Max(0, row)]);
        }

        return projection;
    }
}
