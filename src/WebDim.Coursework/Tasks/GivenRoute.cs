using WebDim.Documents.Plans;
using WebDim.Domain;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>What a student is given of a turned part's plan.</summary>
internal static class GivenRoute
{
    public static Table Drawing(PlanProblem plan) => PlanGivenTables.Of(plan).First();

    /// <summary>The drawing, the blank and the route, as far as they concern the subject.</summary>
    public static IEnumerable<Table> Tables(PlanProblem plan, DesignSubject subject, HandbookUse? handbook)
    {
        var isLinear = subject == DesignSubject.Linear;
        bool Concerns(PlanCut cut) => plan.SortOf(cut.Surface) == SurfaceSort.Face == isLinear;
        var operations = WithUnbound(plan, subject).Operations
            .ConvertAll(operation => operation with { Cuts = operation.Cuts.FindAll(Concerns) })
            .FindAll(operation => operation.Cuts.Count > 0 || operation.Hardening || (operation.Centring && !isLinear));
        var tables = PlanGivenTables.Of(plan with { Operations = operations }).ToDictionary(table => table.Id);

        // The drawing's table has the lengths first, then the diameters, and the runouts last.
        var lengths = plan.Faces.Count - 1;
        var sizes = tables["drawing"].Rows;
        var asked = isLinear
            ? sizes.Take(lengths)
            : sizes.Skip(lengths).SkipLast(subject == DesignSubject.Radial ? plan.Runouts.Count : 0);
        tables["drawing"] = tables["drawing"] with { Rows = [.. asked] };
        tables["route"] = Numbered(tables["route"], operations);
        if (subject == DesignSubject.Runouts)
        {
            var axes = (EccentricityProblem)PlanSchemes.Reference(plan, subject);
            var data = RunoutTables.Of(axes, RunoutLookUps.Of(plan, handbook), PlanSchemes.Solved(plan).Part);
            return [tables["drawing"], tables["route"], .. data];
        }

        var blankSizes = BlankSizes(PlanSchemes.Solved(plan), isLinear);

        // From here on an open page needs only the reference scheme.
        PlanSchemes.Forget(plan);
        return [tables["drawing"], tables["blank"], blankSizes, tables["route"]];
    }

    /// <summary>Each operation by its number alone, since the table stands in a narrow column beside the scheme.</summary>
    private static Table Numbered(Table route, IEnumerable<PlanOperation> operations)
    {
        var names = operations.SelectMany(operation => Enumerable.Repeat(operation.Name, Math.Max(1, operation.Cuts.Count)));
        var rows = route.Rows.Zip(names, (row, name) => new TableRow([name, .. row.Cells.Skip(1).Select(RouteTables.Printed)]));
        return RouteTables.Narrow(route with { Rows = [.. rows] });
    }

    /// <summary>With the tolerance of each last cut that no design chain gives one.</summary>
    private static PlanProblem WithUnbound(PlanProblem plan, DesignSubject subject)
    {
        if (PlanSchemes.Reference(plan, subject) is not ProcessProblem scheme)
            return plan;
        var unbound = RouteTables.Unbound(scheme);
        PlanCut Stated(SurfaceState cut) =>
            unbound.TryGetValue(cut.Dimension, out var deviations) ? cut.Cut! with { Tolerance = deviations } : cut.Cut!;
        return HandPlans.Changed(plan, subject, Stated);
    }

    private static Table BlankSizes(PlanSolution solution, bool isLinear)
    {
        var rows =
            from surface in isLinear ? solution.Part!.Faces : solution.Part!.Diameters
            from raw in surface.States.Take(1)
            where raw is { Cut: null, Dimension.Length: > 0 }
            let stated = solution.Decisions.GetValueOrDefault($"{raw.Path}.blankTolerance")?.Value
            select new TableRow([surface.Name, raw.Datum?.Surface.Name, stated]);
        var columns = PlanTables.Columns("surface", "datum", "tolerance");
        return PlanTables.Filled(new Table("blank-sizes", new Message("design.table.blank-sizes"), columns, [.. rows]));
    }
}
