using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Machining;

/// <summary>Find a process's sizes, and run a batch through them: as they are, with two deliberate faults, and with two tools in one holder.</summary>
internal sealed class MachiningSteps
{
    private readonly Working working;
    private readonly MachiningLab lab;
    private readonly ProcessScheme scheme;
    private readonly List<SchemeLink> pair;
    private readonly List<Step> sizes;
    private readonly MachineShop shop;

    private MachiningSteps(Working working, MachiningLab lab, ProcessSolution process, Batch batch)
    {
        (this.working, this.lab, scheme) = (working, lab, process.Scheme);
        pair = [.. lab.Together.Select(name => scheme.Link(name)!)];
        sizes = [.. scheme.Dimensions.Select(dimension => SizeOf(process, dimension))];
        shop = new MachineShop(scheme, pair, batch);
    }

    /// <summary>The step that finds a dimension, or a given for one that the process fixes.</summary>
    public static Step SizeOf(ProcessSolution process, SchemeLink dimension) =>
        process.Steps.FirstOrDefault(step => step.Role == ProcessRoles.Size && step.Subject == dimension.Name)
        ?? new Step(
            $"size:{dimension.Name}",
            dimension.Name,
            new Message("process.step.size", dimension.Name),
            process.Values[dimension.Name]);

    public static MachiningSteps? Read(Working working, Input input, MachiningLab lab, Batch batch)
    {
        var process = ProcessSolver.Solve(lab.Process, working, null);
        if (working.IsInvalid)
            return null;

        var scheme = process.Scheme;
        if (lab.Process is not { Axis: ProcessAxis.Linear, Offsets: [], GeneralTolerance: null } || lab.Process.Allowances.Exists(allowance => allowance.Min is null))
            input.Fault("bad-lab", new Place("process"), new Message("bench.fault.not-lengths"));
        foreach (var (field, trial) in new[] { ("widened", lab.Widened), ("shifted", lab.Shifted) })
        {
            input.Number(trial.Amount, new Place(field), Sign.NotZero);
            if (scheme.ChainOf(trial.Closing)?.Terms.Any(term => term.Dimension.Name == trial.Dimension) != true)
                input.Fault("bad-lab", new Place(field), new Message("bench.fault.not-in-chain", trial.Dimension, trial.Closing));
        }

        if (lab.Together.Select(scheme.Link).ToList() is not [{ } one, { } other] || !HolderPair.Is(one, other))
            input.Fault("bad-lab", new Place("together"), new Message("bench.fault.not-a-pair"));
        return working.IsInvalid ? null : new MachiningSteps(working, lab, process, batch);
    }

    public MachiningSolution Write()
    {
        var (tolerance, shift) = (lab.Widened.Amount.Parse().Value, lab.Shifted.Amount.Parse().Value);
        Formula half = tolerance / 2;
        var own = Sheet(Setup.Own, sizes);
        List<BenchRun> runs =
        [
            WriteOwn(own),
            WriteTrial(Setup.Widened, lab.Widened, new Message("bench.run.widened", lab.Widened.Dimension, tolerance), size => Formula.SizeOf(size.Mean, half, -half)),
            WriteTrial(
                Setup.Shifted,
                lab.Shifted,
                new Message(shift > 0 ? "bench.run.longer" : "bench.run.shorter", lab.Shifted.Dimension, Math.Abs(shift)),
                size => Formula.SizeOf(size.Nominal + Formula.Scaled(Math.Sign(shift), Math.Abs(shift)), size.Upper, size.Lower)),
            WriteTogether(own),
        ];
        return new MachiningSolution(working, Cut) { Process = lab.Process, Scheme = scheme, Sizes = sizes, Pair = pair, Runs = runs };
    }

    private static Step Sheet(Setup setup, IReadOnlyList<Step> cutTo) =>
        Ledger.Of($"sheet:{setup}", new Message("bench.sheet", (int)setup + 1), cutTo);

