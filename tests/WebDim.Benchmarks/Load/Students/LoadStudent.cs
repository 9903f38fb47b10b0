using System.Diagnostics;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load.Students;

/// <summary>A student with one page open, who edits it when told to.</summary>
internal abstract class LoadStudent(Member member, LoadRun run) : IDisposable
{
    private readonly Visitor visitor = new(run.Site);
    private long unsavedSince;

    public Member Member { get; } = member;

    protected LoadRun Run { get; } = run;

    protected Circuit Circuit { get; } = new(run.Fail);

    /// <summary>Stores what the student has done before the run.</summary>
    /// <returns>The address of their page.</returns>
    public abstract Task<string> PrepareAsync();

    /// <summary>Signs in with a password, and opens the page.</summary>
    public async Task ArriveAsync(string address)
    {
        var started = Stopwatch.GetTimestamp();
        await visitor.SignInAsync(Member.UserName, LabClass.Password);
        Run.Figures.SignIns.AddSince(started);

        started = Stopwatch.GetTimestamp();
        await Circuit.OpenAsync(visitor, address);
        var sign = await Circuit.FindAsync(node => node["data-save"] is not null);
        foreach (var part in Circuit.Read(page => InView(page.Elements().Where(node => node.Tag == "on-screen")).ToList()))
            await Circuit.RaiseAsync(part, "enterscreen");
        Run.Figures.Entries.AddSince(started);
        Circuit.Rendered += _ =>
        {
            if (sign["data-save"] == "saved" && Interlocked.Exchange(ref unsavedSince, 0) is not 0 and var since)
                Run.Figures.Saves.AddSince(since);
        };
    }

    /// <param name="due">When the edit should have been made: a student who is held up by a slow answer counts the wait.</param>
    public async Task EditAsync(long due, Times delays)
    {
        await ChangeAsync(due);
        delays.AddSince(due);
        Interlocked.CompareExchange(ref unsavedSince, due, 0);
    }

    /// <summary>A page with nothing to submit does nothing.</summary>
    public virtual Task SubmitAsync() => Task.CompletedTask;

    /// <summary>For each thing that the database must hold after the run, whether it does.</summary>
    public abstract Task<bool[]> CheckStoredAsync();

    public Task LeaveAsync() => Circuit.LeaveAsync();

    public void Dispose()
    {
        Circuit.Dispose();
        visitor.Dispose();
    }

    /// <summary>Of the parts that are drawn only on screen, those near where the student works.</summary>
    protected virtual IEnumerable<Node> InView(IEnumerable<Node> parts) => parts.Take(1);

    /// <summary>Makes one edit, and ends when the page has answered it.</summary>
    protected abstract Task ChangeAsync(long due);
}
