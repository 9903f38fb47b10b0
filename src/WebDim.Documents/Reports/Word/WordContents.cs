using System.Globalization;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Wordprocessing;
using static WebDim.Documents.Reports.Word.WordUnits;

namespace WebDim.Documents.Reports.Word;

/// <summary>The table of contents as Word's own field, which holds the page numbers of the PDF until the reader updates it.</summary>
internal static class WordContents
{
    public static List<Paragraph> Of(Contents contents)
    {
        List<Paragraph> lines = [.. contents.Lines.Select(Line)];
        var deepest = contents.Lines.Max(line => line.Heading.Level);
        var instruction = new FieldCode($" TOC \\o \"1-{deepest}\" \\h ") { Space = SpaceProcessingModeValues.Preserve };
        Run[] opening = [Mark(FieldCharValues.Begin), new Run(instruction), Mark(FieldCharValues.Separate)];
        foreach (var (index, run) in opening.Index())
            lines[0].InsertAt(run, index + 1);
        lines[^1].AppendChild(Mark(FieldCharValues.End));
        return [Styled(WordStyles.ContentsTitle, TextRun(contents.Title)), .. lines];
    }

    private static Paragraph Line(ContentsLine line) => Styled(
        WordStyles.ContentsLine(line.Heading.Level),
        TextRun(line.Heading.Numbered),
        new Run(new TabChar()),
        TextRun(line.Page.ToString(CultureInfo.InvariantCulture)));

    private static Run Mark(FieldCharValues sort) => new(new FieldChar { FieldCharType = sort });
}
