using System.Text;
using System.Text.RegularExpressions;
using WebDim.Documents.Cad;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Testing;

namespace WebDim.Documents.Tests.Cad;

/// <summary>A bad STEP file is refused with its place and its cause, and never throws.</summary>
public sealed partial class StepFaultTests
{
    private static readonly string Sound = Bushing().Text();

    [Theory]
    [InlineData("END-ISO-10303-21;", "", "ends too early")]
    [InlineData("#2 = ", "#1 = ", "two entities numbered #1")]
    [InlineData("#1 = ", "#9999 = ", "refers to the entity #1, but")]
    [InlineData("#1 = CARTESIAN_POINT('',(", "#1 = CARTESIAN_POINT('',(?", "Line 6 ")]
    [InlineData("#1 = CARTESIAN_POINT('',(", "#1 = CARTESIAN_POINT('',(1E+30,", "#1 (CARTESIAN_POINT)")]
    [InlineData("#1 = CARTESIAN_POINT('',(", "#1 = CARTESIAN_POINT('',(((((((((((((((((((((((((((((((((((((((", "more than 32 levels")]
    [InlineData("MANIFOLD_SOLID_BREP", "TESSELLATED_SOLID", "no solid with exact faces")]
    [InlineData("LENGTH_UNIT() ", "", "does not state its unit")]
    [InlineData("ISO-10303-21;\nHEADER", "HEADER", "starts with ISO-10303-21")]
    public void A_damaged_file_is_refused_with_the_cause(string part, string damage, string cause)
    {
        var place = Sound.IndexOf(part, StringComparison.Ordinal);
        var damaged = Sound[..place] + damage + Sound[(place + part.Length)..];

        Assert.Contains(cause, Refusal("part.step", damaged), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("part.dat", "AC1032\0\0\0\0\0", "Save As and the type DXF")]
    [InlineData("part.dxf", "AutoCAD Binary DXF\r\n\u001a\0", "choose ASCII")]
    [InlineData("Вал.CDW", "PK\u0003\u0004", "In KOMPAS")]
    [InlineData("shaft.SLDPRT", "\u0001\u0002", "the type STEP")]
    public void A_closed_format_gets_the_way_to_save_one_that_is_read(string name, string start, string advice) =>
        Assert.Contains(advice, Refusal(name, start), StringComparison.Ordinal);

    [Fact]
    public void Faces_that_all_share_one_huge_loop_are_refused_before_they_are_walked()
    {
        var model = Bushing();
        var edge = Regex.Match(Sound, @"(#\d+) = ORIENTED_EDGE").Groups[1].Value;
        var loop = model.Add($"EDGE_LOOP('',({string.Join(',', Enumerable.Repeat(edge, 3000))}))");
        var bound = model.Add($"FACE_BOUND('',{loop},.T.)");
        var text = Regex.Replace(
            model.Text(), @"ADVANCED_FACE\('',\(#\d+", $"ADVANCED_FACE('',({string.Join(',', Enumerable.Repeat(bound, 3000))}");

        Assert.Contains("over and over", Refusal("part.step", text), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_with_any_few_values_changed_is_read_or_refused()
    {
        string[] strangers = ["0.", "-1.", "1E-300", "9.9E+6", "1E+300", "$", "#1", "#7", "#60", "()", "''", ".F.", "(#3,#3)"];
        var tokens = Token().Matches(Sound);
        var read = 0;
        foreach (var seed in Enumerable.Range(1, 1500))
        {
            var random = new Random(seed);
            var text = new StringBuilder(Sound);
            var changed = Enumerable.Range(0, random.Next(1, 4)).Select(_ => tokens[random.Next(tokens.Count)]).Distinct();
            foreach (var token in changed.OrderByDescending(token => token.Index))
                text.Remove(token.Index, token.Length).Insert(token.Index, strangers[random.Next(strangers.Length)]);

            var choices = new CadChoices(seed % 50 == 0 ? CoordinateAxis.X : null);
            var reading = CadFile.Read("part.step", Encoding.UTF8.GetBytes(text.ToString()), choices);

            Assert.True(reading.Part is not null || reading.Findings.Count > 0, $"seed {seed}");
            if (reading.Part is not null && ++read % 10 == 0)
                Assert.Empty(DocumentReader.Read(DocumentWriter.Write(reading.Part)).Faults);
        }

        Assert.InRange(read, 100, 1400);
    }

    private static StepModel Bushing()
    {
        var model = new StepModel();
        var faces = model.Turn((0, 11), (0, 30), (20, 30), (60, 20), (60, 10), (1, 10));
        model.Diameter(faces[1]!, 60, model.Deviations(-0.1, 0));
        model.Distance(faces[0]!, faces[3]!, 60, model.Fit("h", 12));
        return model;
    }

    private static string Refusal(string name, string text)
    {
        var reading = CadFile.Read(name, Encoding.UTF8.GetBytes(text));
        Assert.True(reading.IsRefused);
        return Language.English[reading.Findings.Single().Message];
    }

    [GeneratedRegex(@"(?<=[(,])(#\d+|-?\d\.\d+E[+-]\d+|\.T\.)")]
    private static partial Regex Token();
}
