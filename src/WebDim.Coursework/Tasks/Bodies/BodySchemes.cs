using WebDim.Domain;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>Builds the schemes of a body from its route. A line's states are F1.0, F1.1 and so on; the finished one is F1.</summary>
internal sealed class BodySchemes
{
    private const string BlankName = "000";

    /// <summary>The least stock after a roughing cut and after a finer one: about the Rz + h that each leaves.</summary>
    private const decimal AfterRoughing = 0.2m;
    private const decimal AfterFinishing = 0.05m;

    private readonly BodyPart part;
    private readonly BodyRoute route;
    private readonly bool leavesLastOpen;
    private readonly CastBody? cast;
    private readonly Dictionary<BodyPlace, int> totals;
    private readonly Dictionary<BodyPlace, List<MachiningMethod>> done = [];
    private readonly List<(BodyProjection Projection, string Operation, ProcessLink Link)> links = [];
    private readonly List<Feed> feeds = [];

    private BodySchemes(BodyPart part, BodyRoute route, bool leavesLastOpen)
    {
        this.part = part;
        this.route = route;
        this.leavesLastOpen = leavesLastOpen;
        cast = CastingMethod.Named(route.Casting) is { } casting ? new CastBody(part, route, casting) : null;
        totals = route.Operations.SelectMany(operation => operation.Cuts).SelectMany(cut => SurfaceOf(cut).Places)
            .CountBy(place => place).ToDictionary();
    }

    /// <summary>What keeps a route from having schemes.</summary>
    public static IEnumerable<Message> Obstacles(BodyPart part, BodyRoute route)
    {
        if (part.ChoosesCasting && route.Casting is null)
            yield return new Message("design.no-casting");

        HashSet<BodyPlace> cutSoFar = [];
        foreach (var operation in route.Operations)
        {
            foreach (var cut in operation.Cuts)
            {
                var surface = part.Surfaces.First(known => known.Name == cut.Surface);
                foreach (var (place, from) in surface.Measured.Zip(cut.From))
                {
                    var datum = place.Projection.Lines.FirstOrDefault(line => line.Name == from && line != place.Line);
                    if (datum is null)
                        yield return new Message("design.no-datum", operation.Name, cut.Surface, place.Projection.Name);
                    else if (!datum.InBlank && !cutSoFar.Contains(place with { Line = datum }))
                        yield return new Message("design.datum-absent", operation.Name, cut.Surface, from);
                }

                cutSoFar.UnionWith(surface.Places);
            }
        }

        if (part.Surfaces.Where(surface => !cutSoFar.Contains(surface.Places[0])).Select(
            surface => surface.Name).ToList() is [_, ..] uncut)
        {
            yield return new Message("design.uncut", uncut);
        }
    }

    /// <summary>
    /// An earlier cut has its method's economical grade. A last cut has the finest, unless it makes a diameter as drawn.
    /// </summary>
    /// <param name="route">One without obstacles.</param>
    /// <param name="leavesLastOpen">Each last cut takes what its design chain has left, as when solved by hand.</param>
    public static PartProblem Build(BodyPart part, BodyRoute route, bool leavesLastOpen) =>
        new BodySchemes(part, route, leavesLastOpen).Build();

    private static decimal UsualStock(BodyLine line, MachiningMethod? before) => before switch
    {
        null => line.FirstStock ?? AfterRoughing,
        { StockVariation: null } => AfterRoughing,
        _ => AfterFinishing,
    };

    private PartProblem Build()
    {
        var roots = part.Linear.Zip(route.Blank).ToDictionary();
        foreach (var projection in part.Projections)
        {
            var root = roots.GetValueOrDefault(projection);
            foreach (var line in projection.Lines.Where(line => line.InBlank && line.Name != root))
            {
                var place = new BodyPlace(projection, line);
                var tolerance = cast?.Deviations(place) ?? line.BlankTolerance;
                var size = new Dimension { Name = "", From = Datum(projection, root), To = Now(place), Tolerance = tolerance };
                Add(projection, BlankName, "B", size);
            }
        }

        foreach (var operation in route.Operations)
            operation.Cuts.ForEach(cut => Cut(operation.Name, cut));
        var analyses = part.Projections.Select(projection => new Analysis { Name = projection.Name, Process = SchemeOf(projection) });
        return new PartProblem { Analyses = [.. analyses], Feeds = [.. feeds] };
    }

