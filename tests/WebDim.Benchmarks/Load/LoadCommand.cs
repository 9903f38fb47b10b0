using System.Collections.Concurrent;
using System.CommandLine;
using WebDim.Coursework.Storage;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load;

/// <summary>A class in a live lab, over real circuits, against a server that is started here on loopback with a new SQLite database.</summary>
internal static class LoadCommand
{
    private const int MostStudents = 1000;
    private const int MostSeconds = 600;

    /// <summary>A thousand students come in two minutes.</summary>
    private static readonly TimeSpan BetweenArrivals = TimeSpan.FromMilliseconds(120);

    public static Task<int> RunAsync(string[] args)
    {
        var students = Bounded("--students", 30, 1, MostStudents);
        var seconds = Bounded("--seconds", 120, 10, MostSeconds);
        var period = Bounded("--period", 2000, 100, 10_000);
        var work = new Option<LoadWork>("--work") { Description = "What the students edit." };
        var task = new Option<string>("--task") { Description = "A bank task's id." };
        var command = new RootCommand("The load of a class.") { students, seconds, period, work, task };
        command.SetAction((parsed, _) => MeasureAsync(new LoadPlan(
            parsed.GetValue(work),
            parsed.GetValue(students),
            BetweenArrivals * parsed.GetValue(students),
            TimeSpan.FromSeconds(parsed.GetValue(seconds)),
            parsed.GetValue(task) ?? (parsed.GetValue(work) == LoadWork.Scheme ? "process-shaft-scheme" : "process-shaft"),
            TimeSpan.FromMilliseconds(parsed.GetValue(period)))));
        return command.Parse(args).InvokeAsync();
    }

    private static Option<int> Bounded(string name, int usual, int least, int most) => new(name)
    {
        Description = $"From {least} to {most}.",
        DefaultValueFactory = _ => usual,
        Validators =
        {
            result =>
            {
                if (result.Tokens is [var token] && int.TryParse(token.Value, out var number) && (number < least || number > most))
                    result.AddError($"{name} must be from {least} to {most}.");
            },
        },
    };

    private static async Task<int> MeasureAsync(LoadPlan plan)
    {
        var errors = new ConcurrentQueue<string>();
        var database = Database.At(Directory.CreateTempSubdirectory("webdim-load-").FullName);
        try
        {
            await using var services = LabClass.ServicesOver(database);
            LoadRun run;
            using (var server = await LoadServer.StartAsync(database.Folder, errors.Enqueue))
            {
                // A few quick students first, so that compiling the code is counted against neither time nor memory.
                using (var warmUp = new LoadRun(WarmUpFor(plan), server, services, errors))
                {
                    await warmUp.HoldAsync();
                    await warmUp.LeaveAsync();
                }

                run = new LoadRun(plan, server, services, errors);
                using (run)
                    await run.HoldAsync(() => Console.WriteLine($"All are at work on the server with process id {server.ProcessId}."));
            }

            var stored = await run.CheckStoredAsync();
            var lost = stored.Count(isStored => !isStored);
            Console.WriteLine($"errors                   {errors.Count}");
            Console.WriteLine($"lost                     {lost} of {stored.Count}");
            Console.WriteLine(run.Figures);
            return errors.IsEmpty && lost == 0 ? 0 : 1;
        }
        finally
        {
            foreach (var same in errors.GroupBy(error => error).Take(10))
                await Console.Error.WriteLineAsync($"{same.Count()} × {same.Key}");
            database.Disconnect();
            Directory.Delete(database.Folder, recursive: true);
        }
    }

    private static LoadPlan WarmUpFor(LoadPlan plan) => plan with
    {
        Students = 10,
        Arrival = TimeSpan.FromSeconds(2),
        Length = TimeSpan.FromSeconds(10),
        Period = TimeSpan.FromMilliseconds(400),
    };
}
