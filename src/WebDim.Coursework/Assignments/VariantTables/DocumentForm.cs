using System.Text.Json.Nodes;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Spreadsheets;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>A document as a form, whose fields a row of a table fills in.</summary>
public sealed class DocumentForm
{
    /// <summary>A spreadsheet shows a date as such a number once its cell loses the format: the years 1998 to 2050.</summary>
    private const int FirstDay = 36_000;
    private const int LastDay = 55_000;

    /// <summary>In millimetres. A column of deviations with one as large is far more likely to be in micrometres.</summary>
    private const int LargeDeviation = 5;

    private readonly string document;
    private readonly ColumnMatcher matcher;

    /// <param name="document">As <see cref="DocumentWriter"/> wrote it.</param>
    public DocumentForm(string document)
    {
        this.document = document;
        var root = JsonNode.Parse(document)!.AsObject();
        Slots = SlotFinder.Of(root, Kind.Named(root["kind"]!.ToString())!.ProblemType);
        matcher = new ColumnMatcher(Slots, isMetric: root["unit"] is null);
    }

    /// <summary>The document's sizes and figures, each with the heading of its column.</summary>
    public IEnumerable<(string Name, string Text)> Sizes =>
        Slots.Where(slot => slot.IsOffered).Select(slot => (slot.Name, slot.Text!));

    internal IReadOnlyList<Slot> Slots { get; }

    /// <summary>The document itself as the first variant, ready for more rows.</summary>
    public VariantTable ReadyTable()
    {
        var sizes = Sizes.Take(VariantTable.MostColumns).ToList();
        return new([.. sizes.Select(size => size.Name)], [new VariantRow([.. sizes.Select(size => size.Text)])]);
    }

    /// <summary>The names of the sizes that the table has no column for.</summary>
    public IReadOnlyList<string> Unvaried(VariantTable table) =>
        [.. Sizes.Select(size => size.Name).Except(UsesOf(table).OfType<ColumnUse>().Select(use => use.Slot.Name))];

    /// <summary>What each column fills; null for one that fills nothing.</summary>
    internal List<ColumnUse?> UsesOf(VariantTable table) =>
        [.. table.Headings.Select(heading => table.Remarks.Contains(heading) ? null : Find(heading))];

    internal ColumnUse? Find(string heading) => matcher.Find(heading);

    /// <summary>The document with a row's cells in it. It is not solved, so a size that cannot be read is found later.</summary>
    /// <param name="uses">For each column; null for one that fills nothing.</param>
    internal FilledDocument Fill(IReadOnlyList<ColumnUse?> uses, IReadOnlyList<string> cells)
    {
        var root = JsonNode.Parse(document)!;
        List<CellFault> faults = [];
        Dictionary<Slot, string> texts = [];
        var given = uses.Index().Where(column => column.Item is not null)
            .Select(column => new Cell(column.Index, column.Item!, cells[column.Index]));
        foreach (var same in given.GroupBy(cell => cell.Use.Slot))
        {
            if (TextOf(same.Key, [.. same], faults) is not { } text || text == same.Key.Text)
                continue;
            var value = ValueOf(same.Key.Sort, text);
            if (value.Success)
                Put(root, same.Key, value.Value);
            else
                faults.Add(new CellFault(same.First().Column, value.Error));
            texts[same.Key] = text;
        }

        if (faults.Count > 0)
            return new FilledDocument(null, faults, texts);
        var reading = DocumentReader.Read(root.ToJsonString());
        return new FilledDocument(reading.Problem, [.. reading.Faults.Select(fault => FaultOf(fault, uses))], texts);
    }

    /// <summary>A finding of the solver, at the column whose field it names.</summary>
    internal static CellFault FaultOf(Finding finding, IReadOnlyList<ColumnUse?> uses)
    {
        var column = uses.ToList().FindIndex(use => use is not null && use.Slot.Path == finding.Path);
        return column < 0 ? new CellFault(null, finding.Message) : new CellFault(column, finding.Cause ?? finding.Message);
    }

