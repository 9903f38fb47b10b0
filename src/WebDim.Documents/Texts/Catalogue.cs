using System.Collections.Concurrent;
using System.Text.Json;

namespace WebDim.Documents.Texts;

/// <summary>The texts of both languages. The key <c>area.name</c> is the entry <c>name</c> of <c>Texts/area.json</c>.</summary>
public static class Catalogue
{
    private const string Folder = "Texts/";

    private static readonly ConcurrentDictionary<string, Dictionary<string, Dictionary<string, string>>> Loaded = new();

    /// <summary>By whole key. A page asks for hundreds of texts at each edit.</summary>
    private static readonly ConcurrentDictionary<string, Dictionary<string, string>> Found = new();

    public static IReadOnlySet<string> Areas { get; } = Embedded.Names(Folder).Select(name => name[..^".json".Length]).ToHashSet();

    public static IEnumerable<string> Keys => Areas.SelectMany(area => Entries(area).Keys.Select(name => $"{area}.{name}"));

    public static bool Has(string key) => Find(key) is not null;

    internal static string Text(string key, string language) =>
        Find(key)?.GetValueOrDefault(language) ?? throw new KeyNotFoundException($"There is no '{language}' text for '{key}'.");

    private static Dictionary<string, string>? Find(string key)
    {
        if (Found.TryGetValue(key, out var known))
            return known;
        var texts = key.Split('.', 2) is [var area, var name] && Areas.Contains(area) ? Entries(area).GetValueOrDefault(name) : null;
        return texts is null ? null : Found[key] = texts;
    }

    private static Dictionary<string, Dictionary<string, string>> Entries(string area) => Loaded.GetOrAdd(area, static area =>
    {
        using var json = JsonDocument.Parse(Embedded.Bytes($"{Folder}{area}.json"));
        return json.RootElement.EnumerateObject().ToDictionary(
            entry => entry.Name,
            entry => entry.Value.EnumerateObject().ToDictionary(text => text.Name, text => text.Value.GetString() ?? ""));
    });
}
