using System.Text;
using Microsoft.AspNetCore.Components.Forms;
using WebDim.Documents.Cad;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Workbench.Files;
using WebDim.Web.Workbench.Sketching;

namespace WebDim.Web.Workbench;

// The workbench's files: opening a document, a table or a CAD drawing, and downloading the document.
public sealed partial class WorkbenchPage
{
    private (string Name, IReadOnlyList<Finding> Faults)? refusedFile;
    private PickedFile? tableFile;
    private PickedFile? cadFile;
    private int filesOpened;

    private async Task OpenFileAsync(InputFileChangeEventArgs picked)
    {
        tableFile = null;
        cadFile = null;
        try
        {
            await ReadFileAsync(picked.File);
        }
        catch (BusyException refused)
        {
            filesOpened++;
            refusedFile = (picked.File.Name, [Finding.Invalid("busy", refused.Reason)]);
        }
        finally
        {
            ReleaseFile();
        }
    }

    private async Task ReadFileAsync(IBrowserFile picked)
    {
        var file = await PickedFile.ReadWithCadAsync(picked, upload);

        // A new input takes the same file again, after it has been mended.
        filesOpened++;
        if (CadFile.IsCad(picked.Name, file?.Content))
        {
            cadFile = file;
            refusedFile = file is null ? (picked.Name, CadFile.TooLarge.Findings) : null;
            return;
        }

        if (file is not null && ProblemFile.IsTable(file.Name, file.Content))
        {
            (tableFile, importing, refusedFile) = (file, true, null);
            return;
        }

        var reading = file is null ? DocumentReader.TooLarge : DocumentReader.Read(file.Content);
        refusedFile = reading.Problem is null ? (picked.Name, reading.Faults) : null;
        ReleaseFile();
        if (reading.Problem is not null)
            await OpenAsNewAsync(reading.Problem);
    }

    private async Task ImportAsync((Problem Problem, IReadOnlyList<Message> Doubts) imported)
    {
        CloseImport();
        await OpenAsNewAsync(imported.Problem);
        tableDoubts = imported.Doubts;
    }

    private async Task ImportCadAsync((Problem Problem, Tracing? Tracing) imported)
    {
        CloseImport();
        await OpenAsNewAsync(imported.Problem);
        tracing = imported.Tracing;
    }

    private void CloseImport()
    {
        tableFile = null;
        cadFile = null;
        importing = false;
        ReleaseFile();
    }

    /// <summary>A file stays counted while a dialog shows it.</summary>
    private void ReleaseFile()
    {
        if (tableFile is null && cadFile is null)
            upload.Count(0);
    }

    private Task DownloadAsync() => browser.DownloadAsync(
        VisitorBrowser.FileName(open!.Title, "json"), Encoding.UTF8.GetBytes(DocumentWriter.Write(open.Session.Problem)));
}
