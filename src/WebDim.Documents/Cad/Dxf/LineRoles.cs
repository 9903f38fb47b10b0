using System.Text.RegularExpressions;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>The layer, the line type and the weight that an entity is drawn with.</summary>
/// <param name="Weight">In hundredths of a millimetre; 0 or less where none is set.</param>
internal sealed record LineLook(string Layer, string Type, int Weight)
{
    public static LineLook Plain { get; } = new("0", "CONTINUOUS", 0);
}

/// <summary>Tells what the lines of a drawing stand for.</summary>
internal sealed partial class LineRoles(DxfFile file)
{
    private const int WeightByLayer = -1;
    private const int WeightByBlock = -2;

    private readonly Dictionary<string, (LineLook Look, bool IsOff)> layers = [];
    private readonly Dictionary<LineLook, LineRole> roles = [];

    /// <param name="block">The look of the insert that the entity is part of.</param>
    public LineLook LookOf(DxfEntity entity, LineLook block)
    {
        var layer = entity.Text(8).Trim() is var own and not ("" or "0") ? own : block.Layer;
        var type = entity.Text(6).Trim().ToUpperInvariant();
        var weight = entity.Whole(370, WeightByLayer);
        return new LineLook(
            layer,
            type switch { "" or "BYLAYER" => Layer(layer).Look.Type, "BYBLOCK" => block.Type, _ => type },
            weight switch { WeightByLayer => Layer(layer).Look.Weight, WeightByBlock => block.Weight, _ => weight });
    }

    /// <summary>Whether its layer is switched off or frozen.</summary>
    public bool IsOff(LineLook look) => Layer(look.Layer).IsOff;

    /// <summary>By the line type and the layer's name alone: a contour may still prove thin beside the drawing's other lines.</summary>
    public LineRole RoleOf(LineLook look) => roles.TryGetValue(look, out var role) ? role : roles[look] = Judge(look);

    [GeneratedRegex("CENTER|CENTRE|DASHDOT|PHANTOM|AXLED|AXIS|AXES|ОСЕВ|^ОСИ$|ISO(04|05|08|09|10|11|12|13|14|15)W", RegexOptions.IgnoreCase)]
    private static partial Regex AxisName();

    [GeneratedRegex("HIDDEN|DASH|ШТРИХОВАЯ|НЕВИД|ISO0[23]W", RegexOptions.IgnoreCase)]
    private static partial Regex HiddenName();

    [GeneratedRegex(
        @"THIN|HATCH|\bDIM|CONSTR|DEFPOINTS|\bAUX|BORDER|FRAME|TITLE|THREAD|ТОНК|ШТРИХОВК|РАЗМЕР|РАМК|ВСПОМ|РЕЗЬБ|K5LT(?!_BASIC)",
        RegexOptions.IgnoreCase)]
    private static partial Regex ThinName();

    private LineRole Judge(LineLook look)
    {
        // Group 73 counts the dashes, dots and gaps of a line type's pattern.
        var pattern = file.Entry("LTYPE", look.Type) is { } type && type.Settings.TryGetValue(73, out var count) ? count.Number : 0;
        if (AxisName().IsMatch(look.Type) || pattern >= 4 || AxisName().IsMatch(look.Layer))
            return LineRole.Axis;
        if (HiddenName().IsMatch(look.Type) || pattern >= 2)
            return LineRole.Hidden;
        return ThinName().IsMatch(look.Type) || ThinName().IsMatch(look.Layer) ? LineRole.Thin : LineRole.Contour;
    }

    private (LineLook Look, bool IsOff) Layer(string name)
    {
        if (layers.TryGetValue(name, out var known))
            return known;
        return layers[name] = file.Entry("LAYER", name) is { } entry
            ? (new LineLook(name, entry.Text(6).Trim().ToUpperInvariant(), entry.Whole(370)),
                entry.Whole(62) < 0 || (entry.Whole(70) & 1) == 1)
            : (LineLook.Plain, false);
    }
}
