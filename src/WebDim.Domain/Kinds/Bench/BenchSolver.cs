using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Inspecting;
using WebDim.Domain.Bench.Machining;
using WebDim.Domain.Bench.Measuring;
using WebDim.Domain.Bench.Routing;
using WebDim.Domain.Bench.Runouts;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Plans;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench;

/// <summary>Works a lab through on its batch, as a student who makes no slip would.</summary>
public static class BenchSolver
{
    public static Solution Solve(BenchProblem problem)
    {
        var (working, batch) = (new Working(), new Batch(problem.Seed));
        var input = new Input(working, "bench");
        Solution? solution = null;
        object?[] labs =
        [
            problem.Measuring, problem.Adjusting, problem.Machining, problem.Inspecting, problem.Sorting, problem.Runouts,
            problem.Routing,
        ];
        switch (labs.Count(lab => lab is not null) == 1 ? problem : null)
        {
            case { Measuring: { } lab }:
                solution = UnitChain.Read(lab.Unit, input) is { } measured ? new MeasuringSteps(working, measured, lab.Instrument, batch).Write() : null;
                break;
            case { Adjusting: { } lab }:
                solution = AdjustingSteps.Read(working, input, lab, batch)?.Write();
                break;
            case { Machining: { } lab }:
                solution = MachiningSteps.Read(working, input, lab, batch)?.Write();
                break;
            case { Inspecting: { } lab }:
                solution = new InspectingSteps(working, batch).Write(lab, input);
                break;
            case { Sorting: { } lab }:
                solution = SortingSteps.Read(working, input, lab, batch)?.Write();
                break;
            case { Runouts: { } lab }:
                solution = new RunoutSteps(working, batch).Write(lab, input);
                break;
            case { Routing: { } plan }:
                solution = RoutingSteps.Write(PlanSolver.Solve(plan), batch);
                if (solution is null)
                    input.Fault("bad-lab", new Place("routing"), new Message("bench.fault.not-routed"));
                break;
            default:
                working.Report(Finding.Invalid("bad-lab", new Message("bench.fault.one-lab")));
                break;
        }

        return solution ?? Solution.Of(working.Findings);
    }
}
