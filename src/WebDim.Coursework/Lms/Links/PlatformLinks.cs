using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Links;

/// <summary>Shows an account's platforms to the rest of the accounts' care.</summary>
internal sealed class PlatformLinks : IOutsideLinks
{
    public async Task<IReadOnlyList<OutsideLink>> ListAsync(WebDimDb db, Guid userId)
    {
        var signIns = await db.Set<AccountLink>().Where(link => link.UserId == userId)
            .Select(link => new OutsideLink(link.Platform.Name, link.Subject)).ToListAsync();
        var matches = await (
            from member in db.Set<MemberLink>()
            join course in db.Set<CourseLink>() on member.CourseLinkId equals course.Id
            where member.Enrolment.UserId == userId
            select new OutsideLink(course.Platform.Name, member.Subject)).ToListAsync();
        return [.. signIns.Union(matches)];
    }

    /// <summary>Their grades still go where they went, and their next launch asks them to sign in.</summary>
    public async Task RemoveAsync(WebDimDb db, Guid userId) =>
        db.RemoveRange(await db.Set<AccountLink>().Where(link => link.UserId == userId).ToListAsync());
}
