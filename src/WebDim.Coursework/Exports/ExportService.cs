using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;
using WebDim.Documents.Files;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Exports;

/// <summary>The students and the assignments that an export covers; null for all.</summary>
public sealed record ExportScope(Guid CourseId, Guid? GroupId = null, Guid? AssignmentId = null)
{
    /// <summary>The gradebook also has a column for each task.</summary>
    public bool ByTask { get; init; }
}

/// <param name="Progress">Told how many parts are done and how many there are, on the thread that does the work.</param>
public sealed record ArchiveRequest(ReportFormat Format, Language Language, Action<int, int>? Progress = null)
{
    /// <summary>The variants to print, as typed: "1-5, 12". Empty for those of the class.</summary>
    public string? Variants { get; init; }
}

/// <summary>
/// The files of a course. A note is also for its student; all else is for teachers, and for assistants within their groups.
/// </summary>
public sealed class ExportService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, WorkService works, GradebookService gradebooks, AuditTrail audit)
{
    /// <param name="page">Its student, group and year are the submission's, whatever it says.</param>
    public async Task<Report> NoteAsync(CurrentUser user, string receipt, TitlePage page, Language language)
    {
        var view = await works.ReceiptAsync(user, receipt);
        await using var db = await databases.CreateDbContextAsync();
        var note = new SubmissionNote(
            view.Work.Assignment, view.Work.Student, view.Task.Task, view.Attempt, view.Work.SolutionShown, language)
        {
            Pictures = await TaskPictures.OfAssignmentAsync(db, view.Work.Assignment),
        };
        if (string.IsNullOrWhiteSpace(page.Teacher))
            page = page with { Teacher = await OwnerAsync(db, view.Work.Assignment.Course) };
        return note.Write(page);
    }

    public async Task<byte[]> GradebookAsync(CurrentUser user, ExportScope scope, Language language)
    {
        var book = await gradebooks.ForTeacherAsync(user, scope.CourseId, scope.GroupId, scope.AssignmentId, scope.ByTask);
        var workbook = (await SheetsAsync(book)).Workbook(language);
        await RecordAsync(user, scope, "gradebook");
        return workbook;
    }

    /// <summary>Who would be left out of the files for Moodle, and why.</summary>
    public async Task<MoodleCheck> CheckMoodleAsync(CurrentUser user, ExportScope scope, MoodleOptions? options = null) =>
        (await MoodleAsync(user, scope, options)).Check();

    public async Task<MoodleFile> MoodleGradesAsync(CurrentUser user, ExportScope scope, MoodleOptions? options = null)
    {
        var file = (await MoodleAsync(user, scope, options)).Write();
        await RecordAsync(user, scope, "moodle");
        return file;
    }

    /// <summary>A ZIP archive of each task's variants and its answer key.</summary>
    public async Task WriteVariantsAsync(
        CurrentUser user, ExportScope scope, ArchiveRequest request, Stream output, CancellationToken cancellation = default)
    {
        await using var db = await databases.CreateDbContextAsync(cancellation);
        var book = await gradebooks.ForTeacherAsync(user, scope.CourseId, scope.GroupId, scope.AssignmentId);

        // The key names everyone to whom a variant was dealt.
        if (!book.Course.Reach.Covers(scope.GroupId))
            throw new DeniedException("export.choose-group");
        await RecordAsync(user, scope, "variants");
        List<(string Name, VariantBook Book, List<Func<DealtVariant>> Variants)> tasks = [];
        foreach (var assignment in book.Assignments)
        {
            var pictures = await TaskPictures.OfAssignmentAsync(db, assignment);
            foreach (var task in assignment.Tasks)
            {
                var name = $"{assignment.Position + 1}-{task.Position + 1} {task.Title.In(request.Language)}";
                var variants = string.IsNullOrWhiteSpace(request.Variants)
                    ? await VariantList.OfAsync(db, assignment, task, scope.GroupId)
                    : await VariantList.NumberedAsync(db, task, request.Variants);
                tasks.Add((name, new VariantBook(assignment, task, request.Language) { Pictures = pictures }, variants));
            }
        }

        // Printing a task's variants takes about as long as solving and drawing them.
        var (done, total) = (0, tasks.Sum(task => 2 * task.Variants.Count));
        using var archive = new FileArchive(output);
        foreach (var (name, variantBook, variants) in tasks)
        {
            foreach (var variant in variants)
            {
                cancellation.ThrowIfCancellationRequested();
                variantBook.Add(variant());
                request.Progress?.Invoke(++done, total);
            }

            var extension = Report.Extension(request.Format);
            archive.Add([name, request.Language["export.variants"]], extension, variantBook.Statements.Write(request.Format));
            archive.Add([name, request.Language["export.key"]], extension, variantBook.Key.Write(request.Format));
            request.Progress?.Invoke(done += variants.Count, total);
        }
    }

