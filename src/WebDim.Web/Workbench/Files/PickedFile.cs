using Microsoft.AspNetCore.Components.Forms;
using WebDim.Documents.Cad;
using WebDim.Domain;

namespace WebDim.Web.Workbench.Files;

public sealed record PickedFile(string Name, byte[] Content)
{
    /// <summary>The endings of the CAD files that are read, and of those that are answered with advice.</summary>
    public const string CadExtensions = ".dxf,.step,.stp,.dwg,.cdw,.m3d,.sldprt";

    /// <summary>Null for a file that is too large, of which nothing is uploaded.</summary>
    public static Task<PickedFile?> ReadAsync(IBrowserFile file) => ReadAsync(file, Limits.DocumentBytes);

    /// <summary>The same where a CAD file is welcome, which may be larger.</summary>
    public static Task<PickedFile?> ReadWithCadAsync(IBrowserFile file) =>
        ReadAsync(file, CadFile.IsCad(file.Name, []) ? CadLimits.Bytes : Limits.DocumentBytes);

    private static async Task<PickedFile?> ReadAsync(IBrowserFile file, int mostBytes)
    {
        if (file.Size > mostBytes)
            return null;
        using var content = new MemoryStream();
        await using (var upload = file.OpenReadStream(mostBytes))
            await upload.CopyToAsync(content);
        return new PickedFile(file.Name, content.ToArray());
    }
}
