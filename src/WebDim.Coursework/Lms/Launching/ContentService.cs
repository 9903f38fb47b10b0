using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Grades;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Launching;

/// <summary>What an activity leads to: an assignment, its live lab, or with no assignment the course.</summary>
public sealed record ContentPick(Guid? AssignmentId, bool ToLab = false);

/// <summary>A signed choice, which the browser posts to the platform.</summary>
/// <param name="Origins">The platform's: they may frame the page that posts it.</param>
public sealed record ContentReturn(string Address, string Token, IReadOnlyList<string> Origins);

/// <summary>
/// Deep linking. The instructor chooses in a window of its own, but the platform waits for the answer in its frame,
/// so the answer is stored until that frame collects it.
/// </summary>
public sealed class ContentService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <param name="picks">None, to add nothing.</param>
    /// <returns>Null where a frame will collect the answer.</returns>
    public async Task<ContentReturn?> AnswerAsync(CurrentUser user, LaunchPass pass, IReadOnlyList<ContentPick> picks)
    {
        await using var db = await databases.CreateDbContextAsync();
        var visitor = await Visitor.SignedInAsync(db, user, pass, clock.UtcNow());
        if (visitor is not { Link: { } link, Launch.Content: { } request })
            throw new DeniedException();
        await db.TaughtCourseAsync(user, link.CourseId);
        if (picks.Count > 1 && !request.Multiple)
            throw new RefusedException("lms.pick-one");

        var choices = await ChoicesAsync(db, link);
        var items = new JsonArray();
        foreach (var pick in picks.Distinct())
        {
            var choice = pick.AssignmentId is null
                ? null
                : choices.Find(choice => choice.Id == pick.AssignmentId) ?? throw new DeniedException();
            items.Add(choice is null ? Item(link.Course.Title) : Item(choice, pick.ToLab));
            if (choice is { Graded: true })
                await db.ExpectColumnAsync(link, choice.Id);
        }

        var token = (await ToolKey.LoadAsync(databases)).Sign(Response(visitor, request, items), clock.GetUtcNow());
        var ticket = visitor.Ticket;
        ticket.ContentToken = token;
        if (ticket.FrameHash is null)
            db.Remove(ticket);
        await db.SaveChangesAsync();
        events.GradesWanted(link.CourseId);
        return ticket.FrameHash is null ? new(request.ReturnUrl, token, visitor.Platform.Hosts().Origins) : null;
    }

    /// <summary>For a frame: whether its answer is ready; null if none will come.</summary>
    public async Task<bool?> IsReadyAsync(string frameKey)
    {
        await using var db = await databases.CreateDbContextAsync();
        var ticket = await OfFrame(db, frameKey).AsNoTracking().FirstOrDefaultAsync();
        var mayCome = ticket is { Nonce: not null }
            || (ticket?.LaunchJson is not null && ticket.ReadLaunch().Content is not null);
        return mayCome ? ticket!.ContentToken is not null : null;
    }

    /// <summary>Hands the answer to the frame, once. The key is the permission.</summary>
    public async Task<ContentReturn> CollectAsync(string frameKey)
    {
        await using var db = await databases.CreateDbContextAsync();
        var ticket = await OfFrame(db, frameKey).Include(ticket => ticket.Platform)
            .FirstOrDefaultAsync(ticket => ticket.ContentToken != null);
        if (ticket is null || await db.Set<LaunchTicket>().Where(other => other.Id == ticket.Id).ExecuteDeleteAsync() != 1)
            throw new DeniedException("lms.launch.spent");
        return new(ticket.ReadLaunch().Content!.ReturnUrl, ticket.ContentToken!, ticket.Platform.Hosts().Origins);
    }

    internal static Task<List<ContentChoice>> ChoicesAsync(WebDimDb db, CourseLink link) =>
        db.Assignments.Where(assignment => assignment.CourseId == link.CourseId).OrderBy(assignment => assignment.Position)
            .Select(assignment => new ContentChoice(
                assignment.Id,
                assignment.Title,
                assignment.Tasks.Sum(task => task.Points),
                assignment.Mode != AssignmentMode.Practice && assignment.Tasks.Any(task => task.Points > 0),
                assignment.Published))
            .ToListAsync();

    /// <summary>It has no address, so the platform launches it at the tool's own.</summary>
    private static JsonObject Item(string title) => new() { ["type"] = "ltiResourceLink", ["title"] = title };

    private static JsonObject Item(ContentChoice choice, bool toLab)
    {
        var item = Item(choice.Title);
        item["custom"] = new JsonObject { [toLab ? Lti.LabParameter : Lti.AssignmentParameter] = $"{choice.Id}" };
        if (choice.Graded)
            item["lineItem"] = Columns.Describe(choice.Id, choice.Title, choice.Points);
        return item;
    }

    private static JsonObject Response(Visitor visitor, ContentRequest request, JsonArray items)
    {
        var claims = new JsonObject
        {
            ["iss"] = visitor.Platform.ClientId,
            ["aud"] = visitor.Platform.Issuer,
            ["nonce"] = Secrets.Token(),
            [Lti.Claim + "deployment_id"] = visitor.Launch.DeploymentId,
            [Lti.Claim + "message_type"] = "LtiDeepLinkingResponse",
            [Lti.Claim + "version"] = Lti.Version,
            [Lti.DeepLinkingClaim + "content_items"] = items,
        };
        if (request.Data.Length > 0)
            claims[Lti.DeepLinkingClaim + "data"] = request.Data;
        return claims;
    }

    private IQueryable<LaunchTicket> OfFrame(WebDimDb db, string frameKey)
    {
        var hash = Secrets.Hash(frameKey);
        var now = clock.UtcNow();
        return db.Set<LaunchTicket>().Where(ticket => ticket.FrameHash == hash && ticket.ExpiresUtc > now)
            .OrderByDescending(ticket => ticket.ExpiresUtc);
    }
}
