using System.Globalization;
using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Mathematics;
using Markdig.Extensions.Tables;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Documents.Theory;
using WebDim.Documents.Typesetting;
using WebDim.Domain;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>
/// Reads a statement's Markdown into blocks. HTML stays text, and an image is one of the task's own pictures or a fault.
/// </summary>
internal sealed partial class MarkdownReader
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().DisableHtml().UsePipeTables()
        .UseMathematics().Build();
    private static readonly TextRun Plain = new(new MathText(""));

    private readonly StatementLayout layout;
    private readonly Placeholders values;
    private readonly Language language;

    private MarkdownReader(Variant variant, Language language)
    {
        this.language = language;
        layout = variant.Layout!;
        values = new Placeholders(variant.Statement.In(language), layout.Values, language);
        Faults = [.. values.Unknown.Select(name => new Message("statement.unknown-value", "{{" + name + "}}"))];
    }

    public List<TextBlock> Blocks { get; } = [];

    public List<Message> Faults { get; }

    /// <summary>The names of the pictures that stand in the text.</summary>
    public HashSet<string> Placed { get; } = [];

    /// <param name="variant">One with a <see cref="Variant.Layout"/>.</param>
    public static MarkdownReader Read(Variant variant, Language language)
    {
        var reader = new MarkdownReader(variant, language);
        try
        {
            reader.Blocks.AddRange(reader.Read(Markdown.Parse(reader.values.Text, Pipeline)));
        }
        catch (ArgumentException)
        {
            // Markdig refuses quotes, lists or brackets that are nested beyond reason.
            reader.Faults.Add(new Message("statement.nested"));
        }

        return reader;
    }

    private static MathNode Words(string text)
    {
        // Only a short symbol takes an index, so that a file_name keeps its underscore.
        var parts = Indexed().Split(text);
        return parts.Length == 1
            ? new MathText(text)
            : new MathRow([.. parts.Select((part, place) => place % 2 == 0 ? new MathText(part) : Prose.Lay(part))]);
    }

    private List<TextBlock> Read(ContainerBlock container) => [.. container.SelectMany(Read)];

    private IEnumerable<TextBlock> Read(Block block) => block switch
    {
        MathBlock math => [new TextFormula(Formula(math.Lines.ToString()))],

        // A paragraph pasted with its indent is still a paragraph.
        CodeBlock code => [new TextParagraph([.. Runs(code.Lines.ToString(), Plain with { IsCode = code is FencedCodeBlock })])],
        HeadingBlock heading =>
            Paragraphs(heading).Select(part => part is TextParagraph words ? words with { IsHeading = true } : part),
        ParagraphBlock paragraph => Paragraphs(paragraph),
        ListBlock list => [new TextList(Start(list), [.. list.Cast<ListItemBlock>().Select(Read)])],
        QuoteBlock quote => [new TextQuote(Read(quote))],
        Table table => [new TextTable([.. table.Cast<TableRow>().Select(row => row.Cast<TableCell>().Select(Cell).ToList())])],
        _ => [],
    };

    private static int? Start(ListBlock list) =>
        !list.IsOrdered ? null : int.TryParse(list.OrderedStart, CultureInfo.InvariantCulture, out var start) ? start : 1;

    private TextParagraph Cell(TableCell cell) => new([.. cell.OfType<LeafBlock>().SelectMany(line => Runs(line.Inline, Plain))]);

    /// <summary>A picture or a formula in double dollars stands by itself, and so parts its paragraph.</summary>
    private List<TextBlock> Paragraphs(LeafBlock block)
    {
        List<TextBlock> blocks = [];
        List<Inline> line = [];
        void EndLine()
        {
            var kept = line.SkipWhile(inline => inline is LineBreakInline).Reverse()
                .SkipWhile(inline => inline is LineBreakInline).Reverse();
            if (kept.SelectMany(inline => Runs(inline, Plain)).ToList() is [_, ..] runs)
                blocks.Add(new TextParagraph(runs));
            line.Clear();
        }

        foreach (var inline in block.Inline?.ToList() ?? [])
        {
            if (inline is MathInline { DelimiterCount: 2 } math)
            {
                EndLine();
                blocks.Add(new TextFormula(Formula(math.Content.ToString())));
            }
            else if (inline is LinkInline { IsImage: true } image && layout.Pictures.Exists(picture => picture.Name == image.Url))
            {
                EndLine();
                Placed.Add(image.Url!);
                blocks.Add(
                    new TextPicture(image.Url!, string.Concat(Inside(image, Plain).Select(run => PlainMath.Print(run.Content)))));
            }
            else
            {
                line.Add(inline);
            }
        }

        EndLine();
        return blocks;
    }

    private IEnumerable<TextRun> Inside(ContainerInline container, TextRun style) =>
        container.SelectMany(inline => Runs(inline, style));

    private IEnumerable<TextRun> Runs(Inline? inline, TextRun style) => inline switch
    {
        LiteralInline literal => Runs(literal.Content.ToString(), style),
        HtmlEntityInline entity => [style with { Content = new MathText(entity.Transcoded.ToString()) }],
        LineBreakInline => [style with { Content = new MathText("\n") }],
        CodeInline code => Runs(code.Content, style with { IsCode = true }),
        MathInline math => [style with { Content = Formula(math.Content.ToString()) }],
        EmphasisInline { DelimiterCount: 2 } strong => Inside(strong, style with { IsBold = true }),
        EmphasisInline emphasis => Inside(emphasis, style with { IsItalic = true }),
        AutolinkInline link => Runs(link.Url, link.IsEmail ? style : Linked(style, link.Url)),
        LinkInline { IsImage: true } image => Unshown(image, style),
        LinkInline link => Inside(link, Linked(style, link.Url)),
        DelimiterInline open => Runs(open.ToLiteral(), style).Concat(Inside(open, style)),
        ContainerInline container => Inside(container, style),
        _ => [],
    };

    private IEnumerable<TextRun> Runs(string text, TextRun style) =>
        from part in Value().Split(text)
        where part.Length > 0
        select style with { Content = values.ValueOf(part[0]) ?? (style.IsCode ? new MathText(part) : Words(part)) };

    private TextRun Linked(TextRun style, string? address)
    {
        if (Uri.TryCreate(values.Plain(address ?? ""), UriKind.Absolute, out var link) && link.Scheme is "http" or "https")
            return style with { Address = link.AbsoluteUri };
        Faults.Add(new Message("statement.bad-link", values.Plain(address ?? "")));
        return style;
    }

    private IEnumerable<TextRun> Unshown(LinkInline image, TextRun style)
    {
        var isOwn = layout.Pictures.Exists(picture => picture.Name == image.Url);
        Faults.Add(new Message(isOwn ? "statement.picture-inside" : "statement.unknown-picture", values.Plain(image.Url ?? "")));
        return Inside(image, style);
    }

    private MathNode Formula(string text)
    {
        var formula = TexReader.Read(text, values, language);
        if (formula.Success)
            return formula.Value;
        Faults.Add(formula.Error);
        return new MathText(values.Plain(text));
    }

    [GeneratedRegex(@"(?<![\p{L}0-9_])(\p{L}{1,2}_[\p{L}0-9]+)(?![\p{L}0-9_])")]
    private static partial Regex Indexed();

    [GeneratedRegex("([\uE000-\uE7FF])")]
    private static partial Regex Value();
}
