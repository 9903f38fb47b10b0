using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;

namespace WebDim.Web.Tests.Accounts.External;

/// <summary>Whose account a proved identity opens. No provider is called.</summary>
[Trait("Category", "Database")]
public sealed class MatchingTests : ExternalTest
{
    private static readonly OidcSettings Provider = new() { Enabled = true, Address = "https://provider.test", ClientId = "webdim" };

    private static readonly ExternalIdentity Person = new("oidc https://provider.test", "subject", "s01", "Ivanov Ivan")
    {
        MatchValue = "мт-2401",
    };

    private RosterSignIn Rosters => App.Get<RosterSignIn>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await Settings.SaveAsync(Administrator, Provider, "secret");
    }

    [Fact]
    public async Task Two_teachers_entries_become_one_account_and_the_slips_stop_working()
    {
        var second = await Classroom.OpenAsync(App.Get<IServiceProvider>());
        var third = await Classroom.OpenAsync(App.Get<IServiceProvider>());
        var slips = (await ListAsync(Room, "Ivanov Ivan", "МТ-2401")).Concat(await ListAsync(second, "Ivanov I.", "МТ-2401")).ToList();

        var first = await Rosters.ArriveAsync(Person);
        slips.AddRange(await ListAsync(third, "Ivan Ivanov", "МТ-2401"));

        Assert.Equal(ArrivalOutcome.Matched, first.Outcome);
        Assert.Equal(first, await Rosters.ArriveAsync(Person));
        foreach (var room in new[] { Room, second, third })
            Assert.Equal(slips[0].UserName, Assert.Single(await StudentsAsync(room)).UserName);
        foreach (var slip in slips)
        {
            using var client = App.NewClient();
            Assert.NotNull(await (await client.SignInAsync(slip.UserName, slip.Password)).ErrorAsync());
        }
    }

    [Fact]
    public async Task A_link_outlasts_a_change_of_the_claim_and_a_second_person_with_that_claim_gets_nothing()
    {
        await ListAsync(Room, "Ivanov Ivan", "МТ-2401");
        var first = await Rosters.ArriveAsync(Person);

        Assert.Equal(first, await Rosters.ArriveAsync(Person with { MatchValue = "МТ-2501" }));
        Assert.Equal(new Arrival(ArrivalOutcome.InUse), await Rosters.ArriveAsync(Person with { Subject = "another" }));
    }

    [Fact]
    public async Task What_a_student_typed_matches_nobody()
    {
        var student = await Room.AddAccountAsync("Ivanov Ivan");
        await using var scope = App.Get<IServiceProvider>().CreateAsyncScope();
        await scope.ServiceProvider.GetRequiredService<AccountService>().UpdateProfileAsync(student, "Ivanov Ivan", "s01@example.edu");
        await Room.Get<JoinService>().JoinAsync(student, Room.Course.JoinCode, null, "МТ-2401");
        var byEmail = Person with { MatchField = RosterField.Email, MatchValue = "s01@example.edu" };

        Assert.Equal("s01@example.edu", Assert.Single(await StudentsAsync(Room)).Details.Email);
        Assert.Equal(new Arrival(ArrivalOutcome.Unlisted), await Rosters.ArriveAsync(Person));
        Assert.Equal(new Arrival(ArrivalOutcome.Unlisted), await Rosters.ArriveAsync(byEmail));
    }

    [Theory]
    [InlineData(Role.Student)]
    [InlineData(Role.Teacher)]
    [InlineData(Role.Administrator)]
    public async Task A_teacher_who_writes_a_number_on_a_used_account_does_not_open_it(Role role)
    {
        var owner = await Room.AddAccountAsync("Ivanov Ivan", role);
        await Room.Get<JoinService>().JoinAsync(owner, Room.Course.JoinCode, null, "");
        var entry = Assert.Single(await StudentsAsync(Room));
        await Room.Get<StudentService>().UpdateAsync(Room.Teacher, entry.Id, entry.Details with { RecordBook = "МТ-2401" });
        await Settings.SaveAsync(Administrator, Provider with { CreatesAccounts = true }, "");

        Assert.Equal(new Arrival(ArrivalOutcome.InUse), await Rosters.ArriveAsync(Person));
        await Room.Get<AdminService>().ResetPasswordAsync(await Room.AddAccountAsync("Second", Role.Administrator), owner.Id);
        Assert.Equal(new Arrival(ArrivalOutcome.InUse), await Rosters.ArriveAsync(Person));
        Assert.Equal("external.no-new-account", await RefusalAsync(() => Rosters.StartAccountAsync(Person)));
    }

    [Fact]
    public async Task An_entry_in_one_course_does_not_give_away_the_accounts_place_in_another()
    {
        var second = await Classroom.OpenAsync(App.Get<IServiceProvider>());
        await ListAsync(Room, "Ivanov Ivan", "МТ-2400");
        await ListAsync(second, "Ivanov Ivan", "МТ-2400");
        var entry = Assert.Single(await StudentsAsync(second));
        await second.Get<StudentService>().UpdateAsync(second.Teacher, entry.Id, entry.Details with { RecordBook = "МТ-2401" });

        Assert.Equal(entry.UserName, Assert.Single(await StudentsAsync(Room)).UserName);
        Assert.Equal(new Arrival(ArrivalOutcome.InUse), await Rosters.ArriveAsync(Person));
    }

    [Fact]
    public async Task Two_people_with_one_number_or_one_email_are_refused()
    {
        await ListAsync(Room, "Ivanov Ivan", "МТ-2401", "group@example.edu");
        await ListAsync(await Classroom.OpenAsync(App.Get<IServiceProvider>()), "Petrov Ivan", "МТ-2401", "group@example.edu");
        var byEmail = Person with { MatchField = RosterField.Email, MatchValue = "Group@example.edu" };

        Assert.Equal(new Arrival(ArrivalOutcome.Ambiguous), await Rosters.ArriveAsync(Person));
        Assert.Equal(new Arrival(ArrivalOutcome.Ambiguous), await Rosters.ArriveAsync(byEmail));
    }

    [Fact]
    public async Task Someone_unlisted_gets_an_account_only_if_the_administrator_allows_it()
    {
        await ListAsync(Room, "Student 01", "");
        var person = Person with { MatchValue = "", Gap = MatchGap.NoValue };
        Assert.Equal("external.no-new-account", await RefusalAsync(() => Rosters.StartAccountAsync(person)));

        await Settings.SaveAsync(Administrator, Provider with { CreatesAccounts = true }, "");
        var account = await Rosters.StartAccountAsync(person);

        Assert.Equal(new Arrival(ArrivalOutcome.Matched, account), await Rosters.ArriveAsync(person));
        Assert.True(Assert.Single(await StudentsAsync(Room)).AwaitsFirstSignIn);
        Assert.Equal("external.linked-elsewhere", await RefusalAsync(
            () => App.Get<LinkService>().LinkAsync(Room.Teacher, person, DateTime.UtcNow, Classroom.Password)));
        await Settings.SaveAsync(Administrator, Provider with { Enabled = false }, "");
        Assert.Equal("external.fault.Off", await RefusalAsync(() => Rosters.ArriveAsync(person)));
    }
}
