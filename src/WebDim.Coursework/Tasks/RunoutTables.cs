using WebDim.Documents.Eccentricities;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>The data of an eccentricity analysis, from which a student can draw its graph.</summary>
internal static class RunoutTables
{
    /// <param name="part">The part whose drawing and route are given beside these; without it they tell the route too.</param>
    public static IEnumerable<Table> Of(EccentricityProblem problem, RunoutLookUps lookUps, Workpiece? part = null)
    {
        var given = EccentricityTables.Given(problem).Where(table => table.Id is "curvature" or "settings")
            .Select(table => table.Id == "settings" ? WithoutLookUps(table, lookUps) : table);
        var blank =
            from link in problem.Links
            where RunoutRoute.IsOfBlank(problem, link)
            let shift = (object?)lookUps.Shifts.GetValueOrDefault(link.To)?.Reference ?? link.Value
            select new TableRow([link.To, link.From, shift]);
        TableRow[] forging = lookUps.Shifts.Count == 0 ? [] : [new([part?.Length, lookUps.Mass])];
        var stated =
            from link in problem.Links
            where !RunoutRoute.IsOfBlank(problem, link) && link.Value is { IsBlank: false }
            select new TableRow([link.Operation, link.To, link.From, link.Value]);
        var cuts =
            from operation in RunoutRoute.Operations(problem)
            let made = problem.Links.Where(link => link.Operation == operation).Select(link => link.To).ToList()
            select new TableRow([operation, new NamesValue([.. RunoutRoute.Bases(problem, operation)]), new NamesValue(made)]);
        Table[] tables =
        [
            Axes(problem, part),
            Documents.Plans.PlanTables.Filled(Table("forging", forging, "thickness", "mass")),
            Table("blank-shifts", blank, "axis", "against", "shift"),
            Table("settings", part is null ? cuts : [], "operation", "base", "made"),
            .. given,
            Table("stated-links", stated, "operation", "axis", "against", "shift"),
            Table("runouts", part is null ? problem.Runouts.Select(runout => new TableRow([runout.From, runout.To, runout.Max])) : [],
                "axis", "against", "allowed"),
        ];
        return tables.Where(table => table.Rows.Count > 0);
    }

    /// <summary>Each surface with the axes of its states, and the errors of form that are given.</summary>
    public static Table Axes(EccentricityProblem problem, Workpiece? part)
    {
        var rows =
            from first in problem.Axes
            where !problem.Allowances.Exists(stock => stock.To == first.Name)
            let states = RunoutRoute.States(problem, first.Name)
            let surface = part?.Diameters.FirstOrDefault(diameter => diameter.States.Any(state => state.Number == first.Name))
            let name = part is null ? null : (object?)surface?.Name ?? new Message("plan.centres")
            orderby surface?.Row
            select new TableRow([name, new NamesValue(states), Listed(problem, states, axis => axis.Form),
                Listed(problem, states, axis => axis.Warp), first.Position]);
        return Documents.Plans.PlanTables.Filled(Table("axes", rows, "surface", "states", "form", "warp", "position"));
    }

    /// <summary>The least that each method holds; null where no link has such a bound.</summary>
    public static Table? Bounds(EccentricityProblem problem) =>
        problem.Links.FindAll(link => link.Least is not null) is { Count: > 0 } links
            ? Table("bounds", links.Select(link => new TableRow([link.Name, link.Least])), "link", "least")
            : null;

    /// <summary>The operations, with the table's number in place of each value that is to be looked up.</summary>
    private static Table WithoutLookUps(Table settings, RunoutLookUps lookUps)
    {
        var rows =
            from row in settings.Rows
            let operation = (string)row.Cells[0]!
            let setup = lookUps.Setups.Contains(operation) ? RunoutLookUps.SetupTable.Reference : row.Cells[1]
            let refinement = lookUps.Refinements.Contains(operation) ? RunoutLookUps.RefinementTable.Reference : row.Cells[2]
            select new TableRow([operation, setup, refinement]);
        return settings with { Rows = [.. rows] };
    }

    private static Message? Listed(EccentricityProblem problem, List<string> states, Func<SurfaceAxis, Numeral?> error)
    {
        var known = problem.Axes.Where(axis => states.Contains(axis.Name) && error(axis).Value() > 0)
            .Select(axis => new Message("design.of-axis", axis.Name, error(axis).Value()!.Value))
            .ToList();
        return known.Count == 0 ? null : new Message("plan.list", known);
    }

    private static Table Table(string id, IEnumerable<TableRow> rows, params string[] columns) => new(
        $"given-{id}", new Message($"design.table.{id}"), Array.ConvertAll(
            columns, column => new Message($"design.column.{column}")), [.. rows]);
}
