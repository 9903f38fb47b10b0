using System.Collections;
using WebDim.Domain.Solutions;

namespace WebDim.Web.Workbench;

/// <summary>
/// Lets go of a solution's steps, and solves again if they are read. They are most of a solution and mostly off the screen,
/// and keeping them from one edit to the next costs the garbage collector more than finding them did.
/// </summary>
internal sealed class DeferredWorking
{
    private readonly Lazy<Solution> whole;

    /// <param name="solve">It must give the same working each time, in a solution that holds steps only in its sections.</param>
    /// <param name="keepsSteps">For a working that is likely to be read.</param>
    public DeferredWorking(Func<Solution> solve, bool keepsSteps)
    {
        var solved = solve();
        whole = keepsSteps ? new(solved) : new(solve);
        Solution = solved.WithSteps((section, count) => new Steps(this, section, count));
    }

    public Solution Solution { get; }

    /// <summary>Counting the steps is not reading them.</summary>
    public bool WasRead { get; private set; }

    private IReadOnlyList<Step> Read(int section)
    {
        WasRead = true;
        return whole.Value.Sections[section].Steps;
    }

    private sealed class Steps(DeferredWorking working, int section, int count) : IReadOnlyList<Step>
    {
        public int Count => count;

        public Step this[int index] => working.Read(section)[index];

        public IEnumerator<Step> GetEnumerator() => working.Read(section).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
