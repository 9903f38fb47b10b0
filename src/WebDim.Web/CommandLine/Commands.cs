using System.CommandLine;
using System.CommandLine.Invocation;

namespace WebDim.Web.CommandLine;

internal static class Commands
{
    public const int Failure = 1;
    public const int UsageError = 2;

    public static async Task<int> RunAsync(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(terminal.Language["cli.webdim"])
        {
            ServeCommand.Create(terminal),
            BankCommand.Create(terminal),
            SolveCommand.Create(terminal),
            ImportCommand.Create(terminal),
            ReportCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            AdminCommand.Create(terminal),
            StorageCommands.Backup(terminal),
            StorageCommands.Restore(terminal),
            StorageCommands.MoveToPostgres(terminal),
            HealthCommand.Create(terminal),
        };

        // Without response files, a file whose name starts with @ is a file.
        var parsed = root.Parse(WithCommand(arguments), new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            foreach (var error in parsed.Errors)
                await terminal.Error.WriteLineAsync(error.Message);
            await terminal.Error.WriteLineAsync(terminal.Language["cli.see-help"]);
            return UsageError;
        }

        // The web host handles Ctrl+C itself, and the other commands may simply stop.
        return await parsed.InvokeAsync(new InvocationConfiguration { Output = terminal.Output, Error = terminal.Error, ProcessTerminationTimeout = null });
    }

    /// <summary>With no command named, the command is <c>serve</c>.</summary>
    private static string[] WithCommand(string[] arguments) => arguments switch
    {
        ["--help" or "-h" or "-?" or "--version", ..] => arguments,
        [] or [['-', ..], ..] => ["serve", .. arguments],
        _ => arguments,
    };
}
