using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses;

/// <param name="Member">The user already takes or teaches the course.</param>
public sealed record JoinOffer(Guid CourseId, string Title, IReadOnlyList<StudentGroup> Groups, bool Member);

/// <summary>A student's way into a course by its code.</summary>
public sealed class JoinService(IDbContextFactory<WebDimDb> databases, LiveEvents events)
{
    public async Task<JoinOffer> PeekAsync(CurrentUser user, string code)
    {
        await using var db = await databases.CreateDbContextAsync();
        await user.RequireAsync(db);
        var course = await FindAsync(db, code);
        var member = await IsMemberAsync(db, user, course);
        return new JoinOffer(course.Id, course.Title, course.GroupsByName(), member);
    }

    /// <summary>Joining twice changes nothing.</summary>
    public async Task<Guid> JoinAsync(CurrentUser user, string code, Guid? groupId, string recordBook)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        var course = await FindAsync(db, code);
        await using var transaction = await db.LockCourseAsync(course.Id);
        if (await IsMemberAsync(db, user, course))
            return course.Id;
        if (groupId is null && course.Groups.Count > 0)
            throw new RefusedException("course.choose-group");

        var student = new Enrolment
        {
            CourseId = course.Id,
            UserId = user.Id,
            Name = account.FullName,
            Email = account.Email,
            Group = groupId is { } id ? GroupService.Find(course, id) : null,
            RecordBook = Typed.Line(recordBook, Enrolment.RecordBookLength),
            RecordBookSource = string.IsNullOrWhiteSpace(recordBook) ? DetailSource.Unknown : DetailSource.Student,
            EmailSource = account.Email is null ? DetailSource.Unknown : DetailSource.Student,
        };
        if (await StudentService.RecordBookTakenAsync(db, student))
            throw new RefusedException("course.record-book-listed", student.RecordBook);
        db.Enrolments.Add(student);
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student);
        return course.Id;
    }

    private static async Task<Course> FindAsync(WebDimDb db, string typed)
    {
        var code = Typed.Code(typed);
        return await db.Courses.Include(course => course.Groups).SingleOrDefaultAsync(course => course.JoinCode == code) ?? throw new RefusedException("course.bad-code");
    }

    /// <exception cref="RefusedException">The user is not a member, and cannot become one.</exception>
    private static async Task<bool> IsMemberAsync(WebDimDb db, CurrentUser user, Course course)
    {
        var student = await db.Enrolments.SingleOrDefaultAsync(student => student.CourseId == course.Id && student.UserId == user.Id);
        if (student is { Removed: false } || await db.ReviewsAsync(user, course.Id))
            return true;
        if (student is not null)
            throw new RefusedException("course.you-were-removed");
        return course.JoinOpen && !course.Archived ? false : throw new RefusedException("course.joining-closed");
    }
}
