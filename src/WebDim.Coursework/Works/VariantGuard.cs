using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Works;

/// <summary>
/// Keeps a student from signing out, or using another account, to solve a variant while their course has closed the solver.
/// </summary>
public sealed class VariantGuard(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    private readonly ClosedVariantsReader reader = new(databases, clock);

    /// <summary>What this user may not solve; nothing for a teacher.</summary>
    public async Task<ClosedVariants> ClosedToAsync(CurrentUser user) => await UnlessTeacherAsync(user, await reader.ReadAsync());

    /// <summary>The same a moment later, for pages that ask after every edit: a whole class shares one reading.</summary>
    public async Task<ClosedVariants> ClosedToSoonAsync(CurrentUser user) =>
        await UnlessTeacherAsync(user, await reader.ReadSoonAsync());

    /// <summary>Whether the problem is closed to the user. Each course whose variant it is counts the request.</summary>
    public async Task<bool> DeclineAsync(CurrentUser user, Problem problem)
    {
        var courses = (await ClosedToAsync(user)).CoursesOf(problem);
        if (courses.Count == 0)
            return false;
        await using var db = await databases.CreateDbContextAsync();
        await db.Courses.Where(course => courses.Contains(course.Id))
            .ExecuteUpdateAsync(set => set.SetProperty(course => course.VariantsDeclined, course => course.VariantsDeclined + 1));
        return true;
    }

    private async Task<ClosedVariants> UnlessTeacherAsync(CurrentUser user, ClosedVariants closed)
    {
        if (closed == ClosedVariants.None || user.Role == Role.Student)
            return closed;
        await using var db = await databases.CreateDbContextAsync();
        return await user.FindAsync(db) is { Role: not Role.Student } ? ClosedVariants.None : closed;
    }
}
