using System.Collections.Immutable;
using WebDim.Domain;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>A task's variants as typed, a row each, in the order of their numbers.</summary>
public sealed record VariantTable(ImmutableList<string> Headings, ImmutableList<VariantRow> Rows)
{
    public const int MostColumns = 120;
    public const int CellLength = 200;

    /// <summary>The headings of the columns that the teacher keeps although they fill nothing in the document.</summary>
    public ImmutableList<string> Remarks { get; init; } = [];

    /// <summary>The number that a cell starts with, to sort by.</summary>
    public static decimal? Figure(string cell) => SizeCells.Nominal(cell);

    public VariantTable WithCell(int row, int column, string text) => this with
    {
        Rows = Rows.SetItem(row, Rows[row] with { Cells = Rows[row].Cells.SetItem(column, Typed.Line(text, CellLength)) }),
    };

    public VariantTable WithHeading(int column, string heading) => this with { Headings = Headings.SetItem(column, heading) };

    /// <summary>A column with the heading of another gets its own, so that the other is still used.</summary>
    public VariantTable WithRemark(int column)
    {
        var heading = Headings[column];
        var own = Headings.Count(other => other == heading) > 1 ? $"{heading} ({column + 1})" : heading;
        return WithHeading(column, own) with { Remarks = Remarks.Add(own) };
    }

    public VariantTable WithoutRow(int row) => this with { Rows = Rows.RemoveAt(row) };

    /// <summary>With one more variant, which starts as a copy of the last.</summary>
    public VariantTable WithNewRow() => this with { Rows = Rows.Add(new VariantRow(Rows[^1].Cells)) };
}

/// <param name="Line">Its row in the spreadsheet that it came from, from 1.</param>
public sealed record VariantRow(ImmutableList<string> Cells, int? Line = null);

/// <param name="Column">Its index; null where the fault is the whole row's.</param>
public sealed record CellFault(int? Column, Message Cause);
