using WebDim.Domain;
using WebDim.Domain.Sizes;
using static WebDim.Documents.Importing.Chains.ChainColumns;
using Size = WebDim.Domain.Sizes.Size;

namespace WebDim.Documents.Importing.Chains;

/// <summary>Finds what a chain table requires of its closing link: above the table, in columns of limits, or in a row.</summary>
internal sealed class RequirementReader(
    ImportedTable table, TableUnits units, TableLines lines, LowerSigns lowerSigns, TableAccount account)
{
    /// <summary>The unit of most of the links, and so of a requirement that names none.</summary>
    public required LengthUnit TableUnit { get; init; }

    private ImportChoices Choices => table.Choices;

    /// <param name="ownsLinesAbove">Whether the lines above the table are about the stack that is being read.</param>
    /// <param name="collect">Takes over the faults and doubts that reading a link's cells has left in them.</param>
    public void ReadTable(TableOutline outline, bool ownsLinesAbove, IReadOnlyList<RowCells> links, Action<RowCells> collect)
    {
        lines.Unit = TableUnit;
        lines.ReadAbove(ownsLinesAbove);
        ReadColumn(RequiredMin, "min", links, collect);
        ReadColumn(RequiredMax, "max", links, collect);
        foreach (var row in outline.Rows.OrderBy(row => row.Sort == RowSort.Gap))
        {
            if (row.Sort == RowSort.Line)
                lines.ReadBelow(row);
            else if (row.Sort is RowSort.Requirement or RowSort.Gap)
                ReadRow(row);
        }
    }

    /// <summary>The requirement in the chain's unit: the one that the user typed, or else the table's; null for none.</summary>
    public Parsed<string?> Settle(SizeUnit unit)
    {
        var inTable = lines.Requirement?.Write(unit);
        lines.AccountRequirement(isReplaced: Choices.Requirement is not null);
        if (Choices.Requirement is not { } typed)
            return inTable;

        // The user's numbers are in the unit that they chose, or else in the table's.
        if (Choices.Unit is not null || TableUnit != LengthUnit.Inch || unit == SizeUnit.Inch)
            return typed;
        if (RequirementText.Read(typed, TableUnit)?.Write(unit) is { } converted)
            return converted;
        return new Message("table.bad-requirement", typed);
    }

    private void ReadColumn(ColumnRole role, string side, IReadOnlyList<RowCells> links, Action<RowCells> collect)
    {
        foreach (var cells in links.Where(cells => cells.Has(role)).DistinctBy(cells => cells[role].Text))
        {
            if (cells.Length(role) is { } limit)
            {
                var required = new TableSize(Size.Exact(limit), cells.Measured(role).Unit) { Side = side };
                lines.Require(required, table.Header ?? cells.Row);
            }

            collect(cells);
        }
    }

    /// <summary>By its columns if they give it a field, and otherwise by its words: "spec | 0.1 | 0.5".</summary>
    private void ReadRow(OutlineRow row)
    {
        var cells = new RowCells(table, row.Row, units);
        var byColumns = new RowSize(cells, lowerSigns, closing: true, unsigned: false).Read();
        var words = string.Join(' ', row.Row.Texts.SkipWhile(text => !text.Any(char.IsLetter))
            .Where(text => !RowCells.IsBlank(text)));
        var byWords = row.Sort == RowSort.Requirement ? RequirementText.Read(words, TableUnit) : null;
        var hasField = byColumns is { Size.Tolerance: > 0 } or { Side: not null };

        // Two rising numbers are more likely limits than a nominal and a tolerance above it.
        var isTwoLimits = byWords is { IsLimits: true } && byColumns is not { IsLimits: true };
        var required = hasField && !isTwoLimits ? byColumns : byWords;
        if (row.Sort == RowSort.Gap && (required is null || lines.Requirement is not null))
        {
            account.LeaveOut(row.Row, "table.left.result");
        }
        else if (required is null)
        {
            account.LeaveOut(row.Row, "table.doubt.requirement-unread", matters: true);
        }
        else
        {
            lines.Require(required, row.Row);
            if (row.Sort == RowSort.Gap || isTwoLimits)
            {
                account.Doubt(row.Row.Number, null,
                    new Message("table.doubt.as-requirement", TableAccount.Quote(row.Row), required.Describe()));
            }
        }
    }
}
