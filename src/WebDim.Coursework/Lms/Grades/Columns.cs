using System.Text.Json.Nodes;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>Keeps track of which columns a platform has for an assignment. The caller saves.</summary>
internal static class Columns
{
    /// <summary>A line item as the platform is asked to make it. Its resource id finds it again.</summary>
    public static JsonObject Describe(Guid assignmentId, string title, int points) =>
        new() { ["label"] = title, ["scoreMaximum"] = points, ["resourceId"] = $"{assignmentId}" };

    public static IQueryable<GradeColumn> ColumnsOf(this WebDimDb db, Guid linkId) =>
        db.Set<GradeColumn>().Where(column => column.CourseLinkId == linkId);

    /// <summary>A launch has shown that the activity with this column leads to this assignment.</summary>
    public static async Task NoteColumnAsync(this WebDimDb db, CourseLink link, Guid assignmentId, string url)
    {
        if (!await db.Assignments.AnyAsync(assignment => assignment.Id == assignmentId && assignment.CourseId == link.CourseId))
            return;
        var columns = await db.ColumnsOf(link.Id).Where(column => column.Url == url || column.AssignmentId == assignmentId)
            .ToListAsync();
        var column = columns.Find(column => column.Url == url)
            ?? columns.Find(column => column.Url is null)
            ?? db.Add(new GradeColumn { CourseLinkId = link.Id, Stopped = columns.Exists(other => other.Stopped) }).Entity;
        column.AssignmentId = assignmentId;
        column.Url = url;
    }

    /// <summary>The platform is about to have one more column for the assignment, which is then looked for in its list.</summary>
    public static async Task ExpectColumnAsync(this WebDimDb db, CourseLink link, Guid assignmentId)
    {
        var columns = await db.ColumnsOf(link.Id).Where(column => column.AssignmentId == assignmentId).ToListAsync();
        columns.ForEach(column => column.Stopped = false);
        if (!columns.Exists(column => column.Url is null))
            db.Add(new GradeColumn { CourseLinkId = link.Id, AssignmentId = assignmentId });
    }
}
