using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Courses;

/// <param name="Students">Without those who are removed from the course.</param>
public sealed record GroupSize(Guid Id, string Name, int Students);

public sealed class GroupService(IDbContextFactory<WebDimDb> databases, LiveEvents events)
{
    /// <summary>In the order of their names.</summary>
    public async Task<IReadOnlyList<GroupSize>> ListAsync(CurrentUser user, Guid courseId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.TaughtCourseAsync(user, courseId);
        var members = await db.StudentsOf(course).Where(student => !student.Removed)
            .Select(student => student.GroupId).ToListAsync();
        GroupSize SizeOf(StudentGroup group) => new(group.Id, group.Name, members.Count(id => id == group.Id));
        return [.. course.GroupsByName().Select(SizeOf)];
    }

    public Task AddAsync(CurrentUser user, Guid courseId, string name) =>
        ChangeAsync(user, courseId, course => course.Groups.Add(new StudentGroup { Name = FreeName(course, name, null) }));

    public Task RenameAsync(CurrentUser user, Guid courseId, Guid groupId, string name) =>
        ChangeAsync(user, courseId, course => Find(course, groupId).Name = FreeName(course, name, groupId));

    /// <summary>Its students stay in the course, in no group.</summary>
    public Task DeleteAsync(CurrentUser user, Guid courseId, Guid groupId) => ChangeAsync(user, courseId, course => course.Groups.Remove(Find(course, groupId)));

    internal static StudentGroup Find(Course course, Guid groupId) => course.Groups.Find(group => group.Id == groupId) ?? throw new RefusedException("course.group-gone");

    internal static StudentGroup? Named(Course course, string name) => course.Groups.Find(group => Typed.Folded(group.Name) == Typed.Folded(name));

    private static string FreeName(Course course, string typed, Guid? own)
    {
        var name = Typed.Line(typed, StudentGroup.NameLength);
        if (name.Length == 0)
            throw new RefusedException("course.group-name-needed");
        return Named(course, name) is { } other && other.Id != own ? throw new RefusedException("course.group-exists", other.Name) : name;
    }

    private async Task ChangeAsync(CurrentUser user, Guid courseId, Action<Course> change)
    {
        await using var db = await databases.CreateDbContextAsync();
        change(await db.TaughtCourseAsync(user, courseId));
        await db.SaveChangesAsync();
        events.CourseChanged(courseId);
    }
}
