using System.Reflection;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Rosters;
using WebDim.Coursework.Exports;
using WebDim.Coursework.Grading;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Labs.RealParts;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;
using WebDim.Coursework.ReadyCourses.Templates;
using WebDim.Coursework.ReadyCourses.Transfer;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Storage.Live;
using WebDim.Documents.Json;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Rights;

/// <summary>A public method of a service, called on the things of a <see cref="Campus"/>.</summary>
internal sealed class ServiceCall(MethodInfo method)
{
    public string Service => method.DeclaringType!.Name;

    public string Name => $"{Service}.{method.Name}";

    public bool TakesUser => method.GetParameters().Any(parameter => parameter.ParameterType == typeof(CurrentUser));

    /// <summary>Whether it is about one student, or one of their submissions or files.</summary>
    public bool NamesStudent => method.GetParameters().Any(parameter => parameter.Name is "enrolmentId" or "receipt" or "attachmentId");

    /// <summary>Every public method of every public class of the library that the container can give to a page.</summary>
    public static List<ServiceCall> All(IServiceProviderIsService container) =>
    [
        .. typeof(CourseService).Assembly.GetExportedTypes().Where(type => !type.IsGenericTypeDefinition && container.IsService(type) && !IsPlumbing(type))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.DeclaredOnly))
            .Where(method => !method.IsSpecialName && method.Name != nameof(IDisposable.Dispose))
            .Select(method => new ServiceCall(method)),
    ];

    /// <summary>False if the service denies the user. A refusal for any other reason has got past the check of rights.</summary>
    public async Task<bool> IsLetInAsync(Campus campus, CurrentUser user)
    {
        await using var scope = campus.Room.Get<IServiceScopeFactory>().CreateAsyncScope();
        object?[] arguments = [.. method.GetParameters().Select(parameter => parameter.ParameterType == typeof(CurrentUser) ? user : Argument(campus, parameter))];
        try
        {
            await (Task)method.Invoke(scope.ServiceProvider.GetRequiredService(method.DeclaringType!), BindingFlags.DoNotWrapExceptions, null, arguments, null)!;
            return true;
        }
        catch (RefusedException refused)
        {
            return refused is not DeniedException;
        }
    }

    /// <summary>What the services themselves are built on.</summary>
    private static bool IsPlumbing(Type type) =>
        type == typeof(IOutsideLinks) || type == typeof(WebDimDb) || type == typeof(Database) || type == typeof(LiveEvents);

    private static object[] Samples(Campus campus) =>
    [
        "Text", false, 1, 5m, Role.Student, Language.English, CancellationToken.None, new MemoryStream(),
        CourseSettings.Of(campus.Room.Course), new SiteSettings(), new StudentDetails("Student 01", null, "101", null), new List<RosterRow> { new(1, "Student 09") },
        Classroom.Plan, Classroom.Right, new Extension(null, 1), new OwnTaskPlan(new("Own", ""), new("Find N.", ""), []), CourseTemplate.Test,
        new ExportScope(campus.Room.Course.Id, campus.GroupId, campus.Lab.AssignmentId), new ArchiveRequest(
            ReportFormat.Docx, Language.English), new TitlePage(),
        new OidcSettings(), TaskDraft.Empty, new CopyOptions(
            "Copy", "UTC", 0), new CourseContent { Title = "Copy", TimeZone = "UTC", Assignments = [] },
        new PartsPlan("", null, [PartSize.Parse("d", "30h11").Value]),
        new LabPlan(), new Progress(campus.Work.Task.Id, null, null, 0, 6, false), DocumentReader.Read(Campus.Document).Problem!,
    ];

    private object? Argument(Campus campus, ParameterInfo parameter) => parameter.Name switch
    {
        "courseId" => campus.Room.Course.Id,
        "groupId" => campus.GroupId,
        "assignmentId" => campus.AssignmentId,
        "enrolmentId" => campus.Owner.Id,
        "taskId" => campus.Work.Task.Id,
        "workId" => campus.Work.WorkId,
        "labId" => campus.Lab.Id,
        "sizeId" => campus.SizeId,
        "accountId" or "teacherId" => campus.People[Who.RemovedTeacher].Id,
        "receipt" => campus.Receipt,
        "key" => campus.OwnTask.Key,
        "code" => Service == nameof(EntryService) ? campus.Lab.Code : campus.Room.Course.JoinCode,
        "attachmentId" => campus.AttachmentId,
        "enrolmentIds" => new[] { campus.Owner.Id },
        "groupIds" => new[] { campus.GroupId },
        "linkId" or "platformId" or "offerId" or "sessionId" => Guid.NewGuid(),
        "spot" => null,
        "id" when Service == nameof(AssignmentService) => campus.AssignmentId,
        "id" when Service is nameof(TaskCatalogue) or nameof(TaskSharing) => campus.OwnTask.OwnId,
        "id" when Service == nameof(DocumentStore) => campus.DocumentId,
        "id" when Service == nameof(InvitationService) => Guid.NewGuid(),
        _ => Array.Find(Samples(campus), (Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType).IsInstanceOfType)
            ?? (parameter.ParameterType == typeof(Guid) || parameter.ParameterType == typeof(Guid?)
                ? throw new NotSupportedException($"Say here what to pass as {parameter.Name} to {Name}.")
                : Blank.Of(parameter.ParameterType)),
    };
}
