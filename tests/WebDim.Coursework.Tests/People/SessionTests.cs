using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.People;

public sealed class SessionTests : AccountTest
{
    [Fact]
    public async Task A_person_sees_and_ends_their_own_sessions_and_nobody_elses()
    {
        var laptop = await SignInAsync(StudentName, browser: Laptop);
        Clock.Advance(TimeSpan.FromMinutes(1));
        var phone = await SignInAsync(StudentName, browser: Phone);
        await Sessions.EndOthersAsync(Room.Teacher, phone.SessionId);
        Assert.Equal(["Safari, iPhone", "Firefox, Linux"], (await Sessions.ListAsync(laptop)).Select(session => session.Browser));

        await Sessions.EndOthersAsync(laptop);

        Assert.Equal("shell.signed-out", await RefusalAsync(() => Get<CourseService>().ListAsync(phone)));
        Assert.False(await Sessions.KeepAsync(phone));
        Assert.True(await Sessions.KeepAsync(laptop));
    }

    [Theory]
    [InlineData(false, 1, 12)]
    [InlineData(true, 5 * 24, 30 * 24)]
    public async Task A_session_in_use_ends_at_its_longest_life(bool remember, int stepHours, int lifeHours)
    {
        var user = await SignInAsync(StudentName, remember: remember);
        for (var hours = stepHours; hours <= lifeHours; hours += stepHours)
        {
            Clock.Advance(TimeSpan.FromHours(stepHours));
            Assert.Equal(hours < lifeHours, await Sessions.KeepAsync(user));
        }

        Assert.Equal("shell.signed-out", await RefusalAsync(() => Get<CourseService>().ListAsync(user)));
    }

    [Theory]
    [InlineData(false, 2)]
    [InlineData(true, 14 * 24)]
    public async Task An_idle_session_ends_sooner(bool remember, int idleHours)
    {
        var user = await SignInAsync(StudentName, remember: remember);
        Clock.Advance(TimeSpan.FromHours(idleHours));
        Assert.False(await Sessions.KeepAsync(user));
    }

    [Fact]
    public async Task The_twenty_first_session_ends_the_stalest()
    {
        var users = new List<CurrentUser>();
        for (var count = 0; count < 21; count++)
        {
            Clock.Advance(TimeSpan.FromSeconds(1));
            users.Add(UserOf(await Sessions.StartAsync(new Identified(Student.User.Id, SignInMethod.Lti), Laptop, remember: false)));
        }

        Assert.False(await Sessions.KeepAsync(users[0]));
        Assert.Equal(20, (await Sessions.ListAsync(users[1])).Count);
    }

    [Fact]
    public async Task A_blocked_account_gets_no_session_by_any_way_in()
    {
        await Admin.SetBlockedAsync(Chief, Student.User.Id, true);
        var person = new Identified(Student.User.Id, SignInMethod.Oidc);
        Assert.Equal("account.blocked", await RefusalAsync(() => Sessions.StartAsync(person, Laptop, remember: false)));
    }

    [Fact]
    public async Task The_audit_trail_tells_who_did_what_to_whom_and_is_kept_for_a_year()
    {
        Func<Task>[] steps =
        [
            () => RefusalAsync(() => SignInAsync(StudentName, "a wrong guess")),
            () => SignInAsync(StudentName),
            () => Admin.ResetPasswordAsync(Chief, Student.User.Id),
            () => Admin.SetRoleAsync(Chief, Student.User.Id, Role.Teacher),
            () => Admin.SaveSettingsAsync(Chief, new SiteSettings { RegistrationClosed = true }),
        ];
        foreach (var step in steps)
        {
            Clock.Advance(TimeSpan.FromDays(1));
            await step();
        }

        async Task<string[]> ReadAsync(AuditFilter filter) =>
        [
            .. (await Get<AuditService>().ListAsync(Chief, filter))
                .Select(line => $"{line.Action}|{line.Actor.Split(' ')[0]}|{line.Subject.Split(' ')[0]}|{line.Detail}|{line.Address}"),
        ];

        string[] expected =
        [
            "SettingsChanged|Administrator||registration-closed|",
            "RoleChanged|Administrator|Student|Teacher|",
            "PasswordReset|Administrator|Student||",
            "SignedIn|Student||Password|192.0.2.1",
            "SignInFailed||Student|wrong-password|192.0.2.1",
        ];
        Assert.Equal(expected, await ReadAsync(new()));
        Assert.Equal(expected[1..], await ReadAsync(new("student 01")));
        Assert.Equal(expected[3..4], await ReadAsync(new("192.0.", AuditAction.SignedIn)));

        Clock.Advance(TimeSpan.FromDays(364));
        await using var db = Open();
        await Housekeeping.SweepAsync(db, Clock.GetUtcNow().UtcDateTime);
        Assert.Equal(expected[..1], await ReadAsync(new()));
        Assert.False(await db.Set<Session>().AnyAsync() || await db.Set<KnownBrowser>().AnyAsync()
            || await db.Set<GuessCount>().AnyAsync());
        Assert.False(await db.Set<PasswordIssue>().AnyAsync(issue => issue.FormerHash != null));
    }

    [Fact]
    public void Every_audited_action_has_its_text() =>
        Assert.All(Enum.GetValues<AuditAction>(), action => Assert.True(Documents.Texts.Catalogue.Has($"audit.action.{action}")));
}
