using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Courses;
using WebDim.Coursework.Courses.Matching;
using WebDim.Coursework.Grading;
using WebDim.Coursework.People;
using WebDim.Coursework.People.External;
using WebDim.Coursework.Tests.Storage;

namespace WebDim.Coursework.Tests.Rights;

/// <summary>Calls every method of every service as every sort of person. A method that is not named here is for the course's teachers alone.</summary>
[Trait("Category", "Slow")]
public sealed class ServiceRightsTests : TestDatabase
{
    private const Who Nobody = 0;

    /// <summary>By method, or else by service.</summary>
    private static readonly Dictionary<string, Who> Audiences = new()
    {
        ["AdminService"] = Who.Administrator,
        ["InvitationService"] = Who.Administrator,
        ["CourseService.AdoptAsync"] = Who.Administrator,
        ["AuditService"] = Who.Administrator,
        ["ErasureService"] = Who.Administrator,
        ["SignInSettingsService"] = Who.Administrator,
        ["PlatformService"] = Who.Administrator,
        ["RegistrationService"] = Who.Administrator,
        ["CourseTransfer.ImportAsync"] = Who.Staff,
        ["SecondFactorService.OfferKeyAsync"] = Who.Staff,
        ["SecondFactorService.TurnOnAsync"] = Who.Staff,
        ["CourseService.CreateAsync"] = Who.Staff,
        ["TemplateService.CreateAsync"] = Who.Staff,
        ["TaskCatalogue.ListAsync"] = Who.Staff,
        ["WorkService.SaveDraftAsync"] = Who.Owner,
        ["SubmissionService.SubmitAsync"] = Who.Owner,
        ["DocumentStore.SaveAsync"] = Who.Owner,
        ["DocumentStore.DuplicateAsync"] = Who.Owner,
        ["SeatService"] = Who.Owner,
        ["CoachingService.ReplyAsync"] = Who.Owner,
        ["CoachingService.ShowInstrumentAsync"] = Who.Owner,
        ["Presence.AttendAsync"] = Who.Owner,
        ["WorkService.ReceiptAsync"] = Who.Owner | Who.Teacher,
        ["ExportService.NoteAsync"] = Who.Owner | Who.Teacher,
        ["AttachmentService.OpenAsync"] = Who.Owner | Who.Teacher,
        ["AttachmentService.RemoveAsync"] = Who.Owner,
        ["StageService.SeeAsync"] = Who.Owner,
        ["ReadingService"] = Who.Owner,
        ["PoolService"] = Who.Owner | Who.Teacher,

        // These take no student's id: each caller gets what is their own.
        ["WorkService.OpenAsync"] = Who.Class,
        ["AttachmentService.OwnAsync"] = Who.Class,
        ["AttachmentService.AddAsync"] = Who.Class,
        ["DefenceService"] = Who.Class,
        ["WorkService.CommentCountsAsync"] = Who.Class,
        ["GradebookService.ForStudentAsync"] = Who.Class,
        ["CourseService.ListAsync"] = Who.SignedIn,
        ["CourseService.TeachesAsync"] = Who.SignedIn,
        ["AccountService"] = Who.SignedIn,
        ["DocumentStore"] = Who.SignedIn,
        ["JoinService"] = Who.SignedIn,
        ["EntryService"] = Who.SignedIn,
        ["SessionService"] = Who.SignedIn,
        ["SecondFactorService"] = Who.SignedIn,
        ["PersonalDataService"] = Who.SignedIn,
        ["LinkService"] = Who.SignedIn,
        ["AccountLinkService"] = Who.SignedIn,
        ["SessionService.KeepAsync"] = Who.Anyone,
        ["SessionService.SignOutAsync"] = Who.Anyone,
        ["SolverGate"] = Who.Anyone,
        ["VariantGuard"] = Who.Anyone,

        // These need a session, a link or the pass of a launch, which nobody here holds. Their own tests let a holder in.
        ["SessionService.CarryOverAsync"] = Nobody,
        ["LinkService.UnlinkAsync"] = Nobody,
        ["ArrivalService"] = Nobody,
        ["ContentService"] = Nobody,
        ["NewcomerService"] = Nobody,
    };

    /// <summary>Of all that is for a course's teachers, what an assistant may do too: by method, or else by service.</summary>
    private static readonly string[] Reviewing =
    [
        "ReviewService", "QueueService", "UnsentCommentService", "TroubleService", "GradebookService", "ExportService",
        "CourseService.GetReviewedAsync", "AssignmentService.GetReviewedAsync", "ScheduleService.GetAsync", "StudentService.ListAsync",
        "WorkService.ReceiptAsync", "AttachmentService.ForReviewAsync", "AttachmentService.OpenAsync", "LabService.ListAsync",
        "DefenceRoundService.SetDefendedAsync", "DefenceRoundService.ListAsync",
    ];

    private List<ServiceCall> Calls => ServiceCall.All(Get<IServiceProviderIsService>());

