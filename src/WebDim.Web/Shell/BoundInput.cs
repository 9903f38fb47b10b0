using Microsoft.AspNetCore.Components;

namespace WebDim.Web.Shell;

/// <summary>
/// An input whose value belongs to its page. MudBlazor's inputs keep what the user chose even if the page refuses it;
/// this one then goes back to the page's value.
/// </summary>
public abstract class BoundInput<TValue> : ComponentBase
{
    private TValue chosen = default!;
    private bool showsChosen;
    private bool isAnswered;

    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    [Parameter]
    public string? Hint { get; set; }

    [Parameter]
    public TValue Value { get; set; } = default!;

    [Parameter]
    public EventCallback<TValue> ValueChanged { get; set; }

    /// <summary>The user's choice until the page has answered, and otherwise the page's value.</summary>
    protected TValue Shown => showsChosen ? chosen : Value;

    protected async Task ChooseAsync(TValue value)
    {
        chosen = value;
        showsChosen = true;
        isAnswered = false;
        await ValueChanged.InvokeAsync(value);
        isAnswered = true;
    }

    protected override void OnAfterRender(bool firstRender)
    {
        if (!showsChosen || !isAnswered)
            return;
        showsChosen = false;
        if (!EqualityComparer<TValue>.Default.Equals(chosen, Value))
            StateHasChanged();
    }
}
