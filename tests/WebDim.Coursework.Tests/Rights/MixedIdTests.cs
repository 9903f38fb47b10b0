using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.Rights;

/// <summary>A right to one thing gives none to another that is named beside it.</summary>
[Trait("Category", "Slow")]
public sealed class MixedIdTests : TestDatabase
{
    [Fact]
    public async Task A_teachers_own_course_is_no_way_into_another()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var (room, me) = (campus.OtherRoom, campus.OtherRoom.Teacher);
        var (mine, student, reviews, books) = (await room.SetAsync(), await room.EnrolAsync(), Get<ReviewService>(), Get<GradebookService>());
        Func<Task>[] calls =
        [
            () => reviews.GetAsync(me, mine, campus.Owner.Id),
            () => reviews.OverrideAsync(me, mine, campus.Owner.Id, 0, ""),
            () => reviews.GetAsync(me, campus.AssignmentId, student.Id),
            () => reviews.ChangeVariantAsync(me, mine, student.Id, campus.Work.Task.Id, 2),
            () => Get<GroupService>().RenameAsync(me, room.Course.Id, campus.GroupId, "Mine"),
            () => Get<GroupService>().DeleteAsync(me, room.Course.Id, campus.GroupId),
            () => Get<StudentService>().UpdateAsync(me, student.Id, new("Student 02", campus.GroupId, "", null)),
            () => room.SetAsync(Classroom.Plan with { Tasks = [new(campus.OwnTask.Key)] }),
            () => Get<TaskCatalogue>().SaveOwnAsync(me, null, new(new("Copy", ""), new("Find N.", ""), [campus.DocumentId])),
        ];

        await Assert.AllAsync(calls, call => Assert.ThrowsAnyAsync<RefusedException>(call));
        Assert.Empty((await books.ForTeacherAsync(me, room.Course.Id, assignmentId: campus.AssignmentId)).Assignments);
        Assert.Empty(await books.LogAsync(me, mine, enrolmentId: campus.Owner.Id));
        Assert.Equal([room.Course.Id], (await Get<CourseService>().ListAsync(me)).Select(course => course.Id));
    }

    [Fact]
    public async Task A_list_that_fits_two_other_teachers_students_takes_neither()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var third = await Classroom.OpenAsync(Get<IServiceProvider>());

        var refusal = await Assert.ThrowsAsync<RefusedException>(
            () => Get<RosterService>().ImportAsync(third.Teacher, third.Course.Id, [new(1, "Student 01", "", "101")]));

        Assert.Equal("people.line-fault", refusal.Reason.Key);
        Assert.Single(await Get<CourseService>().ListAsync(campus.Owner.User));
    }

    [Fact]
    public async Task A_classmate_gets_only_their_own_row_and_their_own_work()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var classmate = campus.People[Who.Classmate];
        await Get<ReviewService>().CommentAsync(campus.Room.Teacher, campus.AssignmentId, campus.Owner.Id, "For the owner");

        var work = await Get<WorkService>().OpenAsync(classmate, campus.AssignmentId);
        var row = Assert.Single((await Get<GradebookService>().ForStudentAsync(classmate, campus.Room.Course.Id)).Rows);

        Assert.Equal(("Student 03", 0), (row.Name, row.Total));
        Assert.Equal((0, 0, "{}"), (work.Comments.Count, work.Tasks[0].Attempts.Count, work.Tasks[0].Draft.ToJson()));
    }

    [Fact]
    public async Task A_teacher_cannot_take_over_a_colleague_who_joins_as_a_student()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var room = campus.OtherRoom;
        await Get<JoinService>().JoinAsync(campus.Room.Teacher, room.Course.JoinCode, null, "77");
        var colleague = (await Get<StudentService>().ListAsync(room.Teacher, room.Course.Id, search: "Teacher")).Single();

        await Assert.ThrowsAsync<DeniedException>(() => Get<StudentService>().ResetPasswordAsync(room.Teacher, colleague.Id));
        await Assert.ThrowsAsync<DeniedException>(() => Get<GradebookService>().ForTeacherAsync(campus.Room.Teacher, room.Course.Id));
    }
}
