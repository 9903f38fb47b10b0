using System.Linq.Expressions;
using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Coursework.Storage;

/// <summary>The whole database. Take one from the factory for each operation.</summary>
/// <remarks>The model uses only what SQLite and PostgreSQL treat alike: times are UTC, scores are scaled integers, and JSON is text.</remarks>
public class WebDimDb(DbContextOptions options) : IdentityUserContext<User, Guid>(options), IDataProtectionKeyContext
{
    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public DbSet<Invitation> Invitations => Set<Invitation>();

    public DbSet<StoredDocument> Documents => Set<StoredDocument>();

    public DbSet<SiteSettings> Settings => Set<SiteSettings>();

    public DbSet<Course> Courses => Set<Course>();

    public DbSet<Enrolment> Enrolments => Set<Enrolment>();

    public DbSet<OwnTask> OwnTasks => Set<OwnTask>();

    public DbSet<Assignment> Assignments => Set<Assignment>();

    public DbSet<Standing> Standings => Set<Standing>();

    public DbSet<Work> Works => Set<Work>();

    public DbSet<Submission> Submissions => Set<Submission>();

    public DbSet<Comment> Comments => Set<Comment>();

    public DbSet<ScoreChange> ScoreChanges => Set<ScoreChange>();

    public DbSet<Lab> Labs => Set<Lab>();

    public DbSet<Seat> Seats => Set<Seat>();

    public DbSet<Visit> Visits => Set<Visit>();

    public DbSet<LabMessage> LabMessages => Set<LabMessage>();

    public DbSet<Presentation> Presentations => Set<Presentation>();

    /// <summary>
    /// Whether any of these standings has a submission, a score or an attached file. What holds one is never deleted.
    /// </summary>
    internal Task<bool> AnyScoredAsync(Expression<Func<Standing, bool>> among) =>
        Standings.Where(among).AnyAsync(standing =>
            standing.Log.Count > 0
            || standing.Works.Any(work => work.Submissions.Count > 0)
            || Set<Attachment>().Any(file => file.AssignmentId == standing.AssignmentId && file.EnrolmentId == standing.EnrolmentId));

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(WebDimDb).Assembly);
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder) =>
        configurationBuilder.Properties<DateTime>().HaveConversion<UtcConverter>();

    /// <summary>SQLite forgets that a time is UTC.</summary>
    private sealed class UtcConverter() : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
