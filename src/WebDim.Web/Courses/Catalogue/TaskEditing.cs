using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.VariantTables;

namespace WebDim.Web.Courses.Catalogue;

/// <summary>A task in its editor. After each change its variants are solved again, away from the page's thread.</summary>
/// <param name="redraw">Shows the state anew. It is called on the page's thread.</param>
public sealed class TaskEditing(TaskDraft start, Action redraw) : IDisposable
{
    private static readonly TimeSpan RedrawEvery = TimeSpan.FromMilliseconds(400);

    /// <summary>Counts the changes, so that the solving of an older state stops.</summary>
    private int edits;

    public TaskDraft Draft { get; private set; } = start;

    public TaskContent Content => Draft.Content;

    public TaskCheck Check { get; } = new();

    /// <summary>Null unless the task is made of one document, which is when it can have a table.</summary>
    public DocumentForm? Form { get; private set; }

    public IReadOnlyList<CellFault> ColumnFaults { get; private set; } = [];

    /// <summary>While <see cref="IsSolving"/>, those that are done so far.</summary>
    public IReadOnlyList<CheckedVariant> Variants { get; private set; } = [];

    /// <summary>The stored documents that are chosen, in order.</summary>
    public List<Guid> Ticked { get; set; } = [];

    /// <summary>What the chosen document is called; null while the task has those that it was saved with.</summary>
    public string? Origin { get; set; }

    public bool IsSolving { get; private set; }

    public bool IsChanged { get; private set; }

    public bool HasFaults => ColumnFaults.Count > 0 || Variants.Any(variant => variant.Faults.Count > 0);

    public void Dispose() => edits++;

    public Task StartAsync() => SolveAsync();

    public Task ChangeAsync(TaskContent content) => ChangeAsync(Draft with { Content = content });

    public Task ChangeAsync(TaskDraft draft)
    {
        if (draft.Content.Documents != Content.Documents)
            Form = null;
        Draft = draft;
        IsChanged = true;
        return SolveAsync();
    }

    private static List<CheckedVariant> NextFew(IEnumerator<CheckedVariant> variants)
    {
        var until = DateTime.UtcNow + RedrawEvery;
        List<CheckedVariant> few = [];
        while (DateTime.UtcNow < until && variants.MoveNext())
            few.Add(variants.Current);
        return few;
    }

    private async Task SolveAsync()
    {
        var edit = ++edits;
        Form ??= Content.Documents is [var only] ? new DocumentForm(only) : null;
        ColumnFaults = TaskCheck.Columns(Content);
        IsSolving = true;
        var count = Content.CountVariants();
        if (Variants.Count != count)
            Variants = [];
        using var variants = Check.Variants(Content).GetEnumerator();
        List<CheckedVariant> solved = [];
        do
        {
            solved = [.. solved, .. await Task.Run(() => NextFew(variants))];
            if (edit != edits)
                return;
            Variants = solved;
            IsSolving = solved.Count < count;
            redraw();
        }
        while (IsSolving);
    }
}
