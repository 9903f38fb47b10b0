using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Lms.Links;
using WebDim.Coursework.Lms.Protocol;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;

namespace WebDim.Coursework.Lms.Grades;

/// <summary>Sends the grades of one link that are due, column by column, and stores how each fared.</summary>
/// <param name="held">The link, for as long as this run holds its lease.</param>
internal sealed class SendingRun(
    WebDimDb db,
    CourseLink link,
    IQueryable<CourseLink> held,
    GradebookClient gradebook,
    TimeProvider clock,
    LiveEvents events,
    CancellationToken stopping)
{
    /// <summary>After it, the other grades of the run fail for the same reason without a call.</summary>
    private PlatformException? outage =
        link.Platform.Suspended ? new PlatformException("lms.fault.suspended", link.Platform.Name) : null;

    public async Task SendAsync()
    {
        var now = clock.UtcNow();
        var waiting = db.ActiveGrades().Where(grade => grade.DueUtc <= now);
        var columns = await db.ColumnsOf(link.Id)
            .Where(column => waiting.Any(grade => grade.ColumnId == column.Id)
                || (column.MayBeMade && column.Url == null && !column.Stopped))
            .OrderBy(column => column.Url == null).ToListAsync(stopping);
        foreach (var column in columns)
        {
            var fault = column.Url is null ? await TryAsync(() => LocateAsync(column, now)) : null;
            column.FaultKey = fault?.Reason.Key;
            column.FaultDetail = fault?.Detail ?? "";
            var grades = await waiting.Include(grade => grade.Member).Where(grade => grade.ColumnId == column.Id)
                .ToListAsync(stopping);
            await SendAsync(column, grades, fault);
            events.Publish(GradeEvents.Queue(link.CourseId), new Change());
        }
    }

    /// <param name="shared">A fault that all of the column's grades have.</param>
    private async Task SendAsync(GradeColumn column, List<QueuedGrade> grades, PlatformException? shared)
    {
        foreach (var grade in grades)
        {
            var fault = shared ?? await TryAsync(() => PostAsync(grade));
            if (fault is { Status: 404 } && shared is null)
            {
                // The column has been deleted. It is looked for again, but made again only at the teacher's word.
                column.Url = null;
                column.MayBeMade = false;
                fault = shared = new PlatformException("lms.fault.no-column", link.Platform.Name);
            }

            if (fault is null)
                grade.Arrive();
            else
                grade.Fail(Explained(fault), clock.UtcNow());
        }

        await db.SaveChangesAsync(CancellationToken.None);
    }

    private static PlatformException Explained(PlatformException fault) => fault.Status switch
    {
        400 or 422 => new("lms.fault.not-gradable", fault.Detail),
        409 => new("lms.fault.later-grade", fault.Detail),
        _ => fault,
    };

    private async Task<PlatformException?> TryAsync(Func<Task> call)
    {
        if (outage is not null)
            return outage;
        try
        {
            await call();
            return null;
        }
        catch (PlatformException fault)
        {
            outage = fault.IsOutage ? fault : null;
            return fault;
        }
    }

    /// <summary>
    /// The stamp is stored first, with the outcome of the grade before, so a try that is cut short is repeated with a later one.
    /// </summary>
    private async Task PostAsync(QueuedGrade grade)
    {
        await RenewAsync();
        grade.Stamp(clock.UtcNow());
        await db.SaveChangesAsync(stopping);
        await gradebook.PostAsync(link, grade, stopping);
    }

    /// <summary>
    /// Gives the column its address, or removes it if the platform's columns for the assignment are all known already.
    /// </summary>
    private async Task LocateAsync(GradeColumn column, DateTime now)
    {
        await RenewAsync();
        var found = await gradebook.FindColumnsAsync(link, column.AssignmentId, stopping);
        if (found.Count == 0 && column.MayBeMade)
        {
            await RenewAsync();
            found = [await gradebook.MakeColumnAsync(link, await db.AssignmentAsync(column.AssignmentId), stopping)];
        }

        await using var transaction = await db.LockCourseAsync(link.CourseId);
        await db.Entry(column).ReloadAsync(stopping);
        var known = await db.ColumnsOf(link.Id).Select(other => new { other.AssignmentId, other.Url }).ToListAsync(stopping);
        column.Url ??= found.Except(known.Select(other => other.Url)).FirstOrDefault();
        if (column.Url is null && !known.Exists(other => other.AssignmentId == column.AssignmentId && other.Url is not null))
            throw new PlatformException("lms.fault.no-column", link.Platform.Name);
        column.FollowAddress(await db.Set<QueuedGrade>().Where(grade => grade.ColumnId == column.Id).ToListAsync(stopping), now);
        if (column.Url is null)
            db.Remove(column);
        await db.SaveChangesAsync(stopping);
        await transaction.CommitAsync(stopping);
    }

    private async Task RenewAsync()
    {
        var ends = clock.UtcNow() + GradeSender.Lease;
        if (await held.ExecuteUpdateAsync(set => set.SetProperty(own => own.LeaseEndsUtc, ends), stopping) == 0)
            throw new OperationCanceledException("Another server has taken over the link's grades.");
    }
}
