using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Logging;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <summary>
/// Records who did what, in the database and in the log. A detail is short, and holds no person's name and no secret.
/// </summary>
public sealed partial class AuditTrail(IDbContextFactory<WebDimDb> databases, TimeProvider clock, ILogger<AuditTrail> log)
{
    /// <summary>The line is stored by the caller's next save, together with what it tells of.</summary>
    internal void Add(
        WebDimDb db, CurrentUser user, AuditAction action, Guid? subjectId = null, Guid? courseId = null, string detail = "")
    {
        var entry = new AuditEntry
        {
            Utc = clock.UtcNow(),
            Action = action,
            ActorId = user.IsSignedIn ? user.Id : null,
            SubjectId = subjectId,
            CourseId = courseId,
            Detail = Typed.Line(detail, AuditEntry.DetailLength),
            Address = user.Address,
        };
        db.Add(entry);
        db.SavedChanges += LogOnce;

        void LogOnce(object? sender, SavedChangesEventArgs saved)
        {
            db.SavedChanges -= LogOnce;
            LogEntry(log, action, entry.ActorId, subjectId, courseId, entry.Address, entry.Detail);
        }
    }

    /// <summary>
    /// Stores the line at once. Do not call it inside a transaction: on SQLite it would wait for that one's lock.
    /// </summary>
    internal async Task WriteAsync(
        CurrentUser user, AuditAction action, Guid? subjectId = null, Guid? courseId = null, string detail = "")
    {
        await using var db = await databases.CreateDbContextAsync();
        Add(db, user, action, subjectId, courseId, detail);
        await db.SaveChangesAsync();
    }

    /// <summary>For what a stranger can cause without limit, and so could fill the database with.</summary>
    internal void LogOnly(AuditAction action, Guid? subjectId, string address, string detail) =>
        LogEntry(log, action, null, subjectId, null, address, detail);

    [LoggerMessage(LogLevel.Information, "{Action} by {User} to {Subject} in {Course} from {Client}: {Detail}")]
    private static partial void LogEntry(
        ILogger log, AuditAction action, Guid? user, Guid? subject, Guid? course, string client, string detail);
}
