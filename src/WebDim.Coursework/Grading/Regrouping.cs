using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Grading;

/// <summary>
/// Scores anew the work of students whose group has changed. An edit, an import, a deleted group and a learning platform can each
/// move a student, so it finds them by comparing their group with the one that they were last scored in.
/// </summary>
internal sealed class Regrouping(IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events)
{
    /// <summary>A column of the enrolment that nothing else reads.</summary>
    private const string ScoredGroupId = nameof(ScoredGroupId);

    public async Task RunAsync()
    {
        await using var db = await databases.CreateDbContextAsync();
        var moved = db.Enrolments.Where(student => student.GroupId != EF.Property<Guid?>(student, ScoredGroupId));
        if (!await moved.AnyAsync())
            return;

        var unaffected = moved.Where(student => !db.Standings.Any(standing => standing.EnrolmentId == student.Id
            && db.Assignments.Any(assignment => assignment.Id == standing.AssignmentId && assignment.GroupDatesJson.Length > 0)));
        await unaffected.ExecuteUpdateAsync(set =>
            set.SetProperty(student => EF.Property<Guid?>(student, ScoredGroupId), student => student.GroupId));
        foreach (var id in await moved.Select(student => student.Id).ToListAsync())
            await RescoreAsync(id);
    }

    private async Task RescoreAsync(Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        await using var transaction = await db.LockStudentAsync(enrolmentId);
        if (await db.Enrolments.FindAsync(enrolmentId) is not { } student)
            return;

        // Who moved the student is not known here, so the log names nobody.
        var cause = new Cause(ScoreCause.Group, new CurrentUser(student.UserId, "", Role.Student, ""), clock.UtcNow());
        var dated =
            db.Assignments.Where(assignment => assignment.CourseId == student.CourseId && assignment.GroupDatesJson.Length > 0);
        foreach (var id in await dated.Select(assignment => assignment.Id).ToListAsync())
        {
            var assignment = await db.AssignmentAsync(id);
            if (await db.FindStandingAsync(assignment, student) is { } standing)
                Scoring.Update(assignment, standing, cause, () => { });
        }

        db.Entry(student).Property<Guid?>(ScoredGroupId).CurrentValue = student.GroupId;
        await db.SaveChangesAsync();
        await transaction.CommitAsync();
        events.StudentChanged(student);
    }

    internal sealed class Mapping : IEntityTypeConfiguration<Enrolment>
    {
        public void Configure(EntityTypeBuilder<Enrolment> builder) => builder.Property<Guid?>(ScoredGroupId);
    }
}
