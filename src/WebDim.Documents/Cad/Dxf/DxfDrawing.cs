using WebDim.Documents.Figures;
using WebDim.Domain;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>
/// What a DXF file shows, with its blocks in place: lines, texts and dimensions. It is the model, or the layout if the model is
/// empty.
/// </summary>
internal sealed class DxfDrawing
{
    /// <summary>Lines weigh as contours down to this share of the drawing's commonest heavy line.</summary>
    private const double ContourShare = 0.7;

    private const int MostPoints = 4 * CadLimits.Entities;

    private readonly DxfFile file;
    private readonly LineRoles roles;
    private readonly List<(DrawnLine Line, int Weight)> weighed = [];
    private readonly Dictionary<DxfEntity, long> blockBytes = [];
    private int points;

    public DxfDrawing(DxfFile file)
    {
        this.file = file;
        roles = new LineRoles(file);
        var spaces = file.Entities.Where(entity => entity.Type != "VIEWPORT").ToLookup(entity => entity.Whole(67) == 1);
        var shown = spaces[false].Any() ? spaces[false] : spaces[true];
        OnLayout = spaces[false].Any() ? spaces[true].Count() : 0;
        if (shown.Sum(entity => Expanded(entity, [])) > 2L * CadLimits.Bytes)
            throw TooMany();
        foreach (var entity in shown)
            Add(entity, Placement.None, LineLook.Plain);
        Lines = Weighed();
    }

    public IReadOnlyList<DrawnLine> Lines { get; }

    public List<DrawnText> Texts { get; } = [];

    /// <summary>Each with the placement of the block that it is in.</summary>
    public List<(DxfEntity Entity, Placement Placement)> Dimensions { get; } = [];

    /// <summary>The box around each hatched area.</summary>
    public List<Box> Hatches { get; } = [];

    /// <summary>How many entities of each type were not understood.</summary>
    public SortedDictionary<string, int> Unknown { get; } = new(StringComparer.Ordinal);

    /// <summary>How many entities are on layers that are off.</summary>
    public int SwitchedOff { get; private set; }

    /// <summary>How many entities are on the layout, and so not read.</summary>
    public int OnLayout { get; }

    public static DrawnText TextOf(DxfEntity entity, Placement placement)
    {
        var isParagraph = entity.Type == "MTEXT";
        var heading =
            placement.Turned(isParagraph && entity.Find(11) is not null ? entity.Point(11) : Placement.Heading(entity.Number(50)));
        var angle = double.RadiansToDegrees(Math.Atan2(heading.Y, heading.X));
        return new DrawnText(
            Checked(placement.Of(entity.Point(10)), entity), DxfText.Of(entity), entity.Number(40) * placement.Up.Length, angle);
    }

    /// <summary>The point, if it lies within reach.</summary>
    public static Point Checked(Point point, DxfEntity owner) =>
        point.Length <= CadLimits.Reach ? point : throw new CadException(new Message("dxf.too-far", owner.Type, owner.Line));

    private static CadException TooMany() => new(new Message("dxf.too-many-copies"), "too-large");

    private static Placement Side(DxfEntity entity) =>
        entity.Type is "ARC" or "CIRCLE" or "LWPOLYLINE" or "POLYLINE" or "INSERT" or "TEXT" or "HATCH" && entity.Number(230, 1) < 0
            ? Placement.Mirrored
            : Placement.None;

    private DxfEntity? BlockOf(DxfEntity entity) => entity.Type is "INSERT" or "DIMENSION" ? file.Entry("BLOCK", entity.Text(2)) : null;

    /// <summary>
    /// The bytes of an entity with all its blocks written out. It is found before any block is, so that a bad one costs nothing.
    /// </summary>
    /// <param name="around">The blocks that the entity is inside.</param>
    private long Expanded(DxfEntity entity, List<DxfEntity> around)
    {
        if (BlockOf(entity) is not { } block)
            return entity.Bytes + (entity.Type == "POLYLINE" ? entity.Parts.Sum(vertex => vertex.Bytes) : 0);
        if (around.Contains(block))
            throw new CadException(new Message("dxf.inserts-itself", Drafting.Shortened(block.Text(2), 40)));
        if (around.Count >= CadLimits.Nesting)
            throw new CadException(new Message("cad.too-deep", CadLimits.Nesting), "too-large");
        if (!blockBytes.TryGetValue(block, out var bytes))
            blockBytes[block] = bytes = block.Bytes + block.Parts.Sum(part => Expanded(part, [.. around, block]));
        return bytes <= 2L * CadLimits.Bytes ? entity.Bytes + bytes : throw TooMany();
    }

