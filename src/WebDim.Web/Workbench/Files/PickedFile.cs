using Microsoft.AspNetCore.Components.Forms;
using WebDim.Documents.Cad;
using WebDim.Domain;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Workbench.Files;

public sealed record PickedFile(string Name, byte[] Content)
{
    /// <summary>The endings of the CAD files that are read, and of those that are answered with advice.</summary>
    public const string CadExtensions = ".dxf,.step,.stp,.dwg,.cdw,.m3d,.sldprt";

    /// <summary>For each byte of a CAD file: the byte, and what is kept of its reading.</summary>
    private const int CadWeight = 2;

    /// <summary>Null for a file that is too large, of which nothing is uploaded.</summary>
    /// <param name="memory">Is made large enough for the file and its reading, before anything is uploaded.</param>
    /// <exception cref="BusyException">There is no room for that.</exception>
    public static Task<PickedFile?> ReadAsync(IBrowserFile file, MemoryHold? memory = null) =>
        ReadAsync(file, Limits.DocumentBytes, memory, DocumentWeight.Reading);

    /// <summary>The same where a CAD file is welcome, which may be larger.</summary>
    public static Task<PickedFile?> ReadWithCadAsync(IBrowserFile file, MemoryHold memory) =>
        CadFile.IsCad(file.Name, []) ? ReadAsync(file, CadLimits.Bytes, memory, CadWeight) : ReadAsync(file, memory);

    private static async Task<PickedFile?> ReadAsync(IBrowserFile file, int mostBytes, MemoryHold? memory, int weight)
    {
        if (file.Size > mostBytes)
            return null;
        memory?.Resize(file.Size * weight);
        var content = new byte[file.Size];
        await using var upload = file.OpenReadStream(file.Size);
        await upload.ReadExactlyAsync(content);
        return new PickedFile(file.Name, content);
    }
}
