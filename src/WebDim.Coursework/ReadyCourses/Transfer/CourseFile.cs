using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using WebDim.Documents.Files;
using WebDim.Documents.Kinds;
using WebDim.Domain;

namespace WebDim.Coursework.ReadyCourses.Transfer;

/// <summary>A course's content as one JSON file. Reading checks its shape and size; the import checks what it says.</summary>
public static class CourseFile
{
    /// <summary>A release reads every format up to its own.</summary>
    public const int Format = 1;

    public const int MostBytes = 32 * 1024 * 1024;
    public const int MostAssignments = 200;
    public const int MostGroups = 200;

    /// <summary>Of all its own tasks together. An import solves each one.</summary>
    public const int MostVariants = 3000;

    private const string OwnKind = "course";
    private const int MostValues = 500_000;

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        IgnoreReadOnlyProperties = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false) },
    };

    public static Message TooLarge => new("transfer.too-large", MostBytes >> 20);

    /// <exception cref="RefusedException">No server would take the file back.</exception>
    public static byte[] Write(CourseContent content)
    {
        var root = JsonSerializer.SerializeToNode(content, Json)!.AsObject();
        root.Insert(0, "format", Format);
        root.Insert(1, "kind", OwnKind);
        var file = Encoding.UTF8.GetBytes(root.ToJsonString(Json) + "\n");
        return (file.Length > MostBytes ? TooLarge : Excess(content)) is { } excess ? throw new RefusedException(excess) : file;
    }

    public static Parsed<CourseContent> Read(byte[] file)
    {
        if (file.Length > MostBytes)
            return TooLarge;
        var text = TextDecoder.Decode(file).Trim().TrimEnd('\0', '\u001A');
        if (!text.StartsWith('{'))
            return new Message("transfer.not-a-course");
        if (text.Contains(TextDecoder.Unreadable, StringComparison.Ordinal))
            return new Message("transfer.broken-letters");

        JsonObject root;
        try
        {
            var utf8 = Encoding.UTF8.GetBytes(text);
            if (HasTooManyValues(utf8))
                return new Message("document.too-many-values", MostValues);
            root = JsonNode.Parse(utf8, documentOptions: new() { AllowDuplicateProperties = false })!.AsObject();
        }
        catch (JsonException error)
        {
            return error.LineNumber is { } line
                ? new Message("transfer.damaged", line + 1)
                : new Message("transfer.repeated-field");
        }
        catch (InvalidOperationException)
        {
            return new Message("transfer.broken-letters");
        }

        return Read(root);
    }

    private static Parsed<CourseContent> Read(JsonObject root)
    {
        if (root["kind"]?.ToString() != OwnKind)
            return new Message(Kind.Named(root["kind"]?.ToString()) is null ? "transfer.not-a-course" : "transfer.a-document");
        if (root["format"] is not JsonValue stated || !stated.TryGetValue<decimal>(out var format) || format < 1 || format % 1 != 0)
            return new Message("transfer.bad-field", "format");
        if (format > Format)
            return new Message("transfer.newer", format, Format);
        root.Remove("format");
        root.Remove("kind");
        if (EmptyItem(root, "") is { } path)
            return new Message("transfer.bad-field", path.TrimStart('.'));

        try
        {
            var content = root.Deserialize<CourseContent>(Json)!;
            return Excess(content) is { } excess ? excess : content;
        }
        catch (JsonException error)
        {
            var field = error.Path?.TrimStart('$', '.') ?? "";
            return field.Length > 0 ? new Message("transfer.bad-field", field) : new Message("transfer.incomplete");
        }
    }

    /// <exception cref="InvalidOperationException">A text has an escape that stands for no letter.</exception>
    private static bool HasTooManyValues(byte[] utf8)
    {
        var reader = new Utf8JsonReader(utf8);
        var values = 0;
        while (reader.Read() && ++values <= MostValues)
        {
            if (reader.ValueIsEscaped)
                _ = reader.GetString();
        }

        return values > MostValues;
    }

    /// <summary>The path of a null in a list, which the serialiser lets through. Only a document's picture may be one.</summary>
    private static string? EmptyItem(JsonNode? node, string path) => node switch
    {
        JsonObject members =>
            members.Select(member => EmptyItem(member.Value, $"{path}.{member.Key}")).FirstOrDefault(found => found is not null),
        JsonArray items =>
            items.Select((item, index) => item is null && !path.EndsWith(".documentPictures", StringComparison.Ordinal)
            ? $"{path}[{index}]"
            : EmptyItem(item, $"{path}[{index}]")).FirstOrDefault(found => found is not null),
        _ => null,
    };

    private static Message? Excess(CourseContent content)
    {
        var isTooMuch = content.Assignments.Count > MostAssignments || content.Groups.Count > MostGroups
            || content.Tasks.Sum(task => Math.Max(1, task.Content.CountVariants())) > MostVariants;
        if (isTooMuch)
            return new Message("transfer.too-much", MostAssignments, MostGroups, MostVariants);
        var odd = content.Assignments.SelectMany(assignment => assignment.Dates())
            .FirstOrDefault(date => date?.Year is < 2000 or > 2200);
        return odd is { } slip ? new Message("course.bad-year", slip.Year) : null;
    }
}
