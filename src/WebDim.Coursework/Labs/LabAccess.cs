using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs;

/// <summary>Who may reach what in a lab. Each returns tracked entities, or throws <see cref="DeniedException"/>.</summary>
internal static class LabAccess
{
    /// <summary>For a teacher of the course, or an assistant of the group that the lab is for.</summary>
    public static async Task<Lab> TaughtLabAsync(this WebDimDb db, CurrentUser user, Guid labId)
    {
        await user.RequireAsync(db, Role.Teacher);
        return await db.Labs.SingleOrDefaultAsync(lab => lab.Id == labId) is { } found && await db.RunsAsync(user, found)
            ? found
            : throw new DeniedException();
    }

    public static async Task<bool> RunsAsync(this WebDimDb db, CurrentUser user, Lab lab) =>
        await db.TeachesAsync(user, lab.CourseId)
        || (await db.ReviewsAsync(user, lab.CourseId)
            && (await db.ReviewedCourseAsync(user, lab.CourseId)).Reach.Covers(lab.GroupId));

    public static async Task<Seat> TaughtSeatAsync(this WebDimDb db, CurrentUser user, Guid labId, Guid enrolmentId)
    {
        await db.TaughtLabAsync(user, labId);
        return await db.Seats.SingleOrDefaultAsync(seat => seat.LabId == labId && seat.EnrolmentId == enrolmentId)
            ?? throw new DeniedException("lab.not-entered");
    }

    public static async Task<Seat> OwnSeatAsync(this WebDimDb db, CurrentUser user, Guid labId)
    {
        await user.RequireAsync(db);
        return await db.Seats.SingleOrDefaultAsync(seat => seat.LabId == labId && seat.Enrolment.UserId == user.Id && !seat.Enrolment.Removed) ?? throw new DeniedException();
    }

    /// <summary>Begins a transaction in which nobody else changes the lab's clock or enters it. The empty update takes the row's lock.</summary>
    public static async Task<IDbContextTransaction> LockLabAsync(this WebDimDb db, Guid labId)
    {
        db.ChangeTracker.Clear();
        var transaction = await db.Database.BeginTransactionAsync();
        await db.Labs.Where(lab => lab.Id == labId).ExecuteUpdateAsync(set => set.SetProperty(lab => lab.Final, lab => lab.Final));
        return transaction;
    }

    public static Task<Lab> LabWithSeatsAsync(this WebDimDb db, Guid labId) => db.Labs.IgnoreAutoIncludes().Include(lab => lab.Seats).SingleAsync(lab => lab.Id == labId);

    public static void RequireOpen(this Lab lab)
    {
        if (lab.ClosedUtc is not null)
            throw new RefusedException("lab.is-closed");
    }
}