    private BatchRun Cut(Value sheet, Setup setup) => shop.Run(Ledger.Entries(sheet).ConvertAll(size => size.AsSize), setup);

    private void Begin(Setup setup) => working.Begin(BenchRun.TitleOf(setup));

    private Step Observe(string id, Symbol symbol, Message title, Step sheet, Setup setup, Func<BatchRun, decimal> read, Unit unit = Unit.Millimetre) =>
        working.Add(new Step(id, symbol, title, Formula.Lookup(new Message("bench.function.inspection"), values => read(Cut(values[0], setup)), sheet))
        {
            Role = BenchRoles.Observation,
            Unit = unit,
        });

    private Step WriteScrap(Step sheet, Setup setup) =>
        Observe($"scrap:{(int)setup + 1}", "n", new Message("bench.step.scrap", (int)setup + 1), sheet, setup, run => run.Scrap, Unit.None);

    private BenchRun WriteOwn(Step sheet)
    {
        var stock = lab.Shifted.Closing;
        Begin(Setup.Own);
        return new BenchRun(Setup.Own, new Message("bench.run.own"), sheet, [
            WriteScrap(sheet, Setup.Own),
            Observe("least-stock", Symbol.Of(SizePart.Min, stock), new Message("bench.step.least-stock", stock), sheet, Setup.Own, run => run[stock].Lengths.Min),
        ]);
    }

    private BenchRun WriteTrial(Setup setup, Trial trial, Message description, Func<Step, Formula> spoil)
    {
        var (number, index) = ((int)setup + 1, scheme.Link(trial.Dimension)!.Index);
        Begin(setup);
        List<Step> spoiled = [.. sizes];
        spoiled[index] = working.Add(new Step($"spoiled:{number}", trial.Dimension + "′", new Message("bench.step.spoiled", trial.Dimension, number), spoil(sizes[index])));
        var sum = Formula.Sum(scheme.ChainOf(trial.Closing)!.Terms.OrderByDescending(term => term.Sign).Select(term => Formula.Scaled(term.Sign, spoiled[term.Dimension.Index])));
        var limits = working.Add(new Step($"limits:{number}", $"[{trial.Closing}]", new Message("bench.step.limits", trial.Closing, number), sum) { Role = BenchRoles.Prediction });
        var sheet = Sheet(setup, spoiled);
        return new BenchRun(setup, description, sheet, [limits, WriteScrap(sheet, setup)]);
    }

    private BenchRun WriteTogether(Step own)
    {
        Begin(Setup.Together);
        var (faces, sheet) = (pair.ConvertAll(tool => tool.To.Name), Sheet(Setup.Together, sizes));
        var tolerances = pair.ConvertAll(tool => sizes[tool.Index].Tolerance);
        var held = working.Add(new Step("held", "T", new Message("bench.step.held"), Formula.Least(tolerances)));
        var common = working.Add(new Step("common", "f", new Message("bench.step.common"), MachineShop.CommonShare * held));
        var description = new Message("bench.run.together", pair[0].Name, pair[1].Name, MachineShop.CommonShare * 100, faces[0], faces[1]);
        return new BenchRun(Setup.Together, description, sheet, [
            working.Add(new Step("spread-apart", "ω1", new Message("bench.step.spread-apart"), Formula.Sum(tolerances)) { Role = BenchRoles.Prediction }),
            working.Add(new Step("spread-together", "ω4", new Message("bench.step.spread-together"), (2 * held) - (2 * common))
            {
                Role = BenchRoles.Prediction,
                Slips = () => [new Slip("chain.mistake.not-compensated", 2 * held), new Slip("bench.mistake.cancels-once", (2 * held) - common)],
            }),
            Observe("range-apart", "R1", new Message("bench.step.range-apart"), own, Setup.Own, run => run.Distance.Spread),
            Observe("range-together", "R4", new Message("bench.step.range-together"), sheet, Setup.Together, run => run.Distance.Spread),
        ]);
    }
}
