using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <param name="Search">Words of a person's name or user name, or of a course's title, or the start of a network address.</param>
public sealed record AuditFilter(string Search = "", AuditAction? Action = null, DateTime? BeforeUtc = null);

/// <summary>
/// A line of the audit trail, with the names that its people and its course have now. What is not there is empty.
/// </summary>
public sealed record AuditLine(
    Guid Id, DateTime Utc, AuditAction Action, string Actor, string Subject, string Course, string Detail, string Address);

/// <summary>
/// The administrator's view of the audit trail. Nothing in the application changes a line, but erasure and age.
/// </summary>
public sealed class AuditService(IDbContextFactory<WebDimDb> databases)
{
    public const int MostLines = 1000;

    /// <summary>The newest <see cref="MostLines"/> that fit, newest first.</summary>
    public async Task<IReadOnlyList<AuditLine>> ListAsync(CurrentUser user, AuditFilter filter)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db, Role.Administrator);
        var names = await db.Users.Select(account => new { account.Id, account.FullName, account.UserName })
            .ToDictionaryAsync(account => account.Id, account => $"{account.FullName} ({account.UserName})");
        var titles = await db.Courses.Select(course => new { course.Id, course.Title })
            .ToDictionaryAsync(course => course.Id, course => course.Title);

        var entries = db.Set<AuditEntry>().AsNoTracking();
        if (filter.Action is { } action)
            entries = entries.Where(entry => entry.Action == action);
        if (filter.BeforeUtc is { } before)
            entries = entries.Where(entry => entry.Utc < before);
        if (filter.Search.Trim() is { Length: > 0 } search)
        {
            var people = names.Where(name => Typed.Matches(name.Value, search)).Select(name => (Guid?)name.Key).ToList();
            var courses = titles.Where(title => Typed.Matches(title.Value, search)).Select(title => (Guid?)title.Key).ToList();
            entries = entries.Where(entry => people.Contains(entry.ActorId) || people.Contains(entry.SubjectId)
                || courses.Contains(entry.CourseId) || entry.Address.StartsWith(search));
        }

        var found = await entries.OrderByDescending(entry => entry.Utc).Take(MostLines).ToListAsync();
        return found.ConvertAll(entry => new AuditLine(
            entry.Id,
            entry.Utc,
            entry.Action,
            names.GetValueOrDefault(entry.ActorId ?? Guid.Empty, ""),
            names.GetValueOrDefault(entry.SubjectId ?? Guid.Empty, ""),
            titles.GetValueOrDefault(entry.CourseId ?? Guid.Empty, ""),
            entry.Detail,
            entry.Address));
    }
}
