using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.People;

public sealed class SecondFactorTests : AccountTest
{
    private string key = "";
    private SecondFactorOn turnedOn = null!;

    private SecondFactorService Factors => Get<SecondFactorService>();

    private string Code => Totp.Code(key, Clock.GetUtcNow().ToUnixTimeSeconds() / 30);

    /// <summary>The last six digits of the SHA-1 rows of RFC 6238, appendix B, whose key is "12345678901234567890".</summary>
    [Fact]
    public void The_codes_are_those_of_the_standard() => Assert.Equal(
        ["287082", "081804", "050471", "005924", "279037", "353130"],
        new[] { 59, 1111111109, 1111111111, 1234567890, 2000000000, 20000000000 }
            .Select(seconds => Totp.Code("GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ", seconds / 30)));

    [Fact]
    public async Task Once_it_is_on_no_way_in_gives_a_session_without_a_code_not_even_a_reset()
    {
        await TurnOnAsync();

        Assert.Null((await StartAsync(Classroom.UserNameOf(Room.Teacher))).Session);
        Assert.Null((await Sessions.StartAsync(new Identified(Room.Teacher.Id, SignInMethod.Lti), Laptop, remember: false)).Session);
        var slip = await Admin.ResetPasswordAsync(Chief, Room.Teacher.Id);
        Assert.Null((await StartAsync(slip.UserName, slip.Password)).Session);
        Assert.Equal("account.code-too-late", await RefusalAsync(() => CheckAsync(turnedOn.RecoveryCodes[0])));

        await Admin.RemoveSecondFactorAsync(Chief, Room.Teacher.Id);
        Assert.NotNull(
            (await Sessions.StartAsync(new Identified(Room.Teacher.Id, SignInMethod.Lti), Laptop, remember: false)).Session);
    }

    [Fact]
    public async Task A_code_works_once_and_not_after_a_minute_and_a_recovery_code_once()
    {
        await TurnOnAsync();
        Assert.Equal("account.wrong-code", await RefusalAsync(() => CheckAsync(Code)));

        Clock.Advance(TimeSpan.FromSeconds(30));
        await CheckAsync(Code.Insert(3, " "));
        Assert.Equal("account.wrong-code", await RefusalAsync(() => CheckAsync(Code)));

        Clock.Advance(TimeSpan.FromSeconds(30));
        var stale = Code;
        Clock.Advance(TimeSpan.FromSeconds(60));
        Assert.Equal("account.wrong-code", await RefusalAsync(() => CheckAsync(stale)));

        await CheckAsync(turnedOn.RecoveryCodes[3].ToUpperInvariant());
        Assert.Equal("account.wrong-code", await RefusalAsync(() => CheckAsync(turnedOn.RecoveryCodes[3])));
        Assert.Equal(7, await Factors.RecoveryCodesLeftAsync(CurrentUser.Of(turnedOn.User)));
    }

    [Fact]
    public async Task Ten_wrong_codes_close_it_for_an_hour()
    {
        await TurnOnAsync();
        for (var guess = 0; guess < 10; guess++)
            await RefusalAsync(() => CheckAsync("wrong"));

        Clock.Advance(TimeSpan.FromMinutes(59));
        Assert.Equal("account.too-many-tries", await RefusalAsync(() => CheckAsync(Code)));
        Clock.Advance(TimeSpan.FromMinutes(1));
        await CheckAsync(Code);
    }

    [Fact]
    public async Task Turning_it_off_takes_both_factors_and_its_key_is_never_shown_again()
    {
        await TurnOnAsync();
        var teacher = CurrentUser.Of(turnedOn.User);
        Clock.Advance(TimeSpan.FromSeconds(30));

        Assert.Equal("account.second-factor-is-on", await RefusalAsync(() => Factors.OfferKeyAsync(teacher)));
        Assert.Equal(
            "account.wrong-current-password", await RefusalAsync(() => Factors.TurnOffAsync(teacher, "a wrong guess", Code)));
        Assert.Equal("account.wrong-code", await RefusalAsync(() => Factors.TurnOffAsync(teacher, Classroom.Password, "")));
        await Factors.TurnOffAsync(teacher, Classroom.Password, Code);

        Assert.NotNull((await StartAsync(Classroom.UserNameOf(teacher))).Session);
        Assert.NotEqual(key, await Factors.OfferKeyAsync(teacher));
    }

    private async Task TurnOnAsync()
    {
        key = await Factors.OfferKeyAsync(Room.Teacher);
        turnedOn = await Factors.TurnOnAsync(Room.Teacher, Classroom.Password, Code);
    }

    private Task CheckAsync(string code) => Factors.CheckCodeAsync(Room.Teacher.Id, turnedOn.User.SecurityStamp!, code, Laptop);
}
