using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>
/// Leads the person of a verified launch to their account, their course and their work. The pass is the permission.
/// </summary>
public sealed class ArrivalService(
    IDbContextFactory<WebDimDb> databases,
    TimeProvider clock,
    LiveEvents events,
    CourseService courses,
    EntryService labs,
    AuditTrail audit)
{
    /// <param name="user">Whoever the browser is signed in as, if anyone.</param>
    public async Task<Arrival> NextAsync(CurrentUser user, LaunchPass pass)
    {
        await using var db = await databases.CreateDbContextAsync();
        var visitor = await Visitor.OfAsync(db, pass, clock.UtcNow());
        if (!visitor.HasOwnAccount)
        {
            var obstacle = await NewcomerService.ObstacleAsync(db, visitor);
            return new ChooseAccount(visitor.Platform.Name, visitor.Person.ShownName(), obstacle);
        }

        var account = visitor.Account!.User;
        var isSignedIn = (await user.FindAsync(db))?.Id == account.Id;
        if (!isSignedIn && account.Role == Role.Administrator)
            return new SignInFirst(account.UserName!);
        var isFirst = await db.Set<LaunchTicket>().Where(ticket => ticket.Id == pass.Id && !ticket.Entered)
            .ExecuteUpdateAsync(set => set.SetProperty(ticket => ticket.Entered, true)) == 1;
        if (!isSignedIn)
            return isFirst ? new StartSession(account) : throw new DeniedException("lms.launch.spent");

        var link = visitor.Link;
        var teaches = link is not null && await db.ReviewsAsync(user, link.CourseId);
        if (visitor.IsInstructor && account.Role == Role.Student)
            throw new RefusedException("lms.launch.student-account", account.UserName!);
        if (link is null)
            return new ChooseCourse(visitor.Launch.ContextTitle, await TaughtAsync(user));
        if (visitor.IsInstructor && !teaches)
            throw new RefusedException("lms.launch.not-teacher", link.Course.Title, account.UserName!);

        if (visitor.Launch.Content is not null)
            await db.TaughtCourseAsync(user, link.CourseId);

        // A class that launches at once must not queue for the course's lock to store nothing.
        if (teaches || !await IsRecordedAsync(db, visitor, link))
            await RecordAsync(db, visitor, link, enrols: !teaches);
        if (visitor.Launch.Content is { } content)
        {
            var assignments = await ContentService.ChoicesAsync(db, link);
            return new ChooseContent(new(link.CourseId, link.Course.Title), assignments, content.Multiple);
        }

        if (await DestinationAsync(db, user, visitor.Launch, link, teaches) is not { } arrived)
            return new AwaitLab(link.CourseId);
        await db.Set<LaunchTicket>().Where(ticket => ticket.Id == pass.Id).ExecuteDeleteAsync();
        return arrived;
    }

    /// <summary>Binds the launch's course to one that the instructor teaches.</summary>
    /// <param name="courseId">Null for a new course with the platform's title, on the clock of <paramref name="zone"/>.</param>
    public async Task BindAsync(CurrentUser user, LaunchPass pass, Guid? courseId, string zone = "UTC")
    {
        await using var db = await databases.CreateDbContextAsync();
        var visitor = await Visitor.SignedInAsync(db, user, pass, clock.UtcNow());
        if (visitor.Link is not null)
            return;
        var launch = visitor.Launch;
        courseId ??= await courses.CreateAsync(
            user, new CourseSettings(launch.ContextTitle, CourseClock.Knows(zone) ? zone : "UTC"));
        var course = await db.TaughtCourseAsync(user, courseId.Value);
        db.Add(new CourseLink
        {
            PlatformId = visitor.Platform.Id,
            DeploymentId = launch.DeploymentId,
            ContextId = launch.ContextId,
            CourseId = course.Id,
            Title = launch.ContextTitle,
        });
        audit.Add(db, user, AuditAction.SettingsChanged, courseId: course.Id, detail: $"LTI + {visitor.Platform.Name}");
        await db.SaveChangesAsync();
        events.CourseChanged(course.Id);
    }

    /// <summary>Whether a student's launch tells nothing new.</summary>
    private static async Task<bool> IsRecordedAsync(WebDimDb db, Visitor visitor, CourseLink link)
    {
        var launch = visitor.Launch;
        var userId = visitor.Account!.UserId;
        var hasSameServices = link.RosterUrl == launch.RosterUrl && link.LineItemsUrl == launch.LineItemsUrl;
        var hasColumn = launch.LineItemUrl.Length == 0
            || await db.ColumnsOf(link.Id).AnyAsync(
                column => column.Url == launch.LineItemUrl && column.AssignmentId == launch.AssignmentId);
        return hasSameServices && hasColumn && await db.Set<MemberLink>()
            .Where(member => member.CourseLinkId == link.Id && member.Subject == launch.Person.Subject)
            .AnyAsync(member => member.Enrolment.UserId == userId && !member.Enrolment.Removed);
    }

    private static async Task<Enrolment> EnrolAsync(WebDimDb db, Visitor visitor, CourseLink link)
    {
        var account = visitor.Account!.User;
        var student = await db.Enrolments.SingleOrDefaultAsync(
            student => student.CourseId == link.CourseId && student.UserId == account.Id);
        var members = await db.Set<MemberLink>().Include(member => member.Enrolment)
            .Where(member => member.CourseLinkId == link.Id)
            .Where(member => member.Subject == visitor.Person.Subject || member.Enrolment.UserId == account.Id).ToListAsync();

        // A second account is no way back for one whom the teacher removed.
        if (student?.Removed ?? members.Exists(member => member.Enrolment.Removed))
            throw new RefusedException("course.you-were-removed");
        if (student is null)
        {
            if (link.Course.Archived)
                throw new RefusedException("lms.course-archived");
            var asListed = new Enrolment { CourseId = link.CourseId, RecordBook = visitor.Person.RecordBook };
            student = db.Enrol(link.CourseId, account, visitor.Person, await StudentService.RecordBookTakenAsync(db, asListed));
        }

        db.Match(link, members, student, visitor.Person.Subject);
        return student;
    }

    private async Task<List<Choice>> TaughtAsync(CurrentUser user) =>
    [
        .. (await courses.ListAsync(user)).Where(course => course is { Teaching: true, Archived: false })
            .Select(course => new Choice(course.Id, course.Title)),
    ];

    /// <summary>Stores what the launch tells: the services' addresses, the activity's column, and who the student is.</summary>
    private async Task RecordAsync(WebDimDb db, Visitor visitor, CourseLink link, bool enrols)
    {
        var launch = visitor.Launch;
        await using var transaction = await db.LockCourseAsync(link.CourseId);
        link.Title = launch.ContextTitle;

        // A request for content may leave the services out.
        if (launch.RosterUrl.Length > 0)
            link.RosterUrl = launch.RosterUrl;
        if (launch.LineItemsUrl.Length > 0)
        {
            link.LineItemsUrl = launch.LineItemsUrl;
            link.MayMakeColumns = launch.MayMakeColumns;
        }

        if (launch is { AssignmentId: { } assignmentId, LineItemUrl.Length: > 0, Content: null })
            await db.NoteColumnAsync(link, assignmentId, launch.LineItemUrl);
        var student = enrols ? await EnrolAsync(db, visitor, link) : null;
        var changed = await db.SaveChangesAsync() > 0;
        await transaction.CommitAsync();
        if (changed && student is not null)
            events.StudentChanged(student);
        else if (changed)
            events.GradesWanted(link.CourseId);
    }

    /// <summary>Null for a student whose lab has not begun.</summary>
    private async Task<Arrived?> DestinationAsync(WebDimDb db, CurrentUser user, Launch launch, CourseLink link, bool teaches)
    {
        if (launch.AssignmentId is not { } id)
            return new(link.CourseId, null, teaches);
        if (!await db.Assignments.AnyAsync(assignment => assignment.Id == id && assignment.CourseId == link.CourseId))
            throw new RefusedException("lms.launch.no-assignment", link.Course.Title);
        if (!launch.ToLab)
            return new(link.CourseId, id, teaches);

        var open = (await labs.OpenLabsAsync(user, link.CourseId)).Select(lab => lab.Code).ToList();
        var code = await db.Labs.Where(lab => lab.AssignmentId == id && open.Contains(lab.Code))
            .OrderByDescending(lab => lab.OpenedUtc).Select(lab => lab.Code).FirstOrDefaultAsync();
        if (code is not null || teaches)
            return new(link.CourseId, id, teaches, ToLab: true, code);
        var tookPart = await db.Seats.AnyAsync(seat => seat.Lab.AssignmentId == id && seat.Enrolment.UserId == user.Id);
        return tookPart ? new(link.CourseId, id, teaches) : null;
    }
}
