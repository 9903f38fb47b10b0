using System.Text.Json;
using WebDim.Documents.Kinds;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Json;

public static class DocumentWriter
{
    /// <summary>The document as typed, valid or not; <see cref="DocumentReader"/> reads it back whole.</summary>
    /// <remarks>Its format, kind and title come first. They are joined on as text, since a page writes at every edit.</remarks>
    public static string Write(Problem problem)
    {
        var title = problem.Title is null
            ? ""
            : $",\n  \"title\": {JsonSerializer.Serialize(problem.Title, DocumentJson.Options)}";
        var head = $"{{\n  \"format\": {DocumentJson.Format},\n  \"kind\": \"{Kind.Of(problem).Name}\"{title}";
        var fields = JsonSerializer.Serialize(problem with { Title = null }, problem.GetType(), DocumentJson.Options);
        return fields == "{}" ? $"{head}\n}}\n" : string.Concat(head, ",", fields.AsSpan(1), "\n");
    }
}
