using System.Text.RegularExpressions;
using WebDim.Documents.Figures;
using WebDim.Documents.Reports.Layout;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Reports;

/// <summary>Writes a report from the top down, and numbers its headings, figures and tables.</summary>
public sealed partial class ReportBuilder(Language language, string title)
{
    /// <summary>With more headings than this, the table of contents lists only the chapters.</summary>
    private const int MostContentsLines = 24;

    private readonly List<Block> blocks = [];
    private readonly Typesetter typesetter = new(language);
    private (int Chapter, int Section, int Figure, int Table) count;
    private string? author;
    private string? lastNote;

    /// <param name="sort">What the document is, such as "Explanatory note".</param>
    /// <param name="details">Lines under the title: the subject, the variant.</param>
    /// <param name="signed">Whether a student hands it in, so that it has lines for names.</param>
    public void TitlePage(TitlePage page, string sort, IEnumerable<string> details, bool signed = true)
    {
        author = page.Student;
        blocks.Add(CoverLayout.Of(page, sort, title, details, signed, language));
    }

    public void Chapter(string text)
    {
        (count.Chapter, count.Section) = (count.Chapter + 1, 0);
        blocks.Add(new Heading(text, 1, $"{count.Chapter}", StartsPage: false));
    }

    /// <summary>The last chapter, which no earlier figure or table runs into.</summary>
    internal void ClosingChapter(string text)
    {
        Chapter(text);
        blocks[^1] = (Heading)blocks[^1] with { Closes = true };
    }

    /// <summary>A table of contents of the headings that are written later.</summary>
    internal void Contents() => blocks.Add(new Contents(language["note.contents"], []));

    /// <summary>A heading with no number, on a new page. A part is handed out by itself, so its figures and tables count from 1.</summary>
    public void Part(string text)
    {
        (count.Figure, count.Table) = (0, 0);
        blocks.Add(new Heading(text, 1, null, StartsPage: true));
    }

    /// <summary>Numbered within its chapter; in a report without chapters it has no number.</summary>
    public void Section(string text) => blocks.Add(new Heading(text, 2, count.Chapter > 0 ? $"{count.Chapter}.{++count.Section}" : null, StartsPage: false));

