using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.Grading;

public sealed class ScheduleTests : TermTest
{
    [Fact]
    public async Task Each_student_has_the_opening_and_the_deadline_of_their_group()
    {
        var assignment = await Room.SetAsync(Dated);
        await ScheduleAsync(new ScheduleEntry(assignment, Friday, Day(6), Day(14)));

        Assert.Equal("work.not-open", await RefusalAsync(() => Room.WorkAsync(OfFriday, assignment)));
        Assert.Empty((await Gradebooks.ForStudentAsync(OfFriday.User, Room.Course.Id)).Rows[0].Open!);
        Assert.Equal([assignment], (await Gradebooks.ForStudentAsync(OfMonday.User, Room.Course.Id)).Rows[0].Open!);
        await PassToAsync(12);
        Assert.Equal(WorkStatus.Overdue, (await CellAsync(OfMonday, assignment)).Status);
        Assert.Equal(WorkStatus.NotStarted, (await CellAsync(OfFriday, assignment)).Status);
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await Room.SubmitAsync(OfFriday, assignment, Classroom.Right);

        Assert.Equal(new GradeCell(WorkStatus.Submitted, 5, true, false, Utc(10)), await CellAsync(OfMonday, assignment));
        Assert.Equal(new GradeCell(WorkStatus.Submitted, 10, false, false, Utc(14)), await CellAsync(OfFriday, assignment));
        Assert.Equal("review.extension-too-early", await RefusalAsync(() =>
            Reviews.ExtendAsync(Room.Teacher, assignment, OfFriday.Id, new(Day(13)))));
    }

    [Fact]
    public async Task A_groups_extension_is_previewed_and_restores_the_credit_of_that_group_alone()
    {
        var assignment = await Room.SetAsync(Dated);
        await PassToAsync(11);
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await Room.SubmitAsync(OfFriday, assignment, Classroom.Right);
        ScheduleEntry[] extension = [new(assignment, Friday, null, null, Day(12))];

        Assert.Equal([new("Gap", "Student 03", 5, 10)], await Schedules.PreviewAsync(Room.Teacher, Room.Course.Id, extension));
        Assert.Equal(5, await Room.ScoreAsync(OfFriday, assignment));
        await ScheduleAsync(extension);

        Assert.Equal((5m, 10m), (await Room.ScoreAsync(OfMonday, assignment), await Room.ScoreAsync(OfFriday, assignment)));
        Assert.Equal(ScoreCause.Schedule, (await Gradebooks.LogAsync(Room.Teacher, assignment))[0].Cause);
    }

    [Fact]
    public async Task A_change_of_group_brings_its_dates_and_makes_no_work_late_that_was_in_time()
    {
        var assignment = await Room.SetAsync(Dated);
        await ScheduleAsync(new ScheduleEntry(assignment, Friday, null, Day(14)));
        await PassToAsync(12);
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await Room.SubmitAsync(OfFriday, assignment, Classroom.Right);

        await MoveAsync(OfMonday, Friday);
        await MoveAsync(OfFriday, Monday);

        Assert.Equal(new GradeCell(WorkStatus.Submitted, 10, false, false, Utc(14)), await CellAsync(OfMonday, assignment));
        Assert.Equal(new GradeCell(WorkStatus.Submitted, 10, false, false, Utc(10)), await CellAsync(OfFriday, assignment));
        await Get<GroupService>().DeleteAsync(Room.Teacher, Room.Course.Id, Friday);
        await TickAsync();
        Assert.Equal(10, await Room.ScoreAsync(OfFriday, assignment));
    }

    [Fact]
    public async Task Released_answers_and_the_solver_wait_for_a_group_whose_deadline_is_to_come()
    {
        var assignment = await Room.SetAsync(Dated);
        await ScheduleAsync(new ScheduleEntry(assignment, Friday, null, Day(14)));
        await Room.ChangeAsync(settings => settings with { SolverClosed = true });
        var problem = (await Room.TaskAsync(OfFriday, assignment)).Paper.Problem;
        async Task<(bool Shown, bool Guarded)> StateAsync() => (
            (await Room.WorkAsync(OfFriday, assignment)).SolutionShown,
            (await Get<VariantGuard>().ClosedToAsync(CurrentUser.Anonymous)).Holds(problem));

        await PassToAsync(11);
        await Assignments.SetReleasedAsync(Room.Teacher, assignment, true);

        Assert.True((await Room.WorkAsync(OfMonday, assignment)).SolutionShown);
        Assert.Equal((false, true), await StateAsync());
        await PassToAsync(14);
        Assert.Equal((true, false), await StateAsync());
    }

    [Fact]
    public void A_series_steps_on_the_wall_clock_and_leaves_the_dates_that_it_is_not_given()
    {
        var entries = Enumerable.Repeat(new ScheduleEntry(Guid.Empty, Monday, Day(1), null), 3).ToList();

        var filled = new DateSeries(null, new DateTime(2030, 10, 14, 18, 0, 0)).Fill(entries);

        Assert.Equal(
            [new DateTime(2030, 10, 14, 18, 0, 0), new DateTime(2030, 10, 28, 18, 0, 0), new DateTime(2030, 11, 11, 18, 0, 0)],
            filled.Select(entry => entry.Due));
        Assert.All(filled, entry => Assert.Equal(Day(1), entry.Opens));
        Assert.Equal("course.bad-year",
            Assert.Throws<RefusedException>(() => new DateSeries(null, DateTime.MaxValue).Fill(entries)).Reason.Key);
    }

    [Fact]
    public async Task Dates_that_make_no_sense_are_refused_and_none_of_the_others_is_stored()
    {
        var assignment = await Room.SetAsync(Dated);
        var sound = new ScheduleEntry(assignment, Monday, null, Day(9));
        (ScheduleEntry Entry, string Key)[] cases =
        [
            (new(assignment, Friday, Day(11), null), "schedule.group-due-before-open"),
            (new(assignment, Friday, null, null, Day(10)), "schedule.extension-too-early"),
            (new(assignment, null, Day(11), Day(10)), "schedule.due-before-open"),
            (new(assignment, null, null, Day(10), Day(11)), "schedule.extension-needs-group"),
            (new(assignment, Guid.NewGuid(), null, Day(11)), "course.group-gone"),
            (new(Guid.NewGuid(), Friday, null, Day(11)), "schedule.assignment-gone"),
        ];

        foreach (var (entry, key) in cases)
            Assert.Equal(key, await RefusalAsync(() => ScheduleAsync(sound, entry)));
        Assert.False((await Assignments.GetAsync(Room.Teacher, assignment)).HasGroupDates);
        await ScheduleAsync(sound);
        var opensLater = await PlanOfAsync(assignment) with { Opens = Day(9) };
        Assert.Equal("schedule.group-due-before-open",
            await RefusalAsync(() => Assignments.RegradeAsync(Room.Teacher, assignment, opensLater)));
    }
}
