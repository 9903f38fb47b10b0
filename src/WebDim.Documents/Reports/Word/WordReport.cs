using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Wordprocessing;
using WebDim.Documents.Files;
using WebDim.Documents.Painting;
using WebDim.Documents.Reports.Layout;
using static WebDim.Documents.Reports.Word.WordUnits;
using M = DocumentFormat.OpenXml.Math;

namespace WebDim.Documents.Reports.Word;

/// <summary>A report as DOCX.</summary>
internal sealed class WordReport(MainDocumentPart document)
{
    /// <summary>Formulas are broken into lines here, since LibreOffice breaks none. Word sets them wider than they are measured, hence the margin.</summary>
    private static readonly LineBreaker FormulaLines = new(Typeface.Serif, Sheet.TextSize, 0.92 * Sheet.Width());

    private readonly string footer = AddFooter(document);

    public static byte[] Write(Report report)
    {
        using var file = new MemoryStream();
        using (var package = WordprocessingDocument.Create(file, WordprocessingDocumentType.Document))
        {
            package.PackageProperties.Title = XmlText.Legal(report.Title);
            package.PackageProperties.Creator = XmlText.Legal(report.Author ?? "");
            var document = package.AddMainDocumentPart();
            document.AddNewPart<StyleDefinitionsPart>().Styles = WordStyles.Styles(report.Language);
            document.AddNewPart<NumberingDefinitionsPart>().Numbering = WordStyles.Numbering();
            document.AddNewPart<DocumentSettingsPart>().Settings = WordStyles.Settings();
            document.Document = new Document(new Body(new WordReport(document).Content(report.Arranged)));
            document.Document.AddNamespaceDeclaration("m", new M.OfficeMath().NamespaceUri);
        }

        return file.ToArray();
    }

    private static string AddFooter(MainDocumentPart document)
    {
        var part = document.AddNewPart<FooterPart>();
        part.Footer = new Footer(Styled(WordStyles.Footer, Field("PAGE", 2)));
        return document.GetIdOfPart(part);
    }

    private static SimpleField Field(string instruction, int value) => new(TextRun(value.ToString(CultureInfo.InvariantCulture))) { Instruction = $" {instruction} " };

    private static Paragraph Captioned(string style, Caption caption) =>
        Styled(style, TextRun(caption.Label + " "), Field($"SEQ {caption.Label} \\* ARABIC{(caption.Number == 1 ? " \\r 1" : "")}", caption.Number), TextRun(" – " + caption.Title));

    private static Paragraph Set(CoverLine line)
    {
        var paragraph = Styled(WordStyles.TitlePage, TextRun(line.Text, new RunProperties { Bold = line.Bold ? new() : null, FontSize = TypeSize(line.Size) }));
        var layout = paragraph.ParagraphProperties!;
        layout.SpacingBetweenLines = new() { Before = TwipsText(line.SpaceAbove) };
        layout.Indentation = line.Aside ? new() { Left = TwipsText(CoverLayout.AsideIndent) } : null;
        layout.Justification = line.Aside ? new() { Val = JustificationValues.Left } : null;
        return paragraph;
    }

    private static Paragraph Set(Heading heading)
    {
        var paragraph = Styled(WordStyles.Heading(heading.Level), TextRun(heading.Text));
        if (heading.Number is null)
        {
            paragraph.ParagraphProperties!.NumberingProperties = new(new NumberingId { Val = 0 });
            paragraph.ParagraphProperties.Indentation = new() { FirstLine = TwipsText(Sheet.Indent) };
        }

        return paragraph;
    }

    private static Paragraph Set(Prose prose) =>
        new(prose.Phrases.Select(Set).DefaultIfEmpty(TextRun(prose.Text)))
        {
            ParagraphProperties = new() { KeepNext = prose.LeadsOn ? new() : null },
        };

    private static Run Set(Phrase phrase) => TextRun(
        phrase.Text, new RunProperties { Bold = phrase.IsBold ? new() : null, Italic = phrase.IsItalic ? new() : null });

    private List<OpenXmlElement> Content(IReadOnlyList<Block> blocks)
    {
        List<OpenXmlElement> content = [];
        var titlePage = blocks[0] is Cover;
        foreach (var (index, block) in blocks.Index())
        {
            var before = index > 0 ? blocks[index - 1] : null;
            var turns = before is not null && before.Landscape != block.Landscape;
            if (turns)
            {
                LastParagraph(content).ParagraphProperties!.SectionProperties = Section(before!.Landscape, titlePage);
                titlePage = false;
            }

            var elements = Elements(block).ToList();
            var layout = ((Paragraph)elements[0]).ParagraphProperties!;
            if (!turns && (before is Cover || (before is not null && block is Heading { StartsPage: true })))
                layout.PageBreakBefore = new();
            if (before is Tabulation)
                layout.SpacingBetweenLines = new() { Before = TwipsText(Sheet.Gap) };
            content.AddRange(elements);
        }

        LastParagraph(content);
        return [.. content, Section(blocks[^1].Landscape, titlePage)];
    }

    /// <summary>A section ends in a paragraph; after a table, in one too low to start a page of its own.</summary>
    private static Paragraph LastParagraph(List<OpenXmlElement> content)
    {
        if (content[^1] is not Paragraph)
            content.Add(new Paragraph(new ParagraphProperties(new SpacingBetweenLines { Line = TwipsText(1), LineRule = LineSpacingRuleValues.Exact })));
        return (Paragraph)content[^1];
    }

    private IEnumerable<OpenXmlElement> Elements(Block block) => block switch
    {
        Cover cover => cover.Lines.Select(Set),
        Heading heading => [Set(heading)],
        Contents contents => WordContents.Of(contents),
        Prose prose => [Set(prose)],
        Display display => FormulaLines.Lines(display.Formula).Select(line => Styled(WordStyles.Formula, new M.Paragraph(new WordMath().Equation(line)))),
        Illustration figure => [Styled(WordStyles.Figure, WordPicture.Of(figure, document)), Captioned(WordStyles.Caption, figure.Caption)],
        Tabulation { Caption: { } caption } table => [Captioned(WordStyles.TableCaption, caption), WordTable.Of(table.Grid)],
        Tabulation table => [Styled(WordStyles.TableCaption, TextRun(table.Continued)), WordTable.Of(table.Grid)],
        _ => throw new ArgumentException($"There is no DOCX form of {block.GetType().Name}.", nameof(block)),
    };

    private SectionProperties Section(bool landscape, bool titlePage) => new(
        new FooterReference { Type = HeaderFooterValues.Default, Id = footer },
        new PageSize
        {
            Width = (uint)Twips(Sheet.PageWidth(landscape)),
            Height = (uint)Twips(Sheet.PageHeight(landscape)),
            Orient = landscape ? PageOrientationValues.Landscape : PageOrientationValues.Portrait,
        },
        new PageMargin
        {
            Left = (uint)Twips(Sheet.Left),
            Right = (uint)Twips(Sheet.Right),
            Top = Twips(Sheet.Top),
            Bottom = Twips(Sheet.Bottom),
            Header = (uint)Twips(Sheet.Footer),
            Footer = (uint)Twips(Sheet.Footer),
            Gutter = 0,
        },
        new DocumentFormat.OpenXml.Wordprocessing.TitlePage { Val = titlePage });
}
