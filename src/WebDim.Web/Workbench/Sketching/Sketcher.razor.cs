using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Documents.Figures;
using WebDim.Domain.Sketching;
using WebDim.Web.Workbench.Files;
using WebDim.Web.Workbench.Graphs;

namespace WebDim.Web.Workbench.Sketching;

/// <summary>
/// The canvas, the tools and the drawing check of any sketch. A <see cref="SketchPad{TModel}"/> says what they do to its model.
/// </summary>
public sealed partial class Sketcher<TModel> : IDisposable
{
    private const int FaultsShown = 3;
    private const int MostPoints = 200;

    private readonly string id = $"s{Random.Shared.NextInt64():x}";
    private readonly SketchWindow window = new();
    private ElementReference root;
    private DotNetObjectReference<Sketcher<TModel>>? self;
    private SketchPad<TModel>? drawn;
    private SketchSheet sheet = null!;
    private HashSet<string> faulty = [];
    private SketchItem? selected;
    private string facts = "";
    private string drawing = "";
    private string? refusal;
    private bool byPointer;
    private Tracing? traced;
    private bool isTracingHidden;

    /// <summary>A new pad for each new state of the model, and the same one otherwise.</summary>
    [Parameter, EditorRequired]
    public SketchPad<TModel> Pad { get; set; } = null!;

    /// <summary>Called once for each confirmed edit.</summary>
    [Parameter]
    public EventCallback<TModel> OnEdit { get; set; }

    /// <summary>The fields of the selected item, or with null those of the whole part.</summary>
    [Parameter]
    public RenderFragment<string?>? Inspector { get; set; }

    /// <summary>Under the drawing check: the next thing to do.</summary>
    [Parameter]
    public RenderFragment? Footer { get; set; }

    [CascadingParameter]
    public Selection Selection { get; set; } = Selection.None;

    [CascadingParameter]
    public Tracing? Tracing { get; set; }

    [Inject]
    private IJSRuntime Js { get; set; } = null!;

    private string ViewBox =>
        FormattableString.Invariant(
            $"{window.Box.Left:0.##} {window.Box.Top:0.##} {window.Box.Width:0.##} {window.Box.Height:0.##}");

    private string Natural => FormattableString.Invariant($"--natural: {window.Box.Width:0}px");

    private string DrawingShift { get; set; } = "";

    /// <summary>The sheet for a file is drawn only when one is asked for.</summary>
    private IReadOnlyList<ExportFile> Files => ExportFile.Of(Pad.Export, T["sketcher.sheet"], T, isDrawing: true);

    [JSInvokable]
    public void Pick(string? subject)
    {
        refusal = null;
        Selection.Select(sheet.Named(subject)?.Subject);
        StateHasChanged();
    }

    [JSInvokable]
    public void Resize(double width)
    {
        Look(() => window.Resize(width));
        StateHasChanged();
    }

    /// <summary>Null for a gesture that was carried out; otherwise the reason why it was not.</summary>
    [JSInvokable]
    public async Task<string?> ActAsync(SketchGesture gesture)
    {
        if (!IsCurrent(gesture))
            return null;
        var outcome = Pad.Apply(gesture);
        refusal = outcome.Success ? null : T[outcome.Error];
        if (outcome.Success)
        {
            var known = sheet.Items.Select(item => item.Subject).ToHashSet();
            byPointer = gesture.Points.Count > 0;
            await OnEdit.InvokeAsync(outcome.Value);
            SelectAfter(gesture, known);
        }

        StateHasChanged();
        return refusal;
    }

    /// <summary>Gives the size of one of the traced drawing's dimensions to what it measures, or else to the selected item.</summary>
    [JSInvokable]
    public async Task TakeAsync(int index)
    {
        if (traced?.Underlay.Dimensions.ElementAtOrDefault(index) is not { } dimension)
            return;
        if (Tracing.GestureOf(dimension, sheet, selected) is { } gesture)
        {
            await ActAsync(gesture);
            return;
        }

        refusal = T["cad.tracing.no-target", dimension.Stated.Written];
        StateHasChanged();
    }

    public void Dispose() => self?.Dispose();

    protected override void OnParametersSet()
    {
        var shown = isTracingHidden ? null : Tracing;
        if (traced != shown)
            window.Fit();
        if (drawn != Pad || traced != shown)
        {
            traced = shown;
            drawn = Pad;
            refusal = null;
            faulty = [.. Pad.Faults.SelectMany(fault => fault.Subjects)];
            Draw(mayEnlarge: !byPointer);
        }

        Light();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
            await CanvasScript.AttachAsync(Js, "sketch", root, self = DotNetObjectReference.Create(this));
    }

    /// <summary>A gesture can arrive after an undo has taken its surface away.</summary>
    private bool IsCurrent(SketchGesture gesture)
    {
        var subjectsExist =
            new[] { gesture.Subject, gesture.Target }.All(subject => subject is null || sheet.Named(subject) is not null);
        var pointsFit = gesture.Points is { Count: <= MostPoints } points
            && points.All(point => Math.Max(Math.Abs(point.X), Math.Abs(point.Y)) <= SizeTexts.Largest);
        return subjectsExist && pointsFit && gesture.View >= 0 && gesture.View < sheet.Views.Count;
    }

    /// <summary>
    /// A new feature is selected, so that its sizes are at hand. Names pass on to other items when one is added or removed.
    /// </summary>
    private void SelectAfter(SketchGesture gesture, HashSet<string> known)
    {
        var mode = Pad.Tools.FirstOrDefault(tool => tool.Name == gesture.Tool)?.Mode;
        if (mode == "mark")
            Selection.Select(sheet.Items.FirstOrDefault(item => !known.Contains(item.Subject))?.Subject ?? gesture.Subject);
        else if (mode is not null || gesture.Tool == "remove")
            Selection.Select(null);
        else if (gesture.Tool == "move")
            Selection.Select(gesture.Subject);
    }

    private async Task RemoveAsync() => await ActAsync(new SketchGesture("remove", [], selected?.Subject));

    private async Task TypeAsync(string text) => await ActAsync(new SketchGesture("type", [], selected?.Subject, Text: text));

    private async Task ChangeAsync(TModel changed)
    {
        await OnEdit.InvokeAsync(changed);
        Selection.Select(null);
    }

    private void ShowTracing(bool shown)
    {
        isTracingHidden = !shown;
        OnParametersSet();
    }

    private void Look(Action change)
    {
        change();
        Draw(mayEnlarge: true);
        Light();
    }

    private void Draw(bool mayEnlarge)
    {
        window.ChooseScale(traced?.Extent ?? (Pad.IsEmpty ? default : Pad.Extent), mayEnlarge);
        sheet = Pad.Draw(window.Scale);
        sheet = traced?.Guiding(sheet) ?? sheet;
        window.Frame(sheet, Pad.IsEmpty ? Pad.OriginShare : null, traced?.BoxIn(sheet.Views[0]));
        facts = sheet.ToJson(T);
        var bounds = sheet.Scene.Bounds;
        DrawingShift = FormattableString.Invariant($"translate({bounds.Left:0.##} {bounds.Top:0.##})");
    }

    private void Light()
    {
        selected = sheet.Named(Selection.Subject);
        drawing = Pad.IsEmpty ? "" : SvgWriter.Inline(sheet.Scene, T["sketcher.sheet"], Selection.Lit);
    }

    private string GripClass(SketchItem item) =>
        $"sketch-grip{(Selection.Lit.Contains(item.Subject) ? " lit" : "")}{(faulty.Contains(item.Subject) ? " faulty" : "")}";
}
