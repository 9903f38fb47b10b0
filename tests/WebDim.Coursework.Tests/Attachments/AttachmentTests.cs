using System.IO.Compression;
using Microsoft.EntityFrameworkCore;
using SkiaSharp;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Exports;
using WebDim.Coursework.People;
using WebDim.Coursework.Works.Attachments;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Attachments;

public sealed class AttachmentTests : ClassroomTest
{
    private Guid assignment;

    private AttachmentService Attachments => Get<AttachmentService>();

    public override async Task InitializeAsync()
    {
        await base.InitializeAsync();
        assignment = await Room.SetAsync(
            Classroom.Plan with { Due = new DateTime(2030, 9, 3, 14, 0, 0), LatePercent = 0, Attempts = 1 });
    }

    [Fact]
    public async Task A_photo_is_shrunk_and_stripped_whatever_it_is_called()
    {
        var file = await Attachments.OpenAsync(
            Student.User, await AddAsync("..\\scans/Лист\u202E 1.pdf", Uploads.Photo(4800, 3600)));

        Assert.Equal(("Лист 1.jpg", "image/jpeg"), (file.Attachment.FileName, file.Attachment.MediaType));
        Assert.Equal(new SKSizeI(2000, 1500), SKBitmap.DecodeBounds(file.Content).Size);
        Assert.Equal(-1, file.Content.AsSpan().IndexOf(System.Text.Encoding.ASCII.GetBytes(Uploads.Secret)));
    }

    /// <summary>Exif names the sides on which the first stored row and column are to be shown.</summary>
    [Theory]
    [InlineData(1, 400, false, false)]
    [InlineData(2, 400, true, false)]
    [InlineData(3, 400, true, true)]
    [InlineData(4, 400, false, true)]
    [InlineData(5, 300, false, false)]
    [InlineData(6, 300, true, false)]
    [InlineData(7, 300, true, true)]
    [InlineData(8, 300, false, true)]
    public void A_photo_is_turned_the_way_the_camera_was_held(byte orientation, int width, bool right, bool bottom)
    {
        using var pixels = SKBitmap.Decode(Documents.Figures.Pictures.Photo.Shrink(Uploads.Photo(400, 300, orientation)).Value);

        Assert.Equal(width, pixels.Width);
        Assert.InRange(pixels.GetPixel(right ? pixels.Width - 10 : 10, bottom ? pixels.Height - 10 : 10).Green, 0, 40);
    }

    [Fact]
    public async Task What_is_not_a_whole_photo_or_PDF_is_refused_by_its_content()
    {
        Assert.Equal("attachment.wrong-kind", await RefusalAsync(() => AddAsync("a.jpg", "<svg onload='x()'/>"u8.ToArray())));
        Assert.Equal("attachment.wrong-kind", await RefusalAsync(() => AddAsync("a.pdf", [.. "<html>"u8, .. Uploads.Pdf()])));
        Assert.Equal("attachment.wrong-kind", await RefusalAsync(() => AddAsync("a.png", [])));
        Assert.Equal("attachment.broken-pdf", await RefusalAsync(() => AddAsync("a.pdf", Uploads.Pdf()[..500])));
        Assert.Equal("attachment.bad-photo", await RefusalAsync(() => AddAsync("a.jpg", Uploads.Photo()[..900])));
        Assert.Empty((await Attachments.OwnAsync(Student.User, assignment)).Files);
    }

    [Fact]
    public async Task The_quota_counts_megabytes_and_files_even_for_uploads_at_once()
    {
        var both = await Task.WhenAll(Enumerable.Range(1, 2).Select(seed =>
            Task.Run(() => Record.ExceptionAsync(() => AddAsync("a.pdf", Uploads.Pdf(6000, seed))))));
        Assert.Equal("attachment.no-room", Assert.Single(both.OfType<RefusedException>()).Reason.Key);

        await AddAsync("b.pdf", Uploads.Pdf());
        Assert.Equal("attachment.repeated", await RefusalAsync(() => AddAsync("c.pdf", Uploads.Pdf())));
        for (var seed = 3; seed <= 12; seed++)
            await AddAsync("d.pdf", Uploads.Pdf(1, seed));
        Assert.Equal("attachment.too-many", await RefusalAsync(() => AddAsync("e.pdf", Uploads.Pdf(1, 13))));
    }

    [Fact]
    public async Task Files_may_follow_the_last_attempt_but_not_the_deadline()
    {
        await Room.SubmitAsync(Student, assignment, Classroom.Right);
        var file = await AddAsync("a.pdf", Uploads.Pdf());
        Clock.Advance(TimeSpan.FromHours(25));

        Assert.Equal("attachment.closed", await RefusalAsync(() => AddAsync("b.pdf", Uploads.Pdf(2))));
        Assert.Equal("work.closed.overdue", await RefusalAsync(() => Attachments.RemoveAsync(Student.User, file)));
    }

