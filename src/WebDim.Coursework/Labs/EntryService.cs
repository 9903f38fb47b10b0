using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>Where a lab's code leads.</summary>
/// <param name="Teaches">The user teaches the course, and takes no seat.</param>
/// <param name="JoinCode">Set for a user who must join the course first, and may.</param>
public sealed record Entry(Guid LabId, bool Teaches = false, string? JoinCode = null);

/// <summary>A lab that is going on, for the user's list of courses.</summary>
public sealed record OpenLab(string Code, string Title, bool Teaches);

/// <summary>The way into a lab.</summary>
public sealed class EntryService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>The open labs that the user teaches, is expected at or has entered.</summary>
    /// <param name="courseId">Null for all of the user's courses.</param>
    public async Task<IReadOnlyList<OpenLab>> OpenLabsAsync(CurrentUser user, Guid? courseId = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        var mayTeach = (await user.RequireAsync(db)).Role != Role.Student;
        return await (
            from lab in db.Labs
            join course in db.Courses on lab.CourseId equals course.Id
            from assignment in db.Assignments.Where(assignment => assignment.Id == lab.AssignmentId).DefaultIfEmpty()
            let teaches = mayTeach && course.Teachers.Any(teacher => teacher.UserId == user.Id
                && (!teacher.Assistant || teacher.Groups.Any(assisted => assisted.GroupId == lab.GroupId)))
            where lab.ClosedUtc == null && (courseId == null || lab.CourseId == courseId)
            where teaches || db.Enrolments.Any(student => student.CourseId == lab.CourseId && student.UserId == user.Id && !student.Removed
                && (lab.GroupId == null || lab.GroupId == student.GroupId || lab.Seats.Any(seat => seat.EnrolmentId == student.Id)))
            orderby lab.OpenedUtc
            select new OpenLab(lab.Code, assignment.Title ?? lab.Title, teaches)).ToListAsync();
    }

    /// <summary>Seats a student of the course. Entering again changes nothing, and works after the end too.</summary>
    public async Task<Entry> EnterAsync(CurrentUser user, string code)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var tidy = Typed.Code(code);
        var lab = await db.Labs.SingleOrDefaultAsync(lab => lab.Code == tidy) ?? throw new RefusedException("lab.bad-code");
        var student = await db.Enrolments.SingleOrDefaultAsync(student => student.CourseId == lab.CourseId && student.UserId == user.Id);
        if (student is not { Removed: false } && await db.RunsAsync(user, lab))
            return new(lab.Id, Teaches: true);
        if (student is not { Removed: false })
        {
            var course = await db.Courses.SingleAsync(course => course.Id == lab.CourseId);
            var mayJoin = student is null && lab.ClosedUtc is null && course is { JoinOpen: true, Archived: false };
            return mayJoin ? new(lab.Id, JoinCode: course.JoinCode) : throw new DeniedException("lab.not-in-course");
        }

        if (!await db.Seats.AnyAsync(seat => seat.LabId == lab.Id && seat.EnrolmentId == student.Id))
            await SeatAsync(db, lab, student);
        return new(lab.Id);
    }

    private async Task SeatAsync(WebDimDb db, Lab found, Enrolment student)
    {
        var now = clock.UtcNow();
        RequireTime(found, now);
        if (found.AssignmentId is not { } assignmentId)
        {
            await SeatWithoutWorkAsync(db, found.Id, student, now);
            return;
        }

        // Dealing may solve several variants, so it is done before the lock that the whole class queues for.
        var assignment = await db.AssignmentAsync(assignmentId);
        await db.ReadyStandingAsync(assignment, student, start: true);

        await using var transaction = await db.LockLabAsync(found.Id);
        var lab = await db.Labs.SingleAsync(lab => lab.Id == found.Id);
        var standing = await db.Standings.SingleAsync(standing => standing.AssignmentId == assignment.Id && standing.EnrolmentId == student.Id);
        if (standing.Seat?.LabId == lab.Id)
            return;
        RequireTime(lab, now);
        if (standing.Seat is { Collected: false })
            throw new RefusedException("lab.in-another", standing.Seat.Lab.Code);

        standing.Seat = db.Add(new Seat { Lab = lab, EnrolmentId = student.Id, EnteredUtc = now, ProgressUtc = now }).Entity;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student, assignment.Id);
    }

    private async Task SeatWithoutWorkAsync(WebDimDb db, Guid labId, Enrolment student, DateTime now)
    {
        await using var transaction = await db.LockLabAsync(labId);
        if (await db.Seats.AnyAsync(seat => seat.LabId == labId && seat.EnrolmentId == student.Id))
            return;
        var lab = await db.Labs.SingleAsync(lab => lab.Id == labId);
        RequireTime(lab, now);
        db.Add(new Seat { Lab = lab, EnrolmentId = student.Id, EnteredUtc = now, ProgressUtc = now });
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student);
    }

    private static void RequireTime(Lab lab, DateTime now)
    {
        if (lab.ClosedUtc is not null || lab.PhaseAt(now) == LabPhase.Over)
            throw new RefusedException("lab.is-closed");
    }
}
