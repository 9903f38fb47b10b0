using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking.Designs;

/// <summary>A design's checks and the steps of its analysis, which rest on what they rest on there.</summary>
internal sealed class DesignWorking(Working working, Solution? analysis) : Solution(working)
{
    public override IReadOnlyList<Step> RestsOn(Step step) => analysis?.RestsOn(step) ?? [];
}
