using System.Numerics;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Runouts;

/// <summary>Predict the runout that each way of finishing leaves, turn some shafts of each in centres, and compare.</summary>
internal sealed class RunoutSteps(Working working, Batch batch)
{
    /// <summary>Of each way.</summary>
    public const int Sample = 3;

    private const Instrument Gauge = Instrument.Indicator;

    /// <summary>The indicator's hand must stay on the dial.</summary>
    private const decimal MostRunout = 0.5m;

    /// <summary>It changes no runout; the bench only needs some size to draw.</summary>
    private const decimal Diameter = 30;

    /// <summary>On a shaft an eccentricity is this share of its predicted value, give or take <see cref="ShareReach"/>.</summary>
    private const double MeanShare = 0.6;
    private const double ShareReach = 0.4;

    /// <summary>Null if the lab cannot be read.</summary>
    public RunoutSolution? Write(RunoutLab lab, Input input)
    {
        var allowed = input.Number(lab.Allowed, new Place("allowed"), Sign.Positive);
        if (lab.Ways.Count == 0 || lab.Ways.DistinctBy(way => way.Holding).Count() < lab.Ways.Count)
            input.Fault("bad-lab", new Place("ways"), new Message("bench.fault.ways"));
        if (working.IsInvalid)
            return null;

        List<EccentricityProblem> ways = [.. Enumerable.Range(1, lab.Ways.Count).Select(number => FinishingAxes.Of(lab, number))];
        var solved = ways.ConvertAll(EccentricitySolver.Solve);
        foreach (var fault in solved.SelectMany(way => way.Findings).Where(finding => finding.Status == Status.Invalid))
            working.Report(fault);
        if (working.IsInvalid)
            return null;

        var predicted = solved.Select((way, index) => WritePrediction(index + 1, lab.Ways[index].Holding, way)).ToList();
        if (predicted.Exists(runout => runout.Value.AsNumber < Gauge.Division() || runout.Value.AsNumber > MostRunout))
        {
            input.Fault("bad-lab", new Place("ways"), new Message("bench.fault.off-the-dial", Gauge.Division(), MostRunout));
            return null;
        }

        working.Begin(new Message("bench.section.turn"));
        var lots = ways.Select(
            (axes, index) => WriteLot(index + 1, lab.Ways[index].Holding, axes, solved[index], predicted[index])).ToList();

        working.Begin(new Message("bench.section.compare"));
        WriteComparison(lots, new Step("allowed", "T", new Message("bench.step.allowed-runout"), allowed!.Value));
        return new RunoutSolution(working) { Allowed = allowed.Value, Lots = lots };
    }

    /// <summary>
    /// The tree is given. Each operation has one link in the runout's chain, so its Te would only repeat that link.
    /// </summary>
    /// <returns>The runout.</returns>
    private Step WritePrediction(int number, Finishing holding, EccentricitySolution way)
    {
        static bool IsOfOneOperation(Step step) => step.Id.StartsWith("run:", StringComparison.Ordinal);

        working.Begin(FinishedLot.TitleOf(number, holding));
        foreach (var step in way.Steps.Where(step => step.Role != EccentricityRoles.Tree && !IsOfOneOperation(step)))
            working.Add(step);
        return way.Steps[^1];
    }

    private FinishedLot WriteLot(
        int number, Finishing holding, EccentricityProblem axes, EccentricitySolution way, Step predicted)
    {
        var runouts = Gauged(number, way, axes.Runouts[0].Name, predicted.Value.AsNumber);
        TurnedShaft Shaft(int shaft)
        {
            var specimen = Specimen.InCentres(Diameter, runouts[shaft - 1], batch.Fraction($"{number}/high-point", shaft));
            var symbol = new Symbol("δ", FormattableString.Invariant($"{number}.{shaft}"));
            var reading = specimen.Reading($"turned:{number}:{shaft}", symbol, new Message("bench.step.turned", number, shaft));
            return new TurnedShaft(shaft, specimen, working.Add(reading));
        }

        return new FinishedLot(number, holding, axes, predicted, [.. Enumerable.Range(1, Sample).Select(Shaft)], runouts);
    }

    /// <summary>
    /// Each link of the runout's chain points its own way on each shaft, and the runout is twice the length of their sum.
    /// It is shown as at least one division, and never rounded up past the prediction.
    /// </summary>
    private List<decimal> Gauged(int number, EccentricitySolution way, string runout, decimal predicted)
    {
        var offsets = new Complex[Batch.Parts];
        foreach (var link in way.Chains[runout])
        {
            var name = FormattableString.Invariant($"{number}/{link}");
            var field = Size.FromMean((decimal)MeanShare, 2 * (decimal)ShareReach);
            foreach (var (shaft, share) in batch.Bin(name, field).Index())
            {
                var angle = 2 * Math.PI * batch.Fraction($"{name}/angle", shaft);
                offsets[shaft] += Complex.FromPolarCoordinates((double)(share * way.ValueOf(link)!.Value), angle);
            }
        }

        var most = predicted.FloorTo(Gauge.Division());
        return [.. offsets.Select(
            offset => Gauge.Show(Math.Clamp(Decimals.FromDouble(2 * offset.Magnitude), Gauge.Division(), most)))];
    }

    private void WriteComparison(List<FinishedLot> lots, Step allowed)
    {
        foreach (var lot in lots)
        {
            var share = 100 * Formula.Greatest([.. lot.Shafts.Select(shaft => shaft.Reading)]) / lot.Predicted;
            var symbol = FormattableString.Invariant($"k{lot.Number}");
            working.Add(new Step($"share:{lot.Number}", symbol, new Message("bench.step.share", lot.Number), share)
            {
                Role = BenchRoles.Observation,
                Unit = Unit.Percent,
                Within = 1,

                // A share of thousands, from a misread turn or unit, is marked to 1 % of itself and not to one point.
                Accepts = (answer, scope) =>
                    Math.Abs(answer.AsNumber - share.Number(scope)) <= Math.Abs(share.Number(scope)) / 100,
            });
        }

        static Value Beyond(IReadOnlyList<Value> values) =>
            (decimal)Ledger.Entries(values[1]).Count(reading => reading.AsNumber > values[0].AsNumber);

        var shafts = lots.SelectMany(lot => lot.Shafts).ToList();
        var readings =
            Ledger.Of("readings", new Message("bench.ledger.readings", "δ"), shafts.ConvertAll(shaft => shaft.Reading));
        var beyond = Formula.Lookup(new Message("bench.function.outside"), Beyond, allowed, readings);
        working.Add(new Step("beyond", "n", new Message("bench.step.beyond"), beyond)
        {
            Role = BenchRoles.Observation,
            Unit = Unit.None,
            Within = 0,
        });

        var options = lots.ConvertAll(lot => new ChoiceValue(((decimal)lot.Number).Print(), lot.Title));
        Value Fit(IReadOnlyList<Value> values) =>
            new NamesValue(
                [.. options.Where((_, index) => values[index + 1].AsNumber <= values[0].AsNumber).Select(way => way.Option)]);

        var fit = Formula.Lookup(new Message("bench.function.fit-ways"), Fit, [allowed, .. lots.Select(lot => lot.Predicted)]);
        working.Add(new Step("fit-ways", Symbol.None, new Message("bench.step.fit-ways"), fit)
        {
            Role = BenchRoles.Observation,
            Options = options,
        });
    }
}
