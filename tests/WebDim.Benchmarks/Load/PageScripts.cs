using System.Collections.Concurrent;
using System.Text.Json.Nodes;
using Microsoft.JSInterop;

namespace WebDim.Benchmarks.Load;

/// <summary>Stands in for a page's scripts: every call succeeds, and each script remembers its component.</summary>
internal sealed class PageScripts
{
    private const string Box = """{"left":0,"top":0,"right":600,"bottom":400,"width":600,"height":400}""";

    private readonly Dictionary<long, string> imported = [];
    private readonly ConcurrentDictionary<string, TaskCompletionSource<long>> attached = new();

    /// <summary>The draft that a visitor's browser keeps for the workbench, as UTF-8.</summary>
    public byte[]? Draft { get; set; }

    /// <summary>The first component that the script is attached to, once there is one.</summary>
    public Task<long> ComponentOf(string script) => Attachment(script).Task;

    /// <param name="call">The call's number, which also names any object that it returns.</param>
    /// <param name="target">The object whose function is called; 0 for the window.</param>
    /// <returns>The result, as JSON.</returns>
    public string Run(long call, long target, string function, string? arguments, JSCallResultType type)
    {
        if (function == "import")
            imported[call] = Path.GetFileNameWithoutExtension((string)JsonNode.Parse(arguments!)![0]!);
        if (function == "attach" && JsonNode.Parse(arguments!) is JsonArray and [_, JsonObject view] && view["__dotNetObject"] is { } id)
            Attachment(imported[target]).TrySetResult((long)id);
        if (function == "hasDraft")
            return Draft is null ? "false" : "true";
        if (function == "draft")
            return $$"""{"__jsObjectId":{{call}},"__jsStreamReferenceLength":{{Draft?.Length}}}""";
        if (type == JSCallResultType.JSObjectReference)
            return $$"""{"__jsObjectId":{{call}}}""";
        return function.EndsWith("getBoundingClientRect", StringComparison.Ordinal) ? Box : "null";
    }

    private TaskCompletionSource<long> Attachment(string script) =>
        attached.GetOrAdd(script, _ => new(TaskCreationOptions.RunContinuationsAsynchronously));
}
