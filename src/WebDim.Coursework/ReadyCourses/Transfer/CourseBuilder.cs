using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.ReadyCourses.Transfer;

/// <summary>
/// Makes a teacher's new course of some content, under the checks of the editors. The caller saves it whole, or not at all.
/// </summary>
internal sealed class CourseBuilder(WebDimDb db, CurrentUser user, CopyOptions options, DateTime now)
{
    private const int LongestShift = 200 * 366;

    /// <summary>For each own task's key in the content, that of the teacher's task which stands for it.</summary>
    private readonly Dictionary<string, string> keys = [];

    public async Task TakeAsync(OwnTask task) =>
        keys[TaskSource.KeyOf(task.Id)] = TaskSource.KeyOf((await db.OwnCopyAsync(user, task)).Id);

    /// <summary>A task that the teacher already has, word for word, is not added a second time.</summary>
    public async Task UnpackAsync(PackedTask packed)
    {
        try
        {
            var task = new OwnTask { OwnerId = user.Id, CreatedUtc = now };
            OwnTaskWriter.Write(task, packed.Content, new TaskCheck());
            var pictures = packed.Images.Aggregate(TaskPictures.None, (all, image) => all.With(new Picture { Image = image }));
            var rows = packed.Content.PictureKeys().Select(key => pictures.Row(task.Id, key)).ToList();
            var twin = await db.TwinAsync(user, task);
            if (twin is null)
                db.AddRange([task, .. rows]);
            if (!keys.TryAdd(packed.Key, TaskSource.KeyOf((twin ?? task).Id)))
                throw new RefusedException("transfer.repeated-key", packed.Key);
        }
        catch (RefusedException refused)
        {
            var title = packed.Content.Title;
            throw new RefusedException(
                "transfer.in-task", title.Russian.Length > 0 ? title.Russian : title.English, refused.Reason);
        }
    }

    public async Task<Course> BuildAsync(CourseContent content)
    {
        if (options.ShiftDays is < -LongestShift or > LongestShift)
            throw new RefusedException("transfer.bad-shift");
        var course = new Course
        {
            OwnerId = user.Id,
            CreatedUtc = now,
            JoinCode = CourseService.NewCode(),
            Title = Typed.Line(options.Title, Course.TitleLength) is { Length: > 0 } title
                ? title
                : throw new RefusedException("course.title-needed"),
            TimeZoneId = CourseClock.Knows(options.TimeZone)
                ? options.TimeZone
                : throw new RefusedException("course.bad-zone", options.TimeZone),
            SolverClosed = content.SolverClosed,
            Teachers = { new CourseTeacher { UserId = user.Id } },
        };
        foreach (var name in options.WithGroups ? content.Groups.Select(group => Typed.Line(group, StudentGroup.NameLength)) : [])
        {
            if (name.Length == 0 || GroupService.Named(course, name) is not null)
            {
                throw name.Length == 0
                    ? new RefusedException("course.group-name-needed")
                    : new RefusedException("course.group-exists", name);
            }

            course.Groups.Add(new StudentGroup { Name = name });
        }

        db.Add(course);
        foreach (var (position, assignment) in content.Assignments.Index())
        {
            try
            {
                db.Add(await AssignmentAsync(course, position, assignment));
            }
            catch (RefusedException refused)
            {
                throw new RefusedException("transfer.in-assignment", position + 1, assignment.Plan.Title, refused.Reason);
            }
        }

        return course;
    }

    private async Task<Assignment> AssignmentAsync(Course course, int position, AssignmentContent content)
    {
        var assignment =
            new Assignment { CourseId = course.Id, Course = course, Position = position, DefenceRequired = content.DefenceRequired };
        foreach (var own in options.WithGroups ? content.Schedule : [])
        {
            var group = GroupService.Named(course, own.Group) ?? throw new RefusedException("transfer.no-such-group", own.Group);
            assignment.SetOwnDates(group.Id, new Dates(course.Clock.Utc(Shifted(own.Opens)), course.Clock.Utc(Shifted(own.Due))));
        }

        var plan = content.Plan with
        {
            Opens = Shifted(content.Plan.Opens),
            Due = Shifted(content.Plan.Due),
            Tasks = content.Plan.Tasks.ConvertAll(task => task with { Id = null, Key = KeyHere(task) }),
        };
        await PlanWriter.ApplyAsync(db, user, assignment, plan);
        return assignment;
    }

    /// <summary>A bank task must be one of this release's, with every step that is asked of it.</summary>
    private string KeyHere(TaskPlan task)
    {
        if (keys.TryGetValue(task.Key, out var own))
            return own;
        var banked = TaskSource.Of(BankTask.Named(task.Key) ?? throw new RefusedException("transfer.no-such-task", task.Key));
        var unknown = task.Asked?.FirstOrDefault(asked => !banked.Roles.Contains(asked.Role));
        return unknown is null ? task.Key : throw new RefusedException("transfer.no-such-step", task.Key, unknown.Role);
    }

    /// <summary>A time that the clocks skip on its new date becomes an hour later.</summary>
    private DateTime? Shifted(DateTime? wall)
    {
        if (wall?.AddDays(options.ShiftDays) is not { } moved)
            return null;
        var time = DateTime.SpecifyKind(moved, DateTimeKind.Unspecified);
        return TimeZoneInfo.FindSystemTimeZoneById(options.TimeZone).IsInvalidTime(time) ? time.AddHours(1) : time;
    }
}
