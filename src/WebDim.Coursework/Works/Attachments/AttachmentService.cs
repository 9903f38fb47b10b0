using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Domain;

namespace WebDim.Coursework.Works.Attachments;

/// <summary>One student's attachments to one assignment.</summary>
/// <param name="Closed">Why the student can change nothing now; null if they can, and in a teacher's list.</param>
public sealed record AttachmentList(
    Course Course, Guid EnrolmentId, IReadOnlyList<Attachment> Files, DateTime? DueUtc, Message? Closed)
{
    public int UsedBytes => Files.Where(file => file.WithdrawnUtc is null).Sum(file => file.Bytes);

    public int UsedFiles => Files.Count(file => file.WithdrawnUtc is null);

    public bool IsLate(Attachment file) => file.AddedUtc > DueUtc;
}

public sealed record AttachmentFile(Attachment Attachment, byte[] Content);

/// <summary>
/// Photos and PDFs of a student's working. They are for that student, and for those who review the student's group.
/// </summary>
public sealed class AttachmentService(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    public const int Megabyte = 1024 * 1024;

    /// <summary>The quota of one student in one assignment, as stored. Withdrawn files do not count.</summary>
    public const int MostFiles = 12;

    /// <inheritdoc cref="MostFiles"/>
    public const int MostMegabytes = 10;

    /// <summary>Of one file, before it is shrunk.</summary>
    public const int UploadMegabytes = 20;

    public async Task<AttachmentList> OwnAsync(CurrentUser user, Guid assignmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        return await OwnAsync(db, user, assignmentId, clock.UtcNow());
    }

    /// <summary>For a teacher, or an assistant of the student's group. Listing marks nothing as seen.</summary>
    public async Task<AttachmentList> ForReviewAsync(CurrentUser user, Guid assignmentId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var student = await db.ReviewedStudentAsync(user, enrolmentId);
        var assignment = await db.AssignmentAsync(assignmentId);
        if (assignment.CourseId != student.CourseId)
            throw new DeniedException();
        var files = await db.AttachmentsOf(assignmentId, enrolmentId).AsNoTracking().ToListAsync();
        var standing = files.Count == 0 ? null : await db.FindStandingAsync(assignment, student);
        var due = standing is null ? null : new Terms(assignment, standing).DueUtc;
        return new AttachmentList(assignment.Course, enrolmentId, files, due, null);
    }

    /// <exception cref="RefusedException">The work is closed, the quota is used up, or the content is not a photo or a
    /// PDF.</exception>
    public async Task<Guid> AddAsync(CurrentUser user, Guid assignmentId, string fileName, byte[] upload)
    {
        // Taken before any wait, so that a busy server makes nobody late.
        var now = clock.UtcNow();
        var shownName = Typed.Line(fileName, Attachment.NameLength);
        await using var db = await databases.CreateDbContextAsync();
        var before = await OwnAsync(db, user, assignmentId, now);
        RequireRoom(before, shownName, 0);
        if (upload.Length > UploadMegabytes * Megabyte)
            throw new RefusedException("attachment.too-large", shownName, UploadMegabytes);

        var (format, content) = await AttachmentReader.ReadAsync(shownName, upload);
        var file = new Attachment
        {
            AssignmentId = assignmentId,
            EnrolmentId = before.EnrolmentId,
            Name = AttachmentReader.NameOf(fileName),
            Format = format,
            Bytes = content.Length,
            Hash = Convert.ToHexStringLower(SHA256.HashData(content)),
            AddedUtc = now,
        };

        await using var transaction = await db.LockStudentAsync(before.EnrolmentId);
        var list = before with { Files = await db.AttachmentsOf(assignmentId, before.EnrolmentId).AsNoTracking().ToListAsync() };
        RequireRoom(list, shownName, content.Length);
        if (list.Files.FirstOrDefault(other => other.Hash == file.Hash && other.WithdrawnUtc is null) is { } same)
            throw new RefusedException("attachment.repeated", shownName, same.FileName);
        db.Add(file);
        db.Add(new AttachmentContent { AttachmentId = file.Id, Data = content });
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        await AnnounceAsync(db, file);
        return file.Id;
    }

    /// <summary>Deletes the student's own file or, if a teacher has had it, marks it as withdrawn.</summary>
    public async Task RemoveAsync(CurrentUser user, Guid attachmentId)
    {
        var now = clock.UtcNow();
        await using var db = await databases.CreateDbContextAsync();
        var file = await FindAsync(db, user, attachmentId);
        if (!await IsOwnAsync(db, user, file))
            throw new DeniedException();
        if ((await OwnAsync(db, user, file.AssignmentId, now)).Closed is { } closed)
            throw new RefusedException(closed);

        // The database decides, since a teacher may be opening the file at this moment.
        var row = db.Set<Attachment>().Where(other => other.Id == attachmentId);
        await row.Where(other => !other.Kept).ExecuteDeleteAsync();
        await row.Where(other => other.WithdrawnUtc == null)
            .ExecuteUpdateAsync(set => set.SetProperty(other => other.WithdrawnUtc, now));
        await AnnounceAsync(db, file);
    }

    /// <summary>For its student, or one who reviews them. Once a reviewer has opened it, it counts as seen.</summary>
    public async Task<AttachmentFile> OpenAsync(CurrentUser user, Guid attachmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var file = await FindAsync(db, user, attachmentId);
        if (!await IsOwnAsync(db, user, file))
        {
            await db.ReviewedStudentAsync(user, file.EnrolmentId);
            await MarkSeenAsync(db, file);
        }

        return new AttachmentFile(file, await db.ContentOfAsync(file) ?? throw new DeniedException());
    }

    private static async Task<Attachment> FindAsync(WebDimDb db, CurrentUser user, Guid attachmentId)
    {
        await user.RequireAsync(db);
        return await db.Set<Attachment>().AsNoTracking().SingleOrDefaultAsync(file => file.Id == attachmentId)
            ?? throw new DeniedException();
    }

    private static Task<bool> IsOwnAsync(WebDimDb db, CurrentUser user, Attachment file) =>
        db.Enrolments.AnyAsync(student => student.Id == file.EnrolmentId && student.UserId == user.Id && !student.Removed);

    private static async Task<AttachmentList> OwnAsync(WebDimDb db, CurrentUser user, Guid assignmentId, DateTime now)
    {
        var (assignment, student) = await db.OwnWorkAsync(user, assignmentId, now);
        var standing = await db.ReadyStandingAsync(assignment, student, start: true);
        var terms = new Terms(assignment, standing);
        var files = await db.AttachmentsOf(assignmentId, student.Id).AsNoTracking().ToListAsync();

        // The working may follow the last attempt, so only the other reasons close it.
        var reasons = standing.Works.ConvertAll(work => terms.Closed(work, now));
        var open = reasons.Exists(reason => reason is null or { Key: "work.closed.no-attempts" });
        return new AttachmentList(assignment.Course, student.Id, files, terms.DueUtc, open ? null : reasons.FirstOrDefault());
    }

    private static void RequireRoom(AttachmentList list, string shownName, int bytes)
    {
        if (list.Closed is { } closed)
            throw new RefusedException("attachment.closed", shownName, closed);
        if (list.UsedFiles >= MostFiles)
            throw new RefusedException("attachment.too-many", shownName, MostFiles);
        var free = (MostMegabytes * Megabyte) - list.UsedBytes;
        if (bytes > free)
            throw new RefusedException("attachment.no-room", shownName, InMegabytes(bytes), InMegabytes(free));
    }

    private static decimal InMegabytes(int bytes) => Math.Round((decimal)bytes / Megabyte, 2);

    private async Task MarkSeenAsync(WebDimDb db, Attachment file)
    {
        if (file.SeenUtc is not null)
            return;
        var now = clock.UtcNow();
        await db.Set<Attachment>().Where(other => other.Id == file.Id && other.SeenUtc == null)
            .ExecuteUpdateAsync(set => set.SetProperty(other => other.SeenUtc, now).SetProperty(other => other.Kept, true));
        await AnnounceAsync(db, file);
    }

    private async Task AnnounceAsync(WebDimDb db, Attachment file) =>
        events.StudentChanged(await db.Enrolments.SingleAsync(student => student.Id == file.EnrolmentId), file.AssignmentId);
}
