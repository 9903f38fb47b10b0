using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks.Bodies;

/// <param name="From">The line that it is measured from, for each of <see cref="BodySurface.Measured"/>.</param>
public sealed record BodyCut(string Surface, string Method, ImmutableList<string> From);

public sealed record BodyOperation(string Name, ImmutableList<BodyCut> Cuts);

/// <summary>How a housing or a bracket is made. It is a student's answer, and no document of the workbench.</summary>
/// <param name="Blank">The line from which the blank is sized, for each of <see cref="BodyPart.Linear"/>.</param>
public sealed record BodyRoute(ImmutableList<string> Blank, ImmutableList<BodyOperation> Operations) : Problem
{
    private const int MostOperations = 20;
    private const int MostCuts = 20;

    private static readonly JsonSerializerOptions Json =
        new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    /// <summary>The name of its <see cref="CastingMethod"/>; null until chosen, and where the blank is given.</summary>
    public string? Casting { get; init; }

    /// <summary>The route that a part's schemes show. Operations follow the order of their names.</summary>
    public static BodyRoute Of(PartProblem schemes)
    {
        var part = BodyPart.Of(schemes);
        var made = part.Projections.SelectMany(CutsOf).ToList();
        BodyCut CutOf(BodySurface surface, Made cut)
        {
            // The same cut in the surface's other schemes is the one with the same number of cuts before it.
            var turn = made.Where(other => other.Place == cut.Place).ToList().IndexOf(cut);
            var twins = surface.Places.Select(place => made.Where(other => other.Place == place).ElementAtOrDefault(turn)).ToList();
            var method = twins.Select(twin => twin?.Method).FirstOrDefault(name => name is not null) ?? Usual(surface, turn);
            return new BodyCut(surface.Name, method, [.. twins.Take(surface.Measured.Count).Select(twin => twin?.Datum ?? "")]);
        }

        var operations =
            from cut in made
            from surface in part.Surfaces
            where surface.Places[^1] == cut.Place
            group CutOf(surface, cut) by cut.Operation into operation
            orderby operation.Key.Length, operation.Key
            select new BodyOperation(operation.Key, [.. operation]);
        var roots = part.Linear.Select(projection => LineAt(projection, ProcessScheme.Of(projection.Drawn).Root!.Name).Name);
        return new BodyRoute([.. roots], [.. operations]);
    }

    /// <summary>A text that is no route is an empty one, and what the part does not have is left out.</summary>
    public static BodyRoute Read(string? text, BodyPart part)
    {
        var read = Parse(text);
        var blank = part.Linear.Select((projection, row) =>
        {
            var raw = projection.Lines.Where(line => line.InBlank).ToList();
            return (raw.Find(line => line.Name == read?.Blank?.ElementAtOrDefault(row)) ?? raw[0]).Name;
        });
        IEnumerable<BodyCut> Known(BodyOperation operation) =>
            from cut in operation.Cuts ?? []
            from surface in part.Surfaces
            where surface.Name == cut?.Surface && surface.Methods.Any(method => method.Name == cut.Method)
            select cut with { From = [.. surface.Measured.Select((_, row) => cut.From?.ElementAtOrDefault(row) ?? "")] };
        var operations = (read?.Operations ?? []).OfType<BodyOperation>().Take(MostOperations)
            .Select((operation, row) => new BodyOperation(NameAt(row), [.. Known(operation).Take(MostCuts)]));
        var casting = part.ChoosesCasting ? CastingMethod.Named(read?.Casting) : null;
        return new BodyRoute([.. blank], [.. operations]) { Casting = casting?.Name };
    }

    public string Write() => JsonSerializer.Serialize(new { Casting, Blank, Operations }, Json);

    public BodyRoute AddOperation() => this with { Operations = Operations.Add(new BodyOperation(NameAt(Operations.Count), [])) };

    /// <summary>
    /// By the method that usually comes next, and from the datums of the surface's last cut; a first cut has none yet.
    /// </summary>
    public BodyRoute AddCut(int operation, BodySurface surface)
    {
        var earlier = Operations.Take(operation + 1).SelectMany(other => other.Cuts).Where(cut => cut.Surface == surface.Name).ToList();
        var datums = earlier.LastOrDefault()?.From ?? [.. surface.Measured.Select(_ => "")];
        return Change(operation, cuts => cuts.Add(new BodyCut(surface.Name, Usual(surface, earlier.Count), datums)));
    }

    public BodyRoute Change(int operation, Func<ImmutableList<BodyCut>, ImmutableList<BodyCut>> change) =>
        this with { Operations = Operations.SetItem(operation, Operations[operation] with { Cuts = change(Operations[operation].Cuts) }) };

    internal static BodyLine LineAt(BodyProjection projection, string state)
    {
        var row = BodyPart.FacesOf(projection.Drawn).FindIndex(face => face.States.Any(surface => surface.Name == state));
        return projection.Lines[Math.Max(0, row)];
    }

    private static string NameAt(int row) => PlanEdits.OperationName(5 * (row + 1));

    private static string Usual(BodySurface surface, int turn) => (surface.Sort, turn) switch
    {
        (SurfaceSort.Hole, 0) => surface.Places[0].Line.InBlank ? "rough-boring" : "drilling",
        (SurfaceSort.Hole, _) => turn == 1 ? "finish-boring" : "fine-boring",
        (SurfaceSort.Face, 0) => "rough-milling",
        (_, 0) => "rough-turning",
        (_, 1) => surface.Sort == SurfaceSort.Face ? "finish-milling" : "finish-turning",
        _ => "finish-grinding",
    };

    private static BodyRoute? Parse(string? text)
    {
        try
        {
            return string.IsNullOrWhiteSpace(text) ? null : JsonSerializer.Deserialize<BodyRoute>(text, Json);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static IEnumerable<Made> CutsOf(BodyProjection projection) =>
        from operation in projection.Drawn.Operations
        where !operation.Blank
        from size in operation.Dimensions
        let place = new BodyPlace(projection, LineAt(projection, size.To))
        select new Made(size.Name, operation.Name, place, LineAt(projection, size.From).Name, size.Method ?? operation.Method);

    /// <summary>One operational size of one scheme.</summary>
    private sealed record Made(string Name, string Operation, BodyPlace Place, string Datum, string? Method);
}
