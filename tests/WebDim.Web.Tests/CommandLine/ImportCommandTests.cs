using System.Text.Json.Nodes;

namespace WebDim.Web.Tests;

public sealed class ImportCommandTests : CommandTest
{
    [Fact]
    public async Task Import_prints_a_plan_that_solve_takes_and_its_findings_apart()
    {
        var (code, output, error) = await RunAsync("import", Write("shaft.step", Shaft()));

        Assert.Equal(0, code);
        Assert.Equal("plan", (string?)JsonNode.Parse(output)!["kind"]);
        Assert.Contains("ISO 2768-m", error, StringComparison.Ordinal);
        Assert.Equal(0, (await RunAsync("solve", Write("shaft.json", output))).Code);
    }

    [Fact]
    public async Task The_dimensions_are_an_array_of_sizes_also_from_standard_input()
    {
        Input = Shaft();

        var (code, output, _) = await RunAsync("import", "-", "--dimensions");

        Assert.Equal(0, code);
        Assert.Equal(["30h9"], JsonNode.Parse(output)!.AsArray().Select(dimension => (string?)dimension!["size"]));
    }

    [Fact]
    public async Task Solve_takes_a_model_larger_than_any_document_straight_to_a_route()
    {
        var padded = Shaft().Replace("DATA;", $"DATA;/*{new string(' ', 5 * 1024 * 1024)}*/", StringComparison.Ordinal);

        var (code, output, _) = await RunAsync("solve", "--json", Write("shaft.stp", padded));

        var result = JsonNode.Parse(output)!;
        Assert.Equal(0, code);
        Assert.NotEmpty(result["values"]!["operations"]!.AsArray());
        Assert.Contains(result["findings"]!.AsArray(), finding => (string?)finding!["code"] == "assumed");
    }

    [Fact]
    public async Task A_file_that_is_no_model_prints_nothing_and_says_why()
    {
        var (code, output, error) = await RunAsync("import", Write("shaft.sldprt", "?"));

        Assert.Equal((2, ""), (code, output));
        Assert.Contains("SolidWorks", error, StringComparison.Ordinal);
    }

    private static string Shaft()
    {
        var model = new StepModel();
        model.Diameter(model.Turn((0, 0), (0, 15), (40, 15), (40, 24), (150, 24), (150, 0))[1]!, 30, model.Fit("h", 9));
        return model.Text();
    }
}
