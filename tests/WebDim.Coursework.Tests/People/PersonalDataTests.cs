using System.IO.Compression;
using System.Text.Json.Nodes;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports.Personal;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.Tests.Storage;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Coursework.Tests.People;

public sealed class PersonalDataTests : AccountTest
{
    private static readonly byte[] Scan = [1, 2, 3];

    private Guid assignment;
    private Student classmate = null!;

    private ErasureService Erasure => Get<ErasureService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        classmate = await Room.EnrolAsync();
        assignment = await Room.SetAsync();
        var lab = await Get<LabService>()
            .OpenAsync(Room.Teacher, await Room.SetAsync(Classroom.Plan with { Title = "Lab" }), new LabPlan());
        foreach (var student in new[] { Student, classmate })
        {
            await SignInAsync(
                Classroom.UserNameOf(student.User), browser: student == Student ? Laptop with { Address = "192.0.2.77" } : Phone);
            await Room.SubmitAsync(student, assignment, Classroom.Slipped);
            await Reviews.CommentAsync(Room.Teacher, assignment, student.Id, $"Well done, {student.User.Name}");
            await Get<DocumentStore>().CreateAsync(student.User, "chain", "../Заметки", Campus.Document);
            await Get<EntryService>().EnterAsync(student.User, lab.Code);
            await Get<CoachingService>().WriteAsync(Room.Teacher, lab.Id, student.Id, "Look again");
            await (await Get<Presence>().WatchAsync(Room.Teacher, lab.Id, student.Id)).DisposeAsync();
        }

