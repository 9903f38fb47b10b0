using WebDim.Coursework.Assignments;
using WebDim.Coursework.Assignments.VariantTables;
using WebDim.Coursework.Marking;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Spreadsheets;
using WebDim.Documents.Texts;
using WebDim.Domain.Chains;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Tests.OwnTasks;

public sealed class VariantTableTests
{
    public static TheoryData<string> Examples => [.. Example.All.Select(example => example.Name)];

    /// <summary>Each table gives A1 = 70+0.3 and A2 = 45−0.1, then A1 = 80+0.2 and A2 = 55±0.05.</summary>
    [Theory]
    [InlineData("Variant\tA1\tA2\n1\t70+0.3\t45-0.1\n2\t80+0.2\t55±0.05")]
    [InlineData("A2,A1\n45,70+0.3\n55±0.05,80")]
    [InlineData("Таблица 3. Варианты\n\n№ вар.;А₁, мм;А2, мм\n2;80;55±0,05\n1;70+0,3;45")]
    [InlineData("Table 3\nVariant\t1\t2\nA1\t70+0.3\t80\na2\t45\t55±0.05")]
    [InlineData("\tA1\tA2\n1\t70+0.3\t45\n\tA1\tA2\n2\t80\t55±0.05")]
    [InlineData("A1;ES(A1), мкм;A2;A2 upper;A2 lower\n70;300;45;0;-0,1\n80;+200;55;0,05;-0,05")]
    [InlineData("A1\tA1 tolerance\tA2\n70\t+0.3\t45\n80\t+0.2\t55±0.05")]
    public void A_table_is_read_however_it_is_laid_out(string table)
    {
        var content = Gap.Draft(table).Content;

        Assert.Empty(TaskCheck.Columns(content));
        Assert.Equal(["70+0.3 45-0.1 20h11(-0.13)", "80+0.2 55±0.05 20h11(-0.13)"], Sizes(content));
    }

    [Fact]
    public void A_bare_number_keeps_a_class_and_so_takes_the_tolerance_of_its_own_range() =>
        Assert.Equal(["61+0.2 40-0.1 15h11(-0.11)"], Sizes(Gap.Draft("A3\n15").Content));

    [Fact]
    public void Of_ten_variants_numbered_by_a_last_digit_0_is_the_tenth()
    {
        var rows = string.Concat(Enumerable.Range(0, 10).Select(digit => $"\n{digit}\t{70 + digit}"));

        Assert.Equal(["71", "72", "73", "74", "75", "76", "77", "78", "79", "70"],
            Read("No.\tA1" + rows).Table.Rows.Select(row => row.Cells[0]));
    }

    [Fact]
    public void Numbers_with_a_gap_are_said_to_be_changed() => Assert.EndsWith(
        "“5” became variant 2.", Language.English[Assert.Single(Read("Variant\tA1\n1\t70\n5\t80").Notes)],
            StringComparison.Ordinal);

    [Theory]
    [InlineData("A1\tA2\n70\t45\n\n80\tforty", "Variant 2 (row 4), column A2: ", "forty")]
    [InlineData("A1\tA2\n70\t", "Variant 1 (row 2), column A2: ", "empty")]
    [InlineData("A1\tA2\n70\t12.03.2030", "Variant 1 (row 2), column A2: ", "date")]
    [InlineData("A1\tA2\n70\t45301", "Variant 1 (row 2), column A2: ", "date")]
    [InlineData("A1\tA1 es\tA1 ei\n70\t0.1\t0.3", "Variant 1 (row 2), column A1 es: ", "below the lower")]
    [InlineData("A1\tES(A1)\n70\t46", "Variant 1 (row 2), column ES(A1): ", "micrometres")]
    [InlineData("No.\tA1\n\tmm\n2\t80\n1\t70", "Variant 3 (row 2), column A1: ", "mm")]
    [InlineData("A1\tA1 tolerance\n70\t0.3", "Variant 1 (row 2), column A1 tolerance: ", "where the tolerance lies")]
    public void A_bad_cell_is_named_with_its_row_its_column_and_its_cause(string table, string place, string cause)
    {
        var content = Gap.Draft(table).Content;

        var refusal = Language.English[Assert.Throws<RefusedException>(() =>
            OwnTaskWriter.Write(new OwnTask(), content, new TaskCheck())).Reason];

        Assert.StartsWith(place, refusal, StringComparison.Ordinal);
        Assert.Contains(cause, refusal, StringComparison.Ordinal);
    }

    [Fact]
    public void A_column_that_matches_nothing_is_named_until_it_is_given_a_use()
    {
        var content = Gap.Draft("A1\tA7\tSteel\tА1\n70\t45\t40X\t71\t5", "Of {{steel}}.").Content;

        Assert.Equal(
            ["variant-table.unknown-column(A7)", "variant-table.column-twice(А1, A1)", "variant-table.unknown-column((E))"],
            TaskCheck.Columns(content).Select(fault => fault.Cause.ToString()));

        content = content with { Table = content.Table!.WithHeading(1, "A2").WithRemark(3).WithRemark(4) };
        Assert.Empty(TaskCheck.Columns(content));
        Assert.Equal(["70+0.2 45-0.1 20h11(-0.13)"], Sizes(content));
    }

