using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Domain;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Workbench;

/// <summary>The visitor's browser: drafts kept in it, and files handed to it. Both travel as streams, since a large message drops the circuit.</summary>
public sealed class VisitorBrowser(IJSRuntime js)
{
    private const int LongestFileName = 80;

    private readonly HashSet<string> loaded = [];
    private Task<IJSObjectReference>? module;

    /// <summary>A file name made of a title, with nothing that a file system refuses.</summary>
    public static string FileName(string? title, string extension)
    {
        var words = string.Concat((title ?? "").Take(LongestFileName).Select(c => char.IsLetterOrDigit(c) ? c : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return $"{(words.Length == 0 ? "webdim" : string.Join('-', words))}.{extension}";
    }

    public async Task DownloadAsync(string fileName, byte[] content)
    {
        using var stream = new DotNetStreamReference(new MemoryStream(content));
        await (await ModuleAsync()).InvokeVoidAsync("download", fileName, stream);
    }

    /// <summary>Null removes the draft.</summary>
    public async Task KeepDraftAsync(string key, string? json) => await (await ModuleAsync()).InvokeVoidAsync("keepDraft", key, json);

    /// <param name="memory">Is made large enough to read the draft, before it is fetched.</param>
    /// <exception cref="BusyException">There is no room for that.</exception>
    public async Task<string?> DraftAsync(string key, MemoryHold? memory = null)
    {
        var script = await ModuleAsync();
        if (!await script.InvokeAsync<bool>("hasDraft", key))
            return null;
        await using var reference = await script.InvokeAsync<IJSStreamReference>("draft", key);
        if (reference.Length > Limits.DocumentBytes)
            return null;
        memory?.Resize(reference.Length * DocumentWeight.Reading);
        using var reader = new StreamReader(await reference.OpenReadStreamAsync(Limits.DocumentBytes));
        return await reader.ReadToEndAsync();
    }

    /// <summary>Makes a figure zoom, pan, and report clicks to the view's <c>Pick</c>.</summary>
    public Task AttachFigureAsync<TView>(ElementReference figure, DotNetObjectReference<TView> view)
        where TView : class => UnlessGoneAsync(async () => await (await ModuleAsync()).InvokeVoidAsync("attachFigure", figure, view));

    /// <summary>Loads, once, a script that works by listening to the whole page.</summary>
    public Task LoadAsync(string script) => loaded.Add(script) ? UnlessGoneAsync(() => js.InvokeVoidAsync("import", script).AsTask()) : Task.CompletedTask;

    /// <summary>Loads the script, which also binds the undo keys.</summary>
    public Task<IJSObjectReference> ModuleAsync() => module ??= js.InvokeAsync<IJSObjectReference>("import", "./js/workbench.js").AsTask();

    private static async Task UnlessGoneAsync(Func<Task> call)
    {
        try
        {
            await call();
        }
        catch (Exception error) when (error is JSDisconnectedException or ObjectDisposedException or OperationCanceledException)
        {
            // The component or its page went while the script was loading.
        }
    }
}
