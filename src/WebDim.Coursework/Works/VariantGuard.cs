using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Works;

/// <summary>
/// Keeps a student from signing out, or using another account, to solve a variant while their course has closed the solver.
/// </summary>
public sealed class VariantGuard(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
{
    private Snapshot last = new("", ClosedVariants.None);

    /// <summary>What this user may not solve; nothing for a teacher.</summary>
    public async Task<ClosedVariants> ClosedToAsync(CurrentUser user)
    {
        await using var db = await databases.CreateDbContextAsync();
        var closed = await db.Assignments
            .Where(assignment => assignment.Course.SolverClosed && !assignment.Course.Archived)
            .OrderBy(assignment => assignment.Id)
            .ToDictionaryAsync(assignment => assignment.Id);
        if (closed.Count == 0 || await user.FindAsync(db) is { Role: not Role.Student })
            return ClosedVariants.None;

        // The variants are read again only when one has been dealt or replaced.
        var ids = closed.Values.Where(assignment => !assignment.AnswersReleased).Select(assignment => assignment.Id).ToList();
        var waiting = await StillWorkingAsync(db, [.. closed.Values.Where(assignment => assignment.AnswersReleased)]);
        var works = db.Works.Where(work => ids.Contains(work.AssignmentId) || waiting.Contains(work.Id));
        var edits = closed.Values.Sum(assignment => assignment.Version);
        var state = $"{string.Join(',', ids.Concat(waiting))} {edits} "
            + $"{await works.CountAsync()} {await works.SumAsync(work => (long)work.Round + work.VariantNumber)}";
        var known = last;
        if (known.State == state)
            return known.Variants;
        var dealt = await works.Select(work => new { work.AssignmentId, work.VariantJson }).Distinct().ToListAsync();
        var variants = new ClosedVariants(dealt.Select(work =>
            (closed[work.AssignmentId].CourseId, Stored.Read<Variant>(work.VariantJson).Document)));
        last = new Snapshot(state, variants);
        return variants;
    }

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

    /// <summary>The works of those for whom released answers still wait: see <see cref="Terms.SolutionShown"/>.</summary>
    private async Task<List<Guid>> StillWorkingAsync(WebDimDb db, List<Assignment> released)
    {
        var now = clock.UtcNow();
        List<Guid> works = [];
        foreach (var assignment in released)
        {
            var byGroup = assignment.HasGroupDates && assignment.AllTimes().Any(time => time > now);
            var candidates = await db.Standings.AsNoTracking()
                .Where(standing => standing.AssignmentId == assignment.Id)
                .Where(standing => byGroup || standing.Returned || standing.ExtendedUtc > now
                    || (standing.Seat != null && standing.Seat.Lab.ClosedUtc == null))
                .ToListAsync();
            var students = candidates.Where(standing => !new Terms(assignment, standing).SolutionShown(now))
                .Select(standing => standing.EnrolmentId).ToList();
            if (students.Count == 0)
                continue;
            works.AddRange(await db.Works.Where(work => work.AssignmentId == assignment.Id && students.Contains(work.EnrolmentId))
                .OrderBy(work => work.Id).Select(work => work.Id).ToListAsync());
        }

        return works;
    }

    private sealed record Snapshot(string State, ClosedVariants Variants);
}
