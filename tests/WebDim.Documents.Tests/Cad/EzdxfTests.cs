using System.Text.Json.Nodes;
using WebDim.Documents.Cad;
using WebDim.Documents.Cad.Writing;
using WebDim.Documents.Figures;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain.Plans;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Tests.Cad;

/// <summary>Our DXF reader and writer, each against ezdxf.</summary>
[Trait("Category", "Slow")]
public sealed class EzdxfTests : IDisposable
{
    private const string Bushing = """
        {
          "format": 1, "kind": "plan", "generalTolerance": "m", "proposeRoute": true,
          "faces": [{ "name": "F1" }, { "name": "F2", "size": "18±0.2" }, { "name": "F3", "size": "72.5-0.3" }],
          "diameters": [
            { "name": "D1", "size": "90", "from": "F1", "to": "F2" },
            { "name": "D2", "size": "55k6", "from": "F2", "to": "F3" },
            { "name": "D3", "size": "32H8", "from": "F1", "to": "F3", "hole": true }
          ],
          "chamfers": [{ "name": "C1", "on": "D2", "face": "F3", "size": "2" }],
          "sheet": { "partName": "Втулка\n0\nEOF", "requirements": ["Допуск 5 %%c \\P{^}"] }
        }
        """;

    private readonly string folder = Directory.CreateTempSubdirectory("webdim-dxf-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [EzdxfFact]
    public void Drawings_of_every_version_are_read_to_the_sizes_that_were_put_in()
    {
        var shafts = Ezdxf.Run("write", folder);

        Assert.Equal(21, shafts.Count);
        foreach (var shaft in shafts)
        {
            var path = (string)shaft!["file"]!;
            var reading = CadFile.Read(path, File.ReadAllBytes(path));
            var plan = Assert.IsType<PlanProblem>(reading.Part);
            Assert.Equal(Texts(shaft["diameters"]), plan.Diameters.Select(diameter => diameter.Size));
            Assert.Equal(Texts(shaft["lengths"]), plan.Faces.Skip(1).Select(face => face.Size));
            Assert.DoesNotContain(reading.Findings, finding => finding.Code != "assumed");
        }
    }

    [EzdxfFact]
    public void The_drawing_the_schemes_and_the_operation_sketches_pass_the_audit()
    {
        var reading = DocumentReader.Read(Bushing);
        var figures = Kind.Of(reading.Problem!).Figures(reading.Problem!, reading.Solve(), Language.Russian)
            .Where(figure => DxfWriter.Suits(figure.Scene))
            .ToList();

        var audits = Ezdxf.Run(figures.Select(Saved).Prepend("audit"));

        Assert.InRange(figures.Count, 6, 20);
        Assert.All(audits, audit => Assert.Empty(audit!["faults"]!.AsArray()));
        Assert.All(audits, audit => Assert.True((bool)audit!["blocksAreDrawn"]!));
        Assert.All(audits, audit => Assert.NotEmpty(audit!["measurements"]!.AsArray()));
        var drawing = audits[figures.FindIndex(figure => figure.Id == "part")]!;
        Assert.Equal([2, 18, 32, 55, 72.5, 90], drawing["measurements"]!.AsArray().Select(length => (double)length!).Order());
        Assert.Superset(
            new HashSet<string> { "CONTOUR", "CENTER", "HATCH", "DIMENSIONS", "TEXT" }, Texts(drawing["layers"]).ToHashSet());
        Assert.Contains(Texts(drawing["texts"]), text => text.StartsWith("Втулка", StringComparison.Ordinal));
        Assert.Contains(audits, audit => Texts(audit!["layers"]).Contains("MACHINED"));
    }

    [Fact]
    public void Our_drawing_is_read_back_as_the_same_part()
    {
        var plan = (PlanProblem)DocumentReader.Read(Bushing).Problem!;

        var reading = CadFile.Read("part.dxf", DxfWriter.File(DrawingSheet.Of(plan, Language.Russian), ','));

        var back = Assert.IsType<PlanProblem>(reading.Part);
        Assert.Equal(["90", "55k6", "32H8"], back.Diameters.Select(diameter => diameter.Size));
        Assert.Equal(["18±0.2", "72.5-0.3"], PartLengths.Of(back).Select(length => length.Size));
        Assert.Equal("2", back.Chamfers.Single().Size);
        Assert.Contains(reading.Sheet!.Drawing.Texts, text => text.Text.EndsWith(@"Допуск 5 %%c \P{^}", StringComparison.Ordinal));
    }

    [Fact]
    public void A_line_is_cut_where_paper_is_painted_over_it()
    {
        var scene = new Scene();
        scene.Line((0, 5), (30, 5), new Pen());
        scene.Rectangle(new Box(10, 0, 20, 10), null, new Fill(Ink.Paper));
        scene.Line((0, 6), (30, 6), new Pen());

        var lines = Masking.Visible(scene.Shapes).OfType<Outline>().Where(line => line.Pen is not null);

        Assert.Equal([(0, 10), (20, 30), (0, 30)], lines.Select(line => (Math.Round(line.Points[0].X), Math.Round(line.Points[1].X))));
    }

    private static List<string> Texts(JsonNode? array) => [.. array!.AsArray().Select(text => (string)text!)];

    private string Saved(Figure figure)
    {
        var path = Path.Combine(folder, figure.Id + ".dxf");
        File.WriteAllBytes(path, DxfWriter.File(figure.Scene, ','));
        return path;
    }
}
