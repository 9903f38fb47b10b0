using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

/// <param name="Subject">The person's id there.</param>
public sealed record OutsideLink(string Provider, string Subject);

/// <summary>A way into accounts from another system that keeps its links in a table of its own.</summary>
public interface IOutsideLinks
{
    /// <summary>For the person's copy of their data.</summary>
    Task<IReadOnlyList<OutsideLink>> ListAsync(WebDimDb db, Guid userId);

    /// <summary>For the administrator's reset of a password. It takes effect when the caller saves.</summary>
    Task RemoveAsync(WebDimDb db, Guid userId);
}
