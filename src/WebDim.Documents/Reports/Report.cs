using WebDim.Documents.Figures;
using WebDim.Documents.Reports.Layout;
using WebDim.Documents.Reports.Pdf;
using WebDim.Documents.Reports.Word;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;

namespace WebDim.Documents.Reports;

public enum ReportFormat
{
    Docx,
    Pdf,
}

/// <summary>Who hands a note in, and to whom. An empty name leaves a line to fill in by hand.</summary>
public sealed record TitlePage
{
    public const int LongestField = 300;

    public string? Institution { get; init; }

    public string? Student { get; init; }

    public string? Group { get; init; }

    public string? Teacher { get; init; }

    public int? Year { get; init; }
}

/// <summary>A document ready to print, in one language. <see cref="ReportBuilder"/> makes it.</summary>
public sealed class Report
{
    /// <summary>Numbers, names, signs and paragraphs: some hundreds of pages, whose DOCX is written within a 512 MB heap.</summary>
    public const int MostItems = 60_000;

    internal Report(Language language, string title, string? author, IReadOnlyList<Block> blocks) =>
        (Language, Title, Author, Blocks) = (language, title, author, blocks);

    public Language Language { get; }

    public string Title { get; }

    /// <summary>Why it must not be written; null for a report of a size that can be.</summary>
    public Message? TooLong => Blocks.Sum(Items) > MostItems ? new Message("report.too-long", MostItems) : null;

    internal string? Author { get; }

    internal IReadOnlyList<Block> Blocks { get; }

    /// <summary>The blocks in the order in which they are printed.</summary>
    internal IReadOnlyList<Block> Arranged => field ??= Arrangement.Of(Blocks);

    public static string Extension(ReportFormat format) => format == ReportFormat.Pdf ? "pdf" : "docx";

    public byte[] Write(ReportFormat format) => format == ReportFormat.Pdf ? PdfReport.Write(this) : WordReport.Write(this);

    private static int Items(Block block) => block switch
    {
        Display display => Items(display.Formula),
        Tabulation table => table.Grid.Rows.Sum(row => row.Sum(Items)),
        _ => 1,
    };

    private static int Items(MathNode node) => node switch
    {
        MathRow row => row.Items.Sum(Items),
        MathFence fence => Items(fence.Inside),
        MathRoot root => Items(root.Radicand),
        MathPower power => Items(power.Base) + 1,
        MathFraction fraction => Items(fraction.Numerator) + Items(fraction.Denominator),
        _ => 1,
    };
}

/// <summary>What the DOCX and the PDF writers both print.</summary>
internal abstract record Block
{
    /// <summary>It needs a page turned on its side.</summary>
    public bool Landscape { get; init; }
}

/// <summary>The title page: lines from the top down, each with its space above in points.</summary>
internal sealed record Cover(IReadOnlyList<CoverLine> Lines) : Block;

/// <param name="Aside">In the right half of the page, where the names go; other lines are centred.</param>
internal sealed record CoverLine(string Text, double SpaceAbove, double Size = Sheet.TextSize, bool Bold = false, bool Aside = false);

/// <param name="Level">1 or 2.</param>
/// <param name="Number">Null for a heading outside the numbering.</param>
internal sealed record Heading(string Text, int Level, string? Number, bool StartsPage) : Block
{
    /// <summary>Every figure and table that comes before it is printed before it.</summary>
    public bool Closes { get; init; }

    public string Numbered => $"{Number} {Text}".Trim();
}

internal sealed record Contents(string Title, IReadOnlyList<ContentsLine> Lines) : Block;

/// <param name="Page">From 1 for the title page; 0 until the report is arranged.</param>
internal sealed record ContentsLine(Heading Heading, int Page = 0);

/// <param name="LeadsOn">It stays on one page with what follows.</param>
internal sealed record Prose(string Text, bool LeadsOn) : Block
{
    /// <summary>The same text in pieces, where some of it is emphasised; otherwise empty.</summary>
    public IReadOnlyList<Phrase> Phrases { get; init; } = [];
}

/// <summary>Words of a paragraph that are set in one type.</summary>
internal sealed record Phrase(string Text, bool IsBold = false, bool IsItalic = false);

internal sealed record Display(MathNode Formula) : Block;

/// <summary>"Figure 3 – Title".</summary>
internal sealed record Caption(string Label, int Number, string Title)
{
    public string Text => $"{Label} {Number} – {Title}";
}

/// <param name="Scale">Points for each of the scene's pixels.</param>
internal sealed record Illustration(Caption Caption, Scene Scene, double Scale) : Block;

/// <param name="Caption">Null for the further columns of a table that is too wide for a page.</param>
/// <param name="Continued">"Table 3, continued".</param>
internal sealed record Tabulation(Caption? Caption, string Continued, TableGrid Grid) : Block;
