using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works.Attachments;

/// <summary>None of these checks a right.</summary>
internal static class AttachmentQueries
{
    /// <summary>Those that no teacher has opened yet.</summary>
    public static IQueryable<Attachment> UnseenAttachments(this WebDimDb db) =>
        db.Set<Attachment>().Where(file => file.SeenUtc == null && file.WithdrawnUtc == null);

    /// <summary>The oldest first, and the withdrawn among them.</summary>
    public static IQueryable<Attachment> AttachmentsOf(this WebDimDb db, Guid assignmentId, Guid enrolmentId) =>
        db.Set<Attachment>().Where(file => file.AssignmentId == assignmentId && file.EnrolmentId == enrolmentId)
            .OrderBy(file => file.AddedUtc).ThenBy(file => file.Name);

    /// <summary>Null if the student has just deleted it.</summary>
    public static Task<byte[]?> ContentOfAsync(this WebDimDb db, Attachment file) =>
        db.Set<AttachmentContent>().Where(content => content.AttachmentId == file.Id).Select(content => content.Data)
            .SingleOrDefaultAsync();
}
