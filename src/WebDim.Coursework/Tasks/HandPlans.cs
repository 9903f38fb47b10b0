using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Proposing;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Plans.Routing;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>Writes a plan out so that a student can analyse it by hand.</summary>
internal static class HandPlans
{
    /// <summary>The tables that the statements send a student to.</summary>
    private static readonly HashSet<string?> LookedUp =
        ["rough-faces", "finish-faces", "shaft-turning", "shaft-grinding", "formed-holes"];

    /// <summary>
    /// With any proposed route written in, nothing rounded, and only the operations that a dimensional analysis sees.
    /// </summary>
    public static PlanProblem Routed(PlanProblem plan)
    {
        var route = plan.ProposeRoute ? RouteProposer.Solve(plan).Route?.Operations ?? [] : plan.Operations;
        var kept = route.Where(operation => operation.Cuts.Count > 0 || operation.Centring || operation.Hardening)
            .Select(operation => operation with { Features = [] });
        return plan with { Operations = [.. kept], ProposeRoute = false, Round = null, Picture = null };
    }

    /// <summary>
    /// States in the route what a student could not find: stock that is no plain cell of a table, and,
    /// where the economical grades would not hold the drawing, the tolerances of the earlier cuts.
    /// </summary>
    /// <param name="plan">Its route holds, and cuts something of the subject.</param>
    public static PlanProblem Stated(PlanProblem plan, DesignSubject subject)
    {
        if (subject == DesignSubject.Runouts)
            return plan;
        var solution = PlanSchemes.Solved(plan);
        PlanCut WithStock(SurfaceState cut) =>
            solution.Decisions.GetValueOrDefault($"{cut.Path}.stock") is { Stated: null, Proposal: var stock }
            && (stock.Standing == Standing.Estimate || !LookedUp.Contains(stock.Table))
                ? cut.Cut! with { Stock = stock.Value!.AsNumber }
                : cut.Cut!;
        PlanCut WithTolerance(SurfaceState cut) => cut.IsLast || cut.Cut!.Tolerance is not null
            ? WithStock(cut)
            : WithStock(cut) with { Tolerance = solution.Decisions[$"{cut.Path}.tolerance"].Proposal.Tolerance };

        var stocked = Changed(plan, subject, WithStock);
        var holds = ProcessSolver.Solve((ProcessProblem)PlanSchemes.Reference(stocked, subject)).Status == Status.Ok;
        return holds ? stocked : Changed(plan, subject, WithTolerance);
    }

    /// <summary>The plan with each cut of the subject replaced.</summary>
    public static PlanProblem Changed(PlanProblem plan, DesignSubject subject, Func<SurfaceState, PlanCut> change)
    {
        var cuts = PlanSchemes.Cuts(PlanSchemes.Solved(plan), subject).ToDictionary(cut => cut.Path, change);
        var operations = plan.Operations.Select((operation, index) => operation with
        {
            Cuts = [.. operation.Cuts.Select((cut, row) => cuts.GetValueOrDefault($"operations[{index}].cuts[{row}]", cut))],
        });
        return plan with { Operations = [.. operations] };
    }
}
