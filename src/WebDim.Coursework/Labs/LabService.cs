using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <param name="GroupId">Null expects the whole course.</param>
/// <param name="Final">See <see cref="Lab.Final"/>.</param>
public sealed record LabPlan(int Minutes = 90, Guid? GroupId = null, bool Final = true);

/// <param name="Entered">How many students have come.</param>
public sealed record LabSummary(Lab Lab, string Title, int Entered);

/// <param name="Labs">The newest first.</param>
public sealed record CourseLabs(Course Course, IReadOnlyList<Assignment> Assignments, IReadOnlyList<LabSummary> Labs, DateTime NowUtc);

/// <summary>A teacher opens a lab and works its clock. An assistant does so for one of their groups.</summary>
public sealed class LabService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public async Task<CourseLabs> ListAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        var assignments = await db.Assignments.Where(assignment => assignment.CourseId == courseId).OrderBy(assignment => assignment.Position).ToListAsync();
        var labs = await (
            from lab in db.Labs
            from assignment in db.Assignments.Where(assignment => assignment.Id == lab.AssignmentId).DefaultIfEmpty()
            where lab.CourseId == courseId
            orderby lab.OpenedUtc descending
            select new LabSummary(lab, assignment.Title ?? lab.Title, lab.Seats.Count)).ToListAsync();
        return new(course, assignments, labs.FindAll(held => course.Reach.Covers(held.Lab.GroupId)), clock.UtcNow());
    }

    /// <summary>
    /// The clock starts at once. The assignment may be hidden, not yet open or overdue: the lab opens it to those who enter, and
    /// a hidden one counts towards the total from then on.
    /// </summary>
    public async Task<Lab> OpenAsync(CurrentUser user, Guid assignmentId, LabPlan plan)
    {
        await using var db = await databases.CreateDbContextAsync();
        var assignment = await db.ReviewedAssignmentAsync(user, assignmentId);
        var course = assignment.Course;
        var revealsHidden = assignment is { Published: false, CountsHidden: false };
        if (!course.Reach.Covers(plan.GroupId) || (revealsHidden && course.Reach.IsAssistant))
            throw new DeniedException("review.assistants-lab");

        await using var transaction = await db.LockCourseAsync(course.Id);
        var opened = await AddAsync(db, course, assignmentId, plan, clock.UtcNow());
        if (revealsHidden)
        {
            assignment.CountsHidden = true;
            assignment.Version++;
        }

        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.ClockChanged(opened);
        return opened;
    }

    /// <summary>Stops the clock; nothing can be submitted until <see cref="ResumeAsync"/>.</summary>
    public Task PauseAsync(CurrentUser user, Guid labId) => ChangeAsync(user, labId, (lab, now) => lab.Pause(now));

    public Task ResumeAsync(CurrentUser user, Guid labId) => ChangeAsync(user, labId, (lab, now) => lab.Resume(now));

    /// <param name="enrolmentId">Null for everybody.</param>
    public Task ExtendAsync(CurrentUser user, Guid labId, int minutes, Guid? enrolmentId = null) => ChangeAsync(user, labId, only: enrolmentId, change: (lab, now) =>
    {
        CheckMinutes(minutes);
        if (enrolmentId is null)
            lab.Extend(now, minutes);
        else
            (lab.Seats.Find(seat => seat.EnrolmentId == enrolmentId) ?? throw new DeniedException("lab.not-entered")).Extend(now, minutes);
    });

    /// <summary>Ends everybody's time. <see cref="LabClock"/> then submits the drafts, just as when the time runs out.</summary>
    public Task CloseAsync(CurrentUser user, Guid labId) => ChangeAsync(user, labId, (lab, now) => lab.End(now));

    /// <summary>
    /// Adds a lab whose clock starts now. The caller has checked the user's rights, holds the course's lock, and saves.
    /// </summary>
    internal static async Task<Lab> AddAsync(WebDimDb db, Course course, Guid? assignmentId, LabPlan plan, DateTime now)
    {
        CheckMinutes(plan.Minutes);
        if (course.Archived)
            throw new RefusedException("work.closed.archived");
        var groupId = plan.GroupId is { } chosen ? GroupService.Find(course, chosen).Id : (Guid?)null;
        var alike = db.Labs.Where(lab => lab.CourseId == course.Id && lab.AssignmentId == assignmentId && lab.ClosedUtc == null);
        if (await alike.AnyAsync(lab => groupId == null || lab.GroupId == null || lab.GroupId == groupId))
            throw new RefusedException(assignmentId is null ? "real-parts.already-open" : "lab.already-open");

        var opened = new Lab
        {
            CourseId = course.Id,
            AssignmentId = assignmentId,
            GroupId = groupId,
            Code = await FreeCodeAsync(db),
            Final = plan.Final,
            OpenedUtc = now,
        };
        opened.Extend(now, plan.Minutes);
        return db.Labs.Add(opened).Entity;
    }

    private static void CheckMinutes(int minutes)
    {
        if (minutes is < 1 or > Lab.MostMinutes)
            throw new RefusedException("lab.bad-minutes", Lab.MostMinutes);
    }

    private static async Task<string> FreeCodeAsync(WebDimDb db)
    {
        while (true)
        {
            var code = Secrets.Code(Lab.CodeLength).ToUpperInvariant();
            if (!await db.Labs.AnyAsync(lab => lab.Code == code))
                return code;
        }
    }

    /// <param name="only">The one student whom the change concerns; the others hear nothing.</param>
    private async Task ChangeAsync(CurrentUser user, Guid labId, Action<Lab, DateTime> change, Guid? only = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtLabAsync(user, labId);
        await using var transaction = await db.LockLabAsync(labId);
        var lab = await db.LabWithSeatsAsync(labId);
        lab.RequireOpen();
        change(lab, clock.UtcNow());
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        if (lab.Seats.Find(seat => seat.EnrolmentId == only) is { } own)
        {
            events.SeatChanged(labId, own.Id);
            events.StudentChanged(await db.Enrolments.SingleAsync(student => student.Id == own.EnrolmentId), lab.AssignmentId);
        }
        else
        {
            events.ClockChanged(lab);
        }
    }
}
