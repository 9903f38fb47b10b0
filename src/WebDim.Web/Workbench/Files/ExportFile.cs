using System.Text;
using WebDim.Documents.Cad.Writing;
using WebDim.Documents.Figures;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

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

    public async Task DownloadAsync(VisitorBrowser browser, string title) => await browser.DownloadAsync(VisitorBrowser.FileName(title, Extension), await Task.Run(Make));
}
