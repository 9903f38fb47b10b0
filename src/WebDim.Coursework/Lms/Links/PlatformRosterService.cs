using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Links;

/// <summary>
/// A platform's learners as they were fetched, and what taking them in would do. Only the service can make one.
/// </summary>
public sealed class PlatformRoster
{
    public Guid LinkId { get; internal init; }

    /// <summary>Changes first.</summary>
    public IReadOnlyList<MemberLine> Lines { get; internal init; } = [];

    internal IReadOnlyList<PlatformPerson> Learners { get; init; } = [];
}

/// <summary>Takes a course's learners from its platform, by the names and roles service.</summary>
public sealed class PlatformRosterService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, AuditTrail audit, IServiceProvider services)
{
    /// <summary>Changes nothing.</summary>
    public async Task<PlatformRoster> PreviewAsync(CurrentUser user, Guid courseId, Guid linkId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var link = await db.TaughtLinkAsync(user, courseId, linkId);
        if (link.Platform.Suspended)
            throw new RefusedException("lms.fault.suspended", link.Platform.Name);
        if (link.RosterUrl.Length == 0)
            throw new RefusedException("lms.no-roster");

        var members = await services.GetRequiredService<ServiceClient>()
            .ListAsync(link.Platform, Lti.RosterScope, new(link.RosterUrl, Lti.RosterType), "members");
        var learners = members.Where(member => member.Text("status") is "" or "Active")
            .Select(member => PlatformPerson.Read(
                member, member.Text("user_id"), member.Text("lis_person_sourcedid"), member.Texts("roles")))
            .Where(person => person is { Role: PlatformRole.Learner, Subject.Length: > 0 and <= PlatformPerson.LongestSubject })
            .DistinctBy(person => person.Subject).ToList();
        if (learners.Count > RosterService.MostRows)
            throw new RefusedException("lms.roster-too-long", RosterService.MostRows);

        var lines = (await MemberMatcher.LoadAsync(db, link)).Match(learners).Select(match => match.Line);
        return new PlatformRoster
        {
            LinkId = linkId,
            Learners = learners,
            Lines = [.. lines.OrderBy(line => line.Outcome).ThenBy(line => line.Name, Typed.Alphabet)],
        };
    }

    /// <summary>Takes in the list that was previewed, whatever the platform's is by now.</summary>
    /// <param name="removeLeavers">Takes off the course's list those who have left the platform's. Their work stays.</param>
    public async Task ImportAsync(CurrentUser user, Guid courseId, PlatformRoster roster, bool removeLeavers)
    {
        await using var db = await databases.CreateDbContextAsync();
        var link = await db.TaughtLinkAsync(user, courseId, roster.LinkId);
        if (link.Course.Archived)
            throw new RefusedException("lms.course-archived");

        await using var transaction = await db.LockCourseAsync(courseId);
        var matcher = await MemberMatcher.LoadAsync(db, link);
        var names = await UserNames.LoadAsync(db);
        foreach (var (line, person, found, account) in matcher.Match(roster.Learners))
        {
            var student = found;
            if (line.Outcome is MemberOutcome.New or MemberOutcome.Known)
            {
                var owner = account ?? NewAccount(db, link, person!, names);
                student = db.Enrol(courseId, owner, person!, recordBookTaken: line.RecordBook != person!.RecordBook);
            }

            if (line.Outcome == MemberOutcome.Left && removeLeavers)
                student!.Removed = true;
            if (person is not null && student is not null)
                db.Match(link, matcher.Members, student, person.Subject);
        }

        audit.Add(db, user, AuditAction.RosterImported, courseId: courseId, detail: link.Platform.Name);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.CourseChanged(courseId);
        events.Publish(Topics.Solver, new Change());
    }

    private User NewAccount(WebDimDb db, CourseLink link, PlatformPerson person, UserNames names)
    {
        var account = db.AddAccount(link.PlatformId, person, names, clock.UtcNow());
        account.Provisional = true;
        return account.User;
    }
}
