using System.Text;
using WebDim.Documents.Cad.Writing;
using WebDim.Documents.Figures;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Workbench.Files;

/// <summary>A file on offer, which is made only when it is asked for.</summary>
public sealed record ExportFile(string Extension, Func<byte[]> Make)
{
    public string Label => Extension.ToUpperInvariant();

    public static IReadOnlyList<ExportFile> Of(Figure figure, Language language) =>
        Of(() => figure.Scene, language[figure.Title], language, isDrawing: DxfWriter.Suits(figure.Scene));

    /// <param name="isDrawing">Whether it is a drawing or a scheme, which can be finished in CAD.</param>
    public static IReadOnlyList<ExportFile> Of(Func<Scene> scene, string title, Language language, bool isDrawing)
    {
        var decimalMark = language.Culture.NumberFormat.NumberDecimalSeparator[0];
        List<ExportFile> files =
        [
            new("svg", () => Encoding.UTF8.GetBytes(SvgWriter.File(scene(), title))),
            new("png", () => PngWriter.File(scene())),
        ];
        return isDrawing ? [.. files, new("dxf", () => DxfWriter.File(scene(), decimalMark))] : files;
    }

    public static IReadOnlyList<ExportFile> Of(Table table, Language language) =>
    [
        new("xlsx", () => XlsxExport.Write(ExportSheet.Of(table, language))),
        new("csv", () => CsvExport.Write(ExportSheet.Of(table, language), language)),
    ];

    /// <summary>Makes the file in a job's turn, and counts it until the browser has it.</summary>
    /// <exception cref="BusyException">There is no turn to be had.</exception>
    public async Task DownloadAsync(VisitorBrowser browser, PageBudget budget, string title)
    {
        var content = await budget.RunAsync(Make);
        using var memory = budget.NewHold();
        memory.Count(content.Length);
        await browser.DownloadAsync(VisitorBrowser.FileName(title, Extension), content);
    }
}
