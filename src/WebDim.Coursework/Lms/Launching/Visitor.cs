using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Platforms;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>A verified launch, with what WebDim already knows of its person and its course. All of it is tracked.</summary>
internal sealed record Visitor(LaunchTicket Ticket, Launch Launch, AccountLink? Account, CourseLink? Link)
{
    public Platform Platform => Ticket.Platform;

    public PlatformPerson Person => Launch.Person;

    public bool IsInstructor => Person.Role == PlatformRole.Instructor;

    /// <summary>
    /// An account that a roster made is the person's own once they have said so, or once it has had a password.
    /// </summary>
    public bool HasOwnAccount => Account is { Provisional: false } or { User.PasswordHash: not null };

    /// <exception cref="RefusedException">The launch can lead nowhere, so it gets no account either.</exception>
    public static async Task<Visitor> OfAsync(WebDimDb db, LaunchPass pass, DateTime now)
    {
        var ticket = await LaunchTicket.OfAsync(db, pass, now);
        if (ticket.LaunchJson is null || ticket.ContentToken is not null)
            throw new DeniedException("lms.launch.spent");
        var launch = ticket.ReadLaunch();
        var account = await db.Set<AccountLink>().Include(account => account.User)
            .SingleOrDefaultAsync(account => account.PlatformId == ticket.PlatformId && account.Subject == launch.Person.Subject);
        var link = await db.Set<CourseLink>().Include(link => link.Course).SingleOrDefaultAsync(link =>
            link.PlatformId == ticket.PlatformId && link.DeploymentId == launch.DeploymentId
            && link.ContextId == launch.ContextId);

        var visitor = new Visitor(ticket, launch, account, link);
        var obstacle = account is { User.Blocked: true } ? "lms.launch.blocked"
            : visitor.IsInstructor ? null
            : launch.Person.Role != PlatformRole.Learner || launch.Content is not null ? "lms.launch.role"
            : link is null ? "lms.launch.unbound"
            : null;
        return obstacle is null ? visitor : throw new RefusedException(obstacle);
    }

    /// <summary>For a step that only the launch's own person takes, once signed in.</summary>
    public static async Task<Visitor> SignedInAsync(WebDimDb db, CurrentUser user, LaunchPass pass, DateTime now)
    {
        await user.RequireAsync(db, Role.Teacher);
        var visitor = await OfAsync(db, pass, now);
        return visitor.IsInstructor && visitor.Account?.UserId == user.Id ? visitor : throw new DeniedException();
    }
}
