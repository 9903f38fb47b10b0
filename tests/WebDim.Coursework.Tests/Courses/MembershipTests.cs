using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.People;

namespace WebDim.Coursework.Tests.Courses;

public sealed class MembershipTests : ClassroomTest
{
    private CourseService Courses => Get<CourseService>();

    private StudentService Students => Get<StudentService>();

    [Fact]
    public async Task A_code_is_read_in_any_case_and_joining_twice_is_joining_once()
    {
        var (group, newcomer) = (await Room.AddGroupAsync("ME-21"), await Room.AddAccountAsync("Student 02"));
        var typed = Room.Course.JoinCode.ToLowerInvariant().Insert(4, " - ");
        Task JoinAsync(Guid? groupId, string recordBook) => Get<JoinService>().JoinAsync(newcomer, typed, groupId, recordBook);

        Assert.Equal("course.choose-group", await RefusalAsync(() => JoinAsync(null, "007")));
        Assert.Equal("course.record-book-listed", await RefusalAsync(() => JoinAsync(group, "101")));
        await JoinAsync(group, "007");
        await JoinAsync(group, "008");

        Assert.Equal(new StudentDetails("Student 02", group, "007", null), Assert.Single(await Students.ListAsync(Room.Teacher, Room.Course.Id, group)).Details);
    }

    [Fact]
    public async Task A_code_lets_in_nobody_once_it_is_closed_or_changed_and_never_a_removed_student()
    {
        await Students.SetRemovedAsync(Room.Teacher, Student.Id, true);
        Assert.Equal("course.you-were-removed", await RefusalAsync(() => Get<JoinService>().JoinAsync(Student.User, Room.Course.JoinCode, null, "5")));

        await Room.ChangeAsync(settings => settings with { JoinOpen = false });
        Assert.Equal("course.joining-closed", await RefusalAsync(() => Room.EnrolAsync()));

        await Courses.RenewCodeAsync(Room.Teacher, Room.Course.Id);
        Assert.Equal("course.bad-code", await RefusalAsync(() => Room.EnrolAsync()));
    }

    [Fact]
    public async Task A_list_of_150_gets_accounts_whose_passwords_serve_only_to_choose_another()
    {
        var rows = Enumerable.Range(1, 150).Select(line => new RosterRow(line, $"Listed {line}", $"ME-{line % 5}", $"23{line:0000}")).ToList();

        var slips = await Get<RosterService>().ImportAsync(Room.Teacher, Room.Course.Id, rows);

        Assert.Equal((150, 5), (slips.DistinctBy(slip => slip.Password).Count(), (await Courses.GetAsync(Room.Teacher, Room.Course.Id)).Groups.Count));
        await using var db = Open();
        var first = CurrentUser.Of(db.Users.Single(user => user.UserName == "230001"));
        await Assert.ThrowsAsync<DeniedException>(() => Courses.ListAsync(first));
        var chosen = CurrentUser.Of(await Get<AccountService>().ChangePasswordAsync(first, null, Classroom.Password));
        Assert.Single(await Courses.ListAsync(chosen));
        Assert.Equal(149, (await Students.ReissueUnusedAsync(Room.Teacher, Room.Course.Id)).Slips.Count);
    }

    [Fact]
    public async Task A_co_teacher_marks_but_cannot_remove_the_owner_or_the_course()
    {
        var (colleague, assignment) = (await Room.AddCoTeacherAsync(), await Room.SetAsync());

        await Reviews.OverrideAsync(colleague, assignment, Student.Id, 5, "");

        Assert.Equal(5, await Room.ScoreAsync(Student, assignment));
        Assert.Equal("course.owner-stays", await RefusalAsync(() => Courses.RemoveTeacherAsync(colleague, Room.Course.Id, Room.Teacher.Id)));
        Assert.Equal("course.owner-deletes", await RefusalAsync(() => Courses.DeleteAsync(colleague, Room.Course.Id)));
        Assert.Equal("course.has-work", await RefusalAsync(() => Courses.DeleteAsync(Room.Teacher, Room.Course.Id)));
        Assert.Equal("course.no-such-teacher", await RefusalAsync(() => Courses.AddTeacherAsync(Room.Teacher, Room.Course.Id, Classroom.UserNameOf(Student.User))));
    }

    [Fact]
    public async Task A_deleted_group_leaves_its_students_and_a_deleted_course_their_accounts()
    {
        var group = await Room.AddGroupAsync("МТ-21");
        await Room.WorkAsync(await Room.EnrolAsync(groupId: group), await Room.SetAsync());
        Assert.Equal("course.group-exists", await RefusalAsync(() => Room.AddGroupAsync("мт-21")));

        await Get<GroupService>().DeleteAsync(Room.Teacher, Room.Course.Id, group);
        Assert.Equal(["", ""], (await Students.ListAsync(Room.Teacher, Room.Course.Id)).Select(student => student.Group));

        await Courses.DeleteAsync(Room.Teacher, Room.Course.Id);
        Assert.Empty(await Courses.ListAsync(Student.User));
    }
}
