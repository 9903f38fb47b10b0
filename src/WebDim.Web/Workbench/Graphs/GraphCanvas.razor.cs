using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Documents.Figures;
using WebDim.Documents.Graphs;
using WebDim.Domain.Solutions;

namespace WebDim.Web.Workbench.Graphs;

/// <summary>Shows a graph and reports edits to it; the owner changes its own model and passes the new graph in.</summary>
/// <remarks>A drag runs in the browser, and only its end reaches the server.</remarks>
public sealed partial class GraphCanvas(IJSRuntime js, VisitorBrowser browser) : IDisposable
{
    private const double Margin = 14;
    private const double Farthest = 100_000;

    private readonly GraphDiagram diagram = new();
    private Dictionary<string, Point> places = [];
    private (Graph Graph, Arrangement Arrangement)? arranged;
    private GraphDrawing? drawing;
    private (Graph? Graph, string Faulty) drawn;
    private Box frame;
    private ElementReference element;
    private DotNetObjectReference<GraphCanvas>? self;
    private string? ownSelection;

    /// <summary>Once the user has moved or joined vertices, they keep their places until asked to rearrange.</summary>
    private bool pinned;

    [Parameter, EditorRequired]
    public Graph Graph { get; set; } = null!;

    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    [Parameter]
    public bool HideTitle { get; set; }

    /// <summary>Becomes <c>data-figure</c>.</summary>
    [Parameter]
    public string Id { get; set; } = "graph";

    [Parameter]
    public Arrangement Arrangement { get; set; }

    /// <summary>The names to light; by default those of the shared selection.</summary>
    [Parameter]
    public IReadOnlySet<string>? Lit { get; set; }

    /// <summary>The names to draw in red.</summary>
    [Parameter]
    public IReadOnlySet<string>? Faulty { get; set; }

    /// <summary>Vertices can still be moved and selected.</summary>
    [Parameter]
    public bool ReadOnly { get; set; }

    /// <summary>The user drew an edge from one vertex to another.</summary>
    [Parameter]
    public EventCallback<Edge> OnJoin { get; set; }

    [Parameter]
    public EventCallback<GraphEdge> OnDelete { get; set; }

    [Parameter]
    public EventCallback<Vertex> OnDeleteVertex { get; set; }

    /// <summary>The user has moved a vertex. The places are the canvas's own, and last as long as it does.</summary>
    [Parameter]
    public EventCallback OnMove { get; set; }

    /// <summary>Controls beside the title.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Outside a selection scope the canvas keeps a selection of its own.</summary>
    [CascadingParameter]
    public Selection Selection { get; set; } = Selection.None;

    private bool Alone => ReferenceEquals(Selection, Selection.None);

    private string? Selected => Alone ? ownSelection : Selection.Subject;

    private bool CanJoin => !ReadOnly && OnJoin.HasDelegate;

    private bool CanDelete => (OnDelete.HasDelegate && EdgeNamed(Selected) is not null) || (OnDeleteVertex.HasDelegate && VertexNamed(Selected) is not null);

    [JSInvokable]
    public void Pick(string? subject)
    {
        ownSelection = subject == Selected ? null : subject;
        Selection.Toggle(subject);
        Show();
        StateHasChanged();
    }

    [JSInvokable]
    public void Move(string vertex, double x, double y)
    {
        if (!places.ContainsKey(vertex) || !(Math.Abs(x) < Farthest && Math.Abs(y) < Farthest))
            return;
        pinned = true;
        places[vertex] = (x, y);
        drawing = null;
        Show();
        StateHasChanged();
        _ = OnMove.InvokeAsync();
    }

    [JSInvokable]
    public Task Join(string from, string to)
    {
        if (!CanJoin || from == to || !places.ContainsKey(from) || !places.ContainsKey(to))
            return Task.CompletedTask;
        pinned = true;
        return OnJoin.InvokeAsync(new Edge(from, to));
    }

    /// <param name="subject">Null for whatever is selected.</param>
    [JSInvokable]
    public async Task Delete(string? subject)
    {
        subject ??= Selected;
        if (ReadOnly || subject is null)
            return;
        pinned = true;
        if (subject == Selected)
            Pick(null);
        if (EdgeNamed(subject) is { } edge)
            await OnDelete.InvokeAsync(edge);
        else if (VertexNamed(subject) is { } vertex)
            await OnDeleteVertex.InvokeAsync(vertex);
    }

    public void Dispose() => self?.Dispose();

    protected override void OnParametersSet()
    {
        if (arranged is not var (graph, arrangement) || arrangement != Arrangement || !graph.HasShapeOf(Graph))
        {
            if (pinned && Graph.Vertices.All(vertex => places.ContainsKey(vertex.Name)))
                arranged = (Graph, Arrangement);
            else
                Place();
        }

        Show();
    }

    protected override async Task OnAfterRenderAsync(bool firstRender)
    {
        if (!firstRender)
            return;
        self = DotNetObjectReference.Create(this);
        await browser.AttachFigureAsync(element, self);
        await CanvasScript.AttachAsync(js, "graph-canvas", element, self);
    }

    private static bool LooksTheSame(Graph graph, Graph? other) =>
        other is not null && graph.Vertices.SequenceEqual(other.Vertices) && graph.Edges.SequenceEqual(other.Edges);

    private GraphEdge? EdgeNamed(string? name) => Graph.Edges.FirstOrDefault(edge => edge.Name == name);

    private Vertex? VertexNamed(string? name) => Graph.Vertices.FirstOrDefault(vertex => vertex.Name == name);

    private void Place()
    {
        (pinned, drawing, arranged) = (false, null, (Graph, Arrangement));
        places = new Dictionary<string, Point>(GraphLayout.Arrange(Graph, Arrangement));
    }

    private void Arrange()
    {
        Place();
        Show();
    }

    private void Show()
    {
        var faulty = string.Join('\n', Faulty ?? Enumerable.Empty<string>());
        if (drawing is null || faulty != drawn.Faulty || !LooksTheSame(Graph, drawn.Graph))
        {
            drawn = (Graph, faulty);
            drawing = new GraphDrawing(Graph, places, Faulty);
            var bounds = drawing.Scene().Bounds.Grown(Margin);

            // A frame that shrank would move the whole drawing under the user's hand.
            frame = pinned ? frame.Union(bounds) : bounds;
            diagram.Draw(Graph, drawing);
        }

        HashSet<string> lit = [.. Lit ?? Selection.Lit];
        if (Selected is { } selected)
            lit.Add(selected);
        diagram.Light(lit);
    }
}
