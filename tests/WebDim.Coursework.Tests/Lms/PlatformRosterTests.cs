using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Lms;

public sealed class PlatformRosterTests : LmsTest
{
    private PlatformRosterService Rosters => Get<PlatformRosterService>();

    [Fact]
    public async Task The_preview_reads_every_page_and_changes_nothing_and_importing_twice_adds_nobody()
    {
        await BindAsync();
        Moodle.Users.AddRange(
            [new("5", "Student", "01", "101"), new("6", "Ученик", "Третий"), new("7", "Learner", "Twin", "2201")]);

        var roster = await PreviewAsync();

        (string, MemberOutcome, string?)[] expected =
        [
            ("01 Student", MemberOutcome.Matched, "lms.member.is"),
            ("One Learner", MemberOutcome.New, null),
            ("Twin Learner", MemberOutcome.New, "lms.member.record-book"),
            ("Третий Ученик", MemberOutcome.New, null),
        ];
        Assert.Equal(expected, roster.Lines.Select(line => (line.Name, line.Outcome, line.Note?.Key)));
        Assert.Single(await ListedAsync());

        // One who comes after the preview is not taken in unseen.
        var late = Moodle.Add(new("8", "Learner", "Late"));
        await Rosters.ImportAsync(Room.Teacher, Room.Course.Id, roster, removeLeavers: false);
        await Rosters.ImportAsync(Room.Teacher, Room.Course.Id, roster, removeLeavers: false);
        Moodle.Users.Remove(late);

        Assert.Equal(["One Learner 2201", "Student 01 101", "Twin Learner ", "Третий Ученик "], await ListedAsync());
        Assert.All((await PreviewAsync()).Lines, line => Assert.Equal(MemberOutcome.Unchanged, line.Outcome));
    }

    [Fact]
    public async Task A_match_sends_a_students_grades_but_does_not_open_their_account()
    {
        await BindAsync();
        var same = Moodle.Add(new("5", "Student", "01", "101"));
        var assignment = await Room.SetAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped);

        await ImportAsync();
        await Grades.SetSendingAsync(Room.Teacher, Room.Course.Id, LinkId, assignment, true);
        await Get<GradeSender>().RunAsync(LinkId);

        Assert.Equal(8.75m, Assert.Single(Moodle.Columns).GradeOf(same));
        Assert.Equal("lms.already-listed", await RefusalAsync(() => EnterAsync(same, CoursePage)));
    }

    [Fact]
    public async Task Leavers_are_removed_only_on_request_and_those_who_never_came_from_the_platform_stay()
    {
        await BindAsync();
        await ImportAsync();
        Moodle.Users.Remove(Learner);

        Assert.Equal(MemberOutcome.Left, Assert.Single((await PreviewAsync()).Lines).Outcome);
        await ImportAsync();
        Assert.Equal(2, (await ListedAsync()).Count);
        await ImportAsync(removeLeavers: true);
        Assert.Equal(["Student 01 101"], await ListedAsync());
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task One_who_had_an_account_before_the_roster_made_another_keeps_their_own(bool wasListed)
    {
        await BindAsync();
        var own = wasListed ? Student.User : await Room.AddAccountAsync("From last year");
        await using var db = Open();
        var accounts = await db.Users.CountAsync();
        await ImportAsync();

        var pass = await LaunchAsync(Learner, CoursePage);
        Assert.Null(Assert.IsType<ChooseAccount>(await Arrivals.NextAsync(CurrentUser.Anonymous, pass)).Obstacle);
        await Newcomers.LinkAsync(own, pass);

        Assert.Equal(own.Id, (await EnterAsync(Learner, CoursePage)).User.Id);
        Assert.Equal(wasListed ? 1 : 2, (await ListedAsync()).Count);
        Assert.Equal(accounts, await db.Users.CountAsync());
    }

    private Task<PlatformRoster> PreviewAsync() => Rosters.PreviewAsync(Room.Teacher, Room.Course.Id, LinkId);

    private async Task ImportAsync(bool removeLeavers = false) =>
        await Rosters.ImportAsync(Room.Teacher, Room.Course.Id, await PreviewAsync(), removeLeavers);

    private async Task<List<string>> ListedAsync() =>
    [
        .. (await Get<StudentService>().ListAsync(Room.Teacher, Room.Course.Id)).Where(student => !student.Removed)
            .Select(student => $"{student.Details.Name} {student.Details.RecordBook}"),
    ];
}
