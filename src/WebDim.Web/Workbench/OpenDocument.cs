using WebDim.Domain;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Workbench;

/// <summary>The document on the workbench, where it is kept, and the memory that is counted for it.</summary>
internal sealed class OpenDocument : IAsyncDisposable
{
    private const long MostHistoryBytes = 16 * BudgetLimits.Megabyte;
    private const long LeastSpareBytes = BudgetLimits.Megabyte / 2;

    private readonly Func<Problem, string> title;
    private readonly MemoryHold memory;
    private string weighed = "";

    public OpenDocument(
        Problem problem, string address, MemoryHold memory, Func<Problem, string> title,
        Func<OpenDocument, Task<bool>> save, Action changed)
    {
        this.title = title;
        this.memory = memory;
        Address = address;
        Session = new EditSession(problem);
        Autosave = new Autosave(() => save(this), changed);
    }

    public EditSession Session { get; }

    public Autosave Autosave { get; }

    /// <summary>The page that shows it; a visitor's draft is filed under this in their browser.</summary>
    public string Address { get; set; }

    /// <summary>Null until it is in "My documents".</summary>
    public Guid? Id { get; set; }

    public int Version { get; set; }

    public string Title => title(Session.Problem);

    /// <summary>Why it is neither solved nor drawn. It is still saved, and can be downloaded and undone.</summary>
    public Message? Busy { get; private set; }

    /// <summary>It has its memory, and waits for a turn to be solved and drawn in.</summary>
    public bool IsWaiting { get; set; }

    public long HeldBytes => memory.Bytes;

    /// <summary>
    /// Holds the memory for its present state. Short of room it forgets old undo steps, and failing that becomes busy.
    /// </summary>
    /// <param name="json">Of its present state.</param>
    public void Reserve(string json)
    {
        Session.WeighLastStep(DocumentWeight.OfChange(weighed, json));
        Session.ShortenHistory(MostHistoryBytes);
        weighed = json;
        var open = DocumentWeight.Of(json).Open(Session.SolvedSteps);
        var whole = open + Session.HistoryBytes;
        var isHeld = whole <= memory.Bytes && whole > memory.Bytes / 2;

        // The spare room lets the user go on typing when the budget has filled up since.
        if (isHeld || memory.TryResize(whole + Math.Max(whole / 8, LeastSpareBytes)) is null)
        {
            Busy = null;
            return;
        }

        Busy = memory.TryResize(Math.Max(open, memory.Bytes));
        if (Busy is null)
            Session.ShortenHistory(memory.Bytes - open);
        else
            Refuse(Busy);
    }

    public void Refuse(Message reason)
    {
        Busy = reason;
        Session.ForgetSolution();
        memory.Count(DocumentWeight.Of(weighed).Closed + Session.HistoryBytes);
    }

    /// <summary>Saves what is waiting, and gives back its memory.</summary>
    public async ValueTask DisposeAsync()
    {
        await Autosave.DisposeAsync();
        memory.Dispose();
    }
}