    /// <summary>Each line of the text is a paragraph.</summary>
    public void Text(string text)
    {
        foreach (var line in text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
            blocks.Add(new Prose(ForPrint(line), LeadsOn: false));
    }

    /// <summary>A text that ends in a full stop.</summary>
    public void Sentence(string text) => Text(text is [.., '.' or '!' or '?' or '…'] ? text : text + ".");

    /// <summary>A formula under the words that lead to it.</summary>
    public void Formula(string leadIn, MathNode formula)
    {
        blocks.Add(new Prose(PrintedNames.In(leadIn is [.., ':' or '?'] ? leadIn : leadIn.TrimEnd('.') + ":"), LeadsOn: true));
        blocks.Add(new Display(PrintedNames.In(formula)));
    }

    /// <summary>A formula on a line of its own, with no words before it.</summary>
    internal void Formula(MathNode formula) => blocks.Add(new Display(PrintedNames.In(formula)));

    /// <summary>Formula, substitution and result, or the step's table.</summary>
    public void Step(Step step)
    {
        if (step.Value is not Table table)
        {
            Formula(language[step.Title], typesetter.Line(step));
        }
        else if (table.Rows.Count > 0)
        {
            Text(language["report.see-table", step.Title, count.Table + 1]);
            Tables([table], subject: null);
        }

        // A run of like steps has its remark once.
        var note = step.Note is null ? null : language[step.Note];
        if (note is not null && note != lastNote)
            Sentence(SmallWord().IsMatch(note) ? char.ToUpper(note[0], language.Culture) + note[1..] : note);
        lastNote = note;
    }

    /// <summary>The figures, after a sentence that refers to them.</summary>
    public void Figures(IEnumerable<Figure> figures) => Figures(figures, language["report.diagrams"]);

    /// <param name="subject">What they show, in the plural, as the start of that sentence.</param>
    internal void Figures(IEnumerable<Figure> figures, string subject)
    {
        var drawn = figures.Where(figure => figure.Scene.Shapes.Count > 0).ToList();
        if (drawn.Count == 1)
            Text(language["report.see-figure", drawn[0].Title, count.Figure + 1]);
        else if (drawn.Count > 1)
            Text(language["report.in-figures", Message.Verbatim(subject), count.Figure + 1, count.Figure + drawn.Count]);
        foreach (var figure in drawn)
        {
            KeepLeadIn();
            var (scale, landscape) = Sheet.Fit(figure.Scene.Bounds);
            blocks.Add(new Illustration(new Caption(language["report.figure"], ++count.Figure, language[figure.Title]), figure.Scene, scale) { Landscape = landscape });
        }
    }

    /// <summary>The tables that have rows, after a sentence that refers to them.</summary>
    /// <param name="subject">What they hold, in the plural, as the start of that sentence; null leaves the sentence out.</param>
    public void Tables(IEnumerable<Table> tables, string? subject)
    {
        var filled = tables.Where(table => table.Rows.Count > 0 && table.Columns.Count > 0).ToList();
        if (filled.Count == 0)
            return;
        if (subject is not null)
            Text(language[filled.Count == 1 ? "report.in-table" : "report.in-tables", Message.Verbatim(subject), count.Table + 1, count.Table + filled.Count]);
        foreach (var table in filled)
        {
            KeepLeadIn();
            var caption = new Caption(language["report.table"], ++count.Table, language[table.Title]);
            var grids = TableGrid.Fit([.. table.Columns.Select(column => language[column])], [.. table.Rows.Select(row => Cells(row, table.Columns.Count))]);
            foreach (var (part, grid) in grids.Index())
                blocks.Add(new Tabulation(part == 0 ? caption : null, language["report.table-continued", caption.Number], grid) { Landscape = grid.Landscape });
        }
    }

    public Report Build()
    {
        var headings = blocks.OfType<Heading>().ToList();
        var listed = headings.Where(heading => heading.Level == 1 || headings.Count <= MostContentsLines);
        List<ContentsLine> lines = [.. listed.Select(heading => new ContentsLine(heading))];
        return new(language, title, author,
            [.. blocks.Select(block => block is Contents contents ? contents with { Lines = lines } : block)]);
    }

    /// <summary>A line must not break between a number and its unit.</summary>
    [GeneratedRegex(@"(?<=[0-9]) (?=(mm|µm|мм|мкм|ppm|%|°C)(?!\p{L}))")]
    private static partial Regex BeforeUnit();

    /// <summary>A word and not a name such as ez2.1, which keeps its case at the start of a sentence.</summary>
    [GeneratedRegex(@"^\p{Ll}{4,}\b")]
    private static partial Regex SmallWord();

    /// <summary>A text with emphasis. Each of its lines is a paragraph.</summary>
    internal void Text(IReadOnlyList<Phrase> phrases)
    {
        // A letter stays in its place when the text is made ready for print, and so keeps its type.
        var whole = ForPrint(string.Concat(phrases.Select(phrase => phrase.Text)));
        List<List<Phrase>> lines = [[]];
        var start = 0;
        foreach (var phrase in phrases)
        {
            foreach (var (place, part) in whole.Substring(start, phrase.Text.Length).Split('\r', '\n').Index())
            {
                if (place > 0)
                    lines.Add([]);
                lines[^1].Add(phrase with { Text = part });
            }

            start += phrase.Text.Length;
        }

        foreach (var line in lines)
        {
            var text = string.Concat(line.Select(phrase => phrase.Text)).Trim();
            var isPlain = line.TrueForAll(phrase => phrase is { IsBold: false, IsItalic: false });
            if (text.Length > 0)
                blocks.Add(new Prose(text, LeadsOn: false) { Phrases = isPlain ? [] : line });
        }
    }

    private static string ForPrint(string text) => PrintedNames.In(BeforeUnit().Replace(text, "\u00A0"));

    private void KeepLeadIn()
    {
        if (blocks is [.., Prose sentence])
            blocks[^1] = sentence with { LeadsOn = true };
    }

    /// <summary>In a report a cell may also be a step, which is printed with its symbol and its unit.</summary>
    private MathNode[] Cells(TableRow row, int columns) =>
        [.. Enumerable.Range(0, columns).Select(row.Cells.ElementAtOrDefault).Select(cell => PrintedNames.In(cell is Step step ? typesetter.Line(step) : typesetter.Cell(cell)))];
}
