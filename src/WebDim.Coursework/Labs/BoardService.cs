using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>Reads the board: a few narrow queries whatever the size of the class, and no draft or submission.</summary>
public sealed class BoardService(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    public async Task<Board> GetAsync(CurrentUser user, Guid labId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var lab = await db.TaughtLabAsync(user, labId);
        var assignment = lab.AssignmentId is { } assignmentId ? await db.ReviewedAssignmentAsync(user, assignmentId) : null;
        var course = assignment?.Course ?? await db.ReviewedCourseAsync(user, lab.CourseId);
        var seats = await db.Seats.IgnoreAutoIncludes().Where(seat => seat.LabId == labId).ToDictionaryAsync(seat => seat.EnrolmentId);
        var present = await db.Visits.Where(visit => !visit.Ended && visit.Watcher == null && visit.Seat.LabId == labId).Select(visit => visit.SeatId).ToHashSetAsync();
        var results = await db.Standings.Where(standing => standing.AssignmentId == lab.AssignmentId)
            .Select(standing => new { standing.EnrolmentId, Score = standing.Override ?? standing.Computed, standing.TasksSubmitted }).ToDictionaryAsync(result => result.EnrolmentId);
        var students = await db.Enrolments.Where(student => student.CourseId == lab.CourseId && !student.Removed)
            .Where(student => lab.GroupId == null || student.GroupId == lab.GroupId || db.Seats.Any(seat => seat.LabId == labId && seat.EnrolmentId == student.Id))
            .Select(student =>
                new { student.Id, student.Name, student.GroupId, Group = student.Group == null ? "" : student.Group.Name })
            .ToListAsync();
        var messages = await db.LabMessages.AsNoTracking().Where(message => message.LabId == labId && message.SeatId == null)
            .OrderByDescending(message => message.Id).Take(LabMessage.MostShown).ToListAsync();
        var presenting = await db.Presentations.AnyAsync(presentation => presentation.LabId == labId && presentation.Shown);

        var now = clock.UtcNow();
        var rows = students.OrderBy(student => student.Group, Typed.Alphabet).ThenBy(student => student.Name, Typed.Alphabet).Select(student =>
        {
            var result = results.GetValueOrDefault(student.Id);

            // A guest from another group is in the room, but their score is not an assistant's to see.
            var score = course.Reach.Covers(student.GroupId) ? Scoring.Points(result?.Score) : null;
            var row = new BoardRow(student.Id, student.Name, student.Group, SeatState.Absent, score);
            var isSubmitted = result?.TasksSubmitted >= assignment?.Tasks.Count;
            return seats.TryGetValue(student.Id, out var seat)
                ? Seated(row, seat, assignment, present.Contains(seat.Id), isSubmitted, now)
                : row;
        });
        var changes = seats.Values.SelectMany(seat => (DateTime?[])[StuckFrom(seat), seat.EndsUtc]).Append(lab.EndsUtc).Where(time => time > now).Min();
        return new(lab, course, assignment, [.. rows], messages, presenting, now, lab.PausedUtc is null ? changes : null);
    }

    private static DateTime StuckFrom(Seat seat) => (seat.Lab.ResumedUtc is { } resumed && resumed > seat.ProgressUtc ? resumed : seat.ProgressUtc) + Board.Patience;

    private static BoardRow Seated(BoardRow row, Seat seat, Assignment? assignment, bool present, bool submitted, DateTime now)
    {
        var progress = Progress.Read(seat.ProgressJson);
        return row with
        {
            State = seat.PhaseAt(now) == LabPhase.Over ? SeatState.Finished
                : present && progress is { Failing: true } ? SeatState.Stuck
                : submitted ? SeatState.Submitted
                : !present ? SeatState.Away
                : seat.Lab.Reading(now) >= StuckFrom(seat) ? SeatState.Stuck
                : SeatState.Working,
            Present = present,
            EnteredUtc = seat.EnteredUtc,
            PresentMinutes = seat.Collected ? (int)Math.Ceiling(TimeSpan.FromSeconds(seat.PresentSeconds).TotalMinutes) : null,
            ExtraMinutes = (int)Math.Round(TimeSpan.FromSeconds(seat.ExtraSeconds).TotalMinutes),
            Progress = progress,
            TaskNumber = assignment is { Tasks.Count: > 1 } ? assignment.Tasks.FindIndex(task => task.Id == progress?.TaskId) + 1 : 0,
            HandUtc = seat.HandUtc,
            Question = seat.Question,
        };
    }
}
