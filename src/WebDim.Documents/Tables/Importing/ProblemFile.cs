using WebDim.Documents.Cad;
using WebDim.Documents.Files;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Spreadsheets;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Importing;

/// <summary>A file that states a problem: a JSON document, a table of a kind that imports them, or a part from CAD.</summary>
public static class ProblemFile
{
    public static Reading Read(string name, byte[] file) => Read(name, file, new ImportChoices()).Reading;

    /// <summary>By its content; the name decides only where that could be a broken file of either sort.</summary>
    public static bool IsTable(string name, byte[] file)
    {
        if (CadFile.IsCad(name, file))
            return false;
        if (TableReader.IsWorkbook(file))
            return true;
        var text = TextDecoder.Decode(file).AsSpan().TrimStart();
        return Path.GetExtension(name).ToLowerInvariant() switch
        {
            ".json" => false,
            ".csv" or ".tsv" or ".tab" or ".xlsx" or ".xls" or ".ods" =>
                !(text.StartsWith('{') && text.Contains("\"kind\"", StringComparison.Ordinal)),
            _ => text is not (['{' or '[', ..] or [])
                && (text.ContainsAny("\t;,|") || text.Contains("  ", StringComparison.Ordinal)),
        };
    }

    /// <summary>The kind that reads a table: the one at hand if it imports tables, or else the first that does.</summary>
    internal static Kind KindForTables(Kind? atHand = null) =>
        atHand?.Importer is null ? Kind.All.First(kind => kind.Importer is not null) : atHand;

    internal static FileReading Read(string name, byte[] file, ImportChoices choices) =>
        CadFile.IsCad(name, file) ? FromCad(CadFile.Read(name, file, new CadChoices(Unit: choices.Unit)), choices with { Unit = null })
        : IsTable(name, file) ? TableFile.Read(KindForTables().Importer!, file, choices)
        : new FileReading(Chosen(DocumentReader.Read(file), choices));

    private static FileReading FromCad(CadReading cad, ImportChoices choices) => cad.Part is null
        ? new FileReading(new Reading(null, [.. cad.Findings.Select(finding => finding with { Status = Status.Invalid })]))
        : new FileReading(Chosen(Reading.Of(cad.Part), choices)) { Notes = cad.Findings };

    /// <summary>The document with the user's choices. One that could have no effect on it is refused.</summary>
    private static Reading Chosen(Reading document, ImportChoices choices)
    {
        if (document.Problem is not { } problem)
            return document;
        var importer = Kind.Of(problem).Importer;
        var idleOption = choices switch
        {
            { Sheet: not null } => ImportOptions.Sheet,
            { Stack: not null } => ImportOptions.Stack,
            { Tolerance: not null } => ImportOptions.Tolerance,
            { DeviationUnit: not null } => ImportOptions.Deviations,
            { AllIncrease: true } => ImportOptions.AllIncrease,
            { Method: not null } when importer is null => ImportOptions.Method,
            { Requirement: not null } when importer is null => ImportOptions.Require,
            { Unit: not null } when importer is null => ImportOptions.Unit,
            _ => null,
        };
        if (idleOption is not null)
            return Reading.Refused("bad-option", new Message("table.option-idle", idleOption, Kind.Of(problem).Title));
        var chosen = importer?.Apply(problem, choices) ?? problem;
        return chosen.Success ? Reading.Of(chosen.Value) : Reading.Refused("bad-option", chosen.Error);
    }
}
