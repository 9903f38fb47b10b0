using System.Collections.Concurrent;
using System.Diagnostics;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Benchmarks.Load.Students;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Labs;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Testing;

namespace WebDim.Benchmarks.Load;

internal enum LoadWork
{
    /// <summary>Typing answers in a lab.</summary>
    Sheet,

    /// <summary>Drawing a scheme in a lab.</summary>
    Scheme,

    /// <summary>Changing a stored process in the workbench.</summary>
    Workbench,

    /// <summary>The same, on a screen so tall that the first portion of the working shows below the scheme.</summary>
    Working,
}

/// <param name="Arrival">The students sign in at even intervals over this time, and each starts work at once.</param>
/// <param name="Length">How long they all work after the last has come.</param>
/// <param name="Task">A bank task's id.</param>
/// <param name="Period">Between one student's edits.</param>
internal sealed record LoadPlan(LoadWork Work, int Students, TimeSpan Arrival, TimeSpan Length, string Task, TimeSpan Period);

/// <summary>One class from the first sign-in to the closing of its lab, with the teacher's board open throughout.</summary>
internal sealed class LoadRun(LoadPlan plan, LoadServer server, IServiceProvider services, ConcurrentQueue<string> errors) : IDisposable
{
    private readonly TaskCompletionSource allIn = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private List<LoadStudent> students = [];
    private int arrived;

    public LoadFigures Figures { get; } = new(plan.Students);

    public Uri Site => server.Site;

    public Lab Lab { get; private set; } = null!;

    public Guid AssignmentId { get; private set; }

    public LoadTeacher Teacher => field ??= new(this);

    private bool IsInLab => plan.Work is LoadWork.Sheet or LoadWork.Scheme;

    public void Fail(string error) => errors.Enqueue(error);

    /// <summary>A service over the server's database, in this process.</summary>
    public T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    /// <param name="editing">Called when the whole class has come.</param>
    public async Task HoldAsync(Action? editing = null)
    {
        var addresses = await PrepareAsync();
        Figures.ResidentBytes = (server.ResidentBytes, 0);
        var live = await Heap.LiveBytesAsync(server.ProcessId);

        var start = Stopwatch.GetTimestamp();
        var dice = new Random(1);
        var working = Task.WhenAll(students.Select((student, index) =>
            WorkAsync(student, addresses[index], After(start, plan.Arrival * index / students.Count), dice.NextDouble())).ToList());
        await WatchMemoryAsync(allIn.Task);
        Figures.Arrival = Stopwatch.GetElapsedTime(start);
        var used = server.ProcessorTime;
        editing?.Invoke();
        if (IsInLab && errors.IsEmpty)
            await Teacher.WatchAsync(plan.Students);
        await WatchMemoryAsync(GarbagePauses.WatchAsync(server.ProcessId, Figures.GarbagePauses, working));
        Figures.ProcessorTime = server.ProcessorTime - used;

        // The last edits are saved, and reach the board, before the collection holds the server up.
        await Task.Delay(TimeSpan.FromSeconds(3));
        Figures.LiveBytes = (live, await Heap.LiveBytesAsync(server.ProcessId));
        if (Teacher.UnseenMoves is > 0 and var unseen)
            Fail($"The board never showed {unseen} moves.");
        if (!IsInLab)
            return;
        var closing = Teacher.CloseLabAsync();
        await WatchMemoryAsync(closing);
        Figures.Closing = await closing;
    }

    /// <summary>Closes every tab, so that the server holds nothing of this class.</summary>
    public Task LeaveAsync() => Task.WhenAll(students.Select(student => student.LeaveAsync()).Append(Teacher.LeaveAsync()));

    /// <summary>For each submission or document that the database must hold, whether it does.</summary>
    public async Task<List<bool>> CheckStoredAsync()
    {
        List<bool> stored = [];
        foreach (var student in students)
            stored.AddRange(await student.CheckStoredAsync());
        return stored;
    }

    public void Dispose()
    {
        Teacher.Dispose();
        students.ForEach(student => student.Dispose());
    }

    private static long After(long timestamp, TimeSpan span) => timestamp + (long)(span.TotalSeconds * Stopwatch.Frequency);

    private static Task Until(long timestamp) =>
        Stopwatch.GetElapsedTime(Stopwatch.GetTimestamp(), timestamp) is { Ticks: > 0 } wait ? Task.Delay(wait) : Task.CompletedTask;

    /// <returns>The address of each student's page.</returns>
    private async Task<List<string>> PrepareAsync()
    {
        var assignment = LabClass.Chain with
        {
            Tasks = [new TaskPlan(plan.Task)],
            Variants = VariantRule.Unique,
            Attempts = null,
            Hints = true,
        };
        var course = await LabClass.CreateAsync(services, plan.Students, assignment);
        AssignmentId = course.AssignmentId;
        Lab = await Get<LabService>().OpenAsync(course.Teacher.User, AssignmentId, new LabPlan());

        // Checking a password must cost what it costs for a real account.
        var hash = Get<IPasswordHasher<User>>().HashPassword(new User(), LabClass.Password);
        await using (var db = await Get<IDbContextFactory<WebDimDb>>().CreateDbContextAsync())
            await db.Users.ExecuteUpdateAsync(set => set.SetProperty(user => user.PasswordHash, hash));

        var dice = new Random(2);
        students = [.. course.Students.Select(member => plan.Work switch
        {
            LoadWork.Sheet => new SheetStudent(member, this),
            LoadWork.Scheme => new SchemeStudent(member, this, dice.NextDouble()),
            _ => (LoadStudent)new WorkbenchStudent(member, this, seesWorking: plan.Work == LoadWork.Working),
        })];
        List<string> addresses = [];
        foreach (var student in students)
            addresses.Add(await student.PrepareAsync());
        await Teacher.OpenAsync(course.Teacher);
        return addresses;
    }

    /// <param name="lateness">Where in the last minute, or the last half of a short run, the student submits: from 0 to 1.</param>
    private async Task WorkAsync(LoadStudent student, string address, long comes, double lateness)
    {
        var count = (int)(plan.Length / plan.Period);
        var submitAfter = count - 2 - (int)(lateness * Math.Min(count / 2, TimeSpan.FromMinutes(1) / plan.Period));
        try
        {
            await Until(comes);
            await ArriveAsync(student, address);
            var due = After(Stopwatch.GetTimestamp(), plan.Period * lateness);
            for (var edit = 0; edit < count; due = After(due, plan.Period))
            {
                await Until(due);
                var isEarly = !allIn.Task.IsCompleted;
                await student.EditAsync(Math.Min(due, Stopwatch.GetTimestamp()), isEarly ? Figures.EarlyEdits : Figures.Edits);
                if (!isEarly && edit++ == submitAfter)
                    await student.SubmitAsync();
            }
        }
        catch (Exception error)
        {
            Fail($"A student stopped: {error.Message}");
        }
    }

    private async Task ArriveAsync(LoadStudent student, string address)
    {
        try
        {
            await student.ArriveAsync(address);
        }
        finally
        {
            if (Interlocked.Increment(ref arrived) == students.Count)
                allIn.SetResult();
        }
    }

    private async Task WatchMemoryAsync(Task until)
    {
        while (await Task.WhenAny(until, Task.Delay(500)) != until)
            Figures.ResidentBytes = (Figures.ResidentBytes.Before, Math.Max(Figures.ResidentBytes.Peak, server.ResidentBytes));
    }
}
