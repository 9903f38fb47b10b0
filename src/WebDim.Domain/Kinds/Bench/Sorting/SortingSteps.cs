using WebDim.Domain.Chains;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Bench.Sorting;

/// <summary>Work out the groups, measure and sort some sleeves and pins, pair them, and count what is left over.</summary>
internal sealed class SortingSteps
{
    /// <summary>Of each sort of part.</summary>
    public const int Sample = 8;

    public const string Bore = "D";
    public const string Pin = "d";
    public const string Clearance = "S";

    private const Instrument Gauge = Instrument.Indicator;

    private readonly Working working;
    private readonly Batch batch;
    private readonly Solution chain;
    private readonly Step bore;
    private readonly Step pin;
    private readonly Step required;
    private readonly Dictionary<Step, IReadOnlyList<Step>> grounds = [];

    private SortingSteps(Working working, Batch batch, Solution chain, Size bore, Size pin, Size required)
    {
        this.working = working;
        this.batch = batch;
        this.chain = chain;
        this.bore = new Step(Bore, Bore, new Message("bench.part.bore"), bore);
        this.pin = new Step(Pin, Pin, new Message("bench.part.pin"), pin);
        this.required = new Step(
            "required", Clearance, new Message("bench.step.required-clearance"), new SizeValue(required, SizeForm.Limits));
    }

    /// <summary>Null unless the chain solver finds that a few groups of equal width hold the clearance.</summary>
    public static SortingSteps? Read(Working working, Input input, SortingLab lab, Batch batch)
    {
        var bore = input.Take(SizeParser.Parse(lab.Bore), new Place("bore"));
        var pin = input.Take(SizeParser.Parse(lab.Pin), new Place("pin"));
        var required = input.Take(SizeParser.Parse(lab.Required), new Place("required"));
        if (bore is null || pin is null || required is null)
            return null;

        var chain = ChainSolver.Solve(new ChainProblem
        {
            Closing = new ClosingLink { Name = Clearance, Size = lab.Required },
            Links = [new() { Name = Bore, Size = lab.Bore, Ratio = 1 }, new() { Name = Pin, Size = lab.Pin, Ratio = -1 }],
            Selective = new SelectiveRequest(),
        });
        var isBalanced = bore.Value.Tolerance == pin.Value.Tolerance;
        if (isBalanced && chain is ChainSolution { Status: Status.Ok, Groups.Count: >= Trays.Fewest and <= Trays.Most })
            return new SortingSteps(working, batch, chain, bore.Value, pin.Value, required.Value);
        input.Fault("bad-lab", new Place("required"), new Message("bench.fault.not-sortable", Trays.Fewest, Trays.Most));
        return null;
    }

    public SortingSolution Write()
    {
        working.Begin(new Message("bench.section.groups"));
        WriteClearance("unsorted", new Symbol(Clearance, "0"), bore, pin);
        var count = WriteCount();
        var width =
            Predict("group-tolerance", new Symbol("T", "n"), new Message("bench.step.group-tolerance"), bore.Tolerance / count);
        var ofBore = WriteEnds(bore, width);
        var ofPin = WriteEnds(pin, width);
        WriteClearance("group-clearance", Clearance + "′", ofBore.First, ofPin.First);

        // Each operator keeps to the side where a spoiled part can still be mended: bores run small, and pins large.
        working.Begin(new Message("bench.section.sort"));
        var sleeves = WriteLot("bore", bore, count, ofBore, side: -1);
        var pins = WriteLot("pin", pin, count, ofPin, side: 1);

        working.Begin(new Message("bench.section.pair"));
        var pairs = WritePairs(sleeves, pins);

        working.Begin(new Message("bench.section.count"));
        WriteCounts(sleeves, pins, count);
        return new SortingSolution(working)
        {
            Required = required.Value.AsSize,
            Count = count,
            Sleeves = sleeves,
            Pins = pins,
            Pairs = pairs,
            Grounds = grounds,
        };
    }

    private static Step GroupsOf(SortedLot lot) => LedgerOf(lot, "groups", part => part.Group);

    private static Step ReadingsOf(SortedLot lot) => LedgerOf(lot, "readings", part => part.Reading);

    private static Step LedgerOf(SortedLot lot, string name, Func<SortedPart, Step> entry) =>
        Ledger.Of($"{name}:{lot.Drawing.Id}", new Message($"bench.ledger.{name}", lot.Drawing.Id), [.. lot.Parts.Select(entry)]);

