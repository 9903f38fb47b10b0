using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Exports;
using WebDim.Coursework.People;
using WebDim.Coursework.Tests.Exports;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Courses;

/// <summary>"Student 01" is in no group, "Student 02" in the assistant's, and "Student 03" in another.</summary>
public sealed class AssistantRightsTests : ClassroomTest
{
    private CurrentUser assistant = null!;
    private Student own = null!;
    private Guid ownGroup;
    private Guid otherGroup;

    private CourseService Courses => Get<CourseService>();

    private StudentService Students => Get<StudentService>();

    private Guid CourseId => Room.Course.Id;

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        ownGroup = await Room.AddGroupAsync("ME-21");
        otherGroup = await Room.AddGroupAsync("ME-22");
        own = await Room.EnrolAsync(groupId: ownGroup);
        await Room.EnrolAsync(groupId: otherGroup);
        assistant = await Room.AddAccountAsync("Assistant 01", Role.Teacher);
        await AppointAsync(ownGroup);
    }

    [Fact]
    public async Task Lists_and_exports_hold_only_the_assistants_groups()
    {
        await Room.SetAsync();
        var exports = Get<ExportService>();

        Assert.Equal(["Student 02"], await NamesAsync());
        Assert.Empty(await Students.ListAsync(assistant, CourseId, otherGroup));
        Assert.StartsWith("'Student 02'", Assert.Single(Printed.Xlsx(
            await exports.GradebookAsync(assistant, new(CourseId), Language.English))[1..]), StringComparison.Ordinal);
        Assert.Equal("export.choose-group", await RefusalAsync(() =>
            exports.WriteVariantsAsync(assistant, new(CourseId), new(ReportFormat.Pdf, Language.English), Stream.Null)));
    }

    [Fact]
    public async Task An_assistant_cannot_change_the_course_its_list_or_their_own_rights()
    {
        var name = Classroom.UserNameOf(assistant);
        Func<Task>[] changes =
        [
            () => Courses.UpdateAsync(assistant, CourseId, new("Mine", "UTC")),
            () => Courses.SetArchivedAsync(assistant, CourseId, true),
            () => Courses.AddTeacherAsync(assistant, CourseId, name),
            () => Courses.AddAssistantAsync(assistant, CourseId, name, [otherGroup]),
            () => Get<GroupService>().DeleteAsync(assistant, CourseId, ownGroup),
            () => Get<RosterService>().ImportAsync(assistant, CourseId, [new(1, "Student 09")]),
            () => Students.MoveAsync(assistant, CourseId, [Student.Id], ownGroup),
            () => Students.ConfirmAsync(assistant, CourseId, [own.Id]),
            () => Students.SetRemovedAsync(assistant, own.Id, true),
            () => Students.ResetPasswordsAsync(assistant, CourseId, [own.Id]),
            () => Assignments.CreateAsync(assistant, CourseId, Classroom.Plan),
        ];

        foreach (var change in changes)
            Assert.Equal("course.not-for-assistants", await RefusalAsync(change));
    }

    [Fact]
    public async Task Their_groups_can_be_changed_and_losing_the_last_one_opens_nothing()
    {
        await AppointAsync(otherGroup);
        Assert.Equal(["Student 03"], await NamesAsync());

        await Get<GroupService>().DeleteAsync(Room.Teacher, CourseId, otherGroup);
        Assert.Empty(await NamesAsync());

        await Courses.AddTeacherAsync(Room.Teacher, CourseId, Classroom.UserNameOf(assistant));
        Assert.Equal(3, (await NamesAsync()).Count);
        Assert.Equal("course.stays-teacher", await RefusalAsync(() =>
            Courses.AddAssistantAsync(assistant, CourseId, Classroom.UserNameOf(Room.Teacher), [])));
    }

    [Fact]
    public async Task A_bulk_action_reaches_no_student_or_group_of_another_course()
    {
        var other = await Classroom.OpenAsync(Get<IServiceProvider>());

        await Assert.ThrowsAsync<DeniedException>(() => Students.ResetPasswordsAsync(other.Teacher, other.Course.Id, [own.Id]));
        await Assert.ThrowsAsync<DeniedException>(
            () => Students.SetAllRemovedAsync(other.Teacher, other.Course.Id, [own.Id], true));
        var foreign = await other.AddGroupAsync("ME-23");
        Assert.Equal(
            "course.group-gone", await RefusalAsync(() => Students.MoveAsync(Room.Teacher, CourseId, [own.Id], foreign)));
        Assert.Equal("course.group-gone", await RefusalAsync(() => AppointAsync(foreign)));
    }

    private Task AppointAsync(Guid group) =>
        Courses.AddAssistantAsync(Room.Teacher, CourseId, Classroom.UserNameOf(assistant), [group]);

    private async Task<List<string>> NamesAsync() =>
        [.. (await Students.ListAsync(assistant, CourseId)).Select(student => student.Details.Name)];
}
