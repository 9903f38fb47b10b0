using DocumentFormat.OpenXml.Packaging;
using SkiaSharp;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.Statements;
using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tests.Exports;
using WebDim.Documents.Figures;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Reports;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using Run = DocumentFormat.OpenXml.Wordprocessing.Run;

namespace WebDim.Coursework.Tests.OwnTasks;

public sealed class StatementTests
{
    private const string Table = "A1\tA3\tSteel\n70.5\t25\t**<b>$x$";

    [Theory]
    [InlineData("Variant {{variant}}: {{A1}}, {{ А2 }} and {{A3}}.", "Variant 1: 70,5+0,2, 40−0,1 and 25h11.")]
    [InlineData("Of {{steel}}", "Of **<b>$x$")]
    [InlineData("<script>alert(1)</script> <img src=x>", "<script>alert(1)</script> <img src=x>")]
    [InlineData(@"$T_\Delta = \sqrt{\sum T_i^2} \le \frac{a+b}{2.5}$", "TΔ = √ΣT_i² ≤ (a + b) / 2,5")]
    [InlineData(@"$A_1 = {{A1}}$ and $30^{+0.1}_{-0.2}\ \text{mm}$", "A1 = 70,5+0,2 and 30+0,1/−0,2\u00A0mm")]
    [InlineData("[a guide](https://example.org/a) costs 5$ or 6$ [sic", "a guide (https://example.org/a) costs 5$ or 6$ [sic")]
    public void A_statement_has_the_variants_values_and_formulas_and_its_text_stays_text(string markdown, string line)
    {
        var variant = VariantOf(Gap.Draft(Table, markdown));

        Assert.Empty(TaskCheck.StatementFaults(variant));
        Assert.Equal(line, Statement.Summary(variant, Language.Russian));
    }

    [Theory]
    [InlineData("{{A9}}", "statement.unknown-value")]
    [InlineData("![x](https://example.org/x.png)", "statement.unknown-picture")]
    [InlineData("[x](javascript:alert(1))", "statement.bad-link")]
    [InlineData(@"$\oint x$", "statement.bad-formula")]
    [InlineData(@"$\frac{a}{b$", "statement.bad-formula")]
    public void What_a_statement_cannot_show_is_named(string markdown, string key) =>
        Assert.Equal(key, Assert.Single(TaskCheck.StatementFaults(VariantOf(Gap.Draft(Table, markdown)))).Key);

    [Fact]
    public void No_run_of_signs_breaks_the_reader()
    {
        string[] signs = ["$", "$$", "{", "}", "{{A1}}", "^", "_", "\\", "\\frac", "\\text", "*", "**", "[", "](", ")", "!", "|",
            "|-|", "\n", "> ", "1. ", "`", "x", "1,"];
        var draft = Gap.Draft(Table);
        var variant = VariantOf(draft);
        var dice = new Dice(1);
        var texts = Enumerable.Range(0, 500).Select(_ => string.Concat(Enumerable.Range(0, 14).Select(_ => dice.Pick(signs))))
            .Concat([new string('>', 4000), new string('[', 4000), $"${new string('{', 4000)}$"]);

        Assert.All(texts, text =>
            Assert.NotNull(Statement.Summary(variant with { Statement = new(text, "") }, Language.English)));
    }

    [Fact]
    public void The_teacher_hides_the_finished_chain_and_shows_their_drawing()
    {
        var draft = Gap.Draft(Table).WithPicture(Gap.Picture(SKColors.Red));
        var usual = new Statement(new Paper(VariantOf(draft)), Language.English, draft.Pictures);
        draft = draft with { Content = draft.Content with { Switched = [usual.Choices().Single(exhibit => exhibit.Figure is not null).Key] } };

        var chosen = new Statement(new Paper(VariantOf(draft)), Language.English, draft.Pictures);

        Assert.Equal(["picture-1", "scheme"], usual.Figures.Select(figure => figure.Id));
        Assert.Equal(["picture-1"], chosen.Figures.Select(figure => figure.Id));
        Assert.Equal(usual.Tables.Count, chosen.Tables.Count);
    }

