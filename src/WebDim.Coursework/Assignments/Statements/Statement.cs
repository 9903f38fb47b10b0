using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Figures;
using WebDim.Documents.Figures.Pictures;
using WebDim.Documents.Kinds;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>A figure or a table that a teacher can show with a statement, or hide.</summary>
/// <param name="Key">Its key in <see cref="StatementLayout.Switched"/>.</param>
/// <param name="IsUsual">Whether it is shown unless the teacher hides it. Any other may give a part of the answer away.</param>
public sealed record Exhibit(string Key, bool IsUsual, Figure? Figure, Table? Table)
{
    public Message Title => Figure?.Title ?? Table!.Title;
}

/// <summary>What a student is given: the text, and only those figures and tables that the teacher shows.</summary>
public sealed class Statement
{
    /// <summary>In pixels: the longest side at which a picture is shown before it is zoomed.</summary>
    private const int PictureSide = 720;

    private readonly Paper paper;
    private readonly Language language;
    private readonly TaskPictures pictures;
    private readonly StatementLayout? layout;

    /// <param name="pictures">Those of the variant's task.</param>
    public Statement(Paper paper, Language language, TaskPictures pictures)
    {
        this.paper = paper;
        this.language = language;
        this.pictures = pictures;
        layout = paper.Variant.Layout;
        var text = layout is null ? null : MarkdownReader.Read(paper.Variant, language);
        var paragraphs = paper.Variant.Statement.In(language).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Blocks = text?.Blocks ?? [.. paragraphs.Select(line => new TextParagraph([new TextRun(new MathText(line))]))];

        var unplaced = (layout?.Pictures ?? []).Where(picture => !text!.Placed.Contains(picture.Name));
        var shown = Exhibits(withOthers: layout is { Switched.Count: > 0 }).Where(IsShown).ToList();
        Figures =
        [
            .. unplaced.Select(picture => FigureOf(new TextPicture(picture.Name, ""))).OfType<Figure>(),
            .. shown.Select(exhibit => exhibit.Figure).OfType<Figure>(),
        ];
        Tables = [.. shown.Select(exhibit => exhibit.Table).OfType<Table>()];
    }

    public IReadOnlyList<TextBlock> Blocks { get; }

    /// <summary>Those that follow the text: the pictures that it does not place, then the document's drawings.</summary>
    public IReadOnlyList<Figure> Figures { get; }

    public IReadOnlyList<Table> Tables { get; }

    public static bool HasPictures(Variant variant) => variant.Layout is { Pictures.Count: > 0 } or { DocumentPicture: not null };

    /// <summary>The start of a variant's statement as plain text, with its values.</summary>
    public static string Summary(Variant variant, Language language) => variant.Layout is null
        ? variant.Statement.In(language)
        : string.Join(
            ' ', MarkdownReader.Read(variant, language).Blocks.OfType<TextParagraph>().Take(2).Select(StatementPrinter.Line));

    /// <summary>All that the teacher can choose from.</summary>
    public IReadOnlyList<Exhibit> Choices() => Exhibits(withOthers: true);

    public bool IsShown(Exhibit exhibit) => exhibit.IsUsual != (layout?.Switched.Contains(exhibit.Key) == true);

    /// <summary>Null where its image is not among the pictures.</summary>
    public Figure? FigureOf(TextPicture placed)
    {
        var key = layout?.Pictures.Find(picture => picture.Name == placed.Name)?.Key ?? "";
        if (!pictures.Images.TryGetValue(key, out var image) || Raster.Of(image) is not { Success: true, Value: var raster })
            return null;
        var scene = new Scene();
        scene.Add(Image.Within(new Box(0, 0, Math.Min(raster.Width, PictureSide), Math.Min(raster.Height, PictureSide)), raster));
        return new Figure(
            placed.Name, placed.Caption.Length > 0 ? Message.Verbatim(placed.Caption) : new Message("statement.drawing"), scene);
    }

    public void Print(ReportBuilder report)
    {
        new StatementPrinter(this, report).Print(Blocks);
        report.Figures(Figures);
        report.Tables(Tables, language["report.given-data"]);
    }

    private List<Exhibit> Exhibits(bool withOthers)
    {
        var picture = pictures.Filled(layout?.DocumentPicture);
        var problem = picture is null ? paper.Problem : paper.Problem with { Picture = picture };
        var kind = Kind.Of(problem);
        var hasLevel = BankTask.Named(paper.Variant.Task) is not null;
        var usual = (picture is null || hasLevel ? paper.Figures(language) : kind.TaskFigures(problem, language)).ToList();
        if (!usual.Exists(figure => Image.AllIn(figure.Scene.Shapes).Any()) && PictureFigure.Of(picture) is { } own)
            usual.Insert(0, own);

        var others = withOthers
            ? kind.Figures(problem, Solution.Of(), language).Where(figure => !usual.Exists(same => same.Id == figure.Id))
            : [];
        return
        [
            .. usual.Select(figure => new Exhibit($"figure:{figure.Id}", true, figure, null)),
            .. others.Where(figure => figure.Scene.Shapes.Count > 0)
            .Select(figure => new Exhibit($"figure:{figure.Id}", false, figure, null)),
            .. paper.Tables.Select(table => new Exhibit($"table:{table.Id}", true, null, table)),
        ];
    }
}
