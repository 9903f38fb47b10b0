using System.Text.Json;
using System.Text.Json.Serialization;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;

namespace WebDim.Web.Workbench.Sketching;

/// <summary>A drawing with all that the browser needs to run gestures over it.</summary>
/// <param name="Items">In the order in which the arrow keys visit them.</param>
public sealed record SketchSheet(Scene Scene, IReadOnlyList<SketchView> Views, IReadOnlyList<SketchItem> Items)
{
    /// <summary>Where the first view's origin lies in the scene.</summary>
    public Point Origin => Views[0].Origin;

    public SketchItem? Named(string? subject) => Items.FirstOrDefault(item => item.Subject == subject);

    public string ToJson(Language language) =>
        JsonSerializer.Serialize(new { Views, Items, Separator = language.Number(0.5m)[1] }, JsonSerializerOptions.Web);
}

/// <summary>One view of the sheet, drawn to scale with y upward.</summary>
/// <param name="Origin">Its point (0, 0) in the scene.</param>
/// <param name="StopsX">The places to which the pointer is drawn, in rising order.</param>
public sealed record SketchView(
    int Index, [property: JsonIgnore] Point Origin, double Scale, IReadOnlyList<decimal> StopsX, IReadOnlyList<decimal> StopsY)
{
    public double OriginX => Origin.X;

    public double OriginY => Origin.Y;

    /// <summary>Where its share of the sheet begins. A later view takes what lies right of and under this point.</summary>
    public double Left { get; init; } = double.MinValue;

    public double Top { get; init; } = double.MinValue;

    /// <summary>The places of a traced drawing's lines, to which the pointer is drawn too.</summary>
    public IReadOnlyList<decimal> GuidesX { get; init; } = [];

    public IReadOnlyList<decimal> GuidesY { get; init; } = [];

    /// <summary>Where a click of the bore tool carries on from.</summary>
    public decimal BoredTo { get; init; }

    public Point At(decimal x, decimal y) => Origin + (new Point((double)x, (double)-y) * Scale);
}

/// <summary>Something on the sheet that can be selected.</summary>
/// <param name="Sort">
/// What tools know it by: <c>face</c>, <c>step</c>, <c>bore</c>, <c>hole</c>, <c>size</c> or <c>feature</c>.
/// </param>
/// <param name="Title">Names it in a list and to a screen reader.</param>
public sealed record SketchItem(string Subject, string Sort, [property: JsonIgnore] string Title)
{
    /// <summary>The size that can be typed in place; null where it has none.</summary>
    public string? Text { get; init; }

    /// <summary>The direction along which a face is measured. A size joins two faces of one direction.</summary>
    public string? Axis { get; init; }

    /// <summary>A face's place, in millimetres.</summary>
    public decimal At { get; init; }

    /// <summary>The place from which a dragged face is read.</summary>
    public decimal Datum { get; init; }

    /// <summary>The limits of a drag: of a face's place, or of a diameter.</summary>
    public decimal? Least { get; init; }

    public decimal? Most { get; init; }

    [JsonIgnore]
    public IReadOnlyList<SketchGrip> Grips { get; init; } = [];
}

/// <summary>A line of a surface, by which the pointer takes it.</summary>
/// <param name="Moves">The way that it is dragged on the sheet: <c>x</c>, <c>y</c> or <c>xy</c>.</param>
public sealed record SketchGrip(int View, string Moves, IReadOnlyList<Point> Points)
{
    public string Path => string.Join(' ', Points.Select(point => FormattableString.Invariant($"{point.X:0.##},{point.Y:0.##}")));
}
