using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using SkiaSharp;
using UglyToad.PdfPig;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.OwnTasks;

public sealed class OwnTaskTests : OwnTaskTest
{
    [Fact]
    public async Task Each_student_is_marked_on_their_own_row_of_the_table()
    {
        var assignment = await SetAsync(await SaveAsync(Gap.Draft("A1\tA2\n70\t45\n80+0.4\t52")));
        var second = await Room.EnrolAsync("02");

        await Room.SubmitAsync(Student, assignment, Gap.Answers("5", "0.43"));
        await Room.SubmitAsync(second, assignment, Gap.Answers("8", "0.43"));

        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
        Assert.Equal(5, await Room.ScoreAsync(second, assignment));
    }

    [Fact]
    public async Task A_task_stored_as_a_list_of_documents_deals_the_same_and_opens_in_the_editor()
    {
        var document = DocumentWriter.Write(DocumentReader.Read(Gap.Document).Problem! with { Title = null });
        var stored = new OwnTask
        {
            OwnerId = Room.Teacher.Id,
            Kind = "chain",
            TitleJson = """{"english":"Old","russian":""}""",
            StatementJson = """{"english":"2*3*4 {{A1}}","russian":""}""",
            DocumentsJson = Stored.Write(new[] { document }),
        };
        await using var db = Open();
        db.Add(stored);
        await db.SaveChangesAsync();
        var key = TaskSource.KeyOf(stored.Id);

        await Room.TaskAsync(Student, await SetAsync(key));

        Assert.Equal(
            $$"""{"task":"{{key}}","number":1,"title":{{stored.TitleJson}},"statement":{{stored.StatementJson}},"document":{{Stored.Write(document)}}}""",
            (await db.Works.SingleAsync()).VariantJson);
        Assert.Equal([document], (await Tasks.DraftAsync(Room.Teacher, key)).Content.Documents);
    }

    [Fact]
    public async Task A_picture_is_stored_once_reaches_only_the_course_and_prints_in_the_note_and_the_variants()
    {
        var key = await SaveAsync(Gap.Draft("A1\n70\n80").WithPicture(Gap.Picture(SKColors.Red)));
        var assignment = await SetAsync(key);
        var receipt = (await Room.SubmitAsync(Student, assignment, Gap.Answers("10", "1"))).Receipt!;
        var stranger = await Room.AddAccountAsync("Student 09");

        var note = await Get<ExportService>().NoteAsync(Student.User, receipt, new TitlePage(), Language.English);
        using var variants = new MemoryStream();
        await Get<ExportService>()
            .WriteVariantsAsync(Room.Teacher, new(Room.Course.Id), new(ReportFormat.Pdf, Language.English), variants);

        Assert.Single((await Tasks.PicturesAsync(Student.User, IdOf(key))).Images);
        await Assert.ThrowsAsync<DeniedException>(() => Tasks.PicturesAsync(stranger, IdOf(key)));
        Assert.Equal(1, ImagesIn(new MemoryStream(note.Write(ReportFormat.Pdf))));
        using var archive = new ZipArchive(new MemoryStream(variants.ToArray()));
        Assert.Equal(2, ImagesIn(archive.Entries[0].Open()));
    }

    [Fact]
    public async Task A_colleague_sets_a_copy_of_a_shared_task_which_the_authors_edits_do_not_reach()
    {
        var author = await Room.AddAccountAsync("Teacher 02", Role.Teacher);
        var key = await SaveAsync(Gap.Draft("A1\n70").WithPicture(Gap.Picture(SKColors.Red)), teacher: author);
        await Assert.ThrowsAsync<DeniedException>(() => SetAsync(key));

        await Get<TaskSharing>().ShareAsync(author, IdOf(key), Classroom.UserNameOf(Room.Teacher));
        Assert.Equal("Teacher 02", (await Tasks.ListAsync(Room.Teacher)).Single(task => task.Key == key).SharedBy);
        await Assert.ThrowsAsync<DeniedException>(() => SaveAsync(Gap.Draft("A1\n90"), key));
        var assignment = await SetAsync(key);
        await SetAsync(key);
        await SaveAsync(Gap.Draft("A1\n90"), key, author);
        await Get<TaskSharing>().UnshareAsync(author, IdOf(key), Room.Teacher.Id);
        await Tasks.DeleteOwnAsync(author, IdOf(key));

        var copy = Assert.Single(await Tasks.ListAsync(Room.Teacher), task => task.OwnId is not null);
        Assert.Single((await Tasks.PicturesAsync(Student.User, copy.OwnId!.Value)).Images);
        await Room.SubmitAsync(Student, assignment, Gap.Answers("10", "0.43"));
        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
    }

    [Fact]
    public async Task A_task_shared_with_all_is_open_to_teachers_and_to_no_student()
    {
        var key = await SaveAsync(Gap.Draft("A1\n70").WithPicture(Gap.Picture(SKColors.Red)));
        var colleague = await Room.AddAccountAsync("Teacher 02", Role.Teacher);

        await Get<TaskSharing>().ShareWithAllAsync(Room.Teacher, IdOf(key), shared: true);

        Assert.Equal(colleague.Id, (await Tasks.GetAsync(colleague, await Tasks.DuplicateAsync(colleague, IdOf(key)))).OwnerId);
        await Assert.ThrowsAsync<DeniedException>(() => Tasks.GetAsync(Student.User, key));
        await Assert.ThrowsAsync<DeniedException>(() => Tasks.PicturesAsync(Student.User, IdOf(key)));
    }

    [Fact]
    public async Task A_task_that_is_set_cannot_become_one_of_another_kind()
    {
        var key = await SaveAsync(Gap.Draft("A1\n70"));
        await SetAsync(key);
        var other = Gap.Draft("hole\n40H8", document: DocumentWriter.Write(Example.Named("hub-on-pin")!.Open(Language.English)));

        Assert.Equal("catalogue.breaks-assignment", await RefusalAsync(() => SaveAsync(other, key)));
    }

    [Theory]
    [Trait("Category", "Slow")]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public async Task Each_level_is_set_on_ones_own_part_with_its_sizes_from_the_table(int level)
    {
        var draft = Gap.Draft("F3\n90\n100", document: DocumentWriter.Write(Kind.Named("plan")!.NewProblem(Language.English)));
        var chosen = OwnPart.LevelsFor(draft.Document(0)).First(choice => choice.Level == level).Task;
        var key = await SaveAsync(draft with { Content = draft.Content with { Level = chosen } });
        var assignment = await Room.SetAsync(new AssignmentPlan { Title = "Shaft", Tasks = [new TaskPlan(key)] });

        var paper = (await Room.TaskAsync(Student, assignment)).Paper;
        await Room.SubmitAsync(Student, assignment, AnswerKey.Right(paper, Language.English));

        Assert.Equal(level > 1, paper.Design is not null);
        Assert.Contains("\"90", paper.Variant.Document, StringComparison.Ordinal);
        Assert.Equal(10, await Room.ScoreAsync(Student, assignment));
    }

    private static int ImagesIn(Stream file)
    {
        using var whole = new MemoryStream();
        file.CopyTo(whole);
        using var pdf = PdfDocument.Open(whole.ToArray());
        return pdf.GetPages().Sum(page => page.NumberOfImages);
    }
}
