using WebDim.Coursework;
using WebDim.Domain;

namespace WebDim.Web.Courses.Dashboard;

/// <summary>One action on the rows that are ticked in a grid.</summary>
internal static class Bulk
{
    private const int MostNamed = 5;

    /// <summary>Rows are read anew after each change, so a ticked one is known by its key.</summary>
    public static IEqualityComparer<TRow> By<TRow, TKey>(Func<TRow, TKey> key)
        where TKey : notnull => EqualityComparer<TRow>.Create(
        (one, other) => one is not null && other is not null && key(one).Equals(key(other)), row => key(row).GetHashCode());

    /// <summary>
    /// A refused row does not hold back the others. Those that were refused are then named, with the first one's reason.
    /// </summary>
    public static async Task RunAsync<TRow>(IReadOnlyList<TRow> rows, Func<TRow, string> name, Func<TRow, Task> action)
    {
        List<(string Name, Message Reason)> refused = [];
        foreach (var row in rows)
        {
            try
            {
                await Task.Run(() => action(row));
            }
            catch (RefusedException refusal)
            {
                refused.Add((name(row), refusal.Reason));
            }
        }

        if (refused.Count == 0)
            return;
        var names = string.Join(", ", refused.Take(MostNamed).Select(row => row.Name)) + (refused.Count > MostNamed ? "…" : "");
        throw new RefusedException("review.bulk-refused", rows.Count - refused.Count, rows.Count, names, refused[0].Reason);
    }
}
