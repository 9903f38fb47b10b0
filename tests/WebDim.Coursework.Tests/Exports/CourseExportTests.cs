using System.IO.Compression;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports;
using WebDim.Coursework.People;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Exports;

[Trait("Category", "Slow")]
public sealed class CourseExportTests : ClassroomTest
{
    private readonly List<(int Done, int Total)> progress = [];

    private ExportService Exports => Get<ExportService>();

    private ExportScope Everything => new(Room.Course.Id);

    private ArchiveRequest Request => new(ReportFormat.Pdf, Language.English, (done, total) => progress.Add((done, total)));

    [Fact]
    public async Task In_the_workbook_grades_are_numbers_and_text_stays_text()
    {
        await GradeAsync();

        var rows = Printed.Xlsx(await Exports.GradebookAsync(Room.Teacher, Everything, Language.English));

        Assert.EndsWith("'@Gap (of 10)' 'Shims (of 10)' 'Total (of 20)'", rows[0], StringComparison.Ordinal);
        Assert.Equal(["'=Student 01'  '00101' 's1@example.org' 8.75  8.75", "'Student 02'  '201'    0"], rows[1..]);
    }

    [Fact]
    public async Task The_workbook_can_have_a_column_for_each_task()
    {
        var assignment = await Room.SetAsync(Classroom.Plan with { Tasks = [Classroom.Chain, Classroom.Chain] });
        await Room.SubmitAsync(Student, assignment, Classroom.Right, task: 1);

        var rows = Printed.Xlsx(await Exports.GradebookAsync(Room.Teacher, Everything with { ByTask = true }, Language.English));

        Assert.Matches(@"'Gap, task 1: .* \(of 10\)' 'Gap, task 2: .* \(of 10\)' 'Gap \(of 20\)' 'Total \(of 20\)'$", rows[0]);
        Assert.Equal("'Student 01'  '101'   10 10 10", rows[1]);
    }

    [Fact]
    public async Task A_group_s_submissions_are_one_archive_made_with_progress()
    {
        var (assignment, group) = (await Room.SetAsync(), await Room.AddGroupAsync("ME-21"));
        var (second, third) = (await Room.EnrolAsync(groupId: group), await Room.EnrolAsync(groupId: group));
        await Room.EnrolAsync(groupId: group);
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        var best = await Room.SubmitAsync(second, assignment, Classroom.Slipped);
        await Room.SubmitAsync(second, assignment, Classroom.NominalOnly);
        await Room.SubmitAsync(third, assignment, Classroom.Right);

        var files = await UnpackAsync(output => Exports.WriteSubmissionsAsync(Room.Teacher, Everything with { GroupId = group }, Request, output));

        Assert.Equal(["ME-21/Student 02 201/1 Gap.pdf", "ME-21/Student 03 301/1 Gap.pdf", "Submissions.xlsx"], files.Keys);
        Assert.Contains(best.Receipt!, Printed.Pdf(files["ME-21/Student 02 201/1 Gap.pdf"]), StringComparison.Ordinal);
        Assert.Equal(1 + 3, Printed.Xlsx(files["Submissions.xlsx"]).Length);
        Assert.Equal([(1, 2), (2, 2)], progress);
    }

    [Fact]
    public async Task All_the_variants_come_apart_from_their_key()
    {
        await Room.SetAsync();

        var files = await UnpackAsync(output => Exports.WriteVariantsAsync(Room.Teacher, Everything, Request, output));

        Assert.Equal(["Variants.pdf", "Answer key.pdf"], files.Keys.Select(Path.GetFileName));
        var (variants, key) = (Printed.Pdf(files.Values.First()).Split(" Variant "), Printed.Pdf(files.Values.Last()).Split(" Variant "));
        Assert.Equal((1 + 32, 1 + 32), (variants.Length, key.Length));
        Assert.Matches(@"Student 01.*0\.9.*5\.4.*4\.5", key[1]);
        Assert.DoesNotMatch(@"Student 01|0\.9|5\.4|4\.5", variants[1]);
        Assert.Equal(progress[^1].Total, progress[^1].Done);
    }

    [Fact]
    public async Task An_archive_can_be_stopped_and_an_empty_one_is_refused()
    {
        await Room.SetAsync();
        using var stop = new CancellationTokenSource();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            Exports.WriteVariantsAsync(Room.Teacher, Everything, Request with { Progress = (_, _) => stop.Cancel() }, new MemoryStream(), stop.Token));
        Assert.Equal("export.nothing-submitted", await RefusalAsync(() => Exports.WriteSubmissionsAsync(Room.Teacher, Everything, Request, new MemoryStream())));
    }

    [Fact]
    public async Task The_files_of_a_course_are_for_its_teachers()
    {
        var assignment = await Room.SetAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        var other = await Classroom.OpenAsync(Get<IServiceProvider>());
        using var output = new MemoryStream();

        foreach (var stranger in new[] { Student.User, other.Teacher, await Room.AddAccountAsync("Administrator", Role.Administrator), CurrentUser.Anonymous })
        {
            await Assert.ThrowsAsync<DeniedException>(() => Exports.GradebookAsync(stranger, Everything, Language.English));
            await Assert.ThrowsAsync<DeniedException>(() => Exports.MoodleGradesAsync(stranger, Everything));
            await Assert.ThrowsAsync<DeniedException>(() => Exports.WriteVariantsAsync(stranger, Everything, Request, output));
            await Assert.ThrowsAsync<DeniedException>(() => Exports.WriteSubmissionsAsync(stranger, Everything, Request, output));
        }

        Assert.Equal(0, output.Length);

        // Nor does a course of one's own open another course's assignment.
        Assert.Empty(await UnpackAsync(file => Exports.WriteVariantsAsync(other.Teacher, new(other.Course.Id, null, assignment), Request, file)));
    }

    private static async Task<OrderedDictionary<string, byte[]>> UnpackAsync(Func<Stream, Task> write)
    {
        using var file = new MemoryStream();
        await write(file);
        using var zip = new ZipArchive(file);
        return new(zip.Entries.Select(entry => KeyValuePair.Create(entry.FullName, new BinaryReader(entry.Open()).ReadBytes((int)entry.Length))));
    }

    private async Task GradeAsync()
    {
        var assignment = await Room.SetAsync(Classroom.Plan with { Title = "@Gap" });
        await Room.SetAsync(Classroom.Plan with { Title = "Shims" });
        await Room.EnrolAsync();
        await Room.SubmitAsync(Student, assignment, Classroom.Slipped);
        await Reviews.CommentAsync(Room.Teacher, assignment, Student.Id, "-1 for <b>ES</b>, see me");
        await Get<StudentService>().UpdateAsync(Room.Teacher, Student.Id, new("=Student 01", null, "00101", "s1@example.org"));
    }
}
