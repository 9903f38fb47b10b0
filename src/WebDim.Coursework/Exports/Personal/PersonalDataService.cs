using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Labs.RealParts;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Coursework.Exports.Personal;

/// <summary>A person's copy of what is kept about them.</summary>
/// <remarks>Each field is named here, so that a new column cannot give away a secret, an answer key or a withheld mark.</remarks>
public sealed class PersonalDataService(
    IDbContextFactory<WebDimDb> databases, IEnumerable<IOutsideLinks> outside, AuditTrail audit, TimeProvider clock)
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter() },
    };

    /// <summary>Writes a ZIP: account.json, courses.json, tasks.json, and the folders documents and attachments.</summary>
    public async Task WriteAsync(CurrentUser user, Stream output)
    {
        await using var db = await databases.CreateDbContextAsync();
        var account = await user.RequireAsync(db);
        await audit.WriteAsync(user, AuditAction.Exported, user.Id, detail: "personal-data");

        await using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        await AddJsonAsync(zip, "account.json", await AccountAsync(db, account, await LinksAsync(db, user.Id)));
        await AddJsonAsync(zip, "courses.json", await CoursesAsync(db, user.Id));
        await AddTasksAsync(zip, db, user.Id);
        await AddDocumentsAsync(zip, db, account);
        await AddAttachmentsAsync(zip, db, user.Id);
    }

    private static async Task<object> AccountAsync(WebDimDb db, User account, List<OutsideLink> links) => new
    {
        account.UserName,
        account.FullName,
        account.Email,
        account.Role,
        account.CreatedUtc,
        account.LastSignInUtc,
        SecondFactor = account.TwoFactorEnabled,
        SealedDocuments = await IssuedPasswords.SealedCountAsync(db, account),
        PasswordIssued = await db.Set<PasswordIssue>().Where(issue => issue.UserId == account.Id)
            .Select(issue => new { By = issue.Issuer!.FullName, issue.IssuedUtc, issue.IsReset }).SingleOrDefaultAsync(),
        Links = links,
        Sessions = await db.Set<Session>().Where(session => session.UserId == account.Id)
            .Select(session => new { session.Method, session.StartedUtc, session.SeenUtc, session.Address, session.Browser })
            .ToListAsync(),
        Events = await db.Set<AuditEntry>().Where(entry => entry.ActorId == account.Id || entry.SubjectId == account.Id)
            .OrderBy(entry => entry.Utc)
            .Select(entry => new
            {
                entry.Utc,
                entry.Action,
                entry.Detail,
                By = db.Users.Where(actor => actor.Id == entry.ActorId).Select(actor => actor.FullName).SingleOrDefault(),
                Address = entry.ActorId == account.Id ? entry.Address : null,
            })
            .ToListAsync(),
    };

    private static async Task<object> ReadingsAsync(WebDimDb db, Enrolment student)
    {
        var readings = await db.Set<PartReading>().AsNoTracking().Include(reading => reading.Size)
            .Where(reading => reading.Seat.EnrolmentId == student.Id).OrderBy(reading => reading.Id).ToListAsync();
        return readings.ConvertAll(reading =>
            new { Size = reading.Size.Read().Name, reading.Value, reading.Size.Read().Unit, reading.AtUtc, reading.Withdrawn });
    }

    private static async Task AddTasksAsync(ZipArchive zip, WebDimDb db, Guid userId)
    {
        var tasks = await db.OwnTasks.AsNoTracking().Where(task => task.OwnerId == userId).OrderBy(task => task.CreatedUtc)
            .ToListAsync();
        if (tasks.Count == 0)
            return;
        await AddJsonAsync(zip, "tasks.json", tasks.Select(task => new
        {
            Title = Parsed(task.TitleJson),
            Statement = Parsed(task.StatementJson),
            Documents = Parsed(task.DocumentsJson),
            task.CreatedUtc,
        }));
    }

    private static async Task AddDocumentsAsync(ZipArchive zip, WebDimDb db, User account)
    {
        var documents = db.Documents.AsNoTracking()
            .Where(document => document.OwnerId == account.Id
                && (account.SealedUtc == null || document.UpdatedUtc > account.SealedUtc))
            .OrderBy(document => document.UpdatedUtc);
        var number = 0;
        await foreach (var document in documents.AsAsyncEnumerable())
            await AddAsync(zip, $"documents/{FileName(++number, document.Title)}.json", Encoding.UTF8.GetBytes(document.Json));
    }

    private static async Task AddAttachmentsAsync(ZipArchive zip, WebDimDb db, Guid userId)
    {
        var files =
            from file in db.Set<Attachment>()
            join content in db.Set<AttachmentContent>() on file.Id equals content.AttachmentId
            where db.Enrolments.Any(student => student.Id == file.EnrolmentId && student.UserId == userId)
            orderby file.AddedUtc
            select new { file.Name, content.Data };
        var number = 0;
        await foreach (var file in files.AsAsyncEnumerable())
            await AddAsync(zip, $"attachments/{FileName(++number, file.Name)}", file.Data);
    }

    /// <summary>The number keeps names apart, and nothing in the rest can lead out of the folder.</summary>
    private static string FileName(int number, string title)
    {
        var plain = string.Concat(title.Select(letter => char.IsLetterOrDigit(letter) || letter is '.' or '-' ? letter : ' '));
        var words = Typed.Line(plain, int.MaxValue);
        return $"{number:000} {(words.Length > 100 ? words[..80] + words[^20..] : words)}".TrimEnd();
    }

    private static JsonNode? Parsed(string json) => json.Length == 0 ? null : JsonNode.Parse(json);

    private static Task AddJsonAsync(ZipArchive zip, string name, object value) =>
        AddAsync(zip, name, JsonSerializer.SerializeToUtf8Bytes(value, Json));

    private static async Task AddAsync(ZipArchive zip, string name, byte[] content)
    {
        await using var entry = await zip.CreateEntry(name, CompressionLevel.Fastest).OpenAsync();
        await entry.WriteAsync(content);
    }

    private async Task<List<OutsideLink>> LinksAsync(WebDimDb db, Guid userId)
    {
        var links = await db.UserLogins.Where(login => login.UserId == userId)
            .Select(login => new OutsideLink(login.LoginProvider, login.ProviderKey)).ToListAsync();
        foreach (var source in outside)
            links.AddRange(await source.ListAsync(db, userId));
        return links;
    }

    private async Task<object> CoursesAsync(WebDimDb db, Guid userId)
    {
        var taken = new List<object>();
        var enrolments = db.Enrolments.Include(student => student.Group).Where(student => student.UserId == userId);
        foreach (var student in await enrolments.ToListAsync())
        {
            var assignments = new List<object>();
            var standings = db.Standings.Where(standing => standing.EnrolmentId == student.Id);
            foreach (var id in await standings.Select(standing => standing.AssignmentId).ToListAsync())
                assignments.Add(await AssignmentAsync(db, await db.AssignmentAsync(id), student));
            taken.Add(new
            {
                (await db.Courses.FindAsync(student.CourseId))!.Title,
                student.Name,
                Group = student.Group?.Name,
                student.RecordBook,
                student.Email,
                student.Removed,
                Assignments = assignments,
                Labs = await db.Seats.Where(seat => seat.EnrolmentId == student.Id)
                    .Select(seat => new
                    {
                        seat.EnteredUtc,
                        seat.PresentSeconds,
                        seat.Question,
                        Messages = db.LabMessages.Where(message => message.SeatId == seat.Id)
                            .Select(message => new { message.AtUtc, message.Author, message.Text }).ToList(),
                    })
                    .ToListAsync(),
                Readings = await ReadingsAsync(db, student),
            });
        }

        var taught = await db.Courses.Where(course => course.Teachers.Any(teacher => teacher.UserId == userId))
            .Select(course => course.Title).ToListAsync();
        return new { Taken = taken, Taught = taught };
    }

    private async Task<object> AssignmentAsync(WebDimDb db, Assignment assignment, Enrolment student)
    {
        var standing = (await db.FindStandingAsync(assignment, student))!;
        await db.Entry(standing).Collection(loaded => loaded.Comments).LoadAsync();
        var withheld = new Terms(assignment, standing).MarksHidden(clock.UtcNow());
        if (!withheld)
            await db.Entry(standing).Collection(loaded => loaded.Log).LoadAsync();
        return new
        {
            Title = assignment.Published || standing.Started ? assignment.Title : null,
            MarksWithheld = withheld,
            Score = withheld ? null : Scoring.Points(standing.Override ?? standing.Computed),
            standing.ExtendedUtc,
            standing.ExtraAttempts,
            standing.Defended,
            Tasks = standing.Works.OrderBy(work => assignment.Tasks.FindIndex(task => task.Id == work.TaskId)).Select(work => new
            {
                work.VariantNumber,
                Draft = Parsed(work.DraftJson),
                Submissions = work.Submissions.OrderBy(submission => submission.Number).Select(submission => new
                {
                    submission.Receipt,
                    submission.SubmittedUtc,
                    Answers = Parsed(submission.AnswersJson),
                    Share = withheld ? (decimal?)null : (decimal)submission.Share / Submission.Whole,
                }),
            }),
            Comments = standing.Comments.OrderBy(comment => comment.Id)
                .Select(comment => new { comment.AtUtc, comment.Author, comment.Text }),
            ScoreChanges = standing.Log.OrderBy(change => change.Id)
                .Select(change => new { change.AtUtc, change.Author, change.Cause, Score = Scoring.Points(change.After), change.Note }),
        };
    }
}