    private void Add(DxfEntity entity, Placement outer, LineLook outerLook, int depth = 0)
    {
        var look = roles.LookOf(entity, outerLook);
        var placement = outer.Around(Side(entity));
        if (roles.IsOff(look) || entity.Whole(60) == 1)
            SwitchedOff++;
        else if (DxfCurves.Of(entity) is { } curves)
            AddLines(entity, curves, placement, look);
        else if (entity.Type is "TEXT" or "MTEXT" or "ATTRIB")
            Texts.Add(TextOf(entity, placement));
        else if (entity.Type == "DIMENSION")
            Dimensions.Add((entity, placement));
        else if (entity.Type == "HATCH")
            Hatches.AddRange(HatchBox(entity, placement));
        else if (entity.Type == "INSERT" && BlockOf(entity) is { } block)
            Insert(entity, block, placement, look, depth);
        else if (entity.Type is not ("POINT" or "ATTDEF"))
            CountUnknown(entity.Type);
    }

    private void CountUnknown(string type)
    {
        var name = Unknown.Count < 20 || Unknown.ContainsKey(type) ? Drafting.Shortened(type, 30) : "…";
        Unknown[name] = Unknown.GetValueOrDefault(name) + 1;
    }

    private void AddLines(DxfEntity entity, IEnumerable<(Point[] Points, bool IsCurve)> curves, Placement placement, LineLook look)
    {
        var role = entity.Type is "LEADER" or "SPLINE" ? LineRole.Thin : roles.RoleOf(look);
        foreach (var (line, isCurve) in curves.Where(curve => curve.Points.Length > 1))
        {
            points += line.Length;
            if (points > MostPoints)
                throw TooMany();
            weighed.Add(
                (new DrawnLine(Array.ConvertAll(line, point => Checked(placement.Of(point), entity)), role, isCurve), look.Weight));
        }
    }

    /// <summary>The first point is the hatch's elevation, and no corner of it.</summary>
    private static IEnumerable<Box> HatchBox(DxfEntity hatch, Placement placement) =>
        hatch.Points(10).Skip(1).Select(corner => Box.Around(placement.Of(corner), 0)).ToList() is [_, ..] corners
            ? [corners.Aggregate((all, corner) => all.Union(corner))]
            : [];

    private void Insert(DxfEntity insert, DxfEntity block, Placement placement, LineLook look, int depth)
    {
        // A block that was measured once may be met again further down.
        if (depth >= CadLimits.Nesting)
            throw new CadException(new Message("cad.too-deep", CadLimits.Nesting), "too-large");
        if (insert.Whole(70, 1) > 1 || insert.Whole(71, 1) > 1)
            CountUnknown("MINSERT");
        var heading = Placement.Heading(insert.Number(50));
        var own = new Placement(heading * insert.Number(41, 1), heading.Normal * -insert.Number(42, 1), insert.Point(10));
        var fromBase = Placement.None with { Origin = block.Point(10) * -1 };
        foreach (var part in block.Parts)
            Add(part, placement.Around(own).Around(fromBase), look, depth + 1);
    }

    /// <summary>Where a drawing sets weights, its light solid lines are thin ones: hatching, threads, extension lines.</summary>
    private List<DrawnLine> Weighed()
    {
        var weights = weighed.Where(line => line is { Line.Role: LineRole.Contour, Weight: > 0 }).CountBy(line => line.Weight).ToList();
        var common = weights.Where(weight => weight.Value >= Math.Max(4, weights.Sum(all => all.Value) / 20));
        var lightest = ContourShare * common.Select(weight => weight.Key).DefaultIfEmpty().Max();
        bool IsLight(DrawnLine line, int weight) => line.Role == LineRole.Contour && weight > 0 && weight < lightest;
        return weighed.ConvertAll(entry => IsLight(entry.Line, entry.Weight) ? entry.Line with { Role = LineRole.Thin } : entry.Line);
    }
}
