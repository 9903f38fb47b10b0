using DocumentFormat.OpenXml.Wordprocessing;
using WebDim.Documents.Reports.Layout;
using WebDim.Documents.Texts;
using static WebDim.Documents.Reports.Word.WordUnits;
using M = DocumentFormat.OpenXml.Math;

namespace WebDim.Documents.Reports.Word;

/// <summary>The styles of a note. Headings and captions are Word's own, so its navigation pane and its table of contents find them.</summary>
internal static class WordStyles
{
    public const string Normal = "Normal";
    public const string Formula = "Formula";
    public const string Figure = "Figure";
    public const string Caption = "Caption";
    public const string TableCaption = "TableCaption";
    public const string TableText = "TableText";
    public const string TitlePage = "TitlePage";
    public const string Footer = "Footer";
    public const string ContentsTitle = "TOCHeading";

    private const int HeadingNumbers = 1;

    /// <summary>Line spacing is counted in 240ths of a line.</summary>
    private const string SingleSpacing = "240";
    private const string OneAndAHalfSpacing = "360";

    public static string Heading(int level) => $"Heading{level}";

    public static string ContentsLine(int level) => $"TOC{level}";

    public static Styles Styles(Language language)
    {
        var type = new RunPropertiesBaseStyle(Fonts(), TypeSize(Sheet.TextSize), new Languages { Val = language.Culture.Name });
        var normal = Style(Normal, "Normal", new()
        {
            WidowControl = new(),
            SpacingBetweenLines = Spacing(0, 0, OneAndAHalfSpacing),
            Indentation = new() { FirstLine = TwipsText(Sheet.Indent) },
            Justification = new() { Val = JustificationValues.Both },
        });
        (normal.Default, normal.BasedOn, normal.StyleRunProperties) = (true, null, new(Fonts(), TypeSize(Sheet.TextSize)));
        return new Styles(
            new DocDefaults(new RunPropertiesDefault(type)),
            normal,
            HeadingStyle(1),
            HeadingStyle(2),
            Style(ContentsTitle, "TOC Heading", Unindented(JustificationValues.Center, Spacing(0, 0, OneAndAHalfSpacing)),
                new(new Bold())),
            ContentsStyle(1),
            ContentsStyle(2),
            Style(Formula, "Formula", Unindented(JustificationValues.Center, Spacing(0, Sheet.Gap * 0.75))),
            Style(Figure, "Figure", Unindented(JustificationValues.Center, Spacing(Sheet.Gap / 2, 0), leadsOn: true)),
            Style(Caption, "caption", Unindented(JustificationValues.Center, Spacing(Sheet.Gap / 2, Sheet.Gap))),
            Style(TableCaption, "Table Caption", Unindented(JustificationValues.Left, Spacing(Sheet.Gap / 2, Sheet.Gap / 3), leadsOn: true)),
            Style(TableText, "Table Text", Unindented(JustificationValues.Center, Spacing(2, 2)), new(TypeSize(12))),
            Style(TitlePage, "Title Page", Unindented(JustificationValues.Center, Spacing(0, 0))),
            Style(Footer, "footer", Unindented(JustificationValues.Center, Spacing(0, 0)), new(TypeSize(12))));
    }

    public static Numbering Numbering() => new(
        new AbstractNum(new MultiLevelType { Val = MultiLevelValues.Multilevel }, Level(1, "%1"), Level(2, "%1.%2")) { AbstractNumberId = 0 },
        new NumberingInstance(new AbstractNumId { Val = 0 }) { NumberID = HeadingNumbers });

    /// <summary>Without the compatibility mode, Word would open the file as one of 2007.</summary>
    public static Settings Settings() => new(
        new Compatibility(new CompatibilitySetting { Name = CompatSettingNameValues.CompatibilityMode, Uri = "http://schemas.microsoft.com/office/word", Val = "15" }),
        new M.MathProperties(new M.MathFont { Val = WordMath.Font }, new M.BreakBinary { Val = M.BreakBinaryOperatorValues.Repeat }));

    private static Level Level(int level, string pattern) => new()
    {
        LevelIndex = level - 1,
        StartNumberingValue = new() { Val = 1 },
        NumberingFormat = new() { Val = NumberFormatValues.Decimal },
        ParagraphStyleIdInLevel = new() { Val = Heading(level) },
        LevelSuffix = new() { Val = LevelSuffixValues.Space },
        LevelText = new() { Val = pattern },
    };

    private static Style HeadingStyle(int level)
    {
        var layout = new StyleParagraphProperties
        {
            KeepNext = new(),
            KeepLines = new(),
            NumberingProperties = new(new NumberingLevelReference { Val = level - 1 }, new NumberingId { Val = HeadingNumbers }),
            SpacingBetweenLines = Spacing(Sheet.Gap / level, 0, OneAndAHalfSpacing),
            Indentation = new() { FirstLine = TwipsText(Sheet.Indent) },
            Justification = new() { Val = JustificationValues.Left },
            OutlineLevel = new() { Val = level - 1 },
        };
        var style = Style(Heading(level), $"heading {level}", layout, new(new Bold()));
        style.NextParagraphStyle = new() { Val = Normal };
        return style;
    }

    private static Style ContentsStyle(int level)
    {
        var layout = Unindented(JustificationValues.Left, Spacing(Sheet.ContentsGap, 0));
        layout.Indentation!.Left = TwipsText((level - 1) * Sheet.ContentsIndent);
        layout.Tabs =
            new(new TabStop { Val = TabStopValues.Right, Leader = TabStopLeaderCharValues.Dot, Position = Twips(Sheet.Width()) });
        return Style(ContentsLine(level), $"toc {level}", layout);
    }

    private static Style Style(string id, string name, StyleParagraphProperties layout, StyleRunProperties? type = null) => new()
    {
        Type = StyleValues.Paragraph,
        StyleId = id,
        StyleName = new() { Val = name },
        BasedOn = new() { Val = Normal },
        PrimaryStyle = new(),
        StyleParagraphProperties = layout,
        StyleRunProperties = type,
    };

    private static StyleParagraphProperties Unindented(JustificationValues alignment, SpacingBetweenLines spacing, bool leadsOn = false) => new()
    {
        KeepNext = leadsOn ? new() : null,
        SpacingBetweenLines = spacing,
        Indentation = new() { FirstLine = "0" },
        Justification = new() { Val = alignment },
    };

    private static SpacingBetweenLines Spacing(double before, double after, string line = SingleSpacing) =>
        new() { Before = TwipsText(before), After = TwipsText(after), Line = line, LineRule = LineSpacingRuleValues.Auto };
}
