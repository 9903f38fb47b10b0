using WebDim.Documents.Figures;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Processes;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Processes.Drawing;

/// <summary>Draws a scheme's links, each with what is known of its size.</summary>
internal sealed class SchemeLinks(ProcessProblem problem, ProcessSolution? solution, SchemeLayout layout, Language language)
{
    private const int LongestQuote = 22;

    public static Lettering LayerLettering { get; } = new(11.5, Halo: true);

    /// <summary>All that is drawn of the solution: a closing link shows only what is asked of it.</summary>
    public Size? SolvedSize(SchemeLink link) => link.Kind == LinkKind.Dimension ? solution?.SizeOf(link.Name) : null;

    public void Design(Scene scene, SchemeLink link, Ink ink)
    {
        var y = layout.Y(link);
        var written = ((DesignSize)link.Source).Size;
        var size = SizeOf(written);
        var text = size is not null ? $"[{Name(link)}]{Equal(link)}"
            : $"[{Name(link)}] = {(string.IsNullOrWhiteSpace(written) ? "?" : Drafting.Shortened(written, LongestQuote))}";
        Draw(scene, link, ink, text, size, line =>
            line.Arrow((layout.X(link.Left), y), (layout.X(link.Right), y), new Pen(ink, 1.1), bothEnds: true));
    }

    public void Dimension(Scene scene, SchemeLink link, Ink ink)
    {
        var y = layout.Y(link);
        var dimension = (Dimension)link.Source;
        var size = SolvedSize(link) ?? SizeOf(dimension.Size ?? "");
        var written = dimension.Size ?? dimension.Tolerance;
        var text = size is not null ? Name(link) + Equal(link)
            : string.IsNullOrWhiteSpace(written) ? Name(link)
            : $"{Name(link)} ({Tolerance(written)})";
        Draw(scene, link, ink, text, size, line =>
        {
            line.Arrow((layout.X(link.From), y), (layout.X(link.To), y), new Pen(ink, 1.3));
            line.Dot((layout.X(link.From), y), ink, 3.4);
        });
    }

    /// <summary>An allowance with its least value, or an offset.</summary>
    public void Layer(Scene scene, SchemeLink link, Ink ink)
    {
        var (left, right, y) = (layout.X(link.Left), layout.X(link.Right), layout.Y(link));
        var middle = (left + right) / 2;
        scene.Rectangle(new Box(left + 5, y - 17, right - 5, y + 14), null, new Fill(Ink.Paper, 0));
        scene.Text((middle, y - 6), $"[{Name(link)}]", LayerLettering with { Ink = ink });
        if (link.Source is not Allowance allowance)
        {
            scene.Line((left, y), (right, y), new Pen(ink, 1.2, Dash.Dashed));
            return;
        }

        scene.Polyline(Drafting.Wave((left, y), (right, y), 0, 1.8, 8.5), new Pen(ink, 1.2));
        var least = allowance.Min?.Parse() is { Success: true } min ? "≥" + language.Number(min.Value, 3) : "?";
        scene.Text((middle, y + 13), least, LayerLettering with { Size = 11, Ink = ink });
    }

    private static string Name(SchemeLink link) => Drafting.Shortened(LinkName.Legible(link.Name), SchemeLayout.LongestName);

    private string Equal(SchemeLink link) => problem.Axis == ProcessAxis.Radial && !link.Source.IsPerSide ? " = Ø" : " = ";

    private string Tolerance(string written) => SizeParser.ParseTolerance(written) switch
    {
        { Success: true, Value.Deviations: { Tolerance: > 0 } deviations } => language.Size(deviations)[1..],
        _ => Drafting.Shortened(written, LongestQuote),
    };

    /// <summary>A thin line is hard to hit with a pointer: an unpainted band lies under it.</summary>
    private void Target(Scene scene, SchemeLink link) =>
        scene.Rectangle(new Box(layout.X(link.Left), layout.Y(link) - 16, layout.X(link.Right), layout.Y(link) + 6), null, new Fill(Ink.Paper, 0));

    private Size? SizeOf(string written) => SizeParser.Parse(written, problem.GeneralTolerance) is { Success: true } size
        ? size.Value
        : null;

    /// <param name="text">The whole label, or what stands before its size.</param>
    private void Draw(Scene scene, SchemeLink link, Ink ink, string text, Size? size, Action<Scene> drawLine)
    {
        if (link.Source.IsPerSide && size is { } layer)
        {
            text = language["process.table.per-side", text + language.Size(layer, SizeForm.Limits)];
            size = null;
        }

        var y = layout.Y(link);
        var caption = size is { } known ? Caption.Of(known with { Class = null }, language, text) : new Caption(text);
        Target(scene, link);
        scene.Dimension(caption.Between((layout.X(link.Left), y), (layout.X(link.Right), y)), dimension =>
        {
            drawLine(dimension);
            Label(dimension, link, ink, text, size);
        });
    }

    private void Label(Scene scene, SchemeLink link, Ink ink, string text, Size? size)
    {
        var lettering = new Lettering(13, ink, Halo: true);
        var (left, right, y) = (layout.X(link.Left), layout.X(link.Right), layout.Y(link));
        var width = size is null ? Scene.Measure(text, lettering) : Drafting.SizeWidth(size.Value, language, lettering, text);
        var (at, anchor) = width + 10 <= right - left ? (new Point((left + right) / 2, y - 5), Anchor.Middle)
            : layout.HasRoomRightOf(link) ? (new Point(right + 7, y + 2), Anchor.Start)
            : (new Point(left - 7, y + 2), Anchor.End);

        // The surfaces' lines break for a label, as on a drawing.
        var start = at.X - (anchor switch { Anchor.Start => 0, Anchor.Middle => width / 2, _ => width });
        scene.Rectangle(new Box(start - 2, at.Y - (size is { Upper: not 0 } stacked && stacked.Upper != -stacked.Lower ? 15 : 12), start + width + 2, at.Y + 3), null, new Fill(Ink.Paper));
        lettering = lettering with { Anchor = anchor, Halo = false };
        if (size is null)
            scene.Text(at, text, lettering);
        else
            scene.Size(at, size.Value, language, lettering, text);
    }
}
