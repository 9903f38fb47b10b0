using Microsoft.AspNetCore.Components;
using MudBlazor;
using WebDim.Coursework.Courses;
using WebDim.Coursework.People;
using WebDim.Coursework.Storage.Live;
using WebDim.Domain;
using WebDim.Web.Shell;

namespace WebDim.Web.Courses.People;

public sealed partial class StudentsPage
{
    private Course? course;
    private IReadOnlyList<ListedStudent> students = [];
    private List<ListedStudent> shown = [];
    private HashSet<ListedStudent> chosen = [];
    private IReadOnlyList<PasswordSlip> slips = [];
    private IReadOnlyList<Message> notIssued = [];
    private string search = "";
    private bool onlyDoubtful;
    private bool startedEmpty;

    [Inject]
    private CourseService Courses { get; set; } = null!;

    [Inject]
    private StudentService Students { get; set; } = null!;

    [Inject]
    private IDialogService Dialogs { get; set; } = null!;

    private bool MayChange => course is { Reach.IsAssistant: false };

    private int Doubtful => students.Count(student => student.NeedsChecking);

    protected override async Task LoadAsync()
    {
        students = await Students.ListAsync(Me, Id, Group, search);
        startedEmpty |= course is null && students.Count == 0;
        Narrow();
        course = await Courses.GetReviewedAsync(Me, Id);
        Listen(Topics.Course(Id), Topics.Class(Id));
    }

    protected override bool IsChangedBy(Change change) => change.AssignmentId is null;

    private static List<Guid> Ids(IEnumerable<ListedStudent> some) => [.. some.Select(student => student.Id)];

    /// <summary>A student whom a filter hides is unticked, so that no action reaches someone out of sight.</summary>
    private void Narrow()
    {
        var ticked = Ids(chosen).ToHashSet();
        shown = [.. students.Where(student => !onlyDoubtful || student.NeedsChecking)];
        chosen = [.. shown.Where(student => ticked.Contains(student.Id))];
    }

    private Task ImportedAsync(IReadOnlyList<PasswordSlip> issued)
    {
        slips = issued;
        startedEmpty = false;
        return ReloadAsync();
    }

    private Task<bool> RenewAsync() =>
        ConfirmAsync(T["people.renew-code"], T["people.renew-code-question"], () => Courses.RenewCodeAsync(Me, Id));

    private Task<IDialogReference> EditAsync(ListedStudent student) => Dialogs.ShowAsync<StudentDialog>(
        student.Details.Name,
        new DialogParameters<StudentDialog> { { dialog => dialog.Student, student }, { dialog => dialog.Course, course! } },
        MudSetup.FormDialog);

    private Task<bool> MoveAsync(List<ListedStudent> some, Guid? groupId) =>
        ActAsync(() => Students.MoveAsync(Me, Id, Ids(some), groupId));

    private Task<bool> ConfirmDetailsAsync(List<ListedStudent> some) =>
        AskAsync("people.confirm", some, () => Students.ConfirmAsync(Me, Id, Ids(some)));

    private Task<bool> ReissueAsync() => ConfirmAsync(
        T["people.issue"], T["people.reissue-question"], async () => Show(await Students.ReissueUnusedAsync(Me, Id, Group)));

    private Task<bool> ResetAsync(List<ListedStudent> some) =>
        AskAsync("people.reset", some, async () => Show(await Students.ResetPasswordsAsync(Me, Id, Ids(some))));

    private Task<bool> RemoveAsync(List<ListedStudent> some) =>
        AskAsync("people.remove", some, () => Students.SetAllRemovedAsync(Me, Id, Ids(some), true));

    private Task<bool> RestoreAsync(List<ListedStudent> some) =>
        ActAsync(() => Students.SetAllRemovedAsync(Me, Id, Ids(some), false));

    /// <param name="verb">A text's key; the question that names the students is under it with "-question".</param>
    private Task<bool> AskAsync(string verb, List<ListedStudent> some, Func<Task> action)
    {
        var names = some.Where(student => !student.Removed).Select(student => student.Details.Name).ToList();
        return ConfirmAsync(T[verb], T[$"{verb}-question", names], action);
    }

    private void Show(IssuedSlips issued)
    {
        slips = issued.Slips;
        notIssued = issued.Refusals;
    }
}
