using WebDim.Documents.Spreadsheets;
using WebDim.Domain;
using WebDim.Domain.Chains;
using WebDim.Domain.Sizes;
using static WebDim.Documents.Importing.Chains.ChainColumns;

namespace WebDim.Documents.Importing.Chains;

/// <summary>One reading of a chain table: it sorts the rows, reads the links, and keeps the account.</summary>
internal sealed class ChainTableReader
{
    private const int MostFaults = 50;

    /// <summary>In the unit of the column: a sum may be shown rounded.</summary>
    private const decimal Rounding = 0.005m;

    private readonly ImportedTable table;
    private readonly TableAccount account = new();
    private readonly List<TableFault> faults = [];
    private readonly List<RowLink> links = [];
    private readonly LinkNames names = new();
    private readonly TableOutline outline;
    private readonly StackChoice stacks;
    private readonly TableUnits units;
    private readonly TableLines lines;
    private readonly LowerSigns lowerSigns;
    private (string Name, int Row)? closing;

    private ChainTableReader(ImportedTable table)
    {
        this.table = table;
        outline = new TableOutline(table);
        stacks = new StackChoice(table, outline);
        if (stacks.Apply(account) is { } unchosen)
            faults.Add(unchosen);
        var words = outline.Rows.Where(row => row.Sort == RowSort.Line).Select(row => row.Row);
        units = new TableUnits(table, [.. table.Above, .. words], account);
        lines = new TableLines(table, units, account);
        lowerSigns = new LowerSigns(table, outline.Links, account);
    }

    private ImportChoices Choices => table.Choices;

    public static ImportResult Read(ImportedTable table)
    {
        // The columns of a sheet that was not read to its end are not judged.
        if (table.Sheet.Fault is not null || table.Rows.Count == 0)
            return new ImportResult(null, [.. table.CommonFaults()], new TableAccount());
        var reader = new ChainTableReader(table);
        var chain = reader.Chain();
        var summary = chain is null ? null : reader.Summary(chain);
        return new ImportResult(chain, reader.faults, reader.account) { Stacks = reader.stacks.Names, Summary = summary };
    }

    private ChainProblem? Chain()
    {
        faults.AddRange([.. table.CommonFaults(), .. ColumnCheck.Faults(table, outline), .. units.Faults]);
        ColumnCheck.Account(table, outline, account);
        outline.Account(account);
        if (faults.Count > 0)
            return null;

        ReadLinks();
        var tableUnit = links.Select(link => link.Size?.Unit).OfType<LengthUnit>().CountBy(unit => unit)
            .OrderBy(entry => entry.Key == LengthUnit.Degree).ThenByDescending(entry => entry.Value)
            .Select(entry => entry.Key).FirstOrDefault() ?? units.OfSizes ?? LengthUnit.Millimetre;
        var isAngular = tableUnit == LengthUnit.Degree;
        var unit = isAngular ? SizeUnit.Millimetre : Choices.Unit
            ?? (Choices.KeepsInches && tableUnit == LengthUnit.Inch ? SizeUnit.Inch : default);
        var chainLinks = links.ConvertAll(link => Finished(isAngular ? link : AsLength(link, tableUnit), unit));
        var required = ReadRequirement(tableUnit, unit);
        CheckWhole();
        if (faults.Count > 0)
            return null;

        account.Use("table.used.links", TableAccount.Ranges(links.Select(link => link.Cells.Row.Number)), links.Count);
        AccountUnit(tableUnit, unit);
        return new ChainProblem
        {
            Title = stacks.Chosen is { } stack && stack.Any(char.IsLetter) ? stack : lines.Title,
            Method = Choices.Method ?? default,
            Unit = unit,
            Measure = isAngular ? Measure.Degrees : default,
            Closing = new ClosingLink { Name = closing?.Name ?? LinkNames.DefaultClosing, Size = required },
            Links = [.. chainLinks],
        };
    }

    private Message Summary(ChainProblem chain)
    {
        var required = Choices.Requirement is { } typed ? Message.Verbatim(typed) : lines.Requirement?.Describe();
        return required is null
            ? new Message("files.chain-read", chain.Links.Count, chain.Closing.Name)
            : new Message("files.chain-read-required", chain.Links.Count, chain.Closing.Name, required);
    }

    private void ReadLinks()
    {
        var rows = outline.Links;
        var linksOnly = table with { Rows = rows.ConvertAll(row => row.Row) };
        var directions = new RowDirection(linksOnly);
        var separators = new Separators(linksOnly);
        var widest = rows.Count == 0 ? 0 : SplitRows.Widest(linksOnly);
        foreach (var row in rows.TakeWhile(_ => faults.Count < MostFaults))
        {
            var cells = new RowCells(table, row.Row, units);
            SplitRows.Check(cells, widest);
            separators.Check(cells);
            CheckUnitCell(cells);
            var (isClosing, ratio) = cells.Faults.Count == 0 ? directions.Read(cells, row.Section) : default;
            var isSound = cells.Faults.Count == 0;
            var name = names.Take(cells, isClosing);
            if (isSound && isClosing)
                ReadClosing(cells, name);
            else if (isSound && RowLink.Read(cells, name, ratio, outline, lowerSigns) is { } link)
                links.Add(link);
            Collect(cells);
        }
    }

