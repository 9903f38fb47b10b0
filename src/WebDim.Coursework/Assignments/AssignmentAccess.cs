using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Assignments;

/// <summary>Which teacher may reach an assignment, on the terms of <see cref="Access"/>.</summary>
internal static class AssignmentAccess
{
    public static async Task<Assignment> TaughtAssignmentAsync(this WebDimDb db, CurrentUser user, Guid assignmentId)
    {
        var assignment = await db.AssignmentAsync(assignmentId);
        await db.TaughtCourseAsync(user, assignment.CourseId);
        return assignment;
    }

    /// <summary>For a teacher or an assistant. The caller must keep to the students within its course's reach.</summary>
    public static async Task<Assignment> ReviewedAssignmentAsync(this WebDimDb db, CurrentUser user, Guid assignmentId)
    {
        var assignment = await db.AssignmentAsync(assignmentId);
        await db.ReviewedCourseAsync(user, assignment.CourseId);
        return assignment;
    }

    /// <summary>For a teacher, or an assistant of the student's group.</summary>
    public static async Task<(Assignment Assignment, Enrolment Student)> TaughtWorkAsync(
        this WebDimDb db, CurrentUser user, Guid assignmentId, Guid enrolmentId)
    {
        var assignment = await db.ReviewedAssignmentAsync(user, assignmentId);
        var student = await db.StudentsOf(assignment.Course).SingleOrDefaultAsync(student => student.Id == enrolmentId);
        return (assignment, student ?? throw new DeniedException());
    }

    /// <summary>Checks no right.</summary>
    public static async Task<Assignment> AssignmentAsync(this WebDimDb db, Guid id) =>
        await db.Assignments.Include(assignment => assignment.Course).Include(assignment => assignment.Tasks.OrderBy(task => task.Position))
            .SingleOrDefaultAsync(assignment => assignment.Id == id) ?? throw new DeniedException();
}
