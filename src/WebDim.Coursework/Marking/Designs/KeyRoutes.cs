using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>
/// Finds the key of level 3 for a teacher's part. Their own route may hold only by the values that they typed, which a student
/// cannot type; any sound route will do in its place. Where none is found, the part comes back as it is.
/// </summary>
internal static class KeyRoutes
{
    private const int MostAddedCuts = 3;

    /// <summary>The teacher's route; else a proposed one; else the teacher's, with one more diameter ground at its end.</summary>
    public static PlanProblem For(PlanProblem plan)
    {
        static bool Holds(PlanProblem route) => PlanSchemes.Solved(RouteJudge.Chosen(route, route)).Status == Status.Ok;
        if (Holds(plan))
            return plan;
        var proposed = HandPlans.Routed(RouteJudge.Chosen(plan, plan) with { ProposeRoute = true });
        var ground = plan.Diameters.Select(diameter => WithGrinding(plan, diameter.Name));
        return ground.Prepend(proposed).FirstOrDefault(Holds) ?? plan;
    }

    /// <summary>The teacher's route, with as few finer cuts added as make it hold.</summary>
    public static PartProblem For(PartProblem schemes, DesignTask task)
    {
        bool Holds(BodyRoute route) =>
            BodyRouteJudge.Judge(task, schemes, handbook: null, route.Write()).Checks.All(check => !check.Faults.Any());
        var part = BodyPart.Of(schemes);
        var own = BodyRoute.Of(schemes);
        if (Holds(own))
            return schemes;

        BodyRoute With(Dictionary<BodySurface, int> added) =>
            added.Aggregate(own, (route, surface) => Refined(route, surface.Key, surface.Value));
        var enough = Enumerable.Range(1, MostAddedCuts).Select(count => part.Surfaces.ToDictionary(surface => surface, _ => count))
            .FirstOrDefault(added => Holds(With(added)));
        if (enough is null)
            return schemes;
        foreach (var surface in part.Surfaces)
        {
            while (enough[surface] > 0 && Holds(With(new(enough) { [surface] = enough[surface] - 1 })))
                enough[surface]--;
        }

        var built = BodySchemes.Build(part, BodyRoute.Read(With(enough).Write(), part), leavesLastOpen: false);
        return schemes with { Analyses = built.Analyses, Feeds = built.Feeds };
    }

    private static PlanProblem WithGrinding(PlanProblem plan, string diameter)
    {
        var last = plan.Operations[^1];
        var cuts = last.Cuts.Add(new PlanCut { Surface = diameter, Method = "finish-grinding" });
        return plan with { Operations = plan.Operations.SetItem(plan.Operations.Count - 1, last with { Cuts = cuts }) };
    }

    /// <summary>Each added cut follows the surface's last one, from the same datums, by the next finer method.</summary>
    private static BodyRoute Refined(BodyRoute route, BodySurface surface, int count)
    {
        var operation = route.Operations.FindLastIndex(other => other.Cuts.Exists(cut => cut.Surface == surface.Name));
        if (count == 0 || operation < 0)
            return route;
        var row = route.Operations[operation].Cuts.FindLastIndex(cut => cut.Surface == surface.Name);
        var last = route.Operations[operation].Cuts[row];
        var family = last.Method.Split('-')[^1];
        var grade = MachiningMethod.Named(last.Method)?.FinestGrade;
        var finer = surface.Methods
            .Where(method => method.StockVariation is not null && method.FinestGrade < grade)
            .OrderByDescending(method => method.Is(family)).ThenByDescending(method => method.FinestGrade)
            .FirstOrDefault();
        return finer is null
            ? route
            : Refined(route.Change(operation, cuts => cuts.Insert(row + 1, last with { Method = finer.Name })), surface, count - 1);
    }
}
