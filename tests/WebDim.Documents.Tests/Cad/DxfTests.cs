using System.Text;
using WebDim.Documents.Cad;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain.Plans;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Tests.Cad;

/// <summary>
/// The ways in which real drawings write a size, and bad files. The drawings are typed as groups, with | for a line's end.
/// </summary>
public sealed class DxfTests
{
    /// <summary>Ø30 × 40 and Ø50 × 60 about a centre line.</summary>
    private const string Shaft =
        "0|LINE|6|CENTER|10|-5|20|0|11|105|21|0|"
        + "0|LWPOLYLINE|70|1|10|0|20|15|10|40|20|15|10|40|20|25|10|100|20|25|10|100|20|-25|10|40|20|-25|10|40|20|-15|10|0|20|-15|";

    private const string AcrossFirstStep = "0|DIMENSION|70|32|10|-10|20|15|13|0|23|-15|14|0|24|15|50|90|";

    [Theory]
    [InlineData(@"1|%%c<>\~h11|", "30h11")]
    [InlineData(@"1|\A1;\U+00D8<>{\H0.7x;\S+0.2^ 0;}|", "30+0.2")]
    [InlineData(@"1|%%c<>\S0^-0,05;|", "30-0.05")]
    [InlineData("1|%%c30%%p0.1|", "30±0.1")]
    [InlineData(@"1|{\Fgdt;n}<>|", "30")]
    [InlineData(@"1|%%C\S30.1^29.9;|", "29.9...30.1")]
    [InlineData("1|%%c<>|1001|ACAD|1000|DSTYLE|1002|{|1070|71|1070|1|1070|47|1040|0.1|1070|48|1040|0.2|1002|}|", "30+0.1/-0.2")]
    [InlineData("1001|ACAD|1000|DSTYLE|1002|{|1070|3|1000|%%c<>k6|1002|}|", "30k6")]
    public void A_size_is_read_from_the_text_or_the_style_and_goes_to_its_step(string groups, string size)
    {
        var plan = Assert.IsType<PlanProblem>(Read(Drawing(Shaft + AcrossFirstStep + groups)).Part);

        Assert.Equal([size, "50"], plan.Diameters.Select(diameter => diameter.Size));
        Assert.Equal([0, 40, 100], PartLengths.Places(plan));
    }

    [Fact]
    public void A_text_that_disagrees_with_the_lines_is_used_and_said_to_disagree()
    {
        var reading = Read(Drawing(Shaft + AcrossFirstStep + "5|2F|1|%%c32h9|"));

        Assert.Equal("32h9", ((PlanProblem)reading.Part!).Diameters[0].Size);
        Assert.Contains(
            "The dimension “Ø32h9” (#2F) disagrees with the drawing, where it measures 30. Its text is used.", Notes(reading));
    }

    [Theory]
    [InlineData(65001)]
    [InlineData(1251)]
    public void A_thread_that_is_split_across_its_block_is_read_in_either_encoding(int page)
    {
        static string Piece(int y, string text) => $"0|TEXT|10|-12|20|{y}|40|3.5|50|90|1|{text}|";
        var block = $"0|BLOCK|2|*D1|{Piece(0, "x")}{Piece(-8, "М")}{Piece(3, "1,5-6g")}{Piece(-5, "30")}0|ENDBLK|";
        var text = "0|SECTION|2|HEADER|9|$DWGCODEPAGE|3|ANSI_1251|0|ENDSEC|" + Drawing(Shaft + AcrossFirstStep + "2|*D1|42|-1|", block);
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.UTF8;

        var plan = (PlanProblem)CadFile.Read("вал.dxf", encoding.GetBytes(text.Replace("|", "\r\n", StringComparison.Ordinal))).Part!;

        Assert.Equal(("D1", "М 30 x 1,5-6g"), plan.Threads.Select(thread => (thread.On, thread.Designation)).Single());
    }

    [Fact]
    public void The_part_takes_the_scale_of_its_dimensions_and_the_unit_that_the_user_names()
    {
        var halved = Drawing(Shaft + AcrossFirstStep + "1|%%c<>|1001|ACAD|1000|DSTYLE|1002|{|1070|144|1040|0.5|1002|}|");

        var inMillimetres = (PlanProblem)Read(halved).Part!;
        var inInches = (PlanProblem)Read(halved, new CadChoices(Unit: SizeUnit.Inch)).Part!;

        Assert.Equal(["15", "25"], inMillimetres.Diameters.Select(diameter => diameter.Size));
        Assert.Equal([0, 20, 50], PartLengths.Places(inMillimetres));
        Assert.Equal(["381", "635"], inInches.Diameters.Select(diameter => diameter.Size));
    }

