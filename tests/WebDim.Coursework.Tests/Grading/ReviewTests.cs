using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Tests.Grading;

public sealed class ReviewTests : TermTest
{
    [Fact]
    public async Task Points_set_aside_for_the_working_wait_for_the_teacher_and_again_after_a_new_attempt()
    {
        var assignment = await Room.SetAsync(Classroom.Plan with { Tasks = [Classroom.Chain with { HandPoints = 2 }] });
        var task = (await Room.TaskAsync(Student, assignment)).Task.Id;
        Task AwardAsync(decimal working) =>
            Reviews.AwardAsync(Room.Teacher, assignment, Student.Id, task, new(null, working), "");
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped);

        // Seven eighths of the 8 that are marked.
        Assert.Equal(7, await Room.ScoreAsync(Student, assignment));
        Assert.Equal([(Student.Id, ReviewReason.Points)], await QueueAsync());
        Assert.Equal("review.bad-working-points", await RefusalAsync(() => AwardAsync(2.5m)));
        await AwardAsync(1.5m);
        Assert.Equal(8.5m, await Room.ScoreAsync(Student, assignment));
        Assert.Empty(await QueueAsync());

        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        Assert.Equal(9.5m, await Room.ScoreAsync(Student, assignment));
        Assert.Equal([(Student.Id, ReviewReason.Points)], await QueueAsync());
    }

    [Fact]
    public async Task A_tasks_points_by_hand_are_in_its_column_until_a_better_attempt_comes()
    {
        var assignment =
            await Room.SetAsync(Classroom.Plan with { Tasks = [Classroom.Chain, Classroom.Chain with { Points = 4 }] });
        var tasks = (await Assignments.GetAsync(Room.Teacher, assignment)).Tasks;
        async Task<decimal?[]> ColumnsAsync()
        {
            var book = await Gradebooks.ForTeacherAsync(Room.Teacher, Room.Course.Id, Monday, byTask: true);
            return [.. tasks.Select(book.Rows[0].ScoreOf), book.Rows[0].Total];
        }

        await Room.SubmitAsync(OfMonday, assignment, Classroom.NominalOnly);
        await Reviews.AwardAsync(Room.Teacher, assignment, OfMonday.Id, tasks[0].Id, new(9, null), "");
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Slipped);
        Assert.Equal([9, null, 9], await ColumnsAsync());
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Slipped, task: 1);
        Assert.Equal([10, 3.5m, 13.5m], await ColumnsAsync());

        // 0.1.0 stored only the sum.
        await using var db = await Get<IDbContextFactory<WebDimDb>>().CreateDbContextAsync();
        await db.Standings.ExecuteUpdateAsync(set => set.SetProperty(standing => standing.TaskScoresJson, ""));
        Assert.Equal([10, 3.5m, 13.5m], await ColumnsAsync());
    }

    [Fact]
    public async Task A_later_better_attempt_replaces_a_score_set_by_hand_and_is_queued_where_that_is_final()
    {
        var assignment = await Room.SetAsync();
        await Reviews.OverrideAsync(Room.Teacher, assignment, OfMonday.Id, 6, "");
        await Reviews.OverrideAsync(Room.Teacher, assignment, OfFriday.Id, 6, "", final: true);
        Clock.Advance(TimeSpan.FromHours(1));
        await Room.SubmitAsync(OfMonday, assignment, Classroom.NominalOnly);
        Assert.Equal(6, await Room.ScoreAsync(OfMonday, assignment));

        await Room.SubmitAsync(OfMonday, assignment, Classroom.Slipped);
        await Room.SubmitAsync(OfFriday, assignment, Classroom.Slipped);

        Assert.Equal((8.75m, 6m), (await Room.ScoreAsync(OfMonday, assignment), await Room.ScoreAsync(OfFriday, assignment)));
        Assert.Equal([(OfFriday.Id, ReviewReason.UnderOverride)], await QueueAsync());
        await Reviews.MarkReviewedAsync(Room.Teacher, assignment, OfFriday.Id);
        Assert.Empty(await QueueAsync());
    }

    [Fact]
    public async Task Next_skips_those_with_nothing_to_review_and_rework_comes_back_to_the_queue()
    {
        var assignment = await Room.SetAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped);
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Right);
        await Room.WorkAsync(OfFriday, assignment);

        // The list runs: no group, Friday, Monday.
        Assert.Equal(
            new Neighbours(null, OfMonday.Id), await Get<QueueService>().NeighboursAsync(Room.Teacher, assignment, Student.Id));
        await Reviews.ReturnAsync(Room.Teacher, assignment, Student.Id, "Mind the signs");
        Assert.Empty(await QueueAsync());
        Clock.Advance(TimeSpan.FromHours(1));
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        Assert.Equal([(Student.Id, ReviewReason.Rework)], await QueueAsync());
    }

    [Fact]
    public async Task An_unsent_comment_is_kept_for_its_author_alone()
    {
        var assignment = await Room.SetAsync();
        var unsent = Get<UnsentCommentService>();

        await unsent.SaveAsync(Room.Teacher, assignment, Student.Id, "Mind the");

        Assert.Equal("Mind the", await unsent.GetAsync(Room.Teacher, assignment, Student.Id));
        Assert.Equal("", await unsent.GetAsync(await Room.AddCoTeacherAsync(), assignment, Student.Id));
        Assert.Empty((await Room.WorkAsync(Student, assignment)).Comments);
        Assert.Equal([(Student.Id, ReviewReason.UnsentComment)], await QueueAsync());
        await unsent.SaveAsync(Room.Teacher, assignment, Student.Id, "");
        Assert.Empty(await QueueAsync());
    }

    [Fact]
    public async Task An_assistant_reviews_their_group_and_changes_nothing_of_the_course()
    {
        var assistant = await Room.AddAccountAsync("Assistant 01", Role.Teacher);
        await Get<CourseService>().AddAssistantAsync(Room.Teacher, Room.Course.Id, Classroom.UserNameOf(assistant), [Monday]);
        var assignment = await Room.SetAsync(Classroom.Plan with { Tasks = [Classroom.Chain with { HandPoints = 2 }] });
        var hidden = await Room.SetAsync(Classroom.Plan with { Published = false });
        await Room.SubmitAsync(OfMonday, assignment, Classroom.Slipped);
        var othersReceipt = (await Room.SubmitAsync(OfFriday, assignment, Classroom.Slipped)).Receipt!;
        var labs = Get<LabService>();
        var othersLab = await labs.OpenAsync(Room.Teacher, assignment, new LabPlan(30, Friday));
        var ownLab = await labs.OpenAsync(assistant, assignment, new LabPlan(30, Monday));
        await Reviews.CommentAsync(assistant, assignment, OfMonday.Id, "Mind the signs");
        await Get<DefenceRoundService>().OpenAsync(Room.Teacher, assignment, 10);
        var code = (await Assignments.GetAsync(Room.Teacher, assignment)).DefenceCode;

        IEnumerable<Guid>[] seen =
        [
            (await Gradebooks.ForTeacherAsync(assistant, Room.Course.Id)).Rows.Select(row => row.EnrolmentId),
            (await Gradebooks.LogAsync(assistant, assignment)).Select(line => line.EnrolmentId),
            (await Get<QueueService>().ListAsync(assistant, Room.Course.Id)).Items.Select(item => item.EnrolmentId),
            (await Get<DefenceRoundService>().ListAsync(assistant, assignment)).Select(line => line.EnrolmentId),
            (await Get<BoardService>().GetAsync(assistant, ownLab.Id)).Rows.Select(row => row.EnrolmentId),
        ];
        Assert.All(seen, students => Assert.Equal([OfMonday.Id], students));
        Assert.Equal(1, (await Get<TroubleService>().OfAsync(assistant, assignment))[0].Students);
        Assert.Equal([ownLab.Id], (await labs.ListAsync(assistant, Room.Course.Id)).Labs.Select(held => held.Lab.Id));
        Assert.Equal([ownLab.Code], (await Get<EntryService>().OpenLabsAsync(assistant)).Select(open => open.Code));

        Func<Task>[] denied =
        [
            () => Reviews.GetAsync(assistant, assignment, OfFriday.Id),
            () => Reviews.OverrideAsync(assistant, assignment, Student.Id, 10, ""),
            () => Get<Coursework.Works.WorkService>().ReceiptAsync(assistant, othersReceipt),
            () => Get<DefenceRoundService>().SetDefendedAsync(assistant, assignment, OfFriday.Id, true),
            () => Get<DefenceRoundService>().RequireAsync(assistant, assignment, true),
            () => Get<DefenceRoundService>().OpenAsync(assistant, assignment, 10),
            () => Get<DefenceRoundService>().CloseAsync(assistant, assignment),
            () => labs.CloseAsync(assistant, othersLab.Id),
            () => labs.OpenAsync(assistant, assignment, new LabPlan()),
            () => labs.OpenAsync(assistant, hidden, new LabPlan(30, Monday)),
            () => Schedules.SaveAsync(assistant, Room.Course.Id, [new(assignment, Monday, null, Day(20))]),
            () => Assignments.SetReleasedAsync(assistant, assignment, true),
            () => Assignments.SetPublishedAsync(assistant, hidden, true),
        ];
        foreach (var action in denied)
            await Assert.ThrowsAsync<DeniedException>(action);
        Assert.NotNull(code);
        Assert.Equal(code, (await Assignments.GetReviewedAsync(assistant, assignment)).DefenceCode);
    }
}
