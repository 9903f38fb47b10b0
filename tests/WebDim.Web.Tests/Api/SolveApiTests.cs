using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using WebDim.Coursework.People;
using WebDim.Domain;
using WebDim.Web.Api;
using WebDim.Web.Hosting.Budget;

namespace WebDim.Web.Tests.Api;

public sealed class SolveApiTests(TestApp app) : IClassFixture<TestApp>
{
    [Theory]
    [InlineData("10+0.3", "application/json", 200, "ok")]
    [InlineData("10+0.2", "application/x-www-form-urlencoded", 200, "violated")]
    [InlineData("ten", "text/plain", 422, "invalid")]
    public async Task The_status_decides_the_code_whatever_the_content_type(string required, string type, int code, string status)
    {
        var (actual, result) = await PostAsync(app, new StringContent(Samples.Chain(required), Encoding.UTF8, type));

        Assert.Equal((code, status), (actual, (string?)result["status"]));
        if (code == 200)
            Assert.Equal(10.3m, (decimal)result["values"]!["Зазор"]!["max"]!);
    }

    [Fact]
    public async Task Messages_come_in_the_language_asked_for()
    {
        var (code, result) = await PostAsync(app, new StringContent(""), "?lang=ru");
        Assert.Equal((422, "Файл пуст."), (code, (string?)result["findings"]![0]!["message"]));
    }

    [Fact]
    public async Task An_oversized_document_is_413_in_the_same_shape()
    {
        var (code, result) = await PostAsync(app, new ByteArrayContent(new byte[Limits.DocumentBytes + 1]));
        Assert.Equal((413, "invalid", "too-large"), (code, (string?)result["status"], (string?)result["findings"]![0]!["code"]));
    }

    [Fact]
    public async Task Past_the_rate_the_answer_is_429_and_the_pages_still_work()
    {
        var strict = new TestApp { Adjust = builder => builder.Configuration[ApiLimits.RateSetting] = "2" };
        await strict.InitializeAsync();
        var answers = new List<(int, string?)>();
        for (var request = 0; request < 3; request++)
        {
            var (code, result) = await PostAsync(strict, new StringContent(Samples.Chain()));
            answers.Add((code, (string?)result["status"]));
        }

        using var client = strict.NewClient();
        var page = await client.GetAsync("");
        await strict.DisposeAsync();
        Assert.Equal([(200, "ok"), (200, "ok"), (429, "invalid")], answers);
        Assert.Equal(HttpStatusCode.OK, page.StatusCode);
    }

    [Fact]
    public async Task While_other_documents_fill_the_memory_set_aside_for_them_the_answer_is_429()
    {
        using (var others = new PageBudget(app.Get<ServerBudget>(), CurrentUser.Anonymous))
        {
            others.NewHold().Count(app.Get<ServerBudget>().Limits.VisitorBytes);
            var (code, result) = await PostAsync(app, new StringContent(Samples.Chain()));
            Assert.Equal((429, "too-many-requests"), (code, (string?)result["findings"]![0]!["code"]));
        }

        Assert.Equal(200, (await PostAsync(app, new StringContent(Samples.Chain()))).Code);
    }

    [Fact]
    public async Task The_OpenAPI_description_holds_the_schema_and_names_every_field_of_a_result()
    {
        using var client = app.NewClient();
        var schemas = JsonNode.Parse(await client.GetStringAsync("openapi/v1.json"))!["components"]!["schemas"]!;
        var served = JsonNode.Parse(await client.GetStringAsync("api/v1/schema"))!;
        var (_, result) = await PostAsync(app, new StringContent(Samples.Chain("10+0.2")));

        Assert.Equal(served["oneOf"]!.AsArray().Count, schemas["Document"]!["oneOf"]!.AsArray().Count);
        foreach (var list in new[] { "findings", "steps" })
        {
            var described = schemas["Result"]!["properties"]![list]!["items"]!["properties"]!.AsObject();
            Assert.All(result[list]!.AsArray().SelectMany(item => item!.AsObject()), field => Assert.True(described.ContainsKey(field.Key), field.Key));
        }
    }

    private static async Task<(int Code, JsonNode Result)> PostAsync(TestApp app, HttpContent content, string query = "")
    {
        using var client = app.NewClient();
        using var response = await client.PostAsync($"api/v1/solve{query}", content);
        return ((int)response.StatusCode, JsonNode.Parse(await response.Content.ReadAsStringAsync())!);
    }
}
