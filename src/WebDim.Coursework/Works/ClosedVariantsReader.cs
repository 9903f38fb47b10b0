using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;

namespace WebDim.Coursework.Works;

/// <summary>Finds the variants that are closed to students now. Every request is the same, so it carries nothing.</summary>
internal sealed class ClosedVariantsReader(IDbContextFactory<WebDimDb> databases, TimeProvider clock)
    : Batcher<ValueTuple, ClosedVariants>(TimeSpan.FromMilliseconds(100))
{
    private Snapshot last = new("", ClosedVariants.None);

    /// <summary>Shares the next reading with all who ask until it starts.</summary>
    public Task<ClosedVariants> ReadSoonAsync() => JoinAsync(default);

    public async Task<ClosedVariants> ReadAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var closed = await db.Assignments
            .Where(assignment => assignment.Course.SolverClosed && !assignment.Course.Archived)
            .OrderBy(assignment => assignment.Id)
            .ToDictionaryAsync(assignment => assignment.Id);
        if (closed.Count == 0)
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

    protected override async Task ServeAsync(List<Pending<ValueTuple, ClosedVariants>> batch)
    {
        var closed = await ReadAsync();
        batch.ForEach(pending => pending.Done.SetResult(closed));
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
