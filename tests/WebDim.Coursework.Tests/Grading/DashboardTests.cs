using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Works;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Grading;

public sealed class DashboardTests : ClassroomTest
{
    [Fact]
    public async Task The_student_and_the_teacher_see_the_same_total()
    {
        var inTime = await Room.SetAsync();
        var late = await Room.SetAsync(Classroom.Plan with { Due = new DateTime(2030, 9, 1), LatePercent = 70 });
        var overridden = await Room.SetAsync();
        var practice = await Room.SetAsync(Classroom.Plan with { Mode = AssignmentMode.Practice });
        var hidden = await Room.SetAsync();
        await Room.SetAsync();
        foreach (var assignment in new[] { inTime, late, overridden, practice, hidden })
            await Room.SubmitAsync(Student, assignment, Classroom.Slipped);
        await Reviews.OverrideAsync(Room.Teacher, overridden, Student.Id, 3.3m, "");
        await Assignments.RegradeAsync(Room.Teacher, hidden, await PlanOfAsync(hidden) with { Published = false });

        Gradebook[] books = [await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id), await Gradebooks.ForStudentAsync(Student.User, Room.Course.Id)];

        // 8.75 + 6.13 + 3.3
        Assert.All(books, book => Assert.Equal((18.18m, 40), (book.Rows.Single().Total, book.Points)));
    }

    [Fact]
    public async Task The_table_shows_each_status_by_group_and_leaves_out_the_removed()
    {
        var (ninth, tenth) = (await Room.AddGroupAsync("ME-9"), await Room.AddGroupAsync("ME-10"));
        var (submitted, started, removed) = (await Room.EnrolAsync(groupId: tenth), await Room.EnrolAsync(groupId: ninth), await Room.EnrolAsync(groupId: ninth));
        var assignment = await Room.SetAsync();
        await Room.WorkAsync(started, assignment);
        await Room.SubmitAsync(submitted, assignment, Classroom.Slipped);
        await Room.SubmitAsync(removed, assignment, Classroom.Right);
        await Get<StudentService>().SetRemovedAsync(Room.Teacher, removed.Id, true);

        var book = await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id);

        Assert.Equal(
            [("Student 01", WorkStatus.NotStarted), ("Student 03", WorkStatus.Started), ("Student 02", WorkStatus.Submitted)],
            book.Rows.Select(row => (row.Name, row.Cells[0].Status)));
        Assert.Equal((1, 8.75m, "Student 02"), (book.Submitted(0), book.Average(0), Assert.Single(book.Find("student 02")).Name));
        await Get<StudentService>().SetRemovedAsync(Room.Teacher, removed.Id, false);
        Assert.Equal([0, 10m], (await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id, ninth)).Rows.Select(row => row.Total));
    }

    [Fact]
    public async Task The_class_trips_on_the_slip_and_not_on_what_follows_from_it()
    {
        var (assignment, mender, right) = (await Room.SetAsync(), await Room.EnrolAsync(), await Room.EnrolAsync());
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped.With("closing.tolerance", "900"));
        await Room.SubmitAsync(mender, assignment, Classroom.Slipped);
        await Room.SubmitAsync(mender, assignment, Classroom.Right);
        await Room.SubmitAsync(right, assignment, Classroom.Right);

        var trouble = Assert.Single(await Get<TroubleService>().OfAsync(Room.Teacher, assignment));

        Assert.Equal(3, trouble.Students);
        Assert.Equal([new("chain.role.deviations", 2, 1), new("chain.role.tolerance", 1, 1), new("chain.role.nominal", 0, 0), new("chain.role.limits", 0, 0)], trouble.Steps);
        Assert.Equal(
            [(Mistakes.LimitsNotCrossed, "Student 01, Student 02"), (Mistakes.WrongUnit, "Student 01")],
            trouble.Mistakes.Select(mistake => (mistake.Mistake, string.Join(", ", mistake.Students))));
    }
}
