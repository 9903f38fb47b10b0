using WebDim.Coursework.Assignments;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Works;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Works;

public sealed class DefenceTests : ClassroomTest
{
    private DefenceService Defences => Get<DefenceService>();

    private DefenceRoundService Rounds => Get<DefenceRoundService>();

    [Fact]
    public async Task Work_that_must_be_defended_counts_once_the_student_redoes_its_steps_with_other_numbers()
    {
        var assignment = await SubmittedAsync();
        Assert.Null(await Room.ScoreAsync(Student, assignment));

        var parts = (await StartAsync(assignment)).Parts;
        var part = parts[0];
        var paper = part.NewPaper();
        Assert.NotEqual(1, part.Variant.Number);
        Assert.InRange(part.Steps.Count, 2, 3);
        Assert.Empty(part.StepsIn(paper).SelectMany(DefenceDealer.Inputs).Intersect(part.StepsIn(paper)));
        await Defences.AnswerAsync(Student.User, assignment, 0, AnswerKey.Right(paper, Language.Russian));
        await Defences.AnswerAsync(Student.User, assignment, 1, AnswerKey.Right(parts[1].NewPaper(), Language.Russian));
        Assert.Null(await Room.ScoreAsync(Student, assignment));

        Assert.True((await Defences.HandInAsync(Student.User, assignment)).Defended);
        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task A_defence_needs_submitted_work_an_open_round_and_its_code_and_is_tried_once_a_round()
    {
        var assignment = await SubmittedAsync();
        var idle = await Room.EnrolAsync();
        Assert.Equal("defence.cannot-start", await RefusalAsync(() => Defences.StartAsync(Student.User, assignment, "")));
        var code = await OpenAsync(assignment);
        Assert.Equal("defence.wrong-code", await RefusalAsync(() => Defences.StartAsync(Student.User, assignment, "guess")));
        Assert.Equal("defence.cannot-start", await RefusalAsync(() => Defences.StartAsync(idle.User, assignment, code)));

        await Defences.StartAsync(Student.User, assignment, code.ToLowerInvariant());
        var failed = await Defences.HandInAsync(Student.User, assignment);

        Assert.Equal((false, 0), (failed.Defended, failed.Defence!.Right));
        Assert.Equal("defence.cannot-start", await RefusalAsync(() => Defences.StartAsync(Student.User, assignment, code)));
        Assert.Null((await StartAsync(assignment)).Right);
    }

    [Theory]
    [InlineData(9, true)]
    [InlineData(10, false)]
    public async Task Answers_saved_in_time_are_marked_when_it_is_up_and_later_ones_are_not_kept(int minutes, bool defended)
    {
        var assignment = await SubmittedAsync();
        var parts = (await StartAsync(assignment)).Parts;

        Clock.Advance(TimeSpan.FromMinutes(minutes));
        foreach (var (index, part) in parts.Index())
            await Defences.AnswerAsync(Student.User, assignment, index, AnswerKey.Right(part.NewPaper(), Language.English));
        Clock.Advance(TimeSpan.FromMinutes(5));

        Assert.Equal(defended, Assert.Single(await Rounds.ListAsync(Room.Teacher, assignment)).Defended);
        Assert.Equal(defended ? 10 : null, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task The_teacher_can_accept_an_oral_defence_or_lift_the_demand()
    {
        var assignment = await SubmittedAsync();

        await Rounds.SetDefendedAsync(Room.Teacher, assignment, Student.Id, true);
        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
        await Rounds.SetDefendedAsync(Room.Teacher, assignment, Student.Id, false);
        Assert.Null(await Room.ScoreAsync(Student, assignment));
        await Rounds.RequireAsync(Room.Teacher, assignment, false);
        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
    }

    [Theory]
    [InlineData("chain-table", "questions-basics", 2)]
    [InlineData("orientation-faces", "questions-work-03", 2)]
    [InlineData("process-shaft-scheme", "questions-work-04", 2)]
    [InlineData("questions-work-08", "questions-work-08", 3)]
    public async Task A_defence_asks_control_questions_on_the_subject_of_the_work(string task, string questions, int count)
    {
        var assignment = await Room.SetAsync(Classroom.Plan with { Tasks = [new TaskPlan(task)] });
        var paper = (await Get<WorkService>().OpenAsync(Student.User, assignment)).Tasks[0].Paper;
        await Room.SubmitAsync(Student, assignment, AnswerKey.Right(paper, Language.English));

        var parts = (await StartAsync(assignment)).Parts;
        await Defences.AnswerAsync(Student.User, assignment, parts.Count - 1, AnswerKey.Right(parts[^1].NewPaper(), Language.English));
        var view = await Defences.HandInAsync(Student.User, assignment);

        Assert.Equal(questions, parts[^1].Variant.Task);
        Assert.Equal(count, view.Defence!.Right);

        // Questions alone defend only a work that is nothing else.
        Assert.Equal(task == questions, view.Defended);
    }

    private async Task<Guid> SubmittedAsync()
    {
        var assignment = await Room.SetAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        await Rounds.RequireAsync(Room.Teacher, assignment, true);
        return assignment;
    }

    private async Task<string> OpenAsync(Guid assignment)
    {
        await Rounds.OpenAsync(Room.Teacher, assignment, 10);
        return (await Assignments.GetAsync(Room.Teacher, assignment)).DefenceCode!;
    }

    private async Task<Defence> StartAsync(Guid assignment) =>
        (await Defences.StartAsync(Student.User, assignment, await OpenAsync(assignment))).Defence!;
}
