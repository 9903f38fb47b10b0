using WebDim.Coursework.Labs.RealParts;
using WebDim.Documents.Figures;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Tests.Labs.RealParts;

public sealed class PartSizeTests
{
    [Fact]
    public void A_typed_size_needs_a_tolerance_or_one_limit()
    {
        Assert.Equal(new Field(29.87m, 30), PartSize.Parse("", "30h11").Value.Predicted);
        Assert.Equal(new Field(null, 0.05m), PartSize.Parse("Runout", "не более 0,05").Value.Limits);
        Assert.Equal("real-parts.needs-tolerance", PartSize.Parse("", "30").Error?.Key);
        Assert.False(PartSize.Parse("", "thirty").Success);
    }

    /// <summary>By the worst case, 21+0.6 less 20−0.3 is 1 to 1.9.</summary>
    [Fact]
    public void A_closing_link_has_its_requirement_as_limits_and_the_solvers_result_as_the_prediction()
    {
        var required = Campus.Document.Replace("""{"name":"N"}""", """{"name":"N","size":"0.9...2"}""", StringComparison.Ordinal);

        var sizes = PartsPlan.SizesOf(DocumentReader.Read(required).Problem!).Value;

        Assert.Equal(["A 21…21.6 21…21.6", "B 19.7…20 19.7…20", "N 0.9…2 1…1.9"], sizes.Select(Described));
        Assert.Equal("N 1…1.9 1…1.9", Described(PartsPlan.SizesOf(DocumentReader.Read(Campus.Document).Problem!).Value[^1]));
    }

    [Theory]
    [InlineData("gear-shaft", "D1", 30.002, 30.015)]
    [InlineData("gear-shaft", "F2–F3", 44.9, 45)]
    [InlineData("bushing", "D3", 79.81, 80)]
    public void A_parts_limits_are_its_drawings(string example, string name, double min, double max)
    {
        var size = SizesOf(example).Single(size => size.Name == name);

        Assert.Equal(new Field((decimal)min, (decimal)max), size.Limits);
        Assert.True(size.Limits.Contains(size.Predicted.Min!.Value) && size.Limits.Contains(size.Predicted.Max!.Value));
    }

    [Fact]
    public void A_length_lights_its_dimension_on_the_drawing()
    {
        var length = SizesOf("gear-shaft").Single(size => size.Name == "F1–F5");
        var drawing = new PartDrawing(Example.Named("gear-shaft")!.Open(Language.English));

        var shapes = Assert.Single(drawing.FiguresOf(length, Language.English)).Scene.Shapes;

        static IEnumerable<Shape> Lit(IEnumerable<Shape> all, string? subject) =>
            all.OfType<Group>().SelectMany(group => group.Subject == subject ? group.Shapes : Lit(group.Shapes, subject));
        Assert.Contains(
            Lit(shapes, length.Subject), shape => shape is Label label && label.Text.Contains("160", StringComparison.Ordinal));
    }

    [Fact]
    public void A_chain_keeps_its_inches_and_offers_no_angle()
    {
        Assert.All(SizesOf("motor-in-inches"), size => Assert.Equal(SizeUnit.Inch, size.Unit));
        Assert.Equal(["a", "c", "e"], SizesOf("clutch").Select(size => size.Name).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_document_with_a_fault_offers_nothing_and_says_why()
    {
        var broken = DocumentReader.Read(Campus.Document.Replace("21+0.6", "21+x", StringComparison.Ordinal)).Problem!;

        Assert.Contains("21+x", Language.English[PartsPlan.SizesOf(broken).Error!], StringComparison.Ordinal);
    }

    [Fact]
    public void A_size_is_shown_on_the_figure_of_its_own_analysis()
    {
        var housing = new PartDrawing(Example.Named("housing")!.Open(Language.English));

        var figure = Assert.Single(housing.FiguresOf(SizesOf("housing").Single(size => size.Name == "X: K10"), Language.English));

        Assert.StartsWith("X", Language.English[figure.Title], StringComparison.Ordinal);
    }

    private static IReadOnlyList<PartSize> SizesOf(string example) =>
        PartsPlan.SizesOf(Example.Named(example)!.Open(Language.English)).Value;

    private static string Described(PartSize size) =>
        $"{size.Name} {size.Limits.Print(Language.English)} {size.Predicted.Print(Language.English)}";
}
