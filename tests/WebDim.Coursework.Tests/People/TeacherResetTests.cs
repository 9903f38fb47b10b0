using System.IO.Compression;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Exports.Personal;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.People;

/// <summary>A teacher who uses a password that they issued sees nothing that they could not see before.</summary>
public sealed class TeacherResetTests : AccountTest
{
    private StudentService Students => Get<StudentService>();

    private DocumentStore Documents => Get<DocumentStore>();

    [Fact]
    public async Task A_student_of_another_teachers_course_is_reset_by_the_administrator_alone()
    {
        var other = await Classroom.OpenAsync(Get<IServiceProvider>());
        await Get<JoinService>().JoinAsync(Student.User, other.Course.JoinCode, null, "101");

        Assert.Equal("account.reset-other-course", await RefusalAsync(ResetAsync));

        // Nor does reissuing take over the password that the administrator gave.
        var slip = await Admin.ResetPasswordAsync(Chief, Student.User.Id);
        Assert.Empty((await Students.ReissueUnusedAsync(Room.Teacher, Room.Course.Id)).Slips);
        await TakeUpAsync(slip, "cast iron ribs");
    }

    [Fact]
    public async Task The_documents_are_sealed_until_the_former_password_is_given()
    {
        var notes = await Documents.CreateAsync(Student.User, "chain", "Notes", Campus.Document);
        var first = await TakeUpAsync(await ResetAsync(), "the teacher's choice");
        Assert.Empty(await Documents.ListAsync(first));

        // A second reset does not make the teacher's choice the former password.
        var holder = await TakeUpAsync(await ResetAsync(), "cast iron ribs");
        using var archive = new MemoryStream();
        await Get<PersonalDataService>().WriteAsync(holder, archive);

        Assert.Null(await Documents.LoadAsync(holder, notes.Id));
        Assert.DoesNotContain(
            new ZipArchive(archive).Entries, entry => entry.FullName.StartsWith("documents", StringComparison.Ordinal));
        Assert.Equal(
            "account.wrong-former-password", await RefusalAsync(() => Accounts.UnsealAsync(holder, "the teacher's choice")));

        Clock.Advance(TimeSpan.FromSeconds(1));
        await Documents.CreateAsync(holder, "chain", "New", Campus.Document);
        Assert.Equal("New", Assert.Single(await Documents.ListAsync(holder)).Title);
        await Accounts.UnsealAsync(holder, Classroom.Password);
        Assert.Equal(2, (await Documents.ListAsync(holder)).Count);
    }

    [Fact]
    public async Task The_administrator_unseals_for_a_student_who_has_forgotten()
    {
        await Documents.CreateAsync(Student.User, "chain", "Notes", Campus.Document);
        var student = await TakeUpAsync(await ResetAsync(), "cast iron ribs");
        Assert.True((await Admin.AccountsAsync(Chief, "Student")).Single().IsSealed);

        await Admin.UnsealAsync(Chief, student.Id);

        Assert.Single(await Documents.ListAsync(student));
    }

    [Fact]
    public async Task The_student_is_told_who_reset_it_and_when_even_if_the_teacher_used_the_slip()
    {
        await SignInAsync(StudentName, browser: Phone);
        Clock.Advance(TimeSpan.FromHours(1));
        await TakeUpAsync(await ResetAsync(), "the teacher's choice", Laptop);

        var refused = await Assert.ThrowsAsync<PasswordWasResetException>(() => SignInAsync(StudentName, browser: Phone));

        Assert.Equal(
            new IssueNotice("Teacher 01", new DateTime(2030, 9, 2, 10, 0, 0, DateTimeKind.Utc), IsReset: true), refused.Notice);
        Assert.True((await StartAsync(StudentName, "the teacher's choice", Phone)).TellOfReset);
        Assert.False((await StartAsync(StudentName, "the teacher's choice", Phone)).TellOfReset);
    }

    [Fact]
    public async Task A_rosters_password_dies_when_its_owner_signs_in_through_the_university()
    {
        var (slip, account) = await ImportAsync();

        await Sessions.StartAsync(new Identified(account.Id, SignInMethod.Oidc), Phone, remember: false);

        Assert.Equal("account.wrong-password", await RefusalAsync(() => SignInAsync(slip.UserName, slip.Password)));
        var listed = (await Students.ListAsync(Room.Teacher, Room.Course.Id, search: "Listed")).Single();
        Assert.Equal("account.reset-external", await RefusalAsync(() => Students.ResetPasswordAsync(Room.Teacher, listed.Id)));
    }

    [Fact]
    public async Task A_rosters_password_dies_when_another_teacher_gives_the_account_a_mark()
    {
        var (slip, account) = await ImportAsync();
        var other = await Classroom.OpenAsync(Get<IServiceProvider>());
        var enrolment = new Enrolment { CourseId = other.Course.Id, UserId = account.Id, Name = "Listed 01" };
        await using (var db = Open())
        {
            db.Add(enrolment);
            await db.SaveChangesAsync();
        }

        await Get<ReviewService>().OverrideAsync(other.Teacher, await other.SetAsync(), enrolment.Id, 5, "");

        Assert.Equal("account.one-time-withdrawn", await RefusalAsync(() => SignInAsync(slip.UserName, slip.Password)));
    }

    [Fact]
    public async Task A_rosters_password_lasts_two_weeks()
    {
        var (slip, _) = await ImportAsync();
        Clock.Advance(TimeSpan.FromDays(14));
        Assert.Equal("account.one-time-spent", await RefusalAsync(() => SignInAsync(slip.UserName, slip.Password)));
    }

    private Task<PasswordSlip> ResetAsync() => Students.ResetPasswordAsync(Room.Teacher, Student.Id);

    private async Task<(PasswordSlip Slip, AccountSummary Account)> ImportAsync()
    {
        var slips = await Get<RosterService>()
            .ImportAsync(Room.Teacher, Room.Course.Id, [new RosterRow(1, "Listed 01", "", "230001")]);
        return (slips.Single(), (await Admin.AccountsAsync(Chief, "Listed")).Single());
    }
}
