using Microsoft.AspNetCore.Components;
using WebDim.Coursework;
using WebDim.Coursework.Lms.Launching;
using WebDim.Coursework.People;
using WebDim.Domain;
using WebDim.Web.Accounts;
using WebDim.Web.Shell;

namespace WebDim.Web.Lms.Launching;

/// <summary>
/// Shows the next step of a verified launch. Each choice is posted back here, and then the page is asked for anew.
/// </summary>
public partial class EnterPage
{
    private Arrival? arrival;
    private Message? error;
    private ContentReturn? content;
    private bool answered;

    [Parameter]
    public Guid Id { get; set; }

    [CascadingParameter]
    private HttpContext Context { get; set; } = null!;

    [Inject]
    private CurrentUser Me { get; set; } = null!;

    [Inject]
    private NavigationManager Navigation { get; set; } = null!;

    [Inject]
    private ArrivalService Arrivals { get; set; } = null!;

    [Inject]
    private NewcomerService Newcomers { get; set; } = null!;

    [Inject]
    private ContentService Contents { get; set; } = null!;

    private LaunchPass Pass => Context.PassOf(Id);

    private string OwnPath => $"{Context.Request.PathBase}{Context.Request.Path}";

    private string Heading => arrival switch
    {
        ChooseAccount => T["lms.account.title"],
        SignInFirst => T["account.sign-in"],
        ChooseCourse => T["lms.course.title"],
        ChooseContent => T["lms.content.title"],
        AwaitLab => T["lms.lab.title"],
        _ => answered ? T["lms.content.sent"] : T["lms.refused"],
    };

    protected override async Task OnInitializedAsync()
    {
        if (!HttpMethods.IsPost(Context.Request.Method))
            error = await Refusal.OfAsync(AdvanceAsync);
    }

    private static string PageOf(Arrived arrived) => arrived switch
    {
        { LabCode: { } code } => $"lab/{code}",
        { ToLab: true } => $"courses/{arrived.CourseId}/labs",
        { AssignmentId: { } id } => arrived.Teaches ? $"assignments/{id}" : $"work/{id}",
        _ => $"courses/{arrived.CourseId}",
    };

    /// <summary>Reads a value of <see cref="ContentChoices"/>: <c>course</c>, <c>work:ID</c> or <c>lab:ID</c>.</summary>
    private static ContentPick ReadPick(string? value) => value?.Split(':') switch
    {
        ["course"] => new(null),
        [var kind, var id] when Guid.TryParse(id, out var assignmentId) => new(assignmentId, ToLab: kind == "lab"),
        _ => throw new RefusedException("lms.pick-some"),
    };

    private async Task AdvanceAsync()
    {
        arrival = await Arrivals.NextAsync(Me, Pass);
        if (arrival is StartSession start)
        {
            Navigation.NavigateTo(await Context.StartSessionAsync(start.Account.Id, SignInMethod.Lti, OwnPath));
        }
        else if (arrival is Arrived arrived)
        {
            Context.Forget(Pass);
            Navigation.NavigateTo(PageOf(arrived));
        }
    }

    private async Task ActAsync()
    {
        var form = await Context.Request.ReadFormAsync();
        var refusal = await Refusal.OfAsync(() => form["choice"].ToString() switch
        {
            "create" => Newcomers.CreateAsync(Pass),
            "link" => Newcomers.LinkAsync(Me, Pass),
            "bind" => Arrivals.BindAsync(
                Me, Pass, Guid.TryParse(form["course"], out var id) ? id : null, form["zone"].ToString()),
            "add" when form["pick"].Count == 0 => throw new RefusedException("lms.pick-some"),
            "add" => AnswerAsync([.. form["pick"].Select(ReadPick)]),
            "cancel" => AnswerAsync([]),
            _ => Task.CompletedTask,
        });
        if (refusal is not null)
            error = await Refusal.OfAsync(AdvanceAsync) ?? refusal;
        else if (!answered)
            Navigation.NavigateTo(OwnPath);
    }

    private async Task AnswerAsync(List<ContentPick> picks)
    {
        content = await Contents.AnswerAsync(Me, Pass, picks);
        answered = true;
        Context.Forget(Pass);
        if (content is not null)
            Context.AllowReturn(content);
    }
}
