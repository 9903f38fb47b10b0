using WebDim.Coursework.Grading.Fixes;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Tests.OwnTasks;

/// <summary>
/// The teacher typed A1 = 70 where the drawing has 72, so the gap of variant 1 was 10 and should be 12. Its tolerance is 0.43.
/// </summary>
public sealed class FixTests : OwnTaskTest
{
    private string key = "";
    private Guid assignment;

    private FixService Fixes => Get<FixService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        key = await SaveAsync(Gap.Draft("A1\n70\n80"));
        assignment = await SetAsync(key);
    }

    [Fact]
    public async Task A_fix_is_previewed_and_then_only_raises_scores()
    {
        var byDrawing = await Room.EnrolAsync("01");
        var untouched = await Room.EnrolAsync("02");
        await Room.SubmitAsync(Student, assignment, Gap.Answers("10", "0.43"));
        await Room.SubmitAsync(byDrawing, assignment, Gap.Answers("12", "0.43"));
        await Room.TaskAsync(untouched, assignment);
        await SaveAsync(Gap.Draft("A1\n72\n80"), key);

        var lines = Assert.Single(await Fixes.PreviewAsync(Room.Teacher, key)).Lines;

        Assert.Equal([("Student 01", 10m, 10m), ("Student 02", 5m, 10m)],
            lines.Select(line => (line.Student, line.Before!.Value, line.After!.Value)));
        Assert.Equal([new ValueChange("A1", "70+0.2", "72+0.2")], lines[0].Changes);
        Assert.Equal(5, await Room.ScoreAsync(byDrawing, assignment));

        await Fixes.ApplyAsync(Room.Teacher, key, assignment);
        await Assignments.RegradeAsync(Room.Teacher, assignment);

        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
        Assert.Equal(10, await Room.ScoreAsync(byDrawing, assignment));
        var task = await Room.TaskAsync(Student, assignment);
        Assert.Contains("72+0.2", task.Paper.Variant.Document, StringComparison.Ordinal);
        Assert.Contains("70+0.2", task.Best!.Paper.Variant.Document, StringComparison.Ordinal);
        Assert.Empty(await Fixes.PreviewAsync(Room.Teacher, key));
    }

    [Theory]
    [InlineData("10", 10)]
    [InlineData("12", 10)]
    [InlineData("14", 10)]
    [InlineData("11", 5)]
    public async Task Work_handed_in_after_two_fixes_is_right_on_any_data_that_the_student_had(string nominal, int score)
    {
        var opened = await Room.TaskAsync(Student, assignment);
        await Get<WorkService>().SaveDraftAsync(Student.User, opened.WorkId, opened.DraftVersion, Gap.Answers(nominal, "0.43"));
        await FixAsync("A1\n72\n80");
        await FixAsync("A1\n74\n80");

        await Room.SubmitAsync(Student, assignment, (await Room.TaskAsync(Student, assignment)).Draft);

        Assert.Equal(score, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task A_student_dealt_after_the_fix_earns_nothing_for_the_old_data()
    {
        await FixAsync("A1\n72\n80");

        await Room.SubmitAsync(Student, assignment, Gap.Answers("10", "0.43"));

        Assert.Equal(5, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task New_wording_changes_no_data_and_a_variant_that_is_gone_stays_with_its_student()
    {
        var second = await Room.EnrolAsync("02");
        await Room.TaskAsync(Student, assignment);
        await Room.TaskAsync(second, assignment);
        await SaveAsync(Gap.Draft("A1\n70", "Find the axial play."), key);

        var lines = await Fixes.ApplyAsync(Room.Teacher, key, assignment);

        Assert.Equal([FixEffect.Wording, FixEffect.Kept], lines.Select(line => line.Effect));
        var variant = (await Room.TaskAsync(Student, assignment)).Paper.Variant;
        Assert.Equal("Find the axial play.", variant.Statement.English);
        Assert.Null(variant.Earlier);
        Assert.Contains("80+0.2", (await Room.TaskAsync(second, assignment)).Paper.Variant.Document, StringComparison.Ordinal);
    }

    private async Task FixAsync(string table)
    {
        await SaveAsync(Gap.Draft(table), key);
        await Fixes.ApplyAsync(Room.Teacher, key, assignment);
    }
}
