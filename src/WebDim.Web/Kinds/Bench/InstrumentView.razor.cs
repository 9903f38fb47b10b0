using System.Collections.Immutable;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Coursework.Labs;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Bench.Scales;
using WebDim.Domain;
using WebDim.Domain.Bench;
using WebDim.Domain.Bench.Hands;
using WebDim.Web.Labs.Sitting;
using WebDim.Web.Workbench.Graphs;

namespace WebDim.Web.Kinds.Bench;

public sealed partial class InstrumentView(IJSRuntime script) : IDisposable
{
    private Handling hands = null!;
    private DotNetObjectReference<InstrumentView>? self;
    private ElementReference stage;
    private string? partOnBench;
    private string frame = "";
    private int setup;
    private bool inWords;
    private bool wordsUsed;

    [Parameter, EditorRequired]
    public Specimen Specimen { get; set; } = null!;

    /// <summary>The id of the reading. The readings of one surface share the part; any other brings a new one.</summary>
    [Parameter, EditorRequired]
    public string Reading { get; set; } = "";

    /// <summary>What is being measured.</summary>
    [Parameter, EditorRequired]
    public Message Part { get; set; } = null!;

    /// <summary>For the field that the reading is typed in, which the scales in words describe.</summary>
    [Parameter, EditorRequired]
    public string WordsId { get; set; } = "";

    /// <summary>Null outside a live lab.</summary>
    [CascadingParameter]
    public InstrumentRelay? Relay { get; set; }

    /// <summary>Whether the student has taken a reading of this part since it came to the bench.</summary>
    public bool HasMeasured => hands.HasMeasured;

    /// <summary>What is to be stored with a reading that is typed now; null if there is nothing to remark.</summary>
    public ImmutableList<string>? Notes =>
        hands.Faults.Concat(wordsUsed ? [Technique.Words] : []).ToImmutableList() is [_, ..] notes ? notes : null;

    private string State => hands.Mount switch
    {
        _ when hands.Instrument is null => "pick",
        Mount.Jaws when !hands.Touches => "open",
        Mount.Jaws when hands.Grip.Hard => "hard",
        Mount.Jaws => hands.Grip.Tilt == 0 ? "closed" : "askew",
        Mount.Stand => hands.OnBlocks ? "on-blocks" : "on-part",
        Mount.Bore => hands.OnBlocks ? "bore-on-blocks" : "in-bore",
        Mount.Cheeks => hands.Grip.Travel == 0 ? "first-cheek" : hands.Touches ? "other-cheek" : "between",
        _ => "in-centres",
    };

    private Message InHand => hands.Mount == Mount.Bore ? new Message("bench.instrument.Bore") : hands.Shown.Instrument.Name();

    private string? Words => inWords && hands.Instrument is not null ? $"{T[Part]}. {T[Scale.InWords(hands.Shown)]}" : null;

    /// <summary>What can be moved besides the jaw, by the names of <see cref="Grip"/>.</summary>
    private string Axes
    {
        get
        {
            var own = hands.Mount switch
            {
                Mount.Jaws => hands.Instrument == Instrument.Caliper ? "tilt lens" : "",
                Mount.Stand or Mount.Bore => "bezel",
                Mount.Cheeks => "bezel travel",
                _ => "bezel turn",
            };
            return Specimen.Surface is null ? own : $"section turn {own}";
        }
    }

    /// <summary>
    /// Takes the hands' new grip, and returns what the instrument then shows; null if the part has changed meanwhile.
    /// </summary>
    [JSInvokable]
    public string? Move(int ofSetup, string json)
    {
        if (ofSetup != setup || InstrumentFrame.GripIn(json) is not { } grip)
            return null;
        var before = State;
        hands.Move(grip);
        if (inWords || State != before)
            StateHasChanged();
        Relay?.Moved();
        return InstrumentFrame.Of(hands, setup);
    }

    public void Dispose()
    {
        Relay?.PutDown(this);
        self?.Dispose();
    }

    internal InstrumentNews News() => hands.Instrument is null
        ? new()
        : new(InstrumentFrame.Of(hands, setup), Bilingual.Of(Part), $"bench.state.{State}", inWords);

    internal void Redraw() => StateHasChanged();

    protected override void OnParametersSet()
    {
        var part = Specimen.Surface ?? Reading;
        if (partOnBench is null)
        {
            SetUp(() => hands = new Handling(Specimen));
            Relay?.TakeUp(this);
        }
        else if (part != partOnBench || Specimen != hands.Specimen)
        {
            wordsUsed = inWords;
            SetUp(() => hands.Take(Specimen));
        }

        partOnBench = part;
        Relay?.Moved();
    }

    protected override Task OnAfterRenderAsync(bool firstRender) => firstRender
        ? CanvasScript.AttachAsync(script, "bench-instrument", stage, self = DotNetObjectReference.Create(this))
        : Task.CompletedTask;

    private static string Pressed(bool pressed) => pressed ? "true" : "false";

    /// <summary>Makes a change that the browser did not, and hands it the instrument anew.</summary>
    private void SetUp(Action change)
    {
        change();
        frame = InstrumentFrame.Of(hands, ++setup);
        Relay?.Moved();
    }

    private void ToggleWords()
    {
        inWords = !inWords;
        wordsUsed |= inWords;
        Relay?.Moved();
    }
}
