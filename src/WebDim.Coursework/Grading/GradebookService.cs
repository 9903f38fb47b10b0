using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>Totals for the dashboard, the student's page and exports. It reads one narrow row a cell, and no submission.</summary>
public sealed class GradebookService(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    public const int LongestLog = 500;

    /// <summary>An assistant gets the students of their groups.</summary>
    /// <param name="assignmentId">Leaves only this column.</param>
    /// <param name="byTask">Also reads <see cref="GradeRow.TaskScores"/>.</param>
    public async Task<Gradebook> ForTeacherAsync(
        CurrentUser user, Guid courseId, Guid? groupId = null, Guid? assignmentId = null, bool byTask = false)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        var students = db.StudentsOf(course).Where(student => !student.Removed);
        var listed = groupId is null ? students : students.Where(student => student.GroupId == groupId);
        var assignments = db.Assignments.Where(assignment => assignmentId == null || assignment.Id == assignmentId);
        var book = await LoadAsync(db, course, assignments, listed, narrow: groupId is not null || course.Reach.IsAssistant);
        if (!byTask)
            return book;
        var scores = await TaskScores.LoadAsync(db, book.Assignments, listed);
        var rows = book.Rows.Select(row => row with { TaskScores = scores.GetValueOrDefault(row.EnrolmentId, []) });
        return book with { Rows = [.. rows] };
    }

    /// <summary>
    /// A hidden assignment is listed if it counts, or the student had a lab on it. Withheld marks are in no cell or total.
    /// </summary>
    public async Task<Gradebook> ForStudentAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var own = await db.OwnEnrolmentAsync(user, courseId);
        var course = (await db.Courses.FindAsync(courseId))!;
        var standings = await db.Standings.Where(standing => standing.EnrolmentId == own.Id)
            .ToDictionaryAsync(standing => standing.AssignmentId);
        var seated = standings.Values.Where(standing => standing.Seat is not null).Select(standing => standing.AssignmentId)
            .ToList();
        var visible =
            db.Assignments.Where(assignment => assignment.Published || assignment.CountsHidden || seated.Contains(assignment.Id));
        var book = await LoadAsync(db, course, visible, db.Enrolments.Where(student => student.Id == own.Id), narrow: true);

        bool Withholds(Assignment assignment) =>
            standings.TryGetValue(assignment.Id, out var standing) && new Terms(assignment, standing).MarksHidden(book.NowUtc);
        bool IsOpen(Assignment assignment) =>
            seated.Contains(assignment.Id) || (assignment.Published && !(assignment.DatesOf(own.GroupId).OpensUtc > book.NowUtc));

        GradeCell[] cells = [.. book.Rows[0].Cells.Zip(book.Assignments, (cell, set) => Withholds(set) ? cell.Withheld() : cell)];
        var open = book.Assignments.Where(IsOpen).Select(assignment => assignment.Id).ToHashSet();
        return book with { Rows = [book.Rows[0] with { Cells = cells, Total = Total(book.Assignments, cells), Open = open }] };
    }

    /// <summary>The newest changes of score in an assignment, the latest first.</summary>
    public async Task<IReadOnlyList<LogLine>> LogAsync(CurrentUser user, Guid assignmentId, Guid? groupId = null, Guid? enrolmentId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = (await db.ReviewedAssignmentAsync(user, assignmentId)).Course;
        return await (
            from change in db.ScoreChanges
            join student in db.StudentsOf(course) on change.EnrolmentId equals student.Id
            where change.AssignmentId == assignmentId && (groupId == null || student.GroupId == groupId) && (enrolmentId == null || student.Id == enrolmentId)
            orderby change.Id descending
            select new LogLine(student.Id, student.Name, change.AtUtc, change.Author, change.Cause, Scoring.Points(change.Before), Scoring.Points(change.After), change.Note))
            .Take(LongestLog).ToListAsync();
    }

    private static decimal Total(IReadOnlyList<Assignment> assignments, GradeCell[] cells) =>
        cells.Where((_, column) => assignments[column].Counts).Sum(cell => cell.Score ?? 0);

    /// <param name="narrow">The students are few, so the database picks their rows; for a whole course, reading every row is quicker.</param>
    private async Task<Gradebook> LoadAsync(WebDimDb db, Course course, IQueryable<Assignment> visible, IQueryable<Enrolment> listed, bool narrow)
    {
        var now = clock.UtcNow();
        var assignments = await visible.Where(assignment => assignment.CourseId == course.Id)
            .Include(assignment => assignment.Tasks.OrderBy(task => task.Position))
            .OrderBy(assignment => assignment.Position).ToListAsync();
        var students = await listed
            .Select(student => new
            {
                student.Id,
                student.Name,
                student.GroupId,
                Group = student.Group == null ? "" : student.Group.Name,
                student.RecordBook,
                student.Email,
            })
            .ToListAsync();
        var own = students.ToDictionary(student => student.Id, student => (
            student.GroupId,
            Cells: assignments.Select(assignment => GradeCell.Of(assignment, student.GroupId, default, now)).ToArray()));
        var standings = narrow ? db.Standings.Where(standing => listed.Any(student => student.Id == standing.EnrolmentId)) : db.Standings;
        foreach (var (column, assignment) in assignments.Index())
        {
            var rows = await standings.Where(standing => standing.AssignmentId == assignment.Id)
                .Select(row => new StandingRow(
                    row.EnrolmentId, row.Started, row.ExtendedUtc, row.Override, row.Computed, row.TasksSubmitted, row.Late,
                    row.Returned, row.AwaitsPoints))
                .ToListAsync();
            foreach (var row in rows)
            {
                if (own.TryGetValue(row.EnrolmentId, out var student))
                    student.Cells[column] = GradeCell.Of(assignment, student.GroupId, row, now);
            }
        }

        var attendance = await Attendance.LoadAsync(db, course.Id, listed);
        var lines = students.OrderBy(student => student.Group, Typed.Alphabet).ThenBy(student => student.Name, Typed.Alphabet)
            .Select(student => new GradeRow(
                student.Id, student.Name, student.Group, student.RecordBook, student.Email, own[student.Id].Cells,
                Total(assignments, own[student.Id].Cells))
            {
                GroupId = student.GroupId,
                Attendance = attendance?.GetValueOrDefault(student.Id),
            });
        return new Gradebook(course, assignments, [.. lines], now);
    }
}