    private void Cut(string operation, BodyCut cut)
    {
        var method = MachiningMethod.Named(cut.Method)!;
        List<LinkReference> shifts = [];
        foreach (var (row, place) in SurfaceOf(cut).Places.Index())
        {
            var (projection, line) = place;
            var earlier = done.GetValueOrDefault(place) ?? [];
            var before = line.InBlank || earlier.Count > 0 ? Now(place) : null;
            var datum = Datum(projection, cut.From.ElementAtOrDefault(row));
            done[place] = [.. earlier, method];
            var made = Now(place);
            var size =
                new Dimension { Name = "", From = datum, To = made, Tolerance = ToleranceOf(place, method), Method = method.Name };
            Add(projection, operation, "S", size);
            if (before is null)
                continue;
            if (line.IsAxis)
            {
                shifts.Add(Add(projection, operation, "E", new Offset { Name = "", From = before, To = made }));
                continue;
            }

            var last = earlier.LastOrDefault();
            var least = cast?.Stock(place, last, method) ?? UsualStock(line, last);
            var stock = Add(projection, operation, "Z", new Allowance { Name = "", From = before, To = made, Min = least });
            if (shifts.Count > 0)
                feeds.Add(new Feed { To = stock, From = [.. shifts] });
        }
    }

    private string? ToleranceOf(BodyPlace place, MachiningMethod method)
    {
        if (done[place].Count == totals[place])
            return leavesLastOpen || place.Projection.IsRadial ? null : $"js{method.FinestGrade}";
        var letters = !place.Projection.IsRadial ? "js" : place.Line.Inward > 0 ? "H" : "h";
        return $"{letters}{method.Grade}";
    }

    /// <summary>Names the link by its letter and the next number that no scheme of the part has used.</summary>
    private LinkReference Add(BodyProjection projection, string operation, string letter, ProcessLink link)
    {
        var taken = links.Select(entry => entry.Link.Name)
            .Concat(part.Projections.SelectMany(other => other.Drawn.Design).Select(size => size.Name)).ToHashSet();
        var name = Enumerable.Range(1, taken.Count + 1).Select(number => $"{letter}{number}").First(free => !taken.Contains(free));
        links.Add((projection, operation, link with { Name = name }));
        return new LinkReference(projection.Name, name);
    }

    private ProcessProblem SchemeOf(BodyProjection projection)
    {
        IEnumerable<string> States(BodyLine line)
        {
            var place = new BodyPlace(projection, line);
            var states = Enumerable.Range(0, totals.GetValueOrDefault(place) + 1).Skip(line.InBlank ? 0 : 1)
                .Select(cuts => State(place, cuts));
            return line.Inward > 0 ? states : states.Reverse();
        }

        var own = links.FindAll(entry => entry.Projection == projection);
        var operations =
            from entry in own
            where entry.Link is Dimension
            group (Dimension)entry.Link by entry.Operation into sizes
            select new Operation { Name = sizes.Key, Blank = sizes.Key == BlankName, Dimensions = [.. sizes] };
        var axes = projection.Lines.Where(line => line.IsAxis).Select(line => line.Name);
        return projection.Drawn with
        {
            Surfaces = [.. projection.Drawn.Surfaces.Take(projection.IsRadial ? 1 : 0), .. projection.Lines.SelectMany(States)],
            Operations = [.. operations],
            Allowances = [.. own.Select(entry => entry.Link).OfType<Allowance>()],
            Offsets = [.. own.Select(entry => entry.Link).OfType<Offset>()],
            Part = (projection.Drawn.Part ?? new PartSketch()) with { Axes = [.. axes] },
        };
    }

    private BodySurface SurfaceOf(BodyCut cut) => part.Surfaces.First(surface => surface.Name == cut.Surface);

    private string Datum(BodyProjection projection, string? line) => projection.IsRadial
        ? projection.Drawn.Surfaces[0]
        : Now(new BodyPlace(projection, projection.Lines.First(known => known.Name == line)));

    private string Now(BodyPlace place) => State(place, done.GetValueOrDefault(place)?.Count ?? 0);

    private string State(BodyPlace place, int cuts) => cuts == totals.GetValueOrDefault(place)
        ? place.Line.Name
        : $"{place.Line.Name}.{cuts}";
}
