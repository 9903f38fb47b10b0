using System.Text.Json;

namespace WebDim.Coursework.Lms.Protocol;

/// <summary>Reads a platform's JSON. A field that is missing, or is of another type, reads as empty.</summary>
internal static class JsonFields
{
    public static JsonElement Field(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object && json.TryGetProperty(name, out var field) ? field : default;

    /// <summary>Platforms write an id as a string in one place and as a number in another.</summary>
    public static string Text(this JsonElement json) => json.ValueKind switch
    {
        JsonValueKind.String => json.GetString()!,
        JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False => json.GetRawText(),
        _ => "",
    };

    public static string Text(this JsonElement json, string name) => json.Field(name).Text();

    public static double? Number(this JsonElement json, string name) =>
        json.Field(name) is { ValueKind: JsonValueKind.Number } field && field.TryGetDouble(out var number) ? number : null;

    public static List<JsonElement> Items(this JsonElement json) =>
        json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [];

    /// <summary>A list of strings, or one string in its place.</summary>
    public static List<string> Texts(this JsonElement json, string name) =>
        json.Field(name).ValueKind == JsonValueKind.String ? [json.Text(name)] : json.Field(name).Items().ConvertAll(Text);
}