    /// <summary>Micrometres in a column of units may be meant for the nominal, the deviations or both.</summary>
    private void CheckUnitCell(RowCells cells)
    {
        var unit = CellUnit.Named(cells[Unit].Text);
        var isUnclear = unit is { Millimetres: < 1 } && table[cells.SizeRole]?.Unit is null && Deviations.Any(cells.Has)
            && Choices.DeviationUnit is null;
        if (cells.Has(Unit) && (unit is null || isUnclear))
            cells.Fail(Unit, new Message(unit is null ? "table.bad-unit" : "table.unit-apart", cells[Unit].Text));
    }

    private void Collect(RowCells cells)
    {
        // What one option settles for every row is said once.
        var fresh = cells.Faults.FindAll(fault => fault.Option is null
            || !faults.Exists(earlier => earlier.Option == fault.Option));
        faults.AddRange(fresh.Take(Math.Max(0, MostFaults - faults.Count)));
        cells.Doubts.ForEach(doubt => account.Doubt(doubt.Row, doubt.Column, doubt.Cause));
        cells.Faults.Clear();
        cells.Doubts.Clear();
    }

    private void ReadClosing(RowCells cells, string name)
    {
        if (closing is { } first)
        {
            cells.Fail(table[Direction] ?? table[Ratio], new Message("table.second-closing", first.Row));
            return;
        }

        closing = (name, cells.Row.Number);
        if (cells[cells.SizeRole].Text != ChainLink.Unknown
            && new RowSize(cells, lowerSigns, closing: true, unsigned: false).Read() is { } size)
        {
            lines.Require(size, cells.Row);
        }
        else
        {
            account.Use("table.used.closing", cells.Row.Number, name);
        }
    }

    /// <summary>An angle among lengths counts through its ratio, which is then so many of the table's units a degree.</summary>
    private static RowLink AsLength(RowLink link, LengthUnit tableUnit)
    {
        if (link.Size is not { } size || size.Unit != LengthUnit.Degree)
            return link;
        if (Math.Abs(link.Ratio) == 1)
            link.Cells.Fail(link.Cells.SizeRole, new Message("table.angle-among-lengths", link.Name));
        link.Cells.Doubt(link.Cells.SizeRole, "table.doubt.angle-ratio", link.Name, link.Ratio, tableUnit.Title);
        return link with { Size = new TableSize(tableUnit.Millimetres * size.Size, tableUnit) };
    }

    private ChainLink Finished(RowLink link, SizeUnit unit)
    {
        var finished = link.ToLink(unit);
        Collect(link.Cells);
        return finished;
    }

    private string? ReadRequirement(LengthUnit tableUnit, SizeUnit unit)
    {
        var reader = new RequirementReader(table, units, lines, lowerSigns, account) { TableUnit = tableUnit };
        reader.ReadTable(outline, stacks.OwnsLinesAbove, links.ConvertAll(link => link.Cells), Collect);
        var required = reader.Settle(unit);
        if (required.Success)
            return required.Value;
        faults.Add(new TableFault(null, null, required.Error) { Option = ImportOptions.Require });
        return null;
    }

    private void CheckWhole()
    {
        if (faults.Count > 0)
            return;
        if (links.Count == 0)
            faults.Add(new TableFault(table.Header?.Number, null, new Message("table.no-links")));
        else if (closing is null && names.RowOf(LinkNames.DefaultClosing) is { } taken)
            faults.Add(new TableFault(taken, table[Name], new Message("table.closing-name-taken", LinkNames.DefaultClosing)));
        else if (outline.Rows.FindAll(row => row.Sort == RowSort.Total) is [var total])
            CheckTotal(total.Row);
    }

    /// <summary>
    /// A total that is not the sum of the links is either a link that lost its direction, or proof of a misreading.
    /// </summary>
    private void CheckTotal(SourceRow row)
    {
        var cells = new RowCells(table, row, units);
        var (text, unit) = cells.Measured(cells.SizeRole);
        if (table.HasAny(Added, Subtracted) || RowCells.LeadingNumber(text) is not { } stated)
            return;
        var above = links.FindAll(link => link.Cells.Row.Number < row.Number);
        decimal[] sums =
        [
            above.Sum(link => link.Share(size => size.Nominal)),
            above.Sum(link => link.Share(size => size.Mean)),
            above.Sum(link => Math.Abs(link.Share(size => size.Nominal))),
            above.Sum(link => link.Size?.Size.Nominal ?? 0),
        ];
        var margin = unit == LengthUnit.Inch ? Rounding / 10 : Rounding;
        if (!sums.Any(sum => Math.Abs((Math.Abs(sum) / unit.Millimetres) - Math.Abs(stated)) <= margin))
        {
            faults.Add(new TableFault(row.Number, table[Direction]
                ?? table[cells.SizeRole], new Message("table.total-differs", text, sums[0] / unit.Millimetres)));
        }
    }

    private void AccountUnit(LengthUnit tableUnit, SizeUnit unit)
    {
        var results = unit == SizeUnit.Inch ? LengthUnit.Inch : LengthUnit.Millimetre;
        if (tableUnit == results || tableUnit == LengthUnit.Degree)
            account.Use("table.used.unit", tableUnit.Title);
        else
            account.Use("table.used.unit-converted", tableUnit.Title, results.Title);

        // A drawing in inches leaves out the zero before the point.
        var looksImperial = links.Exists(link =>
            Deviations.Any(role => link.Cells[role].Text.TrimStart('+', '-', '±') is ['.', _, _, _, ..]))
            || lines.Requirement?.Unit == LengthUnit.Inch;
        if (looksImperial && tableUnit == LengthUnit.Millimetre && units.OfSizes is null && !table.HasAny(Unit))
            account.Doubt(null, null, new Message("table.doubt.inches"));
    }
}
