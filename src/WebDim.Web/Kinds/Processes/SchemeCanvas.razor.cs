using System.Text.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Documents.Processes.Drawing;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Solutions;
using WebDim.Web.Workbench;
using WebDim.Web.Workbench.Graphs;

namespace WebDim.Web.Kinds.Processes;

/// <summary>The scheme as a drawing board. Its script follows the pointer by the geometry given to it, and reports each finished gesture.</summary>
/// <remarks>A gesture may have been made on a drawing that is already out of date, so every place that it names is checked.</remarks>
public sealed partial class SchemeCanvas(IJSRuntime js) : IDisposable
{
    private const int DesignZone = -1;
    private const int PartZone = -2;
    private const string Stroke = """fill="none" stroke="currentColor" stroke-width="1.7" """;

    private static readonly (string Name, string Icon)[] Tools =
    [
        ("select", """<path d="M6 3v16l4.2-3.8 2.6 5.8 2.4-1.1-2.6-5.7H18z"/>"""),
        ("face", $"""<path {Stroke}d="M2 9h9V4h11M2 15h9v5h11M11 4v16"/>"""),
        ("stock", $"""<path {Stroke}d="M7 4h10v16H7zM7 11l7-7M7 17L17 7M10 20l7-7"/>"""),
        ("axis", $"""<path {Stroke}d="M12 2v7m0 2v2m0 2v7"/><circle {Stroke}cx="12" cy="12" r="5.5"/>"""),
        ("size", $"""<path {Stroke}d="M4 12h17m-6-4 6 4-6 4"/><circle cx="4.5" cy="12" r="2.6"/>"""),
    ];

    private ElementReference element;
    private DotNetObjectReference<SchemeCanvas>? self;
    private Solution? drawn;
    private SchemeDrawing drawing = null!;
    private Selection lit = Selection.None;
    private string geometry = "";
    private string tool = "select";
    private LinkAddress? typing;

    [Parameter, EditorRequired]
    public Solution Solution { get; set; } = null!;

    /// <summary>In an answer sheet no chain lights up, and the hints do not promise one.</summary>
    [Parameter]
    public bool SolverOff { get; set; }

    /// <param name="zone">An operation's place, or one of the zones above the operations.</param>
    [JSInvokable]
    public Task Draw(int zone, int from, int to)
    {
        var surfaces = drawing.Layout.Scheme.Surfaces;
        if (from == to || zone < PartZone || zone >= Problem.Operations.Count || Math.Min(from, to) < 0 || Math.Max(from, to) >= surfaces.Count)
            return Task.CompletedTask;
        var axes = drawing.Layout.Faces.Where(face => face.IsAxis).SelectMany(face => face.States).Count(state => state.Index == from || state.Index == to);
        var kind = zone switch { DesignZone => LinkKind.Design, PartZone => axes == 2 ? LinkKind.Offset : LinkKind.Allowance, _ => LinkKind.Dimension };
        if (kind == LinkKind.Design)
            (from, to) = (Math.Min(from, to), Math.Max(from, to));
        return AddAsync(Problem.AddLink(kind, surfaces[from].Name, surfaces[to].Name, zone, T["scheme.blank-letter"]));
    }

    [JSInvokable]
    public Task AddFace(int index) => Edit(Problem.AddFace(index, isAxis: tool == "axis" && Problem.Axis == ProcessAxis.Linear), null);

    [JSInvokable]
    public Task AddStock(int face, int side) =>
        drawing.Layout.Faces.ElementAtOrDefault(face) is { } found ? AddAsync(Problem.AddStock(found, side)) : Task.CompletedTask;

    [JSInvokable]
    public void Pick(string? subject) => Selection.Toggle(subject);

    /// <summary>Opens the field of a link, by default the selected one, on the drawing.</summary>
    [JSInvokable]
    public void Open(string? subject)
    {
        typing = Problem.AddressOf(subject ?? Selection.Subject) is { Kind: not LinkKind.Offset } address ? address : null;
        StateHasChanged();
    }

    [JSInvokable]
    public void Close()
    {
        typing = null;
        StateHasChanged();
    }

    [JSInvokable]
    public Task DeleteSelected()
    {
        if (Problem.AddressOf(Selection.Subject) is { } address)
            return RemoveAsync(address);
        return Selection.Subject is { } name && Problem.Surfaces.IndexOf(name) is >= 0 and var index ? Edit(Problem.RemoveSurface(index), null) : Task.CompletedTask;
    }

    public void Dispose() => self?.Dispose();

    /// <summary>Where a face can take more stock: outside what it has, or on either side of a bare one.</summary>
    internal static int[] StockSides(ProcessProblem problem, Face face) => face switch
    {
        { Earliest.Index: 0 } when problem.Axis == ProcessAxis.Radial => [],
        { Inward: 0 } => [-1, 1],
        _ => [-face.Inward],
    };

    protected override void OnInitialized() => tool = Problem.Links().Any() ? "select" : "face";

    protected override void OnParametersSet()
    {
        if (drawn != Solution)
        {
            drawn = Solution;
            drawing = new SchemeDrawing(Problem, Solution, T, editing: true, earlier: drawing);
            geometry = Describe(drawing.Layout);
        }

        if (typing is { } address && Problem.LinkAt(address) is null)
            typing = null;

        // A lit link lights the surfaces at its ends, and its operation.
        var links = drawing.Layout.Scheme.Links.Where(link => Selection.Lit.Contains(link.Name));
        HashSet<string> names = [.. Selection.Lit, .. links.SelectMany(link => new[] { link.From.Name, link.To.Name, SchemeDrawing.SubjectOf(link.Operation) })];
        lit = Selection with { Lit = names };
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (firstRender)
            await CanvasScript.AttachAsync(js, "scheme-canvas", element, self = DotNetObjectReference.Create(this));
    }

    private string Help(string name) => T[SolverOff && name == "select" ? "design.select-help" : $"scheme.tool.{name}.help"];

    private string Describe(SchemeLayout layout) => JsonSerializer.Serialize(new
    {
        lines = layout.Lines,
        names = Problem.Surfaces,
        start = layout.Start,
        right = layout.Right,
        part = new { top = layout.Part.Top, bottom = layout.Part.Bottom },
        zones = layout.Operations.Select((band, id) => (id, band))
            .Append((DesignZone, layout.Design))
            .Append((PartZone, new Band(layout.Part.Top, layout.Numbers.Bottom)))
            .Select(zone => new { id = zone.Item1, top = zone.Item2.Top, bottom = zone.Item2.Bottom }),
        stock = layout.Faces.SelectMany((face, i) => StockSides(Problem, face).Select(side => new { face = i, side, x = layout.X(face.Earliest) })),
    });

    private async Task AddAsync((ProcessProblem Problem, LinkAddress Address) added)
    {
        await Edit(added.Problem, null);
        typing = added.Address.Kind == LinkKind.Offset ? null : added.Address;
        StateHasChanged();
    }

    private Task RemoveAsync(LinkAddress address)
    {
        typing = null;
        return Edit(Problem.RemoveLink(address), null);
    }
}