    [Fact]
    public void A_symmetric_contour_that_no_diameter_confirms_is_not_proposed_and_the_rest_is_listed()
    {
        var reading = Read(Drawing(Shaft + AcrossFirstStep + "1|see note 3|0|3DSOLID|0|3DSOLID|"));

        Assert.Null(reading.Part);
        Assert.Contains("These entities are not understood, and are left out: 3DSOLID × 2.", Notes(reading));
        Assert.Contains(Notes(reading), note => note.StartsWith("The dimension “see note 3”", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("0|LINE|10|abc|", "", "Line 14 of the DXF file should be a number")]
    [InlineData("0|LINE|ten|1|", "", "Line 13 of the DXF file should be a group's code")]
    [InlineData("0|LINE|10|1e30|", "", "The LINE at line 11")]
    [InlineData("0|INSERT|2|A|", "0|BLOCK|2|A|0|INSERT|2|B|0|ENDBLK|0|BLOCK|2|B|0|INSERT|2|a|0|ENDBLK|", "The block “A” inserts itself")]
    public void A_damaged_file_is_refused_with_its_place(string entities, string blocks, string cause) =>
        Assert.Contains(cause, Notes(Read(Drawing(entities, blocks))).Single(), StringComparison.Ordinal);

    [Theory]
    [InlineData(12, 10, "the drawing is too large")]
    [InlineData(40, 1, "more than 32 levels")]
    public void Blocks_that_multiply_or_nest_without_measure_are_refused(int depth, int copies, string cause)
    {
        var blocks = Enumerable.Range(0, depth)
            .Select(level => $"0|BLOCK|2|B{level}|{string.Concat(Enumerable.Repeat($"0|INSERT|2|B{level + 1}|", copies))}0|ENDBLK|");

        Assert.Contains(cause, Notes(Read(Drawing("0|INSERT|2|B0|", string.Concat(blocks)))).Single(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_that_is_cut_short_is_refused() =>
        Assert.Contains("ends before", Notes(Read("0|SECTION|2|ENTITIES|" + Shaft)).Single(), StringComparison.Ordinal);

    [Fact]
    public void A_file_with_any_few_lines_changed_is_read_or_refused()
    {
        string[] strangers = ["0", "1", "2", "3", "5", "6", "-1", "10", "42", "70", "144", "1e-300", "9.9e6", "1e300", "", "<>",
            "ARC", "INSERT", "A"];
        var dimension =
            AcrossFirstStep + "1|%%c<>|1001|ACAD|1000|DSTYLE|1002|{|1070|144|1040|0.5|1070|71|1070|1|1070|47|1040|0.1|1002|}|";
        var sound = Drawing($"0|INSERT|2|A|10|3|20|4|41|2|42|2|50|90|{dimension}0|HATCH|10|0|20|0|10|5|20|5|",
            $"0|BLOCK|2|A|{Shaft}{dimension}0|ENDBLK|");
        var parts = 0;
        foreach (var seed in Enumerable.Range(1, 2000))
        {
            var random = new Random(seed);
            var lines = sound.Split('|');
            for (var changes = random.Next(1, 4); changes > 0; changes--)
                lines[random.Next(lines.Length)] = strangers[random.Next(strangers.Length)];

            var reading = Read(string.Join('|', lines));

            Assert.True(reading.Part is not null || reading.Findings.Count > 0, $"seed {seed}");
            if (reading.Part is not null && ++parts % 10 == 0)
                Assert.Empty(DocumentReader.Read(DocumentWriter.Write(reading.Part)).Faults);
        }

        Assert.InRange(parts, 100, 1900);
    }

    private static string Drawing(string entities, string blocks = "") =>
        $"0|SECTION|2|BLOCKS|{blocks}0|ENDSEC|0|SECTION|2|ENTITIES|{entities}0|ENDSEC|0|EOF|";

    private static CadReading Read(string text, CadChoices? choices = null) =>
        CadFile.Read("part.dxf", Encoding.UTF8.GetBytes(text.Replace('|', '\n')), choices);

    private static List<string> Notes(CadReading reading) => [.. reading.Findings.Select(finding => Language.English[finding.Message])];
}