    /// <summary>The gearbox's gap comes to 0.064…0.218.</summary>
    [Fact]
    public void A_chains_section_can_be_shown_in_place_of_its_scheme_and_does_not_state_the_gap()
    {
        var draft = Gap.Draft("A1\n50", document: DocumentWriter.Write(Example.Named("gearbox-gap")!.Open(Language.English)));
        draft = draft with { Content = draft.Content with { Switched = ["figure:scheme", "figure:section"] } };

        var figure = Assert.Single(new Statement(new Paper(VariantOf(draft)), Language.English, draft.Pictures).Figures);

        var drawing = SvgWriter.File(figure.Scene, "");
        Assert.Contains("A4 = 62", drawing, StringComparison.Ordinal);
        Assert.DoesNotContain("0.218", drawing, StringComparison.Ordinal);
    }

    [Fact]
    public void A_documents_own_picture_is_shown_and_is_not_stored_in_the_variant()
    {
        var pictured =
            DocumentWriter.Write(DocumentReader.Read(Gap.Document).Problem! with { Picture = Gap.Picture(SKColors.Blue) });
        var draft = Gap.Draft(Table, document: pictured);
        var variant = VariantOf(draft);

        Assert.Equal("picture", new Statement(new Paper(variant), Language.English, draft.Pictures).Figures[0].Id);
        Assert.DoesNotContain("base64", Coursework.Storage.Stored.Write(variant), StringComparison.Ordinal);
        Assert.DoesNotContain("The answer is", variant.Document, StringComparison.Ordinal);
    }

    [Fact]
    public void A_statement_prints_with_its_lists_tables_formulas_and_pictures()
    {
        const string Markdown =
            "# The unit\n\n![A shaft end](picture-1)\n\n1. Find *the gap*.\n2. Check it.\n\n$$N = A_1 - A_2$$\n\n|Size|mm|\n|-|-|\n|A1|{{A1}}|";
        var draft = Gap.Draft(Table, Markdown).WithPicture(Gap.Picture(SKColors.Red));
        var statement = new Statement(new Paper(VariantOf(draft)), Language.English, draft.Pictures);
        var report = new ReportBuilder(Language.English, "Gap");

        statement.Print(report);

        Assert.Equal("N = A1 − A2", PlainMath.Print(statement.Blocks.OfType<TextFormula>().Single().Formula));
        var text = Printed.Docx(report.Build().Write(ReportFormat.Docx));
        Assert.All(["The unit", "Figure 1 – A shaft end", "2)\u00A0Check it.", "70.5+0.2"], part =>
            Assert.Contains(part, text, StringComparison.Ordinal));
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(report.Build().Write(ReportFormat.Pdf));
        Assert.Single(pdf.GetPages().SelectMany(page => page.GetImages()));
    }

    [Fact]
    public void Bold_and_italic_are_printed_and_a_long_paragraph_keeps_to_the_page()
    {
        var filler = string.Concat(Enumerable.Repeat("and **so** on ", 40));
        var draft = Gap.Draft(Table, $"Find **the gap**, then *check* it {filler}**{new string('W', 90)}**");
        var builder = new ReportBuilder(Language.English, "Gap");
        new Statement(new Paper(VariantOf(draft)), Language.English, draft.Pictures).Print(builder);
        var report = builder.Build();

        using var docx = WordprocessingDocument.Open(new MemoryStream(report.Write(ReportFormat.Docx)), isEditable: false);
        var runs = docx.MainDocumentPart!.Document!.Descendants<Run>().ToList();
        Assert.Equal("the gap", runs.First(run => run.RunProperties?.Bold is not null).InnerText);
        Assert.Equal("check", runs.First(run => run.RunProperties?.Italic is not null).InnerText);

        using var pdf = UglyToad.PdfPig.PdfDocument.Open(report.Write(ReportFormat.Pdf));
        var page = pdf.GetPage(1);
        string SetIn(string font) => string.Concat(page.Letters
            .Where(letter => letter.FontName!.Contains(font, StringComparison.Ordinal)).Select(letter => letter.Value));
        var bold = $"thegap{string.Concat(Enumerable.Repeat("so", 40))}{new string('W', 90)}";
        Assert.Contains(bold, SetIn("Bold"), StringComparison.Ordinal);
        Assert.StartsWith("check", SetIn("Italic"), StringComparison.Ordinal);
        Assert.All(page.Letters, letter => Assert.InRange(letter.EndBaseLine.X, 0, page.Width - 25));
    }

    private static Variant VariantOf(TaskDraft draft) => new VariantMaker(draft.Content).Make(1).Variant!;
}
