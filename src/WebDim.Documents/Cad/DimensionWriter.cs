using System.Text.Json;
using System.Text.Json.Nodes;
using WebDim.Documents.Json;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad;

/// <summary>A CAD file's dimensions as a JSON array. One whose text is no size is not in it: a finding names it.</summary>
internal static class DimensionWriter
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = DocumentJson.Options.Encoder };

    public static string Write(IEnumerable<CadDimension> dimensions) =>
        new JsonArray([.. dimensions.Where(dimension => dimension.Size is not null).Select(Entry)]).ToJsonString(Layout);

    private static JsonObject Entry(CadDimension dimension)
    {
        var entry = new JsonObject
        {
            ["size"] = dimension.Size,
            ["sort"] = JsonNamingPolicy.CamelCase.ConvertName(dimension.Sort.ToString()),
            ["written"] = dimension.Written,
            ["place"] = dimension.Place,
        };
        if (dimension.Measured is { } measured)
            entry["measured"] = measured.Trimmed();
        if (dimension.IsReference)
            entry["reference"] = true;
        return entry;
    }
}
