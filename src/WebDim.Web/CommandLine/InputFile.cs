using WebDim.Documents.Cad;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Domain.Solutions;
using WebDim.Web.Api;

namespace WebDim.Web.CommandLine;

internal static class InputFile
{
    public const string StandardInput = "-";

    /// <summary>
    /// The document, the table or the part in a file, or the reason why there is none. It never throws for a bad path.
    /// </summary>
    public static Task<FileReading> ReadAsync(string path, ImportChoices choices, Terminal terminal) => ReadAsync(
        path,
        terminal,
        bytes => ProblemFile.Read(path, bytes, choices),
        refusal => new FileReading(new Reading(null, [refusal])));

    public static Task<CadReading> ReadCadAsync(string path, CadChoices choices, Terminal terminal) =>
        ReadAsync(path, terminal, bytes => CadFile.Read(path, bytes, choices), refusal => new CadReading(null, [], [refusal]));

    /// <summary>A line of a list, without the escape codes that a file's text could hold.</summary>
    public static string Item(string text) => "  - " + string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static async Task<T> ReadAsync<T>(string path, Terminal terminal, Func<byte[], T> read, Func<Finding, T> refuse)
    {
        try
        {
            await using var stream = path == StandardInput ? terminal.OpenInput() : File.OpenRead(path);
            var start = new byte[CadFile.StartBytes];
            start = start[..await stream.ReadAtLeastAsync(start, start.Length, throwOnEndOfStream: false)];
            var isCad = CadFile.IsCad(path, start);
            var rest = await DocumentStream.ReadAsync(stream, (isCad ? CadLimits.Bytes : Limits.DocumentBytes) - start.Length);
            return rest is null
                ? refuse(isCad ? CadFile.TooLarge.Findings[0] : DocumentReader.TooLarge.Faults[0])
                : read([.. start, .. rest]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            var key = Directory.Exists(path) ? "cli.file-is-folder" : File.Exists(path) ? "cli.file-unreadable" : "cli.file-missing";
            return refuse(Finding.Invalid("bad-file", new Message(key, path, error.Message), path));
        }
    }
}
