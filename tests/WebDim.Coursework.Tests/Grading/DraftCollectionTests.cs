using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.Grading;

public sealed class DraftCollectionTests : TermTest
{
    [Fact]
    public async Task A_draft_is_submitted_in_time_at_each_students_own_deadline()
    {
        var assignment = await Room.SetAsync(Dated with { LatePercent = 0 });
        foreach (var student in new[] { Student, OfMonday, OfFriday })
            await DraftAsync(student, assignment, Classroom.Slipped);
        await ScheduleAsync(new ScheduleEntry(assignment, Friday, null, Day(14)));
        await Reviews.ExtendAsync(Room.Teacher, assignment, Student.Id, new(Day(12)));
        async Task<decimal?[]> ScoresAsync() =>
            [await Room.ScoreAsync(OfMonday, assignment), await Room.ScoreAsync(Student, assignment),
                await Room.ScoreAsync(OfFriday, assignment)];

        await PassToAsync(10);
        Assert.Equal([8.75m, null, null], await ScoresAsync());
        await PassToAsync(12);
        Assert.Equal([8.75m, 8.75m, null], await ScoresAsync());
        await MoveAsync(OfFriday, Monday);
        await PassToAsync(14);

        // The new group's deadline had already passed, so this draft is the teacher's to accept.
        Assert.Equal([8.75m, 8.75m, null], await ScoresAsync());
        Assert.Equal([(OfFriday.Id, ReviewReason.Draft)], await QueueAsync());
    }

    [Fact]
    public async Task Two_servers_that_start_days_after_the_deadline_submit_a_draft_once_and_in_time()
    {
        var assignment = await Room.SetAsync(Dated);
        await DraftAsync(Student, assignment, Classroom.Right.With("closing.min", "4..5"));
        await DraftAsync(OfMonday, assignment, Answers.None);
        Clock.SetUtcNow(Utc(15));

        var servers = Enumerable.Range(0, 2).Select(_ => ActivatorUtilities.CreateInstance<Collector>(Get<IServiceProvider>()));
        await Task.WhenAll(servers.Select(server => Task.Run(server.RunAsync)));

        var attempt = Assert.Single((await Room.TaskAsync(Student, assignment)).Attempts);
        Assert.Equal((8.75m, false, SubmittedBy.Deadline), (attempt.Score, attempt.Late, attempt.By));
        Assert.Empty((await Room.TaskAsync(OfMonday, assignment)).Attempts);
    }

    [Fact]
    public async Task What_is_typed_after_the_deadline_is_not_collected_as_if_in_time()
    {
        var assignment = await Room.SetAsync(Dated);
        Clock.SetUtcNow(Utc(11));
        await DraftAsync(Student, assignment, Classroom.Right);

        await TickAsync();

        Assert.Null(await Room.ScoreAsync(Student, assignment));
        Assert.Equal(1, await Reviews.AcceptDraftsAsync(Room.Teacher, assignment, Student.Id));
        Assert.Equal(5, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task An_extension_gives_back_the_attempt_that_the_collection_used()
    {
        var assignment = await Room.SetAsync(Dated with { Attempts = 1 });
        await DraftAsync(Student, assignment, Classroom.NominalOnly);
        await PassToAsync(10);
        Assert.Equal(0, (await Room.TaskAsync(Student, assignment)).AttemptsLeft);

        await Reviews.ExtendAsync(Room.Teacher, assignment, Student.Id, new(Day(12)));
        await DraftAsync(Student, assignment, Classroom.Right);
        await PassToAsync(12);

        Assert.Equal(
            (10m, 0), (await Room.ScoreAsync(Student, assignment), (await Room.TaskAsync(Student, assignment)).AttemptsLeft));
    }

    [Fact]
    public async Task Without_the_rule_the_draft_waits_in_the_queue_until_the_teacher_accepts_it()
    {
        var assignment = await Room.SetAsync(Dated with { SubmitsDrafts = false, LatePercent = 0 });
        await DraftAsync(Student, assignment, Classroom.Right);
        Assert.Empty(await QueueAsync());
        await PassToAsync(11);
        Assert.Equal([(Student.Id, ReviewReason.Draft)], await QueueAsync());

        Assert.Equal(1, await Reviews.AcceptDraftsAsync(Room.Teacher, assignment, Student.Id));
        Assert.Equal(0, await Reviews.AcceptDraftsAsync(Room.Teacher, assignment, Student.Id));

        Assert.Equal(new GradeCell(WorkStatus.Submitted, 10, false, false, Utc(10)), await CellAsync(Student, assignment));
        Assert.Empty(await QueueAsync());
    }
}
