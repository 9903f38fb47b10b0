using WebDim.Documents.Json;
using WebDim.Documents.Spreadsheets;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Importing;

/// <summary>What a file states, with the account of it if it is a table.</summary>
internal sealed record FileReading(Reading Reading, TableAccount? Account = null)
{
    /// <summary>What was assumed or left out in reading the file.</summary>
    public IReadOnlyList<Finding> Notes { get; init; } = [.. Account?.Notes ?? []];

    /// <summary>The solution, with the notes among its findings.</summary>
    public Solution Solve() => Notes.Count == 0 ? Reading.Solve() : Reading.Solve().WithNotes(Notes);
}

/// <summary>
/// Reads a table with nobody at hand to ask: it refuses what a preview would let the user settle, and names the option.
/// </summary>
internal static class TableFile
{
    private const string Code = "bad-table";

    public static FileReading Read(ITableImporter importer, byte[] file, ImportChoices choices)
    {
        var sheets = TableReader.Read(file);
        var found = importer.Form.Find(sheets);
        if (!found.Success)
            return Refused(found.Error);
        var chosen = choices.Sheet is null ? OnlyTable(importer, found.Value)
            : NamedSheet(sheets.Value, found.Value, choices.Sheet);
        if (!chosen.Success)
            return Refused(chosen.Error);
        var table = chosen.Value;
        if (!table.HasHeader)
            return Refused(table.Sheet.Fault ?? NoHeader(table));

        var result = importer.Import(table with { Choices = choices });
        var otherSheets = found.Value.Where(other => !ReferenceEquals(other, table)).Select(other => other.Sheet.Name!).ToList();
        if (otherSheets.Count > 0)
            result.Account.LeaveOut(new Message("table.left.sheets", table.Sheet.Name!, otherSheets));
        var faults = result.Faults.Select(fault => Finding.Invalid(Code, WithOption(fault)));
        return new FileReading(new Reading(result.Problem, [.. faults]), result.Problem is null ? null : result.Account);
    }

    private static Parsed<ImportedTable> OnlyTable(ITableImporter importer, ImportedTable[] tables)
    {
        var complete = Array.FindAll(tables, table => table.HasHeader && table.Rows.Count > 0 && importer.IsComplete(table));
        if (complete.Length < 2)
            return complete.FirstOrDefault() ?? tables[0];
        var names = complete.Select(table => table.Sheet.Name!).ToList();
        return new Message("table.option", new Message("table.several-sheets", names), $"{ImportOptions.Sheet} \"{names[0]}\"");
    }

    private static Parsed<ImportedTable> NamedSheet(SourceSheet[] sheets, ImportedTable[] tables, string name)
    {
        if (sheets[0].Name is null)
            return new Message("table.no-sheets", ImportOptions.Sheet);
        var sheet = Array.Find(sheets, sheet => string.Equals(sheet.Name?.Trim(), name.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? sheets.ElementAtOrDefault((XmlParts.Whole(name) ?? 0) - 1);
        if (sheet is null)
            return new Message("table.no-such-sheet", name, sheets.Select(each => each.Name!).ToList());
        return Array.Find(tables, table => ReferenceEquals(table.Sheet, sheet)) is { } table ? table : new Message("table.empty");
    }

    private static Message WithOption(TableFault fault) =>
        fault.Option is null ? fault.Message : new Message("table.option", fault.Message, fault.Option);

    private static Message NoHeader(ImportedTable table) =>
        table.Rows is [var first, ..] ? new("table.no-header", first.Number, first.Texts.ToList()) : new("table.empty");

    private static FileReading Refused(Message cause) =>
        new(Reading.Refused(cause.Key.EndsWith("too-large", StringComparison.Ordinal) ? "too-large" : Code, cause));
}
