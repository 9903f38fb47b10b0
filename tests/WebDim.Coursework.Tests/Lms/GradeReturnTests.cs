using Microsoft.AspNetCore.Http;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports.Personal;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;

namespace WebDim.Coursework.Tests.Lms;

public sealed class GradeReturnTests : LmsTest
{
    private Guid assignment;
    private Student learner = null!;
    private PlatformColumn column = null!;

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        await BindAsync();
        assignment = await Room.SetAsync();
        var activity = await AddActivityAsync(assignment);
        column = activity.Column!;
        learner = await StudentOfAsync((await EnterAsync(Learner, activity)).User);
    }

    [Fact]
    public async Task Each_change_of_a_score_arrives_once_even_within_one_second()
    {
        await SendAsync();
        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        await SendAsync();
        await SendAsync();
        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, 4.5m, "Copied");
        await SendAsync();
        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, null, "Not copied");
        await SendAsync();

        Assert.Equal([8.75m, 4.5m, 8.75m], Moodle.Scores);
        Assert.Equal(
            new ColumnReport(assignment, "Gap", Sending.On, 1, 0, null), Assert.Single((await ReportAsync()).Assignments));
        Assert.Equal(["Student 01"], (await Grades.ReportAsync(Room.Teacher, Room.Course.Id)).Unmatched);
    }

    [Fact]
    public async Task A_score_that_is_withdrawn_is_taken_away_and_new_points_keep_the_share()
    {
        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, 5, "Oral");
        await SendAsync();
        await Assignments.RegradeAsync(Room.Teacher, assignment, WithPoints(await PlanOfAsync(assignment), 20));
        await SendAsync();
        Assert.Equal(2.5m, column.GradeOf(Learner));

        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, null, "A mistake");
        await SendAsync();

        Assert.Null(column.GradeOf(Learner));
    }

    [Fact]
    public async Task A_grade_outlasts_an_outage_and_a_restart_and_the_teacher_sees_why_it_waits()
    {
        Moodle.IsDown = true;
        await Room.SubmitAsync(learner, assignment, Classroom.NominalOnly);
        await SendAsync();
        await SendAsync();

        var waiting = Assert.Single((await ReportAsync()).Waiting);
        Assert.Equal(
            ("One Learner", 2.5m, 1, "lms.fault.refused"),
            (waiting.Student, waiting.Score, waiting.Failures, waiting.Fault?.Key));

        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        await SendAsync();
        Moodle.IsDown = false;
        Clock.Advance(TimeSpan.FromSeconds(20));
        await using var restarted = AnotherServer();
        using var courier = ActivatorUtilities.CreateInstance<GradeCourier>(restarted);
        await Task.WhenAll(await courier.TickAsync());

        Assert.Equal([10m], Moodle.Scores);
        Assert.Empty((await ReportAsync()).Waiting);
    }

    [Fact]
    public async Task News_prompts_the_courier_and_time_alone_shows_hidden_marks()
    {
        var due = Room.Course.Clock.Wall(Clock.GetUtcNow().UtcDateTime.AddHours(1));
        var test = await Room.SetAsync(Classroom.Plan with { Title = "Test", Due = due, Marks = MarksRule.WhenOver });
        await AddActivityAsync(test);
        using var courier = ActivatorUtilities.CreateInstance<GradeCourier>(Get<IServiceProvider>());
        await Task.WhenAll(await courier.TickAsync());
        Assert.Empty(await courier.TickAsync());

        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        await Room.SubmitAsync(learner, test, Classroom.Right);
        await Task.WhenAll(await courier.TickAsync());
        Assert.Equal([8.75m], Moodle.Scores);

        Clock.Advance(TimeSpan.FromHours(1) + GradeCourier.Sweep);
        await Task.WhenAll(await courier.TickAsync());
        Assert.Equal([8.75m, 10m], Moodle.Scores);
    }

    [Fact]
    public async Task One_server_sends_at_a_time_and_a_stalled_ones_older_score_is_refused_by_its_stamp()
    {
        var stalled = new TaskCompletionSource();
        var resumed = new TaskCompletionSource();
        Moodle.Intercept = async context =>
        {
            if (context.Request.Path.Value!.EndsWith("/scores", StringComparison.Ordinal) && stalled.TrySetResult())
                await resumed.Task;
            return false;
        };

        // The first server's clock stands still, so its call does not time out.
        await using var first = AnotherServer(new FakeTimeProvider(Clock.GetUtcNow()));
        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        var slow = first.GetRequiredService<GradeSender>().RunAsync(LinkId);
        await stalled.Task;
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        Assert.False(await Get<GradeSender>().RunAsync(LinkId));

        Clock.Advance(GradeSender.Lease);
        await SendAsync();
        resumed.SetResult();
        await Assert.ThrowsAsync<DbUpdateConcurrencyException>(() => slow);
        await SendAsync();

        Assert.Equal([10m], Moodle.Scores);
        Assert.Empty((await ReportAsync()).Waiting);
    }

    [Fact]
    public async Task A_score_whose_answer_was_lost_is_corrected_even_if_it_has_gone_back_to_the_one_before()
    {
        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        await SendAsync();
        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, 1, "A slip of the hand");
        Moodle.Intercept = context =>
        {
            context.Response.StatusCode = 504;
            return Task.FromResult(false);
        };
        await SendAsync();
        Assert.Equal(1, column.GradeOf(Learner));

        Moodle.Intercept = null;
        await Reviews.OverrideAsync(Room.Teacher, assignment, learner.Id, null, "Undone");
        await SendAsync();

        Assert.Equal(8.75m, column.GradeOf(Learner));
    }

    [Fact]
    public async Task A_web_page_in_place_of_the_platforms_answer_is_no_arrival()
    {
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        Moodle.Intercept = async context =>
        {
            var isScore = context.Request.Path.Value!.EndsWith("/scores", StringComparison.Ordinal);
            if (isScore)
                await context.Response.WriteAsync("<html>Sign in to the network</html>");
            return isScore;
        };

        await SendAsync();

        Assert.Equal("lms.fault.answer", Assert.Single((await ReportAsync()).Waiting).Fault?.Key);
        Assert.Equal(1, await Grades.CountStuckAsync(Room.Teacher, Room.Course.Id));
    }

    [Fact]
    public async Task Erasing_a_person_takes_their_links_and_queued_grades_with_them()
    {
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        await SendAsync();

        await Get<ErasureService>().ErasePersonAsync(Administrator, learner.User.Id);

        await using var db = Open();
        Assert.Equal([Instructor.Id], await db.Set<AccountLink>().Select(link => link.Subject).ToListAsync());
        Assert.False(await db.Set<MemberLink>().AnyAsync() || await db.Set<QueuedGrade>().AnyAsync());
    }

    [Fact]
    public async Task A_refused_grade_holds_up_no_other_and_the_teacher_can_retry_it()
    {
        var leaver = new PlatformUser("5", "Learner", "Gone");
        await Reviews.OverrideAsync(
            Room.Teacher, assignment, (await StudentOfAsync((await EnterAsync(leaver, CoursePage)).User)).Id, 3, "Oral");
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        await SendAsync();
        Assert.Equal("lms.fault.not-gradable", Assert.Single((await ReportAsync()).Waiting).Fault?.Key);

        Moodle.Add(leaver);
        Moodle.Tokens.Clear();
        await Grades.RetryAsync(Room.Teacher, Room.Course.Id, LinkId);
        await SendAsync();

        Assert.Equal([10m, 3m], Moodle.Scores);
    }

    [Fact]
    public async Task A_deleted_column_is_made_again_only_at_the_teachers_word_and_gets_every_score()
    {
        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        await SendAsync();
        Moodle.Columns.Clear();
        await Grades.RetryAsync(Room.Teacher, Room.Course.Id, LinkId, all: true);
        await SendAsync();
        Clock.Advance(TimeSpan.FromMinutes(1));
        await SendAsync();
        Assert.Equal("lms.fault.no-column", Assert.Single((await ReportAsync()).Waiting).Fault?.Key);
        Assert.Empty(Moodle.Columns);

        await Grades.SetSendingAsync(Room.Teacher, Room.Course.Id, LinkId, assignment, true);
        await SendAsync();

        var made = Assert.Single(Moodle.Columns);
        Assert.Equal(("Gap", 10m, 8.75m), (made.Label, made.Maximum, made.GradeOf(Learner)));
    }

    [Fact]
    public async Task Every_activity_of_an_assignment_gets_its_grades_until_the_teacher_stops_them()
    {
        var second = (await AddActivityAsync(assignment, toLab: true)).Column!;

        // A choice that the teacher never saved at the platform leaves nothing behind.
        await Room.SubmitAsync(learner, assignment, Classroom.Slipped);
        await SendAsync();
        Moodle.Columns.Remove((await AddActivityAsync(assignment)).Column!);
        await SendAsync();
        Assert.Empty((await ReportAsync()).Waiting);

        await Grades.SetSendingAsync(Room.Teacher, Room.Course.Id, LinkId, assignment, false);
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        await SendAsync();

        Assert.Equal((8.75m, 8.75m), (column.GradeOf(Learner), second.GradeOf(Learner)));
    }

    [Fact]
    public async Task Grades_wait_while_the_platform_is_suspended_or_has_an_old_key()
    {
        var platforms = Get<PlatformService>();
        await Room.SubmitAsync(learner, assignment, Classroom.Right);
        await platforms.SaveAsync(Administrator, Platform with { Suspended = true });
        var calls = Moodle.Requests.Count();
        await SendAsync();
        Assert.Equal(calls, Moodle.Requests.Count());

        await platforms.SaveAsync(Administrator, Platform);
        await platforms.ReplaceKeyAsync(Administrator);
        Clock.Advance(TimeSpan.FromMinutes(1));
        await SendAsync();
        Assert.Equal("lms.fault.token", Assert.Single((await ReportAsync()).Waiting).Fault?.Key);

        Moodle.ToolPublicKey = await platforms.PublicKeyAsync(Administrator);
        Clock.Advance(TimeSpan.FromMinutes(1));
        await SendAsync();
        Assert.Equal([10m], Moodle.Scores);
    }

    private static AssignmentPlan WithPoints(AssignmentPlan plan, int points) =>
        plan with { Tasks = [plan.Tasks[0] with { Points = points }] };

    private ServiceProvider AnotherServer(TimeProvider? clock = null) =>
        new ServiceCollection().AddLogging().AddSingleton(clock ?? Clock).AddCoursework(Database).BuildServiceProvider();

    private async Task SendAsync() => Assert.True(await Get<GradeSender>().RunAsync(LinkId));
}