    /// <summary>Null where the cells are at fault, or leave out a field that the document also leaves out.</summary>
    private static string? TextOf(Slot slot, List<Cell> cells, List<CellFault> faults)
    {
        var before = faults.Count;
        cells.RemoveAll(cell => slot.Text is null && new SourceCell(cell.Text).IsBlank);
        faults.AddRange(
            from cell in cells let cause = Damage(cell) where cause is not null select new CellFault(cell.Column, cause));
        if (faults.Count > before || cells.Count == 0)
            return null;
        if (slot.Sort != SlotSort.Size)
            return cells[0].Text;

        var size = slot.Text;
        var hasParts = cells.Exists(cell => cell.Use.Part != SizePart.Whole);
        decimal? Deviation(SizePart part) =>
            cells.Find(cell => cell.Use.Part == part) is { } cell ? Numeral.Parse(cell.Text).Value * cell.Use.Scale : null;
        foreach (var cell in cells.OrderBy(cell => cell.Use.Part == SizePart.Whole ? 0 : cell.Use.Part == SizePart.Tolerance ? 1 : 2))
        {
            var next = cell.Use.Part switch
            {
                SizePart.Whole when hasParts && SizeCells.Nominal(slot.Text) is null => cell.Text,
                SizePart.Whole => SizeCells.Replaced(size, cell.Text),
                SizePart.Tolerance => SizeCells.WithTolerance(size, cell.Text),
                _ => SizeCells.WithDeviations(size, Deviation(SizePart.Upper), Deviation(SizePart.Lower)),
            };
            if (!next.Success)
            {
                faults.Add(new CellFault(cell.Column, next.Error));
                return null;
            }

            size = next.Value;
        }

        return size;
    }

    private static Message? Damage(Cell cell)
    {
        var source = new SourceCell(cell.Text);
        var number = Numeral.Parse(cell.Text);
        if (source.IsBlank)
            return new Message("variant-table.empty-cell");
        if (cell.Use.Slot.Sort is SlotSort.Word or SlotSort.Flag)
            return CellDamage.Of(source);
        if (cell.Use.Slot.Sort == SlotSort.Size && number is { Success: true, Value: >= FirstDay and <= LastDay })
            return new Message("table.day-number", cell.Text);
        if (cell.Text.StartsWith('='))
            return new Message("variant-table.summed", cell.Text);
        var isDeviation = cell.Use.Part is SizePart.Upper or SizePart.Lower;
        if (isDeviation && number.Success && Math.Abs(number.Value * cell.Use.Scale) >= LargeDeviation)
            return new Message("variant-table.large-deviation", cell.Text);
        return CellDamage.OfNumber(source) ?? (isDeviation ? number.Error : null);
    }

    private static Parsed<JsonNode> ValueOf(SlotSort sort, string text)
    {
        if (sort == SlotSort.Flag)
        {
            return text.ToUpperInvariant() switch
            {
                "TRUE" or "YES" or "ДА" or "ИСТИНА" or "1" => JsonValue.Create(true),
                "FALSE" or "NO" or "НЕТ" or "ЛОЖЬ" or "0" => JsonValue.Create(false),
                _ => new Message("variant-table.not-a-flag", text),
            };
        }

        if (sort is SlotSort.Size or SlotSort.Word)
            return JsonValue.Create(text);
        var number = Numeral.Parse(text);
        return number.Success ? JsonNode.Parse(number.Value.Print())! : number.Error;
    }

    private static void Put(JsonNode root, Slot slot, JsonNode value)
    {
        var parent = slot.Steps.SkipLast(1)
            .Aggregate(root, (node, step) => step is int index ? node[index]! : node[(string)step]!);
        if (slot.Steps[^1] is int last)
            parent[last] = value;
        else
            parent[(string)slot.Steps[^1]] = value;
    }

    private sealed record Cell(int Column, ColumnUse Use, string Text);
}

/// <param name="Problem">Null where there are faults.</param>
/// <param name="Texts">What each filled field now holds.</param>
internal sealed record FilledDocument(Problem? Problem, IReadOnlyList<CellFault> Faults, IReadOnlyDictionary<Slot, string> Texts);
