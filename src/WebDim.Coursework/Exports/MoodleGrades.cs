using WebDim.Coursework.Courses;
using WebDim.Coursework.Grading;
using WebDim.Documents.Files;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain;

namespace WebDim.Coursework.Exports;

/// <summary>The column by which Moodle finds each student.</summary>
public enum MoodleKey
{
    Email,

    /// <summary>The record book.</summary>
    IdNumber,
}

/// <param name="Key">Null for the one that places more students.</param>
/// <param name="WithSelfEntered">Also trusts what students typed and no teacher has confirmed.</param>
/// <param name="OneFile">All the assignments in one file, whose empty cells clear the grades that Moodle has.</param>
public sealed record MoodleOptions(MoodleKey? Key = null, bool WithSelfEntered = false, bool OneFile = false);

/// <param name="Extension">"csv", or "zip" for several of them.</param>
public sealed record MoodleFile(string Extension, byte[] Content);

/// <param name="LeftOut">A message for each student who has a score and will be in no file.</param>
public sealed record MoodleCheck(MoodleKey Key, IReadOnlyList<Message> LeftOut);

/// <summary>
/// CSV files for Moodle's grade import, with commas and decimal points in either language, as it expects by default.
/// </summary>
/// <remarks>
/// The import clears a stored grade on an empty cell, so a file holds one assignment, and only those who have a score for it.
/// It drops the whole file at one student that it cannot find, and lets two rows of one key overwrite each other, so doubtful
/// keys are left out.
/// </remarks>
/// <param name="students">The whole course, since the other holder of an address may be in another group.</param>
internal sealed class MoodleGrades(
    Gradebook book, GradeSheets sheets, IReadOnlyList<ListedStudent> students, MoodleOptions options)
{
    private readonly Dictionary<Guid, ListedStudent> listed = students.ToDictionary(student => student.Id);

    private List<GradeRow> Scored =>
        [.. book.Rows.Where(row => listed.ContainsKey(row.EnrolmentId) && row.Cells.Any(cell => cell.Score is not null))];

    public MoodleCheck Check() => (options.Key is { } chosen ? [chosen] : Enum.GetValues<MoodleKey>())
        .Select(key => new MoodleCheck(key, [.. Obstacles(key).Values]))
        .MinBy(check => check.LeftOut.Count)!;

    /// <exception cref="RefusedException">Nobody is left to put in a file.</exception>
    public MoodleFile Write()
    {
        var key = Check().Key;
        var obstacles = Obstacles(key);
        var rows = Scored.FindAll(row => !obstacles.ContainsKey(row.EnrolmentId));
        List<GradeRow> Graded(int column) => rows.FindAll(row => row.Cells[column].Score is not null);
        List<int> columns = [.. Enumerable.Range(0, book.Assignments.Count).Where(column => Graded(column).Count > 0)];
        if (columns.Count == 0)
            throw new RefusedException(obstacles.Count > 0 ? "export.moodle-all-left-out" : "export.moodle-no-scores");
        if (options.OneFile || columns.Count == 1)
            return new MoodleFile("csv", Csv(key, rows, columns));

        using var zip = new MemoryStream();
        using (var archive = new FileArchive(zip))
        {
            columns.ForEach(column => archive.Add(
                [$"{column + 1} {book.Assignments[column].Title}"], "csv", Csv(key, Graded(column), [column])));
        }

        return new MoodleFile("zip", zip.ToArray());
    }

    private static (string Text, DetailSource Source) KeyOf(ListedStudent student, MoodleKey key) => key == MoodleKey.Email
        ? (student.Details.Email ?? "", student.EmailSource)
        : (student.Details.RecordBook, student.RecordBookSource);

    /// <summary>The CSV writer puts an apostrophe before such a text, for spreadsheets, and Moodle would keep it.</summary>
    private static bool StartsAsFormula(string text) => text is ['=' or '+' or '-' or '@', ..];

    /// <summary>
    /// Moodle shows feedback as HTML, so a first sign that would need an apostrophe can be written as an entity.
    /// </summary>
    private static string AsHtml(string feedback)
    {
        var html = feedback.Trim().Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);
        return StartsAsFormula(html) ? $"&#{(int)html[0]};{html[1..]}" : html;
    }

    private OrderedDictionary<Guid, Message> Obstacles(MoodleKey key)
    {
        var holders = students.Where(student => !student.Removed).ToLookup(student => Typed.Folded(KeyOf(student, key).Text));
        OrderedDictionary<Guid, Message> obstacles = [];
        foreach (var student in Scored.Select(row => listed[row.EnrolmentId]))
        {
            var (text, source) = KeyOf(student, key);

            // An address on the teacher's list stays its owner's, whoever else types it.
            var isShared = holders[Typed.Folded(text)].Any(other =>
                other.Id != student.Id && (source != DetailSource.Staff || KeyOf(other, key).Source != DetailSource.Student));
            var cause = text.Length == 0 ? $"export.moodle-without.{key}"
                : isShared ? "export.moodle-shared"
                : source == DetailSource.Student && !options.WithSelfEntered ? "export.moodle-self-entered"
                : StartsAsFormula(text) ? "export.moodle-formula"
                : null;
            if (cause is not null)
                obstacles[student.Id] = new Message(cause, student.Details.Name, text);
        }

        return obstacles;
    }

    private byte[] Csv(MoodleKey key, List<GradeRow> rows, List<int> columns)
    {
        List<(string Heading, Func<GradeRow, object?> Cell)> fields =
        [
            (key == MoodleKey.Email ? "Email address" : "ID number", row => KeyOf(listed[row.EnrolmentId], key).Text),
            ("Full name", row => row.Name),
        ];
        foreach (var column in columns)
        {
            var title = StartsAsFormula(sheets.Title(column)) ? $"{column + 1}. {sheets.Title(column)}" : sheets.Title(column);
            fields.Add((title, row => row.Cells[column].Score));
            if (rows.Exists(row => sheets.Feedback(row, column).Length > 0))
                fields.Add(($"{title} (Feedback)", row => AsHtml(sheets.Feedback(row, column))));
        }

        var cells = rows.ConvertAll(row => (IReadOnlyList<object?>)fields.ConvertAll(field => field.Cell(row)));
        return CsvExport.Write(new ExportSheet("", fields.ConvertAll(field => field.Heading), cells), Language.English);
    }
}
