using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Plans;
using WebDim.Domain.Plans.Reading;
using WebDim.Domain.Processes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tasks;

/// <summary>The schemes that a plan leads to, as documents of their own.</summary>
internal static class PlanSchemes
{
    /// <summary>A variant's plan is needed many times for its statement, and after each edit of a student's runouts.</summary>
    private static readonly ConditionalWeakTable<PlanProblem, PlanSolution> Solutions = [];

    private static readonly ConditionalWeakTable<PlanProblem, ConcurrentDictionary<DesignSubject, Problem>> References = [];
    private static readonly ConditionalWeakTable<ProcessProblem, ProcessSolution> SchemeSolutions = [];

    public static PlanSolution Solved(PlanProblem plan) => Solutions.GetValue(plan, PlanSolver.Solve);

    /// <summary>Lets go of a plan's solution, which takes a quarter of a megabyte. It is found again when asked for.</summary>
    public static void Forget(PlanProblem plan) => Solutions.Remove(plan);

    /// <summary>The solution of a key's scheme, which is kept for as long as the scheme is.</summary>
    public static ProcessSolution Solved(ProcessProblem scheme) => SchemeSolutions.GetValue(scheme, key => ProcessSolver.Solve(key));

    /// <summary>The analysis that a variant's route leads to, as it is solved by hand.</summary>
    public static Problem Reference(Problem variant, DesignSubject subject) => variant is PlanProblem plan
        ? References.GetOrCreateValue(plan)
            .GetOrAdd(subject, _ => subject == DesignSubject.Runouts ? Runouts(plan) : Sizes(plan, subject))
        : variant;

    /// <summary>A plan's analysis of one subject, with the eccentricities written in; null where it has none.</summary>
    public static Problem? SchemeOf(PlanSolution solution, DesignSubject subject)
    {
        var name = subject switch
        {
            DesignSubject.Linear => PlanSolution.Lengths,
            DesignSubject.Radial => PlanSolution.Diameters,
            _ => PlanSolution.Axes,
        };
        Allowance Fed(Allowance stock) => solution.Solved!.Eccentricities.TryGetValue(
            new LinkReference(name, stock.Name), out var found)
            ? stock with { Eccentricity = found }
            : stock;
        var content = solution.Schemes?.Analyses.Find(analysis => analysis.Name == name)?.Content();
        return content is ProcessProblem scheme ? scheme with { Allowances = scheme.Allowances.ConvertAll(Fed) } : content;
    }

    /// <summary>The cuts that a subject's scheme has, in time order.</summary>
    public static IEnumerable<SurfaceState> Cuts(PlanSolution solution, DesignSubject subject) =>
        solution.Operations.SelectMany(operation => operation.Cuts)
            .Where(cut => cut.Surface.IsFace == (subject == DesignSubject.Linear));

    /// <summary>
    /// Unless the route states a cut's tolerance, a last cut is open, and an earlier one has its method's economical grade.
    /// </summary>
    private static ProcessProblem Sizes(PlanProblem plan, DesignSubject subject)
    {
        var scheme = (ProcessProblem)SchemeOf(Solved(plan), subject)!;
        var finished = scheme.Design.SelectMany(size => new[] { size.From, size.To }).ToHashSet();
        var stated = Cuts(Solved(plan), subject).Where(cut => cut.Cut!.Tolerance is not null).Select(cut => cut.Dimension).ToHashSet();
        Dimension ByHand(Dimension size)
        {
            if (stated.Contains(size.Name) || MachiningMethod.Named(size.Method) is not { } method)
                return size with { Method = null };
            var letters = size.Tolerance is ['h' or 'H', ..] ? size.Tolerance[..1] : "js";
            return size with { Tolerance = finished.Contains(size.To) ? null : $"{letters}{method.Grade}", Method = null };
        }

        return scheme with
        {
            Operations = scheme.Operations.ConvertAll(operation => operation with { Dimensions = operation.Dimensions.ConvertAll(ByHand) }),
            Allowances = scheme.Allowances.ConvertAll(stock => stock with { Eccentricity = null }),
        };
    }

    /// <summary>
    /// As the textbook has it: no bound on a derived link, and the surfaces of one part of the die on one axis.
    /// </summary>
    private static EccentricityProblem Runouts(PlanProblem plan)
    {
        var axes = (EccentricityProblem)SchemeOf(Solved(plan), DesignSubject.Runouts)!;
        var sorts = Solved(plan).Part!.Diameters.Where(diameter => diameter.States.Count > 0)
            .ToDictionary(diameter => diameter.States[0].Number, diameter => diameter.Sort);
        bool IsShifted(Eccentricity link) => link.Operation is null && link.Value.Value() > 0;
        Eccentricity ByHand(Eccentricity link)
        {
            var first = IsShifted(link) ? axes.Links.First(other => IsShifted(other) && sorts[other.To] == sorts[link.To]) : link;
            return first == link ? link with { Least = null } : link with { From = first.To, Value = 0m };
        }

        return axes with { Links = axes.Links.ConvertAll(ByHand) };
    }
}
