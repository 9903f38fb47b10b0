using Microsoft.AspNetCore.Components;
using WebDim.Domain.Solutions;
using WebDim.Web.Marking;

namespace WebDim.Web.Kinds.Bench;

/// <summary>A lab whose parts come to one instrument in turn, and whose journal can bring any of them back.</summary>
public abstract class JournalBench : ComponentBase
{
    private string currentId = "";

    [Parameter, EditorRequired]
    public OpenSheet Sheet { get; set; } = null!;

    /// <summary>In the order of measuring.</summary>
    protected abstract IEnumerable<Step> Readings { get; }

    protected ReadingEntry Entry { get; set; } = null!;

    /// <summary>The reading whose part is on the bench.</summary>
    protected Step Current => Readings.First(reading => reading.Id == currentId);

    private Step? FirstBlank => Readings.FirstOrDefault(reading => Sheet.Student.Known(reading) is null);

    protected override void OnInitialized() => currentId = (FirstBlank ?? Readings.First()).Id;

    /// <summary>Brings the next part, or after the last one any that was skipped.</summary>
    protected Task AdvanceAsync()
    {
        currentId = (Readings.SkipWhile(reading => reading.Id != currentId).ElementAtOrDefault(1) ?? FirstBlank ?? Current).Id;
        return Sheet.OnFocus.InvokeAsync(currentId);
    }

    protected void Pick(Step reading)
    {
        currentId = reading.Id;
        Entry.Reveal();
    }
}
