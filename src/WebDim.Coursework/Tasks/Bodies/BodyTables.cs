using WebDim.Documents.Plans;
using WebDim.Domain;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans.Proposing;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>A body's drawing and route as a process sheet has them: by surface, without the states that a scheme adds.</summary>
internal static class BodyTables
{
    public static Table Drawing(PartProblem schemes)
    {
        var part = BodyPart.Of(schemes);
        Message Described(BodyProjection projection, string line)
        {
            var known = projection.Lines.First(other => other.Name == line);
            return new Message(known.IsMachined ? "design.line.machined" : "design.line.raw", line);
        }

        Message Hole(BodyProjection projection, DesignSize size)
        {
            var hole =
                part.Surfaces.FirstOrDefault(surface => surface.Name == size.Name && surface.Places[^1].Projection == projection);
            var sort = new Message(
                hole is null ? "design.hole.raw" : hole.Places[^1].Line.InBlank ? "design.hole.formed" : "design.hole.solid");
            var axes = hole?.Measured.Select(place => place.Line.Name).Distinct().ToList() ?? [];
            return axes.Count == 0 ? sort : new Message("design.hole.on", axes, sort);
        }

        var rows =
            from projection in part.Projections
            from size in projection.Drawn.Design
            let ends = projection.IsRadial
                ? Hole(projection, size)
                : new Message("plan.between", Described(projection, size.From), Described(projection, size.To))
            let parsed = SizeParser.Parse(size.Size, projection.Drawn.GeneralTolerance)
            select new TableRow([projection.Name, size.Name, ends, parsed.Success ? parsed.Value : size.Size]);
        return new Table("drawing", new Message("plan.table.drawing"),
            [new Message("design.column.scheme"), .. PlanTables.Columns("symbol", "between", "size")], [.. rows]);
    }

    /// <summary>
    /// For each scheme, the sizes of the blank and the route. A tolerance that follows from the method is left to the student,
    /// and so is a stock that the tables give for the casting.
    /// </summary>
    /// <param name="casting">Null for a blank that is not of the handbook.</param>
    public static IEnumerable<Table> Routes(PartProblem schemes, CastingMethod? casting)
    {
        var part = BodyPart.Of(schemes);
        var cast = casting is null ? null : new CastBody(part, BodyRoute.Of(schemes), casting);
        var routes = part.Projections.Select((projection, row) => Route(projection, row, cast));
        return casting is null ? routes : routes.Prepend(Castings("casting", [casting]));
    }

    /// <summary>The methods that a student chooses from.</summary>
    public static Table Castings() => Castings("castings", CastingMethod.All);

    public static Table Route(BodyRoute route)
    {
        var cuts =
            from operation in route.Operations
            from cut in operation.Cuts
            select new TableRow([operation.Name, cut.Surface, MachiningMethod.Named(cut.Method)!.Title, new NamesValue(cut.From)]);
        var casting = CastingMethod.Named(route.Casting)?.Title;
        var blank = new TableRow([new Message("process.blank"), null, casting, new NamesValue(route.Blank)]);
        return new Table("route", new Message("plan.table.route"), PlanTables.Columns("operation", "surface", "method", "datum"),
            [blank, .. cuts]);
    }

    private static Table Castings(string id, IEnumerable<CastingMethod> methods) => new(
        id,
        new Message($"design.table.{id}"),
        [new Message("design.column.casting"), new Message("design.column.class"), new Message("design.column.series")],
        [.. methods.Select(method => new TableRow([method.Title, method.Class, (decimal)method.Series]))]);

    private static Table Route(BodyProjection projection, int row, CastBody? cast)
    {
        var scheme = ProcessScheme.Of(projection.Drawn);
        var unbound = RouteTables.Unbound(projection.Drawn);
        object? Least(Dimension size, MachiningMethod? method)
        {
            var layer = scheme.ClosingLinks.FirstOrDefault(link => link.CutBy?.Name == size.Name);
            if (layer is not { Source: Allowance stock })
                return null;
            var removed = layer.From.Name == size.To ? layer.To : layer.From;
            var before = MachiningMethod.Named((removed.MadeBy?.Source as Dimension)?.Method);
            var place = new BodyPlace(projection, BodyRoute.LineAt(projection, size.To));
            var isTabled = method is not null && cast?.Stock(place, before, method) is { } tabled && tabled == stock.Min.Value();
            return isTabled ? new Message("design.by-table") : stock.Min;
        }

        var rows =
            from operation in projection.Drawn.Operations
            from size in operation.Dimensions
            let method = MachiningMethod.Named(size.Method ?? operation.Method)
            let deviations = unbound.GetValueOrDefault(size.Name)
            select new TableRow(
            [
                operation.Name,
                BodyPart.NameOf(new BodyPlace(projection, BodyRoute.LineAt(projection, size.To))),
                projection.IsRadial ? null : BodyRoute.LineAt(projection, size.From).Name,
                operation.Blank ? new Message("process.blank") : method?.Title,
                deviations is null ? Stated(size, method) : Proposal.Written(deviations),
                Least(size, method),
            ]);
        var columns = PlanTables.Columns("operation", "surface", "datum", "method", "tolerance", "least");
        var title = new Message("input.within", projection.Name, new Message("plan.table.route"));
        return RouteTables.Narrow(PlanTables.Filled(new Table($"route-{row + 1}", title, columns, [.. rows])));
    }

    private static object? Stated(Dimension size, MachiningMethod? method)
    {
        if (size.Tolerance is not { } tolerance)
            return size.Size;
        var isEconomical =
            SizeParser.ParseTolerance(tolerance) is { Success: true, Value.Class: { } known } && known.Grade == method?.Grade;
        return isEconomical ? new Message("design.by-method") : Proposal.Written(tolerance);
    }
}