    [Fact]
    public void A_row_that_repeats_another_or_fails_its_requirement_is_marked_and_can_be_set()
    {
        var required = Gap.Document.Replace("\"name\": \"N\"", "\"name\": \"N\", \"size\": \"1...2\"", StringComparison.Ordinal);

        var rows = new TaskCheck().Variants(Gap.Draft("A1\n61\n65\n61+0.2", document: required).Content).ToList();

        Assert.Equal([(false, null), (true, null), (false, 1)], rows.Select(row => (row.Violation is not null, row.Repeats)));
        Assert.All(rows, row => Assert.Empty(row.Faults));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void The_ready_table_of_any_document_reads_back_and_gives_the_document_itself(string name)
    {
        var document = DocumentWriter.Write(Example.Named(name)!.Open(Language.Russian) with { Title = null });
        var form = new DocumentForm(document);
        var sheet = VariantTableReader.Sheet(form.ReadyTable(), Language.Russian);

        foreach (var file in new[] { XlsxExport.Write(sheet), CsvExport.Write(sheet, Language.Russian) })
        {
            var table = VariantTableReader.Read(form, TableReader.Read(file)).Value.Table;
            var uses = form.UsesOf(table);
            Assert.Equal(table.Headings, uses.Select(use => use?.Slot.Name));
            var filled = form.Fill(uses, table.Rows.Single().Cells);
            Assert.Empty(filled.Faults);
            Assert.Equal(document, DocumentWriter.Write(filled.Problem!));
        }
    }

    [Theory]
    [InlineData("six-operations", "annualVolume;010\n12 000;2,5", "\"annualVolume\": 12000", "\"minutes\": 2.5")]
    [InlineData("hub-on-pin", "hole\tpin\n50H8\t50", "\"hole\": \"50H8\"", "\"pin\": \"50g6\"")]
    [InlineData("fork", "S2\tZ2.1\n180\t0.4", "\"size\": \"180-0.34\"", "\"min\": 0.4")]
    [InlineData("gear-shaft", "F5\tD2\n170\t56h12", "\"size\": \"170h12\"", "\"size\": \"56h12\"")]
    [InlineData("hardened-journal", "diameter\trequire.grade\n60\t7", "\"diameter\": 60", "\"grade\": 7")]
    public void Columns_fill_the_fields_of_other_kinds(string example, string table, string one, string other)
    {
        var content = Gap.Draft(table, document: DocumentWriter.Write(Example.Named(example)!.Open(Language.English))).Content;

        var variant = Assert.Single(new TaskCheck().Variants(content));

        Assert.Empty(variant.Faults);
        Assert.Contains(one, variant.Variant!.Document, StringComparison.Ordinal);
        Assert.Contains(other, variant.Variant.Document, StringComparison.Ordinal);
    }

    [Fact]
    public void Ranges_give_different_variants_within_them_and_a_formula_keeps_the_chain_closed()
    {
        var content = Gap.Draft("A1\n61").Content;
        SizeRange[] ranges =
            [new("A1", Other: "=A2+A3+1,5"), new("A2", "30", "60", "2,5"), new("A3", Other: "18h11; 20; 25-0.2")];

        var table = RangeDraw.Draw(content, ranges, 30, mustHold: true, seed: 1);

        Assert.Equal(30, table.Rows.Select(row => string.Join(' ', row.Cells)).Distinct().Count());
        Assert.All(table.Rows, row =>
            Assert.Contains(Numeral.Parse(row.Cells[1]).Value, Enumerable.Range(12, 13).Select(steps => steps * 2.5m)));
        Assert.All(
            new TaskCheck().Variants(content with { Table = table }),
            row => Assert.Equal(
                1.5m, new Paper(row.Variant!).Solution.Steps.Single(step => step.Id == "closing.nominal").Value.AsSize.Min));
    }

    [Theory]
    [InlineData("30", "32", "", "The ranges gave only 3 of 5 variants")]
    [InlineData("40", "30", "", "The range of A2: “From”")]
    [InlineData("30", "x", "", "The range of A2: “x” is not a number")]
    [InlineData("", "", "=A2+1", "The range of A2: ")]
    [InlineData("", "", "", "Give a range")]
    public void Ranges_that_cannot_give_the_variants_say_why(string from, string to, string other, string start)
    {
        var refused = Assert.Throws<RefusedException>(() =>
            RangeDraw.Draw(Gap.Draft("A1\n61").Content, [new("A2", from, to, "", other)], 5, true, 1));

        Assert.StartsWith(start, Language.English[refused.Reason], StringComparison.Ordinal);
    }

    private static ReadTable Read(string table) =>
        VariantTableReader.Read(new DocumentForm(Gap.Draft("A1\n61").Content.Documents[0]), TableReader.Read(table)).Value;

    private static IEnumerable<string> Sizes(TaskContent content) => new TaskCheck().Variants(content).Select(row =>
        string.Join(
            ' ', ((ChainProblem)new Paper(row.Variant!).Problem).Links.Select(link => SizeParser.Parse(link.Size!).Value)));
}