        await Reviews.OverrideAsync(Room.Teacher, assignment, classmate.Id, 9, "");
        await using var db = Open();
        var file = db.Add(new Attachment { AssignmentId = assignment, EnrolmentId = Student.Id, Name = "scan.pdf" }).Entity;
        db.Add(new AttachmentContent { AttachmentId = file.Id, Data = Scan });
        db.UserLogins.Add(new() { UserId = Student.User.Id, LoginProvider = "ldap", ProviderKey = "entry-77" });
        await db.SaveChangesAsync();
    }

    [Fact]
    public async Task No_row_of_any_table_names_an_erased_student_and_the_classmate_loses_nothing()
    {
        var before = await Contents.OfAsync(Database);

        await Erasure.ErasePersonAsync(Chief, Student.User.Id);

        await AssertGoneAsync(before, $"{Student.User.Id}", $"{Student.Id}", "Student 01", StudentName, "192.0.2.77", "entry-77",
            "AttachmentContent");
        bool IsClassmates(string row) => row.Contains($"{classmate.Id}", StringComparison.Ordinal)
            || row.Contains($"{classmate.User.Id}", StringComparison.Ordinal);
        Assert.Equal(before.Where(IsClassmates), (await Contents.OfAsync(Database)).Where(IsClassmates));
        Assert.Equal(9, await Room.ScoreAsync(classmate, assignment));
        Assert.Single(await Get<AuditService>().ListAsync(Chief, new(Action: AuditAction.PersonErased)));
    }

    [Fact]
    public async Task No_row_names_an_erased_teacher_whose_course_and_tasks_go_to_a_colleague()
    {
        var variant = await Get<DocumentStore>().CreateAsync(Room.Teacher, "chain", "Variant", Campus.Document);
        var key = await Get<TaskCatalogue>()
            .SaveOwnAsync(Room.Teacher, null, new(new("Own", ""), new("Find N.", ""), [variant.Id]));
        var own = await Room.SetAsync(Classroom.Plan with { Tasks = [Classroom.Chain with { Key = key }] });
        await Get<StudentService>().ResetPasswordAsync(Room.Teacher, classmate.Id);
        var before = await Contents.OfAsync(Database);
        Assert.Equal("admin.only-teacher", await RefusalAsync(() => Erasure.ErasePersonAsync(Chief, Room.Teacher.Id)));
        Assert.Equal(before, await Contents.OfAsync(Database));
        var colleague = await Room.AddCoTeacherAsync();

        await Erasure.ErasePersonAsync(Chief, Room.Teacher.Id);

        await AssertGoneAsync(before, $"{Room.Teacher.Id}", "Teacher 01", Classroom.UserNameOf(Room.Teacher));
        Assert.Equal(colleague.Id, (await Get<CourseService>().GetAsync(colleague, Room.Course.Id)).OwnerId);
        Assert.Equal(9, (await Reviews.GetAsync(colleague, assignment, classmate.Id)).Work.Grade.Score);
        Assert.Single((await Room.WorkAsync(Student, own)).Tasks);
    }

    [Fact]
    public async Task A_course_is_erased_only_when_it_is_old_and_its_people_stay()
    {
        var before = await Contents.OfAsync(Database);
        Clock.Advance(TimeSpan.FromDays(179));
        Assert.Equal("admin.course-in-use", await RefusalAsync(() => Erasure.EraseCourseAsync(Chief, Room.Course.Id)));

        Clock.Advance(TimeSpan.FromDays(1));
        await Erasure.EraseCourseAsync(Chief, Room.Course.Id);

        await AssertGoneAsync(
            before, $"{Room.Course.Id}", $"{assignment}", $"{Student.Id}", "Submission {", "Look again", "AttachmentContent");
        Assert.Single(await Get<DocumentStore>().ListAsync(Student.User));
    }

    /// <summary>Erasure finds rows by their foreign keys, so a person's id must not be kept without one.</summary>
    [Fact]
    public void Every_column_that_holds_a_person_has_a_foreign_key_or_is_erased_by_hand()
    {
        using var db = Open();
        string[] people = ["UserId", "OwnerId", "AuthorId", "TeacherId", "StudentId", "EnrolmentId", "AccountId"];
        var loose = db.Model.GetEntityTypes().SelectMany(table => table.GetProperties())
            .Where(column => people.Any(name => column.Name.EndsWith(name, StringComparison.Ordinal)) && !column.IsForeignKey())
            .Select(column => $"{column.DeclaringType.ClrType.Name}.{column.Name}");

        Assert.Equal(["Course.OwnerId", "ScoreChange.AuthorId"], loose.Order(StringComparer.Ordinal));
    }

    [Fact]
    public async Task The_download_has_the_persons_work_and_nothing_of_anyone_elses_and_no_secret()
    {
        var files = await DownloadAsync();

        var gap = AssignmentIn(files, "Gap");
        Assert.Equal(8.75m, (decimal?)gap["score"]);
        Assert.Contains("5.1", gap["tasks"]![0]!["submissions"]![0]!["answers"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal("Well done, Student 01", (string?)gap["comments"]![0]!["text"]);
        Assert.Equal(Campus.Document, files["documents/001 .. Заметки.json"]);
        Assert.Equal("\u0001\u0002\u0003", files["attachments/001 scan.pdf"]);
        Assert.Contains("entry-77", files["account.json"], StringComparison.Ordinal);
        Assert.DoesNotMatch($@"Student 02|""5\.4""|(?i:hash|stamp)|{Student.User.Stamp}", string.Concat(files.Values));
    }

    [Fact]
    public async Task The_download_leaves_out_marks_that_are_withheld()
    {
        var test = await Room.SetAsync(
            Classroom.Plan with { Title = "Test", Mode = AssignmentMode.Assessed, Marks = MarksRule.Withheld });
        await Room.SubmitAsync(Student, test, Classroom.Slipped);

        var withheld = AssignmentIn(await DownloadAsync(), "Test");

        Assert.True((bool?)withheld["marksWithheld"]);
        Assert.DoesNotMatch(@"8\.75|0\.875", withheld.ToJsonString());
    }

    private static JsonNode AssignmentIn(Dictionary<string, string> files, string title) =>
        JsonNode.Parse(files["courses.json"])!["taken"]![0]!["assignments"]!.AsArray()
            .Single(node => (string?)node!["title"] == title)!;

    private async Task<Dictionary<string, string>> DownloadAsync()
    {
        using var output = new MemoryStream();
        await Get<PersonalDataService>().WriteAsync(Student.User, output);
        using var zip = new ZipArchive(output);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry => new StreamReader(entry.Open()).ReadToEnd());
    }

    private async Task AssertGoneAsync(List<string> before, params string[] traces)
    {
        var after = await Contents.OfAsync(Database);
        foreach (var trace in traces)
        {
            Assert.Contains(before, row => row.Contains(trace, StringComparison.OrdinalIgnoreCase));
            Assert.DoesNotContain(after, row => row.Contains(trace, StringComparison.OrdinalIgnoreCase));
        }
    }
}
