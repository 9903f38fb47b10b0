using System.Buffers;
using System.Collections.Concurrent;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.SignalR;
using Microsoft.AspNetCore.SignalR.Protocol;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace WebDim.Benchmarks.Load;

/// <summary>The browser's end of a Blazor circuit, without the browser: it keeps the page, acknowledges each render and sends events. Every script call succeeds.</summary>
internal sealed partial class Circuit(Action<string> failed) : IInvocationBinder, IDisposable
{
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    private const byte EndOfHandshake = 0x1e;

    private static readonly IHubProtocol Protocol =
        new ServiceCollection().AddLogging().AddServerSideBlazor().Services.BuildServiceProvider().GetServices<IHubProtocol>().Single(protocol => protocol.Name == "blazorpack");

    private readonly ClientWebSocket socket = new();
    private readonly SemaphoreSlim sending = new(1);
    private readonly ConcurrentDictionary<string, TaskCompletionSource<object?>> calls = new();
    private readonly PageTree page = new();
    private readonly PageScripts scripts = new();
    private long lastCall;
    private long renderer;
    private (Visitor Visitor, string CircuitId) opened;
    private bool closed;

    /// <summary>Raised after each render, while the page stands still.</summary>
    public event Action<PageTree>? Rendered;

    /// <param name="draft">What the browser keeps for the workbench of a visitor, as UTF-8.</param>
    public async Task OpenAsync(Visitor visitor, string path, byte[]? draft = null)
    {
        scripts.Draft = draft;
        var address = new Uri(visitor.Site, path);
        var markers = Marker().Matches(await visitor.GetAsync(path)).Select(match => JsonNode.Parse(match.Groups[1].Value)!).ToList();

        // Browsers ask for compression, which costs the server time and memory.
        (socket.Options.Cookies, socket.Options.DangerousDeflateOptions, socket.Options.Proxy) = (visitor.Cookies, new WebSocketDeflateOptions(), null);
        await socket.ConnectAsync(new Uri($"ws://{visitor.Site.Authority}/_blazor"), CancellationToken.None);
        await socket.SendAsync((byte[])[.. """{"protocol":"blazorpack","version":1}"""u8, EndOfHandshake], WebSocketMessageType.Text, true, CancellationToken.None);
        _ = ReceiveAsync();
        _ = KeepAliveAsync();

        opened = (visitor, (string)(await CallAsync(id => new InvocationMessage(id, "StartCircuit", [$"{visitor.Site}", $"{address}", "[]", ""])))!);
        var operations = markers.Select((marker, index) => new { type = "add", ssrComponentId = index + 1, marker });
        await SendAsync("UpdateRootComponents", JsonSerializer.Serialize(new { batchId = 1, operations }), "");
    }

    public T Read<T>(Func<PageTree, T> read)
    {
        lock (page)
            return read(page);
    }

    /// <summary>Waits until the page has it.</summary>
    public async Task<Node> FindAsync(Func<Node, bool> wanted)
    {
        var found = new TaskCompletionSource<Node>(TaskCreationOptions.RunContinuationsAsynchronously);
        void Look(PageTree now)
        {
            if (now.Elements().FirstOrDefault(wanted) is { } node)
                found.TrySetResult(node);
        }

        Rendered += Look;
        try
        {
            lock (page)
                Look(page);
            return await found.Task.WaitAsync(Patience);
        }
        finally
        {
            Rendered -= Look;
        }
    }

    /// <summary>Ends when the server has handled the event, and so after the renders that answer it.</summary>
    /// <param name="value">The text of a field that is typed in.</param>
    public Task RaiseAsync(Node target, string name, string? value = null) => CallAsync(id =>
    {
        var descriptor = Read(_ => new
        {
            eventHandlerId = target.Handlers[$"on{name}"],
            eventName = name,
            eventFieldInfo = value is null ? null : new { componentId = target.ComponentId, fieldValue = value },
        });
        var arguments = JsonSerializer.Serialize<object[]>([descriptor, value is null ? new { type = name } : new { value }]);
        return new InvocationMessage("BeginInvokeDotNetFromJS", [id, null, "DispatchEventAsync", renderer, arguments]);
    });

    /// <summary>Calls the component that a script was attached to, as the script does when a gesture ends.</summary>
    /// <param name="script">The file's name in <c>js</c>, without its ending.</param>
    public async Task ReportAsync(string script, string method, params object?[] arguments)
    {
        var component = await scripts.ComponentOf(script).WaitAsync(Patience);
        var json = JsonSerializer.Serialize(arguments);
        await CallAsync(id => new InvocationMessage("BeginInvokeDotNetFromJS", [id, null, method, component, json]));
    }

    /// <summary>As a closing tab does, so that the server frees the circuit at once.</summary>
    public Task LeaveAsync()
    {
        Dispose();
        return opened.Visitor.PostAsync("_blazor/disconnect", new() { ["circuitId"] = opened.CircuitId });
    }

    public void Dispose()
    {
        closed = true;
        socket.Dispose();
    }

