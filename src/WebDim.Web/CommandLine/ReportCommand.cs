using System.CommandLine;
using WebDim.Documents.Importing;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

namespace WebDim.Web.CommandLine;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        Option<string> Field(string name, string label) => new(name) { Description = terminal.Language["report.for-title-page", terminal.Language[label]] };

        var file = new Argument<string>("FILE") { Description = terminal.Language["report.file"] };
        var output = new Option<string>("--output", "-o") { Description = terminal.Language["report.output"], Required = true };
        output.Validators.Add(result =>
        {
            if (result.Tokens is [var path] && FormatOf(path.Value) is null)
                result.AddError(terminal.Language["report.bad-output", path.Value]);
        });
        var language = new LanguageOption(terminal);
        var (institution, student) = (Field("--institution", "report.institution"), Field("--student", "report.student"));
        var (group, teacher) = (Field("--group", "report.group"), Field("--teacher", "report.teacher"));
        var command = new Command("report", terminal.Language["report.command"]) { file, output, language, institution, student, group, teacher };
        var input = new InputOptions(terminal);
        input.AddTo(command);
        command.SetAction(async (parsed, _) =>
        {
            var titlePage = new TitlePage
            {
                Institution = parsed.GetValue(institution),
                Student = parsed.GetValue(student),
                Group = parsed.GetValue(group),
                Teacher = parsed.GetValue(teacher),
                Year = DateTime.Now.Year,
            };
            var read = await InputFile.ReadAsync(parsed.GetRequiredValue(file), input.In(parsed), terminal);
            return await RunAsync(terminal, read, parsed.GetRequiredValue(output), titlePage, language.In(parsed));
        });
        return command;
    }

    private static ReportFormat? FormatOf(string path) =>
        Path.GetExtension(path).ToLowerInvariant() switch { ".docx" => ReportFormat.Docx, ".pdf" => ReportFormat.Pdf, _ => null };

    /// <summary>A requirement that fails is a result like any other: the note says so, and the command succeeds.</summary>
    private static async Task<int> RunAsync(Terminal terminal, FileReading read, string output, TitlePage titlePage, Language language)
    {
        var reading = read.Reading;
        var solution = read.Solve();
        if (reading.Problem is null || solution.Status == Status.Invalid)
        {
            await terminal.Error.WriteLineAsync(language["report.invalid"]);
            foreach (var finding in solution.Findings)
                await terminal.Error.WriteLineAsync(InputFile.Item(language[finding.Message]));
            return (int)Status.Invalid;
        }

        foreach (var remark in read.Notes)
            await terminal.Error.WriteLineAsync(InputFile.Item(language[remark.Message]));

        var note = ExplanatoryNote.Of(reading.Problem, solution, language, titlePage);
        if (note.TooLong is { } refusal)
        {
            await terminal.Error.WriteLineAsync(language[refusal]);
            return (int)Status.Invalid;
        }

        try
        {
            await File.WriteAllBytesAsync(output, note.Write(FormatOf(output)!.Value));
            return 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            await terminal.Error.WriteLineAsync(language["report.not-written", output, error.Message]);
            return Commands.UsageError;
        }
    }
}
