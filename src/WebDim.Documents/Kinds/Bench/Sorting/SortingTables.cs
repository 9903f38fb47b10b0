using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Adjusting;
using WebDim.Domain.Bench.Sorting;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Bench.Sorting;

/// <summary>The lab of selective assembly in figures, each from the student's own answers.</summary>
internal static class SortingTables
{
    public static Table Given(SortingLab lab)
    {
        static TableRow Row(string link, string name, string typed, SizeForm form) =>
            new([link, new Message(name), SizeParser.Parse(typed) is { Success: true } size
                ? new SizeValue(size.Value, form)
                : typed]);

        return new Table("parts", new Message("bench.table.parts"), Columns("link", "part", "size"), [
            Row(SortingSteps.Bore, "bench.part.bore", lab.Bore, SizeForm.Deviations),
            Row(SortingSteps.Pin, "bench.part.pin", lab.Pin, SizeForm.Deviations),
            Row(SortingSteps.Clearance, "bench.step.required-clearance", lab.Required, SizeForm.Limits),
        ]);
    }

    /// <summary>For a report: all that the student has got to.</summary>
    public static IEnumerable<Table> Summary(SortingSolution lab, Func<Step, Value?> known) =>
        new[] { Groups(lab, known), Journal(lab, known), Pairs(lab, known), WholeBatch(lab, known) }.OfType<Table>();

    /// <summary>Null until the groups of both parts are set.</summary>
    public static Table? Groups(SortingSolution lab, Func<Step, Value?> known)
    {
        if (lab.TraysOf(lab.Sleeves, known) is not { } bores || lab.TraysOf(lab.Pins, known) is not { } pins)
            return null;
        static SizeValue Shown(Size limits) => new(limits.Rounded(4), SizeForm.Limits);
        var rows = bores.Limits.Select((bore, index) => new TableRow([index + 1, Shown(bore), Shown(pins.Limits[index])]));
        return new Table("groups", new Message("bench.table.groups"), Columns("group", "bore", "pin"), [.. rows]);
    }

    /// <summary>How many sleeves and pins of the whole batch each group gets; null until the student's own are sorted.</summary>
    public static Table? WholeBatch(SortingSolution lab, Func<Step, Value?> known)
    {
        if (!lab.IsSorted(known))
            return null;
        var sleeves = lab.TraysOf(lab.Sleeves, known)!.Counts(lab.Sleeves.Batch);
        var pins = lab.TraysOf(lab.Pins, known)!.Counts(lab.Pins.Batch);
        var rows = sleeves.Select((count, index) => new TableRow([index + 1, count, pins[index]]));
        return new Table(
            "batch", new Message("bench.table.sorted-batch", Batch.Parts), Columns("group", "sleeves", "pins"), [.. rows]);
    }

    /// <summary>What the inspector says of a sleeve; null while it has no answer.</summary>
    public static Message? Verdict(SortingSolution lab, SortedPart sleeve, Func<Step, Value?> known) =>
        lab.RivalOf(sleeve, known) is { } rival ? new Message("bench.pin-taken", rival)
        : lab.PairOf(sleeve, known) is { } pair ? new Message($"bench.gauged.{pair.Gauged}")
        : null;

    private static Table Journal(SortingSolution lab, Func<Step, Value?> known)
    {
        var rows = lab.Sleeves.Parts.Zip(lab.Pins.Parts, (sleeve, pin) =>
            new TableRow([sleeve.Number, known(sleeve.Reading), known(sleeve.Group), known(pin.Reading), known(pin.Group)]));
        return new Table(
            "journal", new Message("bench.table.journal"), Columns("number", "bore", "group", "pin", "group"), [.. rows]);
    }

    private static Table? Pairs(SortingSolution lab, Func<Step, Value?> known)
    {
        if (!lab.IsSorted(known))
            return null;
        var rows =
            from line in lab.Sleeves.Parts.Zip(lab.AsTheyCome(known))
            let sleeve = line.First
            let pair = lab.PairOf(sleeve, known)
            let pin = known(lab.Pairs[sleeve.Number - 1])
            select new TableRow([sleeve.Number, line.Second.Clearance, pin, pair?.Clearance, Verdict(lab, sleeve, known)])
            {
                Faulty = pair is { Gauged: not Gauged.Holds } || lab.RivalOf(sleeve, known) is not null,
            };
        var columns = Columns("sleeve", "unsorted", "its-pin", "clearance", "gauge");
        return new Table("pairs", new Message("bench.table.pairs"), columns, [.. rows]);
    }

    private static Message[] Columns(params string[] names) => [.. names.Select(name => new Message($"bench.column.{name}"))];
}