    IReadOnlyList<Type> IInvocationBinder.GetParameterTypes(string methodName) => methodName switch
    {
        "JS.RenderBatch" => [typeof(long), typeof(byte[])],
        "JS.BeginInvokeJS" => [typeof(long), typeof(string), typeof(string), typeof(int), typeof(long), typeof(int)],
        "JS.EndInvokeDotNet" => [typeof(string), typeof(bool), typeof(string)],
        "JS.AttachComponent" => [typeof(int), typeof(string)],
        "JS.EndUpdateRootComponents" => [typeof(long)],
        "JS.Error" => [typeof(string)],
        _ => [],
    };

    Type IInvocationBinder.GetReturnType(string invocationId) => typeof(string);

    Type IInvocationBinder.GetStreamItemType(string streamId) => throw new NotSupportedException();

    [GeneratedRegex("""<!--Blazor:(\{"type":"server".*?\})-->""")]
    private static partial Regex Marker();

    private async Task<object?> CallAsync(Func<string, HubMessage> message)
    {
        var id = $"{Interlocked.Increment(ref lastCall)}";
        var answered = calls[id] = new TaskCompletionSource<object?>(TaskCreationOptions.RunContinuationsAsynchronously);
        await SendAsync(message(id));
        return await answered.Task.WaitAsync(Patience);
    }

    private Task SendAsync(string method, params object?[] arguments) => SendAsync(new InvocationMessage(method, arguments));

    private async Task SendAsync(HubMessage message)
    {
        await sending.WaitAsync();
        try
        {
            await socket.SendAsync(Protocol.GetMessageBytes(message), WebSocketMessageType.Binary, true, CancellationToken.None);
        }
        finally
        {
            sending.Release();
        }
    }

    private async Task KeepAliveAsync()
    {
        for (; socket.State == WebSocketState.Open; await Task.Delay(TimeSpan.FromSeconds(15)))
            await SendAsync(PingMessage.Instance);
    }

    private async Task ReceiveAsync()
    {
        try
        {
            var (buffer, length, greeted) = (new byte[4096], 0, false);
            while (true)
            {
                if (length == buffer.Length)
                    Array.Resize(ref buffer, length * 2);
                var received = await socket.ReceiveAsync(buffer.AsMemory(length), CancellationToken.None);
                length += received.MessageType == WebSocketMessageType.Close ? throw new IOException("The server closed the connection.") : received.Count;
                var rest = new ReadOnlySequence<byte>(buffer, 0, length);
                greeted = greeted || HandshakeProtocol.TryParseResponseMessage(ref rest, out _);
                while (greeted && Protocol.TryParseMessage(ref rest, this, out var message))
                    await HandleAsync(message);
                rest.CopyTo(buffer);
                length = (int)rest.Length;
            }
        }
        catch (Exception error)
        {
            if (!closed)
                failed(error.Message);
        }
    }

    private async Task HandleAsync(HubMessage message)
    {
        switch (message)
        {
            case InvocationMessage { Target: "JS.RenderBatch", Arguments: [long batch, byte[] changes] }:
                lock (page)
                {
                    page.Apply(new RenderBatch(changes));
                    Rendered?.Invoke(page);
                }

                await SendAsync("OnRenderCompleted", batch, null);
                break;
            case InvocationMessage
            {
                Target: "JS.BeginInvokeJS",
                Arguments: [long call, string script, var arguments, int type, long on, _],
            }:
                if (script == "Blazor._internal.attachWebRendererInterop")
                    renderer = (long)JsonNode.Parse((string)arguments!)![1]!["__dotNetObject"]!;
                var value = scripts.Run(call, on, script, (string?)arguments, (JSCallResultType)type);
                if (call != 0)
                    await SendAsync("EndInvokeJSFromDotNet", call, true, $"[{call},true,{value}]");
                if (script == "Blazor._internal.sendJSDataStream")
                    await SendDraftAsync(JsonNode.Parse((string)arguments!)!);
                break;
            case InvocationMessage { Target: "JS.EndInvokeDotNet", Arguments: [string call, bool succeeded, var result] }:
                Answer(call, succeeded ? null : $"{result}");
                break;
            case CompletionMessage completion:
                Answer(completion.InvocationId!, completion.Error, completion.Result);
                break;
            case InvocationMessage { Target: "JS.Error", Arguments: [var error] }:
                throw new IOException($"The circuit failed: {error}");
            case InvocationBindingFailureMessage unknown:
                throw new IOException($"The server's call {unknown.Target} is not understood.");
        }
    }

    /// <param name="request">The stream, its number, and the most bytes of one message.</param>
    private async Task SendDraftAsync(JsonNode request)
    {
        foreach (var (index, chunk) in scripts.Draft!.Chunk((int)request[2]!).Index())
            await SendAsync("ReceiveJSDataChunk", (long)request[1]!, (long)index, chunk, null);
    }

    private void Answer(string call, string? error, object? result = null)
    {
        if (calls.TryRemove(call, out var waiting))
            _ = error is null ? waiting.TrySetResult(result) : waiting.TrySetException(new IOException(error));
    }
}