    [Fact]
    public void Only_signing_in_and_the_servers_own_commands_need_no_user()
    {
        string[] expected =
        [
            "AccountService.IsRegistrationOpenAsync", "AccountService.RegisterAsync", "AdminService.RecoverAdministratorAsync", "DemoInstaller.EnsureAsync",
            "InvitationService.InviteFirstAdministratorAsync", "InvitationService.PeekAsync",
            "SignInService.CheckPasswordAsync", "SignInService.LimitAsync",
            "SecondFactorService.CheckCodeAsync", "SessionService.StartAsync",
            "SignInSources.OfferedAsync", "LdapDirectory.CheckAsync", "RosterSignIn.ArriveAsync", "RosterSignIn.StartAccountAsync",
            "LaunchService.KeySetAsync", "LaunchService.OriginsAsync", "LaunchService.BeginAsync", "LaunchService.AcceptAsync",
            "NewcomerService.CreateAsync", "ContentService.IsReadyAsync", "ContentService.CollectAsync", "RegistrationService.RegisterAsync",
        ];

        Assert.Equal(expected.Order(StringComparer.Ordinal),
            Calls.Where(call => !call.TakesUser).Select(call => call.Name).Order(StringComparer.Ordinal));
        Assert.All(Audiences.Keys, name => Assert.Contains(Calls, call => call.Name == name || call.Service == name));
    }

    [Fact]
    public async Task Everyone_outside_a_methods_audience_is_denied_and_changes_nothing()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var before = await Contents.OfAsync(Database);
        var letIn = new List<string>();

        foreach (var call in Calls.Where(call => call.TakesUser))
        {
            foreach (var (who, user) in campus.Outside(AudienceOf(call)))
            {
                if (await call.IsLetInAsync(campus, user))
                    letIn.Add($"{call.Name} lets in {who}");
            }
        }

        Assert.True(letIn.Count == 0, string.Join('\n', letIn));
        Assert.Equal(before, await Contents.OfAsync(Database));
    }

    /// <summary>Otherwise the denials above might come from a wrong id.</summary>
    [Fact]
    public async Task The_same_calls_are_let_in_for_the_audience()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var denied = new List<string>();

        // The students go first, since the teacher resets a password. What takes away what others need goes last.
        string[] last = [".Reset", ".Remove", ".SetAllRemoved", ".Delete", ".Erase"];
        var calls = Calls.Where(call => call.TakesUser && AudienceOf(call) != Nobody)
            .OrderBy(call => !AudienceOf(call).HasFlag(Who.Owner))
            .ThenBy(call => Array.FindLastIndex(last, word => call.Name.Contains(word, StringComparison.Ordinal)));
        foreach (var call in calls)
        {
            if (!await call.IsLetInAsync(campus, campus.OneOf(AudienceOf(call))))
                denied.Add(call.Name);
        }

        Assert.Empty(denied);
    }

    [Fact]
    public async Task An_assistant_only_reviews_and_only_the_students_of_their_groups()
    {
        var campus = await Campus.OpenAsync(Get<IServiceProvider>());
        var room = campus.Room;
        await Get<StudentService>().MoveAsync(room.Teacher, room.Course.Id, [campus.Owner.Id], campus.GroupId);
        var own = await AssistantAsync(room, "Assistant 01", campus.GroupId);
        var other = await AssistantAsync(room, "Assistant 02", await room.AddGroupAsync("ME-22"));
        var wrong = new List<string>();

        // The lab is for the whole course, so it is neither's.
        foreach (var call in Calls.Where(call => call.TakesUser && AudienceOf(call) is Who.Teacher or (Who.Teacher | Who.Owner)))
        {
            var isReviewing = Reviewing.Contains(call.Name) || Reviewing.Contains(call.Service);
            if (call.NamesStudent && call.Name != "GradebookService.LogAsync" && await call.IsLetInAsync(campus, other))
                wrong.Add($"{call.Name} lets in the assistant of another group");
            if (await call.IsLetInAsync(campus, own) != isReviewing)
                wrong.Add($"{call.Name} {(isReviewing ? "denies" : "lets in")} the assistant");
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));

        // The log takes a student as a filter, so it gives another group's assistant nothing.
        Assert.NotEmpty(await Get<GradebookService>().LogAsync(own, campus.AssignmentId, enrolmentId: campus.Owner.Id));
        Assert.Empty(await Get<GradebookService>().LogAsync(other, campus.AssignmentId, enrolmentId: campus.Owner.Id));
    }

    protected override void AddServices(IServiceCollection services)
    {
        services.AddDataProtection().UseEphemeralDataProtectionProvider();
        services.AddSingleton<SignInSources>().AddSingleton<SignInSettingsService>().AddSingleton<LinkService>();
        services.AddSingleton<LdapDirectory>().AddSingleton<RosterSignIn>();
    }

    private static async Task<CurrentUser> AssistantAsync(Classroom room, string name, Guid groupId)
    {
        var assistant = await room.AddAccountAsync(name, Role.Teacher);
        await room.Get<CourseService>().AddAssistantAsync(room.Teacher, room.Course.Id, Classroom.UserNameOf(assistant), [groupId]);
        return assistant;
    }

    private static Who AudienceOf(ServiceCall call) => Audiences.GetValueOrDefault(call.Name, Audiences.GetValueOrDefault(call.Service, Who.Teacher));
}