    /// <summary>The numbers of the pins of a group that none of these sleeves has taken.</summary>
    private static List<int> FreePins(Value group, IEnumerable<Value> groupsOfPins, IEnumerable<Value> taken) =>
    [
        .. groupsOfPins.Index().Where(pin => Trays.NumberOf(pin.Item) == Trays.NumberOf(group)).Select(pin => pin.Index + 1)
            .Except(taken.Select(SortingSolution.PinIn).OfType<int>()),
    ];

    private static int Surplus(IEnumerable<int> sleeves, IEnumerable<int> pins) =>
        sleeves.Zip(pins, (ofSleeves, ofPins) => Math.Max(0, ofSleeves - ofPins)).Sum();

    private Step Predict(string id, Symbol symbol, Message title, Formula formula) =>
        working.Add(new Step(id, symbol, title, formula) { Role = BenchRoles.Prediction });

    private void WriteClearance(string id, Symbol symbol, Step hole, Step shaft)
    {
        var limits = Formula.SizeBetween(hole.Min - shaft.Max, hole.Max - shaft.Min);
        working.Add(new Step(id, symbol, new Message($"bench.step.{id}"), limits)
        {
            Role = BenchRoles.Prediction,
            Slips = () => [new Slip(Mistakes.LimitsNotCrossed, Formula.SizeBetween(hole.Min - shaft.Min, hole.Max - shaft.Max))],
        });
    }

    /// <summary>The chain solver's own working, asked as one of the lab's predictions.</summary>
    private Step WriteCount()
    {
        working.Add(chain.Steps.First(step => step.Id == "selective.spread"));
        var found = chain.Steps.First(step => step.Id == "selective.groups");
        return working.Add(new Step("groups", found.Symbol, new Message("bench.step.groups"), found.Formula!)
        {
            Role = BenchRoles.Prediction,
            Unit = Unit.None,
            Within = 0,
            Slips = found.Slips,
        });
    }

    private (Step First, Step Last) WriteEnds(Step size, Step width)
    {
        Step Write(string end, string prime, Formula min, Formula max) => Predict(
            $"{end}:{size.Id}",
            size.Id + prime,
            new Message($"bench.step.{end}-group", size.Title),
            Formula.SizeBetween(min, max));

        return (Write("first", "′", size.Min, size.Min + width), Write("last", "″", size.Max - width, size.Max));
    }

    private SortedLot WriteLot(string sort, Step size, Step count, (Step First, Step Last) ends, int side)
    {
        var drawing = size.Value.AsSize;
        var lean = side * (0.16 + (0.08 * batch.Fraction($"{sort}/lean")));
        List<decimal> shown = [.. batch.Bin(sort, drawing, lean).Select(length => Gauge.Show(length))];
        Step[] trays = [count, ends.First, ends.Last];
        List<SortedPart> parts = [];
        for (var number = 1; number <= Sample; number++)
        {
            var specimen = size == bore
                ? Specimen.Hole(drawing.Nominal, shown[number - 1])
                : Specimen.For(Gauge, drawing.Nominal, shown[number - 1]);
            var name = FormattableString.Invariant($"{size.Id}{number}");
            var reading = working.Add(specimen.Reading($"{sort}:{name}", name, new Message($"bench.step.{sort}", number)));
            var group = WriteGroup(name, new Message($"bench.step.group-of-{sort}", number), reading, trays);
            parts.Add(new SortedPart(number, specimen, reading, group));
        }

        return new SortedLot(size, ends.First, ends.Last, parts, shown);
    }

    /// <param name="trays">The number of groups, and the limits of the first and the last.</param>
    private Step WriteGroup(string name, Message title, Step reading, Step[] trays)
    {
        static Trays Own(IReadOnlyList<Value> values) => Trays.Of(values[0].AsNumber, values[1].AsSize, values[2].AsSize);
        static Value Sort(IReadOnlyList<Value> values) => Trays.Options[Own(values).GroupOf(values[^1].AsNumber) - 1];

        var group = Formula.Lookup(new Message("bench.function.group"), Sort, [.. trays, reading]);
        var step = new Step($"group:{name}", $"G({name})", title, group)
        {
            Role = BenchRoles.Group,
            Options = Trays.Options,
            Accepts = (answer, scope) =>
                Own([.. trays.Select(tray => scope(tray))]).Allows(Trays.NumberOf(answer), scope(reading).AsNumber),
        };
        grounds[step] = [reading, .. trays];
        return working.Add(step);
    }

