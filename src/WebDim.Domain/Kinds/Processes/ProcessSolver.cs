using System.Runtime.CompilerServices;
using WebDim.Domain.Processes.Schemes;
using WebDim.Domain.Processes.Sizing;
using WebDim.Domain.Processes.Steps;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Processes;

/// <summary>Finds every operational and blank size of a process, and proves them against the drawing.</summary>
public static class ProcessSolver
{
    /// <summary>The entry of the results that holds each closing link's signed dimensions.</summary>
    public const string ChainsValue = "chains";

    /// <summary>An edit of the sizes leaves the shape the same object, and it is not checked again.</summary>
    private static readonly ConditionalWeakTable<Body, IReadOnlyList<Finding>> ShapeNotes = [];

    public static ProcessSolution Solve(ProcessProblem problem) => Solve(problem, new Working(), null);

    /// <param name="eccentricities">By allowance: steps found elsewhere, which stand for the stated eccentricities.</param>
    internal static ProcessSolution Solve(ProcessProblem problem, Working working, IReadOnlyDictionary<string, Step>? eccentricities)
    {
        var scheme = SchemeReader.Read(problem, working);
        if (Plan(problem, scheme, working, eccentricities) is not { } plan)
            return new ProcessSolution(working, scheme) { IsRadial = problem.Axis == ProcessAxis.Radial };

        if (problem.Design.Count == 0 && problem.Allowances.Count == 0)
            working.RequiresNothing();
        var (dimensions, closings, chains) = ChainSteps.Write(working, plan);
        foreach (var dimension in scheme.Dimensions)
        {
            var size = dimensions[dimension.Index];
            var isDepth = plan.Data.Sides(dimension) == 2;
            working.Result(dimension.Name, isDepth ? new SizeValue(0.5m * size, SizeForm.Limits) : new SizeValue(size));
        }

        foreach (var closing in scheme.ClosingLinks)
        {
            var size = closings[closing.Index];
            var drawn = plan.Data.Asked(closing).Drawn;
            working.Result(closing.Name, closing.Kind == LinkKind.Design ? size.WithNominal(drawn.Nominal) : size);
        }

        working.Result(ChainsValue, MapValue.Of(scheme.ClosingLinks.Select(closing => (closing.Name, chains[closing.Index]))));
        var positions = Positions(scheme, dimensions);
        var notes = new ProcessNotes(problem, plan).Findings().Concat(NotesOn(problem.Part?.Shape));
        foreach (var finding in new FinalCheck(plan, closings, positions).Findings().Concat(notes))
            working.Report(finding);
        return new ProcessSolution(working, scheme)
        {
            IsRadial = plan.Data.IsRadial,
            Order = plan.Equations.Order,
            Released = plan.Equations.Release.Released,
            Positions = positions,
        };
    }

    /// <summary>The sizes without their working; null for a problem that is invalid.</summary>
    internal static SizePlan? Plan(ProcessProblem problem, ProcessScheme scheme, Working working, IReadOnlyDictionary<string, Step>? eccentricities = null)
    {
        if (scheme.Surfaces.Count < problem.Surfaces.Count)
            return null;
        var data = new ProcessData(problem, scheme, working, eccentricities);
        if (working.IsInvalid)
            return null;

        var plan = new Equations(data).Solve();
        var input = new Input(working, "process");
        foreach (var dimension in scheme.Dimensions)
        {
            if (plan.ClassFault(dimension) is { } cause)
                input.Fault("bad-size", dimension.At("tolerance"), new Message("process.class-at-size", plan.Sizes[dimension.Index].Mean, cause));
        }

        return working.IsInvalid ? null : plan;
    }

    private static IReadOnlyList<Finding> NotesOn(Body? shape) =>
        shape is null ? [] : ShapeNotes.GetValue(shape, body => BodyCheck.Notes(body, "part.shape"));

    private static decimal[] Positions(ProcessScheme scheme, Size[] dimensions)
    {
        var positions = new decimal[scheme.Surfaces.Count];
        foreach (var (edge, from, to) in scheme.DerivedTree.Descent)
            positions[to] = positions[from] + (Math.Sign(to - from) * dimensions[edge].Mean);
        return positions;
    }
}
