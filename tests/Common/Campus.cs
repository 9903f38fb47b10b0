using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Labs.RealParts;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Coursework.Works.Attachments;

namespace WebDim.Testing;

/// <summary>Everyone who might ask for something of one student's work in one course.</summary>
[Flags]
public enum Who
{
    Visitor = 1,

    /// <summary>The student whose work it is.</summary>
    Owner = 1 << 1,
    Classmate = 1 << 2,
    RemovedStudent = 1 << 3,

    /// <summary>A student of another course.</summary>
    Outsider = 1 << 4,
    Teacher = 1 << 5,
    OtherTeacher = 1 << 6,
    RemovedTeacher = 1 << 7,
    Administrator = 1 << 8,

    /// <summary>This and the next two are co-teachers, who were signed in when the administrator acted.</summary>
    BlockedTeacher = 1 << 9,
    DemotedTeacher = 1 << 10,
    ResetTeacher = 1 << 11,

    Class = Owner | Classmate,
    Staff = Teacher | OtherTeacher | RemovedTeacher | Administrator,
    SignedIn = Class | RemovedStudent | Outsider | Staff,
    Anyone = SignedIn | Visitor | BlockedTeacher | DemotedTeacher | ResetTeacher,
}

/// <summary>Two courses, one thing of every sort in the first, and a person of every standing: for the tests of access.</summary>
public sealed class Campus
{
    public const string Document = """{"format":1,"kind":"chain","closing":{"name":"N"},"links":[{"name":"A","size":"21+0.6","ratio":1},{"name":"B","size":"20-0.3","ratio":-1}]}""";

    public required Classroom Room { get; init; }

    public required Classroom OtherRoom { get; init; }

    public required IReadOnlyDictionary<Who, CurrentUser> People { get; init; }

    public required Student Owner { get; init; }

    public required Guid GroupId { get; init; }

    public required Guid AssignmentId { get; init; }

    public required TaskView Work { get; init; }

    public required string Receipt { get; init; }

    /// <summary>The owner's.</summary>
    public required Guid DocumentId { get; init; }

    /// <summary>The owner's, on the assignment.</summary>
    public required Guid AttachmentId { get; init; }

    /// <summary>The teacher's.</summary>
    public required TaskSource OwnTask { get; init; }

    /// <summary>The owner has a seat in it.</summary>
    public required Lab Lab { get; init; }

    /// <summary>A size that the lab measures on real parts.</summary>
    public required Guid SizeId { get; init; }

    public static async Task<Campus> OpenAsync(IServiceProvider services)
    {
        var (room, other) = (await Classroom.OpenAsync(services), await Classroom.OpenAsync(services));
        var (owner, removed) = (await room.EnrolAsync(), await room.EnrolAsync());
        var people = new Dictionary<Who, CurrentUser>
        {
            [Who.Visitor] = CurrentUser.Anonymous,
            [Who.Owner] = owner.User,
            [Who.Classmate] = (await room.EnrolAsync()).User,
            [Who.RemovedStudent] = removed.User,
            [Who.Outsider] = (await other.EnrolAsync()).User,
            [Who.Teacher] = room.Teacher,
            [Who.OtherTeacher] = other.Teacher,
            [Who.Administrator] = await room.AddAccountAsync("Administrator", Role.Administrator),
        };
        foreach (var who in new[] { Who.RemovedTeacher, Who.BlockedTeacher, Who.DemotedTeacher, Who.ResetTeacher })
            people[who] = await room.AddCoTeacherAsync();

        var (admin, chief) = (room.Get<AdminService>(), people[Who.Administrator]);
        await admin.SetBlockedAsync(chief, people[Who.BlockedTeacher].Id, true);
        await admin.SetRoleAsync(chief, people[Who.DemotedTeacher].Id, Role.Student);
        await admin.ResetPasswordAsync(chief, people[Who.ResetTeacher].Id);
        await room.Get<CourseService>().RemoveTeacherAsync(room.Teacher, room.Course.Id, people[Who.RemovedTeacher].Id);
        await room.Get<StudentService>().SetRemovedAsync(room.Teacher, removed.Id, true);

        var (assignment, documents, catalogue) = (await room.SetAsync(), room.Get<DocumentStore>(), room.Get<TaskCatalogue>());
        var variant = await documents.CreateAsync(room.Teacher, "chain", "Variant", Document);
        var lab = await room.Get<LabService>().OpenAsync(room.Teacher, await room.SetAsync(), new LabPlan());
        await room.Get<EntryService>().EnterAsync(owner.User, lab.Code);
        await room.Get<RealPartsService>()
            .SetAsync(room.Teacher, lab.Id, new PartsPlan("", null, [PartSize.Parse("d", "30h11").Value]));
        var attachments = room.Get<AttachmentService>();
        await room.TaskAsync(owner, assignment);
        await attachments.AddAsync(owner.User, assignment, "working.pdf", "%PDF-1.4\nstartxref\n0\n%%EOF\n"u8.ToArray());
        return new Campus
        {
            Room = room,
            OtherRoom = other,
            People = people,
            Owner = owner,
            GroupId = await room.AddGroupAsync("ME-21"),
            AssignmentId = assignment,
            Receipt = (await room.SubmitAsync(owner, assignment, Classroom.Slipped)).Receipt!,
            Work = await room.TaskAsync(owner, assignment),
            DocumentId = (await documents.CreateAsync(owner.User, "chain", "Notes", Document)).Id,
            OwnTask = await catalogue.GetAsync(room.Teacher, await catalogue.SaveOwnAsync(room.Teacher, null, new(new("Own", ""), new("Find N.", ""), [variant.Id]))),
            AttachmentId = (await attachments.OwnAsync(owner.User, assignment)).Files[0].Id,
            Lab = lab,
            SizeId = (await room.Get<ReadingService>().PartsAsync(owner.User, lab.Id)).Sizes[0].Id,
        };
    }

    public IEnumerable<KeyValuePair<Who, CurrentUser>> Outside(Who audience) => People.Where(person => !audience.HasFlag(person.Key));

    /// <summary>The first of the audience, in the order of <see cref="Who"/>.</summary>
    public CurrentUser OneOf(Who audience) => People[People.Keys.Where(who => audience.HasFlag(who)).Min()];
}
