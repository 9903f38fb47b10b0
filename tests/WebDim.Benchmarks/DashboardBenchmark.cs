using BenchmarkDotNet.Attributes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.JSInterop;
using MudBlazor.Services;
using WebDim.Coursework;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;
using WebDim.Web.Courses.Dashboard;

namespace WebDim.Benchmarks;

/// <summary>The teacher's table of 1,500 students by 20 assignments on SQLite, with a score in every cell. Opening it should take under 300 ms.</summary>
public class DashboardBenchmark
{
    private const int Students = 1500;
    private const int Assignments = 20;

    private Database database = null!;
    private ServiceProvider services = null!;
    private CurrentUser teacher = null!;
    private Guid courseId;
    private Guid groupId;

    [GlobalSetup]
    public async Task SetUpAsync()
    {
        database = Database.At(Directory.CreateTempSubdirectory("webdim-dashboard-").FullName);
        await database.PrepareAsync();
        services = new ServiceCollection().AddLogging().AddSingleton(Language.Russian).AddCoursework(database).AddMudServices()
            .AddSingleton<IJSRuntime, NoBrowser>().AddSingleton<NavigationManager, NoAddress>().BuildServiceProvider();
        await using var db = database.Open();
        teacher = CurrentUser.Of(db.Add(new User { Id = Guid.NewGuid(), FullName = "Teacher 01", Role = Role.Teacher, SecurityStamp = "stamp" }).Entity);
        await db.SaveChangesAsync();

        var random = new Random(1);
        courseId = await Get<CourseService>().CreateAsync(teacher, new CourseSettings("Benchmark", "UTC"));
        await Get<RosterService>().ImportAsync(
            teacher, courseId, [.. Enumerable.Range(1, Students).Select(line => new RosterRow(line, $"Студент {random.Next()}", $"МТ-{line % 60}", $"23{line:0000}"))]);
        var students = await Get<StudentService>().ListAsync(teacher, courseId);
        groupId = students[0].Details.GroupId!.Value;

        // The table reads a student's standing and never their submissions, so none are made.
        for (var number = 1; number <= Assignments; number++)
        {
            var assignment = await Get<AssignmentService>().CreateAsync(teacher, courseId, new AssignmentPlan { Title = $"Задание {number}", Tasks = [new("chain-table")] });
            foreach (var student in students)
            {
                db.Add(new Standing { AssignmentId = assignment, EnrolmentId = student.Id }).CurrentValues
                    .SetValues(new { Started = true, TasksSubmitted = 1, Computed = (int?)random.Next(1001), Late = random.Next(10) == 0 });
            }
        }

        await db.SaveChangesAsync();
    }

    [GlobalCleanup]
    public void CleanUp()
    {
        services.Dispose();
        database.Disconnect();
        Directory.Delete(database.Folder, recursive: true);
    }

    /// <summary>All 30,000 cells, with the totals.</summary>
    [Benchmark(Baseline = true)]
    public Task<Gradebook> Read() => Get<GradebookService>().ForTeacherAsync(teacher, courseId);

    /// <summary>What the page does: it reads all, and draws a hundred rows and the averages.</summary>
    [Benchmark]
    public async Task<string> Open() => await DrawAsync(await Read());

    [Benchmark]
    public async Task<string> OpenOneGroup() => await DrawAsync(await Get<GradebookService>().ForTeacherAsync(teacher, courseId, groupId));

    private T Get<T>()
        where T : notnull => services.GetRequiredService<T>();

    private async Task<string> DrawAsync(Gradebook book)
    {
        await using var scope = services.CreateAsyncScope();
        await using var renderer = new HtmlRenderer(scope.ServiceProvider, Get<ILoggerFactory>());
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(GradeTable.Book)] = book, [nameof(GradeTable.Rows)] = book.Find("") });
        return await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<GradeTable>(parameters)).ToHtmlString());
    }

    /// <summary>The grid asks for a browser, and calls it only once it is on the screen.</summary>
    private sealed class NoBrowser : IJSRuntime
    {
        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) => default;

        public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken cancellationToken, object?[]? args) =>
            default;
    }

    private sealed class NoAddress : NavigationManager
    {
        public NoAddress() => Initialize("http://localhost/", "http://localhost/");
    }
}
