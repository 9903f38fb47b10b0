using System.Globalization;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;

namespace WebDim.Coursework.Assignments;

/// <param name="Variant">Null where the row's cells are at fault.</param>
internal sealed record MadeVariant(Variant? Variant, IReadOnlyList<CellFault> Faults);

/// <summary>Makes the variants of a teacher's task, as they are before they are solved and given a level.</summary>
internal sealed class VariantMaker(TaskContent content)
{
    private static readonly string[] NumberNames = ["variant", "вариант"];

    /// <summary>What each column of the table fills; null for one that fills nothing.</summary>
    public IReadOnlyList<ColumnUse?> Uses => field ??= content.Table is { } table ? Form.UsesOf(table) : [];

    /// <summary>The names of the values that the statement asks for, in either language.</summary>
    public IReadOnlyList<string> Wanted => field ??=
        content.IsPlainText
            ? []
            : [.. Placeholders.In(content.Statement.English).Union(Placeholders.In(content.Statement.Russian))];

    private DocumentForm Form => field ??= new DocumentForm(content.Documents[0]);

    /// <param name="number">From 1 to the count of variants.</param>
    public MadeVariant Make(int number)
    {
        if (content.Table is { } table)
            return Make(number, table.Rows[number - 1]);
        var document = content.Documents[number - 1];
        var form = new Lazy<DocumentForm>(() => new DocumentForm(document));
        return new(
            Finish(number, document, name => form.Value.Find(name) is { Part: SizePart.Whole } use ? use.Slot.Text : null), []);
    }

    public MadeVariant Make(int number, VariantRow row)
    {
        var filled = Form.Fill(Uses, row.Cells);
        if (filled.Problem is null)
            return new(null, filled.Faults);

        string? Value(string name) => Form.Find(name) is { Part: SizePart.Whole } use
            ? filled.Texts.GetValueOrDefault(use.Slot) ?? use.Slot.Text
            : row.Cells.ElementAtOrDefault(content.Table!.Headings.FindIndex(heading => Placeholders.AreSame(heading, name)));
        return new(Finish(number, DocumentWriter.Write(filled.Problem), Value), []);
    }

    private Variant Finish(int number, string document, Func<string, string?> valueOf)
    {
        string? NumberFor(string name) =>
            NumberNames.Contains(name, StringComparer.OrdinalIgnoreCase) ? number.ToString(CultureInfo.InvariantCulture) : null;
        var values =
            from name in Wanted
            let value = valueOf(name) ?? NumberFor(name)
            where value is not null
            select (name, value);
        var layout = content.Layout(number, values.ToDictionary());
        return new Variant("", number, content.Title, content.Statement, document) { Layout = layout };
    }
}
