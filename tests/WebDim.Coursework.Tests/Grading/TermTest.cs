using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.Grading;

/// <summary>Two groups with a student in each, beside the one who is in none. Days are those of September 2030.</summary>
public abstract class TermTest : ClassroomTest
{
    /// <summary>Due on the 10th; late work earns half.</summary>
    protected static AssignmentPlan Dated { get; } = Classroom.Plan with { Due = Day(10) };

    protected Guid Monday { get; private set; }

    protected Guid Friday { get; private set; }

    protected Student OfMonday { get; private set; } = null!;

    protected Student OfFriday { get; private set; } = null!;

    protected ScheduleService Schedules => Get<ScheduleService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        Monday = await Room.AddGroupAsync("Monday");
        Friday = await Room.AddGroupAsync("Friday");
        OfMonday = await Room.EnrolAsync(groupId: Monday);
        OfFriday = await Room.EnrolAsync(groupId: Friday);
    }

    /// <summary>18:00 on the course's clock.</summary>
    protected static DateTime Day(int day) => new(2030, 9, day, 18, 0, 0);

    /// <summary>The same moment: the course is five hours ahead.</summary>
    protected static DateTime Utc(int day) => new(2030, 9, day, 13, 0, 0, DateTimeKind.Utc);

    /// <summary>Moves the clock to a minute past 18:00, and does what a server does each second.</summary>
    protected Task PassToAsync(int day)
    {
        Clock.SetUtcNow(Utc(day).AddMinutes(1));
        return TickAsync();
    }

    protected Task TickAsync() => Get<Collector>().RunAsync();

    protected Task ScheduleAsync(params ScheduleEntry[] entries) => Schedules.SaveAsync(Room.Teacher, Room.Course.Id, entries);

    protected async Task DraftAsync(Student student, Guid assignment, Answers answers, int task = 0)
    {
        var opened = await Room.TaskAsync(student, assignment, task);
        Assert.True((await Get<WorkService>().SaveDraftAsync(student.User, opened.WorkId, opened.DraftVersion, answers)).Saved);
    }

    protected async Task MoveAsync(Student student, Guid? group)
    {
        var students = Get<StudentService>();
        var listed = (await students.ListAsync(Room.Teacher, Room.Course.Id)).Single(each => each.Id == student.Id);
        await students.UpdateAsync(Room.Teacher, student.Id, listed.Details with { GroupId = group });
        await TickAsync();
    }

    /// <summary>As the teacher sees it.</summary>
    protected async Task<GradeCell> CellAsync(Student student, Guid assignment) =>
        (await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id, assignmentId: assignment)).Rows
            .Single(row => row.EnrolmentId == student.Id).Cells[0];

    protected async Task<List<(Guid Student, ReviewReason Reason)>> QueueAsync() =>
    [
        .. (await Get<QueueService>().ListAsync(Room.Teacher, Room.Course.Id)).Items
            .SelectMany(item => item.Reasons.Select(reason => (item.EnrolmentId, reason))),
    ];
}
