using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using WebDim.Documents.Spreadsheets;

namespace WebDim.Web.Workbench.Files;

/// <summary>The calls into <c>files.js</c>.</summary>
internal static class FilesScript
{
    public const string Path = "./js/files.js";

    /// <summary>A text area's content as a stream, since a large message drops the circuit. Null if it is too large.</summary>
    public static async Task<string?> TextAsync(IJSRuntime js, ElementReference area)
    {
        await using var script = await js.InvokeAsync<IJSObjectReference>("import", Path);
        await using var text = await script.InvokeAsync<IJSStreamReference>("text", area);
        if (text.Length > TableLimits.FileBytes)
            return null;
        using var reader = new StreamReader(await text.OpenReadStreamAsync(TableLimits.FileBytes));
        return await reader.ReadToEndAsync();
    }
}
