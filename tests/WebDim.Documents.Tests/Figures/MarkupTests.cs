using System.Xml.Linq;
using WebDim.Documents.Figures;

namespace WebDim.Documents.Tests.Figures;

public sealed class MarkupTests
{
    [Theory]
    [InlineData(12, "12")]
    [InlineData(0.5, "0.5")]
    [InlineData(-3.046, "-3.05")]
    [InlineData(99.999, "100")]
    [InlineData(-0.001, "0")]
    [InlineData(double.NaN, "0")]
    public void A_number_has_at_most_two_places(double value, string written) => Assert.Equal(written, Markup.Number(value));

    [Fact]
    public void A_name_comes_back_from_an_XML_reader_as_it_was_less_what_XML_forbids()
    {
        const string Name = "</text><script>\"Зазор\" & 'x'\t😀";
        var scene = new Scene();
        scene.Group(Name + "\u0001", group => group.Add(new Label(default, Name + "\u0001", new Lettering())));

        var svg = XElement.Parse(SvgWriter.Inline(scene, Name));

        var group = Assert.Single(svg.Elements());
        Assert.Equal((Name, Name), (svg.Attribute("aria-label")?.Value, group.Attribute("data-subject")?.Value));
        Assert.Equal(Name, Assert.Single(group.Elements()).Value);
    }

    [Fact]
    public void A_page_gets_the_strokes_of_a_file_as_one_path()
    {
        var scene = new Scene();
        scene.Hatch(Drafting.Corners(new Box(0, 0, 20, 20)), new Pen());

        var strokes = XElement.Parse(SvgWriter.File(scene, "")).Elements().Skip(1)
            .Select(line => $"M{line.Attribute("points")?.Value}").ToList();
        var path = Assert.Single(XElement.Parse(SvgWriter.Inline(scene, "")).Elements());

        // Levels of x + y run to 40, and are 6√2 apart.
        Assert.Equal(4, strokes.Count);
        Assert.Equal(string.Concat(strokes), path.Attribute("d")?.Value);
    }
}
