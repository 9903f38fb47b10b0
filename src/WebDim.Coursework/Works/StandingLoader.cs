using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Works;

/// <summary>Loads a student's standing with their works and submissions, and deals variants on first need.</summary>
internal static class StandingLoader
{
    /// <summary>In three queries: for one, SQLite would first join the works and submissions of everybody in the database.</summary>
    public static IQueryable<Standing> WithWorks(this IQueryable<Standing> standings) =>
        standings.Include(standing => standing.Works).ThenInclude(work => work.Submissions).AsSplitQuery();

    public static Task<Standing?> FindStandingAsync(this WebDimDb db, Assignment assignment, Enrolment student) =>
        db.Standings.WithWorks().SingleOrDefaultAsync(standing => standing.AssignmentId == assignment.Id && standing.EnrolmentId == student.Id);

    /// <summary>The standing with a work for every task. Call it under the student's lock, and save.</summary>
    public static async Task<Standing> DealtStandingAsync(this WebDimDb db, Assignment assignment, Enrolment student, Dealer? dealer = null)
    {
        dealer ??= new Dealer(assignment, student);
        var standing = await db.FindStandingAsync(assignment, student) ?? await db.AddStandingAsync(assignment, student);
        foreach (var task in assignment.Tasks.Where(task => !standing.Works.Exists(work => work.TaskId == task.Id)))
        {
            var variant = await dealer.DealAsync(db, task);
            standing.Works.Add(new Work { TaskId = task.Id, VariantNumber = variant.Number, VariantJson = Stored.Write(variant) });
        }

        return standing;
    }

    /// <summary>The standing, for reading. It takes the lock only the first time, when there is something to store.</summary>
    public static async Task<Standing> ReadyStandingAsync(this WebDimDb db, Assignment assignment, Enrolment student, bool start)
    {
        var found = await db.Standings.AsNoTracking().WithWorks().SingleOrDefaultAsync(standing => standing.AssignmentId == assignment.Id && standing.EnrolmentId == student.Id);
        if (found is not null && (found.Started || !start) && assignment.Tasks.TrueForAll(task => found.Works.Exists(work => work.TaskId == task.Id)))
            return found;

        var dealer = new Dealer(assignment, student);
        foreach (var task in assignment.Tasks.Where(task => found?.Works.Exists(work => work.TaskId == task.Id) != true))
            await dealer.DealAsync(db, task);

        await using var transaction = await db.LockStudentAsync(student.Id);
        var standing = await db.DealtStandingAsync(assignment, student, dealer);
        standing.Started |= start;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        return standing;
    }

    private static async Task<Standing> AddStandingAsync(this WebDimDb db, Assignment assignment, Enrolment student)
    {
        var standing = new Standing
        {
            AssignmentId = assignment.Id,
            EnrolmentId = student.Id,
            Enrolment = await db.Enrolments.FindAsync(student.Id) ?? throw new DeniedException(),
        };
        standing.CollectUtc = new Terms(assignment, standing).CollectionUtc;
        return db.Add(standing).Entity;
    }
}
