using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;

namespace WebDim.Documents.Theory;

/// <summary>
/// A section of a page of theory, which hints and control questions link to. Its words are the texts <c>lesson.id.*</c>.
/// </summary>
/// <param name="Topic">The name of its page.</param>
/// <param name="FigureId">Its figure, where that has another id than the lesson.</param>
internal sealed record Lesson(string Topic, string Id, string? FigureId = null)
{
    /// <summary>Page by page, in the order of reading.</summary>
    public static IReadOnlyList<Lesson> All { get; } =
    [
        new("compensating-errors", "size-forms"),
        new("compensating-errors", "equations", "gap-chain"),
        new("compensating-errors", "compensation"),
        new("compensating-errors", "probabilistic"),
        new("drawing-check", "dimensioning"),
        new("drawing-check", "dimension-graph", "faulty-graph"),
        new("drawing-check", "adjacency-matrix"),
        new("orientation", "orientation-scheme"),
        new("orientation", "specific-deviations"),
        new("process-lengths", "process-scheme", "shaft-scheme"),
        new("process-lengths", "process-trees"),
        new("process-lengths", "process-chains"),
        new("process-lengths", "process-tables"),
        new("process-lengths", "process-solving"),
        new("process-diameters", "radial-scheme"),
        new("process-diameters", "radial-stock"),
        new("complex-parts", "projections"),
        new("complex-parts", "axis-shift"),
        new("routes", "route-search"),
        new("routes", "route-accuracy"),
        new("eccentricities", "blank-eccentricity"),
        new("eccentricities", "eccentricity-tree"),
        new("eccentricities", "runout"),
        new("equal-shims", "compensator-range"),
        new("equal-shims", "shim-kit"),
        new("equal-shims", "regulation-diagram"),
        new("doubling-shims", "doubling-kit"),
        new("doubling-shims", "nomogram"),
        new("max-min", "chain-classes"),
        new("max-min", "closing-methods"),
        new("locating", "datums"),
        new("locating", "six-points"),
    ];

    /// <summary>What every work assumes.</summary>
    public static IEnumerable<Lesson> Basics => All.Where(lesson => lesson.Topic is "max-min" or "locating");

    public Message Title => Text("title");

    /// <summary>From the site's root.</summary>
    public string Address => $"reference/theory/{Topic}#{Id}";

    /// <summary>Each paragraph with the formula that follows it, if any.</summary>
    public IEnumerable<(Message Text, Message? Rule)> Paragraphs => Enumerable.InfiniteSequence(1, 1)
        .TakeWhile(number => Optional($"text-{number}") is not null)
        .Select(number => (Text($"text-{number}"), Optional($"rule-{number}")));

    public static Lesson? Named(string id) => All.FirstOrDefault(lesson => lesson.Id == id);

    public static IEnumerable<Lesson> Of(TheoryTopic topic) => All.Where(lesson => lesson.Topic == topic.Name);

    public Figure? Figure(Language language) => TheoryFigures.Named(FigureId ?? Id, language);

    private Message Text(string part) => new($"lesson.{Id}.{part}");

    private Message? Optional(string part) => Catalogue.Has(Text(part).Key) ? Text(part) : null;
}
