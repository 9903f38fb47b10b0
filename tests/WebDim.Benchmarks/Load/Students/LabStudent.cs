using System.Diagnostics;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Works;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>A student in a lab, who submits once and leaves a later draft for the closing to take.</summary>
internal abstract class LabStudent(Member member, LoadRun run) : LoadStudent(member, run)
{
    private (string Receipt, Predicate<Answers> Matches)? submitted;

    public override Task<string> PrepareAsync() => Task.FromResult($"lab/{Run.Lab.Code}");

    public override async Task SubmitAsync()
    {
        var button = await Circuit.FindAsync(node => node.Tag == "button" && node.Text == "Submit");
        var started = Stopwatch.GetTimestamp();
        await Circuit.RaiseAsync(button, "click");
        var receipt = await Circuit.FindAsync(node => node["href"]?.StartsWith("receipts/", StringComparison.Ordinal) == true);
        Run.Figures.Submissions.AddSince(started);
        submitted = (receipt["href"]!.Split('/')[1], WorkSoFar());
    }

    public override async Task<bool[]> CheckStoredAsync()
    {
        var attempts = (await OpenAsync()).Attempts;
        return
        [
            submitted is var (receipt, matches) && attempts.Any(attempt => attempt.Receipt == receipt && matches(attempt.Answers)),
            attempts is [.., var last] && WorkSoFar()(last.Answers),
        ];
    }

    /// <summary>Tells whether stored answers hold all that the student has done up to now.</summary>
    protected abstract Predicate<Answers> WorkSoFar();

    /// <summary>Reads the student's task from the database, not through the server.</summary>
    protected async Task<TaskView> OpenAsync() => (await Run.Get<WorkService>().OpenAsync(Member.User, Run.AssignmentId)).Tasks[0];
}
