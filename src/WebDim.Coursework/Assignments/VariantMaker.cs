using System.Collections.Immutable;
using System.Globalization;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Json;

namespace WebDim.Coursework.Assignments;

/// <param name="Variant">Null where the row's cells are at fault.</param>
internal sealed record MadeVariant(Variant? Variant, IReadOnlyList<CellFault> Faults);

/// <summary>Makes the variants of a teacher's task. The same content always gives the same variants.</summary>
/// <param name="key">The task's <see cref="TaskSource.Key"/>.</param>
internal sealed class VariantMaker(string key, TaskContent content)
{
    private static readonly string[] NumberNames = ["variant", "вариант"];

    /// <summary>What each column of the table fills; null for one that fills nothing.</summary>
    public IReadOnlyList<ColumnUse?> Uses => field ??= [.. (content.Table?.Headings ?? []).Select(Form.Find)];

    /// <summary>The names of the values that the statement asks for, in either language.</summary>
    public IReadOnlyList<string> Wanted => field ??=
        content.IsPlainText ? [] : [.. Placeholders.In(content.Statement.English).Union(Placeholders.In(content.Statement.Russian))];

    private DocumentForm Form => field ??= new DocumentForm(content.Documents[0]);

    /// <param name="number">From 1 to the count of variants.</param>
    public MadeVariant Make(int number)
    {
        if (content.Table is { } table)
            return Make(number, table.Rows[number - 1]);
        var document = content.Documents[number - 1];
        var form = new Lazy<DocumentForm>(() => new DocumentForm(document));
        return new(Finish(number, document, number - 1, name => form.Value.Find(name) is { Part: SizePart.Whole } use ? use.Slot.Text : null), []);
    }

    public MadeVariant Make(int number, VariantRow row)
    {
        var filled = Form.Fill(Uses, row.Cells);
        if (filled.Problem is null)
            return new(null, filled.Faults);

        string? Value(string name) => Form.Find(name) is { Part: SizePart.Whole } use
            ? filled.Texts.GetValueOrDefault(use.Slot) ?? use.Slot.Text
            : row.Cells.ElementAtOrDefault(content.Table!.Headings.FindIndex(heading => Placeholders.AreSame(heading, name)));
        return new(Finish(number, DocumentWriter.Write(filled.Problem), 0, Value), []);
    }

    private Variant Finish(int number, string document, int documentIndex, Func<string, string?> valueOf)
    {
        var variant = new Variant(key, number, content.Title, content.Statement, document) { Level = content.Level };
        if (content.IsPlainText)
            return variant;

        string? NumberFor(string name) =>
            NumberNames.Contains(name, StringComparer.OrdinalIgnoreCase) ? number.ToString(CultureInfo.InvariantCulture) : null;
        var values = from name in Wanted let value = valueOf(name) ?? NumberFor(name) where value is not null select (name, value);
        return variant with
        {
            Layout = new StatementLayout
            {
                Values = values.ToImmutableSortedDictionary(pair => pair.name, pair => pair.value, StringComparer.Ordinal),
                Pictures = content.Pictures,
                DocumentPicture = content.DocumentPictures.ElementAtOrDefault(documentIndex),
                Shown = content.Shown,
            },
        };
    }
}
