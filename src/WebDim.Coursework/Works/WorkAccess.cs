using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>Which student may work on an assignment, on the terms of <see cref="Access"/>.</summary>
internal static class WorkAccess
{
    /// <summary>An assignment that is published and open, for a student of its course; or any that they have had a lab on.</summary>
    public static async Task<(Assignment Assignment, Enrolment Student)> OwnWorkAsync(this WebDimDb db, CurrentUser user, Guid assignmentId, DateTime now)
    {
        var assignment = await db.AssignmentAsync(assignmentId);
        var student = await db.OwnEnrolmentAsync(user, assignment.CourseId);
        var open = (assignment.Published && !(assignment.DatesOf(student.GroupId).OpensUtc > now))
            || await db.Seats.AnyAsync(seat => seat.EnrolmentId == student.Id && seat.Lab.AssignmentId == assignmentId);
        return open ? (assignment, student) : throw (assignment.Published ? new DeniedException("work.not-open") : new DeniedException());
    }
}
