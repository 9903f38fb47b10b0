using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.People;

/// <summary>A base for tests that sign in as the pages do.</summary>
public abstract class AccountTest : ClassroomTest
{
    protected static SigningBrowser Laptop { get; } = new("laptop", "192.0.2.1", "Firefox, Linux");

    /// <summary>Behind the same address as the laptop.</summary>
    protected static SigningBrowser Phone { get; } = new("phone", "192.0.2.1", "Safari, iPhone");

    protected CurrentUser Chief { get; private set; } = null!;

    protected SessionService Sessions => Get<SessionService>();

    protected AdminService Admin => Get<AdminService>();

    /// <summary>That of a new request.</summary>
    protected AccountService Accounts =>
        Get<IServiceProvider>().CreateScope().ServiceProvider.GetRequiredService<AccountService>();

    protected string StudentName => Classroom.UserNameOf(Student.User);

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        Chief = await Room.AddAccountAsync("Administrator", Role.Administrator);
    }

    protected static CurrentUser UserOf(SessionStart start) =>
        CurrentUser.Of(start.User) with { SessionId = start.Session!.Id, Address = start.Session.Address };

    protected async Task<SessionStart> StartAsync(
        string userName, string password = Classroom.Password, SigningBrowser? browser = null, bool remember = false)
    {
        var person = await Get<SignInService>().CheckPasswordAsync(userName, password, browser ?? Laptop);
        return await Sessions.StartAsync(person, browser ?? Laptop, remember);
    }

    protected async Task<CurrentUser> SignInAsync(
        string userName, string password = Classroom.Password, SigningBrowser? browser = null, bool remember = false) =>
        UserOf(await StartAsync(userName, password, browser, remember));

    /// <summary>Uses a one-time password, and chooses another.</summary>
    protected async Task<CurrentUser> TakeUpAsync(PasswordSlip slip, string chosen, SigningBrowser? browser = null)
    {
        var user = await SignInAsync(slip.UserName, slip.Password, browser);
        var changed = await Accounts.ChangePasswordAsync(user, null, chosen);
        return UserOf(new SessionStart(changed, await Sessions.CarryOverAsync(user, changed)));
    }
}
