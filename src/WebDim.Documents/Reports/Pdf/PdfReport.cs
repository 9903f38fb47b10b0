using System.Globalization;
using PdfSharp.Drawing;
using PdfSharp.Pdf;
using WebDim.Documents.Files;
using WebDim.Documents.Painting;
using WebDim.Documents.Reports.Layout;

namespace WebDim.Documents.Reports.Pdf;

/// <summary>Paints a report's pages, with their numbers and bookmarks.</summary>
internal static class PdfReport
{
    private const double PageNumberSize = 12;

    public static byte[] Write(Report report)
    {
        using var pdf = new PdfDocument { Language = report.Language.Culture.Name };
        pdf.Info.Title = XmlText.Legal(report.Title);
        pdf.Info.Author = XmlText.Legal(report.Author ?? "");
        pdf.Info.Creator = "WebDim";
        pdf.Options.CompressContentStreams = true;
        var pagination = new Pagination();
        pagination.Add([.. BlockStrips.Of(report.Arranged, before: null)]);
        foreach (var strips in pagination.Pages)
            Paint(pdf, strips, numbered: pdf.PageCount > 0 || report.Blocks[0] is not Cover);

        using var file = new MemoryStream();
        pdf.Save(file);
        return file.ToArray();
    }

    private static void Paint(PdfDocument pdf, List<Strip> strips, bool numbered)
    {
        var landscape = strips[0].Landscape;
        var page = pdf.AddPage();
        (page.Width, page.Height) = (XUnit.FromPoint(Sheet.PageWidth(landscape)), XUnit.FromPoint(Sheet.PageHeight(landscape)));
        using var graphics = XGraphics.FromPdfPage(page);
        var painter = new PdfPainter(graphics);
        var top = Sheet.Top;
        foreach (var strip in strips)
        {
            top += strip.SpaceAbove;
            strip.Paint(painter, (Sheet.Left, top));
            if (strip.Heading is { } heading)
            {
                var bookmarks = heading.Level > 1 && pdf.Outlines.Count > 0 ? pdf.Outlines[pdf.Outlines.Count - 1].Outlines : pdf.Outlines;
                bookmarks.Add(XmlText.Legal(heading.Numbered), page).Top = Sheet.PageHeight(landscape) - top;
            }

            top += strip.Height;
        }

        if (!numbered)
            return;
        var number = pdf.PageCount.ToString(CultureInfo.InvariantCulture);
        var left = Sheet.Left + ((Sheet.Width(landscape) - Typeface.Serif.Width(number, PageNumberSize)) / 2);
        painter.Text((left, Sheet.PageHeight(landscape) - Sheet.Footer), number, Typeface.Serif, PageNumberSize, Colour.Black);
    }
}
