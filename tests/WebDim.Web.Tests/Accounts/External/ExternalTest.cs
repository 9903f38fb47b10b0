using System.Net;
using System.Net.Sockets;
using WebDim.Coursework;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Tests.Accounts.External;

/// <summary>A base for tests that start with a site of their own, its administrator, and a course with no students.</summary>
public abstract class ExternalTest : IAsyncLifetime
{
    protected TestApp App { get; } = new();

    protected Classroom Room { get; private set; } = null!;

    protected CurrentUser Administrator { get; private set; } = null!;

    protected SignInSettingsService Settings => App.Get<SignInSettingsService>();

    public virtual async Task InitializeAsync()
    {
        await App.InitializeAsync();
        Room = await Classroom.OpenAsync(App.Get<IServiceProvider>());
        Administrator = await Room.AddAccountAsync("Administrator", Role.Administrator);
    }

    public virtual Task DisposeAsync() => App.DisposeAsync();

    protected static async Task<string> RefusalAsync(Func<Task> action) =>
        (await Assert.ThrowsAnyAsync<RefusedException>(action)).Reason.Key;

    protected static Task<IReadOnlyList<PasswordSlip>> ListAsync(Classroom room, string name, string recordBook, string email = "") =>
        room.Get<RosterService>().ImportAsync(room.Teacher, room.Course.Id, [new RosterRow(1, name, "", recordBook, email)]);

    protected static Task<IReadOnlyList<ListedStudent>> StudentsAsync(Classroom room) =>
        room.Get<StudentService>().ListAsync(room.Teacher, room.Course.Id);

    /// <summary>The steps of a trial that did not pass, as "Failed no-base".</summary>
    protected static async Task<string> FaultsAsync(Task<IReadOnlyList<TrialStep>> trial) => string.Join(", ", (await trial)
        .Where(step => step.Outcome != StepOutcome.Passed)
        .Select(step => $"{step.Outcome} {step.Text.Key["external.".Length..]}"));

    /// <summary>Holds a loopback port, and takes no connection on it.</summary>
    protected static Socket ClosedPort()
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        socket.Bind(new IPEndPoint(IPAddress.Loopback, 0));
        return socket;
    }

    /// <summary>Whom the client is signed in as; null if nobody.</summary>
    protected static async Task<string?> NameAsync(HttpClient client) =>
        (await (await client.GetAsync("account")).PageAsync()).QuerySelector("input[name=FullName]")?.GetAttribute("value");
}
