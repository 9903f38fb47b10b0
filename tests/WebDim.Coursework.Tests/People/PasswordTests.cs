using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.People;

public sealed class PasswordTests : AccountTest
{
    /// <summary>
    /// "password1" in the form that release 0.1.0 stored: 100,000 rounds of PBKDF2 with SHA-512. Made with Python's hashlib.
    /// </summary>
    private const string OldHash = "AQAAAAIAAYagAAAAEAABAgMEBQYHCAkKCwwNDg+ZdZBJUTHo7PQXgU5USqkCvQ37Qg7QTFeB/8p4FyQiyA==";

    [Fact]
    public void Common_passwords_are_refused_in_any_case_and_on_the_Russian_layout()
    {
        string[] guessable =
            ["password1", "iloveyou", "ILoveYou", "1q2w3e4r", "qwertyuiop", "йцукенгшщз", "WebDim2026!", "студент123", "turner-01", "aaaaaaab"];
        using var list = new StreamReader(typeof(User).Assembly.GetManifestResourceStream("common-passwords.csv")!);
        var listed = list.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).ToList();

        Assert.True(listed.Distinct().Count() >= 3000);
        Assert.All([.. guessable, .. listed], password => Assert.Equal(
            "account.password-guessable", Assert.Throws<RefusedException>(() => AccountRules.Password(password, "turner"))
                .Reason.Key));
        Assert.Equal("чугунные рёбра", AccountRules.Password("чугунные рёбра", "turner"));
    }

    [Fact]
    public async Task A_password_of_the_first_release_still_works_and_is_hashed_anew_without_ending_sessions()
    {
        await using var db = Open();
        var account = db.Users.Where(user => user.Id == Student.User.Id);
        await account.ExecuteUpdateAsync(set => set.SetProperty(user => user.PasswordHash, OldHash));

        await SignInAsync(StudentName, "password1");

        var hash = (await account.AsNoTracking().SingleAsync()).PasswordHash;
        Assert.StartsWith("$argon2id$v=19$m=19456,t=2,p=1$", hash, StringComparison.Ordinal);
        Assert.Equal(Student.User.Stamp, (await SignInAsync(StudentName, "password1")).Stamp);
    }

    /// <summary>The hashes were made with the reference program, <c>argon2</c>. The second is weaker than ours.</summary>
    [Theory]
    [InlineData("пароль 1", "m=19456,t=2", "NTcUimFN4s2fwdONbBzr6MAGJNXH/cuNylCAnKE0WsA", PasswordVerificationResult.Success)]
    [InlineData("пароль 2", "m=19456,t=2", "NTcUimFN4s2fwdONbBzr6MAGJNXH/cuNylCAnKE0WsA", PasswordVerificationResult.Failed)]
    [InlineData("", "m=19456,t=2", "NTcUimFN4s2fwdONbBzr6MAGJNXH/cuNylCAnKE0WsA", PasswordVerificationResult.Failed)]
    [InlineData("password1", "m=8192,t=1", "7Vsdm/R78FuW/5HkZvowoEMrGvNV5MelDyro19MARac", PasswordVerificationResult.SuccessRehashNeeded)]
    public void Hashes_agree_with_the_reference_Argon2id(
        string password, string costs, string hash, PasswordVerificationResult expected)
    {
        var stored = $"$argon2id$v=19${costs},p=1$c2l4dGVlbi1ieXRlLXNsdA${hash}";

        Assert.Equal(expected, new PasswordHashes().VerifyHashedPassword(new User(), stored, password));
    }

    [Fact]
    public async Task A_one_time_password_works_once_and_for_three_days()
    {
        var used = await Admin.ResetPasswordAsync(Chief, Student.User.Id);
        await SignInAsync(StudentName, used.Password);
        Assert.Equal("account.one-time-spent", await RefusalAsync(() => SignInAsync(StudentName, used.Password)));

        var late = await Admin.ResetPasswordAsync(Chief, Student.User.Id);
        Clock.Advance(TimeSpan.FromDays(3));
        Assert.Equal("account.one-time-spent", await RefusalAsync(() => SignInAsync(StudentName, late.Password)));
    }

    [Fact]
    public async Task A_one_time_password_of_the_first_release_gets_two_weeks_from_the_upgrade()
    {
        var classmate = await Room.EnrolAsync();
        await using var db = Open();
        await db.Users.Where(user => user.Role == Role.Student)
            .ExecuteUpdateAsync(set => set.SetProperty(user => user.MustChangePassword, true));
        await Housekeeping.SweepAsync(db, Clock.GetUtcNow().UtcDateTime);

        Clock.Advance(TimeSpan.FromDays(13));
        await SignInAsync(StudentName);
        Clock.Advance(TimeSpan.FromDays(1));
        Assert.Equal("account.one-time-spent", await RefusalAsync(() => SignInAsync(Classroom.UserNameOf(classmate.User))));
    }

    [Fact]
    public async Task A_classmates_guesses_lock_out_new_browsers_for_five_minutes_but_never_a_known_one()
    {
        var classmate = await Room.EnrolAsync();
        await SignInAsync(StudentName, browser: Laptop);
        await SignInAsync(Classroom.UserNameOf(classmate.User), browser: Phone);

        // Sent together, and each from a browser with a new cookie.
        var refusals = await Task.WhenAll(Enumerable.Range(0, 14).Select(guess =>
            Task.Run(() => RefusalAsync(() => SignInAsync(StudentName, "a wrong guess", Phone with { Token = $"{guess}" })))));

        Assert.Equal(10, refusals.Count(key => key == "account.wrong-password"));
        await SignInAsync(StudentName, browser: Laptop);
        Assert.Equal("account.locked-out", await RefusalAsync(() => SignInAsync(StudentName, browser: Phone)));
        await SignInAsync(Classroom.UserNameOf(classmate.User), browser: Phone with { Token = "new" });
        Clock.Advance(TimeSpan.FromMinutes(5));
        await SignInAsync(StudentName, browser: Phone);
    }

    [Fact]
    public async Task A_name_that_nobody_has_is_answered_as_any_other()
    {
        for (var guess = 0; guess < 10; guess++)
            Assert.Equal("account.wrong-password", await RefusalAsync(() => SignInAsync("nobody\ud800\0", "a wrong guess")));
        Assert.Equal("account.locked-out", await RefusalAsync(() => SignInAsync("NOBODY\ud800\0", "a wrong guess")));
    }
}
