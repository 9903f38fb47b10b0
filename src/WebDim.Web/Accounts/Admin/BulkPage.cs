using WebDim.Domain;
using WebDim.Web.Shell;

namespace WebDim.Web.Accounts.Admin;

/// <summary>A page whose grid has a selection, and actions on one row or on all the selected ones.</summary>
public abstract class BulkPage<TRow> : LivePage
{
    private const int MostNamed = 5;

    protected HashSet<TRow> Chosen { get; set; } = [];

    /// <summary>Why the last action left some rows as they were.</summary>
    protected List<Message> Refusals { get; } = [];

    protected abstract string NameOf(TRow row);

    /// <summary>The first few by name, for a question.</summary>
    protected string NamesOf(IReadOnlyList<TRow> rows) =>
        string.Join(", ", rows.Take(MostNamed).Select(NameOf)) + (rows.Count > MostNamed ? $" … ({rows.Count})" : "");

    /// <summary>Asks once, and acts on each row. A row that is refused does not stop the others.</summary>
    protected Task ConfirmEachAsync(string verb, string question, IReadOnlyList<TRow> rows, Func<TRow, Task> action) =>
        ConfirmAsync(verb, question, async () =>
        {
            Refusals.Clear();
            foreach (var row in rows)
            {
                if (await Refusal.OfAsync(() => action(row)) is { } refusal)
                    Refusals.Add(refusal);
            }

            Chosen = [];
        });
}
