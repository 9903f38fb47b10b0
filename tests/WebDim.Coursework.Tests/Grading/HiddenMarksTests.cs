using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Works;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Grading;

public sealed class HiddenMarksTests : TermTest
{
    [Fact]
    public async Task Until_the_students_own_deadline_no_sheet_receipt_total_or_note_has_the_marks()
    {
        var assignment = await Room.SetAsync(Dated with { Marks = MarksRule.WhenOver });
        await ScheduleAsync(new ScheduleEntry(assignment, Friday, null, Day(14)));
        var receipt = (await Room.SubmitAsync(OfFriday, assignment, Classroom.Slipped)).Receipt!;
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await PassToAsync(11);

        var work = await Room.WorkAsync(OfFriday, assignment);
        var attempt = (await Get<WorkService>().ReceiptAsync(OfFriday.User, receipt)).Attempt;
        var row = (await Gradebooks.ForStudentAsync(OfFriday.User, Room.Course.Id)).Rows[0];
        Assert.All(
            new object?[] { work.Grade.Score, work.Tasks[0].Score, work.Tasks[0].Best, attempt.ShownMarks, row.Cells[0].Score },
            Assert.Null);
        Assert.Equal((WorkStatus.Submitted, true, 0m), (row.Cells[0].Status, row.Cells[0].IsWithheld, row.Total));
        Assert.Equal("work.marks-hidden", await RefusalAsync(() =>
            Get<ExportService>().NoteAsync(OfFriday.User, receipt, new TitlePage(), Language.English)));
        Assert.Equal(8.75m, (await Get<WorkService>().ReceiptAsync(Room.Teacher, receipt)).Attempt.Score);
        Assert.Equal(10, await Room.ScoreAsync(OfMonday, assignment));

        await PassToAsync(14);
        Assert.Equal(8.75m, (await Gradebooks.ForStudentAsync(OfFriday.User, Room.Course.Id)).Rows[0].Total);
    }

    [Fact]
    public async Task Withheld_marks_outlast_the_deadline_until_the_teacher_shows_them()
    {
        var assignment = await Room.SetAsync(Dated with { Marks = MarksRule.Withheld });
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        await PassToAsync(20);
        Assert.Null(await Room.ScoreAsync(Student, assignment));

        await Assignments.SetMarksRuleAsync(Room.Teacher, assignment, MarksRule.AtOnce);

        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task A_test_held_as_a_lab_on_a_hidden_assignment_is_in_the_total_once_it_is_over()
    {
        var assignment = await Room.SetAsync(Classroom.Plan with { Published = false, Marks = MarksRule.WhenOver });
        var lab = await Get<LabService>().OpenAsync(Room.Teacher, assignment, new LabPlan(30));
        await Get<EntryService>().EnterAsync(Student.User, lab.Code);
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped);
        async Task<(decimal, int)> TotalAsync()
        {
            var book = await Gradebooks.ForStudentAsync(Student.User, Room.Course.Id);
            return (book.Rows[0].Total, book.Points);
        }

        Assert.Equal((0, 10), await TotalAsync());
        await PassToAsync(3);
        Assert.Equal((8.75m, 10), await TotalAsync());
        Assert.Equal("shell.denied", await RefusalAsync(() => Room.WorkAsync(OfMonday, assignment)));

        // As a lab of 0.1.0 is stored: out of the total, and both sides are told.
        await Assignments.RegradeAsync(Room.Teacher, assignment, await PlanOfAsync(assignment) with { CountsHidden = false });
        Assert.Equal((0, 0), await TotalAsync());
        Assert.Single((await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id)).LeftOut);
        Assert.Single((await Gradebooks.ForStudentAsync(Student.User, Room.Course.Id)).LeftOut);
        await Assignments.CountHiddenAsync(Room.Teacher, assignment);
        Assert.Equal((8.75m, 10), await TotalAsync());
    }
}
