using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Compensators;

/// <summary>Finds a compensator's range, designs a kit of shims by the chosen method, and tries the kit on every assembly.</summary>
public sealed class CompensatorSolver
{
    private readonly CompensatorProblem problem;
    private readonly CompensatorData data;
    private readonly Working working;
    private readonly RangeSteps range;
    private ShimDuty? duty;

    private CompensatorSolver(CompensatorProblem problem, CompensatorData data, Working working)
    {
        this.problem = problem;
        this.data = data;
        this.working = working;
        range = new RangeSteps(working, data.Chain, Name, data.Ratio);
    }

    private string Name => problem.Compensator.Name;

    /// <summary>A <see cref="CompensatorSolution"/>, unless the problem is invalid.</summary>
    public static Solution Solve(CompensatorProblem problem, SolveOptions? options = null)
    {
        var working = new Working();
        if (new CompensatorReader(problem, working).Read() is not { } data)
            return new Solution(working);
        return data.Chain.Open == OpenSide.None
            ? new CompensatorSolver(problem, data, working).Solve(options ?? SolveOptions.Default)
            : new OneSidedCompensation(problem, data, working).Solve();
    }

    private static ListValue List(IEnumerable<Size> sizes, SizeForm form) => new([.. sizes.Select(size => new SizeValue(size, form))]);

    private Solution Solve(SolveOptions options)
    {
        var regulation = range.Regulation;
        if (problem.Method == CompensatorMethod.Range)
        {
            range.WriteSteps();
            var hasSizes = data.ShimTolerance > 0 && range.NeedsShims && range.WriteSizes(data.ShimTolerance);
            var reading = new ShimDuty(regulation.Window, regulation.Upper - regulation.Lower, hasSizes ? data.ShimTolerance : null);
            return new CompensatorSolution(working, regulation) { Duty = range.NeedsShims ? reading : null };
        }

        if (problem.Method == CompensatorMethod.Classic)
            working.Result("compensation", range.Compensation.Value.AsNumber + (regulation.Gain * data.Shim.Tolerance));
        var spacer = WriteSpacer();
        var kit = problem.Method == CompensatorMethod.Verify ? new ShimKit(data.Spacer, data.Shims) : Design(spacer, options);
        var check = kit is null ? null : KitCheck.Of(regulation, kit);
        if (kit is not null && check is null)
        {
            new Input(working, "compensator").Fault("too-large", new Place("shims"), new Message("compensator.fault.too-many-packs", Limits.Packs));
            return Solution.Of(working.Findings);
        }

        if (kit is not null)
            WriteCheck(kit, check!);
        return new CompensatorSolution(
            working, regulation)
        { Kit = kit, Check = check, Duty = duty, ClosingName = problem.Closing.Name };
    }

    private Step? WriteSpacer()
    {
        Step Spacer(Size size, Message? source = null)
        {
            working.Result("spacer", size);
            return new Step("spacer", "S0", new Message("compensator.field.spacer"), size) { Note = source };
        }

        if (data.Spacer is { } stated)
            return Spacer(stated);
        return problem.Method != CompensatorMethod.Verify && Spacers.For(range.Regulation, problem.Strip) is { } chosen ? working.Add(Spacer(chosen.Size, chosen.Source)) : null;
    }

    private ShimKit? Design(Step? spacer, SolveOptions options)
    {
        var size = spacer?.Value.AsSize;
        if (!range.NeedsShims || range.Regulation.Moved.Upper <= size?.Min)
        {
            working.Result("count", working.Add(Sheet.Count(0)).Value);
            if (problem.Method == CompensatorMethod.Doubling)
                working.Result("steps", 0);
            return new ShimKit(size, []);
        }

        var window = spacer is null
            ? range.Window
            : working.Add(new Step("window", "T′", new Message("compensator.step.window"), range.Window - spacer.Tolerance) { Role = CompensatorRoles.Reach });
        var sheet = new Sheet(working, Name, range.Regulation.Moved, size, problem.Strip, window, WriteReach(spacer));
        if (Sheet.Own(window) <= 0)
        {
            sheet.ReportTooCoarse(new Message("compensator.spacer-too-coarse", size!.Value.Tolerance, range.Regulation.Window));
            return null;
        }

        var tolerance = problem.Method switch { CompensatorMethod.Classic => data.Shim.Tolerance, CompensatorMethod.Best => (decimal?)null, _ => data.ShimTolerance };
        duty = new ShimDuty(Sheet.Own(window), Sheet.Own(sheet.Reach), tolerance);
        return problem.Method switch
        {
            CompensatorMethod.Classic => ClassicShims.Design(sheet, data.Shim),
            CompensatorMethod.Equal => EqualShims.Design(sheet, data.ShimTolerance),
            CompensatorMethod.Doubling => DoublingShims.Design(sheet, data.ShimTolerance),
            _ => BestShims.Design(sheet, options),
        };
    }

    /// <summary>Shims are counted from the spacer, or from nothing, up to the compensator's upper end.</summary>
    private Step WriteReach(Step? spacer)
    {
        if (spacer is null && range.Regulation is { LeastRoom: 0, Gain: 1 })
            return range.Compensation;
        var whole = range.Upper - Formula.Least(0, range.Lower);
        return working.Add(new Step("reach", new Symbol("D′", "k"), new Message("compensator.step.reach"), spacer is null ? whole : whole - spacer.Min)
        {
            Role = CompensatorRoles.Reach,
        });
    }

    private void WriteCheck(ShimKit kit, KitCheck check)
    {
        var closing = problem.Closing.Name;
        working.Begin(new Message("compensator.section.check"), Name);
        if (problem.Method == CompensatorMethod.Verify)
        {
            working.Add(new Step("holds", Symbol.None, new Message("compensator.step.holds"), ChoiceValue.Whether(check.Holds))
            {
                Role = CompensatorRoles.Holds,
                Options = ChoiceValue.YesOrNo,
            });
        }

        var uncovered = working.Add(new Step("uncovered", Symbol.None, new Message("compensator.step.uncovered", closing), List(check.Uncovered, SizeForm.Limits))
        {
            Note = new Message("compensator.note.check"),
        });
        working.Result("shims", List(kit.Shims, SizeForm.Deviations));
        working.Result("uncovered", uncovered.Value);
        if (check.Holds)
            return;

        var regulation = range.Regulation;
        var mend = regulation.LeastRoom < 0 && KitCheck.Passes(regulation.Moved, kit) ? new Message("compensator.mend.move")
            : problem.Method == CompensatorMethod.Verify ? new Message("compensator.mend.kit")
            : new Message("compensator.mend.strip");
        List<Message> stretches = [.. check.Uncovered.Select(stretch => new Message("compensator.stretch", stretch.Min, stretch.Max))];
        var message = new Message("compensator.gap", closing, stretches, check.Uncovered.Sum(stretch => stretch.Tolerance), regulation.Before.Tolerance, mend);
        working.Report(Finding.Violated(CompensatorCodes.Gap, message, Name, closing));
    }
}
