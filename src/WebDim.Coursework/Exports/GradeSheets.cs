using WebDim.Coursework.Assignments;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Works;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Exports;

/// <summary>A gradebook as a workbook.</summary>
internal sealed class GradeSheets(Gradebook book, IEnumerable<Comment> comments)
{
    private readonly ILookup<(Guid, Guid), string> feedback =
        comments.ToLookup(comment => (comment.AssignmentId, comment.EnrolmentId), comment => comment.Text);

    /// <summary>A hidden assignment is left out until somebody has a score for it.</summary>
    private readonly List<int> columns =
        [.. Enumerable.Range(0, book.Assignments.Count)
            .Where(column => book.Assignments[column].Published || book.Average(column) is not null)];

    public byte[] Workbook(Language language)
    {
        var grades = new ExportSheet(
            language["export.gradebook"],
            [
                language["people.name"], language["course.group"], language["people.record-book"], language["roster.role.email"],
                .. columns.SelectMany(column => Headings(column, language)),
                language["export.out-of", language["work.total"], book.Points],
                .. book.HasLabs ? (string[])[language["lab.attended"], language["lab.held"]] : [],
            ],
            [
                .. book.Rows.Select(row => (object?[])
                [
                    row.Name, row.Group, row.RecordBook, row.Email,
                    .. columns.SelectMany(column => Scores(row, column)), row.Total, .. Labs(row),
                ]),
            ]);
        var details = new ExportSheet(
            language["export.details"],
            [language["people.name"], language["course.group"], language["work.assignment"], language["work.score"], language["work.state"], language["export.comments"]],
            [
                .. from row in book.Rows
                   from column in columns
                   let cell = row.Cells[column]
                   select new object?[]
                   {
                       row.Name, row.Group, Title(column), cell.Score, State(cell, language), Feedback(row, column),
                   },
            ]);
        return XlsxExport.Write(grades, details);
    }

    private static object?[] Labs(GradeRow row) =>
        row.Attendance is var (attended, held) ? [(decimal)attended, (decimal)held] : [];

    private static string State(GradeCell cell, Language language) => string.Join(
        ", ",
        new[] { language[$"work.status.{cell.Status}"], cell.Late ? language["work.late"] : null, cell.Overridden ? language["work.overridden"] : null }.OfType<string>());

    /// <summary>Assignments of one title are told apart by their places.</summary>
    public string Title(int column)
    {
        var title = book.Assignments[column].Title;
        return book.Assignments.Count(other => other.Title == title) > 1 ? $"{title} #{column + 1}" : title;
    }

    public string Feedback(GradeRow row, int column) =>
        string.Join('\n', feedback[(book.Assignments[column].Id, row.EnrolmentId)]);

    private IEnumerable<string> Headings(int column, Language language)
    {
        var assignment = book.Assignments[column];
        foreach (var task in TasksOf(column))
            yield return language["export.task-column", Title(column), task.Position + 1, task.Title.In(language), task.Points];
        yield return language[assignment.Counts ? "export.out-of" : "export.not-counted", Title(column), assignment.Points];
    }

    private IEnumerable<object?> Scores(GradeRow row, int column) =>
        TasksOf(column).Select(task => (object?)row.ScoreOf(task)).Append(row.Cells[column].Score);

    /// <summary>
    /// The tasks that have columns before their assignment's: none, unless their scores were loaded and there are several.
    /// </summary>
    private List<AssignmentTask> TasksOf(int column) =>
        book.Rows is [{ TaskScores: not null }, ..] && book.Assignments[column].Tasks is { Count: > 1 } tasks ? tasks : [];
}
