using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;
using WebDim.Documents.Files;
using WebDim.Documents.Reports;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Exports;

/// <summary>
/// A folder for each student with the note of each attempt that counts and their attachments, and a list of them all.
/// </summary>
internal sealed class SubmissionArchive(FileArchive archive, ArchiveRequest request, DateTime now)
{
    private readonly Language language = request.Language;
    private readonly List<IReadOnlyList<object?>> listed = [];

    /// <summary>On the course's clock.</summary>
    public static string Time(Course course, Attempt attempt, Language language) =>
        course.Clock.Local(attempt.SubmittedUtc).ToString("g", language.Culture);

    public void Add(Assignment assignment, Enrolment student, Standing standing, TitlePage page, TaskPictures pictures)
    {
        var terms = new Terms(assignment, standing);
        string AddNote(TaskView view, Attempt attempt)
        {
            var place = $"{assignment.Position + 1}" + (assignment.Tasks.Count > 1 ? $"-{view.Task.Position + 1}" : "");
            var note = new SubmissionNote(assignment, student, view.Task, attempt, terms.SolutionShown(now), language)
            {
                Pictures = pictures,
            };
            var content = note.Write(page).Write(request.Format);
            return archive.Add(PathOf(student, $"{place} {assignment.Title}"), Report.Extension(request.Format), content);
        }

        foreach (var view in assignment.Tasks.Join(
            standing.Works, task => task.Id, work => work.TaskId, (task, work) => new TaskView(task, work, terms, now)))
        {
            var number = view.Task.Position + 1;
            foreach (var attempt in view.Attempts)
            {
                var file = attempt.Counts ? AddNote(view, attempt) : null;
                listed.Add(
                [
                    student.Name, student.Group?.Name, student.RecordBook, assignment.Title, (decimal)number,
                    (decimal)attempt.Number, Time(assignment.Course, attempt, language),
                    attempt.Late ? language["common.yes"] : null, attempt.Score, attempt.Receipt, file,
                ]);
            }
        }
    }

    /// <summary>What the teacher has taken away, the student can no longer delete.</summary>
    public async Task AddAttachmentsAsync(WebDimDb db, Assignment assignment, Enrolment student, Standing standing)
    {
        var due = new Terms(assignment, standing).DueUtc;
        foreach (var file in await db.AttachmentsOf(assignment.Id, student.Id).AsNoTracking().ToListAsync())
        {
            await db.Set<Attachment>().Where(other => other.Id == file.Id && !other.Kept)
                .ExecuteUpdateAsync(set => set.SetProperty(other => other.Kept, true));
            if (await db.ContentOfAsync(file) is not { } content)
                continue;
            var withdrawn = file.WithdrawnUtc is null ? null : language["export.withdrawn"];
            var name = string.Join(' ', new[] { $"{assignment.Position + 1}", withdrawn, file.Name }.OfType<string>());
            var path = archive.Add(PathOf(student, name), file.Extension, content);
            listed.Add(
            [
                student.Name, student.Group?.Name, student.RecordBook, assignment.Title, null,
                withdrawn ?? language["export.attached"],
                assignment.Course.Clock.Local(file.AddedUtc).ToString("g", language.Culture),
                file.AddedUtc > due ? language["common.yes"] : null, null, null, path,
            ]);
        }
    }

    public void Finish()
    {
        string[] headings =
        [
            language["people.name"], language["course.group"], language["people.record-book"], language["work.assignment"],
            language["export.task"], language["export.attempt"],
            language["export.submitted"], language["work.late"], language["work.score"], language["work.receipt"],
            language["export.file"],
        ];
        var sheet = new ExportSheet(language["export.submissions"], headings, listed);
        archive.Add([language["export.submissions"]], "xlsx", XlsxExport.Write(sheet));
    }

    private static string?[] PathOf(Enrolment student, string name) =>
        [student.Group?.Name, $"{student.Name} {student.RecordBook}", name];
}
