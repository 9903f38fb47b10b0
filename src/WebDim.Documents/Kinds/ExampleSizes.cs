using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using WebDim.Documents.Texts;

namespace WebDim.Documents.Kinds;

/// <summary>Writes an example's sizes as its reader would type them. Names such as <c>2.1</c> keep their points.</summary>
internal static partial class ExampleSizes
{
    /// <summary>The fields, of any kind, whose texts are sizes.</summary>
    public static IReadOnlySet<string> SizeFields { get; } = new HashSet<string>
    {
        "size", "endSize", "tolerance", "shim", "shims", "spacer", "held", "links", "diameter", "hole", "pin", "feature", "caseDepth", "coat",
    };

    public static byte[] InLanguage(byte[] json, Language language)
    {
        var half = language.Number(0.5m);
        if (half.Contains('.', StringComparison.Ordinal) || JsonNode.Parse(json) is not { } document)
            return json;
        Rewrite(document, field: "", separator: half[1..2]);
        return Encoding.UTF8.GetBytes(document.ToJsonString());
    }

    private static void Rewrite(JsonNode? node, string field, string separator)
    {
        if (node is JsonObject members)
        {
            foreach (var (name, member) in members.ToList())
                Rewrite(member, name, separator);
        }
        else if (node is JsonArray items)
        {
            foreach (var item in items.ToList())
                Rewrite(item, field, separator);
        }
        else if (SizeFields.Contains(field) && node is JsonValue value && value.TryGetValue<string>(out var text) && !IsName(text))
        {
            node.ReplaceWith(DecimalPoint().Replace(text, separator));
        }
    }

    /// <summary>A list of links may hold names, such as <c>A1.2</c>, where another holds sizes.</summary>
    private static bool IsName(string text) => text.Length > 0 && char.IsLetter(text[0]) && text[0] != 'Ø';

    [GeneratedRegex(@"(?<=[0-9])\.(?=[0-9])")]
    private static partial Regex DecimalPoint();
}
