using System.Collections.Concurrent;
using System.Diagnostics;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load;

/// <summary>The teacher, who keeps the board open and closes the lab.</summary>
internal sealed class LoadTeacher(LoadRun run) : IDisposable
{
    private readonly Visitor visitor = new(run.Site);
    private readonly Circuit board = new(run.Fail);

    /// <summary>By student: the moves to another step that the board has yet to show.</summary>
    private readonly ConcurrentDictionary<string, ConcurrentQueue<(string Step, long At)>> unseen = new();

    /// <summary>Of the students on the board's first page.</summary>
    public int UnseenMoves => unseen.Values.Sum(moves => moves.Count);

    public async Task OpenAsync(Member teacher)
    {
        await visitor.SignInAsync(teacher.UserName, LabClass.Password);
        await board.OpenAsync(visitor, $"labs/{run.Lab.Id}");
    }

    /// <summary>Waits for the whole class, and from then on times the moves of those whom the board shows.</summary>
    public async Task WatchAsync(int students)
    {
        await board.FindAsync(node => node["data-present"] == $"{students}");
        foreach (var cell in board.Read(StepCells))
            unseen[cell["data-step-of"]!] = new();
        board.Rendered += page => StepCells(page).ForEach(Settle);
    }

    public void Expect(Member student, string step, long at) => unseen.GetValueOrDefault(student.User.Name)?.Enqueue((step, at));

    /// <returns>The time from the press to the board's showing that every draft is submitted.</returns>
    public async Task<TimeSpan> CloseLabAsync()
    {
        bool Closes(Node node) => node.Tag == "button" && node.Text.Trim() == "Close the lab";

        var button = await board.FindAsync(Closes);
        var asking = board.RaiseAsync(button, "click");
        var confirm = await board.FindAsync(node => Closes(node) && node != button);
        var started = Stopwatch.GetTimestamp();
        await Task.WhenAll(asking, board.RaiseAsync(confirm, "click"));
        await board.FindAsync(node => node["class"] == "lab-clock" && node.Text.Trim() == "Closed");
        return Stopwatch.GetElapsedTime(started);
    }

    public Task LeaveAsync() => board.LeaveAsync();

    public void Dispose()
    {
        board.Dispose();
        visitor.Dispose();
    }

    private static List<Node> StepCells(PageTree page) => [.. page.Elements().Where(node => node["data-step-of"] is not null)];

    /// <summary>A step on the board settles the move to it, and any earlier move that the board skipped.</summary>
    private void Settle(Node cell)
    {
        var step = cell["data-step"];
        var moves = unseen.GetValueOrDefault(cell["data-step-of"]!);
        while (moves?.Any(move => move.Step == step) == true && moves.TryDequeue(out var move))
        {
            run.Figures.Board.AddSince(move.At);
            if (move.Step == step)
                break;
        }
    }
}
