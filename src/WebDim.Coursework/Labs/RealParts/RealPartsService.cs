using System.Text;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Coursework.Works;
using WebDim.Documents.Json;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>A lab's real parts, as its teacher sees them.</summary>
/// <param name="Title">The lab's.</param>
public sealed record TaughtParts(Lab Lab, Course Course, string Title, LabParts Parts, DateTime NowUtc);

/// <summary>A reading with who sent it.</summary>
public sealed record SentReading(
    long Id, Guid SizeId, Guid EnrolmentId, string Student, string Group, decimal Value, DateTime AtUtc, bool Withdrawn);

/// <summary>A teacher's side of real parts: setting what is measured, and seeing who sent what.</summary>
public sealed class RealPartsService(
    IDbContextFactory<WebDimDb> databases, TimeProvider clock, LiveEvents events, DrawingCache drawings, AuditTrail audit)
{
    /// <summary>How many of the newest readings a page lists. The spreadsheet has all.</summary>
    public const int MostListed = 500;

    /// <summary>Opens a lab that has no assignment. An assistant does so for one of their groups.</summary>
    public async Task<Lab> OpenAsync(CurrentUser user, Guid courseId, LabPlan plan, PartsPlan parts)
    {
        await using var db = await databases.CreateDbContextAsync();
        var course = await db.ReviewedCourseAsync(user, courseId);
        if (!course.Reach.Covers(plan.GroupId))
            throw new DeniedException("review.assistants-lab");
        parts.Check();

        await using var transaction = await db.LockCourseAsync(courseId);
        var lab = await LabService.AddAsync(db, course, null, plan with { Final = false }, clock.UtcNow());
        await WriteAsync(db, lab, parts);
        await transaction.CommitAsync();
        events.ClockChanged(lab);
        return lab;
    }

    /// <summary>
    /// Gives an open lab real parts, or changes them. A size keeps its readings for as long as it keeps its name, so its limits
    /// can be corrected.
    /// </summary>
    /// <exception cref="RefusedException">A size that has readings would go, or would change its unit.</exception>
    public async Task SetAsync(CurrentUser user, Guid labId, PartsPlan parts)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtLabAsync(user, labId);
        parts.Check();

        await using var transaction = await db.LockLabAsync(labId);
        var lab = await db.Labs.SingleAsync(lab => lab.Id == labId);
        lab.RequireOpen();
        var sizes = await WriteAsync(db, lab, parts);
        await transaction.CommitAsync();
        events.Tell(LabTopics.Parts(labId));
        events.Tell(LabTopics.Board(labId));
        sizes.ForEach(size => events.Tell(LabTopics.Readings(size.Id)));
    }

    public async Task<TaughtParts> GetAsync(CurrentUser user, Guid labId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var lab = await db.TaughtLabAsync(user, labId);
        var course = await db.ReviewedCourseAsync(user, lab.CourseId);
        var title = await db.Assignments.Where(assignment => assignment.Id == lab.AssignmentId)
            .Select(assignment => assignment.Title).SingleOrDefaultAsync();
        return new(lab, course, title ?? lab.Title, await drawings.PartsAsync(db, labId), clock.UtcNow());
    }

    /// <summary>The newest <see cref="MostListed"/> readings of a size, with those taken back.</summary>
    /// <param name="outside">Keeps only the readings in the pool that lie outside this field, such as its fences.</param>
    public async Task<IReadOnlyList<SentReading>> ListAsync(CurrentUser user, Guid labId, Guid sizeId, Field? outside = null)
    {
        await using var db = await databases.CreateDbContextAsync();
        await db.TaughtLabAsync(user, labId);
        var readings = db.Set<PartReading>().Where(reading => reading.SizeId == sizeId && reading.Size.LabId == labId);
        if (outside is not null)
        {
            var least = outside.Min is { } min ? PartReading.MillionthsOf(min.CeilingTo(PartReading.ValueOf(1))) : long.MinValue;
            var most = outside.Max is { } max ? PartReading.MillionthsOf(max.FloorTo(PartReading.ValueOf(1))) : long.MaxValue;
            readings = readings.Where(reading => !reading.Withdrawn && (reading.Millionths < least || reading.Millionths > most));
        }

        return await SentAsync(readings.OrderByDescending(reading => reading.Id).Take(MostListed));
    }

    /// <summary>One student's readings of every size, the newest first, with those taken back.</summary>
    public async Task<IReadOnlyList<SentReading>> ListOfStudentAsync(CurrentUser user, Guid labId, Guid enrolmentId)
    {
        await using var db = await databases.CreateDbContextAsync();
        var seat = await db.TaughtSeatAsync(user, labId, enrolmentId);
        return await SentAsync(
            db.Set<PartReading>().Where(reading => reading.SeatId == seat.Id).OrderByDescending(reading => reading.Id));
    }

    /// <summary>Two sheets: every reading in the order of sending, and each size's figures.</summary>
    public async Task<IReadOnlyList<ExportSheet>> SheetsAsync(CurrentUser user, Guid labId, Language language)
    {
        var taught = await GetAsync(user, labId);
        await using var db = await databases.CreateDbContextAsync();
        var readings =
            await SentAsync(db.Set<PartReading>().Where(reading => reading.Size.LabId == labId).OrderBy(reading => reading.Id));
        await audit.WriteAsync(user, AuditAction.Exported, courseId: taught.Course.Id, detail: "readings");
        return ReadingSheets.Of(taught, readings, language);
    }

    private static Task<List<SentReading>> SentAsync(IQueryable<PartReading> readings) => readings
        .Select(reading => new SentReading(
            reading.Id,
            reading.SizeId,
            reading.Seat.EnrolmentId,
            reading.Seat.Enrolment.Name,
            reading.Seat.Enrolment.Group == null ? "" : reading.Seat.Enrolment.Group.Name,
            PartReading.ValueOf(reading.Millionths),
            reading.AtUtc,
            reading.Withdrawn))
        .ToListAsync();

    /// <summary>Saves the plan, and returns the lab's sizes.</summary>
    private static async Task<List<LabSize>> WriteAsync(WebDimDb db, Lab lab, PartsPlan parts)
    {
        var sizes = await db.Set<LabSize>().Where(size => size.LabId == lab.Id).ToListAsync();
        bool IsKept(PartSize old) => parts.Sizes.Any(size => size.Name == old.Name && size.Unit == old.Unit);
        foreach (var dropped in sizes.FindAll(size => !IsKept(size.Read())))
        {
            if (await db.Set<PartReading>().AnyAsync(reading => reading.SizeId == dropped.Id))
                throw new RefusedException("real-parts.size-has-readings", dropped.Read().Name);
            db.Remove(dropped);
            sizes.Remove(dropped);
        }

        var kept = sizes.ToDictionary(size => size.Read().Name);
        foreach (var (position, size) in parts.Sizes.Index())
        {
            var stored = kept.GetValueOrDefault(size.Name) ?? db.Add(new LabSize { LabId = lab.Id }).Entity;
            stored.Position = position;
            stored.Json = Stored.Write(size);
        }

        lab.Title = lab.AssignmentId is null ? parts.TidyTitle() : "";
        await ReplaceDrawingAsync(db, lab, parts.Drawing);
        await db.SaveChangesAsync();
        return sizes;
    }

    private static async Task ReplaceDrawingAsync(WebDimDb db, Lab lab, Problem? drawing)
    {
        await db.Set<LabDrawing>().Where(old => old.LabId == lab.Id).ExecuteDeleteAsync();
        if (drawing is null)
            return;
        var json = DocumentWriter.Write(drawing);
        if (Encoding.UTF8.GetByteCount(json) > Limits.DocumentBytes)
            throw new RefusedException("library.too-large", Limits.DocumentBytes >> 20);
        db.Add(new LabDrawing { LabId = lab.Id, Json = json });
    }
}
