using System.CommandLine;
using WebDim.Documents.Cad;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Domain.Solutions;

namespace WebDim.Web.CommandLine;

/// <summary>Prints the part in a CAD file as a document, or the file's dimensions. The findings go to standard error.</summary>
internal static class ImportCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("FILE") { Description = terminal.Language["cad.cli.file"] };
        var dimensions =
            new Option<bool>("--dimensions") { Description = terminal.Language["cad.cli.dimensions"], Arity = ArgumentArity.Zero };
        var along = new Option<CoordinateAxis?>("--along") { Description = terminal.Language["cad.cli.along"], HelpName = "x|y|z" };
        var unit = new Option<string>("--unit") { Description = terminal.Language["cad.cli.unit"] }.AcceptOnlyFromAmong("mm", "inch");
        var language = new LanguageOption(terminal);
        var command = new Command("import", terminal.Language["cad.cli.import"]) { file, dimensions, along, unit, language };
        command.SetAction(async (parsed, _) =>
        {
            var choices = new CadChoices(parsed.GetValue(along), InputOptions.UnitNamed(parsed.GetValue(unit)));
            var reading = await InputFile.ReadCadAsync(parsed.GetRequiredValue(file), choices, terminal);
            return await PrintAsync(reading, parsed.GetValue(dimensions), language.In(parsed), terminal);
        });
        return command;
    }

    private static async Task<int> PrintAsync(CadReading reading, bool dimensions, Language language, Terminal terminal)
    {
        foreach (var finding in reading.Findings)
            await terminal.Error.WriteLineAsync(InputFile.Item(language[finding.Message]));
        if (reading.IsRefused || (reading.Part is null && !dimensions))
            return (int)Status.Invalid;
        var json = dimensions ? DimensionWriter.Write(reading.Dimensions) : DocumentWriter.Write(reading.Part!);
        await terminal.Output.WriteAsync(json.TrimEnd() + "\n");
        return (int)Status.Ok;
    }
}
