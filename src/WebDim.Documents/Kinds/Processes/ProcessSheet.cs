using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Processes;

/// <summary>
/// The headings of a process's answer sheet. The working puts each size under the chain that finds it, which would tell a student
/// the chain's unknown; so the sheet asks for the chains, then for the sizes by name, and then for the check.
/// </summary>
internal static class ProcessSheet
{
    /// <summary>Moves the questions about sizes out of the chains' sections. Any other kind's sections stay as they are.</summary>
    /// <param name="byName">Orders the names of links.</param>
    public static IEnumerable<(Section Section, Step Step)> Regroup(
        IReadOnlyList<(Section Section, Step Step)> lines, IComparer<string> byName)
    {
        List<Step> moved = [];
        Section? last = null;
        foreach (var (section, step) in lines)
        {
            var isOfChain = section.Steps.Any(other => other.Role == ProcessRoles.Chain);
            if (last is not null && !(isOfChain && ProjectionOf(section) == ProjectionOf(last)))
            {
                foreach (var line in Gathered(last, moved, byName))
                    yield return line;
                moved = [];
            }

            last = isOfChain ? section : null;
            if (isOfChain && step.Role != ProcessRoles.Chain)
                moved.Add(step);
            else
                yield return (section, step);
        }

        foreach (var line in last is null ? [] : Gathered(last, moved, byName))
            yield return line;
    }

    /// <summary>
    /// A limit under a title that does not say which one it is. The least, the greatest or the mean would tell the sign
    /// of the size in its chain, and the sort of that chain. Any other step is returned as it is.
    /// </summary>
    public static Step Posed(Step step) => step is { Role: ProcessRoles.Limit, Title.Arguments: [var size] }
        ? new Step(step.Id, Symbol.None, new Message("process-sheet.limit", size), step.Value) { Unit = step.Unit }
        : step;

    private static IEnumerable<(Section, Step)> Gathered(Section beside, List<Step> steps, IComparer<string> byName)
    {
        IEnumerable<(Section, Step)> Under(string key, IEnumerable<Step> own)
        {
            var title = ProjectionOf(beside) is { } projection
                ? new Message("input.within", projection, new Message(key))
                : new Message(key);
            var section = new Section(title, [], [.. own.OrderBy(step => step.Subject ?? "", byName)]);
            return section.Steps.Select(step => (section, step));
        }

        var isCheck = steps.ToLookup(step => step.Role == ProcessRoles.Closing);
        return Under("process-sheet.sizes", isCheck[false]).Concat(Under("process-sheet.check", isCheck[true]));
    }

    /// <summary>The name of the nested process that a section belongs to, as in a part with several projections.</summary>
    private static string? ProjectionOf(Section section) =>
        section.Title is { Key: "input.within", Arguments: [string name, _] } ? name : null;
}
