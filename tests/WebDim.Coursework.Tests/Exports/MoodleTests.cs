using System.IO.Compression;
using System.Text;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Exports;

/// <summary>Each test is about one way in which Moodle's grade import loses or spoils grades.</summary>
public sealed class MoodleTests : ClassroomTest
{
    private Guid gap;

    private ExportService Exports => Get<ExportService>();

    private StudentService Students => Get<StudentService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        gap = await Room.SetAsync();
        await Room.SubmitAsync(Student, gap, Classroom.Slipped);
        await Students.UpdateAsync(Room.Teacher, Student.Id, new("Student 01", null, "00101", "s1@example.org"));
    }

    [Fact]
    public async Task No_grade_is_empty_since_that_would_clear_Moodles_unless_one_file_is_asked_for()
    {
        var shims = await Room.SetAsync(Classroom.Plan with { Title = "Shims" });
        await Room.SetAsync(Classroom.Plan with { Title = "Not begun" });
        var second = await Room.EnrolAsync();
        await Room.EnrolAsync();
        await Students.UpdateAsync(Room.Teacher, second.Id, new("Student 02", null, "201", "s2@example.org"));
        await Room.SubmitAsync(second, shims, Classroom.Right);

        var file = await Exports.MoodleGradesAsync(Room.Teacher, new(Room.Course.Id));

        using var zip = new ZipArchive(new MemoryStream(file.Content));
        Assert.Equal(
            [
                "1 Gap.csv Email address,Full name,Gap\r\ns1@example.org,Student 01,8.75\r\n",
                "2 Shims.csv Email address,Full name,Shims\r\ns2@example.org,Student 02,10\r\n",
            ],
            zip.Entries.Select(entry => $"{entry.Name} {new StreamReader(entry.Open()).ReadToEnd()}"));
        Assert.Equal(
            ["ID number,Full name,Gap,Shims", "00101,Student 01,8.75,", "201,Student 02,,10"],
            await LinesAsync(new(MoodleKey.IdNumber, WithSelfEntered: true, OneFile: true)));
    }

    [Fact]
    public async Task No_apostrophe_goes_before_feedback_or_a_heading_and_no_formula_either()
    {
        var shims = await Room.SetAsync(Classroom.Plan with { Title = "@Shims" });
        await Room.SubmitAsync(Student, shims, Classroom.Right);
        await Reviews.CommentAsync(Room.Teacher, shims, Student.Id, "-1 for <b>ES</b>, see me");

        Assert.Equal(
            [
                "Email address,Full name,Gap,2. @Shims,2. @Shims (Feedback)",
                "s1@example.org,Student 01,8.75,10,\"&#45;1 for &lt;b&gt;ES&lt;/b&gt;, see me\"",
            ],
            await LinesAsync(new(OneFile: true)));
    }

    [Fact]
    public async Task A_missing_self_entered_or_shared_address_is_left_out_and_named()
    {
        await JoinAsync("Student 02", null);
        var typed = await JoinAsync("Student 03", "s3@example.org");
        await JoinAsync("Student 04", "S1@example.org");
        await JoinAsync("Student 05", "shared@example.org");
        await JoinAsync("Student 06", "Shared@example.org");

        var check = await Exports.CheckMoodleAsync(Room.Teacher, new(Room.Course.Id));

        Assert.Equal(
            [
                "Student 02: no e-mail.", "Student 03: typed s3@example.org themselves, and it is not confirmed.",
                "Student 04: another student also has S1@example.org.",
                "Student 05: another student also has shared@example.org.",
                "Student 06: another student also has Shared@example.org.",
            ],
            check.LeftOut.Select(cause => Language.English[cause]));
        Assert.Equal(["s1@example.org,Student 01,8.75"], (await LinesAsync(new()))[1..]);
        string[] both = ["s1@example.org,Student 01,8.75", "s3@example.org,Student 03,10"];
        Assert.Equal(both, (await LinesAsync(new(WithSelfEntered: true)))[1..]);
        await Students.ConfirmAsync(Room.Teacher, Room.Course.Id, [typed]);
        Assert.Equal(both, (await LinesAsync(new()))[1..]);
    }

    [Fact]
    public async Task The_list_shows_what_is_self_entered_or_repeated_even_across_groups()
    {
        await JoinAsync("Student 02", "S1@example.org");
        await Room.EnrolAsync("9901");
        var group = await Room.AddGroupAsync("ME-21");
        var listed = await Students.ListAsync(Room.Teacher, Room.Course.Id);

        Assert.Equal([(false, true, null), (true, true, null), (true, false, "Student 01")], listed
            .OrderBy(student => student.Details.RecordBook == "9901")
            .Select(student => (student.HasSelfEntered, student.EmailRepeated, student.SameVariantAs)));
        await Students.MoveAsync(Room.Teacher, Room.Course.Id, [Student.Id], group);
        Assert.True(Assert.Single(await Students.ListAsync(Room.Teacher, Room.Course.Id, group)).EmailRepeated);
    }

    private async Task<string[]> LinesAsync(MoodleOptions options)
    {
        var file = await Exports.MoodleGradesAsync(Room.Teacher, new(Room.Course.Id), options);
        return Encoding.UTF8.GetString(file.Content).TrimStart('\uFEFF').Split("\r\n", StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>Joins by the code with this address in their profile, and gets 10 points from the teacher.</summary>
    private async Task<Guid> JoinAsync(string name, string? email)
    {
        var user = await Room.AddAccountAsync(name);
        await using var db = Open();
        (await db.Users.FindAsync(user.Id))!.Email = email;
        await db.SaveChangesAsync();
        await Get<JoinService>().JoinAsync(user, Room.Course.JoinCode, null, "");
        var id = (await Students.ListAsync(Room.Teacher, Room.Course.Id, search: Classroom.UserNameOf(user))).Single().Id;
        await Reviews.OverrideAsync(Room.Teacher, gap, id, 10, "Oral");
        return id;
    }
}
