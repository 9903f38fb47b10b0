using WebDim.Documents.Reports;
using WebDim.Documents.Typesetting;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>Writes a statement's blocks into a report. A heading is bold, and a table's cells are plain.</summary>
internal sealed class StatementPrinter(Statement statement, ReportBuilder report)
{
    public static string Line(TextParagraph paragraph) => string.Concat(Phrases(paragraph).Select(phrase => phrase.Text));

    /// <param name="lead">A list item's number or dash, which starts its first paragraph.</param>
    public void Print(IReadOnlyList<TextBlock> blocks, string lead = "")
    {
        if (lead.Length > 0 && blocks is not [TextParagraph, ..])
            report.Text(lead);
        foreach (var (place, block) in blocks.Index())
        {
            switch (block)
            {
                case TextParagraph paragraph:
                    report.Text([new Phrase(place == 0 ? lead : ""), .. Phrases(paragraph)]);
                    break;
                case TextList list:
                    foreach (var (index, item) in list.Items.Index())
                        Print(item, list.Start is { } start ? $"{start + index})\u00A0" : "–\u00A0");
                    break;
                case TextQuote quote:
                    Print(quote.Blocks);
                    break;
                case TextFormula formula:
                    report.Formula(formula.Formula);
                    break;
                case TextPicture picture when statement.FigureOf(picture) is { } figure:
                    report.Figures([figure]);
                    break;
                case TextTable table:
                    report.Tables([TableOf(table)], subject: null);
                    break;
            }
        }
    }

    /// <summary>A link's address follows its words, since paper cannot be clicked.</summary>
    private static IEnumerable<Phrase> Phrases(TextParagraph paragraph) => paragraph.Runs.Select((run, place) =>
    {
        var words = PlainMath.Print(run.Content);
        var endsLink = run.Address is not null && paragraph.Runs.ElementAtOrDefault(place + 1)?.Address != run.Address;
        var text = endsLink && words.TrimEnd('/') != run.Address!.TrimEnd('/') ? $"{words} ({run.Address})" : words;
        return new Phrase(text, run.IsBold || paragraph.IsHeading, run.IsItalic);
    });

    private static Table TableOf(TextTable table) => new(
        "statement",
        new Message("statement.table"),
        [.. table.Rows[0].Select(cell => Message.Verbatim(Line(cell)))],
        [.. table.Rows.Skip(1).Select(row => new TableRow([.. row.Select(Line)]))]);
}