    /// <summary>
    /// Any pin of a sleeve's group is right unless an earlier sleeve has it, and none is right once all of them are taken.
    /// </summary>
    private List<Step> WritePairs(SortedLot sleeves, SortedLot pins)
    {
        List<ChoiceValue> options =
        [
            new(SortingSolution.NoPin, new Message("bench.left-over")),
            .. pins.Parts.Select(
                part => new ChoiceValue(((decimal)part.Number).Print(), new Message("bench.pin-number", part.Number))),
        ];
        Value Choose(IReadOnlyList<Value> values) =>
            options[FreePins(values[0], Ledger.Entries(values[1]), values.Skip(2)).FirstOrDefault()];

        var groupsOfPins = GroupsOf(pins);
        List<Step> pairs = [];
        foreach (var sleeve in sleeves.Parts)
        {
            List<Step> earlier = [.. pairs];
            List<int> Free(Scope scope, IEnumerable<Step> rivals) =>
                FreePins(scope(sleeve.Group), Ledger.Entries(scope(groupsOfPins)), rivals.Select(rival => scope(rival)));

            var chosen = Formula.Lookup(new Message("bench.function.free-pin"), Choose, [sleeve.Group, groupsOfPins, .. earlier]);
            var name = FormattableString.Invariant($"P{sleeve.Number}");
            var step = new Step($"pair:{sleeve.Number}", name, new Message("bench.step.pair", sleeve.Number), chosen)
            {
                Role = BenchRoles.Pair,
                Options = options,
                Accepts = (answer, scope) => SortingSolution.PinIn(answer) is { } number
                    ? Free(scope, earlier).Contains(number)
                    : Free(scope, pairs).Count == 0,
            };
            grounds[step] = [sleeve.Reading, sleeve.Group, .. pins.Parts.SelectMany(part => new[] { part.Reading, part.Group })];
            pairs.Add(working.Add(step));
        }

        return pairs;
    }

    private void WriteCounts(SortedLot sleeves, SortedLot pins, Step count)
    {
        void Observe(string id, Symbol symbol, Func<IReadOnlyList<Value>, int> counted, Step[] from, IEnumerable<Step> rests)
        {
            var formula = Formula.Lookup(new Message("bench.function.count"), values => (decimal)counted(values), from);
            var title = new Message($"bench.step.{id.Replace(':', '-')}");
            var step = new Step(id, symbol, title, formula) { Role = BenchRoles.Observation, Unit = Unit.None, Within = 0 };
            grounds[working.Add(step)] = [.. rests];
        }

        static int Missed(IReadOnlyList<Value> values) => Ledger.Entries(values[1]).Zip(Ledger.Entries(values[2]))
            .Count(pair => !values[0].AsSize.Contains(Size.Exact(pair.First.AsNumber - pair.Second.AsNumber)));
        static IEnumerable<int> Tally(Value groups) =>
            Enumerable.Range(1, Trays.Most)
                .Select(number => Ledger.Entries(groups).Count(group => Trays.NumberOf(group) == number));
        static int OfOwn(IReadOnlyList<Value> values) => Surplus(Tally(values[0]), Tally(values[1]));
        int InBatch(IReadOnlyList<Value> values) => Surplus(
            Trays.Of(values[0].AsNumber, values[1].AsSize, values[2].AsSize).Counts(sleeves.Batch),
            Trays.Of(values[0].AsNumber, values[3].AsSize, values[4].AsSize).Counts(pins.Batch));

        List<SortedPart> parts = [.. sleeves.Parts, .. pins.Parts];
        List<Step> sorted = [.. parts.SelectMany(part => new[] { part.Reading, part.Group })];
        Step[] limits = [count, sleeves.First, sleeves.Last, pins.First, pins.Last];
        var readings = parts.Select(part => part.Reading);
        Observe("unsorted-missed", "m", Missed, [required, ReadingsOf(sleeves), ReadingsOf(pins)], readings);
        Observe("left-over:own", "k", OfOwn, [GroupsOf(sleeves), GroupsOf(pins)], sorted);
        Observe("left-over:batch", "K", InBatch, limits, [.. limits, .. sorted]);
    }
}
