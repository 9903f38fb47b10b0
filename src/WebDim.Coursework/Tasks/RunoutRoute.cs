using WebDim.Documents.Eccentricities;
using WebDim.Domain.Eccentricities;

namespace WebDim.Coursework.Tasks;

/// <summary>Reads the route back from an eccentricity analysis.</summary>
internal static class RunoutRoute
{
    /// <summary>The machining operations in time order. One that only drills the centres is named by its link alone.</summary>
    public static List<string> Operations(EccentricityProblem problem) =>
        [.. problem.Links.Select(link => link.Operation ?? "").Intersect(EccentricityGraphs.MachiningOperations(problem))];

    public static bool IsOfBlank(EccentricityProblem problem, Eccentricity link) =>
        !EccentricityGraphs.MachiningOperations(problem).Contains(link.Operation ?? "");

    /// <summary>
    /// The axes on which an operation locates the part. A link with a stated value, such as a reamer's drift, names none.
    /// </summary>
    public static IEnumerable<string> Bases(EccentricityProblem problem, string operation)
    {
        var derived = problem.Links.FindAll(link => link.Operation == operation && link.Value is null or { IsBlank: true });
        return derived.Select(link => link.From).Except(derived.Select(link => link.To));
    }

    /// <summary>The axes that the part has had by the end of an operation; for null, those of the blank.</summary>
    public static IReadOnlySet<string> AxesBy(EccentricityProblem problem, string? operation)
    {
        var operations = Operations(problem);
        var later = problem.Links.Where(link => operations.IndexOf(link.Operation ?? "") > operations.IndexOf(operation ?? ""));
        return problem.Axes.Select(axis => axis.Name).Except(later.Select(link => link.To)).ToHashSet();
    }

    /// <summary>The axis, and those that its surface has after each later cut.</summary>
    public static List<string> States(EccentricityProblem problem, string first)
    {
        List<string> states = [first];
        while (problem.Allowances.Find(stock => stock.From == states[^1] && !states.Contains(stock.To)) is { } cut)
            states.Add(cut.To);
        return states;
    }
}