    [Fact]
    public async Task Where_late_work_is_taken_a_late_file_says_so()
    {
        assignment = await Room.SetAsync(Classroom.Plan with { Due = new DateTime(2030, 9, 3, 14, 0, 0), LatePercent = 50 });
        await AddAsync("a.pdf", Uploads.Pdf());
        Clock.Advance(TimeSpan.FromHours(25));
        await AddAsync("b.pdf", Uploads.Pdf(2));

        var list = await Attachments.ForReviewAsync(Room.Teacher, assignment, Student.Id);
        Assert.Equal([false, true], list.Files.Select(list.IsLate));
    }

    [Fact]
    public async Task What_the_teacher_has_seen_stays_as_withdrawn_and_its_replacement_is_new()
    {
        var seen = await AddAsync("a.pdf", Uploads.Pdf());
        var unseen = await AddAsync("b.pdf", Uploads.Pdf(2));
        await Attachments.OpenAsync(Student.User, unseen);
        await Attachments.OpenAsync(Room.Teacher, seen);
        await Attachments.RemoveAsync(Student.User, seen);
        await Attachments.RemoveAsync(Student.User, unseen);
        Clock.Advance(TimeSpan.FromMinutes(1));
        var replacement = await AddAsync("a.pdf", Uploads.Pdf(3));

        var files = (await Attachments.ForReviewAsync(Room.Teacher, assignment, Student.Id)).Files;
        Assert.Equal([(seen, true), (replacement, false)], files.Select(file => (file.Id, file.WithdrawnUtc is not null)));
        Assert.Equal(Uploads.Pdf(), (await Attachments.OpenAsync(Room.Teacher, seen)).Content);
        await using var db = Open();
        Assert.Equal(replacement, (await db.UnseenAttachments().SingleAsync()).Id);
        Assert.Equal(2, await db.Set<AttachmentContent>().CountAsync());
    }

    [Fact]
    public async Task A_file_is_for_its_student_and_for_those_who_review_their_group()
    {
        var file = await AddAsync("a.pdf", Uploads.Pdf());
        var group = await Room.AddGroupAsync("ME-21");
        var assistant = await Room.AddAccountAsync("Assistant 01", Role.Teacher);
        await Get<CourseService>().AddAssistantAsync(Room.Teacher, Room.Course.Id, Classroom.UserNameOf(assistant), [group]);
        var classmate = await Room.EnrolAsync(groupId: group);
        var administrator = await Room.AddAccountAsync("Administrator", Role.Administrator);

        foreach (var stranger in new[] { classmate.User, assistant, administrator, CurrentUser.Anonymous })
        {
            await Assert.ThrowsAsync<DeniedException>(() => Attachments.OpenAsync(stranger, file));
            await Assert.ThrowsAsync<DeniedException>(() => Attachments.RemoveAsync(stranger, file));
            await Assert.ThrowsAsync<DeniedException>(() => Attachments.ForReviewAsync(stranger, assignment, Student.Id));
        }

        await Assert.ThrowsAsync<DeniedException>(() => Attachments.RemoveAsync(Room.Teacher, file));
        await Get<StudentService>().UpdateAsync(Room.Teacher, Student.Id, new("Student 01", group, "101", null));
        Assert.Equal(Uploads.Pdf(), (await Attachments.OpenAsync(assistant, file)).Content);
    }

    [Fact]
    public async Task The_archive_holds_the_files_even_of_a_student_who_submitted_nothing()
    {
        var file = await AddAsync("../Лист 1.pdf", Uploads.Pdf());
        using var output = new MemoryStream();

        await Get<ExportService>()
            .WriteSubmissionsAsync(Room.Teacher, new(Room.Course.Id), new(ReportFormat.Pdf, Language.English), output);
        await Attachments.RemoveAsync(Student.User, file);

        using var zip = new ZipArchive(output);
        Assert.Equal(["Student 01 101/1 Лист 1.pdf", "Submissions.xlsx"], zip.Entries.Select(entry => entry.FullName));
        Assert.Equal(Uploads.Pdf().Length, zip.Entries[0].Length);
        Assert.NotNull((await Attachments.OpenAsync(Room.Teacher, file)).Attachment.WithdrawnUtc);
    }

    /// <summary>On PostgreSQL this copies the tables to SQLite and back, the second half being what <c>move</c> does.</summary>
    [Fact]
    public async Task A_backup_carries_every_byte()
    {
        var file = await AddAsync("a.pdf", Uploads.Pdf(3000));
        var backup = Path.Combine(Database.Folder, "backup.db");
        await Database.BackUpAsync(backup);
        await Attachments.RemoveAsync(Student.User, file);

        await Database.RestoreAsync(backup);

        Assert.Equal(Uploads.Pdf(3000), (await Attachments.OpenAsync(Student.User, file)).Content);
    }

    private Task<Guid> AddAsync(string name, byte[] content) => Attachments.AddAsync(Student.User, assignment, name, content);
}
