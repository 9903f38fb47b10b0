using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;
using WebDim.Coursework.Library;
using WebDim.Coursework.People;
using WebDim.Coursework.Works;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Domain;
using WebDim.Domain.Sketching;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Workbench.Sketching;

namespace WebDim.Web.Workbench;

/// <summary>Edits a document of any kind. A user's work goes to "My documents" as they type; a visitor's stays in their browser.</summary>
public sealed partial class WorkbenchPage(
    DocumentStore store, CurrentUser me, VisitorBrowser browser, Handover handover, VariantGuard guard,
    NavigationManager navigation, PageBudget budget)
    : IAsyncDisposable
{
    /// <summary>A document that grows by so much at once is solved and drawn in a job's turn.</summary>
    private const long HeavyBytes = 8 * BudgetLimits.Megabyte;

    /// <summary>For the file that is being opened.</summary>
    private readonly MemoryHold upload = budget.NewHold();

    private OpenDocument? open;
    private Message? unavailable;
    private Message? busy;
    private Tracing? tracing;
    private IReadOnlyList<Message> tableDoubts = [];
    private ClosedVariants closedVariants = ClosedVariants.None;
    private bool declineCounted;
    private bool importing;
    private bool exporting;
    private bool restored;
    private bool left;

    [Parameter]
    public string? KindName { get; set; }

    [Parameter]
    public string? ExampleName { get; set; }

    [Parameter]
    public Guid? Id { get; set; }

    /// <summary>The page opens with the dialog that takes a table.</summary>
    [SupplyParameterFromQuery]
    private string? Paste { get; set; }

    private CurrentUser Me => me;

    private string Address => Id is { } id ? $"documents/{id}"
        : ExampleName is not null ? $"examples/{ExampleName}"
        : KindName is not null ? $"new/{KindName}"
        : "sketch";

    /// <summary>The document is a variant of a course that has closed the solver.</summary>
    private bool IsDeclined => open is not null && closedVariants.Holds(open.Session.Problem);

    private bool IsShown => open is { Busy: null, IsWaiting: false };

    private Kind KindForTables => ProblemFile.KindForTables(open?.Session.Kind);

    public async ValueTask DisposeAsync()
    {
        left = true;
        upload.Dispose();
        await CloseAsync();
    }

    protected override void OnInitialized() => importing = Paste is not null;

    protected override Task OnParametersSetAsync() => open?.Address == Address ? Task.CompletedTask : LoadAsync();

    /// <summary>Counts a declined document once, however often it is drawn.</summary>
    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        var wasCounted = declineCounted;
        declineCounted = IsDeclined;
        if (declineCounted && !wasCounted)
            await guard.DeclineAsync(me, open!.Session.Problem);
    }

    private async Task LoadAsync()
    {
        await CloseAsync();
        (unavailable, refusedFile, restored) = (null, null, false);
        tableDoubts = [];
        tracing = null;
        busy = null;
        await browser.ModuleAsync();
        closedVariants = await guard.ClosedToAsync(me);
        try
        {
            await (Id is { } id ? LoadStoredAsync(id) : LoadFreshAsync());
        }
        catch (BusyException refused)
        {
            busy = refused.Reason;
        }
    }

    private async Task LoadStoredAsync(Guid id)
    {
        if (!me.IsSignedIn)
            return;
        if (await store.LoadAsync(me, id) is not { } stored)
        {
            unavailable = new Message("library.gone");
            return;
        }

        using var text = budget.NewHold();
        text.Resize(stored.Json.Length * DocumentWeight.Reading);
        var reading = DocumentReader.Read(stored.Json);
        if (reading.Problem is null)
        {
            unavailable = reading.Faults[0].Message;
            return;
        }

        open = Open(reading.Problem);
        (open.Id, open.Version) = (id, stored.Version);
        text.Count(0);
        await ShowAsync();
    }

    private async Task LoadFreshAsync()
    {
        if (Original() is not { } original)
        {
            unavailable = new Message("workbench.no-such");
            return;
        }

        using var text = budget.NewHold();
        var draft = await browser.DraftAsync(Address, text) is { } json ? DocumentReader.Read(json).Problem : null;
        restored = draft is not null && !me.IsSignedIn;
        open = Open(draft ?? original);
        var opened = open;
        text.Count(0);
        await ShowAsync();
        if (open != opened)
            return;
        if (draft is not null)
            open.Autosave.Request();
        if (handover.Take() is { } sent)
            await OpenAsNewAsync(sent);
    }

    private Problem? Original() => ExampleName is not null ? Example.Named(ExampleName)?.Open(T)
        : KindName is not null ? Kind.Named(KindName)?.NewProblem(T)
        : TurnedEdits.EmptySheet;

    private OpenDocument Open(Problem problem) => new(problem, Address, budget.NewHold(), TitleOf, SaveAsync, StateHasChanged);

    /// <summary>
    /// Finds room in the server's budget for a state that may be far larger than the last, before it is solved.
    /// </summary>
    private async Task ShowAsync()
    {
        if (open is not { } document)
            return;
        var before = document.HeldBytes;
        document.Reserve(DocumentWriter.Write(document.Session.Problem));
        if (document.Busy is not null || document.HeldBytes - before < HeavyBytes)
            return;
        document.IsWaiting = true;
        try
        {
            var asking = budget.TakeTurnAsync(bytes: 0);
            if (!asking.IsCompleted)
                StateHasChanged();
            using var turn = await asking;
            document.IsWaiting = false;
            StateHasChanged();
        }
        catch (BusyException refused)
        {
            document.IsWaiting = false;
            document.Refuse(refused.Reason);
        }
    }

    /// <summary>A link within the site leaves the page without the browser's own question.</summary>
    private async Task ConfirmLeavingAsync(LocationChangingContext leaving)
    {
        var staysHere = open is null || leaving.TargetLocation.EndsWith(open.Address, StringComparison.Ordinal);
        if (!staysHere && !await Actions.ConfirmAsync(T["library.leave"], T["library.leave-question"], () => Task.CompletedTask))
            leaving.PreventNavigation();
    }

    private string TitleOf(Problem problem) => string.IsNullOrWhiteSpace(problem.Title) ? T[Kind.Of(problem).Title] : problem.Title;

    private async Task CloseAsync()
    {
        var closing = open;
        open = null;
        if (closing is not null)
            await closing.DisposeAsync();
    }

    private async Task<bool> SaveAsync(OpenDocument document)
    {
        // A course may close the solver, or deal more variants, while the page is open.
        closedVariants = await guard.ClosedToSoonAsync(me);
        var json = DocumentWriter.Write(document.Session.Problem);
        document.Reserve(json);
        if (!me.IsSignedIn)
        {
            await browser.KeepDraftAsync(document.Address, json);
            return true;
        }

        if (document.Id is { } id)
        {
            var result = await store.SaveAsync(me, id, document.Version, document.Title, json);
            document.Version = result.Saved ? result.Version : document.Version;
            return result.Saved;
        }

        var created = await store.CreateAsync(me, document.Session.Kind.Name, document.Title, json);
        var draftKey = document.Address;
        (document.Id, document.Version, document.Address) = (created.Id, created.Version, $"documents/{created.Id}");
        if (document == open && !left)
        {
            navigation.NavigateTo(document.Address, replace: true);
            await browser.KeepDraftAsync(draftKey, null);
        }

        return true;
    }

    private Task RetitleAsync(string? title) => open!.Session.Typing.InAsync(this, () =>
    {
        open.Session.Edit(open.Session.Problem with { Title = string.IsNullOrEmpty(title) ? null : title });
        open.Autosave.Request();
        return Task.CompletedTask;
    });

    private Task ReplaceAsync(Problem problem) => StepAsync(() => open!.Session.Edit(problem));

    private Task StepAsync(Action change)
    {
        change();
        open!.Autosave.Request();
        return ShowAsync();
    }

    private Task StartOverAsync()
    {
        restored = false;
        return ReplaceAsync(Id is null ? Original()! : open!.Session.Kind.NewProblem(T));
    }

    /// <summary>A user gets a new document beside the old one; a visitor, who has one draft, gets an edit that can be undone.</summary>
    private async Task OpenAsNewAsync(Problem problem)
    {
        restored = false;
        tableDoubts = [];
        tracing = null;
        if (!me.IsSignedIn)
        {
            await ReplaceAsync(problem);
            return;
        }

        await CloseAsync();
        open = Open(problem);
        open.Autosave.Request();
        await ShowAsync();
    }
}
