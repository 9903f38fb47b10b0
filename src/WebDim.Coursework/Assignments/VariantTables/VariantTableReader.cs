using System.Globalization;
using System.Text.RegularExpressions;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <param name="Notes">What was left out or put in another order.</param>
public sealed record ReadTable(VariantTable Table, IReadOnlyList<Message> Notes);

/// <summary>
/// Finds the variants in a spreadsheet or in pasted cells. The header is the row that names most of the document's sizes;
/// where a column names more, the variants run across.
/// </summary>
public static partial class VariantTableReader
{
    /// <summary>How many rows of titles may stand above the header.</summary>
    private const int DeepestHeader = 20;

    public static Parsed<ReadTable> Read(DocumentForm form, Parsed<SourceSheet[]> file)
    {
        if (!file.Success)
            return file.Error;
        var headers = (
            from sheet in file.Value
            from across in (bool[])[false, true]
            let rows = across ? Transposed(sheet.Rows) : sheet.Rows
            from place in Enumerable.Range(0, Math.Min(DeepestHeader, rows.Count))
            let named = rows[place].Texts.Take(TableLimits.Columns).Select(form.Find).OfType<ColumnUse>().Distinct().Count()
            where named > 0
            orderby named descending
            select new Header(sheet, rows, place, across)).ToList();
        if (headers.Count == 0)
        {
            return file.Value.Select(sheet => sheet.Fault).FirstOrDefault(fault => fault is not null)
                ?? new Message("variant-table.no-header", form.Sizes.Select(size => size.Name).ToList());
        }

        var header = headers[0];
        var others = headers.Select(other => other.Sheet.Name).OfType<string>().Distinct().Skip(1).ToList();
        List<Message> notes = others.Count > 0 ? [new Message("variant-table.other-sheets", header.Sheet.Name!, others)] : [];
        return header.Sheet.Fault is { } fault ? fault : Read(form, header, notes);
    }

    /// <summary>The table with a first column of numbers, as this reader takes it back.</summary>
    public static ExportSheet Sheet(VariantTable table, Language language) => new(
        language["catalogue.documents"],
        [language["catalogue.variant"], .. table.Headings],
        [.. table.Rows.Select(IReadOnlyList<object?> (row, index) => [index + 1m, .. row.Cells])]);

    private static Parsed<ReadTable> Read(DocumentForm form, Header header, List<Message> notes)
    {
        var headings = header.Rows[header.Place];
        var rows = header.Rows.Skip(header.Place + 1).Where(row => row.Texts.Any() && !row.Texts.SequenceEqual(headings.Texts))
            .ToList();
        if (rows.Count is 0 or > TaskCatalogue.MostVariants)
            return new Message("variant-table.row-count", rows.Count, TaskCatalogue.MostVariants);
        if (rows.Where(row => row.IsHidden).Select(row => row.Number).ToList() is [_, ..] hidden)
            notes.Add(new Message("variant-table.hidden-rows", hidden));

        var width = rows.Append(headings).Max(row => row.Cells.Count);
        var columns = Enumerable.Range(0, width).Where(column => rows.Append(headings).Any(row => !row[column].IsEmpty)).ToList();
        bool Numbers(int column) => form.Find(headings[column].Text) is null
            && (NumberHeading().IsMatch(headings[column].Text)
                || (headings[column].IsEmpty && column == columns[0]
                    && rows.TrueForAll(row => NumberIn(row[column]) is not null)));
        foreach (var numbering in columns.Where(Numbers).Take(1).ToList())
        {
            columns.Remove(numbering);
            rows = InOrder(rows, numbering, notes);
        }

        if (columns.Count > VariantTable.MostColumns)
            return new Message("variant-table.column-count", columns.Count, VariantTable.MostColumns);
        if (rows.Find(row => row.Texts.Any(text => text.Length > VariantTable.CellLength)) is { } wordy)
            return new Message("variant-table.long-cell", wordy.Number, VariantTable.CellLength);

        string Heading(int column) =>
            headings[column].IsEmpty ? $"({ColumnName.Of(column)})" : Typed.Line(headings[column].Text, VariantTable.CellLength);
        var variants = rows.Select(row =>
            new VariantRow([.. columns.Select(column => TextOf(row[column]))], header.RunsAcross ? null : row.Number));
        return new ReadTable(new VariantTable([.. columns.Select(Heading)], [.. variants]), notes);
    }

    /// <summary>
    /// By their numbers, where those run from 1. As on a record book, 0 comes after 9 and 00 after 99. A row without a number,
    /// such as a line of units, goes last, so that it moves no variant.
    /// </summary>
    private static List<SourceRow> InOrder(List<SourceRow> rows, int column, List<Message> notes)
    {
        var count = rows.Count(row => NumberIn(row[column]) is not null);
        int? Number(SourceRow row) => NumberIn(row[column]) is 0 && count is 10 or 100 ? count : NumberIn(row[column]);
        var ordered = rows.OrderBy(row => Number(row) ?? int.MaxValue).ToList();
        if (count > 0 && ordered.Take(count).Index().All(row => Number(row.Item) == row.Index + 1))
        {
            if (count < rows.Count)
                notes.Add(new Message("variant-table.unnumbered", ordered.Skip(count).Select(row => row.Number).ToList()));
            return ordered;
        }

        var odd = rows.Index().First(row => Number(row.Item) != row.Index + 1);
        notes.Add(new Message("variant-table.renumbered", odd.Item[column].Text, odd.Index + 1));
        return rows;
    }

    private static int? NumberIn(SourceCell cell) =>
        VariantNumber().Match(cell.Text) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)
            : null;

    /// <summary>
    /// A spreadsheet takes <c>+0.1/-0.2</c> for a sum. Such a cell is kept as its formula, to be refused by name.
    /// </summary>
    private static string TextOf(SourceCell cell)
    {
        var isTypedSum = cell.Formula is { } formula && TypedSum().IsMatch(formula) && !Numeral.Parse(formula).Success;
        return Typed.Line(isTypedSum ? "=" + cell.Formula : cell.Text, VariantTable.CellLength);
    }

    private static List<SourceRow> Transposed(IReadOnlyList<SourceRow> rows)
    {
        // A title above the table fills one cell, and is no row of sizes.
        var lines = rows.SkipWhile(row => row.Texts.Count() < 2).Take(TableLimits.Columns).ToList();
        var width = lines.Select(row => row.Cells.Count).DefaultIfEmpty().Max();
        return [.. Enumerable.Range(0, width).Select(column => new SourceRow(column + 1, [.. lines.Select(row => row[column])]))];
    }

    [GeneratedRegex(
        @"^(№|#|no\.?|nr\.?|n|number|номер|№ ?п/?п|((№|#|no\.?|номер) ?)?(вар|var)\p{L}*\.?( ?(№|#|no\.?|number))?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex NumberHeading();

    [GeneratedRegex(@"^[\p{L}№#. ]{0,12}([0-9]{1,3})(?:[.,]0*|\))?$")]
    private static partial Regex VariantNumber();

    [GeneratedRegex(@"^[-+/0-9., ]+$")]
    private static partial Regex TypedSum();

    private sealed record Header(SourceSheet Sheet, IReadOnlyList<SourceRow> Rows, int Place, bool RunsAcross);
}
