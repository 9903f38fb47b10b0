using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Inspecting;

/// <summary>Find the greatest and the least of each diameter of a shaft, and its runout, and judge them by the drawing.</summary>
internal sealed class InspectingSteps(Working working, Batch batch)
{
    private const int MostDiameters = 5;

    /// <summary>The indicator's hand must stay on the dial.</summary>
    private const decimal MostRunout = 0.5m;

    public static string NameOf(int index) => FormattableString.Invariant($"d{index + 1}");

    /// <summary>Null if the drawing cannot be read.</summary>
    public InspectingSolution? Write(InspectingLab lab, Input input)
    {
        var typed = lab.Diameters.DefaultIfEmpty("").ToList();
        var read = typed.Select((size, index) => input.Take(SizeParser.Parse(size), new Place("diameters", NameOf(index)))).ToList();
        var allowed = input.Number(lab.Runout, new Place("runout"), Sign.Positive, atMost: MostRunout);
        if (!input.Count(read.Count, MostDiameters, "diameters") || allowed is null || read.Contains(null))
            return null;

        List<Step> drawing =
            [.. read.Select((size, index) => new Step(NameOf(index), NameOf(index), Title(NameOf(index)), size!.Value))];
        working.Begin(new Message("bench.section.inspect"));
        var diameters = drawing.ConvertAll(WriteDiameter);
        var runout = WriteRunout(drawing[0], allowed.Value);

        working.Begin(new Message("bench.section.judge"));
        foreach (var (size, feature) in drawing.Zip(diameters))
        {
            var spread = feature.Readings[0] - feature.Readings[1];
            var title = new Message("bench.step.spread", size.Id);
            working.Add(new Step($"spread:{size.Id}", new Symbol("Δ", size.Id), title, spread) { Role = BenchRoles.Observation });
            Judge(size, new Message("bench.step.holds", size.Id), feature);
        }

        var limits = new Step("allowed", "T", runout.Name, Size.FromLimits(0, allowed.Value));
        Judge(limits, new Message("bench.step.runout-holds"), runout);
        return new InspectingSolution(working) { Features = [.. diameters, runout] };
    }

    private static Message Title(string name) => new("bench.diameter", name);

    /// <summary>The least diameter lies from a little under the field to near its top, so some shafts are scrap.</summary>
    private InspectedFeature WriteDiameter(Step drawing)
    {
        var name = drawing.Id;
        var size = drawing.Value.AsSize;
        var least = size.Min + (size.Tolerance * Decimals.FromDouble(batch.Fraction(name) - 0.2));
        var divisions = batch.Fraction($"{name}/form") < 0.5 ? 2 : 3;
        var specimen = Specimen.Journal(name, size, least, divisions, isOval: batch.Fraction($"{name}/oval") < 0.5);
        Step Read(string end, decimal shown) => working.Add(Readings.Of(
            $"{end}:{name}", new Symbol(name, end), new Message($"bench.step.{end}-diameter", name), specimen.Instrument, shown));

        return new InspectedFeature(drawing.Title, specimen, [Read("max", specimen.Greatest), Read("min", specimen.Size)]);
    }

    private InspectedFeature WriteRunout(Step drawing, decimal allowed)
    {
        var runout = allowed * Decimals.FromDouble(0.5 + (0.8 * batch.Fraction("runout")));
        var specimen = Specimen.InCentres(drawing.Value.AsSize.Nominal, runout, batch.Fraction("runout/phase"));
        var name = new Message("bench.runout-of", drawing.Id);
        return new InspectedFeature(name, specimen, [working.Add(specimen.Reading("runout", "δ", name))]);
    }

    private void Judge(Step limits, Message title, InspectedFeature feature)
    {
        static Value Holds(IReadOnlyList<Value> values) =>
            ChoiceValue.Whether(values.Skip(1).All(reading => values[0].AsSize.Contains(reading.AsSize)));

        var verdict = Formula.Lookup(new Message("bench.function.inspection"), Holds, [limits, .. feature.Readings]);
        working.Add(new Step($"holds:{limits.Id}", Symbol.None, title, verdict)
        {
            Role = BenchRoles.Observation,
            Options = ChoiceValue.YesOrNo,
        });
    }
}