    /// <summary>A ZIP archive of the submissions. It holds one student's work in memory at a time.</summary>
    public async Task WriteSubmissionsAsync(
        CurrentUser user, ExportScope scope, ArchiveRequest request, Stream output, CancellationToken cancellation = default)
    {
        await using var db = await databases.CreateDbContextAsync(cancellation);
        var book = await gradebooks.ForTeacherAsync(user, scope.CourseId, scope.GroupId, scope.AssignmentId);
        var students = await db.Enrolments.AsNoTracking().Include(student => student.Group)
            .Where(student => student.CourseId == scope.CourseId).ToDictionaryAsync(student => student.Id, cancellation);
        var submitted = (await db.Works.Where(work => work.Submissions.Count > 0
            && db.Assignments.Any(set => set.Id == work.AssignmentId && set.CourseId == scope.CourseId))
            .Select(work => new { work.AssignmentId, work.EnrolmentId }).Distinct().ToListAsync(cancellation)).ToHashSet();
        submitted.UnionWith(await db.Set<Attachment>()
            .Where(file => db.Assignments.Any(set => set.Id == file.AssignmentId && set.CourseId == scope.CourseId))
            .Select(file => new { file.AssignmentId, file.EnrolmentId }).Distinct().ToListAsync(cancellation));
        var places = (
            from row in book.Rows
            from assignment in book.Assignments
            where submitted.Contains(new { AssignmentId = assignment.Id, row.EnrolmentId })
            select (Assignment: assignment, Student: students[row.EnrolmentId])).ToList();
        if (places.Count == 0)
            throw new RefusedException("export.nothing-submitted");

        await RecordAsync(user, scope, "archive");
        var page = new TitlePage { Teacher = await OwnerAsync(db, book.Course) };
        using var files = new FileArchive(output);
        var archive = new SubmissionArchive(files, request, clock.UtcNow());
        Dictionary<Guid, TaskPictures> pictures = [];
        foreach (var assignment in places.Select(place => place.Assignment).Distinct())
            pictures[assignment.Id] = await TaskPictures.OfAssignmentAsync(db, assignment);
        foreach (var (index, (assignment, student)) in places.Index())
        {
            var standing = await db.Standings.AsNoTracking().WithWorks()
                .SingleAsync(
                    standing => standing.AssignmentId == assignment.Id && standing.EnrolmentId == student.Id, cancellation);
            archive.Add(assignment, student, standing, page, pictures[assignment.Id]);
            await archive.AddAttachmentsAsync(db, assignment, student, standing);
            request.Progress?.Invoke(index + 1, places.Count);
        }

        archive.Finish();
    }

    private static Task<string?> OwnerAsync(WebDimDb db, Course course) =>
        db.Users.Where(user => user.Id == course.OwnerId).Select(user => user.FullName).SingleOrDefaultAsync();

    private Task RecordAsync(CurrentUser user, ExportScope scope, string what) =>
        audit.WriteAsync(user, AuditAction.Exported, courseId: scope.CourseId, detail: what);

    private async Task<MoodleGrades> MoodleAsync(CurrentUser user, ExportScope scope, MoodleOptions? options)
    {
        var book = await gradebooks.ForTeacherAsync(user, scope.CourseId, scope.GroupId, scope.AssignmentId);
        await using var db = await databases.CreateDbContextAsync();
        return new MoodleGrades(
            book, await SheetsAsync(book), [.. await StudentService.WholeListAsync(db, scope.CourseId)], options ?? new());
    }

    private async Task<GradeSheets> SheetsAsync(Gradebook book)
    {
        var ids = book.Assignments.Select(assignment => assignment.Id).ToList();
        await using var db = await databases.CreateDbContextAsync();
        return new GradeSheets(book, await db.Comments.AsNoTracking().Where(comment => ids.Contains(comment.AssignmentId))
            .OrderBy(comment => comment.Id).ToListAsync());
    }
}
