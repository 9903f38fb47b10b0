using WebDim.Domain;
using WebDim.Domain.Plans.Proposing;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;
using static System.FormattableString;

namespace WebDim.Coursework.Tasks;

/// <summary>What the given routes of turned parts and of bodies have in common.</summary>
internal static class RouteTables
{
    private static readonly Dictionary<string, string> ShortHeadings = new()
    {
        ["plan.column.operation"] = "design.short.operation",
        ["plan.column.surface"] = "design.short.surface",
    };

    /// <summary>
    /// The deviations of each open size that lies in no design chain, by its name. No chain leaves it a tolerance,
    /// so the route must say which one the solution takes.
    /// </summary>
    public static Dictionary<string, string> Unbound(ProcessProblem scheme)
    {
        var solved = ProcessSolver.Solve(scheme);
        var bound = solved.Scheme.Chains.Where(chain => chain.Closing.Kind == LinkKind.Design)
            .SelectMany(chain => chain.Terms).Select(term => term.Dimension.Name).ToHashSet();
        var unbound =
            from operation in scheme.Operations
            from size in operation.Dimensions
            where string.IsNullOrWhiteSpace(size.Tolerance) && string.IsNullOrWhiteSpace(size.Size) && !bound.Contains(size.Name)
            let found = solved.SizeOf(size.Name)
            where found is not null
            select (size.Name, Invariant($"±{(found.Value.Tolerance / 2).Trimmed()}"));
        return unbound.ToDictionary();
    }

    /// <summary>With short headings, so that its last columns show beside a scheme and on a phone.</summary>
    public static Table Narrow(Table route)
    {
        static Message Short(Message heading) => ShortHeadings.TryGetValue(heading.Key, out var key) ? new Message(key) : heading;
        return route with { Columns = [.. route.Columns.Select(Short)] };
    }

    /// <summary>Symmetric deviations print with the reader's separator; any other cell stays as it is.</summary>
    public static object? Printed(object? cell) => cell is string and ['±', ..] and var text ? Proposal.Written(text) : cell;
}
